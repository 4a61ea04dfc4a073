// Processor time and peak memory, beside TaskJuggler, with a team beside without, and with shared people
// beside separate teams.
// Usage: npm run bench [-- rounds]. BASELINE names another checkout to measure alongside.
import { backwardProject, ourFiles, severalPlans } from './formats.js';
import { assigned, randomGraph, SHAPES } from './graphs.js';
import { commandOf, inTurns, MACHINE, measure, readResult, TJ3 } from './measure.js';

const ROUNDS = Number(process.argv[2] ?? 9);
const LARGEST_FOR_TJ3 = 1000;

/** Our own start date for a problem. Counting from there, the odds are poor, so the advice is worked out too. */
function startOf(files) {
  measure(commandOf('.', '2035-01-01'), files);
  return /project_start_date: "(.+)"/.exec(readResult('delivery/timeline.yaml'))[1];
}

function taskJuggler(graph, handoff, start) {
  const dayBefore = new Date(Date.parse(start) - 86_400_000).toISOString().slice(0, 10);
  const files = { 'plan.tjp': backwardProject(graph, handoff, dayBefore) };
  measure(TJ3, files);
  // The comparison means something only if both solve the same problem.
  const [theirs] = readResult('schedule.csv')
    .match(/\d{4}-\d\d-\d\d/g)
    .sort();
  if (theirs !== start) throw new Error(`We start on ${start}, and tj3 on ${theirs}.`);
  return [TJ3, files];
}

function print(title, results) {
  const [[own, { ms: ours }]] = Object.entries(results);
  for (const [name, { ms, megabytes }] of Object.entries(results)) {
    const ratio = name === own ? '' : `   ${own} / this: ${(ours / ms).toFixed(2)}`;
    console.log(
      `${title.padEnd(28)}${name.padEnd(12)}${ms.toFixed(0).padStart(7)} ms${megabytes.toFixed(0).padStart(6)} MB${ratio}`,
    );
  }
}

console.log(
  `${MACHINE}\nMedian processor time and highest peak memory of ${ROUNDS} rounds, a third as many above 1,000.\n`,
);
const roundsFor = (size) => (size > 1000 ? Math.ceil(ROUNDS / 3) : ROUNDS);
for (const [name, shape] of Object.entries(SHAPES)) {
  for (const size of [8, 100, 1000, 10_000]) {
    const graph = randomGraph(size, shape);
    const files = ourFiles(graph, shape);
    const start = startOf(files);
    const config = '.github/delivery-timeline.yml';
    const contenders = {
      command: [commandOf('.', start), files],
      tj3: TJ3 && size <= LARGEST_FOR_TJ3 && taskJuggler(graph, shape.handoff, start),
      baseline: process.env.BASELINE && size <= 1000 && [commandOf(process.env.BASELINE, start), files],
      // With no odds and the date still in reach, there is no advice either.
      'no odds': size === 1000 && [
        commandOf('.', start),
        { ...files, [config]: `${files[config]}odds: false\n` },
      ],
    };
    print(`${name}, ${size}`, inTurns(contenders, roundsFor(size)));
  }
}

const TEAMS = {
  'team of 4': { share: 0, team: '4' },
  'assignees and leave': {
    share: 0.7,
    team: '[p0, p1, { name: p2, days-off: [2035-03-05..2035-03-16] }, p3]',
  },
};
for (const [name, { share, team }] of Object.entries(TEAMS)) {
  for (const size of [30, 10_000]) {
    const graph = assigned(randomGraph(size, SHAPES.short), 4, share, size);
    const contender = (files) => [commandOf('.', startOf(files)), files];
    const contenders = {
      team: contender(ourFiles(graph, { handoff: 1, team })),
      'no team': contender(ourFiles(graph, { handoff: 1 })),
    };
    print(`${name}, ${size}`, inTurns(contenders, roundsFor(size)));
  }
}

// Each plan alone is on time. All have one deploy date, so sharing makes most of them late, and they need advice too.
const graphs = Array.from({ length: 20 }, (_, plan) =>
  assigned(randomGraph(30, SHAPES.short, plan + 1), 10, 0.7, plan + 1),
);
for (const [name, hasBegun] of [
  ['20 plans, not begun', false],
  ['20 plans, begun', true],
]) {
  const contender = (isShared) => [
    commandOf('.', '2035-01-08'),
    severalPlans(graphs, { members: 10, isShared, hasBegun }),
  ];
  print(name, inTurns({ shared: contender(true), separate: contender(false) }, roundsFor(10_000)));
}
