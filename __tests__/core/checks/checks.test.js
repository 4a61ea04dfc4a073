import fc from 'fast-check';
import yaml from 'js-yaml';
import { TUNABLE_CHECKS } from '../../../src/core/base/check-ids.js';
import { run, saying } from '../../support/core.js';
import { graphs, seeded } from '../../support/graphs.js';
import { chain, CONFIG, DIAMOND, PLAN, planOf, SETTINGS, TIMELINE } from '../../support/plans.js';

const correct = await run({ [PLAN]: planOf(DIAMOND) });
const multiPr = await run({ [PLAN]: planOf(DIAMOND, 'multi-pr') });
/** Runs `files` in check mode. */
const audit = (files, options) => run(files, { mode: 'check', ...options });

/**
 * Audits the correct timeline of the run `from`, after `spoil` has changed it. `spoil` is given the document's parts,
 * with `entry(id)` and `row(id)` to find an entry and its workback row, and `without(id)` to remove an entry.
 */
function auditSpoilt(spoil, from = correct, options = {}) {
  const document = yaml.load(from.timelineText);
  const find = (list) => (id) => list.find((item) => item.id === id);
  const without = (id) => (document.timeline = document.timeline.filter((item) => item.id !== id));
  spoil({ ...document, entry: find(document.timeline), row: find(document.workback.schedule), without });
  return audit({ ...from.after, [TIMELINE]: yaml.dump(document) }, options);
}

/** Audits the diamond's correct timeline against another plan. */
const auditWithPlan = (text) => audit({ ...correct.after, [PLAN]: text });
const set = Object.assign;

/** Config that raises a check to an error. */
const asError = (check) => `checks: { ${check}: error }`;
const runWithConfig = (rows, config, options) => run({ [PLAN]: planOf(rows), [CONFIG]: config }, options);
/** Returns a `spoil` function that moves the entry `id` later by `days`, or earlier if negative. */
const moveEntry =
  (id, days) =>
  ({ entry }) =>
    set(entry(id), {
      start_day: entry(id).start_day + days,
      completion_day: entry(id).completion_day + days,
    });
/** Leaves a spare day before the closing phases. The dates of the day numbers before them move a day back. */
const addSpareDay = (document) => {
  for (const { id } of document.timeline.filter(({ type }) => type === 'delivery'))
    moveEntry(id, 1)(document);
  document.summary.total_delivery_days++;
};

// Under `SETTINGS`, the closing phases start on Wed 10 Mar 2027.
const APART = [
  ['a', 5],
  ['b', 3],
  ['c', 2],
];
/** a 0-5, b 0-3, c 4-6. */
const teamOfTwo = await runWithConfig(APART, 'team: 2');
const namedTeam = await runWithConfig(APART, 'team: [backend, mobile]');
const sharedMilestone = await runWithConfig(
  [['a', 5, [], { assignees: '[backend, mobile]' }]],
  'team: [backend, mobile]',
);
/** m0 0-4, with day 2 off. */
const memberAway = await runWithConfig(chain(3), 'team: [{ name: backend, days-off: [2027-03-08] }]');
/** b 10-13. */
const lagged = await runWithConfig(
  [
    ['a', 5],
    ['b', 3, ['{ id: a, lag: 4 days }']],
  ],
  '',
);
/** b 5-7. */
const heldByDate = await runWithConfig(
  [
    ['a', 9],
    ['b', 2, [], { not_before: '2027-03-04' }],
  ],
  asError('start-dates'),
);

