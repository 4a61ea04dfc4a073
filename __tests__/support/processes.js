// Runs the built bundles as processes. TEST_NODE names another Node to run them with.
import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesIn, writeAll } from '../../scripts/release/observe.js';
import { ROOT } from './project.js';

export { filesIn, writeAll };

export const NODE = process.env.TEST_NODE ?? process.execPath;
export const CLI = join(ROOT, 'dist/cli/index.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'delivery-timeline-test-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Creates a temporary directory that holds `files`, and returns its path. It is removed after the file's tests. */
export const directoryWith = (files = {}) => writeAll(mkdtempSync(join(scratch, 'd')), files);

/**
 * Runs a program, and returns its `stdout`, `stderr` and `exit` code. Standard input stays open and silent, so a
 * program that waits for it never ends, unless `onOutput` writes to it.
 */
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

/** Runs the built command in `cwd`. */
export const cli = (cwd, args, env) => execute(NODE, [CLI, ...args], { cwd, env });
