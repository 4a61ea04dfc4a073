import { saying } from '../support/core.js';
import { refuse } from '../support/github-server.js';
import { BOT_BRANCH, planWith, startHub } from '../support/github.js';
import { PLAN } from '../support/plans.js';

async function planningPull(hub, branch = 'plan') {
  const pull = await hub.propose(branch, planWith(8));
  return { pull, event: await hub.pullEvent(pull) };
}

/** One commit, whole, on top of the person's, one comment, and a green status. */
async function expectConverged(hub, pull) {
  const branch = pull.head.ref;
  expect((await hub.commit(await hub.tip(branch))).parents).toMatchObject([{ sha: pull.head.sha }]);
  expect([await hub.deliveryDays(branch), String(await hub.file(branch, PLAN))]).toEqual([
    27,
    saying('estimated_days: 8'),
  ]);
  expect([await hub.comments(pull), await hub.status(branch)]).toEqual([
    [saying(/checks passed/)],
    'success',
  ]);
}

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
  const { pull, event } = await planningPull(hub);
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
  const { pull, event } = await planningPull(hub);
  hub.once(/^PATCH git\/refs/, reply);
  expect((await hub.run(event)).exit).toBe(0);
  await expectConverged(hub, pull);
});

test('a rate limit too long to wait for is named as one', async () => {
  const hub = await startHub();
  const { event } = await planningPull(hub);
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
  const { pull, event } = await planningPull(hub);
  const env = { DELIVERY_TIMELINE_TIMEOUT: '2' };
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
  const { pull, event } = await planningPull(hub);
  hub.intercept = async ({ line, pass }) =>
    line.startsWith('GET git/blobs')
      ? { status: 200, body: { ...(await pass()).body, content: '' } }
      : undefined;
  expect(await hub.run(event)).toMatchObject({ exit: 1, summary: saying('incomplete') });
  expect(await hub.tip('plan')).toBe(pull.head.sha);
});

/** Calls `attempt` with an outage that begins at the first request, then the second, until a run ends before it. */
async function outageAtEachRequest(hub, lands, attempt) {
  for (let failing = 0; ; failing++) {
    let struck = false;
    const outage = async ({ index, pass }) => {
      if (index < failing) return undefined;
      struck = true;
      if (lands && index === failing) await pass();
      return refuse(500, 'Server Error');
    };
    await attempt(failing, async (event, inputs) => {
      hub.intercept = outage;
      const result = await hub.run(event, inputs);
      hub.intercept = undefined;
      return result;
    });
    if (!struck) return failing;
  }
}

describe.each([
  ['before', false],
  ['after', true],
])('an outage from just %s each request in turn', (_, lands) => {
  test("leaves a person's branch as it was or fully updated, and a re-run converges", async () => {
    const hub = await startHub();
    const requests = await outageAtEachRequest(hub, lands, async (failing, runInOutage) => {
      const { pull, event } = await planningPull(hub, `plan-${failing}`);
      const { exit } = await runInOutage(event);
      const tip = await hub.tip(pull.head.ref);
      if (tip === pull.head.sha) expect(exit).toBe(1);
      expect((await hub.run(event)).exit).toBe(0);
      if (tip !== pull.head.sha) expect(await hub.tip(pull.head.ref)).toBe(tip);
      await expectConverged(hub, pull);
    });
    expect(requests).toBeGreaterThan(10);
  });
});

test("an outage at each request in turn leaves the bot's branch absent or complete, and a re-run converges", async () => {
  const hub = await startHub();
  const requests = await outageAtEachRequest(hub, true, async (failing, runInOutage) => {
    const [base, branch] = [`base-${failing}`, `delivery-timeline/base-${failing}`];
    await hub.push(base, planWith(8));
    const event = await hub.pushEvent(base);
    await runInOutage(event, { mode: 'pull-request' });
    if (await hub.tip(branch)) expect(await hub.deliveryDays(branch)).toBe(27);
    expect((await hub.run(event, { mode: 'pull-request' })).exit).toBe(0);
    const pulls = (await hub.botPulls()).filter(({ head }) => head.ref === branch);
    expect([pulls.length, await hub.deliveryDays(branch), (await hub.comments(pulls[0])).length]).toEqual([
      1, 27, 1,
    ]);
  });
  expect(requests).toBeGreaterThan(10);
});
