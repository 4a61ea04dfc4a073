import { renderText } from '../../../src/core/report/text.js';
import fc from 'fast-check';
import { UserError } from '../../../src/core/base/finding.js';
import { saying } from '../../support/core.js';
import { seeded } from '../../support/graphs.js';
import { naiveAdd, PLAN, planOf } from '../../support/plans.js';
import { runAsOf, memoryHistory, on, planCommit } from '../../support/progress.js';
import { nextDate, projects, recordsOf, runProject } from '../../support/projects.js';

/**
 * A commit on `date` of a plan with one milestone, `a`, which has `keys`. It takes 10 days, from 31 March in the
 * timeline.
 */
const commitOfA = (date, keys = {}, options) => planCommit(date, [['a', 10, [], keys]], options);
const FIRST_COMMIT = commitOfA('03-01');
const IN_PROGRESS = { status: 'in_progress' };
const DONE = { status: 'done' };

test('work starts on the day that its status was flipped', async () => {
  expect(await runAsOf([FIRST_COMMIT, commitOfA('03-31', IN_PROGRESS)], '04-13')).toMatchObject({
    margin: 0,
    a: { start_date: on('03-31'), source: 'plan' },
    findings: [],
  });
});

test('a typed date wins, and a day is that of UTC', async () => {
  expect(
    (await runAsOf([FIRST_COMMIT, commitOfA('04-05', { ...IN_PROGRESS, started_at: on('03-31') })], '04-13'))
      .margin,
  ).toBe(0);
  expect(
    (await runAsOf([FIRST_COMMIT, commitOfA('03-31T23:30:00-02:00', IN_PROGRESS)], '04-13')).a.start_date,
  ).toBe(on('04-01'));
});

test('an edit that is not committed is from as-of', async () => {
  const { a: work, findings } = await runAsOf([FIRST_COMMIT], '03-31', {
    edits: commitOfA('', IN_PROGRESS).files,
  });
  expect([work.start_date, findings]).toEqual([on('03-31'), []]);
});

test.each([
  ['the milestone came with it', [commitOfA('03-31', IN_PROGRESS)], {}],
  ['it is from after as-of', [FIRST_COMMIT, commitOfA('04-14', IN_PROGRESS)], {}],
  ['the plan was never committed', [], { edits: commitOfA('', IN_PROGRESS).files }],
])('a status stays undated where %s, and a notice asks for the date', async (_, commits, options) => {
  expect(await runAsOf(commits, '04-13', options)).toMatchObject({
    margin: -9,
    a: { start_date: null },
    messages: [saying('Give it a `started_at`')],
  });
});

describe('remaining', () => {
  const nine = (keys) => [
    FIRST_COMMIT,
    commitOfA('03-31', IN_PROGRESS),
    commitOfA('04-01', { ...IN_PROGRESS, remaining: '9 days', ...keys }),
  ];

  test('runs down from the day that it was committed, or from remaining_at', async () => {
    expect((await runAsOf(nine(), '04-13')).margin).toBe(0);
    expect(
      (await runAsOf([commitOfA('04-01', { ...IN_PROGRESS, remaining: '9 days' })], '04-13')).margin,
    ).toBe(0);
    expect((await runAsOf(nine({ remaining_at: on('04-05') }), '04-13')).margin).toBe(-2);
  });

  test('is not dated anew by another spelling', async () => {
    expect(
      (await runAsOf([...nine(), commitOfA('04-12', { ...IN_PROGRESS, remaining_days: 9 })], '04-13')).margin,
    ).toBe(0);
  });

  test.each([
    ['9 days', '04-15', 3],
    ['2 days', '04-06', 2],
  ])('of %s is overdue on %s, with %i left', async (remaining, asOf, left) => {
    expect((await runAsOf(nine({ remaining }), naiveAdd(on(asOf), -1))).a.state).toBe('in_progress');
    const result = await runAsOf(nine({ remaining }), asOf);
    expect(result.a).toMatchObject({ state: 'overdue', completion_date: naiveAdd(on(asOf), left) });
    expect(result.messages).toEqual([saying(`Update \`remaining: ${remaining}\``)]);
    expect(renderText(result.report)).toContain(`is overdue, past the ${remaining} that it had left`);
  });

  test('that is current needs no notice, though the work has overrun', async () => {
    const commits = [
      FIRST_COMMIT,
      commitOfA('03-02', IN_PROGRESS),
      commitOfA('04-12', { ...IN_PROGRESS, remaining: '2 days' }),
    ];
    expect(await runAsOf(commits, '04-13')).toMatchObject({
      margin: 0,
      a: { state: 'overdue' },
      findings: [],
    });
  });
});

test.each(['blocked', 'not_started', 'done'])('days spent %s are not worked', async (status) => {
  const commits = [
    FIRST_COMMIT,
    commitOfA('03-31', IN_PROGRESS),
    commitOfA('04-02', { status }),
    commitOfA('04-07', IN_PROGRESS),
  ];
  expect(await runAsOf(commits, '04-13')).toMatchObject({ margin: -3, a: { start_date: on('03-31') } });
});

