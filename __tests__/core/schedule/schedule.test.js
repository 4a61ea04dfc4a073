import fc from 'fast-check';
import { run } from '../../support/core.js';
import { graphs, modelSchedule, seeded } from '../../support/graphs.js';
import { chain, CONFIG, DIAMOND, edited, naiveAdd, PLAN, planOf, SETTINGS } from '../../support/plans.js';

const SINGLE_PR = [
  'single-feature-branch',
  'value-first',
  'risk-first',
  'vertical-slice',
  'foundation-first',
];

test.each(SINGLE_PR)('%s: a chain, then one pull request and one QA round', async (strategy) => {
  const { spans, timeline } = await run({ [PLAN]: planOf(chain('1 week', '2 weeks', 10), strategy) });
  expect(spans.join(', ')).toBe(
    'm0 0-5, m1 6-16, m2 17-27, post-pr-creation 27-27, post-pr-review 27-29, post-review-feedback 29-31, ' +
      'post-merge 31-31, post-deployment 31-32, post-qa-deadline 32-35, post-qa-feedback-impl 35-37, ' +
      'post-qa-pr 37-37, post-qa-feedback 37-38, post-qa-merge 38-38, post-signoff 38-39',
  );
  expect(
    timeline.timeline
      .slice(3)
      .map(({ name }) => name)
      .join(', '),
  ).toBe(
    'PR Creation, PR Review, Review Feedback Implementation, Merge, Deployment, QA Deadline, ' +
      'QA Feedback Implementation, QA PR, QA Feedback, QA Merge, Signoff',
  );
  expect(timeline.summary).toMatchObject({
    total_development_days: 25,
    total_delivery_days: 39,
    delivery_model: strategy,
  });
});

test('multi-pr puts four phases after every milestone', async () => {
  const { spans, timeline } = await run({ [PLAN]: planOf(chain(5, 10), 'multi-pr') });
  expect(spans.slice(0, 11).join(', ')).toBe(
    'm0 0-5, m0-pr-creation 5-5, m0-pr-review 5-7, m0-review-feedback 7-9, m0-merge 9-9, m1 10-20, ' +
      'm1-pr-creation 20-20, m1-pr-review 20-22, m1-review-feedback 22-24, m1-merge 24-24, post-deployment 24-25',
  );
  expect(timeline.timeline[3].name).toBe('Part m0 Review Feedback Implementation');
});

test('the first of several QA rounds is longer', async () => {
  const { timeline } = await run({ [PLAN]: planOf(chain(1)) }, { flags: { ...SETTINGS, 'qa-rounds': '3' } });
  const qa = timeline.timeline.filter(({ id }) => id.startsWith('post-qa'));
  expect(qa.map((entry) => entry.estimated_days)).toEqual([3, 3, 0, 2, 0, 3, 2, 0, 1, 0, 3, 2, 0, 1, 0]);
  expect(qa[11]).toMatchObject({
    id: 'post-qa-r3-feedback-impl',
    name: 'QA Feedback Implementation (Round 3)',
  });
});

test('milestones are sorted by completion, with ties in file order', async () => {
  const { spans } = await run({
    [PLAN]: planOf([
      ['late', 9],
      ['z', 2],
      ['y', 2],
      ['early', 1],
    ]),
  });
  expect(spans.slice(0, 4)).toEqual(['early 0-1', 'z 0-2', 'y 0-2', 'late 0-9']);
});

test.each([
  [[30], false],
  [[16, 15], true],
  [[1, 1, 1, 1, 1], false],
  [[1, 1, 1, 1, 1, 1], true],
])('estimates of %j make a large project: %s', async (days, isLarge) => {
  expect((await run({ [PLAN]: planOf(chain(...days)) })).timeline.summary.is_large_project).toBe(isLarge);
});

test('slack and the critical path of a diamond', async () => {
  expect(await run({ [PLAN]: planOf(DIAMOND) })).toMatchObject({
    slack: { a: 0, b: 0, c: 3, d: 0 },
    critical_path: ['a', 'b', 'd'],
  });
});

const randomSettings = fc.record({
  strategy: fc.constantFrom('multi-pr', 'risk-first'),
  rounds: fc.integer({ min: 1, max: 4 }),
  qaDays: fc.integer({ min: 1, max: 9 }),
  handoff: fc.nat(3),
  review: fc.nat(4),
});

/** Runs `rows` with one draw of `randomSettings`. */
function runWithSettings(rows, { strategy, rounds, qaDays, handoff, review }) {
  const config = `handoff-days: ${handoff}\nphases: { pr-review: ${review} }`;
  const flags = { ...SETTINGS, 'qa-rounds': String(rounds), 'qa-days': String(qaDays) };
  return run({ [PLAN]: planOf(rows, strategy), [CONFIG]: config }, { flags });
}

test('any graph is scheduled by the rules, passes every check, and is stable', async () => {
  await fc.assert(
    fc.asyncProperty(graphs, randomSettings, async (rows, chosen) => {
      const { strategy, rounds, qaDays, handoff, review } = chosen;
      const { timeline, findings, after } = await runWithSettings(rows, chosen);
      const perMilestone = strategy === 'multi-pr' ? review + 2 : 0;
      const { start, end } = modelSchedule(rows, { handoff, review: perMilestone });
      const total = end + (review + 2 - perMilestone) + 1 + rounds * (qaDays + 3) + (rounds > 1 ? 2 : 0) + 1;
      for (const [id, days] of rows) {
        expect(timeline.timeline.find((entry) => entry.id === id)).toMatchObject({
          start_day: start(id),
          completion_day: start(id) + days,
        });
      }
      expect(timeline.summary.total_delivery_days).toBe(total);
      expect(timeline.workback.schedule.slice(0, -1).map((row) => row.completion_date)).toEqual(
        timeline.timeline.map((entry) => naiveAdd('2027-03-26', entry.completion_day - total)),
      );
      expect(findings).toEqual([]);
      expect(await run(after, { flags: {}, mode: 'check', now: '2030-01-01' })).toMatchObject({
        findings: [],
        changed: false,
      });
    }),
    seeded(120),
  );
});

test('a milestone can grow by just its slack before the total does', async () => {
  await fc.assert(
    fc.asyncProperty(graphs, randomSettings, async (rows, chosen) => {
      const { slack, timeline } = await runWithSettings(rows, chosen);
      for (const [id, days] of rows) {
        const growth = async (extra) =>
          (await runWithSettings(edited(rows, id, { 1: days + extra }), chosen)).timeline.summary
            .total_delivery_days - timeline.summary.total_delivery_days;
        expect([await growth(slack[id]), await growth(slack[id] + 1)]).toEqual([0, 1]);
      }
    }),
    seeded(30),
  );
});
