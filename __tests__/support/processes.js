// Runs the built bundles as processes. TEST_NODE names another Node to run them with.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesIn, writeAll } from '../../scripts/release/observe.js';
import { ROOT } from './project.js';

export { filesIn, writeAll };

export const NODE = process.env.TEST_NODE ?? process.execPath;
export const CLI = join(ROOT, 'dist/cli/index.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'delivery-timeline-test-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const directoryWith = (files = {}) => writeAll(mkdtempSync(join(scratch, 'd')), files);

/** Standard input stays open and silent, so a program that waits for it never ends. */
export function execute(command, args, { cwd, env, onOutput }) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { PATH: process.env.PATH, ...env } });
    const result = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        result[stream] += text;
        onOutput?.(result.stdout, child.stdin);
      });
    }
    child.on('error', reject).on('close', (exit) => resolve({ ...result, exit }));
  });
}

export const cli = (cwd, args, env) => execute(NODE, [CLI, ...args], { cwd, env });

/** Runs the action as a runner does. */
export async function action(workspace, inputs, env = {}, payload = {}) {
  const temp = directoryWith({ output: '', summary: '', 'event.json': JSON.stringify(payload) });
  const given = Object.entries({ 'as-of': '2026-01-05', ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const result = await execute(NODE, [join(ROOT, 'dist/index.js')], {
    cwd: workspace,
    env: {
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      RUNNER_TEMP: temp,
      ...Object.fromEntries(given),
      ...env,
    },
  });
  const outputs = readFileSync(join(temp, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
  return {
    ...result,
    outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
    summary: readFileSync(join(temp, 'summary'), 'utf8'),
    commands: result.stdout.split('\n').filter((line) => /^\s*::|##\[/.test(line)),
  };
}
