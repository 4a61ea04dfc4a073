// The built action, as a runner starts it: one run in each mode.
import { saying } from '../support/core.js';
import { refuse } from '../support/github-server.js';
import { BOT_BRANCH, expectConverged, openPlanningPull, planWith, startHub } from '../support/github.js';
import { SETTINGS, TIMELINE } from '../support/plans.js';
import { directoryWith, filesIn } from '../support/processes.js';
import { action, asProcess } from '../support/runner.js';

const start = asProcess;

test('commit', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  // Only here are the waits and the clock the real ones.
  hub.once(/^POST git\/commits/, () => refuse(502, 'Bad Gateway'));
  expect(await hub.run(event, {}, { start })).toMatchObject({
    exit: 0,
    commands: [],
    outputs: { operation: 'committed', 'commit-sha': await hub.tip('plan') },
  });
  await expectConverged(hub, pull);
});

test('pull-request', async () => {
  const hub = await startHub();
  await hub.push('main', planWith(8));
  const { exit, outputs } = await hub.run(hub.pushEvent(), { mode: 'pull-request' }, { start });
  expect([exit, outputs.operation, await hub.deliveryDays(BOT_BRANCH)]).toEqual([
    0,
    'pull-request-created',
    27,
  ]);
});

test('check', async () => {
  const hub = await startHub();
  const { event } = await openPlanningPull(hub);
  const { exit, commands } = await hub.run(event, { mode: 'check', country: 'US' }, { start });
  expect([exit, await hub.status('plan')]).toEqual([1, 'failure']);
  expect(commands).toContainEqual(saying('::error title=up-to-date'));
});

test('workspace, with no token', async () => {
  const workspace = directoryWith(planWith(8));
  expect(await action(workspace, { ...SETTINGS, mode: 'workspace' }, { start })).toMatchObject({
    exit: 0,
    stderr: '',
    outputs: { operation: 'written' },
    summary: saying('worked on the workspace'),
  });
  expect(filesIn(workspace)[TIMELINE]).toContain('total_delivery_days: 27');
});
