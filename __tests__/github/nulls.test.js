// Replies with null where GitHub's published schemas allow it.
import { Repository } from '../../src/github/repository.js';
import { githubTracker } from '../../src/github/tracker.js';
import { apiOf } from '../support/github-api.js';
import { issuesOf } from '../support/github-issues.js';
import { GitHubServer } from '../support/github-server.js';
import { refusalOf } from '../support/history-contract.js';

let hub;
beforeAll(async () => {
  hub = await GitHubServer.start();
  issuesOf(hub)
    .openMilestone('Alpha')
    .openMilestone('Beta')
    .open(1, { subIssues: [2, 'acme/api#7'], milestone: 'Beta' })
    .open(2, { milestone: 'Beta' })
    .openPull(3, { closes: [1] })
    .openPull(4, { closes: [1] });
});
afterAll(() => hub.stop());

/**
 * Returns a tracker whose replies have null at `nullPath`, a dotted path in the repository. If `type` is given, an error
 * of that type comes with it, for the field at `errorPath`.
 */
function trackerWithNull(nullPath, type, errorPath = nullPath) {
  const stepsOf = (path) => path.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  hub.intercept = async ({ pass }) => {
    const reply = await pass();
    const steps = stepsOf(nullPath);
    const last = steps.pop();
    const parent = steps.reduce((value, step) => value?.[step], reply.body.data.repository);
    if (parent?.[last] === undefined) return reply;
    parent[last] = null;
    const path = ['repository', ...stepsOf(errorPath)];
    if (type) reply.body.errors = [{ type, path, message: 'Resource not accessible by integration' }];
    return reply;
  };
  return githubTracker(apiOf(hub));
}

describe.each([undefined, 'FORBIDDEN', 'INSUFFICIENT_SCOPES', 'NOT_FOUND'])('with the error %s', (type) => {
  test.each([
    ['n1.subIssues.nodes.1', 'n1.subIssues.nodes.1', [2], 1],
    ['n1.subIssues.nodes.1', 'n1.subIssues.nodes.1.repository', [2], 1],
    ['n1.subIssues.nodes', 'n1.subIssues.nodes', [], 2],
  ])('null at %s, because of %s, counts as hidden', async (nullPath, errorPath, visible, hidden) => {
    const [{ subIssues, hiddenSubIssues }] = await trackerWithNull(nullPath, type, errorPath).items([1]);
    expect([subIssues.map(({ number }) => number), hiddenSubIssues]).toEqual([visible, hidden]);
  });

  test.each([
    ['n1.pulls.nodes.0', 1],
    ['n1.pulls.nodes', 0],
  ])('null at %s is passed over', async (nullPath, pullsLeft) => {
    const [{ pulls, hiddenSubIssues }] = await trackerWithNull(nullPath, type).items([1]);
    expect([pulls.length, hiddenSubIssues]).toEqual([pullsLeft, undefined]);
  });
});

test.each([
  ['milestones', []],
  ['milestones.nodes', []],
  ['milestones.nodes.0', [[1, 2]]],
  ['milestones.nodes.1.issues.nodes', [[], []]],
  ['milestones.nodes.1.issues.nodes.0', [[], [2]]],
])('null at %s is passed over', async (nullPath, numbers) => {
  const milestones = await trackerWithNull(nullPath).milestones();
  expect(await Promise.all(milestones.map(({ issues }) => issues()))).toEqual(numbers);
});

test.each([
  ['n1', (tracker) => tracker.items([1])],
  ['n1.pulls', (tracker) => tracker.items([1])],
  ['milestones.nodes.1.issues.nodes.0', (tracker) => tracker.milestones()],
])('%s is in this repository, so a token that may not read it lacks a permission', async (nullPath, ask) => {
  expect((await refusalOf(ask(trackerWithNull(nullPath, 'FORBIDDEN')))).remedy).toContain('`issues: read`');
});

test('a file of no stated size is read, unless it comes back incomplete', async () => {
  // This is what `git hash-object` gives for "hello" and a newline.
  const hash = 'ce013625030ba8dba906f756967f9e9ca394464a';
  const read = (text) => {
    hub.intercept = () => ({ status: 200, body: { size: null, content: btoa(text) } });
    return new Repository(apiOf(hub)).tree('main').blob(hash);
  };
  expect(String(await read('hello\n'))).toBe('hello\n');
  await expect(read('')).rejects.toThrow('came back incomplete');
});
