// Repeats every run that a release recorded, with the built command and action.
import { observeRun } from '../../scripts/release/observe.js';
import { listed, read, ROOT } from '../support/project.js';
import { lost } from '../support/promises.js';

describe.each(listed('__tests__/fixtures/releases'))('%s', (release) => {
  const { runs } = JSON.parse(read(`${release}/contract.json`));

  test('every run keeps its exit code, checks, JSON fields and outputs', async () => {
    const seen = await Promise.all(runs.map((recorded) => observeRun(ROOT, recorded)));
    // Advice may come and go, so long as it keeps its form where there is some.
    const advice = seen.flatMap(({ fields = [] }) =>
      fields.filter((field) => field.includes('.recommendations[]')),
    );
    const losses = runs.map((recorded, index) =>
      lost(recorded.seen, { ...seen[index], fields: [...(seen[index].fields ?? []), ...advice] }),
    );
    expect(losses).toEqual(runs.map(() => []));
  });
});
