// Advice saves exactly what it says: each piece is applied to a random plan, which is then run again.
import fc from 'fast-check';
import { seededInFull } from '../support/graphs.js';
import { namedTeams, projects, runProject } from '../support/projects.js';
import { repositoryWith, runPlans } from '../support/several-plans.js';

test('a reassignment saves what really making the change does, and no other saves more', async () => {
  const teams = namedTeams().filter((team) => team.length > 1);
  let offers = 0;
  await fc.assert(
    fc.asyncProperty(projects({ teams, most: 5 }), async (project) => {
      const { tasks, team } = project;
      const outlookOf = async (changes) =>
        (await runProject({ ...project, ...changes }, { asOf: '2027-05-10' })).outlook;
      const outlook = await outlookOf({});
      const savings = { none: 0 };
      for (const [index, task] of tasks.entries()) {
        for (const { name } of task.assignees.length === 1 ? team : []) {
          const moved = await outlookOf({ tasks: tasks.with(index, { ...task, assignees: [name] }) });
          savings[`${task.id} ${name}`] = moved.margin_days - outlook.margin_days;
        }
      }
      const offer = outlook.options.find(({ kind }) => kind === 'reassign');
      if (offer) offers++;
      expect(offer?.days_saved ?? 0).toBe(savings[offer ? `${offer.id} ${offer.to}` : 'none']);
      expect(offer?.days_saved ?? 0).toBe(Math.max(...Object.values(savings)));
    }),
    seededInFull(40),
  );
  expect(offers).toBeGreaterThan(5);
});

test('advice saves what it says of a plan that waits for people who are on another', async () => {
  const team = ['ana', 'bo'];
  const work = (least) =>
    fc.array(fc.record({ days: fc.integer({ min: least, max: 20 }), assignee: fc.constantFrom(...team) }), {
      minLength: 1,
      maxLength: 3,
    });
  const planWith = (tasks) => ({
    rows: tasks.map(({ days, assignee }, index) => [`m${index}`, days, [], { assignee }]),
  });
  const offered = new Set();
  await fc.assert(
    fc.asyncProperty(work(1), work(10), async (first, second) => {
      const blogWith = async (tasks) =>
        (await runPlans(repositoryWith({ shop: planWith(first), blog: planWith(tasks) }, { team }))).blog;
      const { outlook, margin, recommendations } = await blogWith(second);
      for (const { kind, id, to, days_saved: saved } of outlook.options.filter((option) => option.id)) {
        const index = Number(id.slice(1));
        const edit =
          kind === 'reassign'
            ? { assignee: to }
            : { days: Number(/ days to (\d+)/.exec(recommendations.join())[1]) };
        const edited = await blogWith(second.with(index, { ...second[index], ...edit }));
        expect(edited.margin - margin).toBe(saved);
        if (outlook.waits_for.length > 0) offered.add(kind);
      }
    }),
    seededInFull(30),
  );
  expect(offered).toEqual(new Set(['reassign', 'shorten']));
});
