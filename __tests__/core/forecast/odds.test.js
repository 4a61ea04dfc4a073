import { planOutputs } from '../../../src/core/report/outputs.js';
import { renderText } from '../../../src/core/report/text.js';
import { saying } from '../../support/core.js';
import { modelSchedule } from '../../support/graphs.js';
import { naiveAdd } from '../../support/plans.js';
import { memoryTracker, planCommit, runAsOf } from '../../support/progress.js';
import { DEPLOY, inJune, JUNE } from '../../support/projects.js';

/** 30 working days before development has to end. */
const TODAY = '2027-03-22';
/**
 * The date that is `number` working days after `TODAY`, or before it if negative. The helpers below count days this
 * way.
 */
const dateOfDay = (number) => naiveAdd(TODAY, number);
/** Runs `rows` against the June deploy on `TODAY`. */
const forecastToday = (rows, options) => inJune(rows, { asOf: TODAY, ...options });
/** The keys of a milestone that is done, with the day of its completion and, if given, of its start. */
const doneOverDays = ({ started, completed }) => ({
  status: 'done',
  ...(started !== undefined && { started_at: dateOfDay(started) }),
  completed_at: dateOfDay(completed),
});
/** The keys of a milestone that has been in progress since that day. */
const startedOnDay = (number, more) => ({ status: 'in_progress', started_at: dateOfDay(number), ...more });

/**
 * Simulates the documented model with a random generator of its own (Box and Muller), and returns the days on which
 * development ends, ascending. `endOf` works out one trial's end, given a function that draws a duration for an
 * estimate, and one that gives the least that is left of the milestone last drawn, after some days worked.
 */
function simulateEnds(endOf, { shift = 0, spread = 0.3 } = {}) {
  const { cos, exp, log, max, PI, round, sqrt } = Math;
  let state = 20270604;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const normal = () => sqrt(-2 * log(uniform())) * cos(2 * PI * uniform());
  return Float64Array.from({ length: 10_000 }, () => {
    const shared = shift + spread * normal();
    let own;
    const draw = (low, high = low) => {
      own = normal();
      return max(1, round(sqrt(low * high) * exp(shared + sqrt(0.25 + (log(high / low) / 2.56) ** 2) * own)));
    };
    return endOf(draw, (worked) => round((worked / 3) * exp(own ?? normal())));
  }).sort();
}

/**
 * How far a probability may be from the simulation's: three and a half standard errors, of 2,000 trials against 10,000.
 */
const TOLERANCE = 0.043;

/** Expects an outlook's odds and its two dates to be those of the simulated `ends`, within the tolerance. */
function expectToAgree(outlook, ends) {
  const chance = ends.filter((end) => end <= 30).length / ends.length;
  expect(Math.abs(outlook.on_time_chance - chance)).toBeLessThan(TOLERANCE);
  for (const [share, date] of [
    [0.5, outlook.p50_date],
    [0.8, outlook.p80_date],
  ]) {
    const [earliest, latest] = [-TOLERANCE, TOLERANCE].map((error) =>
      dateOfDay(ends[Math.round((share + error) * ends.length)] + 24),
    );
    expect([earliest, date, latest].sort()).toEqual([earliest, date, latest]);
  }
}

/** The model's parameters after that many finished `milestones` each took `ratio` times its estimate. */
const learntPace = ({ milestones, ratio }) => ({
  shift: (milestones / (milestones + 6)) * (Math.log(ratio) - 0.125),
  spread: Math.max(0.25, 0.3 * Math.sqrt(6 / (milestones + 6))),
});
/** Rows for `count` finished milestones that were estimated at 10 days, and took `daysEach`. */
const finishedMilestones = ({ count, daysEach }) =>
  Array.from({ length: count }, (_, index) => [
    `h${index}`,
    10,
    [],
    doneOverDays({ started: -5 - daysEach, completed: -5 }),
  ]);

