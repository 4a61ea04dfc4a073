// Progress through GitHub's API, with no checkout.
import { saying } from '../support/core.js';
import { pushCommits } from '../support/github-commits.js';
import { issuesOf } from '../support/github-issues.js';
import { refuse } from '../support/github-server.js';
import { startHub, WORKFLOW } from '../support/github.js';
import { gitRepository } from '../support/git.js';
import { CONFIG, PLAN, planOf, TIMELINE } from '../support/plans.js';
import { APRIL, on, planCommit } from '../support/progress.js';
import { action } from '../support/runner.js';

const a = (date, keys) => planCommit(on(date), [['a', 10, [], keys]]);
const AS_OF = { ...APRIL, 'as-of': on('04-13') };
const margin = ({ outputs }) => outputs['margin-days'];

async function hubWith(commits, config = '') {
  const hub = await startHub({ [WORKFLOW]: 'name: v1\n', [CONFIG]: config });
  await pushCommits(hub, commits);
  return hub;
}

test("a status is dated by its commit, through the bot's own, and a pull request by what people last saw", async () => {
  const hub = await hubWith([a('03-01'), a('03-31', { status: 'in_progress' })]);
  expect(margin(await hub.run(hub.pushEvent(), AS_OF))).toBe('0');
  const annotated = String(await hub.file('main', PLAN));
  const files = { [PLAN]: annotated.replace('in_progress', 'in_progress\n    remaining: 3 days') };
  await pushCommits(hub, [{ branch: 'slip', date: on('04-13'), files }]);
  const pull = await hub.ask('POST', 'pulls', { title: 'A slip', head: 'slip', base: 'main' });
  expect(margin(await hub.run(hub.pullEvent(pull), AS_OF))).toBe('-2');
  expect(await hub.comments(pull)).toEqual([saying('2 working days later than on Wed 31 Mar')]);
});

test('with no token, the history is that of the checkout', async () => {
  const { root } = gitRepository([a('03-01'), a('03-31', { status: 'in_progress' })]);
  expect(margin(await action(root, AS_OF))).toBe('0');
});

describe('issues', () => {
  const FROM = { ...AS_OF, 'progress-from': 'issues', 'status-issue': 'true' };

  test('move the forecast and the status issue, and no file', async () => {
    const hub = await hubWith([a('03-01', { issues: '[101, 102]' })]);
    issuesOf(hub).open(101).open(102);
    expect(margin(await hub.run(hub.pushEvent(), FROM))).toBe('-9');
    const tip = await hub.tip('main');
    issuesOf(hub).close(101, on('04-07')).close(102, on('04-12'));
    expect([margin(await hub.run(hub.mainEvent('issues'), FROM)), await hub.tip('main')]).toEqual(['2', tip]);
    const [issue] = await hub.issues();
    expect([issue.body, await hub.comments(issue)]).toEqual([
      saying('by the issues'),
      [saying('back on track')],
    ]);
  });

  test.each(['forbidden', 'hidden'])(
    'that are %s give no forecast, and the files are committed',
    async (access) => {
      const hub = await hubWith([a('03-01', { issue: 101 })]);
      Object.assign(issuesOf(hub).open(101), { access, isPrivate: true });
      const result = await hub.run(hub.pushEvent(), { ...FROM, 'fail-on': 'warning' });
      expect(result).toMatchObject({
        exit: 0,
        outputs: { 'margin-days': '', operation: 'committed' },
        commands: [saying(/^::notice.*`issues: read`/)],
      });
    },
  );
});

test('an outage of the history alone fails nothing', async () => {
  const hub = await hubWith([a('03-01'), a('03-31', { status: 'in_progress' })]);
  hub.intercept = ({ data }) => (data?.query?.includes('history(') ? refuse(502, 'Bad Gateway') : undefined);
  const result = await hub.run(hub.pushEvent(), AS_OF);
  expect([result.exit, result.summary, await hub.file('main', TIMELINE)]).toEqual([
    0,
    saying('history could not be read'),
    expect.any(Buffer),
  ]);
});

test('a pull request that changes only a task file gets no comment', async () => {
  const hub = await hubWith([a('03-01', { tasks_file: 'a.yaml' })], 'progress-from: tasks');
  const pull = await hub.propose('work', { 'implementation/a.yaml': 'status: done' });
  await hub.run(hub.pullEvent(pull), AS_OF);
  expect([await hub.comments(pull), await hub.status('work')]).toEqual([[], 'success']);
});

test("a fork's progress comes from where the base says", async () => {
  const hub = await hubWith([a('03-01')]);
  const files = {
    [CONFIG]: 'progress-from: tasks',
    [PLAN]: planOf([
      ['a', 10, [], { tasks_file: 'a.yaml' }],
      ['b', 1],
    ]),
    'a.yaml': 'status: done',
  };
  const pull = await hub.proposeFromFork('theirs', files);
  expect(margin(await hub.run(hub.completionEvent(pull), AS_OF))).toBe('-9');
});
