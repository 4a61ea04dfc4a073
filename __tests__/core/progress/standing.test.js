import { saying } from '../../support/core.js';
import { naiveAdd } from '../../support/plans.js';
import { runAsOf, on, planCommit } from '../../support/progress.js';

/** A commit on `date` of a plan with one milestone, `a`, which takes 10 days and has `keys`. */
const commitOfA = (date, keys = {}, strategy) => planCommit(date, [['a', 10, [], keys]], { strategy });
const IN_PROGRESS = { status: 'in_progress' };
/** The keys of a milestone that has been in progress since `date`. */
const startedOn = (date, keys) => ({ ...IN_PROGRESS, started_at: on(date), ...keys });
/** Runs a plan that has never been committed, so all that is known of its progress is what its rows say. */
const runWithoutHistory = (rows, { asOf, strategy, ...options }) =>
  runAsOf([], asOf, { edits: planCommit('', rows, { strategy }).files, ...options });
/** Expects the forecast to complete milestone `a` that many working `days` after `asOf`. */
const expectDaysLeftOfA = (result, { asOf, days }) =>
  expect(result.a.completion_date).toBe(naiveAdd(on(asOf), days));

describe('blocked work', () => {
  test.each(['blocked', 'Paused', 'on hold'])(
    'that is %s keeps its progress, and its clock stops',
    async (status) => {
      const result = await runAsOf(
        [commitOfA('03-01'), commitOfA('03-31', IN_PROGRESS), commitOfA('04-06', { status })],
        '04-13',
      );
      expectDaysLeftOfA(result, { asOf: '04-13', days: 6 });
      expect(result).toMatchObject({
        a: { status: 'blocked', state: 'in_progress' },
        messages: [],
        text: saying('`a` since Tue 6 Apr'),
      });
    },
  );

  test('has its remaining, less the days worked on it', async () => {
    const result = await runWithoutHistory([['a', 10, [], { status: 'blocked', remaining: '20 days' }]], {
      asOf: '04-13',
    });
    expectDaysLeftOfA(result, { asOf: '04-13', days: 20 });
    const commits = [
      commitOfA('04-01', { ...IN_PROGRESS, remaining: '5 days' }),
      commitOfA('04-05', { status: 'blocked', remaining: '5 days' }),
    ];
    expectDaysLeftOfA(await runAsOf(commits, '04-13'), { asOf: '04-13', days: 3 });
  });

  test.each([
    [{ started_at: on('03-31') }, 'in_progress', [saying('`remaining: 3 days`')]],
    [{}, 'waiting', []],
  ])('with %j and no history has its whole span', async (keys, state, messages) => {
    const result = await runWithoutHistory([['a', 10, [], { status: 'blocked', ...keys }]], {
      asOf: '04-13',
    });
    expect(result).toMatchObject({ margin: -9, a: { state }, messages });
  });

  test('waits for its not_before, and its member is free until then', async () => {
    const rows = [
      ['a', 10, [], { status: 'blocked', remaining: '2 days', not_before: on('03-15') }],
      ['b', 5],
    ];
    const result = await runWithoutHistory(rows, { asOf: '03-01', config: 'team: 1' });
    expect([result.a.completion_date, result.b.start_date]).toEqual([on('03-17'), on('03-01')]);
  });
});

