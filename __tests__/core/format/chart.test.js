import { forecastChart } from '../../../src/core/format/chart/forecast-chart.js';
import { timelineChart } from '../../../src/core/format/chart/timeline-chart.js';
import { scheduleTable } from '../../../src/core/format/schedule.js';
import { run } from '../../support/core.js';
import { chain, DIAMOND, edited, PLAN, planOf } from '../../support/plans.js';

async function judged(rows, asOf, strategy) {
  const { report } = await run({ [PLAN]: planOf(rows, strategy) }, { asOf });
  return report.plans[0];
}

const labelsOf = (chart) => [...chart.matchAll(/^ {2}(.+) :.*t\d+, /gm)].map(([, label]) => label);
/** The seventh cell of each row that has one, by its first. */
const lateCells = (table) =>
  Object.fromEntries(
    [...table.matchAll(/^\| `?(\w+)`? (?:\|[^|\n]+){5}\| (.+) \|$/gm)].map((row) => row.slice(1)),
  );

test('the chart and the table say how many working days each unfinished milestone is behind the timeline', async () => {
  // `a` was to end on Thursday 25 February, and took three days more. `c` has ended on its day.
  const done = (completed_at) => ({ 3: { status: 'done', completed_at } });
  const rows = edited(edited(DIAMOND, 'a', done('2027-03-02')), 'c', done('2027-03-02'));
  const { schedule, forecast } = await judged(rows, '2027-03-03');
  expect(labelsOf(forecastChart(schedule, forecast)).slice(0, 4).sort()).toEqual([
    'Part a',
    'Part b (3 days late)',
    'Part c',
    'Part d (3 days late)',
  ]);
  expect(lateCells(scheduleTable(schedule, forecast))).toEqual({ Id: 'Days late', b: '3', d: '3' });
  expect(scheduleTable(schedule)).not.toContain('late');
});

describe('finished work whose start is known', () => {
  // The timeline has `a` from Monday 22 to Thursday 25 February.
  const finishedOn = (completed_at) =>
    edited(DIAMOND, 'a', { 3: { status: 'done', started_at: '2027-02-22', completed_at } });

  test('is not late when scope that is added elsewhere moves the timeline', async () => {
    const rows = [...finishedOn('2027-02-25'), ['e', 8, ['d']]];
    const { schedule, forecast } = await judged(rows, '2027-02-26');
    expect(labelsOf(forecastChart(schedule, forecast)).slice(0, 2)).toEqual([
      'Part a (took 3 days, estimate 3)',
      'Part c (9 days late)',
    ]);
    const table = scheduleTable(schedule, forecast);
    expect(table).toContain('| Slack | Days taken | Days late |');
    expect(table).toMatch(/^\| `a` .*\| critical \| 3 \| +\|$/m);
    expect(table).toMatch(/^\| `b` .*\| critical \| +\| 9 \|$/m);
  });

  test.each([
    ['value-first', 'took 9 days, estimate 3'],
    // Four of the nine days were those of its pull request.
    ['multi-pr', 'took 5 days, estimate 3'],
  ])('shows its days of work against its estimate: %s', async (strategy, note) => {
    const { schedule, forecast } = await judged(finishedOn('2027-03-05'), '2027-03-08', strategy);
    expect(labelsOf(forecastChart(schedule, forecast))[0]).toBe(`Part a (${note})`);
  });
});

test.each([
  ['before the timeline starts', DIAMOND, '2027-01-04'],
  ['long after a plan with no progress', DIAMOND, '2027-09-01'],
  [
    'for what is undated or cancelled',
    [
      ['a', 2, [], { status: 'done' }],
      ['b', 2, [], { status: 'cancelled' }],
    ],
    '2027-03-20',
  ],
])('nothing is late %s', async (_, rows, asOf) => {
  const { schedule, forecast } = await judged(rows, asOf);
  expect(scheduleTable(schedule, forecast)).toBe(scheduleTable(schedule));
});

test('a row of several milestones gives the most that one is late', async () => {
  // These 40 days, 39 handoffs and the 12 days that close the project had to start on 19 November.
  const { schedule, forecast } = await judged(chain(...Array(40).fill(1)), '2026-11-26');
  expect(labelsOf(forecastChart(schedule, forecast))[0]).toBe('Part m0 and 1 more (up to 5 days late)');
});

test('the report escapes only what Mermaid would misread, and an export as much as it always did', async () => {
  const names = ['Catalogue', 'R&D; "50%" of #1', 'Titles', 'Title page', 'M1: search'];
  const { schedule } = await judged(
    chain(1, 1, 1, 1, 1).map((row, index) => [...row, { name: names[index] }]),
  );
  expect(labelsOf(timelineChart(schedule)).slice(0, 5)).toEqual([
    ...names.slice(0, 3),
    '#84;itle page',
    'M1#58; search',
  ]);
  expect(labelsOf(timelineChart(schedule, 'A caption')).slice(0, 2)).toEqual([
    '#67;atalogue',
    '#82;#38;D#59; #34;50#37;#34; of #35;1',
  ]);
});
