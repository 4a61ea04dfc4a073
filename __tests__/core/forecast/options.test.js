import fc from 'fast-check';
import { renderText } from '../../../src/core/report/text.js';
import { run, saying } from '../../support/core.js';
import { seeded } from '../../support/graphs.js';
import { DIAMOND, naiveAdd, PLAN, planOf } from '../../support/plans.js';
import { inJune, JUNE, namedTeams, numberedTeams, projects, runProject } from '../../support/projects.js';

/** Development has to end on this day. */
const TODAY = '2027-05-03';
/** Runs `rows` against the June deploy on `TODAY`, and returns the outlook's options for finishing sooner. */
const optionsOf = async (rows, options) => (await inJune(rows, { asOf: TODAY, ...options })).outlook.options;
const DROP_QA_ROUND = { kind: 'drop-qa-round', id: null };

test('a missed date comes with the moves that save most, and the date that has odds of 4 in 5', async () => {
  const { outlook, recommendations } = await inJune(DIAMOND, { asOf: TODAY });
  expect(outlook.options).toEqual([
    { ...DROP_QA_ROUND, days_saved: 10 },
    // No more than half of its 5 days.
    { kind: 'shorten', id: 'b', days_saved: 2 },
  ]);
  expect(recommendations).toEqual([saying(/QA round.* 10 /), saying(/`b`.* 2 /), saying(outlook.p80_date)]);
});

test('so do odds under one in two, and nothing else does', async () => {
  const onTime = await inJune(DIAMOND, { asOf: naiveAdd(TODAY, -12) });
  expect(onTime.outlook).toMatchObject({ margin_days: 0, options: [DROP_QA_ROUND, { id: 'b' }] });
  for (const options of [
    { asOf: naiveAdd(TODAY, -12), config: 'odds: false' },
    { asOf: naiveAdd(TODAY, -20) },
  ]) {
    expect(await inJune(DIAMOND, options)).toMatchObject({ outlook: { options: [] }, recommendations: [] });
  }
});

test('a move that saves nothing is not offered', async () => {
  expect(
    await optionsOf(
      [
        ['a', 5],
        ['b', 5],
      ],
      { flags: { ...JUNE, 'qa-rounds': '1' }, asOf: '2027-06-01', config: 'team: 2' },
    ),
  ).toEqual([]);
});

test('a QA round can be dropped until it starts', async () => {
  const inPhase = (phase) =>
    optionsOf([['a', 5]], { asOf: '2027-06-03', top: `delivery_progress: { phase: ${phase} }` });
  expect(await inPhase('qa-r1-deadline')).toEqual([{ ...DROP_QA_ROUND, days_saved: 10 }]);
  expect(await inPhase('qa-r2-deadline')).toEqual([]);
});

test('one more member can take work that leave would stretch', async () => {
  const config = 'team: [{ name: backend, days-off: [2027-05-04..2027-05-10] }]';
  expect(await optionsOf([['a', 2]], { config })).toContainEqual({
    kind: 'add-person',
    id: null,
    days_saved: 5,
  });
});

test('each option saves what really making the change does, and no other milestone gives back more', async () => {
  const teams = fc.oneof(fc.constant(undefined), numberedTeams, namedTeams());
  await fc.assert(
    fc.asyncProperty(projects({ teams, most: 4 }), async (project) => {
      const { tasks, team } = project;
      const { outlook } = await runProject(project, { asOf: '2027-05-10' });
      const offered = (kind) => outlook.options.find((option) => option.kind === kind);
      const saved = async (changes, flags = JUNE) =>
        (await runProject({ ...project, ...changes }, { asOf: '2027-05-10', flags })).outlook.margin_days -
        outlook.margin_days;
      expect(offered('drop-qa-round').days_saved).toBe(await saved({}, { ...JUNE, 'qa-rounds': '1' }));

      const larger = Array.isArray(team) ? [...team, { name: 'extra', off: [] }] : team && team + 1;
      expect(offered('add-person')?.days_saved ?? 0).toBe(await saved({ team: larger }));

      const cuts = {};
      for (const [index, task] of tasks.entries())
        cuts[task.id] = await saved({
          tasks: tasks.with(index, { ...task, days: Math.ceil(task.days / 2) }),
        });
      const { id, days_saved: days = 0 } = offered('shorten') ?? {};
      expect(days).toBe(cuts[id] ?? 0);
      // With a team, a cut that pays only in another order of work may be overlooked.
      expect(Math.max(...Object.values(cuts))).toBeLessThanOrEqual(team ? Infinity : days);
    }),
    seeded(8),
  );
});