describe('work in review', () => {
  const flipped = (strategy, keys) => [
    commitOfA('03-01', {}, strategy),
    commitOfA('03-02', IN_PROGRESS, strategy),
    commitOfA('04-05', { status: 'code review', ...keys }, strategy),
  ];

  // Under multi-pr, 8 days of phases are left, so it must merge on 20 April.
  test.each([
    ['multi-pr', {}, '04-06', 10 - 3],
    ['multi-pr', {}, '04-13', 5 - 1],
    ['multi-pr', { remaining: '6 days' }, '04-06', 10 - 5],
    [undefined, {}, '04-06', 6 - 1],
    [undefined, { remaining: '3 days' }, '04-05', 7 - 3],
  ])('under %s with %j, on %s, leaves a margin of %i', async (strategy, keys, asOf, margin) => {
    expect(await runAsOf(flipped(strategy, keys), asOf)).toMatchObject({
      margin,
      a: { status: 'in_review', state: 'in_progress' },
      findings: [],
    });
  });

  test('does not go by a remaining from before its review', async () => {
    const keys = { remaining: '1 day' };
    const commits = [
      commitOfA('04-01', { ...IN_PROGRESS, ...keys }, 'multi-pr'),
      commitOfA('04-06', { status: 'in_review', ...keys }, 'multi-pr'),
    ];
    expect(await runAsOf(commits, '04-06')).toMatchObject({
      margin: 10 - 4,
      messages: [saying('`remaining` of `a` is not used')],
    });
  });

  test.each([{ status: 'in_review' }, { ...IN_PROGRESS, remaining: 0 }])(
    'has none left in the trials, with %j',
    async (keys) => {
      const { outlook } = await runWithoutHistory([['a', 10, [], keys]], {
        asOf: '04-13',
        config: 'odds: true',
      });
      expect(outlook).toMatchObject({ on_time_chance: 1, p80_date: outlook.earliest_deploy_date });
    },
  );

  test('is offered where only the days have passed', async () => {
    const { text } = await runWithoutHistory([['a', 10, [], startedOn('03-31')]], {
      asOf: '04-15',
      strategy: 'multi-pr',
    });
    expect(text).toMatch(/`a` is taken to be in review.*`status: in_review`/);
  });

  test('is given apart from the work that is left', async () => {
    const commits = [
      commitOfA('03-31', startedOn('03-31'), 'multi-pr'),
      commitOfA('04-01', startedOn('03-31', { remaining: '1 day' }), 'multi-pr'),
    ];
    expect((await runAsOf(commits, '04-01', { against: 1 })).text).toContain(
      '`a` has 1 day left, then 4 for its pull request',
    );
  });
});

test.each([
  [{ percent_complete: 65 }, 4],
  [{ percent_done: '70%' }, 3],
  [{ progress: '90 %' }, 1],
  [{ progress: 'going well' }, 10],
  [{ percent_complete: 100 }, 0],
  [{ remaining_days: 3 }, 3],
  [{ remaining: 0 }, 0],
  [{ remaining: '2 days', percent_complete: 10 }, 2],
])('%j leaves %i days', async (keys, days) => {
  const result = await runWithoutHistory([['a', 10, [], startedOn('03-01', keys)]], { asOf: '03-01' });
  expectDaysLeftOfA(result, { asOf: '03-01', days });
});

test.each([
  [startedOn('03-01', { percent_complete: 0.6 }), 'a share or a percentage'],
  [startedOn('03-01', { percent_complete: '120%' }), 'not from 0 to 100'],
  [startedOn('03-01', { remaining: '2 days', percent_done: 5 }), '`percent_done` of `a` is not used'],
  [startedOn('03-01', { remaining_at: on('03-01') }), 'has no `remaining`'],
  [startedOn('03-01', { completed_at: on('03-01') }), 'it is not done'],
  [{ status: 'pending', remaining: '2 days' }, 'counts as not started'],
  [{ started_at: on('03-01'), remaining: '2 days' }, 'but no `status`'],
  [{ status: 'done', remaining: '2 days' }, 'finished work has nothing left'],
  [{ status: 'wip' }, '`status: in_progress`'],
  [{ status: 'blocked by legal' }, '`status: blocked`'],
])('%j gets one notice', async (keys, said) => {
  expect(
    await runWithoutHistory(
      [
        ['a', 10, [], keys],
        ['b', 1],
      ],
      { asOf: '03-01' },
    ),
  ).toMatchObject({ status: 'pass', messages: [saying(said)] });
});

