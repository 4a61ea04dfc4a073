import fc from 'fast-check';
import { seeded } from '../support/graphs.js';
import { PLAN } from '../support/plans.js';
import { DEPLOY, nextDate, progressOn, projects, recordsOf, runProject } from '../support/projects.js';

/** Random projects with no team, lags or start dates. */
const plainProjects = projects({ teams: fc.constant(undefined), lags: false, dates: false, most: 4 });

/** Every date from `first` through `last`, weekends included. */
function datesFrom(first, last) {
  const dates = [first];
  while (dates.at(-1) < last) dates.push(nextDate(dates.at(-1)));
  return dates;
}

/** The last closing phase to have started by `asOf`, as `delivery_progress`. */
function phaseYamlOn(asOf, { workback }) {
  const phase = workback.schedule.findLast(
    ({ id, start_date }) => id.startsWith('post-') && start_date <= asOf,
  );
  return phase ? `delivery_progress: { phase: ${phase.id}, started_at: ${phase.start_date} }\n` : '';
}

test.each(['multi-pr', 'value-first'])(
  '%s: a project that follows its timeline has a margin of 0 on every day',
  async (strategy) => {
    await fc.assert(
      fc.asyncProperty(
        plainProjects.filter(({ tasks }) => tasks.length > 2 && tasks.some(({ links }) => links.length > 0)),
        async (drawn) => {
          const project = { ...drawn, strategy, holidays: [...drawn.holidays, '2027-04-26', '2027-05-31'] };
          const { timeline } = await runProject(project);
          const records = Object.entries(recordsOf(timeline));
          for (const asOf of datesFrom(timeline.workback.project_start_date, DEPLOY)) {
            for (const top of new Set(['', phaseYamlOn(asOf, timeline)])) {
              const progress = progressOn(asOf, timeline);
              const { outlook, findings } = await runProject(project, { asOf, progress, top });
              expect({ asOf, findings, ...outlook }).toMatchObject({
                asOf,
                findings: [],
                margin_days: 0,
                earliest_deploy_date: DEPLOY,
                milestones: records.map(([id, { start, completion, finish }]) => ({
                  id,
                  start_date: start,
                  completion_date: finish <= asOf ? finish : completion,
                })),
              });
            }
          }
        },
      ),
      seeded(1),
    );
  },
);

test('with teams, leave, lags and dates, its margin is never negative', async () => {
  await fc.assert(
    fc.asyncProperty(projects({ most: 5 }), fc.infiniteStream(fc.nat(999)), async (project, picks) => {
      const { timeline, warned } = await runProject(project);
      fc.pre(!warned.includes('start-dates'));
      const dates = datesFrom(timeline.workback.project_start_date, '2027-05-11');
      for (const pick of picks.take(4)) {
        const asOf = dates[pick % dates.length];
        const { outlook, findings } = await runProject(project, {
          asOf,
          progress: progressOn(asOf, timeline),
        });
        expect({ asOf, findings, isLate: outlook.margin_days < 0 }).toEqual({
          asOf,
          findings: [],
          isLate: false,
        });
      }
    }),
    seeded(12),
  );
});

test('progress never changes a committed file, exports included', async () => {
  const keys = fc.record(
    {
      status: fc.constantFrom('done', 'in_progress', 'cancelled', 'pending'),
      started_at: fc.constantFrom('2027-03-01', '2027-04-10', '2027-09-01', 'soon'),
      completed_at: fc.constantFrom('2027-03-02', '2027-09-02', 'Q3'),
      remaining: fc.constantFrom('2 days', '9 weeks', 'a bit'),
    },
    { requiredKeys: ['status'] },
  );
  const tops = fc.constantFrom(
    '',
    '',
    'delivery_progress: { phase: signoff }',
    'delivery_progress: deployed',
  );
  const config = 'odds: false\nexports: [markdown, ics, csv]';
  const generated = ({ written }) =>
    Object.entries(written).flatMap(([path, bytes]) => (path === PLAN ? [] : [[path, bytes.toString()]]));
  await fc.assert(
    fc.asyncProperty(
      projects({ most: 5 }),
      fc.array(keys, { minLength: 1 }),
      tops,
      async (project, all, top) => {
        const progress = Object.fromEntries(all.map((one, index) => [`m${index}`, one]));
        const fresh = generated(await runProject(project, { config }));
        expect(fresh).toHaveLength(4);
        expect(generated(await runProject(project, { config, progress, top, asOf: '2027-04-14' }))).toEqual(
          fresh,
        );
      },
    ),
    seeded(6),
  );
});
