// Records what a release promises, for __tests__/release to hold every later one to.
// Usage: npm run record-release [-- a checkout of the release]
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { observeNames, observeRun, runCommand, writeAll } from './observe.js';
import { PROJECTS, RUNS, WATCHED } from './samples.js';
import { observeStatusIssue } from './status-issue.js';

const root = resolve(process.argv[2] ?? '.');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const target = `__tests__/fixtures/releases/${version}`;
if (existsSync(target)) {
  console.error(`${target} exists, and a record is never made again. Raise the version in package.json.`);
  process.exit(1);
}

for (const [name, files] of Object.entries(PROJECTS)) {
  const directory = writeAll(mkdtempSync(join(tmpdir(), 'release-')), files);
  const { exit, stdout } = await runCommand(root, directory, []);
  if (exit !== 0) throw new Error(`The sample ${name} does not pass:\n${stdout}`);
  cpSync(directory, join(target, 'projects', name), { recursive: true });
  rmSync(directory, { recursive: true });
}

const runs = await Promise.all(RUNS.map(async (run) => ({ ...run, seen: await observeRun(root, run) })));
const contract = { names: await observeNames(root), runs };
const statusIssue = await observeStatusIssue(root, WATCHED);
writeAll(target, {
  'contract.json': `${JSON.stringify(contract, null, 1)}\n`,
  'status-issue.json': `${JSON.stringify(statusIssue, null, 1)}\n`,
});
console.log(`Recorded ${target}.`);
