// Seeds for property tests, random dependency graphs, and a simple model of how they are scheduled.
import fc from 'fast-check';

/** Seeded options for fast-check that always try all `numRuns` cases, for a test that counts how many were of use. */
export const seededInFull = (numRuns) => ({ seed: 20270326, numRuns });

/**
 * Seeded options for fast-check. A long test tries the first eighth of its cases, or all of them with THOROUGH set, as
 * in CI.
 */
export const seeded = (runs) =>
  seededInFull(process.env.THOROUGH ? runs : Math.max(Math.min(runs, 8), Math.ceil(runs / 8)));

/** An arbitrary of rows for `planOf`: a random graph with no cycle, listed in a random order. */
export const graphs = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.array(fc.nat(), { maxLength: 3 }), fc.nat()), {
    minLength: 1,
    maxLength: 10,
    size: 'max',
  })
  .map((nodes) =>
    nodes
      .map(([days, picks, place], index) => {
        const dependencies = index === 0 ? [] : [...new Set(picks.map((pick) => `m${pick % index}`))];
        return { row: [`m${index}`, days, dependencies], place };
      })
      .sort((a, b) => a.place - b.place)
      .map(({ row }) => row),
  );

/**
 * Schedules `rows` by plain recursion, as an independent check on the scheduler. Returns `start(id)` and the day on
 * which development ends. `review` is the days between a milestone's completion and its finish.
 */
export function modelSchedule(rows, { handoff = 1, review = 0 } = {}) {
  const row = (id) => rows.find(([other]) => other === id);
  const start = (id) => Math.max(0, ...(row(id)[2] ?? []).map((dependency) => finish(dependency) + handoff));
  const finish = (id) => start(id) + row(id)[1] + review;
  return { start, end: Math.max(...rows.map(([id]) => finish(id))) };
}
