import { saying } from '../support/core.js';
import { planWith, RERUN, SET_UP, startHub, without, WORKFLOW } from '../support/github.js';
import { CONFIG, SETTINGS } from '../support/plans.js';

test('new inputs are compared with the old timeline, and a re-run with the old ones writes nothing', async () => {
  const hub = await startHub(without(SET_UP, CONFIG));
  const pull = await hub.propose('plan', planWith(6));
  const oldEvent = await hub.pullEvent(pull);
  await hub.run(oldEvent, SETTINGS);
  await hub.push('plan', { [WORKFLOW]: 'name: v2\n' });
  await hub.run(hub.pullEvent(pull), { ...SETTINGS, 'qa-days': '7' });
  expect(await hub.comments(pull)).toEqual([saying(/grows by 5 working days[^]*`qa-days` \| 3 → 7/)]);

  const statuses = hub.statuses.length;
  expect(await hub.run(oldEvent, SETTINGS)).toMatchObject({
    exit: 0,
    summary: saying('inputs may be out of date'),
  });
  expect([hub.writes(), hub.statuses.length, await hub.deliveryDays('plan')]).toEqual([[], statuses, 29]);
});

test("a re-run writes nothing once the base's workflow has other inputs", async () => {
  const hub = await startHub(without(SET_UP, CONFIG));
  const pull = await hub.propose('plan', planWith(6));
  const oldEvent = await hub.pullEvent(pull);
  await hub.run(oldEvent, SETTINGS);
  await hub.push('main', { [WORKFLOW]: 'name: v2\n' });
  await hub.run(hub.pullEvent(pull), { ...SETTINGS, 'qa-days': '7' });
  await hub.run(oldEvent, SETTINGS, RERUN);
  expect([hub.writes(), await hub.deliveryDays('plan')]).toEqual([[], 29]);
});

test('a re-run follows a pull request to its new base', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(6));
  const oldEvent = hub.pullEvent(pull, { base: { ref: 'merged-and-deleted' } });
  expect((await hub.run(oldEvent, {}, RERUN)).outputs.operation).toBe('committed');
});

test('a run on a merged pull request leaves its report alone', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(0));
  await hub.run(hub.pullEvent(pull));
  const event = await hub.pullEvent(pull);
  await hub.ask('PATCH', 'git/refs/heads/main', { sha: await hub.tip('plan') });
  await hub.ask('PATCH', `pulls/${pull.number}`, { state: 'closed' });
  await hub.run(event);
  expect([hub.writes(), await hub.status('plan')]).toEqual([[], 'failure']);
});

describe.each([
  [
    'pull_request_target',
    async (hub, pull) => hub.mainEvent('pull_request_target', (await hub.pullEvent(pull)).payload),
  ],
  ['workflow_run', (hub, pull) => hub.completionEvent(pull)],
])("%s runs the default branch's workflow", (_, eventFor) => {
  async function intoRelease() {
    const hub = await startHub();
    await hub.push('release', { [WORKFLOW]: 'name: v0\n' });
    const files = { [WORKFLOW]: 'name: v0\n', ...planWith(8) };
    const pull = await hub.proposeFromFork('theirs', files, { base: 'release' });
    return { hub, pull, event: await eventFor(hub, pull) };
  }

  test('so another base, with another workflow, makes no re-run out of date', async () => {
    const { hub, pull, event } = await intoRelease();
    await hub.push('release', { 'a.txt': 'a' });
    await hub.run(event, {}, RERUN);
    expect([(await hub.comments(pull)).length, await hub.status('theirs')]).toEqual([1, 'success']);
  });

  test('so an edit there does', async () => {
    const { hub, event } = await intoRelease();
    await hub.push('main', { [WORKFLOW]: 'name: v2\n' });
    expect((await hub.run(event, {}, RERUN)).summary).toContain('inputs may be out of date');
    expect([hub.writes(), hub.statuses]).toEqual([[], []]);
  });
});
