import { saying } from '../../support/core.js';
import { planWith, SET_UP, startHub } from '../../support/github.js';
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

test('a notice is an annotation of its own level, and fails nothing', async () => {
  const hub = await startHub({ ...SET_UP, [CONFIG]: `${SETTINGS_YAML}checks: { no-zero-duration: notice }` });
  const pull = await hub.propose('plan', planWith(0));
  const sent = [];
  hub.intercept = ({ data }) => void sent.push(...(data?.output?.annotations ?? []));
  const inputs = { 'fail-on': 'warning', 'publish-check': 'check-run' };
  expect(await hub.run(hub.pullEvent(pull), inputs)).toMatchObject({
    exit: 0,
    outputs: { status: 'pass' },
    commands: [saying(`::notice title=no-zero-duration,file=${PLAN},line=10::`)],
  });
  expect(sent).toMatchObject([{ title: 'no-zero-duration', annotation_level: 'notice' }]);
  const { check_runs } = await hub.ask('GET', `commits/${await hub.tip('plan')}/check-runs`);
  expect(check_runs).toMatchObject([{ conclusion: 'success' }]);
});
