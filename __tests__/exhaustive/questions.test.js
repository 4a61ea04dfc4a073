// The report's questions, and what answering them does.
import fc from 'fast-check';
import { naiveAdd } from '../support/plans.js';
import { planCommit } from '../support/progress.js';
import { listing, runStory, shop, taskFile, toDo, work } from '../support/stories.js';

const headingOf = ({ markdown }) => /^### (.*)/m.exec(markdown)[1];

describe('on random histories', () => {
  const IDS = ['api', 'billing', 'launch'];
  const id = fc.constantFrom(...IDS);
  const events = fc.oneof(
    { weight: 8, arbitrary: fc.record({ type: fc.constantFrom('feat', 'feat', 'test'), id }) },
    { weight: 3, arbitrary: fc.record({ added: fc.integer({ min: 1, max: 5 }) }) },
    { weight: 1, arbitrary: fc.record({ isTick: fc.constant(true) }) },
    { weight: 1, arbitrary: fc.record({ closes: id }) },
    { weight: 1, arbitrary: fc.record({ id, status: fc.constantFrom('in_progress', 'blocked', 'pending') }) },
  );
  const projects = fc.record({
    estimates: fc.tuple(...IDS.map(() => fc.integer({ min: 2, max: 20 }))),
    steps: fc.array(fc.tuple(fc.nat(2), events), { minLength: 4, maxLength: 12, size: 'max' }),
    strategy: fc.constantFrom('value-first', 'multi-pr'),
    config: fc.constantFrom('', 'team: 1', 'team: 2'),
  });

  /** Returns a project's commits and last day, with `edit`, which makes a commit that gives milestones more keys. */
  function historyOf({ estimates, steps, strategy }) {
    const keys = Object.fromEntries(IDS.map((name, place) => [name, { days: estimates[place] }]));
    const edit = (date, more) => {
      for (const name of IDS) Object.assign(keys[name], more[name]);
      return planCommit(date, shop(keys), { strategy });
    };
    const tasks = toDo(3);
    const commits = [edit('03-01', {}), { files: taskFile(...tasks) }];
    let day = '2027-03-02';
    for (const [place, [wait, event]] of steps.entries()) {
      day = naiveAdd(day, wait);
      const date = `${day}T12:${10 + place}:00Z`;
      if (event.added) tasks.push(...toDo(event.added));
      if (event.isTick) tasks[tasks.indexOf('')] = 'status: done';
      if (event.type) commits.push(work(date, `${event.type}(${event.id}): x`));
      else if (event.closes) commits.push(work(date, `Closes ${event.closes}`));
      else if (event.status) commits.push(edit(date, { [event.id]: { status: event.status } }));
      else commits.push(listing(date, tasks));
    }
    return { commits, asOf: day, edit };
  }

  /** Returns the commits that do what a remedy offers to confirm the guesses. */
  function answersTo(remedy, { asOf, edit }) {
    const date = `${asOf}T18:00:00Z`;
    const closing = /`(Closes [^`]+)`/.exec(remedy)?.[1];
    const [, ifItFits = ''] = remedy.split('a larger estimate');
    const keys = [...ifItFits.matchAll(/`(\w+): ([^`]+)`/g)].map(([, key, value]) => [key, value]);
    return [
      ...(closing ? [{ date, message: closing }] : []),
      ...(keys.length > 0 ? [edit(date, { billing: Object.fromEntries(keys) })] : []),
    ];
  }

  test('a question goes away once it is answered, and the answer does not make the plan later', async () => {
    const asked = { Closes: 0, remaining: 0 };
    await fc.assert(
      fc.asyncProperty(projects, async (project) => {
        const history = historyOf(project);
        const story = { ...history, config: project.config };
        const { margin, outlook } = await runStory(story);
        if (!outlook || outlook.unconfirmed.length === 0) return;
        // With no day to spare, any guess that gains a day decides the verdict.
        const flags = { 'deploy-date': naiveAdd('2027-04-30', -margin), 'qa-rounds': '1', 'qa-days': '3' };
        const before = await runStory(story, { flags });
        const question = before.findings.find(({ message }) => message.includes('holds only if'));
        expect(question !== undefined).toBe(before.outlook.cautious_margin_days < 0);
        if (!question) return;
        for (const word of Object.keys(asked)) if (question.remedy.includes(`\`${word}`)) asked[word]++;

        const commits = [...history.commits, ...answersTo(question.remedy, history)];
        const after = await runStory({ ...story, commits }, { flags });
        expect(headingOf(after)).not.toContain(', if');
        expect(after.margin).toBeGreaterThanOrEqual(before.margin);
      }),
      { seed: 25, numRuns: 150 },
    );
    expect(Math.min(asked.Closes, asked.remaining)).toBeGreaterThanOrEqual(10);
  });
});