test('under multi-pr, overdue work is not offered for shortening where a `remaining` would bring its pull request back', async () => {
  const rows = [['a', 12, [], { status: 'in_progress', started_at: '2027-03-01' }]];
  // A quarter, 3 days, is left; `remaining: 1 day` would leave 1 + 4.
  const { outlook } = await run({ [PLAN]: planOf(rows, 'multi-pr') }, { flags: JUNE, asOf: '2027-05-24' });
  expect(outlook.options).toEqual([{ ...DROP_QA_ROUND, days_saved: 10 }]);
});

describe('giving a milestone to another member', () => {
  // `ana` works on Mondays and Tuesdays, so her 4 days and then 6 end on 1 June, 22 days from now.
  const config = 'handoff-days: 0\nteam: [{ name: ana, workweek: mon-tue }, bo]';
  const rows = (keysOfB) => [
    ['a', 4, [], { assignee: 'ana' }],
    ['b', 6, [], { assignee: 'ana', ...keysOfB }],
  ];
  const reassignmentIn = (options) => options.find(({ kind }) => kind === 'reassign');

  test('is offered for the milestone that saves most', async () => {
    const { outlook, report } = await inJune(rows(), { asOf: TODAY, config });
    // Without `b`, she is done on 11 May, 7 days from now.
    expect(outlook.options[0]).toEqual({ kind: 'reassign', id: 'b', to: 'bo', days_saved: 15 });
    expect(renderText(report)).toContain('Give `b` to `bo`: that saves 15 working days.');
  });

  test.each([
    ['has started', { status: 'in_progress', started_at: TODAY }],
    ['has two assignees', { assignee: '[ana, bo]' }],
  ])('is not offered for one that %s', async (_, keys) => {
    expect(reassignmentIn(await optionsOf(rows(keys), { config }))).toMatchObject({ id: 'a' });
  });

  test.each([
    ['has left', 'until: 2027-04-30'],
    ['joins after the timeline has the work done', 'from: 2027-05-04'],
  ])('is not offered if the other member %s', async (_, dates) => {
    const options = await optionsOf(rows(), { config: config.replace('bo]', `{ name: bo, ${dates} }]`) });
    expect(reassignmentIn(options)).toBeUndefined();
  });
});

test('a cut saves what it says of a milestone whose estimate is scaled by cancelled tasks', async () => {
  const cases = fc.record({
    days: fc.integer({ min: 6, max: 30 }),
    cancelled: fc.integer({ min: 1, max: 2 }),
    config: fc.constantFrom('', 'team: 1'),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ days, cancelled, config }) => {
      const tasks = [0, 1, 2, 3].map(
        (index) => `  - { id: t${index}, status: ${index < cancelled ? 'cancelled' : 'pending'} }\n`,
      );
      const files = { 'implementation/tasks/a.yaml': `tasks:\n${tasks.join('')}` };
      const outlookWith = async (estimate) => {
        const options = { asOf: TODAY, config: `progress-from: tasks\n${config}`, files };
        return inJune([['a', estimate, [], { tasks_file: 'a.yaml' }]], options);
      };
      const { outlook, recommendations } = await outlookWith(days);
      expect(outlook.margin_days).toBe(-Math.ceil((days * (4 - cancelled)) / 4));
      const [, from, to] = /Cut `a` from (\d+) days to (\d+)/.exec(recommendations.join());
      expect(Number(from)).toBe(days);
      const { days_saved: saved } = outlook.options.find(({ kind }) => kind === 'shorten');
      expect((await outlookWith(Number(to))).outlook.margin_days - outlook.margin_days).toBe(saved);
    }),
    seeded(40),
  );
});

describe('the text', () => {
  /** Runs one milestone of 4 days, which is `late` days late. A cut saves 2 days, and one QA round fewer 10. */
  const lateBy = async (late) => {
    const result = await inJune([['a', 4, [], { status: 'pending' }]], { asOf: naiveAdd(TODAY, late - 4) });
    return { ...result, text: renderText(result.report) };
  };

  test('says which options are enough to meet the date, and has them first', async () => {
    expect((await lateBy(10)).text).toMatch(
      /QA round: that saves 10 working days, enough to meet the date\.\n.* Cut `a` from 4 days to 2: that saves 2 working days\.\n/,
    );
    expect((await lateBy(11)).text).not.toContain('enough');
    expect((await lateBy(0)).text).not.toContain('enough');
  });

  test('leaves out an option that wins back less than a fifth of the lateness, which JSON keeps', async () => {
    const { text, outlook, recommendations } = await lateBy(11);
    expect(text).toContain('Drop one QA round');
    expect(text).not.toContain('Cut `a`');
    expect(outlook.options).toContainEqual({ kind: 'shorten', id: 'a', days_saved: 2 });
    expect(recommendations).toContainEqual(saying('Cut `a`'));
  });
});
