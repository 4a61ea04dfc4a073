import { refuse } from '../support/github-server.js';
import { expectConverged, planningPull, planWith, startHub } from '../support/github.js';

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
