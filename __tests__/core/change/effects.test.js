import fc from 'fast-check';
import { editRows } from '../../../src/core/report/change-lines.js';
import { seeded } from '../../support/graphs.js';
import { edited, naiveAdd } from '../../support/plans.js';
import { memoryTracker, planCommit, runAsOf } from '../../support/progress.js';

const TODAY = '2027-03-15';

/** Runs a pull request, made today, that changes a plan of 26 February from the rows `before` to the rows `after`. */
const runChange = (before, after, options) =>
  runAsOf([planCommit('02-26', before), planCommit(TODAY, after)], TODAY, { against: 1, ...options });

/** Returns the rows of the table of edits as `[id, effect]`. */
const effectsOf = ({ report }) =>
  editRows(report.plans[0]).map(([subject, , effect]) => [/^`(\w+)`/.exec(subject)?.[1], effect]);

/** Reads the days from a row's effect: 3 for "Forecast 3 days later", and 0 for an edit that moves nothing. */
function daysOf(effect) {
  const [, days, direction] = /^Forecast (\d+) days? (later|earlier)$/.exec(effect) ?? [];
  if (days) return direction === 'later' ? Number(days) : -days;
  return /^(Moves nothing|Absorbed by slack)/.test(effect) ? 0 : NaN;
}

describe("each row gives its edit's real effect", () => {
  /** A plan in which half of `a` is left, by the keys given, with `b` after it and `c` beside it. */
  const halfDone = (keys) => [
    ['a', 10, [], keys],
    ['b', 5, ['a']],
    ['c', 2],
  ];
  const closed = { opened: '02-01', closed: TODAY };
  const issues = { 1: closed, 2: { opened: '02-01' } };

  test.each([
    ['issues', { issues: '[1, 2]' }, { config: 'progress-from: issues', tracker: memoryTracker(issues) }],
    ['a percentage', { status: 'in_progress', percent_complete: 50, remaining_at: TODAY }, {}],
  ])('where what is left is a share of the estimate, by %s', async (_, keys, options) => {
    const before = halfDone(keys);
    const result = await runChange(before, edited(edited(before, 'a', { 1: 24 }), 'c', { 1: 3 }), options);
    // Half of 24 days is 7 more than half of 10.
    expect(result.change.forecast_days).toBe(7);
    expect(effectsOf(result)).toEqual([
      ['a', 'Forecast 7 days later'],
      ['c', 'Absorbed by slack (15 days left)'],
    ]);
  });

  const BEGUN = halfDone({ status: 'in_progress', started_at: TODAY });

  test('the one edit that cannot be undone has the rest of the total', async () => {
    const after = edited(edited(BEGUN, 'a', { 1: 12 }), 'b', { 2: [] });
    // The work took 10 + 1 + 5 days. Without the link it takes 10, and with the longer estimate 12.
    expect(effectsOf(await runChange(BEGUN, after)).sort()).toEqual([
      ['a', 'Forecast 2 days later'],
      ['b', 'Forecast 6 days earlier'],
    ]);
  });

  test('where two cannot be undone, neither is said to move nothing', async () => {
    const after = [...edited(BEGUN, 'b', { 2: [] }), ['d', 1, ['a']]];
    expect(effectsOf(await runChange(BEGUN, after)).sort()).toEqual([
      ['b', 'Off the critical path (7 days of slack)'],
      ['d', 'On the critical path'],
    ]);
  });
});

describe('to cancel or restore a milestone is a decision', () => {
  // Nobody has touched the plan for 11 working days, in which `a` has gone 9 days past its estimate.
  const PLANNED = [
    ['a', 2, [], { status: 'in_progress', started_at: '2027-02-26' }],
    ['b', 5, ['a']],
  ];
  const CANCELLED = edited(PLANNED, 'b', { 3: { status: 'cancelled' } });

  test.each([
    ['`b` is cancelled: the forecast moves 6 days earlier.', PLANNED, CANCELLED, -6],
    ['`b` is restored: the forecast moves 6 days later.', CANCELLED, PLANNED, 6],
  ])('%s', async (said, before, after, days) => {
    const { change, text, checks } = await runChange(before, after, { config: 'max-slip: 0' });
    expect(change).toMatchObject({ forecast_days: days, since: null, edits: [{ kind: 'progress' }] });
    expect(text).toContain(said);
    // The timeline keeps cancelled work, so it does not grow.
    expect(checks).toContainEqual({ id: 'schedule-slip', status: 'pass' });
  });

  test('which has its own effect beside other progress', async () => {
    const keys = { ...PLANNED[0][3], remaining: '4 days' };
    expect(effectsOf(await runChange(PLANNED, edited(CANCELLED, 'a', { 3: keys }))).sort()).toEqual([
      ['a', 'Forecast 3 days later'],
      ['b', 'Forecast 6 days earlier'],
    ]);
  });
});