test.each([
  ['one estimate', [['a', 30]], {}, (draw) => draw(30)],
  ['a wide range', [['a', '10-60 days']], {}, (draw) => draw(10, 60)],
  [
    'a diamond',
    [
      ['a', '4-8 days'],
      ['b', 12, ['a']],
      ['c', '1-3 weeks', ['a']],
      ['d', 6, ['b', 'c']],
    ],
    {},
    (draw) =>
      modelSchedule([
        ['a', draw(4, 8)],
        ['b', draw(12), ['a']],
        ['c', draw(5, 15), ['a']],
        ['d', draw(6), ['b', 'c']],
      ]).end,
  ],
  [
    'many short milestones, which overrun together',
    Array.from({ length: 12 }, (_, index) => [`m${index}`, 2]),
    { config: 'team: 1\nhandoff-days: 0' },
    (draw) => Array.from({ length: 12 }, () => draw(2)).reduce((a, b) => a + b),
  ],
  [
    'work in progress',
    [['a', 60, [], startedOnDay(-50)]],
    {},
    (draw, leastAfter) => {
      const days = draw(60);
      return Math.max(days - 50, Math.ceil(days / 4), leastAfter(50));
    },
  ],
  [
    'work that is long past its estimate',
    [['a', 10, [], startedOnDay(-60)]],
    {},
    (draw, leastAfter) => {
      const days = draw(10);
      return Math.max(days - 60, Math.ceil(days / 4), leastAfter(60));
    },
  ],
  [
    'work in progress under multi-pr',
    [
      ['a', 20, [], startedOnDay(-10)],
      ['b', 10, ['a']],
    ],
    { strategy: 'multi-pr' },
    (draw, leastAfter) => {
      const days = draw(20);
      // The closing phases are four days shorter, which offsets the pull request of b.
      return Math.max(days + 4 - 10, Math.ceil(days / 4), leastAfter(10)) + 1 + draw(10);
    },
  ],
  ['a remaining', [['a', 5, [], startedOnDay(-40, { remaining: '20-30 days' })]], {}, (draw) => draw(20, 30)],
  [
    'a remaining, whose floor counts only the days since it was typed',
    [['a', 5, [], startedOnDay(-150, { remaining: '40 days', remaining_at: dateOfDay(-36) })]],
    {},
    (draw, leastAfter) => {
      const days = draw(40);
      return Math.max(days - 36, Math.ceil(days / 4), leastAfter(36));
    },
  ],
  [
    'a percentage, which counts as a remaining',
    [['a', 80, [], startedOnDay(-150, { progress: '50%', remaining_at: dateOfDay(-36) })]],
    {},
    (draw, leastAfter) => {
      const days = draw(40);
      return Math.max(days - 36, Math.ceil(days / 4), leastAfter(36));
    },
  ],
  [
    // The forecast gives it a quarter of its estimate.
    'a remaining that has run out',
    [['a', 100, [], startedOnDay(-150, { remaining: '30 days', remaining_at: dateOfDay(-31) })]],
    {},
    (draw, leastAfter) => Math.max(draw(25), leastAfter(31)),
  ],
  [
    'a remaining of 0 days that was typed long ago',
    [['a', 100, [], startedOnDay(-150, { remaining: '0 days', remaining_at: dateOfDay(-60) })]],
    {},
    (_, leastAfter) => leastAfter(60),
  ],
  [
    'work in review, which does not vary however long it took',
    [['a', 10, [], startedOnDay(-90, { status: 'in_review' })]],
    {},
    () => 1,
  ],
  [
    'a lag and a date',
    [
      ['a', 8, [], { not_before: dateOfDay(6) }],
      ['b', 8, ['{ id: a, lag: 5 }']],
    ],
    {},
    (draw) => 6 + draw(8) + 1 + 5 + draw(8),
  ],
  [
    'leave',
    [['a', 20]],
    { config: `team: [{ name: backend, days-off: [${dateOfDay(22)}..${dateOfDay(31)}] }]` },
    (draw) => {
      const days = draw(20);
      return days > 22 ? days + 10 : days;
    },
  ],
  [
    'a slow team',
    [...finishedMilestones({ count: 3, daysEach: 20 }), ['a', 25]],
    {},
    (draw) => draw(25),
    learntPace({ milestones: 3, ratio: 2 }),
  ],
  [
    'a fast team',
    [...finishedMilestones({ count: 12, daysEach: 5 }), ['a', 50]],
    {},
    (draw) => draw(50),
    learntPace({ milestones: 12, ratio: 0.5 }),
  ],
])('the odds agree with a simulation: %s', async (_, rows, options, endOf, pace = {}) => {
  const { outlook } = await forecastToday(rows, options);
  expectToAgree(outlook, simulateEnds(endOf, pace));
});