/** Rows of a check, some words of its finding, and a run that must fail it. */
const FAILURES = [
  ['clear-input', 'is not read', () => runWithConfig([['a', 1, [], { due: 'Q3' }]], asError('clear-input'))],
  [
    'milestones-included',
    '`c` is not a milestone in the timeline',
    () => auditSpoilt(({ without }) => without('c')),
  ],
  [
    'milestones-included',
    '`x` is in the timeline, but not in the plan',
    () => auditSpoilt(({ timeline }) => timeline.push({ ...timeline[0], id: 'x' })),
  ],
  [
    'milestones-included',
    'listed twice',
    () => auditSpoilt(({ timeline }) => timeline.push({ ...timeline[0] })),
  ],
  ['milestones-included', 'no readable timeline', () => audit({ [PLAN]: correct.planText })],
  [
    'dependency-order',
    'cannot start before day 4',
    () => auditSpoilt(({ entry }) => set(entry('c'), { start_day: 3, completion_day: 5 })),
  ],
  [
    'dependency-order',
    'cannot start before day 8',
    () => auditSpoilt(({ entry }) => set(entry('c'), { start_day: 4 }), multiPr),
  ],
  ['dependency-order', 'cannot start before day 10', () => auditSpoilt(moveEntry('b', -1), lagged)],
  ['estimated-days-added', '`a` has no number', () => auditWithPlan(planOf(DIAMOND))],
  ['no-zero-duration', 'estimated at 0 days', () => run({ [PLAN]: planOf(chain(0)) })],
  [
    'no-zero-duration',
    '0 days in the timeline',
    () => auditSpoilt(({ entry }) => set(entry('c'), { estimated_days: 0 })),
  ],
  [
    'long-milestone-explained',
    '31 days',
    () => run({ [PLAN]: planOf([['a', 31, [], { description: 'Big', notes: '""' }]]) }),
  ],
  [
    'duration-conversion',
    '`5 days` is 5 days',
    () => auditWithPlan(correct.planText.replace('estimated_days: 5', 'estimated_days: 6')),
  ],
  [
    'duration-conversion',
    'it takes 5 days',
    () => auditSpoilt(({ entry }) => set(entry('b'), { estimated_days: 4 })),
  ],
  ['project-size', 'add up to 12', () => auditSpoilt(({ summary }) => summary.total_development_days--)],
  ['project-size', 'the plan has 4', () => auditSpoilt(({ summary }) => summary.milestone_count++)],
  ['project-size', 'is small', () => auditSpoilt(({ summary }) => set(summary, { is_large_project: true }))],
  [
    'qa-rounds',
    'the setting is 2 rounds',
    () => audit(correct.after, { flags: { ...SETTINGS, 'qa-rounds': '2' } }),
  ],
  [
    'qa-rounds',
    '`post-qa-pr` is missing',
    () => auditSpoilt(({ without }) => without('post-qa-pr'), correct, { flags: {} }),
  ],
  ['qa-days', 'it takes 4 days', () => audit(correct.after, { flags: { ...SETTINGS, 'qa-days': '4' } })],
  [
    'strategy-resolved',
    'Did you mean `multi-pr`?',
    () => run({ [PLAN]: planOf(DIAMOND, 'multi-prs'), [CONFIG]: 'checks: { strategy-resolved: error }' }),
  ],
  [
    'delivery-model',
    'the strategy is `foundation-first`',
    () => auditSpoilt(({ summary }) => set(summary, { delivery_model: 'risk-first' })),
  ],
  [
    'multi-pr-phases',
    '`c-pr-review` is missing',
    () => auditSpoilt(({ without }) => without('c-pr-review'), multiPr),
  ],
  [
    'multi-pr-phases',
    'starts on day 4',
    () => auditSpoilt(({ entry }) => set(entry('a-pr-review'), { start_day: 4, completion_day: 6 }), multiPr),
  ],
  ['multi-pr-phases', '`post-merge` does not belong', () => auditWithPlan(multiPr.planText)],
  [
    'single-pr-phases',
    '`a-merge` does not belong',
    () => audit({ ...multiPr.after, [PLAN]: correct.planText }),
  ],
  [
    'single-pr-phases',
    'it takes 2 days',
    () => auditSpoilt(({ entry }) => set(entry('post-review-feedback'), { estimated_days: 3 })),
  ],
  [
    'sequential-days',
    'no later than its dependency `b`',
    () => auditSpoilt(({ entry }) => set(entry('d'), { completion_day: 9 })),
  ],
  [
    'parallel-days',
    'should run from 4 to 6',
    () => auditSpoilt(({ entry }) => set(entry('c'), { start_day: 5, completion_day: 7 })),
  ],
  ['parallel-days', 'should run from 10 to 13', () => auditSpoilt(moveEntry('b', 1), lagged)],
  ['parallel-days', 'should run from 5 to 7', () => auditSpoilt(moveEntry('b', 1), heldByDate)],
  ['parallel-days', '`c` runs from day 5 to day 7', () => auditSpoilt(moveEntry('c', 1), teamOfTwo)],
  ['parallel-days', 'should run from 4 to 6', () => auditSpoilt(moveEntry('c', 1), namedTeam)],
  // Another member's coming free explains nothing.
  ['parallel-days', 'should run from 4 to 6', () => auditSpoilt(moveEntry('c', 2), namedTeam)],
  [
    'parallel-days',
    'should run from 0 to 4',
    () => auditSpoilt(({ entry }) => entry('m0').completion_day++, memberAway),
  ],
  ['phases-follow-development', 'ends on day 6', () => auditSpoilt(addSpareDay, namedTeam)],
  ['phases-follow-development', 'ends on day 9', () => auditSpoilt(addSpareDay, heldByDate)],
  // With leave too, where the project could start a day later.
  [
    'phases-follow-development',
    'ends on day 3',
    () =>
      auditSpoilt((document) => {
        addSpareDay(document);
        addSpareDay(document);
        document.entry('m0').completion_day--;
      }, memberAway),
  ],
  [
    'phases-follow-development',
    'ends on day 12',
    () => auditSpoilt(({ entry }) => set(entry('post-pr-creation'), { start_day: 13, completion_day: 13 })),
  ],
  [
    'phases-follow-development',
    'listed before',
    () => auditSpoilt(({ timeline }) => timeline.unshift(timeline.pop())),
  ],
  [
    'total-delivery-days',
    'signoff completes on day 24',
    () => auditSpoilt(({ summary }) => summary.total_delivery_days++),
  ],
  ['team-capacity', 'the team has 2', () => auditSpoilt(({ summary }) => summary.team_size++, teamOfTwo)],
  ['team-capacity', 'the whole team is taken', () => auditSpoilt(moveEntry('c', -1), teamOfTwo)],
  ['team-capacity', 'is still taken by `b`', () => auditSpoilt(moveEntry('c', -1), namedTeam)],
  [
    'team-capacity',
    '`a` starts on day 0',
    () => auditSpoilt(({ entry }) => set(entry('b'), { assignees: entry('a').assignees.slice() }), namedTeam),
  ],
  [
    'team-capacity',
    'is given to nobody',
    () => auditSpoilt(({ entry }) => delete entry('a').assignees, namedTeam),
  ],
  [
    'team-capacity',
    'needs one member of the team',
    () => auditSpoilt(({ entry }) => set(entry('a'), { assignees: ['web'] }), namedTeam),
  ],
  [
    'team-capacity',
    'needs `backend` and `mobile`',
    () => auditSpoilt(({ entry }) => entry('a').assignees.pop(), sharedMilestone),
  ],
  [
    'team-capacity',
    '`backend` on 2027-03-08',
    () => auditSpoilt(({ entry }) => entry('m0').completion_day--, memberAway),
  ],
  ['team-capacity', '`backend` on 2027-03-08', () => auditSpoilt(moveEntry('m0', 2), memberAway)],
  [
    'project-start-date',
    'before the deploy is 2027-02-22',
    () => auditSpoilt(({ workback }) => set(workback, { project_start_date: '2027-02-23' })),
  ],
  [
    'project-start-date',
    'no usable total',
    () => auditSpoilt(({ summary }) => set(summary, { total_delivery_days: 1e14 })),
  ],
  ['deploy-entry', 'does not end with', () => auditSpoilt(({ workback }) => workback.schedule.pop())],
  [
    'deploy-entry',
    'the deploy date is 2027-03-25',
    () => audit(correct.after, { flags: { ...SETTINGS, 'deploy-date': '2027-03-25' } }),
  ],
  [
    'working-days',
    '2027-02-27, is not a working day',
    () => auditSpoilt(({ row }) => set(row('b'), { start_date: '2027-02-27' })),
  ],
  [
    'working-days',
    '2027-02-26, is not a working day',
    () => audit({ ...correct.after, [CONFIG]: 'days-off: [2027-02-26]' }),
  ],
  [
    'workback-entries',
    'day 4 is 2027-02-26',
    () => auditSpoilt(({ row }) => set(row('b'), { start_date: '2027-03-01' })),
  ],
  [
    'workback-entries',
    'has `c` where the timeline has `a`',
    () => auditSpoilt(({ workback }) => workback.schedule.shift()),
  ],
  [
    'signoff-date',
    'is 2027-03-25',
    () => auditSpoilt(({ row }) => set(row('post-signoff'), { completion_date: '2027-03-25' })),
  ],
  [
    'up-to-date',
    '`timeline[0].name` is `Part a`, and would be `Renamed`',
    () => auditWithPlan(correct.planText.replace('Part a', 'Renamed')),
  ],
  ['start-dates', 'may not before 2027-03-04', () => auditSpoilt(moveEntry('b', -5), heldByDate)],
  [
    'start-dates',
    'too late',
    () => runWithConfig([['a', 2, [], { not_before: '2027-03-09' }]], asError('start-dates')),
  ],
  [
    'due-dates',
    'by 1 working day',
    () => runWithConfig([['a', 2, [], { due: '2027-03-09' }]], asError('due-dates')),
  ],
  [
    'schedule-slip',
    'allows 0',
    () => run({ [PLAN]: planOf(chain(2)), [CONFIG]: 'max-slip: 0' }, { base: { [PLAN]: planOf(chain(1)) } }),
  ],
  [
    'deploy-date-reachable',
    'is missed by 5 working days if the work takes its estimates',
    () =>
      run({ ...correct.after, [CONFIG]: 'checks: { deploy-date-reachable: error }' }, { asOf: '2027-03-01' }),
  ],
  [
    'progress-current',
    'overdue',
    () =>
      runWithConfig(
        [['a', 2, [], { status: 'in_progress', started_at: '2025-12-01' }]],
        asError('progress-current'),
      ),
  ],
];

