// GraphQL reports outages and rate limits with the status 200.
import { Repository } from '../../src/github/repository.js';
import { githubTracker } from '../../src/github/tracker.js';
import { updateRef } from '../../src/github/update-ref.js';
import * as z from 'zod/mini';
import { apiOf } from '../support/github-api.js';
import { issuesOf } from '../support/github-issues.js';
import { BOT, GitHubServer, refuse, TOKENS } from '../support/github-server.js';
import { refusalOf } from '../support/history-contract.js';

const NOW_SECONDS = 1_800_000_000;
const failing = (error, headers) => ({ status: 200, body: { data: null, errors: [error] }, headers });
const OUTAGE = failing({ message: 'Something went wrong while executing your query.' });
const LIMITED = { type: 'RATE_LIMITED', message: 'API rate limit exceeded' };
const usedUpFor = (seconds) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(NOW_SECONDS + seconds),
});

let hub, api, waits;
beforeAll(async () => {
  hub = await GitHubServer.start();
  issuesOf(hub).open(1);
});
afterAll(() => hub.stop());
beforeEach(() => {
  waits = [];
  hub.requests = [];
  api = apiOf(hub, { clock: { now: () => NOW_SECONDS * 1000, sleep: async (ms) => waits.push(ms) } });
});

describe.each([
  ['an outage', OUTAGE, 250],
  ['an outage with a type', failing({ type: 'SERVICE_UNAVAILABLE', message: 'Try later' }), 250],
  ['a rate limit with retry-after', failing(LIMITED, { 'retry-after': '5' }), 5000],
  ['a rate limit with a reset time', failing(LIMITED, usedUpFor(30)), 30_000],
  ['a secondary rate limit', failing({ message: 'You have exceeded a secondary rate limit.' }), 60_000],
])('%s is waited out', (_, reply, waitMs) => {
  beforeEach(() => {
    hub.intercept = ({ index }) => (index === 0 ? reply : undefined);
  });

  test('when issues are read', async () => {
    expect(await githubTracker(api).items([1])).toMatchObject([{ number: 1 }]);
    expect(waits).toEqual([waitMs]);
  });

  test("when the token's account is looked up", async () => {
    expect(await new Repository(api).viewer()).toBe(BOT);
    expect(waits).toEqual([waitMs]);
  });
});

test.each([
  ['an outage that lasts', OUTAGE, 3, 're-run the job.'],
  ['a rate limit that is too long', failing(LIMITED, usedUpFor(600)), 1, 're-run the job in 10 min'],
  ['a query that is wrong', failing({ message: "Field 'x' doesn't exist" }), 1, 're-run the job.'],
  ['a refusal', failing({ type: 'FORBIDDEN', message: 'Not accessible by integration' }), 1, 'issues: read'],
])('%s ends the reading', async (_, reply, tries, remedy) => {
  hub.intercept = () => reply;
  expect((await refusalOf(githubTracker(api).items([1]))).remedy).toContain(remedy);
  expect(hub.requests).toHaveLength(tries);
});

test("a missing item is not taken for a failure because of its name, or on the hour's last request", async () => {
  const errors = [{ type: 'NOT_FOUND', path: ['repository', 'n2'], message: "No 'rate limit timeout'" }];
  hub.intercept = async ({ pass }) => {
    const { body } = await pass();
    return { status: 200, body: { ...body, errors }, headers: usedUpFor(30) };
  };
  expect([(await githubTracker(api).items([1])).length, waits]).toEqual([1, []]);
});

test('the message of a failure holds no token', async () => {
  hub.intercept = () => failing({ message: `Something went wrong for ${TOKENS.bot}` });
  expect((await refusalOf(githubTracker(api).items([1]))).message).toContain('wrong for ***');
});

describe.each([
  ['a 502', refuse(502, 'Bad Gateway')],
  ['an outage with the status 200', OUTAGE],
])('after %s', (_, reply) => {
  test('a request that must not take effect twice is not sent again', async () => {
    hub.intercept = () => reply;
    const sending = api.once('POST', api.connection.graphqlUrl, z.unknown(), { query: 'mutation { x }' });
    await expect(sending).rejects.toMatchObject({ why: 'unavailable' });
    expect(hub.requests).toHaveLength(1);
  });

  test('a conditional move is sent again, and cannot overwrite a push that came between', async () => {
    const from = await hub.tip('main');
    const { tree } = await hub.ask('GET', `git/commits/${from}`);
    const commit = async (message) =>
      (await hub.ask('POST', 'git/commits', { message, tree: tree.sha, parents: [from] })).sha;
    const [ours, theirs] = [await commit('Ours'), await commit('Theirs')];
    const failOnce = (meanwhile) => {
      hub.intercept = async ({ line }) => {
        if (!line.includes('updateRefs')) return undefined;
        hub.intercept = undefined;
        await meanwhile?.();
        return reply;
      };
    };

    failOnce();
    expect(await updateRef(new Repository(api), 'main', from, ours)).toBe('landed');
    failOnce(() => hub.ask('PATCH', 'git/refs/heads/main', { sha: theirs, force: true }));
    expect(await updateRef(new Repository(api), 'main', ours, from)).toBe('refused');
    expect(await hub.tip('main')).toBe(theirs);
  });
});
