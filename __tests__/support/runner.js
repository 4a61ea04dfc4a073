// The part of a runner: it gives the action its environment, and collects what the step leaves behind.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { directoryWith, execute, NODE } from './processes.js';
import { ROOT } from './project.js';

jest.unstable_mockModule('@actions/github', () => globalThis.importOnce('@actions/github'));

/** The built action, as a process. */
export const asProcess = (cwd, env) => execute(NODE, [join(ROOT, 'dist/index.js')], { cwd, env });

/** The action's source, in this process. Its waits take no time: they move its clock, and are listed in `waits`. */
export async function inProcess(cwd, environment) {
  const [core, { runAction }] = await Promise.all([
    import('@actions/core'),
    import('../../src/action/run.js'),
  ]);
  const result = { stdout: '', stderr: '', waits: [] };
  // The real toolkit, which sees this run's environment and output for the length of each call.
  const lend =
    (call) =>
    (...args) => {
      const [env, write] = [process.env, process.stdout.write];
      process.env = environment;
      process.stdout.write = (text) => (result.stdout += text);
      try {
        return call(...args);
      } finally {
        process.env = env;
        process.stdout.write = write;
      }
    };
  const toolkit = Object.fromEntries(Object.entries(core).map(([name, call]) => [name, lend(call)]));
  let now = Date.now();
  const clock = {
    now: () => now,
    async sleep(ms) {
      result.waits.push(ms);
      now += ms;
    },
  };
  const exit = await runAction({ environment, cwd, clock, toolkit });
  return { ...result, exit };
}

/** Runs one step that uses the action. */
export async function action(workspace, inputs, { env, payload = {}, start = inProcess } = {}) {
  const temp = directoryWith({ output: '', summary: '', 'event.json': JSON.stringify(payload) });
  const given = Object.entries({ 'as-of': '2026-01-05', ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const result = await start(workspace, {
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    RUNNER_TEMP: temp,
    ...Object.fromEntries(given),
    ...env,
  });
  const outputs = readFileSync(join(temp, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm);
  return {
    ...result,
    outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
    summary: readFileSync(join(temp, 'summary'), 'utf8'),
    commands: result.stdout.split('\n').filter((line) => /^\s*::|##\[/.test(line)),
  };
}