describe('a sprint of 10 days that began 60 days ago, and has one of its five issues left', () => {
  const closedOnDay = (number) => ({ opened: '2026-11-02', closed: dateOfDay(number) });
  const issues = {
    1: closedOnDay(-60),
    2: closedOnDay(-50),
    3: closedOnDay(-40),
    4: closedOnDay(-5),
    5: { opened: '2026-11-02' },
  };
  const forecastSprint = () =>
    runAsOf([planCommit('2026-11-02', [['a', 10, [], { github_milestone: 'Sprint 1' }]])], TODAY, {
      flags: JUNE,
      config: 'odds: true\nprogress-from: [issues, commits]',
      tracker: memoryTracker(issues, [{ title: 'Sprint 1', opened: '2026-11-02', issues: [1, 2, 3, 4, 5] }]),
    });

  test('has a floor that counts from its start, and not from the last issue that was closed', async () => {
    const ends = simulateEnds((draw, leastAfter) => {
      const days = draw(2);
      return Math.max(days - 5, Math.ceil(days / 4), leastAfter(60));
    });
    expectToAgree((await forecastSprint()).outlook, ends);
  });

  test('has a notice that offers to close the GitHub milestone', async () => {
    expect((await forecastSprint()).messages).toEqual([
      saying(/`a` is overdue.*close its GitHub milestone to leave the open ones out\.$/),
    ]);
  });
});

test('running past a remaining does not raise the odds above those of typing the days that are left', async () => {
  const typedOnDay = async (number, remaining) => {
    const keys = startedOnDay(-150, { remaining, remaining_at: dateOfDay(number) });
    return (await forecastToday([['a', 80, [], keys]])).outlook;
  };
  const fresh = await typedOnDay(0, '20 days');
  const spent = await typedOnDay(-21, '20 days');
  expect([fresh.margin_days, spent.margin_days]).toEqual([10, 10]);
  expect(spent.on_time_chance).toBeLessThanOrEqual(fresh.on_time_chance);
});

test('a plan with four days to spare in 46 has odds of about 2 in 3', async () => {
  const rows = [
    ['catalogue', '1.5 weeks'],
    ['search', '4-6 days', ['catalogue']],
    ['checkout', '8-13 days', ['catalogue']],
    ['launch', '20 hours', ['search', 'checkout']],
  ];
  const flags = { 'deploy-date': '2027-10-29', 'qa-rounds': '2', 'qa-days': '3' };
  const { outlook } = await inJune(rows, { flags, asOf: '2027-08-20' });
  expect(outlook.margin_days).toBe(4);
  expect(Math.abs(outlook.on_time_chance - 2 / 3)).toBeLessThan(TOLERANCE);
});

test('the odds are the same on every run, are outputs, and fail no check', async () => {
  const rows = [
    ['a', 14],
    ['b', 15, ['a']],
  ];
  const { outlook, findings, report } = await forecastToday(rows);
  expect(outlook).toMatchObject({ trials: 2000, margin_days: 0, pace: null });
  expect(outlook.on_time_chance).toBeLessThan(0.5);
  expect(findings).toEqual([]);
  expect((await forecastToday(rows)).outlook).toEqual(outlook);
  expect(planOutputs(report.plans[0])).toMatchObject({
    'earliest-deploy-date': DEPLOY,
    'likely-deploy-date': outlook.p80_date,
    'margin-days': 0,
    'on-time-chance': outlook.on_time_chance,
  });
});

