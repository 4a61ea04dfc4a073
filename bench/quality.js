// How good a team's order of work is, beside TaskJuggler's and the optimum, and how far a small edit moves it.
// Usage: npm run bench:quality
import { CLOSING_DAYS, ourFiles, STAFFED_START, staffedProject } from './formats.js';
import { assigned, jobShop, randomGraph, SHAPES } from './graphs.js';
import { commandOf, MACHINE, measure, median, readResult, TJ3 } from './measure.js';
import { optimum } from './optimum.js';

const SMALL = { ...SHAPES.short, days: [1, 10], dependencies: [0, 2] };
const drawn = (problems, draw) => Array.from({ length: problems }, (_, index) => draw(index + 1));
const FAMILIES = {
  '12 milestones, 3 members': drawn(40, (seed) => [
    assigned(randomGraph(12, SMALL, seed), 3, 0.75, seed + 100),
    3,
  ]),
  'job shop, 10 × 5': drawn(8, (seed) => [jobShop(10, 5, seed), 5]),
  'job shop, 20 × 5': drawn(8, (seed) => [jobShop(20, 5, seed), 5]),
  'job shop, 10 × 10': drawn(8, (seed) => [jobShop(10, 10, seed), 10]),
};

function ours(graph, settings) {
  const { ms } = measure(commandOf('.', '2027-01-04'), ourFiles(graph, settings));
  const timeline = readResult('delivery/timeline.yaml');
  const starts = [...timeline.matchAll(/id: m(\d+)\n.*\n.*\n +start_day: (\d+)/g)].sort(
    (a, b) => a[1] - b[1],
  );
  return {
    ms,
    days: /total_delivery_days: (\d+)/.exec(timeline)[1] - CLOSING_DAYS,
    starts: starts.map((match) => match[2]),
  };
}

function theirs(graph, members) {
  const { ms } = measure(TJ3, { 'plan.tjp': staffedProject(graph, members) });
  const last = readResult('schedule.csv')
    .match(/\d{4}-[\dT:-]+Z/g)
    .sort()
    .at(-1);
  return { ms, days: (Date.parse(last) - Date.parse(STAFFED_START)) / 3_600_000 };
}

const mean = (values) => values.reduce((total, value) => total + value) / values.length;

console.log(`${MACHINE}\n\nAbove the optimum (mean, worst), and median processor time`);
for (const [family, problems] of Object.entries(FAMILIES)) {
  const results = problems.map(([graph, team]) => {
    const command = ours(graph, { handoff: 0, team });
    return { command, tj3: TJ3 && theirs(graph, team), best: optimum(graph, team, command.days) };
  });
  const figures = (TJ3 ? ['command', 'tj3'] : ['command']).map((name) => {
    const excess = results.map((result) => 100 * (result[name].days / result.best.days - 1));
    const ms = median(results.map((result) => result[name].ms));
    return `${name} ${mean(excess).toFixed(1)}%, ${Math.max(...excess).toFixed(1)}%, ${ms.toFixed(0)} ms`.padEnd(
      32,
    );
  });
  const proven = results.filter(({ best }) => best.isProven).length;
  console.log(`${family.padEnd(26)}${figures.join('')}${proven} of ${problems.length} optima proven`);
}

console.log('\nOther starts that move when one of 30 estimates grows by a day (mean, median, most)');
for (const [name, share, team] of [
  ['no team', 0],
  ['team of 3', 0, '3'],
  ['3 members, assigned', 1, 3],
]) {
  const moved = drawn(8, (seed) => {
    const graph = assigned(randomGraph(30, SMALL, seed), 3, share, seed + 100);
    const before = ours(graph, { handoff: 1, team }).starts;
    return [2, 9, 16, 23].map((edited) => {
      const longer = graph.with(edited, { ...graph[edited], days: graph[edited].days + 1 });
      const after = ours(longer, { handoff: 1, team }).starts;
      return after.map((start, index) => (index === edited ? 0 : Math.abs(start - before[index])));
    });
  }).flat();
  const figures = [0, 1].map((days) => {
    const counts = moved.map((shifts) => shifts.filter((shift) => shift > days).length);
    return `${days === 0 ? 'at all' : 'by over a day'} ${mean(counts).toFixed(1)}, ${median(counts)}, ${Math.max(...counts)}`.padEnd(
      28,
    );
  });
  console.log(`${name.padEnd(26)}${figures.join('')}`);
}
