import { renderMarkdown } from '../../../src/core/report/markdown.js';
import { saying } from '../../support/core.js';
import { naiveAdd } from '../../support/plans.js';
import { planCommit, runAsOf } from '../../support/progress.js';
import { inJune } from '../../support/projects.js';
import { STATES } from '../../support/states.js';

/** Returns a report's heading, and the text of each labelled line of its first screen under its label. */
function firstScreenOf({ report }) {
  const [top] = renderMarkdown(report).split('\n---\n');
  const lines = [...top.matchAll(/^- \*\*(.+?):\*\* ?(.*)/gm)].map(([, label, text]) => [label, text]);
  return { heading: /^### (.*)/m.exec(top)[1], ...Object.fromEntries(lines) };
}

test.each([
  ['early', '✅ 20 working days to spare', 'grows by 2 working days', 'Start work by Mon 8 Mar.'],
  ['on time', '✅ 4 working days to spare', 'moves 1 day later', 'Nothing to do.'],
  ['poor odds', 'ℹ️ On time, but the odds are', 'moves 2 days later', 'Move the deploy to'],
  ['unconfirmed', 'if `api` is finished', 'moves 1 day later', '`Closes api`'],
  ['late', '⚠️ 3 working days late', 'moves 8 days later', 'enough to meet the date'],
  ['stalled', '⚠️ 13 working days late', 'Nothing that bears on a date', '`checkout` is overdue. Say what'],
  ['in QA', '✅ 4 working days to spare', '1 working day later than on Wed 7 Apr', 'Nothing to do.'],
  ['delivered', '✅ Delivered', '`deployed`', 'Nothing to do.'],
])('%s: it has the verdict, the change and the next step', async (state, verdict, change, next) => {
  expect(firstScreenOf(await STATES[state]())).toMatchObject({
    heading: saying(verdict),
    'This change': saying(change),
    Next: saying(next),
  });
});

describe('the next step', () => {
  const nextFor = async (rows, asOf, options) =>
    firstScreenOf(await runAsOf([planCommit('03-01', rows)], asOf, options)).Next;
  const started = { status: 'in_progress', started_at: '2027-03-01' };

  test('is to fix a failed check before anything else', async () => {
    expect(
      await nextFor(
        [
          ['a', 0],
          ['b', 5, [], started],
        ],
        '04-20',
      ),
    ).toContain('`no-zero-duration`');
  });

  test('is the advice, if the check fails only because the plan is late', async () => {
    const config = 'checks: { deploy-date-reachable: error }';
    // Its 60 days end 28 days after 14 April, and a cut wins back at most 15.
    expect(await nextFor([['a', 60, [], { ...started, notes: 'One migration' }]], '04-12', { config })).toBe(
      `Move the deploy to \`${naiveAdd('2027-04-30', 28)}\`.`,
    );
  });

  test('is not news of overdue work that has slack, or that the team does not want to be asked for', async () => {
    const overdue = ['a', 2, [], started];
    expect(await nextFor([overdue], '04-20')).toContain('`a` is overdue');
    expect(
      await nextFor([overdue, ['b', 60, [], { ...started, notes: 'One migration' }]], '04-20'),
    ).toContain('Move the deploy');
    const config = 'checks: { progress-current: off }';
    expect(await nextFor([overdue], '04-20', { config })).toContain('Move the deploy');
  });

  test('is to unblock work that has no slack', async () => {
    expect(await nextFor([['a', 5, [], { status: 'blocked' }]], '03-02')).toContain('Unblock `a`');
  });

  test('is to record progress, if there is none after the start', async () => {
    expect(await nextFor([['a', 20]], '04-12')).toContain('`status: in_progress`');
  });

  test('is to say what became of a plan that went quiet before its deploy date', async () => {
    const commits = [planCommit('03-01', [['a', 5]]), { date: '03-02', message: 'feat(a): begin' }];
    expect(
      firstScreenOf(await runAsOf(commits, '06-01', { config: 'progress-from: commits' })),
    ).toMatchObject({
      heading: saying('The deploy date has passed'),
      Next: saying('phase: deployed'),
    });
  });

  test('is never "nothing" while there is an issue', async () => {
    const rows = [
      ['a', 5],
      ['b', 5, ['a'], { status: 'done' }],
    ];
    expect(await nextFor(rows, '03-02')).toContain('`progress-current`');
  });
});

describe('the report agrees with itself', () => {
  /** Development has to end on this day. */
  const END = '2027-05-03';
  /** Runs milestones of 10 days side by side, with `margin` days to spare. */
  const sideBySide = (count, margin, options) =>
    inJune(
      Array.from({ length: count }, (_, index) => [`m${index}`, 10, [], { status: 'pending' }]),
      { asOf: naiveAdd(END, -10 - margin), ...options },
    );

  test('odds under 1 in 4 are in the heading, which has no tick, and change no status', async () => {
    // One milestone is on time in about half the trials, and six together in far fewer.
    const [one, six] = [await sideBySide(1, 0), await sideBySide(6, 0)];
    expect(firstScreenOf(one).heading).toBe('✅ On time, with no day to spare · shop');
    const tenths = Math.round(six.outlook.on_time_chance * 10);
    expect(firstScreenOf(six).heading).toBe(`ℹ️ On time, but the odds are ${tenths} in 10 · shop`);
    expect(six).toMatchObject({ status: 'pass', standing: 'on-track', findings: [] });
  });

  test('a date that has fair odds is missed only if the work takes its estimates', async () => {
    const { outlook, report, findings } = await sideBySide(1, -1);
    expect(outlook.on_time_chance).toBeGreaterThan(0.3);
    for (const text of [renderMarkdown(report), findings[0].message]) {
      expect(text).toContain('is missed by 1 working day if the work takes its estimates');
      expect(text).not.toContain('cannot be met');
    }
  });

  test.each([
    ['the date with odds of 4 in 5', () => sideBySide(1, -3), 'p80_date'],
    [
      'the earliest date, if that is later',
      // The timeline takes the high end of a range, which few trials reach.
      () => inJune([['a', '1-30 days', [], { status: 'pending' }]], { asOf: END }),
      'earliest_deploy_date',
    ],
  ])('it advises one deploy date: %s', async (_, runIt, field) => {
    const { outlook, report } = await runIt();
    const advised = renderMarkdown(report).match(/(?<= to `)\d{4}-\d\d-\d\d/g);
    expect(outlook.p80_date).not.toBe(outlook.earliest_deploy_date);
    expect(outlook[field]).toBe([outlook.p80_date, outlook.earliest_deploy_date].sort()[1]);
    expect(advised).toEqual([outlook[field], outlook[field]]);
  });

  test('how to overrule a source is said once, beside the evidence', async () => {
    const { markdown, text } = await STATES.unconfirmed();
    for (const report of [markdown, text]) {
      expect(report.match(/overrule/g)).toHaveLength(1);
      expect(report).toMatch(/Where the progress came from[^]*To overrule a source/);
    }
  });
});
