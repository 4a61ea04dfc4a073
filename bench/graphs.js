// One random plan, written both for us and for TaskJuggler.
export const DEPLOY_DATE = '2035-06-01';
export const [QA_ROUNDS, QA_DAYS] = [2, 5];

// Review 2 + 2, deployment 1, the two QA rounds 5 + 3 + 2 and 5 + 2 + 1, signoff 1.
const CLOSING_DAYS = [2, 2, 1, 5, 3, 2, 5, 2, 1, 1];

/** Each milestone takes up to 10 days, and depends on up to three of the 50 before it. */
export function randomGraph(size) {
  let seed = size;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return Array.from({ length: size }, (_, index) => {
    const picks = Array.from(
      { length: index === 0 ? 0 : 1 + below(3) },
      () => index - 1 - below(Math.min(index, 50)),
    );
    return { days: 2 + below(9), isRange: below(2) === 0, dependencies: [...new Set(picks)] };
  });
}

export function asMilestones(graph) {
  const items = graph.map(
    ({ days, isRange, dependencies }, index) => `  - id: m${index}
    name: Milestone ${index}
    dependencies: [${dependencies.map((other) => `m${other}`).join(', ')}]
    estimated_duration: ${isRange ? `${days - 1}-` : ''}${days} days
`,
  );
  return `project: bench\nmilestones:\n${items.join('')}`;
}

/** `from` is a date before the project's start: TaskJuggler's time grows with the window that it is given. */
export function asTaskJuggler(graph, from) {
  const successors = graph.map(() => []);
  for (const [index, { dependencies }] of graph.entries()) {
    for (const other of dependencies) successors[other].push(`m${index} { gaplength 1d }`);
  }
  const milestones = graph.map(
    ({ days }, index) =>
      `task m${index} "Milestone ${index}" { length ${days}d precedes ${successors[index].join(', ') || 'p0'} }`,
  );
  const phases = CLOSING_DAYS.map((days, index) => {
    const end =
      index === CLOSING_DAYS.length - 1 ? `end ${DEPLOY_DATE} scheduling alap` : `precedes p${index + 1}`;
    return `task p${index} "Phase ${index}" { length ${days}d ${end} }`;
  });
  return [
    `project bench "Bench" ${from} - 2035-06-08 { timezone "UTC" timeformat "%Y-%m-%d" }`,
    ...milestones,
    ...phases,
    'taskreport schedule "schedule" { formats csv columns start, end }\n',
  ].join('\n');
}
