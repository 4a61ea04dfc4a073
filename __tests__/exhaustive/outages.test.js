import { refuse } from '../support/github-server.js';
import {
  expectConverged,
  openPlanningPull,
  planWith,
  SET_UP,
  startHub,
  AS_OF,
  planThatIs,
} from '../support/github.js';
import { PLAN } from '../support/plans.js';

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
    await attempt(failing, async (event, inputs, meanwhile) => {
      hub.intercept = async (call) => (await meanwhile?.(call)) ?? outage(call);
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
      const { pull, event } = await openPlanningPull(hub, `plan-${failing}`);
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

test("an outage never passes a fork's broken plan or comments twice, and a re-run converges", async () => {
  const hub = await startHub();
  const requests = await outageAtEachRequest(hub, true, async (failing, runInOutage) => {
    const ref = `theirs-${failing}`;
    const pull = await hub.proposeFromFork(ref, { ...planWith(0), 'a.txt': ref }, { ref });
    const event = await hub.completionEvent(pull);
    expect([(await runInOutage(event)).exit, (await hub.run(event)).exit]).toEqual([1, 1]);
    expect([(await hub.comments(pull)).length, await hub.status(ref), await hub.tip(ref)]).toEqual([
      1,
      'failure',
      pull.head.sha,
    ]);
  });
  expect(hub.statuses.filter(({ state }) => state !== 'failure')).toEqual([]);
  expect(requests).toBeGreaterThan(8);
});

test.each([
  ['the old tip', (old) => old],
  ['a 404', () => null],
])('an outage never passes a broken plan while reads give %s', async (_, stale) => {
  const hub = await startHub();
  const requests = await outageAtEachRequest(hub, true, async (failing, runInOutage) => {
    const branch = `plan-${failing}`;
    const pull = await hub.propose(branch, { 'a.txt': branch });
    await hub.push(branch, planWith('soon'));
    hub.lag(branch, stale(pull.head.sha));
    expect((await runInOutage(hub.pullEvent(pull))).exit).toBe(1);
  });
  expect(hub.statuses.filter(({ state }) => state !== 'failure')).toEqual([]);
  expect(requests).toBeGreaterThan(10);
});

describe.each([
  ['replaced', planWith(10), 29],
  ['deleted', { [PLAN]: SET_UP[PLAN] }, 24],
])("in an outage as the bot's branch is %s", (what, files, days) => {
  test.each([
    ['a re-run converges', false],
    ['a push in the last instant is not lost', true],
  ])('%s', async (_, races) => {
    const inputs = { mode: 'pull-request' };
    const hub = await startHub();
    const requests = await outageAtEachRequest(hub, true, async (failing, runInOutage) => {
      const [base, branch] = [`base-${failing}`, `delivery-timeline/base-${failing}`];
      await hub.push(base, planWith(8));
      await hub.run(hub.pushEvent(base), inputs);
      await hub.push(base, files);
      let theirs;
      await runInOutage(hub.pushEvent(base), inputs, async ({ line }) => {
        if (races && line.includes('updateRefs')) theirs ??= await hub.push(branch, { 'notes.md': 'Mine' });
      });
      expect((await hub.run(hub.pushEvent(base), inputs)).exit).toBe(0);
      if (theirs) expect(await hub.contains(branch, theirs)).toBe(true);
      const pulls = await hub.ask('GET', `pulls?state=all&base=${base}`);
      expect(pulls).toHaveLength(1);
      if (what === 'replaced')
        expect([pulls[0].state, await hub.deliveryDays(branch)]).toEqual(['open', days]);
      else if (!theirs) expect(pulls[0].state).toBe('closed');
    });
    expect(requests).toBeGreaterThan(10);
  });
});

test.each([false, true])(
  'through an outage, the status issue is opened, told of each turn, closed and reopened once each (the request lands: %s)',
  async (lands) => {
    const steps = [
      ['in_progress', 'early', 'open', 0],
      ['in_progress', 'late', 'open', 1],
      ['in_progress', 'early', 'open', 2],
      ['done', 'afterwards', 'closed', 2],
      ['in_progress', 'early', 'open', 2],
    ];
    const hub = await startHub();
    const requests = await outageAtEachRequest(hub, lands, async (failing, runInOutage) => {
      const name = `status-${failing}`;
      for (const [status, day, state, comments] of steps) {
        await hub.push('main', planThatIs(status));
        const inputs = { name, mode: 'check', 'status-issue': 'true', 'as-of': AS_OF[day] };
        await runInOutage(hub.mainEvent('schedule'), inputs);
        await hub.run(hub.mainEvent('schedule'), inputs);
        const issues = (await hub.issues()).filter(({ body }) => body.includes(`:${name} `));
        expect(issues).toMatchObject([{ state, comments }]);
      }
    });
    expect(requests).toBeGreaterThan(8);
  },
);
