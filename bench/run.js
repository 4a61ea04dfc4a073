// Whole-process processor time and peak memory, beside TaskJuggler and a Node that does nothing.
// Usage: npm run bench [-- rounds]. ACTION_NODE names the Node 24 to run the action with.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { asMilestones, asTaskJuggler, DEPLOY_DATE, QA_DAYS, QA_ROUNDS, randomGraph } from './graphs.js';

const SIZES = [8, 100, 1000, 10_000];
const LARGEST_FOR_TJ3 = 1000;
const ROUNDS = Number(process.argv[2] ?? 9);
const GNU_TIME = '/usr/bin/time';
const actionNode = process.env.ACTION_NODE ?? process.execPath;
const versionOf = (program) => spawnSync(program, ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0];

if (!existsSync(GNU_TIME)) throw new Error(`The benchmark needs GNU time at ${GNU_TIME}.`);
const tj3 = versionOf('tj3');
if (!tj3)
  console.log('tj3 is not installed, so it is skipped (apt-get install --no-install-recommends tj3).');

const directory = mkdtempSync(join(tmpdir(), 'bench-'));
// A bare environment: NODE_EXTRA_CA_CERTS alone can double Node's start-up.
const env = {
  PATH: process.env.PATH,
  LANG: 'C.UTF-8',
  RUNNER_TEMP: directory,
  GITHUB_OUTPUT: join(directory, 'output'),
  GITHUB_STEP_SUMMARY: join(directory, 'summary'),
  INPUT_MODE: 'workspace',
  'INPUT_AS-OF': '2027-01-04',
};

/** bash times to the millisecond; GNU time knows the peak memory. */
function measure(command) {
  const script = `TIMEFORMAT='%3U %3S'; time ${GNU_TIME} -f %M "$@" > /dev/null`;
  const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], {
    cwd: directory,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [kilobytes, user, system] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  return { ms: (user + system) * 1000, megabytes: kilobytes / 1024 };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function benchmark(size) {
  const graph = randomGraph(size);
  // Every run is a first run, which does the most: it annotates the plan and writes the timeline.
  const reset = () => {
    rmSync(join(directory, 'delivery'), { recursive: true, force: true });
    writeFileSync(join(directory, 'milestones.yaml'), asMilestones(graph));
    for (const file of [env.GITHUB_OUTPUT, env.GITHUB_STEP_SUMMARY]) writeFileSync(file, '');
  };
  const commands = {
    'node -e 0': [process.execPath, '-e', '0'],
    command: [process.execPath, resolve('dist/cli/index.js'), '--as-of', env['INPUT_AS-OF']],
  };
  if (size === SIZES[0]) {
    commands["action's node -e 0"] = [actionNode, '-e', '0'];
    commands.action = [actionNode, resolve('dist/index.js')];
  }
  if (tj3 && size <= LARGEST_FOR_TJ3) {
    reset();
    measure(commands.command);
    const [, start] = /project_start_date: "(.+)"/.exec(
      readFileSync(join(directory, 'delivery/timeline.yaml'), 'utf8'),
    );
    const weekBefore = new Date(Date.parse(start) - 7 * 86_400_000).toISOString().slice(0, 10);
    writeFileSync(join(directory, 'plan.tjp'), asTaskJuggler(graph, weekBefore));
    commands.tj3 = ['tj3', '--silent', 'plan.tjp'];
    measure(commands.tj3);
    // The comparison means something only if both solve the same problem.
    const [theirs] = readFileSync(join(directory, 'schedule.csv'), 'utf8')
      .match(/\d{4}-\d\d-\d\d/g)
      .sort();
    if (theirs !== start)
      throw new Error(`For ${size} milestones we start on ${start}, and tj3 on ${theirs}.`);
  }
  // The programs take turns, so that a busy moment on the machine slows them alike.
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.values(commands).map((command) => {
      reset();
      return measure(command);
    }),
  );
  return Object.fromEntries(
    Object.keys(commands).map((name, index) => {
      const runs = rounds.map((round) => round[index]);
      return [
        name,
        { ms: median(runs.map((run) => run.ms)), megabytes: Math.max(...runs.map((run) => run.megabytes)) },
      ];
    }),
  );
}

try {
  mkdirSync(join(directory, '.github'));
  writeFileSync(
    join(directory, '.github/delivery-timeline.yml'),
    `deploy-date: ${DEPLOY_DATE}\nqa-rounds: ${QA_ROUNDS}\nqa-days: ${QA_DAYS}\n`,
  );
  console.log(
    `${cpus().length} × ${cpus()[0].model}; Node ${process.version}, action on ${versionOf(actionNode)}; ${tj3 ?? 'no tj3'}`,
  );
  console.log(`Median processor time and highest peak memory of ${ROUNDS} rounds.\n`);
  const results = {};
  for (const size of SIZES) {
    results[size] = benchmark(size);
    for (const [name, { ms, megabytes }] of Object.entries(results[size])) {
      console.log(
        `${String(size).padStart(6)}  ${name.padEnd(20)}${ms.toFixed(0).padStart(7)} ms${megabytes.toFixed(0).padStart(6)} MB`,
      );
    }
  }
  const ratio = (label, top, bottom, target) =>
    bottom && console.log(`${label}: ${(top.ms / bottom.ms).toFixed(2)} (target ${target})`);
  console.log();
  for (const size of [8, 1000])
    ratio(`command / tj3 at ${size}`, results[size].command, results[size].tj3, 0.5);
  ratio('command at 10,000 / at 1,000', results[10_000].command, results[1000].command, 10);
  ratio('action / node -e 0 at 8', results[8].action, results[8]["action's node -e 0"], 4);
} finally {
  rmSync(directory, { recursive: true });
}