describe('on random changes', () => {
  const daysAgo = (days) => naiveAdd(TODAY, -days);
  const typedProgress = fc.oneof(
    fc.constant({}),
    fc.constant({ status: 'cancelled' }),
    fc.nat(5).map((days) => ({ status: 'done', completed_at: daysAgo(days) })),
    fc.nat(9).map((days) => ({ status: 'in_progress', started_at: daysAgo(days) })),
    fc.integer({ min: 1, max: 9 }).map((days) => ({ status: 'in_progress', remaining: `${days} days` })),
    fc.integer({ min: 10, max: 90 }).map((percent) => ({ status: 'in_progress', percent_complete: percent })),
  );
  const estimates = fc.integer({ min: 1, max: 20 });
  const milestones = fc.record({
    days: estimates,
    newDays: fc.option(estimates, { freq: 2 }),
    keys: typedProgress,
    newKeys: fc.option(typedProgress, { freq: 2 }),
    link: fc.option(fc.nat()),
    closedIssues: fc.nat(2),
  });
  const changes = fc.record({
    milestones: fc.array(milestones, { minLength: 2, maxLength: 5, size: 'max' }),
    addedDays: fc.option(estimates, { freq: 2 }),
    team: fc.constantFrom('', 'team: 1', 'team: 2'),
    hasSource: fc.boolean(),
  });

  /** Returns the rows before and after one of `changes`, and the options to run them with. Each has three issues. */
  function build({ milestones, addedDays, team, hasSource }) {
    const issues = {};
    const rowsWith = (estimateOf, keysOf) => [
      // This keeps the work begun and unfinished, whatever becomes of the rest.
      ['first', 1, [], { status: 'in_progress', started_at: TODAY }],
      ...milestones.map((milestone, index) => {
        const numbers = [1, 2, 3].map((place) => 3 * index + place);
        for (const [place, number] of numbers.entries())
          issues[number] = {
            opened: '02-01',
            closed: place < milestone.closedIssues ? daysAgo(place + 1) : undefined,
          };
        const dependencies = index > 0 && milestone.link !== null ? [`m${milestone.link % index}`] : [];
        return [
          `m${index}`,
          estimateOf(milestone),
          dependencies,
          { issues: `[${numbers}]`, ...keysOf(milestone) },
        ];
      }),
    ];
    const before = rowsWith(
      ({ days }) => days,
      ({ keys }) => keys,
    );
    const after = rowsWith(
      ({ days, newDays }) => newDays ?? days,
      ({ keys, newKeys }) => newKeys ?? keys,
    );
    if (addedDays) after.push(['added', addedDays, ['m0']]);
    const config = `${team}\n${hasSource ? 'progress-from: issues' : ''}`;
    return { before, after, options: { config, tracker: memoryTracker(issues) } };
  }

  test('the effects add up to the total, and the last estimate has the effect of taking it back', async () => {
    let tables = 0;
    await fc.assert(
      fc.asyncProperty(changes, async (change) => {
        const { before, after, options } = build(change);
        const result = await runChange(before, after, options);
        const effects = effectsOf(result).filter(([, effect]) => effect !== '');
        if (effects.length === 0) return;
        tables++;
        const total = effects.reduce((days, [, effect]) => days + daysOf(effect), 0);
        expect(total).toBe(result.change.forecast_days);

        const { edits, effects: measured } = result.report.plans[0].change;
        const last = edits.findLast(({ kind }) => kind === 're-estimated');
        if (!last || change.team) return;
        const [, oldDays] = before.find(([id]) => id === last.id);
        const without = await runChange(before, edited(after, last.id, { 1: oldDays }), options);
        expect(measured.get(last)).toBe(without.margin - result.margin);
      }),
      seeded(200),
    );
    expect(tables).toBeGreaterThan(15);
  });
});
