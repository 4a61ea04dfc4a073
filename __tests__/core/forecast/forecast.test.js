import { renderMarkdown } from '../../../src/core/report/markdown.js';
import { renderText } from '../../../src/core/report/text.js';
import { run, saying } from '../../support/core.js';
import { CONFIG, DIAMOND, edited, naiveAdd, PLAN, planOf, TIMELINE } from '../../support/plans.js';
import { DEPLOY, inJune } from '../../support/projects.js';

/** Runs `rows` against the March deploy on the date `asOf`, without odds. */
const forecastAsOf = (asOf, rows = DIAMOND, config = '') =>
  run({ [PLAN]: planOf(rows), [CONFIG]: `odds: false\n${config}` }, { asOf });
/** Returns `rows` with `keys`, such as a status, on the milestone `id`. */
const withKeys = (id, keys, rows = DIAMOND) => edited(rows, id, { 3: keys });

test.each([
  ['2027-02-22', 0, '2027-03-26'],
  ['2027-02-20', 0, '2027-03-26'],
  ['2027-02-16', 4, '2027-03-22'],
  ['2027-02-24', -2, '2027-03-30'],
  ['2027-03-26', -24, '2027-04-29'],
])('from %s the margin is %i', async (asOf, margin, earliest) => {
  const { outlook, warned } = await forecastAsOf(asOf);
  expect(outlook).toMatchObject({
    as_of: asOf,
    margin_days: margin,
    earliest_deploy_date: earliest,
  });
  expect(warned).toEqual(margin < 0 ? ['deploy-date-reachable'] : []);
});

test('the outlook never reaches a file', async () => {
  expect((await forecastAsOf('2027-03-01')).written).toEqual((await forecastAsOf('2026-01-01')).written);
});

test("a date beside another year's has its own year", async () => {
  expect(renderText((await forecastAsOf('2026-12-21')).report)).toMatch(/Mon 21 Dec 2026.*Fri 22 Jan 2027/);
});

