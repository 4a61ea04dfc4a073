// What a user of the built product can see. The recorder and the compatibility test both look through this.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { parse } from 'yaml';

export const AS_OF = '2027-08-02';
export const GENERATED = '2027-01-15T08:00:00Z';

export function writeAll(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
  return directory;
}

export function filesIn(directory) {
  const paths = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(directory, path), readFileSync(path, 'utf8')]));
}

export function execute(command, args, cwd, more) {
  const env = { PATH: process.env.PATH, SOURCE_DATE_EPOCH: String(Date.parse(GENERATED) / 1000), ...more };
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env }, (error, stdout) => resolve({ exit: error?.code ?? 0, stdout }));
  });
}

export function runCommand(root, cwd, args) {
  return execute(process.execPath, [join(root, 'dist/cli/index.js'), '--as-of', AS_OF, ...args], cwd);
}

/** The paths of a JSON value or schema, like `.plans[].status: string`. A null promises only that it is there. */
function fieldsOf(value, path = '') {
  if (value === null) return [path];
  if (typeof value !== 'object') return [path, `${path}: ${typeof value}`];
  const inner = Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set([path, ...inner])];
}

function keysOf({ properties = {}, items, enum: choices = [] }, path = '') {
  return [
    ...choices.map((choice) => `${path}: ${choice}`),
    ...(items ? keysOf(items, `${path}[]`) : []),
    ...Object.entries(properties).flatMap(([key, inner]) => [
      `${path}.${key}`,
      ...keysOf(inner, `${path}.${key}`),
    ]),
  ];
}

/** The names that a workflow or script can use, as lists of which none may lose an item. */
export async function observeNames(root) {
  const { inputs, outputs } = parse(readFileSync(join(root, 'action.yml'), 'utf8'));
  const config = JSON.parse(readFileSync(join(root, 'schemas/config.schema.json'), 'utf8'));
  const { stdout: help } = await runCommand(root, root, ['--help']);
  return {
    inputs: Object.entries(inputs).map(([name, input]) => `${name} = ${input.default ?? ''}`),
    requiredInputs: [Object.keys(inputs).filter((name) => inputs[name].required)],
    outputs: Object.keys(outputs),
    flags: help.match(/(?<=^ {2})--[\w-]+( <)?/gm).map((flag) => flag.replace(' <', ' <value>')),
    configKeys: keysOf(config).filter((key) => !key.startsWith('.plans[].checks.')),
  };
}

async function observeCommand(root, cwd, args) {
  const { exit, stdout } = await runCommand(root, cwd, [...args, '--format', 'json']);
  const json = JSON.parse(stdout);
  const [{ checks, changed, timeline, outlook }] = json.plans;
  return {
    exit: [exit],
    result: [`status ${json.status}`, `changed ${changed}`, `start ${timeline?.workback.project_start_date}`],
    checks: checks.map(({ id, status }) => `${id} ${status}`),
    fields: fieldsOf(json),
    forecast: [
      `margin ${outlook?.margin_days}`,
      ...(outlook?.milestones ?? []).map(({ id, state, source }) => `${id} ${state} by ${source}`),
    ],
  };
}

async function observeAction(root, cwd, inputs) {
  const output = join(writeAll(cwd, { '.runner/output': '' }), '.runner/output');
  const given = Object.entries({ 'as-of': AS_OF, ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const env = { GITHUB_OUTPUT: output, RUNNER_TEMP: dirname(output), ...Object.fromEntries(given) };
  const { exit } = await execute(process.execPath, [join(root, 'dist/index.js')], cwd, env);
  const outputs = [...readFileSync(output, 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)];
  return {
    exit: [exit],
    outputs: outputs.map(([, name, , value]) => `${name} = ${value.replace(/.*\/\.runner\/.*\//, '')}`),
  };
}

/** Makes `cwd` a git repository with `commits` on `main`. A commit is made at noon in UTC on its `date`, if it has one. */
async function commitAll(cwd, commits) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  await execute('git', ['init', '-b', 'main'], cwd);
  for (const { date, message, files = {} } of commits) {
    writeAll(cwd, files);
    await execute('git', ['add', '.'], cwd);
    const dates = date && { GIT_AUTHOR_DATE: `${date}T12:00:00Z`, GIT_COMMITTER_DATE: `${date}T12:00:00Z` };
    await execute('git', [...identity, 'commit', '--allow-empty', '-m', message], cwd, dates);
  }
}

/** One of the samples' runs, as lists of which none may lose an item. */
export async function observeRun(root, { committed, commits, files, args, inputs }) {
  const cwd = mkdtempSync(join(tmpdir(), 'release-'));
  try {
    if (committed) await commitAll(cwd, [{ message: 'plan', files: committed }]);
    if (commits) await commitAll(cwd, commits);
    writeAll(cwd, files);
    return await (args ? observeCommand(root, cwd, args) : observeAction(root, cwd, inputs));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