test('a typed start ends a block that it falls in, but not one that follows it', async () => {
  const resumed = commitOfA('04-12', { ...IN_PROGRESS, started_at: on('03-31') });
  expect((await runAsOf([commitOfA('03-01', { status: 'blocked' }), resumed], '04-13')).margin).toBe(0);
  expect((await runAsOf([commitOfA('04-07', { status: 'blocked' }), resumed], '04-13')).margin).toBe(-3);
});

test('a plan that is late only by a late tick shows as late, and fails nothing', async () => {
  const two = (date, first, second) =>
    planCommit(date, [
      ['a', 5, [], { ...first, started_at: on('03-23') }],
      ['b', 10, ['a'], second],
    ]);
  const next = { ...IN_PROGRESS, started_at: on('03-31') };
  // For 8 days the one member seems to have had both.
  const result = await runAsOf(
    [two('03-23', IN_PROGRESS), two('03-31', IN_PROGRESS, next), two('04-12', DONE, next)],
    '04-13',
    { config: 'team: 1' },
  );
  expect(result).toMatchObject({
    margin: -4,
    status: 'pass',
    messages: [saying('give `a` a `completed_at`.')],
  });
});

describe('the pace', () => {
  const two = (date, b) =>
    planCommit(date, [
      ['a', 2, [], { ...DONE, completed_at: on('03-01') }],
      ['b', 4, ['a'], b],
      ['c', 5, ['b']],
    ]);

  test('takes its start from the dependencies, and not from a late flip', async () => {
    const { outlook } = await runAsOf([two('03-01'), two('03-09', IN_PROGRESS), two('03-10', DONE)], '03-11');
    expect(outlook.pace).toEqual({ milestones: 1, ratio: 6 / 4 });
  });

  test('leaves out the days that were blocked', async () => {
    const commits = [
      two('03-01'),
      two('03-02', IN_PROGRESS),
      two('03-03', { status: 'paused' }),
      two('03-08', IN_PROGRESS),
      two('03-10', DONE),
    ];
    expect((await runAsOf(commits, '03-11')).outlook.pace.ratio).toBe(3 / 4);
  });
});