test.each([
  [1, /9 in 10/],
  [30, /about 5 in 10/],
  [900, /1 in 10/],
])('the odds of %i days are printed roundly', async (days, said) => {
  const text = renderText((await forecastToday([['a', days, [], { notes: 'Long' }]])).report);
  expect(text).toMatch(said);
  expect(text).not.toMatch(/%|\b1?0 in 10/);
});

test.each([
  ['they are turned off', [['a', 5]], { config: 'odds: false' }],
  ['all is done', [['a', '2-9 days', [], doneOverDays({ started: -9, completed: -1 })]], {}],
  ['a phase is named', [['a', 5]], { top: 'delivery_progress: { phase: signoff }' }],
])('there are no odds when %s', async (_, rows, options) => {
  expect((await forecastToday(rows, options)).outlook).toMatchObject({
    p50_date: null,
    p80_date: null,
    on_time_chance: null,
    trials: null,
  });
});

describe('the pace', () => {
  const UNDATED = { status: 'done', completed_at: dateOfDay(-20) };
  const after = (keys, link = 'a') => [
    ['a', 5, [], UNDATED],
    ['b', 4, [link], keys],
  ];
  const away = `team: [{ name: backend, days-off: [${dateOfDay(-8)}..${dateOfDay(-6)}] }]`;

  test.each([
    [
      'is days taken over days estimated',
      [
        ['a', 5, [], doneOverDays({ started: -20, completed: -11 })],
        ['b', 5, [], doneOverDays({ started: -9, completed: -4 })],
      ],
      {},
      2,
      14 / 10,
    ],
    [
      'takes the centre of a range',
      [['a', '2-9 days', [], doneOverDays({ started: -9, completed: -3 })]],
      {},
      1,
      6 / Math.sqrt(18),
    ],
    [
      'leaves out the pull request',
      [['a', 5, [], doneOverDays({ started: -12, completed: -2 })]],
      { strategy: 'multi-pr' },
      1,
      6 / 5,
    ],
    ['counts at least a day', [['a', 2, [], doneOverDays({ started: -3, completed: -3 })]], {}, 1, 1 / 2],
    [
      'is clipped at both ends',
      [
        ['a', 2, [], doneOverDays({ started: -50, completed: -1 })],
        ['b', 20, [], doneOverDays({ started: -2, completed: -1 })],
      ],
      {},
      2,
      (8 + 5) / 22,
    ],
    [
      'leaves out days off',
      [['a', 5, [], doneOverDays({ started: -12, completed: -2 })]],
      { config: away },
      1,
      7 / 5,
    ],
    ['takes a missing start from the last dependency', after(doneOverDays({ completed: -9 })), {}, 1, 10 / 4],
    [
      'does so past a not_before that held nothing back',
      after({ ...doneOverDays({ completed: -9 }), not_before: dateOfDay(-30) }),
      {},
      1,
      10 / 4,
    ],
  ])('%s', async (_, rows, options, milestones, ratio) => {
    const { outlook, report } = await forecastToday([...rows, ['z', 1]], options);
    expect(outlook.pace).toEqual({ milestones, ratio: expect.closeTo(ratio, 2) });
    expect(renderText(report)).toContain(`${ratio.toFixed(1)} times`);
  });

  test.each([
    ['ticked off at once', after(doneOverDays({ completed: -20 })), {}],
    ['done on the day that it could start', after(doneOverDays({ completed: -19 })), {}],
    ['with no completion date', after({ status: 'done', started_at: dateOfDay(-9) }), {}],
    ['that a team may have held back', after(doneOverDays({ completed: -9 })), { config: 'team: 2' }],
    ['that a lag held back', after(doneOverDays({ completed: -9 }), '{ id: a, lag: 2 }'), {}],
    [
      'that a not_before held back',
      after({ ...doneOverDays({ completed: -9 }), not_before: dateOfDay(-15) }),
      {},
    ],
    [
      'that was cancelled',
      after({ ...doneOverDays({ started: -15, completed: -9 }), status: 'cancelled' }),
      {},
    ],
  ])('learns nothing from work %s', async (_, rows, options) => {
    expect((await forecastToday([...rows, ['z', 1]], options)).outlook.pace).toBeNull();
  });
});