test.each(FAILURES)('%s fails: %s', async (check, message, act) => {
  const { failed, findings } = await act();
  expect(failed).toContain(check);
  expect(findings).toContainEqual(
    expect.objectContaining({
      check,
      severity: 'error',
      message: saying(message),
      file: expect.any(String),
      remedy: saying(/\w/),
    }),
  );
});

test('every check that runs is made to fail above', async () => {
  const ids = (await audit(correct.after)).checks.map(({ id }) => id);
  expect(ids).toEqual(['valid-input', ...TUNABLE_CHECKS]);
  // `shared-members` needs two plans, so it is made to fail in sharing.test.js.
  const forOnePlan = TUNABLE_CHECKS.filter((id) => id !== 'shared-members');
  expect([...new Set(FAILURES.map(([id]) => id))]).toEqual(forOnePlan);
});

test('the timelines that are spoilt above were right', async () => {
  for (const { after } of [teamOfTwo, namedTeam, sharedMilestone, memberAway, lagged, heldByDate])
    expect((await audit(after)).findings).toEqual([]);
});

test('a notice changes no status, unless its check is raised', async () => {
  const at = (level) =>
    runWithConfig([['a', 2, [], { due: '2027-03-09' }]], level ? `checks: { due-dates: ${level} }` : '');
  expect(await at()).toMatchObject({ status: 'pass', findings: [{ severity: 'notice' }] });
  expect(await at('warning')).toMatchObject({ status: 'warn', warned: ['due-dates'] });
  expect(await at('off')).toMatchObject({ status: 'pass', findings: [] });
});

