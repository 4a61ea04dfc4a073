import { planWith, startHub } from '../../support/github.js';
import { CONFIG, PLAN, SETTINGS_YAML } from '../../support/plans.js';
import { directoryWith } from '../../support/processes.js';

test("one step's cross follows a later step's commit", async () => {
  const hub = await startHub({ [CONFIG]: SETTINGS_YAML });
  const pull = await hub.propose('plan', {
    [`web/${PLAN}`]: planWith(0)[PLAN],
    [`api/${PLAN}`]: planWith(5)[PLAN],
  });
  const [event, env] = [await hub.pullEvent(pull), { RUNNER_TEMP: directoryWith() }];
  for (const name of ['web', 'api']) await hub.run(event, { name, 'base-directory': name }, { env });
  const tip = await hub.tip('plan');
  const onTip = hub.statuses
    .filter(({ sha }) => sha === tip)
    .map(({ context, state }) => `${context} ${state}`);
  expect(onTip.sort()).toEqual(['api success', 'web failure']);
});

test("an unrelated push's run does not turn the pull request's cross green", async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(0));
  await hub.run(hub.pullEvent(pull));
  await hub.push('plan', { 'a.txt': 'a' });
  await hub.run(hub.pullEvent(pull));
  expect([(await hub.run(hub.pushEvent('plan'))).exit, await hub.status('plan')]).toEqual([0, 'failure']);
});
