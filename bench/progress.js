// What history and the sources add to the command's processor time, and how that grows with a project and its past.
// Usage: npm run bench:progress [-- rounds]. BASELINE names another checkout to measure alongside.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commandOf, inTurns, MACHINE } from './measure.js';
import { createRepository } from './repository.js';

const ROUNDS = Number(process.argv[2] ?? 9);
const USUAL = { milestones: 30, commits: 500, taskFiles: 20 };
const TEN_TIMES = { milestones: 300, commits: 5000, taskFiles: 200 };
const EARLIER_COMMITS = 50_000;
const ALL_SOURCES = 'commits,tasks,issues';

const directory = mkdtempSync(join(tmpdir(), 'bench-'));
const server = spawn(process.execPath, [join(import.meta.dirname, 'issues-server.js')]);
const port = String((await once(server.stdout, 'data'))[0]).trim();

/** Returns the command that evaluates the plan of the repository at `root`, with progress from `sources`. */
const commandFor = (root, sources, { plan = 'milestones.yaml', checkout = '.' } = {}) => [
  'env',
  `GITHUB_GRAPHQL_URL=http://127.0.0.1:${port}`,
  'GITHUB_REPOSITORY=bench/bench',
  'GH_TOKEN=bench',
  ...commandOf(checkout, '2035-02-12'),
  join(root, plan),
  '--dry-run',
  `--progress-from=${sources}`,
];

/** Throws unless the history and every source are read. One that fails is quick, and would flatter the figures. */
function checkAllIsRead(root) {
  const [program, ...args] = [...commandFor(root, ALL_SOURCES), '--format=json'];
  const [{ outlook, findings }] = JSON.parse(execFileSync(program, args, { maxBuffer: Infinity })).plans;
  const failure = findings.find(({ message }) => message.includes('could not be read'));
  if (failure) throw new Error(failure.message);
  if (!['tasks', 'issues'].every((name) => outlook.milestones.some(({ source }) => source === name)))
    throw new Error('A source was not read.');
}

/** Measures `commands`, which are keyed by name, and prints each one's time against that of the first. */
function compare(title, commands) {
  const contenders = Object.entries(commands).map(([name, command]) => [name, [command, {}]]);
  const results = Object.entries(inTurns(Object.fromEntries(contenders), ROUNDS));
  const [[, first]] = results;
  console.log(`\n${title}`);
  for (const [name, { ms }] of results)
    console.log(`${name.padEnd(40)}${ms.toFixed(0).padStart(6)} ms   ${(ms / first.ms).toFixed(2)} times`);
}

try {
  const usual = createRepository(join(directory, 'usual'), USUAL);
  const projects = {
    usual,
    'ten times the size': createRepository(join(directory, 'large'), TEN_TIMES),
    'after 50,000 commits': createRepository(join(directory, 'old'), USUAL, EARLIER_COMMITS),
  };
  Object.values(projects).forEach(checkAllIsRead);
  console.log(`${MACHINE}\nMedian processor time, git's included, of ${ROUNDS} rounds.`);

  compare('What is read', {
    'no progress': commandFor(usual, 'none', { plan: 'bare.yaml' }),
    history: commandFor(usual, 'none'),
    'and commits': commandFor(usual, 'commits'),
    'and tasks': commandFor(usual, 'commits,tasks'),
    'and issues': commandFor(usual, ALL_SOURCES),
  });

  const commandsOf = (checkout, prefix) =>
    Object.entries(projects).map(([name, root]) => [
      prefix + name,
      commandFor(root, ALL_SOURCES, { checkout }),
    ]);
  const baseline = process.env.BASELINE ? commandsOf(process.env.BASELINE, 'baseline, ') : [];
  compare('The project, with all sources', Object.fromEntries([...commandsOf('.', ''), ...baseline]));
} finally {
  server.kill();
  rmSync(directory, { recursive: true });
}