test('days off count', async () => {
  expect(
    (await forecastAsOf('2027-02-22', DIAMOND, 'days-off: [2027-03-01, 2027-03-29]')).outlook,
  ).toMatchObject({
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
  expect((await forecastAsOf('2027-02-22', withKeys(id, keys))).outlook.margin_days).toBe(margin);
});

test.each([
  [{ status: 'Finished' }, 'done'],
  [{ status: 'compelted' }, 'done'],
  [{ status: 'Done (4 Jan)' }, 'done'],
  [{ status: '✅' }, 'done'],
  [{ status: 'WIP', started_at: '2027-02-18' }, 'in_progress'],
  [{ status: 'in progres', started_at: '2027-02-18' }, 'in_progress'],
])('%j is not guessed at, but the warning offers %s', async (keys, meant) => {
  const { findings, outlook } = await forecastAsOf('2027-02-22', withKeys('a', keys));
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
  expect(await forecastAsOf('2027-02-22', withKeys('a', { status }))).toMatchObject({
    findings: [],
    outlook: { margin_days: 0 },
  });
});

test('a missed date names its path, and asks for statuses where there are none', async () => {
  const { findings, report } = await forecastAsOf('2027-02-24');
  expect(findings).toMatchObject([{ message: saying(/2027-03-30.*`a`, `b` and `d`.*`status`/) }]);
  expect(renderText(report)).toMatch(/2 working days late[^]*due to start on Mon 22 Feb 2027/);
});

/** A Monday, 39 working days before the June deploy. */
const TODAY = '2027-04-12';
/**
 * The date that is `number` working days after `TODAY`, or before it if negative. The helpers below count days this
 * way.
 */
const dateOfDay = (number) => naiveAdd(TODAY, number);
/** Runs `rows` against the June deploy on `TODAY`, without odds. */
const forecastToday = (rows, { config = '', ...options } = {}) =>
  inJune(rows, { asOf: TODAY, config: `odds: false\n${config}`, ...options });
/** The keys of a milestone that was completed on that day. With no day, it is done but has no date. */
const doneOnDay = (number) => ({
  status: 'done',
  ...(number !== undefined && { completed_at: dateOfDay(number) }),
});
/** The keys of a milestone that has been in progress since that day. */
const startedOnDay = (number, more) => ({ status: 'in_progress', started_at: dateOfDay(number), ...more });
/** The plan's `delivery_progress` for the closing phase `id`, with the day on which it started if one is given. */
const phaseYaml = (id, number) =>
  `delivery_progress:\n  phase: ${id}\n${number === undefined ? '' : `  started_at: ${dateOfDay(number)}\n`}`;
const MULTI_PR = { strategy: 'multi-pr' };

/** The day on which the forecast has development end, worked back from the margin and the closing phases' days. */
const developmentEndDay = ({ outlook, timeline }) =>
  39 - outlook.margin_days - (timeline.summary.delivery_model === 'multi-pr' ? 20 : 24);

describe('the order passes through finished work', () => {
  test('so what follows a done milestone still waits for what is before it', async () => {
    const rows = [
      ['a', 20],
      ['b', 5, ['a'], doneOnDay()],
      ['c', 20, ['b']],
    ];
    const { outlook, report } = await forecastToday(rows, { asOf: '2027-03-29' });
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
      const { outlook, findings } = await forecastToday(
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
    ['no date', doneOnDay(), 5],
    ['today', doneOnDay(0), 3 + 5],
    ['two days ago', doneOnDay(-2), 1 + 5],
    ['long ago', doneOnDay(-9), 5],
    ['a future date', doneOnDay(7), 3 + 5],
    ...['completed_date', 'completed_on', 'finished_at'].map((key) => [
      key,
      { status: 'done', [key]: dateOfDay(-1) },
      2 + 5,
    ]),
  ])('and the handoff counts from a completion with %s', async (_, keys, end) => {
    expect(
      developmentEndDay(
        await forecastToday(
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
      developmentEndDay(
        await forecastToday([
          ['a', 9, [], doneOnDay(-2)],
          ['b', 5, lagged('a')],
        ]),
      ),
    ).toBe(-2 + 1 + 4 + 5);
    expect(
      developmentEndDay(
        await forecastToday([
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
    ['for 3 days', startedOnDay(-3), 'in_progress', 5, 9],
    ...['started', 'started_date', 'started_on'].map((key) => [
      `by ${key}`,
      { status: 'in_progress', [key]: dateOfDay(-3) },
      'in_progress',
      5,
      9,
    ]),
    ['for 8 days', startedOnDay(-8), 'in_progress', 0, 4],
    ['for 12 days', startedOnDay(-12), 'overdue', 2, 0],
    ['for six weeks', startedOnDay(-30), 'overdue', 2, 2],
    ['with a week remaining', startedOnDay(-7, { remaining: '1 week' }), 'in_progress', 5, 9],
    ['past its span, with 6 days remaining', startedOnDay(-30, { remaining: '6 days' }), 'overdue', 6, 10],
    ['from a day still to come', startedOnDay(4), 'in_progress', 12, 16],
  ])('%s', async (_, keys, state, left, leftUnderMultiPr) => {
    const result = await forecastToday([['a', 8, [], keys]]);
    expect([result.outlook.milestones[0].state, developmentEndDay(result)]).toEqual([state, left]);
    expect(developmentEndDay(await forecastToday([['a', 8, [], keys]], MULTI_PR))).toBe(leftUnderMultiPr);
  });

  test.each([
    ['for 3 days', startedOnDay(-3), 5],
    ['for 7 days', startedOnDay(-7), 2],
    ['for six weeks', startedOnDay(-30), 2],
    ['with a day remaining', startedOnDay(-30, { remaining: '1 day' }), 1],
  ])('%s, ahead of a dependency, follows it and is not overdue', async (_, keys, left) => {
    const result = await forecastToday([
      ['a', 4],
      ['b', 8, ['a'], keys],
    ]);
    expect(developmentEndDay(result)).toBe(4 + 1 + left);
    expect(result.outlook.milestones[1].state).toBe('in_progress');
    expect(result.findings).toEqual([]);
  });

  test('is named on the first screen once it is overdue', async () => {
    const { report, outlook } = await forecastToday([['a', 8, [], startedOnDay(-30)]]);
    expect(renderText(report).split('Project:')[0]).toMatch(/`a` is overdue/);
    expect(outlook.milestones).toEqual([
      {
        id: 'a',
        state: 'overdue',
        status: null,
        source: 'plan',
        start_date: dateOfDay(-30),
        completion_date: dateOfDay(2),
      },
    ]);
  });
});

test('weeks into a project, the report and its chart are about the forecast', async () => {
  const rows = [
    ['a', 10, [], doneOnDay(-5)],
    ['b', 10, ['a'], startedOnDay(-4)],
    ['c', 15, ['b']],
  ];
  const { outlook, report } = await forecastToday(rows);
  expect(outlook).toMatchObject({
    margin_days: -7,
    earliest_deploy_date: '2027-06-15',
    critical_path: ['b', 'c'],
  });
  const text = renderMarkdown(report);
  expect(text).not.toMatch(/(still|must|can) start/);
  const [chart] = /```mermaid[^]*?```/.exec(text);
  for (const bar of [
    / a :done/,
    / b \(7 days late\) :active/,
    `, ${dateOfDay(7)}, `,
    TODAY,
    DEPLOY,
    '2027-06-15',
  ])
    expect(chart).toMatch(bar);
});

test('a key is read only with the status that it belongs to', async () => {
  expect(
    developmentEndDay(await forecastToday([['a', 8, [], { status: 'pending', remaining: '1 day' }]])),
  ).toBe(8);
  expect(
    developmentEndDay(await forecastToday([['a', 8, [], startedOnDay(-1, { completed_at: dateOfDay(0) })]])),
  ).toBe(7);
});

describe('the closing phases', () => {
  const finished = (keys) => [
    ['a', 5, [], doneOnDay()],
    ['b', 5, ['a'], keys],
  ];

  test('are all still ahead when development ends late', async () => {
    const rows = finished({ status: 'done', completed_at: '2027-05-31' });
    expect(await forecastToday(rows, { asOf: '2027-06-02' })).toMatchObject({
      warned: ['deploy-date-reachable'],
      outlook: { margin_days: -20, earliest_deploy_date: '2027-07-02' },
    });
  });

  test.each([
    [
      'count from the latest completion',
      [
        ['a', 5, [], doneOnDay(-3)],
        ['b', 5, [], doneOnDay(-7)],
      ],
      21,
    ],
    ['never end before today', finished(doneOnDay(-40)), 0],
    [
      'count from today if the last milestone has no date',
      [
        ['a', 5, [], doneOnDay(-9)],
        ['b', 5, ['a'], doneOnDay()],
      ],
      24,
    ],
    [
      'need no date of cancelled work',
      [
        ['a', 5, [], doneOnDay(-9)],
        ['b', 5, ['a'], { status: 'cancelled' }],
      ],
      15,
    ],
  ])('%s', async (_, rows, signoff) => {
    expect((await forecastToday(rows)).outlook.earliest_deploy_date).toBe(dateOfDay(signoff));
  });

  // After the first QA deadline come 3 + 2, 5 + 2 + 1 and 1 days.
  test.each([
    ['qa-r1-deadline', undefined, 5 + 14],
    ['post-qa-r1-deadline', -2, 3 + 14],
    ['qa-r1-deadline', -5, 14],
    ['qa-r1-deadline', -6, 2 + 14],
    ['signoff', 0, 1],
  ])('go on from %s, started on day %s, whatever the statuses say', async (id, started, signoff) => {
    const { outlook } = await forecastToday([['a', 5]], { top: phaseYaml(id, started), config: '' });
    expect(outlook).toMatchObject({ earliest_deploy_date: dateOfDay(signoff), margin_days: 39 - signoff });
  });

  test.each([
    ['deployed', [['a', 5, [], startedOnDay(-30)]], { top: phaseYaml('deployed') }],
    ['all done, with no dates, after the deploy date', finished(doneOnDay()), { asOf: '2027-06-05' }],
    ['all done, after the deploy date and the phases', finished(doneOnDay(15)), { asOf: '2027-06-05' }],
    ['without any status after the deploy date', [['a', 5]], { asOf: '2027-06-05' }],
  ])('a plan that is %s has no outlook and no finding', async (_, rows, options) => {
    expect(await forecastToday(rows, options)).toMatchObject({ outlook: null, findings: [], status: 'pass' });
  });

  test.each([
    ['the phases are not over', finished(doneOnDay(20)), '', -5],
    ['a phase is named', finished(doneOnDay(0)), phaseYaml('signoff'), -2],
    ['work is left', finished({}), '', -30],
  ])('a plan is not delivered after its date while %s', async (_, rows, top, margin) => {
    expect((await forecastToday(rows, { top, asOf: naiveAdd(DEPLOY, 1) })).outlook.margin_days).toBe(margin);
  });

  test('that have no date to count from, and no longer fit, give no outlook but a question', async () => {
    expect(await forecastToday(finished(doneOnDay()), { asOf: dateOfDay(15) })).toMatchObject({
      outlook: { margin_days: 0 },
      findings: [],
    });
    expect(await forecastToday(finished(doneOnDay()), { asOf: dateOfDay(16) })).toMatchObject({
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
    ['overdue work', [['a', 8, [], startedOnDay(-9)]], '', 'in_progress', 'overdue', 'remaining:'],
    [
      'an old remaining',
      [['a', 8, [], startedOnDay(-9, { remaining: '2 days' })]],
      '',
      'remaining',
      'overdue',
      'Update `remaining: 2 days`',
    ],
    ['an overdue phase', [['a', 8]], phaseYaml('pr-review', -3), 'pr-review', 'overdue', '`phase`'],
    [
      'work done before its dependency',
      [
        ['a', 1],
        ['b', 1, ['a'], doneOnDay()],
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
        ['b', 1, ['x'], doneOnDay()],
      ],
      '',
      'done',
      '`a`',
      'status: done',
    ],
    ['a future start', [['a', 1, [], startedOnDay(2)]], '', dateOfDay(2), 'future', 'not_before'],
    ['a future completion', [['a', 1, [], doneOnDay(2)]], '', dateOfDay(2), 'future', 'in_progress'],
    ['a future phase', [['a', 1]], phaseYaml('signoff', 2), dateOfDay(2), 'future', 'phase'],
  ])('for %s', async (_, rows, top, at, message, remedy) => {
    expect(await forecastToday(rows, { top })).toMatchObject({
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
        await forecastToday([
          ['a', 1, [], doneOnDay(1)],
          ['b', 1, [], startedOnDay(1)],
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
  [{}, phaseYaml('testing'), 'testing', 8],
  [{}, 'delivery_progress: [1]', 'delivery_progress', 8],
  [{}, 'delivery_progress:\n  phase: pr-creation\n  started_at: soon', 'started_at', 0],
])('%j %j cannot be read: a notice, and the files are written', async (keys, top, said, end) => {
  const result = await forecastToday([['a', 8, [], keys]], { top });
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
  expect([Object.keys(result.written), developmentEndDay(result)]).toEqual([[PLAN, TIMELINE], end]);
});

describe('with a team', () => {
  const away = (first, last) =>
    `team: [{ name: backend, days-off: [${dateOfDay(first)}..${dateOfDay(last)}] }]`;

  test('work in progress goes first, though another order would be shorter', async () => {
    const rows = [
      ['a', 2, [], { assignee: 'backend' }],
      ['b', 9, ['a'], { assignee: 'mobile' }],
      ['c', 6, [], startedOnDay(-1, { assignee: 'backend' })],
    ];
    expect(developmentEndDay(await forecastToday(rows, { config: 'team: [backend, mobile]' }))).toBe(
      5 + 1 + 2 + 1 + 9,
    );
  });

  test('days worked leave out days off, and days off ahead stretch what is left', async () => {
    const rows = [['a', 8, [], startedOnDay(-10)]];
    const result = await forecastToday(rows, { config: away(-5, -1) });
    expect([developmentEndDay(result), result.findings]).toEqual([3, []]);
    expect(developmentEndDay(await forecastToday(rows, { config: away(-5, 1) }))).toBe(2 + 3);
  });

  test('a member who has just finished is taken for the handoff', async () => {
    expect(
      developmentEndDay(
        await forecastToday(
          [
            ['a', 3, [], doneOnDay(0)],
            ['b', 5],
          ],
          { config: 'team: 1\nhandoff-days: 2' },
        ),
      ),
    ).toBe(2 + 5);
  });
});

test('a not_before holds back work that has not started, and no other', async () => {
  expect(developmentEndDay(await forecastToday([['a', 2, [], { not_before: dateOfDay(6) }]]))).toBe(6 + 2);
  expect(
    developmentEndDay(await forecastToday([['a', 2, [], startedOnDay(0, { not_before: dateOfDay(6) })]])),
  ).toBe(2);
});
