// Random plans. A milestone has `days` and `dependencies`, and may have `isRange` and an `assignee`.
import { seeded } from './random.js';

/** TaskJuggler's cost grows with a project's span, so a long plan suits us and a short one suits it. */
export const SHAPES = {
  long: { handoff: 1, days: [2, 10], dependencies: [1, 3], reach: 50, ranges: true },
  short: { handoff: 0, days: [1, 5], dependencies: [0, 3], reach: 20, ranges: false },
};

export function randomGraph(size, { days, dependencies, reach, ranges }, seed = size) {
  const below = seeded(seed);
  const within = ([least, most]) => least + below(most - least + 1);
  return Array.from({ length: size }, (_, index) => {
    const picks = Array.from(
      { length: index === 0 ? 0 : within(dependencies) },
      () => index - 1 - below(Math.min(index, reach)),
    );
    return { days: within(days), isRange: ranges && below(2) === 0, dependencies: [...new Set(picks)] };
  });
}

/** Gives a `share` of the milestones to one of `members` each. */
export function assigned(graph, members, share, seed) {
  const below = seeded(seed);
  return graph.map((milestone) => ({
    ...milestone,
    assignee: below(100) < share * 100 ? below(members) : undefined,
  }));
}

/** Each job is a chain that visits every member once, in an order of its own, for 1 to 99 days. */
export function jobShop(jobs, members, seed) {
  const below = seeded(seed);
  return Array.from({ length: jobs }, (_, job) => {
    const left = [...Array(members).keys()];
    return Array.from({ length: members }, (_, step) => ({
      days: 1 + below(99),
      assignee: left.splice(below(left.length), 1)[0],
      dependencies: step === 0 ? [] : [job * members + step - 1],
    }));
  }).flat();
}