test('a finding has the line of the value at fault, in our layout and in any other', async () => {
  const wrong = correct.timelineText.replace('start_day: 10', 'start_day: 11');
  for (const text of [wrong, wrong.replace('Part a', "'Part a'")]) {
    const { findings } = await audit({ ...correct.after, [TIMELINE]: text });
    const { line } = findings.find(({ check }) => check === 'parallel-days');
    expect(text.split('\n')[line - 1]).toBe('    start_day: 11');
  }
});

test.each(['notes', 'note', 'scope_note'])('%s explains a long milestone', async (key) => {
  expect(
    (
      await run({
        [PLAN]: planOf([
          ['a', 31, [], { [key]: 'One migration' }],
          ['b', 30],
        ]),
      })
    ).status,
  ).toBe('pass');
});

test('what does not apply, or compares the timeline with itself, is skipped', async () => {
  const unused = ['start-dates', 'due-dates', 'schedule-slip', 'shared-members', 'progress-current'];
  expect(correct.skipped).toEqual(['multi-pr-phases', 'team-capacity', ...unused]);
  expect((await audit(multiPr.after, { flags: {} })).skipped).toEqual([
    'qa-rounds',
    'qa-days',
    'single-pr-phases',
    'team-capacity',
    'deploy-entry',
    ...unused,
  ]);
});

test('an unknown strategy is a warning, and the config can soften or silence a check', async () => {
  const files = (level) => ({
    [PLAN]: planOf(chain(0), 'demo-driven'),
    [CONFIG]: `checks: { no_zero_duration: ${level} }`,
  });
  expect(await run(files('warning'))).toMatchObject({
    status: 'warn',
    warned: ['no-zero-duration', 'strategy-resolved'],
  });
  expect((await run(files('off'))).skipped).toContain('no-zero-duration');
});

test('a change to any one number or date is caught without the help of up-to-date', async () => {
  await fc.assert(
    fc.asyncProperty(
      graphs,
      fc.constantFrom('multi-pr', 'value-first'),
      fc.nat(),
      async (rows, strategy, pick) => {
        const { after, timelineText } = await run({
          [PLAN]: planOf(rows, strategy),
          [CONFIG]: 'checks: { up-to-date: off }',
        });
        const values = [...timelineText.matchAll(/(?<=^ +\w+: (?:"\d{4}-\d\d-)?)\d+(?="?$)/gm)];
        const { index, 0: value } = values[pick % values.length];
        const text =
          timelineText.slice(0, index) +
          String(Number(value) + 1).padStart(value.length, '0') +
          timelineText.slice(index + value.length);
        expect((await audit({ ...after, [TIMELINE]: text })).status).toBe('fail');
      },
    ),
    seeded(200),
  );
});