test.each([
  { status: 'pending', percent_complete: 0 },
  { status: 'done', percent_complete: 100 },
  { started: 'no' },
])('%j gets none', async (keys) => {
  expect(
    (
      await runWithoutHistory(
        [
          ['a', 10, [], keys],
          ['b', 1],
        ],
        { asOf: '03-01' },
      )
    ).findings,
  ).toEqual([]);
});

test('"completed before what it depends on" ends when both are done', async () => {
  const done = (date) => ({ status: 'done', completed_at: on(date) });
  expect(
    (
      await runWithoutHistory(
        [
          ['a', 1, [], done('03-03')],
          ['b', 1, ['a'], done('03-02')],
          ['c', 1, ['b']],
        ],
        { asOf: '03-04' },
      )
    ).findings,
  ).toEqual([]);
});

describe("a member's day", () => {
  test.each([
    ['team: 1', {}],
    ['team: [ana, ben]', { assignee: 'ana' }],
  ])('is worked once under %s', async (config, keys) => {
    const rows = ['a', 'b'].map((id) => [id, 10, [], startedOn('03-29', keys)]);
    const margins = [];
    for (let day = 0; day <= 10; day++)
      margins.push((await runWithoutHistory(rows, { asOf: naiveAdd(on('03-29'), day), config })).margin);
    expect(margins).toEqual(Array(11).fill(-9));
  });

  test('goes to work with no assignee only if they had none of their own', async () => {
    const rows = [
      ['a', 10, [], startedOn('03-01')],
      ['b', 10, [], startedOn('03-01')],
      ['c', 20, [], startedOn('03-01', { assignee: 'ana' })],
    ];
    // Ben alone has had `a` and `b` for 8 days.
    const result = await runWithoutHistory(rows, { asOf: '03-11', config: 'team: [ana, ben]' });
    expectDaysLeftOfA(result, { asOf: '03-11', days: 6 });
    expect(result.c.completion_date).toBe(naiveAdd(on('03-11'), 12));
  });

  test('is counted once in the pace', async () => {
    const done = { status: 'done', started_at: on('03-01'), completed_at: on('03-15') };
    const { outlook } = await runWithoutHistory(
      [
        ['a', 5, [], done],
        ['b', 5, [], done],
        ['c', 1],
      ],
      { asOf: '03-15', config: 'team: 1' },
    );
    expect(outlook.pace).toEqual({ milestones: 2, ratio: 1 });
  });
});

describe('a member who leaves', () => {
  const rows = [
    ['a', 3, [], { assignee: 'ana' }],
    ['b', 5, ['a'], { assignee: 'ana' }],
    ['c', 10, [], { assignee: 'ben' }],
  ];
  const leaving = (until) =>
    runWithoutHistory(rows, { asOf: '03-01', config: `team: [{ name: ana, until: ${on(until)} }, ben]` });

  test('hands on what would end after their last day, in the forecast alone', async () => {
    const [stays, leaves] = [await leaving('03-12'), await leaving('03-11')];
    expect([stays.b.completion_date, stays.findings]).toEqual([on('03-12'), []]);
    expect([leaves.b.start_date, leaves.messages]).toEqual([
      on('03-16'),
      [saying('gives `b` to whoever is free')],
    ]);
    expect(leaves.written).toEqual(stays.written);
  });

  test('has their work go to whoever delays delivery least', async () => {
    // Ben would finish it first, but is needed for 20 days from then on.
    const work = [
      ['a', 5, [], { assignee: 'ana' }],
      ['x', 2, [], { assignee: 'cy' }],
      ['b', 20, ['x'], { assignee: 'ben' }],
    ];
    const result = await runWithoutHistory(work, {
      asOf: '03-01',
      config: 'team: [{ name: ana, until: 2027-02-01 }, ben, cy]',
    });
    expect([result.a.start_date, result.b.start_date]).toEqual([on('03-04'), on('03-04')]);
  });

  test('does their own work first, where it fits', async () => {
    const work = [
      ['a', 5, [], { assignee: 'ana' }],
      ['b', 8],
      ['c', 30, ['b'], { assignee: 'ben' }],
      ['d', 9, [], { assignee: 'ben' }],
    ];
    expect(
      (
        await runWithoutHistory(work, {
          asOf: '02-01',
          config: 'team: [{ name: ana, until: 2027-02-15 }, ben]',
        })
      ).messages,
    ).toEqual([]);
  });

  test('gives no forecast if nobody is left', async () => {
    const result = await runWithoutHistory([['a', 5]], {
      asOf: '03-01',
      config: 'team: [{ name: ana, until: 2027-03-03 }]',
    });
    expect(result).toMatchObject({ outlook: null, status: 'pass', messages: [saying('Nobody stays')] });
  });
});