describe('the last milestone', () => {
  test.each(['04-28', '05-03'])(
    'ticked off on 28 April is 10 days late on %s, and fails nothing',
    async (asOf) => {
      const result = await runAsOf([FIRST_COMMIT, commitOfA('04-28', DONE)], asOf, {
        config: 'checks: { deploy-date-reachable: error }',
      });
      expect(result).toMatchObject({
        margin: -10,
        status: 'pass',
        standing: 'late',
        messages: [saying(/`completed_at`.*`delivery_progress/)],
      });
      expect(result.markdown).toContain('### ℹ️ 10 working days late');
    },
  );

  test('is a warning where that date is typed', async () => {
    const { warned } = await runAsOf(
      [FIRST_COMMIT, commitOfA('04-28', { ...DONE, completed_at: on('04-28') })],
      '04-28',
    );
    expect(warned).toEqual(['deploy-date-reachable']);
  });

  test.each([
    [[commitOfA('04-20', DONE)], '04-28', 'Development is done'],
    [[FIRST_COMMIT, commitOfA('04-30', DONE)], '05-03', 'Taken to be delivered'],
  ])('with no date has no tick in its heading (%#)', async (commits, asOf, heading) => {
    expect(await runAsOf(commits, asOf)).toMatchObject({
      outlook: null,
      markdown: saying(`### ℹ️ ${heading}`),
    });
  });
});

test('a phase starts on the day that it was set, under meta too', async () => {
  const top = 'meta:\n  delivery_progress: { phase: qa-deadline }\n';
  // Review and deployment take 5 days from 14 April.
  expect((await runAsOf([FIRST_COMMIT, commitOfA('04-21', DONE, { top })], '04-23')).margin).toBe(0);
});

test('a version that cannot be parsed is passed over', async () => {
  const broken = { date: '04-05', files: { [PLAN]: 'milestones: [' } };
  expect(
    await runAsOf(
      [FIRST_COMMIT, commitOfA('03-31', IN_PROGRESS), broken, commitOfA('04-06', IN_PROGRESS)],
      '04-13',
    ),
  ).toMatchObject({
    margin: 0,
    findings: [],
  });
});

test('a history that cannot be read is a notice, and the files are written', async () => {
  const next = () => Promise.reject(new UserError({}, { message: 'It is down.', remedy: 'Wait.' }));
  const history = { versions: () => ({ [Symbol.asyncIterator]: () => ({ next }) }) };
  const result = await runAsOf([commitOfA('03-01', IN_PROGRESS)], '03-31', { history });
  expect(result).toMatchObject({
    status: 'pass',
    changed: true,
    margin: 0,
    messages: [saying('It is down. Wait.'), saying('started_at')],
  });
});

describe('history is read', () => {
  const renames = (count, keys, top) =>
    Array.from({ length: count }, (_, n) => commitOfA('04-01', { ...keys, name: `v${n}` }, { top }));

  test('not at all for a plan that records no progress', async () => {
    expect(
      (await runAsOf([commitOfA('03-01', { status: 'pending' })], '03-02', { config: 'team: 2' })).asked,
    ).toEqual([]);
  });

  test('no further back than is needed', async () => {
    const { asked } = await runAsOf(
      [...renames(5), commitOfA('04-02', { ...IN_PROGRESS, started_at: on('04-02') })],
      '04-13',
    );
    expect(asked.length).toBeLessThanOrEqual(3);
  });

  test.each([
    [98, '', on('03-31')],
    [99, '', null],
    [6, `#${'x'.repeat(1 << 20)}`, null],
  ])('for at most 100 versions or 5 MB (%i)', async (count, top, start) => {
    expect(
      (
        await runAsOf(
          [FIRST_COMMIT, commitOfA('03-31', IN_PROGRESS), ...renames(count, IN_PROGRESS, top)],
          '04-13',
        )
      ).a.start_date,
    ).toBe(start);
  });
});

describe('a pull request that only records progress', () => {
  const both = (date, first, second, top) =>
    planCommit(
      date,
      [
        ['a', 5, [], first],
        ['b', 4, ['a'], second],
      ],
      { top },
    );
  const started = { ...IN_PROGRESS, started_at: on('03-31') };
  const base = [both('03-01'), both('03-31', started)];
  const recorded = both(
    '04-13',
    { ...started, ...DONE, completed_at: on('04-09') },
    { ...IN_PROGRESS, started_at: on('04-12') },
  );

  test('is measured from the forecast that people last saw', async () => {
    const { change, markdown, margin } = await runAsOf([...base, recorded], '04-13', { against: 2 });
    expect([margin, change.forecast_days, change.since]).toEqual([
      -2,
      -4,
      { date: on('03-31'), forecast_days: 2 },
    ]);
    expect(markdown).toContain('**This change:** The forecast is 2 working days later than on Wed 31 Mar.');
    expect(markdown).not.toContain('earlier');
  });

  test("which neither a comment nor the bot's own lines move", async () => {
    const annotated = base[1].files[PLAN].replace('5 days\n', '5 days\n    estimated_days: 5\n');
    const commits = [...base, { date: '04-08', files: { [PLAN]: `# Ours\n${annotated}` } }, recorded];
    expect((await runAsOf(commits, '04-13', { against: 3 })).change.since.date).toBe(on('03-31'));
  });

  test('claims no gain where there is no such day', async () => {
    const { change, markdown } = await runAsOf([...base, recorded], '04-13', {
      against: 2,
      baseHistory: undefined,
    });
    expect([change.since, /earlier/.test(markdown)]).toEqual([null, false]);
  });

  test('is not what a new estimate is', async () => {
    const longer = {
      date: '04-01',
      files: {
        [PLAN]: planOf([
          ['a', 5, [], started],
          ['b', 6, ['a']],
        ]),
      },
    };
    expect((await runAsOf([...base, longer], '04-01', { against: 2 })).change).toMatchObject({
      since: null,
      forecast_days: 2,
    });
  });
});

test('a team that keeps to its timeline and only flips `status`, on the day, has a margin of 0 on every day', async () => {
  await fc.assert(
    fc.asyncProperty(projects({ most: 5 }), async (project) => {
      const { timeline, warned, planText } = await runProject(project);
      fc.pre(!warned.includes('start-dates'));
      const records = Object.entries(recordsOf(timeline));
      const closing = timeline.workback.schedule.find(({ id }) => id.startsWith('post-')).start_date;
      // Leave can put spare days before the closing phases.
      fc.pre(records.some(([, { finish }]) => finish === closing));
      const commits = [{ date: '2026-06-01', files: { [PLAN]: planText } }];
      for (
        let asOf = timeline.workback.project_start_date;
        asOf <= nextDate(closing);
        asOf = nextDate(asOf)
      ) {
        const statusOf = ({ start, finish }) => (finish <= asOf ? DONE : start <= asOf ? IN_PROGRESS : {});
        const progress = Object.fromEntries(records.map(([id, record]) => [id, statusOf(record)]));
        const text = records.reduce(
          (plan, [id]) =>
            plan.replace(`- id: ${id}\n`, (line) =>
              progress[id].status ? `${line}    status: ${progress[id].status}\n` : line,
            ),
          planText,
        );
        if (text !== commits.at(-1).files[PLAN]) commits.push({ date: asOf, files: { [PLAN]: text } });
        const { outlook, findings } = await runProject(project, {
          asOf,
          files: { [PLAN]: text },
          history: memoryHistory(commits),
        });
        expect({ asOf, margin: outlook.margin_days, findings }).toEqual({ asOf, margin: 0, findings: [] });
      }
    }),
    seeded(process.env.THOROUGH ? 60 : 6),
  );
});
