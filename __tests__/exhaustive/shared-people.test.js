// What holds for any set of plans that share people.
import fc from 'fast-check';
import { seeded, seededInFull } from '../support/graphs.js';
import { naiveAdd } from '../support/plans.js';
import { APRIL } from '../support/progress.js';
import { calendarOf } from '../support/projects.js';
import { repositoryWith, runPlans, TODAY } from '../support/several-plans.js';

const PEOPLE = ['ana', 'bob', 'cyd'];
const PROJECTS = ['shop', 'blog', 'docs', 'app'];
const { dates, numberOf } = calendarOf();

const anyMember = (name) =>
  fc.record({
    name: fc.constant(name),
    'days-off': fc.array(
      fc.nat(25).map((day) => naiveAdd(TODAY, day)),
      { maxLength: 3 },
    ),
  });

const anyMilestone = fc.record({
  days: fc.integer({ min: 1, max: 9 }),
  follows: fc.option(fc.nat(9), { freq: 2 }),
  assignee: fc.option(fc.nat(9), { freq: 4 }),
  daysInProgress: fc.option(fc.nat(8), { freq: 2 }),
});

const anyPlan = fc.record({
  team: fc.subarray(PEOPLE, { minLength: 1 }).chain((names) => fc.tuple(...names.map(anyMember))),
  milestones: fc.array(anyMilestone, { minLength: 1, maxLength: 5, size: 'max' }),
  laterBy: fc.constantFrom(0, 0, 5, 15),
  stage: fc.constantFrom('not begun', 'begun', 'in progress'),
});

const anyPlans = fc.array(anyPlan, { minLength: 2, maxLength: 4, size: 'max' });

/** Returns the rows of one of `anyPlan`. A plan that has begun has a finished milestone that nobody was assigned. */
function rowsOf({ team, milestones, stage }) {
  const rows = milestones.map(({ days, follows, assignee, daysInProgress }, index) => {
    const dependencies = index > 0 && follows !== null ? [`m${follows % index}`] : [];
    const isStarted = stage === 'in progress' && dependencies.length === 0 && daysInProgress !== null;
    const keys = {
      ...(assignee !== null && { assignee: team[assignee % team.length].name }),
      ...(isStarted && { status: 'in_progress', started_at: naiveAdd(TODAY, -daysInProgress) }),
    };
    return [`m${index}`, days, dependencies, keys];
  });
  const kickoff = ['kickoff', 1, [], { status: 'done', completed_at: naiveAdd(TODAY, -15) }];
  return stage === 'not begun' ? rows : [kickoff, ...rows];
}

/** Returns the argument of `repositoryWith`. */
function byProject(plans) {
  const settingsOf = (plan) => ({
    rows: rowsOf(plan),
    team: plan.team,
    'deploy-date': naiveAdd(APRIL['deploy-date'], plan.laterBy),
  });
  return Object.fromEntries(plans.map((plan, index) => [PROJECTS[index], settingsOf(plan)]));
}

/** Runs one plan in a repository that has no other. */
async function runWithoutOthers(projects, name, top) {
  return runPlans(repositoryWith({ [name]: projects[name] }, top));
}

/** Returns the working days that each milestone with `person` as its assignee takes, and the days that it lies between. */
function workOf(person, projects, result) {
  return Object.entries(projects).flatMap(([name, { rows }]) =>
    rows
      .filter(([, , , keys]) => keys.assignee === person)
      .map(([id, days]) => {
        const forecast = result[name].outlook.milestones.find((milestone) => milestone.id === id);
        return { days, from: numberOf(forecast.start_date), to: numberOf(forecast.completion_date) };
      }),
  );
}

test('nobody is booked twice on one day: no span of days holds more of their work than it has days', async () => {
  let spansInFullUse = 0;
  const begun = anyPlans.map((plans) => plans.map((plan) => ({ ...plan, stage: 'begun' })));
  const property = fc.asyncProperty(begun, async (plans) => {
    const projects = byProject(plans);
    const result = await runPlans(repositoryWith(projects, { 'handoff-days': 0 }));
    for (const person of PEOPLE) {
      const work = workOf(person, projects, result);
      for (const { from } of work) {
        for (const { to } of work.filter((other) => other.to > from)) {
          const within = work.filter((other) => other.from >= from && other.to <= to);
          const days = within.reduce((total, other) => total + other.days, 0);
          expect({ person, from: dates[from], isOverbooked: days > to - from }).toMatchObject({
            isOverbooked: false,
          });
          if (within.length > 1 && days === to - from) spansInFullUse++;
        }
      }
    }
  });
  await fc.assert(property, seededInFull(40));
  expect(spansInFullUse).toBeGreaterThan(40);
});

test('plans with no name in common get what each would get with no other plan', async () => {
  const withOwnPeople = (plan, index) => ({
    ...plan,
    team: plan.team.map((member) => ({ ...member, name: member.name + index })),
  });
  const property = fc.asyncProperty(anyPlans, async (plans) => {
    const projects = byProject(plans.map(withOwnPeople));
    const together = await runPlans(repositoryWith(projects, { odds: true }));
    for (const name of Object.keys(projects)) {
      const alone = await runWithoutOthers(projects, name, { odds: true });
      expect(together[name]).toEqual(alone[name]);
    }
  });
  await fc.assert(property, seeded(20));
});

test('running one plan agrees with running all', async () => {
  const property = fc.asyncProperty(anyPlans, fc.nat(), async (plans, pick) => {
    const files = repositoryWith(byProject(plans), { odds: true });
    const name = PROJECTS[pick % plans.length];
    expect((await runPlans(files, { only: name }))[name]).toEqual((await runPlans(files))[name]);
  });
  await fc.assert(property, seeded(40));
});

test('sharing never improves a forecast, and changes no file and no status', async () => {
  const property = fc.asyncProperty(anyPlans, async (plans) => {
    const projects = byProject(plans);
    const together = await runPlans(repositoryWith(projects, { odds: true }));
    for (const name of Object.keys(projects)) {
      const { [name]: alone, written } = await runWithoutOthers(projects, name, { odds: true });
      const shared = together[name];
      expect(shared.margin).toBeLessThanOrEqual(alone.margin);
      expect(shared.outlook.on_time_chance).toBeLessThanOrEqual(alone.outlook.on_time_chance);
      expect(shared.outlook.p80_date >= alone.outlook.p80_date).toBe(true);
      expect(shared.status).toBe(alone.status);
      expect(together.written).toMatchObject(written);
    }
  });
  await fc.assert(property, seeded(60));
});

test('a broken plan leaves the others the forecasts that they would have without it', async () => {
  const property = fc.asyncProperty(anyPlans, fc.nat(), async (plans, pick) => {
    const name = PROJECTS[pick % plans.length];
    const { [name]: victim, ...others } = byProject(plans);
    const withBroken = await runPlans(
      repositoryWith({ ...byProject(plans), [name]: { ...victim, text: 'milestones: [' } }),
    );
    const withoutIt = await runPlans(repositoryWith(others));
    for (const other of Object.keys(others))
      expect(withBroken[other].outlook).toEqual(withoutIt[other].outlook);
  });
  await fc.assert(property, seeded(30));
});