test('in the trials, work with no assignee does not wait out a long absence', async () => {
  const p80 = async (team) =>
    (
      await runWithoutHistory(
        [
          ['a', 10],
          ['b', 10],
        ],
        { asOf: '03-15', config: `odds: true\nteam: ${team}` },
      )
    ).outlook.p80_date;
  const [helped, alone] = [
    await p80('[ana, { name: ben, days-off: [2027-04-05..2027-12-31] }]'),
    await p80('[ana]'),
  ];
  expect([helped <= alone, alone.slice(0, 7)]).toEqual([true, '2027-05']);
});

describe('work in progress never waits behind work that has not started', () => {
  test.each([
    [startedOn('03-01'), '03-09'],
    [{}, '03-09'],
  ])('where it is ahead of a dependency with %j', async (keys, completion) => {
    const rows = [
      ['x', 2, [], keys],
      ['a', 3, ['x'], startedOn('03-01')],
      ['y', 9],
      ['z', 9, ['y']],
    ];
    const result = await runWithoutHistory(rows, { asOf: '03-01', config: 'team: 1' });
    expect([result.a.completion_date, result.y.start_date]).toEqual([on(completion), on('03-10')]);
  });

  test('and its member does not stand idle meanwhile', async () => {
    const rows = [
      ['x', 10, [], { assignee: 'ben' }],
      ['a', 3, ['x'], startedOn('03-01', { assignee: 'ana' })],
      ['y', 5, [], { assignee: 'ana' }],
    ];
    expect((await runWithoutHistory(rows, { asOf: '03-01', config: 'team: [ana, ben]' })).y.start_date).toBe(
      on('03-01'),
    );
  });
});

describe('the comment', () => {
  test('has no line that only points at another', async () => {
    const rows = [
      ['a', 4, [], startedOn('03-01', { due: on('03-10') })],
      ['b', 9, ['a']],
    ];
    const { markdown, text, warned } = await runWithoutHistory(rows, { asOf: '04-13' });
    expect([warned, /see .*above/i.exec(markdown + text)]).toEqual([['deploy-date-reachable'], null]);
  });

  test('names only the waits that delay delivery', async () => {
    const rows = [
      ['a', 5, [], { assignee: 'ana' }],
      ['b', 5, [], { assignee: 'ana' }],
      ['c', 1, [], { assignee: 'ben' }],
      ['d', 1, [], { assignee: 'ben' }],
    ];
    expect(
      (await runWithoutHistory(rows, { asOf: '03-01', config: 'team: [ana, ben]' })).text.match(
        /`\w` waits/g,
      ),
    ).toEqual([saying(/[ab]/)]);
  });

  test('offers what is free for a missed due date', async () => {
    // The timeline does the long one first, from 25 March.
    const rows = [
      ['a', 3, [], { due: on('04-01') }],
      ['b', 10],
    ];
    const { messages } = await runWithoutHistory(rows, { asOf: '03-01', config: 'team: 1' });
    expect(messages).toEqual([
      saying(/Do it before `b`.* Or start work on Fri 12 Mar, 9 working days before.* Or shorten/),
    ]);
  });
});
