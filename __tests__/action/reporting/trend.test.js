import { saying } from '../../support/core.js';
import { TOKENS } from '../../support/github-server.js';
import { planThatIs, SET_UP, startHub } from '../../support/github.js';
import { CONFIG, SETTINGS_YAML } from '../../support/plans.js';
import { marginsIn, startWithStatusIssue } from '../../support/trend.js';

test("one figure a week is drawn with today's, and a second run on a day edits nothing", async () => {
  const { hub, on } = await startWithStatusIssue();
  expect(await on('02-08')).toEqual(saying('The margin is 10 working days. A chart follows'));
  for (const day of ['02-08', '02-10', '02-15', '02-17', '02-22', '02-24']) {
    await on(day);
    await on(day);
    expect(hub.writes()).toEqual([]);
  }
  const body = await on('02-25');
  expect([marginsIn(body), body]).toEqual([
    [[10, 5, 0, -3]],
    saying('The margin is −3 working days, 8 fewer than on Mon 15 Feb.'),
  ]);
});

test('a week with no forecast is left out, and a moved deploy date is marked', async () => {
  const { hub, on } = await startWithStatusIssue();
  await on('02-01');
  await hub.push('main', { [CONFIG]: 'plans: [' });
  await on('02-08');
  await hub.push('main', { [CONFIG]: SETTINGS_YAML.replace('03-26', '04-16') });
  const body = await on('02-15');
  expect([marginsIn(body), body, body]).toEqual([
    [[15, 20]],
    saying(
      '5 more than on Mon 1 Feb. Since then the deploy date has moved from Fri 26 Mar 2027 to Fri 16 Apr 2027.',
    ),
    saying('yellow band'),
  ]);
});

test('a run for an earlier day forgets nothing', async () => {
  const { on } = await startWithStatusIssue();
  for (const day of ['02-08', '02-15']) await on(day);
  expect([marginsIn(await on('02-01')), marginsIn(await on('02-22'))]).toEqual([[], [[15, 10, 5, 0]]]);
});

test.each([
  ['is from an earlier release', ''],
  ['is no JSON', '<!-- delivery-timeline-trend:{"a -->'],
  ['has no real date', '<!-- delivery-timeline-trend:{"a":[[20800,1,9e15]]} -->'],
])('where the trend %s, the standings are kept and it starts again', async (_, line) => {
  const { hub, on, rewrite } = await startWithStatusIssue();
  await rewrite((await on('03-01')).replace(/<!-- delivery-timeline-trend.*/, line));
  await hub.push('main', { [CONFIG]: SETTINGS_YAML.replace('03-26', '04-16') });
  await on('03-08');
  expect([marginsIn(await on('03-15')), await hub.comments({ number: 1 })]).toEqual([
    [[5, 0]],
    [saying('back on track')],
  ]);
});

describe('events of issues', () => {
  const about = (hub, name, issue) => hub.mainEvent(name, { issue, repository: { default_branch: 'main' } });

  test.each([
    ['issues', { body: null }, 1],
    ['milestone', undefined, 1],
    ['issue_comment', { body: 'A question' }, 0],
  ])('%s, about %j, opens %i', async (name, issue, opened) => {
    const { hub, on } = await startWithStatusIssue();
    await on('02-01', about(hub, name, issue));
    expect(await hub.issues()).toHaveLength(opened);
  });

  test("the bot's own edit, with a token that starts runs, leads to no request", async () => {
    const hub = await startHub({ ...SET_UP, ...planThatIs('in_progress') });
    const inputs = { 'status-issue': 'true', 'github-token': TOKENS.person };
    await hub.run(hub.mainEvent('schedule'), inputs);
    const { exit, commands } = await hub.run(about(hub, 'issues', await hub.ask('GET', 'issues/1')), inputs);
    expect([exit, commands, hub.requests]).toEqual([0, [], []]);
  });
});
