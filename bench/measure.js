// Runs a program in a scratch directory, and measures the whole process.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeAll } from '../scripts/release/observe.js';

const GNU_TIME = '/usr/bin/time';
if (!existsSync(GNU_TIME)) throw new Error(`The benchmark needs GNU time at ${GNU_TIME}.`);

const directory = mkdtempSync(join(tmpdir(), 'bench-'));
process.on('exit', () => rmSync(directory, { recursive: true }));

const tj3 = spawnSync('tj3', ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0];
export const TJ3 = tj3 && ['tj3', '--silent', 'plan.tjp'];
export const MACHINE = `${cpus().length} × ${cpus()[0].model}; Node ${process.version}; ${tj3 ?? 'tj3 is not installed, so it is skipped'}`;

/** The command of a checkout. */
export const commandOf = (root, asOf) => [
  process.execPath,
  resolve(root, 'dist/cli/index.js'),
  '--as-of',
  asOf,
];

export const readResult = (path) => readFileSync(join(directory, path), 'utf8');

/** Every run is a first run, which does the most. bash times to the millisecond; GNU time knows the peak memory. */
export function measure(command, files) {
  rmSync(join(directory, 'delivery'), { recursive: true, force: true });
  writeAll(directory, files);
  const script = `TIMEFORMAT='%3U %3S'; time ${GNU_TIME} -f %M "$@" > /dev/null`;
  // A bare environment: NODE_EXTRA_CA_CERTS alone can double Node's start-up.
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8' };
  const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], {
    cwd: directory,
    env,
    encoding: 'utf8',
  });
  if (status > 1 || (status === 1 && command === TJ3))
    throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [kilobytes, user, system] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  return { ms: (user + system) * 1000, megabytes: kilobytes / 1024 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Median time and highest memory of each `[command, files]`. They take turns, so that a busy moment slows them alike. */
export function inTurns(contenders, rounds) {
  const entries = Object.entries(contenders).filter(([, contender]) => contender);
  const results = Array.from({ length: rounds }, () => entries.map(([, contender]) => measure(...contender)));
  return Object.fromEntries(
    entries.map(([name], index) => {
      const runs = results.map((round) => round[index]);
      return [
        name,
        {
          ms: median(runs.map(({ ms }) => ms)),
          megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
        },
      ];
    }),
  );
}
