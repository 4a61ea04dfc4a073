// How many requests a run makes, and how many of them wait for one another.
import { saying } from '../support/core.js';
import { expectConverged, openPlanningPull, planWith, SET_UP, startHub, without } from '../support/github.js';
import { CONFIG, SETTINGS, SETTINGS_YAML } from '../support/plans.js';
import { expectAtMost, UNDER_WAY, measure, startProjectUnderWay } from '../support/requests.js';

const EXPORTS = { [CONFIG]: `${SETTINGS_YAML}exports: [markdown, ics, csv]` };

describe.each([
  ['a config', SET_UP, {}, 0],
  ['inputs', without(SET_UP, CONFIG), SETTINGS, 0],
  ['settings that only the timeline has', without(SET_UP, CONFIG), {}, 0],
  ['three exports', { ...SET_UP, ...EXPORTS }, {}, 3],
])('with %s', (_, files, inputs, moreFiles) => {
  test('a planning pull request takes at most 11 in a row', async () => {
    const hub = await startHub(files);
    const { pull, event } = await openPlanningPull(hub);
    expectAtMost(await measure(hub, event, inputs), 18, 11);
    await expectConverged(hub, pull);

    // To update its comment, the bot must also ask who it is.
    await hub.push('plan', planWith(9));
    expectAtMost(await measure(hub, hub.pullEvent(pull), inputs), 19 + moreFiles, 11);
    expect(await hub.deliveryDays('plan')).toBe(28);
  });

  test('an unrelated one takes at most 4', async () => {
    const hub = await startHub(files);
    const pull = await hub.propose('feature', { 'a.txt': 'a' });
    await hub.push('main', { 'b.txt': 'b' });
    expectAtMost(await measure(hub, hub.pullEvent(pull), inputs), 8, 4);
    expect(await hub.status('feature')).toBe('success');
  });
});

test('so does an unrelated one from before the config was added', async () => {
  const hub = await startHub(without(SET_UP, CONFIG));
  const pull = await hub.propose('old', { 'a.txt': 'a' });
  await hub.push('main', { [CONFIG]: SETTINGS_YAML });
  expectAtMost(await measure(hub, hub.pullEvent(pull)), 9, 4);
});

test("a fork's pull request is within both limits, though it must be found first", async () => {
  const hub = await startHub();
  const planning = await hub.proposeFromFork('plan', planWith(8), { ref: 'plan' });
  const unrelated = await hub.proposeFromFork('feature', { 'a.txt': 'a' });
  expectAtMost(await measure(hub, hub.completionEvent(planning)), 13, 7);
  expectAtMost(await measure(hub, hub.completionEvent(unrelated)), 8, 4);
});

test('the writes keep their order, each move behind a last look at the branch', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  await measure(hub, event);
  const look = 'GET git/ref/heads/plan';
  expect(hub.requests.filter((line) => line === look || hub.writes().includes(line))).toEqual([
    look,
    'POST git/trees',
    'POST git/commits',
    look,
    'PATCH git/refs/heads/plan',
    look,
    `POST issues/${pull.number}/comments`,
  ]);
});

test('a plan with no source and no progress asks for no history, and for no more than release 1.2.0 did', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  expectAtMost(await measure(hub, event), 18, 10);
  await hub.push('plan', planWith(9));
  expectAtMost(await measure(hub, hub.pullEvent(pull)), 19, 10);
  await hub.push('main', planWith(7));
  expectAtMost(await measure(hub, hub.pushEvent()), 14, 11);
  expect([...hub.queries]).not.toContainEqual(saying('history('));
});

test('history and all three sources take at most 52, and 16 in a row', async () => {
  const { hub, edit } = await startProjectUnderWay({ taskFiles: 30, commits: 150, edits: 3 });
  const pull = await hub.propose('plan', edit);
  const seen = await measure(hub, hub.pullEvent(pull), UNDER_WAY);
  expect(await hub.comments(pull)).toEqual([expect.not.stringContaining('could not be read')]);
  expect(await hub.comments(pull)).toEqual([saying('1 of 2 tasks finished')]);
  expectAtMost(seen, 52, 16);
});

test('the commits from before the plan take no request', async () => {
  async function measureAfter(earlier) {
    const { hub, edit } = await startProjectUnderWay({ taskFiles: 11, commits: 6, edits: 1, earlier });
    return measure(hub, hub.pullEvent(await hub.propose('plan', edit)), UNDER_WAY);
  }
  // A request lists 100 commits.
  expect(await measureAfter(110)).toEqual(await measureAfter(0));
});
