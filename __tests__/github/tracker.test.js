import { UserError } from '../../src/core/index.js';
import { githubTracker } from '../../src/github/tracker.js';
import { saying } from '../support/core.js';
import { instantOf } from '../support/git.js';
import { apiOf } from '../support/github-api.js';
import { issuesOf } from '../support/github-issues.js';
import { GitHubServer, refuse } from '../support/github-server.js';
import { refusalOf } from '../support/history-contract.js';

let hub, issues, tracker;
beforeEach(async () => {
  hub = await GitHubServer.start();
  [issues, tracker] = [issuesOf(hub), githubTracker(apiOf(hub))];
});
afterEach(() => hub.stop());

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);
const numbersOf = (items) => items.map(({ number }) => number);
const [MARCH_1, MARCH_2, MARCH_3] = ['2027-03-01', '2027-03-02', '2027-03-03'];

test('an issue comes with its dates, its sub-issues and the pull requests that close it', async () => {
  issues.open(1, { on: MARCH_1, subIssues: [2, 'acme/api#7'] }).close(1, MARCH_3);
  issues.openPull(3, { on: MARCH_1, closes: [1] }).close(3, MARCH_2, 'UNMERGED');
  issues.openPull(4, { on: MARCH_2, closes: [1] });
  const open = { opened: instantOf(MARCH_2), isDropped: false };
  expect(await githubTracker(apiOf(hub, { repository: 'Acme/Shop' })).items([1, 4])).toEqual([
    {
      number: 1,
      url: `${hub.url}/acme/shop/issues/1`,
      isPull: false,
      opened: instantOf(MARCH_1),
      closed: instantOf(MARCH_3),
      isDropped: false,
      subIssues: [
        { repository: 'Acme/Shop', number: 2 },
        { repository: 'acme/api', number: 7 },
      ],
      pulls: [{ opened: instantOf(MARCH_1), closed: instantOf(MARCH_2), isDropped: true }, open],
    },
    { number: 4, url: `${hub.url}/acme/shop/pull/4`, isPull: true, ...open, subIssues: [], pulls: [] },
  ]);
  expect(hub.requests).toHaveLength(1);
});

test('what was not planned, a duplicate or unmerged is dropped, and what was reopened is open', async () => {
  issues.open(1).close(1, MARCH_1, 'NOT_PLANNED').open(2).close(2, MARCH_1, 'DUPLICATE');
  issues.openPull(3).close(3, MARCH_1, 'UNMERGED').openPull(4).close(4, MARCH_1);
  issues.open(5).close(5, MARCH_1, 'NOT_PLANNED').reopen(5);
  const items = await tracker.items(upTo(5));
  expect(items.map(({ isDropped }) => isDropped)).toEqual([true, true, true, false, false]);
  expect(numbersOf(items.filter(({ closed }) => closed === undefined))).toEqual([5]);
});

test('numbers go 50 to a request, and those that do not exist are left out', async () => {
  expect([await tracker.items([]), hub.requests]).toEqual([[], []]);
  issues.open(1).open(77).open(501);
  expect(numbersOf(await tracker.items([...upTo(501), 77, 0, -1, 1.5, 2 ** 31]))).toEqual([1, 77, 501]);
  expect(hub.requests).toHaveLength(11);
});

test('milestones bring their first 100 issues along, and both lists are paged', async () => {
  for (const number of upTo(101)) issues.openMilestone(`M${number}`).open(number, { milestone: 'M1' });
  issues
    .open(200, { milestone: 'M101' })
    .openPull(201, { milestone: 'M101' })
    .closeMilestone('M101', MARCH_2);
  const milestones = await tracker.milestones();
  expect(numbersOf(milestones)).toEqual(upTo(101));
  expect([milestones[0].closed, milestones[100]]).toMatchObject([
    undefined,
    { title: 'M101', url: `${hub.url}/acme/shop/milestone/101`, closed: instantOf(MARCH_2) },
  ]);
  expect([await milestones[100].issues(), hub.requests.length]).toEqual([[200], 2]);
  expect([await milestones[0].issues(), hub.requests.length]).toEqual([upTo(101), 3]);
});

test('a server without sub-issues is asked again without them, once', async () => {
  issues.open(1).open(2).hasSubIssues = false;
  expect(await tracker.items([1])).toMatchObject([{ number: 1, subIssues: [] }]);
  expect([numbersOf(await tracker.items([2])), hub.requests.length]).toEqual([[2], 3]);
});

test.each(['forbidden', 'hidden'])('issues that are %s to the token are a refusal', async (access) => {
  Object.assign(issues, { isPrivate: true, access });
  issues.openMilestone('Beta').open(1, { milestone: 'Beta' }).openPull(2);
  for (const ask of [() => tracker.items([1, 2]), () => tracker.milestones()])
    expect((await refusalOf(ask())).remedy).toContain('`issues: read`');
});

test('a wrong number is only missing, if the repository is public or the token sees other issues', async () => {
  expect(await githubTracker(apiOf(hub)).items([9])).toEqual([]);
  issues.open(1).isPrivate = true;
  hub.requests = [];
  expect([await tracker.items([9]), await tracker.milestones()]).toEqual([[], []]);
  expect(hub.requests).toHaveLength(3);
});

test('a failure that the client has put into words is a refusal in those words', async () => {
  const problem = { message: 'Too many requests.', remedy: 'Ask for less.' };
  const api = Object.assign(apiOf(hub), { send: () => Promise.reject(new UserError({}, problem)) });
  const error = await githubTracker(api)
    .items([1])
    .catch((thrown) => thrown);
  expect([error instanceof UserError, error.problem]).toEqual([true, problem]);
});

const partly = (error) => ({
  status: 200,
  body: { data: { repository: { nameWithOwner: 'acme/shop', n1: null } }, errors: [error] },
});

test.each([
  ['a rate limit', partly({ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }), 'rate limit'],
  ['a time-out', partly({ message: 'Something went wrong', path: ['repository', 'n1'] }), 're-run'],
  ['no such repository', partly({ type: 'NOT_FOUND', message: 'No', path: ['repository'] }), 'issues: read'],
  ['an empty reply', { status: 200, body: {} }, 're-run'],
  ['an expired token', refuse(401, 'Bad credentials'), 'github-token'],
  ['a reset', 'reset', 're-run'],
])('%s is a refusal, never empty data', async (_, reply, remedy) => {
  hub.intercept = () => reply;
  for (const ask of [() => tracker.items([1]), () => tracker.milestones()])
    expect(await refusalOf(ask())).toEqual({ message: saying('GitHub failed'), remedy: saying(remedy) });
});
