import { jest } from '@jest/globals';
import * as z from 'zod/mini';
import { saying } from '../support/core.js';
import { refuse, REPOSITORY } from '../support/github-server.js';
import { BOT_BRANCH, expectConverged, openPlanningPull, planWith, startHub } from '../support/github.js';

/** Lets the first of each write land, and then loses its reply. */
function loseFirstReplies(hub, reply) {
  const seen = new Set();
  hub.intercept = async ({ method, line, pass }) => {
    if (method === 'GET' || seen.has(line)) return undefined;
    seen.add(line);
    await pass();
    return reply;
  };
}

test.each([
  ['a 502', refuse(502, 'Bad Gateway')],
  ['a reset', 'reset'],
])('%s after each write has landed makes nothing twice', async (_, reply) => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  loseFirstReplies(hub, reply);
  expect(await hub.run(event)).toMatchObject({ exit: 0, commands: [], outputs: { operation: 'committed' } });
  await expectConverged(hub, pull);

  await hub.push('main', planWith(9));
  loseFirstReplies(hub, reply);
  const { outputs } = await hub.run(hub.pushEvent(), { mode: 'pull-request', 'publish-check': 'check-run' });
  expect([outputs.operation, (await hub.botPulls()).length]).toEqual(['pull-request-created', 1]);
  expect((await hub.ask('GET', `commits/${await hub.tip(BOT_BRANCH)}/check-runs`)).total_count).toBe(1);
});

test.each([
  ['retry-after', () => refuse(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' })],
  [
    'a reset time',
    () =>
      refuse(429, 'Too many', {
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000)),
      }),
  ],
])('a rate limit with %s is waited out, and is not taken for protection', async (_, reply) => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  hub.once(/^PATCH git\/refs/, reply);
  expect(await hub.run(event)).toMatchObject({ exit: 0, waits: [expect.any(Number)] });
  await expectConverged(hub, pull);
});

test('a rate limit too long to wait for is named as one', async () => {
  const hub = await startHub();
  const { event } = await openPlanningPull(hub);
  hub.once(/^PATCH git\/refs/, () => refuse(403, 'API rate limit exceeded', { 'retry-after': '1800' }));
  const { exit, commands } = await hub.run(event);
  expect([exit, commands, await hub.botPulls()]).toEqual([
    1,
    [saying('rate limit is used up; re-run the job in 30 min')],
    [],
  ]);
});

test('a hang is tried again, and one that lasts ends the run', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  const env = { DELIVERY_TIMELINE_TIMEOUT: '0.5' };
  hub.intercept = ({ line }) => (line.startsWith('GET git/ref') ? 'hang' : undefined);
  expect(await hub.run(event, {}, { env })).toMatchObject({
    exit: 1,
    outputs: { status: 'fail' },
    summary: saying('re-run the job'),
  });
  expect(hub.requests.filter((line) => line.startsWith('GET git/ref'))).toHaveLength(3);
  hub.once(/^POST git\/trees/, () => 'hang');
  expect((await hub.run(event, {}, { env })).exit).toBe(0);
  await expectConverged(hub, pull);
});

test('a file that comes back empty is never read as empty', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  hub.intercept = async ({ line, pass }) =>
    line.startsWith('GET git/blobs')
      ? { status: 200, body: { ...(await pass()).body, content: '' } }
      : undefined;
  expect(await hub.run(event)).toMatchObject({ exit: 1, summary: saying('incomplete') });
  expect(await hub.tip('plan')).toBe(pull.head.sha);
});

test.each([
  ['Resource not accessible by integration', true],
  ['Resource not accessible by personal access token', true],
  ['Repository was archived so is read-only.', false],
  ['The organization has an IP allow list enabled.', false],
  ['Forbidden', false],
])('a 403 that says "%s" is quoted; a permission is blamed: %s', async (message, isBlamed) => {
  const hub = await startHub();
  const { event } = await openPlanningPull(hub);
  hub.once(/^POST git\/trees/, () => refuse(403, message));
  const { exit, commands } = await hub.run(event);
  expect([exit, commands]).toEqual([1, [saying(`403 ${message}`)]]);
  expect(/permissions:|contents: write/.test(commands[0])).toBe(isBlamed);
});

test('20 requests are in flight at most, and the rest go in the order in which they were asked for', async () => {
  const hub = await startHub();
  const connection = { token: 'ghs_x', repository: REPOSITORY, apiUrl: hub.url, timeoutMs: 60_000 };
  const { Api } = await import('../../src/github/api.js');
  const api = new Api({ ...connection, clock: { now: Date.now } });
  const held = [];
  // Once 20 are held, each answer lets exactly one more through.
  hub.intercept = ({ index }) =>
    new Promise((resolve) => {
      held.push(() => resolve(index % 2 ? refuse(404, 'Not Found') : { status: 200, body: {} }));
      if (index >= 19) for (const answer of held.splice(0, index < 49 ? 1 : 20)) answer();
    });
  const paths = Array.from({ length: 50 }, (_, index) => `item/${index}`);
  const ask = (path) => api.once('GET', path, z.unknown()).catch(() => undefined);
  const fetch = jest.spyOn(api.octokit, 'request');
  const all = Promise.all(paths.map(ask));
  // The requests start in microtasks, all of which run before any answer can come.
  await new Promise((resolve) => setImmediate(resolve));
  expect(fetch).toHaveBeenCalledTimes(20);
  await all;
  expect(hub.requests.slice(20)).toEqual(paths.slice(20).map((path) => `GET ${path}`));
});
