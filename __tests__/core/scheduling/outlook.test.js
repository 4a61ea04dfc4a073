import { renderText } from '../../../src/core/report/text.js';
import { run, saying } from '../../support/core.js';
import { model } from '../../support/graphs.js';
import { chain, CONFIG, DIAMOND, edited, naiveAdd, PLAN, planOf, SETTINGS } from '../../support/plans.js';

const from = (asOf, rows = DIAMOND, config = '') => run({ [PLAN]: planOf(rows), [CONFIG]: config }, { asOf });
const having = (id, keys, rows = DIAMOND) => edited(rows, id, { 3: keys });

test.each([
  ['2027-02-22', 0, '2027-03-26'],
  ['2027-02-20', 0, '2027-03-26'],
  ['2027-02-16', 4, '2027-03-22'],
  ['2027-02-24', -2, '2027-03-30'],
  ['2027-03-26', -24, '2027-04-29'],
])('from %s the margin is %i', async (asOf, margin, earliest) => {
  const { outlook, warned } = await from(asOf);
  expect(outlook).toMatchObject({
    as_of: asOf,
    margin_days: margin,
    earliest_deploy_date: earliest,
    p50_date: null,
    p80_date: null,
    on_time_chance: null,
  });
  expect(warned).toEqual(margin < 0 ? ['deploy-date-reachable'] : []);
});

test('the outlook never reaches a file', async () => {
  expect((await from('2027-03-01')).written).toEqual((await from('2026-01-01')).written);
});

test("a date beside another year's has its own year", async () => {
  expect(renderText((await from('2026-12-21')).report)).toContain(
    'from Mon 21 Dec 2026, the earliest deploy is Fri 22 Jan 2027.',
  );
});

test('days off count', async () => {
  expect((await from('2027-02-22', DIAMOND, 'days-off: [2027-03-01, 2027-03-29]')).outlook).toMatchObject({
    margin_days: -1,
    earliest_deploy_date: '2027-03-30',
  });
});

test.each([
  ['a', { status: 'Done' }, 4],
  ['a', { status: '✅ completed' }, 4],
  ['a', { status: 'not done' }, 0],
  ['b', { status: 'complete' }, 3],
  ['a', { status: 'in_progress' }, 0],
  ['a', { status: 'In Progress', started_at: '2027-02-18' }, 2],
  ['a', { status: 'in-progress', started_at: '4 Jan 2027' }, 2],
  ['a', { status: 'in_progress', started_at: '2027-02-19T17:00:00Z' }, 1],
  ['a', { status: 'in_progress', started_at: '2027-03-01' }, 0],
])('%s with %j leaves a margin of %i', async (id, keys, margin) => {
  expect((await from('2027-02-22', having(id, keys))).outlook.margin_days).toBe(margin);
});

test.each([
  [{ status: 'Finished' }, 'done'],
  [{ status: 'compelted' }, 'done'],
  [{ status: 'Done (4 Jan)' }, 'done'],
  [{ status: '✅' }, 'done'],
  [{ status: 'WIP', started_at: '2027-02-18' }, 'in_progress'],
  [{ status: 'in progres', started_at: '2027-02-18' }, 'in_progress'],
])('%j is not guessed at, but the warning offers %s', async (keys, meant) => {
  const { findings, outlook } = await from('2027-02-22', having('a', keys));
  expect(findings).toMatchObject([{ severity: 'warning', line: 8, remedy: saying(`status: ${meant}`) }]);
  expect(outlook.margin_days).toBe(0);
});

test.each(['pending', 'planned', 'none', 'blocked', 'incomplete', 'uncompleted', 'not done', 'WIP', '⏳'])(
  'the status %s leaves the whole estimate, and draws no warning',
  async (status) => {
    expect(await from('2027-02-22', having('a', { status }))).toMatchObject({
      findings: [],
      outlook: { margin_days: 0 },
    });
  },
);

test('an unreadable start date is a warning', async () => {
  const { findings, outlook } = await from(
    '2027-02-22',
    having('a', { status: 'in_progress', started_at: '01/02/2027' }),
  );
  expect(findings).toMatchObject([{ severity: 'warning', line: 9, message: saying('ambiguous') }]);
  expect(outlook.margin_days).toBe(0);
});

test('there is no outlook once all is done, or the date has passed with no status', async () => {
  expect((await from('2027-02-22', [['a', 1, [], { status: 'done' }]])).outlook).toBeNull();
  expect(await from('2027-03-27')).toMatchObject({ outlook: null, status: 'pass' });
  expect((await from('2027-03-29', having('a', { status: 'done' }))).outlook.margin_days).toBe(-21);
});

test('a missed date comes with advice for this plan', async () => {
  const { findings, recommendations } = await from('2027-02-24');
  expect(findings[0].message).toMatch(
    /earliest deploy is 2027-03-30, by way of `a`, `b` and `d`\. No milestone has a `status`/,
  );
  expect(recommendations).toEqual([
    'Find 2 working days, or move the deploy to `2027-03-30`.',
    saying('due to start on Mon 22 Feb 2027'),
    saying('Split or trim `b` (Part b, 5 days)'),
  ]);
  expect((await from('2026-06-01')).recommendations).toEqual([]);
  expect((await from('2027-03-22')).recommendations[0]).toMatch(/^Move the deploy to `2027-04-23`/);
  const twoRounds = await run(
    { [PLAN]: planOf(DIAMOND) },
    { asOf: '2027-02-22', flags: { ...SETTINGS, 'qa-rounds': '2' } },
  );
  expect(twoRounds.recommendations).toContain(
    'One QA round fewer would save 8 working days, which is enough.',
  );
});

test('the odds match an exact enumeration', async () => {
  const ranges = { a: [2, 4], b: [3, 7], c: [1, 8], d: [2, 3] };
  let worlds = [DIAMOND];
  for (const [id, [low, high]] of Object.entries(ranges)) {
    worlds = worlds.flatMap((rows) =>
      Array.from({ length: high - low + 1 }, (_, more) => edited(rows, id, { 1: low + more })),
    );
  }
  const totals = worlds.map((rows) => model(rows).end + 12);
  const chance = (days) => totals.filter((total) => total <= days).length / totals.length;
  // Three standard errors of 2,000 trials.
  const margin = (share) => 3 * Math.sqrt((share * (1 - share)) / 2000);
  const percentiles = (share) =>
    totals.filter(
      (total) => chance(total) >= share - margin(share) && chance(total - 1) < share + margin(share),
    );
  const rows = DIAMOND.map(([id, , dependencies]) => [id, `${ranges[id].join('-')} days`, dependencies]);
  for (const available of [20, 23, 25, 27, 29]) {
    const asOf = naiveAdd('2027-03-26', -available);
    const { outlook } = await from(asOf, rows);
    expect(Math.abs(outlook.on_time_chance - chance(available))).toBeLessThanOrEqual(
      margin(chance(available)),
    );
    expect(percentiles(0.5).map((total) => naiveAdd(asOf, total))).toContain(outlook.p50_date);
    expect(percentiles(0.8).map((total) => naiveAdd(asOf, total))).toContain(outlook.p80_date);
    expect(outlook.trials).toBe(2000);
    expect((await from(asOf, rows)).outlook).toEqual(outlook);
  }
});

test('a range that is finished, or inside one day, varies nothing', async () => {
  const { outlook } = await from(
    '2027-02-22',
    having('m0', { status: 'done' }, chain('2-9 days', '3-4 hours')),
  );
  expect(outlook.on_time_chance).toBeNull();
});
