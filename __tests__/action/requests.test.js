// How many requests a run makes, and how many of them wait for one another.
import { jest } from '@jest/globals';
import { Api } from '../../src/github/api.js';
import { expectConverged, openPlanningPull, planWith, SET_UP, startHub, without } from '../support/github.js';
import { pushCommits } from '../support/github-commits.js';
import { issuesOf } from '../support/github-issues.js';
import { CONFIG, PLAN, planOf, SETTINGS, SETTINGS_YAML } from '../support/plans.js';

/**
 * Holds each request until the run can go no further, then answers all that are held at once. The number of such
 * rounds is the longest chain of requests, however fast the machine.
 */
async function measure(hub, event, inputs, options) {
  const { once } = Api.prototype;
  const seen = { inAll: 0, inARow: 0 };
  const held = [];
  async function round() {
    // No more than this many are in flight.
    const requests = held.splice(0, 20);
    const isQueued = held.length > 0;
    seen.inARow++;
    seen.inAll += requests.length;
    const replies = requests.map(({ send }) => send());
    await Promise.allSettled(replies);
    requests.forEach(({ resolve }, index) => resolve(replies[index]));
    if (isQueued) setImmediate(round);
  }
  const spy = jest.spyOn(Api.prototype, 'once').mockImplementation(function (...args) {
    if (held.length === 0) setImmediate(round);
    return new Promise((resolve) => held.push({ resolve, send: () => once.apply(this, args) }));
  });
  const { exit } = await hub.run(event, inputs, options).finally(() => spy.mockRestore());
  expect([exit, seen.inAll]).toEqual([0, hub.requests.length]);
  return seen;
}

function expectAtMost(seen, inAll, inARow) {
  expect(seen.inAll).toBeLessThanOrEqual(inAll);
  expect(seen.inARow).toBeLessThanOrEqual(inARow);
}

const EXPORTS = { [CONFIG]: `${SETTINGS_YAML}exports: [markdown, ics, csv]` };

describe.each([
  ['a config', SET_UP, {}, 0],
  ['inputs', without(SET_UP, CONFIG), SETTINGS, 0],
  ['settings that only the timeline has', without(SET_UP, CONFIG), {}, 0],
  ['three exports', { ...SET_UP, ...EXPORTS }, {}, 3],
])('with %s', (_, files, inputs, moreFiles) => {
  test('a planning pull request takes at most 11 in a row', async () => {
    const hub = await startHub(files);
    const { pull, event } = await openPlanningPull(hub);
    expectAtMost(await measure(hub, event, inputs), 18, 11);
    await expectConverged(hub, pull);

    // To update its comment, the bot must also ask who it is.
    await hub.push('plan', planWith(9));
    expectAtMost(await measure(hub, hub.pullEvent(pull), inputs), 19 + moreFiles, 11);
    expect(await hub.deliveryDays('plan')).toBe(28);
  });

  test('an unrelated one takes at most 4', async () => {
    const hub = await startHub(files);
    const pull = await hub.propose('feature', { 'a.txt': 'a' });
    await hub.push('main', { 'b.txt': 'b' });
    expectAtMost(await measure(hub, hub.pullEvent(pull), inputs), 8, 4);
    expect(await hub.status('feature')).toBe('success');
  });
});

test('so does an unrelated one from before the config was added', async () => {
  const hub = await startHub(without(SET_UP, CONFIG));
  const pull = await hub.propose('old', { 'a.txt': 'a' });
  await hub.push('main', { [CONFIG]: SETTINGS_YAML });
  expectAtMost(await measure(hub, hub.pullEvent(pull)), 9, 4);
});

test("a fork's pull request is within both limits, though it must be found first", async () => {
  const hub = await startHub();
  const planning = await hub.proposeFromFork('plan', planWith(8), { ref: 'plan' });
  const unrelated = await hub.proposeFromFork('feature', { 'a.txt': 'a' });
  expectAtMost(await measure(hub, hub.completionEvent(planning)), 13, 7);
  expectAtMost(await measure(hub, hub.completionEvent(unrelated)), 8, 4);
});

test('the writes keep their order, each move behind a last look at the branch', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  await measure(hub, event);
  const look = 'GET git/ref/heads/plan';
  expect(hub.requests.filter((line) => line === look || hub.writes().includes(line))).toEqual([
    look,
    'POST git/trees',
    'POST git/commits',
    look,
    'PATCH git/refs/heads/plan',
    look,
    `POST issues/${pull.number}/comments`,
  ]);
});

test('history and all three sources cost at most 45 more, and 5 more in a row', async () => {
  const ids = Array.from({ length: 30 }, (_, n) => `m${n}`);
  const plan = (keysOf) => ({ [PLAN]: planOf(ids.map((id, n) => [id, 2, [], keysOf(n)])) });
  const costOf = async (commits, last, inputs) => {
    const hub = await startHub(without(SET_UP, PLAN));
    for (let number = 101; number <= 200; number++) issuesOf(hub).open(number);
    await pushCommits(hub, commits);
    const pull = await hub.propose('plan', last);
    const seen = await measure(hub, hub.pullEvent(pull), { ...inputs, 'as-of': '2027-01-11' });
    return { ...seen, comment: (await hub.comments(pull))[0] };
  };
  const bare = await costOf(
    [{ files: plan(() => ({})) }],
    plan(() => ({ notes: 'x' })),
  );

  const keys = (started) => (n) => ({
    tasks_file: `m${n}.yaml`,
    ...(n >= 20 && { issues: `[${Array.from({ length: 10 }, (_, nth) => 101 + (n - 20) * 10 + nth)}]` }),
    ...(n < started && { status: 'in_progress' }),
  });
  const tasks = Object.fromEntries(
    ids.map((id) => [`${id}.yaml`, `tasks: [{ id: ${id}-001 }, { id: ${id}-002 }]`]),
  );
  const commits = Array.from({ length: 149 }, (_, n) =>
    n < 3
      ? { files: { ...(n === 0 && tasks), ...plan(keys(n)) } }
      : { date: '2027-01-08', message: `m${n % 20}-001: x` },
  );
  const full = await costOf(commits, plan(keys(3)), { 'progress-from': 'commits, tasks, issues' });
  expect(full.comment).toContain('1 of 2 tasks finished');
  expectAtMost(full, bare.inAll + 45, bare.inARow + 5);
});
