import { renderMarkdown } from '../../../src/core/report/markdown.js';
import { renderText } from '../../../src/core/report/text.js';
import { run, saying } from '../../support/core.js';
import { CONFIG, DIAMOND, edited, naiveAdd, PLAN, planOf, TIMELINE } from '../../support/plans.js';
import { DEPLOY, inJune } from '../../support/projects.js';

const from = (asOf, rows = DIAMOND, config = '') =>
  run({ [PLAN]: planOf(rows), [CONFIG]: `odds: false\n${config}` }, { asOf });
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
  });
  expect(warned).toEqual(margin < 0 ? ['deploy-date-reachable'] : []);
});

test('the outlook never reaches a file', async () => {
  expect((await from('2027-03-01')).written).toEqual((await from('2026-01-01')).written);
});

test("a date beside another year's has its own year", async () => {
  expect(renderText((await from('2026-12-21')).report)).toMatch(/Mon 21 Dec 2026.*Fri 22 Jan 2027/);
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
  ['a', { status: 'in_progress', started_at: '2027-03-01' }, -5],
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

test.each([
  'pending',
  'planned',
  'none',
  'blocked',
  'incomplete',
  'uncompleted',
  'not done',
  'unblocked',
  '⏳',
])('the status %s leaves the whole estimate, and draws no warning', async (status) => {
  expect(await from('2027-02-22', having('a', { status }))).toMatchObject({
    findings: [],
    outlook: { margin_days: 0 },
  });
});

test('a missed date names its path, and asks for statuses where there are none', async () => {
  const { findings, report } = await from('2027-02-24');
  expect(findings).toMatchObject([{ message: saying(/2027-03-30.*`a`, `b` and `d`.*`status`/) }]);
  expect(renderText(report)).toMatch(/2 working days late[^]*due to start on Mon 22 Feb 2027/);
});

/** A Monday, 39 working days before the June deploy. */
const TODAY = '2027-04-12';
const day = (number) => naiveAdd(TODAY, number);
const today = (rows, { config = '', ...options } = {}) =>
  inJune(rows, { asOf: TODAY, config: `odds: false\n${config}`, ...options });
const done = (number) => ({ status: 'done', ...(number !== undefined && { completed_at: day(number) }) });
const since = (number, more) => ({ status: 'in_progress', started_at: day(number), ...more });
const phase = (id, number) =>
  `delivery_progress:\n  phase: ${id}\n${number === undefined ? '' : `  started_at: ${day(number)}\n`}`;
const MULTI = { strategy: 'multi-pr' };

/** The day on which the forecast has development end. */
const endOf = ({ outlook, timeline }) =>
  39 - outlook.margin_days - (timeline.summary.delivery_model === 'multi-pr' ? 20 : 24);

describe('the order passes through finished work', () => {
  test('so what follows a done milestone still waits for what is before it', async () => {
    const rows = [
      ['a', 20],
      ['b', 5, ['a'], done()],
      ['c', 20, ['b']],
    ];
    const { outlook, report } = await today(rows, { asOf: '2027-03-29' });
    expect(outlook).toMatchObject({
      margin_days: -16,
      earliest_deploy_date: '2027-06-28',
      critical_path: ['a', 'c'],
    });
    expect(renderText(report)).toContain('16 working days late');
  });

  test.each(['cancelled', 'canceled', 'dropped', 'descoped', "won't do"])(
    'and %s work takes no time',
    async (status) => {
      const { outlook, findings } = await today(
        [
          ['a', 5],
          ['b', 30, ['a'], { status }],
        ],
        { asOf: '2027-04-19' },
      );
      expect(outlook).toMatchObject({
        margin_days: 5,
        milestones: [{ state: 'waiting' }, { state: 'cancelled', start_date: null, completion_date: null }],
      });
      expect(findings).toEqual([]);
    },
  );

  test.each([
    ['no date', done(), 5],
    ['today', done(0), 3 + 5],
    ['two days ago', done(-2), 1 + 5],
    ['long ago', done(-9), 5],
    ['a future date', done(7), 3 + 5],
    ...['completed_date', 'completed_on', 'finished_at'].map((key) => [
      key,
      { status: 'done', [key]: day(-1) },
      2 + 5,
    ]),
  ])('and the handoff counts from a completion with %s', async (_, keys, end) => {
    expect(
      endOf(
        await today(
          [
            ['a', 9, [], keys],
            ['b', 5, ['a']],
          ],
          { config: 'handoff-days: 3' },
        ),
      ),
    ).toBe(end);
  });

  test('a lag counts out of finished work, and not into it', async () => {
    const lagged = (id) => [`{ id: ${id}, lag: 4 days }`];
    expect(
      endOf(
        await today([
          ['a', 9, [], done(-2)],
          ['b', 5, lagged('a')],
        ]),
      ),
    ).toBe(-2 + 1 + 4 + 5);
    expect(
      endOf(
        await today([
          ['a', 9],
          ['b', 5, lagged('a'), { status: 'cancelled' }],
          ['c', 2, ['b']],
        ]),
      ),
    ).toBe(9 + 1 + 2);
  });
});

describe('8 days of work in progress', () => {
  test.each([
    ['with no date', { status: 'in_progress' }, 'in_progress', 8, 12],
    ['for 3 days', since(-3), 'in_progress', 5, 9],
    ...['started', 'started_date', 'started_on'].map((key) => [
      `by ${key}`,
      { status: 'in_progress', [key]: day(-3) },
      'in_progress',
      5,
      9,
    ]),
    ['for 8 days', since(-8), 'in_progress', 0, 4],
    ['for 12 days', since(-12), 'overdue', 2, 0],
    ['for six weeks', since(-30), 'overdue', 2, 2],
    ['with a week remaining', since(-7, { remaining: '1 week' }), 'in_progress', 5, 9],
    ['past its span, with 6 days remaining', since(-30, { remaining: '6 days' }), 'overdue', 6, 10],
    ['from a day still to come', since(4), 'in_progress', 12, 16],
  ])('%s', async (_, keys, state, left, leftUnderMultiPr) => {
    const result = await today([['a', 8, [], keys]]);
    expect([result.outlook.milestones[0].state, endOf(result)]).toEqual([state, left]);
    expect(endOf(await today([['a', 8, [], keys]], MULTI))).toBe(leftUnderMultiPr);
  });

  test.each([
    ['for 3 days', since(-3), 5],
    ['for 7 days', since(-7), 2],
    ['for six weeks', since(-30), 2],
    ['with a day remaining', since(-30, { remaining: '1 day' }), 1],
  ])('%s, ahead of a dependency, follows it and is not overdue', async (_, keys, left) => {
    const result = await today([
      ['a', 4],
      ['b', 8, ['a'], keys],
    ]);
    expect(endOf(result)).toBe(4 + 1 + left);
    expect(result.outlook.milestones[1].state).toBe('in_progress');
    expect(result.findings).toEqual([]);
  });

  test('is named on the first screen once it is overdue', async () => {
    const { report, outlook } = await today([['a', 8, [], since(-30)]]);
    expect(renderText(report).split('Project:')[0]).toMatch(/`a` is overdue/);
    expect(outlook.milestones).toEqual([
      {
        id: 'a',
        state: 'overdue',
        status: null,
        source: 'plan',
        start_date: day(-30),
        completion_date: day(2),
      },
    ]);
  });
});

test('weeks into a project, the report and its chart are about the forecast', async () => {
  const rows = [
    ['a', 10, [], done(-5)],
    ['b', 10, ['a'], since(-4)],
    ['c', 15, ['b']],
  ];
  const { outlook, report } = await today(rows);
  expect(outlook).toMatchObject({
    margin_days: -7,
    earliest_deploy_date: '2027-06-15',
    critical_path: ['b', 'c'],
  });
  const text = renderMarkdown(report);
  expect(text).not.toMatch(/(still|must|can) start/);
  const [chart] = /```mermaid[^]*?```/.exec(text);
  for (const bar of [
    / a \(7 days late\) :done/,
    / b \(7 days late\) :active/,
    `, ${day(7)}, `,
    TODAY,
    DEPLOY,
    '2027-06-15',
  ])
    expect(chart).toMatch(bar);
});

test('a key is read only with the status that it belongs to', async () => {
  expect(endOf(await today([['a', 8, [], { status: 'pending', remaining: '1 day' }]]))).toBe(8);
  expect(endOf(await today([['a', 8, [], since(-1, { completed_at: day(0) })]]))).toBe(7);
});

describe('the closing phases', () => {
  const finished = (keys) => [
    ['a', 5, [], done()],
    ['b', 5, ['a'], keys],
  ];

  test('are all still ahead when development ends late', async () => {
    const rows = finished({ status: 'done', completed_at: '2027-05-31' });
    expect(await today(rows, { asOf: '2027-06-02' })).toMatchObject({
      warned: ['deploy-date-reachable'],
      outlook: { margin_days: -20, earliest_deploy_date: '2027-07-02' },
    });
  });

  test.each([
    [
      'count from the latest completion',
      [
        ['a', 5, [], done(-3)],
        ['b', 5, [], done(-7)],
      ],
      21,
    ],
    ['never end before today', finished(done(-40)), 0],
    [
      'count from today if the last milestone has no date',
      [
        ['a', 5, [], done(-9)],
        ['b', 5, ['a'], done()],
      ],
      24,
    ],
    [
      'need no date of cancelled work',
      [
        ['a', 5, [], done(-9)],
        ['b', 5, ['a'], { status: 'cancelled' }],
      ],
      15,
    ],
  ])('%s', async (_, rows, signoff) => {
    expect((await today(rows)).outlook.earliest_deploy_date).toBe(day(signoff));
  });

  // After the first QA deadline come 3 + 2, 5 + 2 + 1 and 1 days.
  test.each([
    ['qa-r1-deadline', undefined, 5 + 14],
    ['post-qa-r1-deadline', -2, 3 + 14],
    ['qa-r1-deadline', -5, 14],
    ['qa-r1-deadline', -6, 2 + 14],
    ['signoff', 0, 1],
  ])('go on from %s, started on day %s, whatever the statuses say', async (id, started, signoff) => {
    const { outlook } = await today([['a', 5]], { top: phase(id, started), config: '' });
    expect(outlook).toMatchObject({ earliest_deploy_date: day(signoff), margin_days: 39 - signoff });
  });

  test.each([
    ['deployed', [['a', 5, [], since(-30)]], { top: phase('deployed') }],
    ['all done, with no dates, after the deploy date', finished(done()), { asOf: '2027-06-05' }],
    ['all done, after the deploy date and the phases', finished(done(15)), { asOf: '2027-06-05' }],
    ['without any status after the deploy date', [['a', 5]], { asOf: '2027-06-05' }],
  ])('a plan that is %s has no outlook and no finding', async (_, rows, options) => {
    expect(await today(rows, options)).toMatchObject({ outlook: null, findings: [], status: 'pass' });
  });

  test.each([
    ['the phases are not over', finished(done(20)), '', -5],
    ['a phase is named', finished(done(0)), phase('signoff'), -2],
    ['work is left', finished({}), '', -30],
  ])('a plan is not delivered after its date while %s', async (_, rows, top, margin) => {
    expect((await today(rows, { top, asOf: naiveAdd(DEPLOY, 1) })).outlook.margin_days).toBe(margin);
  });

  test('that have no date to count from, and no longer fit, give no outlook but a question', async () => {
    expect(await today(finished(done()), { asOf: day(15) })).toMatchObject({
      outlook: { margin_days: 0 },
      findings: [],
    });
    expect(await today(finished(done()), { asOf: day(16) })).toMatchObject({
      outlook: null,
      status: 'pass',
      findings: [
        {
          check: 'progress-current',
          at: 'status: done',
          remedy: saying(/`b`.*completed_at.*delivery_progress/),
        },
      ],
    });
  });
});

describe('progress-current is a notice that says what to type', () => {
  test.each([
    ['overdue work', [['a', 8, [], since(-9)]], '', 'in_progress', 'overdue', 'remaining:'],
    [
      'an old remaining',
      [['a', 8, [], since(-9, { remaining: '2 days' })]],
      '',
      'remaining',
      'overdue',
      'Update `remaining: 2 days`',
    ],
    ['an overdue phase', [['a', 8]], phase('pr-review', -3), 'pr-review', 'overdue', '`phase`'],
    [
      'work done before its dependency',
      [
        ['a', 1],
        ['b', 1, ['a'], done()],
      ],
      '',
      'done',
      '`a`',
      'status: done',
    ],
    [
      'the same through cancelled work',
      [
        ['a', 1],
        ['x', 1, ['a'], { status: 'cancelled' }],
        ['b', 1, ['x'], done()],
      ],
      '',
      'done',
      '`a`',
      'status: done',
    ],
    ['a future start', [['a', 1, [], since(2)]], '', day(2), 'future', 'not_before'],
    ['a future completion', [['a', 1, [], done(2)]], '', day(2), 'future', 'in_progress'],
    ['a future phase', [['a', 1]], phase('signoff', 2), day(2), 'future', 'phase'],
  ])('for %s', async (_, rows, top, at, message, remedy) => {
    expect(await today(rows, { top })).toMatchObject({
      status: 'pass',
      findings: [
        {
          check: 'progress-current',
          severity: 'notice',
          at: saying(at),
          message: saying(message),
          remedy: saying(remedy),
        },
      ],
    });
  });

  test("but not for tomorrow's date, which is today somewhere", async () => {
    expect(
      (
        await today([
          ['a', 1, [], done(1)],
          ['b', 1, [], since(1)],
        ])
      ).findings,
    ).toEqual([]);
  });
});

test.each([
  [{ status: 'in_progress', started_at: '01/02/2027' }, '', 'started_at', 8],
  [{ status: 'in_progress', started_at: '[a, b]' }, '', 'started_at', 8],
  [{ status: 'in_progress', remaining: 'a bit' }, '', 'remaining', 8],
  [{ status: 'in_progress', remaining: 3 }, '', 'remaining', 8],
  [{ status: 'done', completed_at: 'last week' }, '', 'completed_at', 0],
  [{}, phase('testing'), 'testing', 8],
  [{}, 'delivery_progress: [1]', 'delivery_progress', 8],
  [{}, 'delivery_progress:\n  phase: pr-creation\n  started_at: soon', 'started_at', 0],
])('%j %j cannot be read: a notice, and the files are written', async (keys, top, said, end) => {
  const result = await today([['a', 8, [], keys]], { top });
  expect(result).toMatchObject({
    status: 'pass',
    findings: [
      {
        check: 'clear-input',
        severity: 'notice',
        at: saying(said),
        message: saying(said),
        remedy: saying('`'),
      },
    ],
  });
  expect([Object.keys(result.written), endOf(result)]).toEqual([[PLAN, TIMELINE], end]);
});

describe('with a team', () => {
  const away = (first, last) => `team: [{ name: backend, days-off: [${day(first)}..${day(last)}] }]`;

  test('work in progress goes first, though another order would be shorter', async () => {
    const rows = [
      ['a', 2, [], { assignee: 'backend' }],
      ['b', 9, ['a'], { assignee: 'mobile' }],
      ['c', 6, [], since(-1, { assignee: 'backend' })],
    ];
    expect(endOf(await today(rows, { config: 'team: [backend, mobile]' }))).toBe(5 + 1 + 2 + 1 + 9);
  });

  test('days worked leave out days off, and days off ahead stretch what is left', async () => {
    const rows = [['a', 8, [], since(-10)]];
    const result = await today(rows, { config: away(-5, -1) });
    expect([endOf(result), result.findings]).toEqual([3, []]);
    expect(endOf(await today(rows, { config: away(-5, 1) }))).toBe(2 + 3);
  });

  test('a member who has just finished is taken for the handoff', async () => {
    expect(
      endOf(
        await today(
          [
            ['a', 3, [], done(0)],
            ['b', 5],
          ],
          { config: 'team: 1\nhandoff-days: 2' },
        ),
      ),
    ).toBe(2 + 5);
  });
});

test('a not_before holds back work that has not started, and no other', async () => {
  expect(endOf(await today([['a', 2, [], { not_before: day(6) }]]))).toBe(6 + 2);
  expect(endOf(await today([['a', 2, [], since(0, { not_before: day(6) })]]))).toBe(2);
});
