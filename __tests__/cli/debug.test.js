// What the built command prints to help diagnose a fault: the log of `--verbose`, and the stack of a crash.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, gitRepository } from '../support/git.js';
import { issuesOf } from '../support/github-issues.js';
import { GitHubServer, refuse, TOKENS } from '../support/github-server.js';
import { CONFIG, DIAMOND, PLAN, planOf, SETTINGS_YAML } from '../support/plans.js';
import { cli, CLI, directoryWith } from '../support/processes.js';

const FILES = { [PLAN]: planOf(DIAMOND), [CONFIG]: SETTINGS_YAML };
const DRY_RUN = ['--dry-run', '--as-of', '2027-03-01'];
const TOKEN = 'not-in-any-known-format';

/** Returns the environment that makes Node run `script` before the command. */
const preloading = (script) => ({
  NODE_OPTIONS: `--require ${join(directoryWith({ 'fault.cjs': script }), 'fault.cjs')}`,
});

describe('--verbose', () => {
  test('logs each stage and git command to standard error, and changes nothing else', async () => {
    const { root } = gitRepository([{ files: FILES }]);
    const args = [...DRY_RUN, '--against', 'main'];
    const quiet = await cli(root, args);
    const verbose = await cli(root, [...args, '--verbose']);

    expect({ ...verbose, stderr: '' }).toEqual(quiet);
    const timedStages = [...verbose.stderr.matchAll(/^debug: Stage "(.+)" took \d+ ms$/gm)];
    expect(timedStages.map(([, name]) => name)).toEqual([
      'open the earlier version',
      'find the plans',
      'load',
      'schedule',
      'read progress',
      'forecast',
      'share people',
      'check and report',
      'write the files',
      'render the report',
    ]);
    expect(verbose.stderr).toMatch(/^debug: git merge-base \w+ HEAD: exit status 0 in \d+ ms$/m);
  });

  test("keeps a user's text on its line, with no workflow command or credentials in it", async () => {
    const { root } = gitRepository([{ files: FILES }]);
    const ref = `x\n::error::one\r##[error]two https://me:hunter2@example.com ghp_${'a'.repeat(36)} ${TOKEN}`;
    const { stderr } = await cli(root, ['--verbose', '--against', ref], { GITHUB_TOKEN: TOKEN });

    expect(stderr).toContain('x ::error::one ## [error]two https://***@example.com *** ***^{commit}');
    const lines = stderr.trimEnd().split(/[\r\n]/);
    expect(lines.filter((line) => !line.startsWith('debug: '))).toEqual([]);
  });

  test("logs requests and retries, but neither gh's token nor the remote's password", async () => {
    const hub = await GitHubServer.start();
    try {
      issuesOf(hub).open(1);
      const { root } = gitRepository([{ files: { ...FILES, [PLAN]: planOf([['a', 5, [], { issue: 1 }]]) } }]);
      git(root, 'remote', 'add', 'origin', 'https://me:hunter2@github.com/acme/shop.git');
      const bin = directoryWith({ gh: `#!/bin/sh\necho ${TOKENS.person}\n` });
      chmodSync(join(bin, 'gh'), 0o755);
      hub.intercept = () => {
        hub.intercept = undefined;
        return refuse(502, `No answer for ${TOKENS.person}`);
      };
      const env = { PATH: `${bin}:${process.env.PATH}`, GITHUB_API_URL: hub.url };
      const { stderr } = await cli(root, [...DRY_RUN, '--progress-from', 'issues', '--verbose'], env);

      expect(stderr).toMatch(/git remote get-url origin: exit status 0/);
      expect(stderr).toMatch(
        /graphql: 502 in \d+ ms.*No answer for \*\*\*[^]*Waiting 250 ms[^]*graphql: 200 in/,
      );
      expect(stderr).not.toContain(TOKENS.person);
      expect(stderr).not.toContain('hunter2');
    } finally {
      await hub.stop();
    }
  });
});

describe('a crash', () => {
  test('prints a stack that names each of our functions on the way, and no token', async () => {
    const fault = `require('node:path').relative = () => {
      throw new Error('Broken for ${TOKEN}\\n::error::one\\n    at imitation');
    };`;
    const result = await cli(directoryWith(FILES), ['.', ...DRY_RUN], {
      ...preloading(fault),
      GH_TOKEN: TOKEN,
    });

    const [heading, ...frames] = result.stderr.trimEnd().split('\n');
    expect(result).toMatchObject({ exit: 2, stdout: '' });
    expect(heading).toBe('delivery-timeline stopped unexpectedly: Broken for *** ::error::one at imitation');
    // The first frame is the fault itself. Ours include an arrow function and one that has only one caller.
    expect(frames.slice(1, 5).map((frame) => /^ {4}at (?:async )?(\S+)/.exec(frame)[1])).toEqual([
      'relativePath',
      'relativeToRoot',
      'openWorkspace',
      'evaluateOnce',
    ]);
  });

  test.each([
    ['an uncaught error', `throw new Error('Late ${TOKEN}')`],
    ['an unhandled rejection', `Promise.reject(new Error('Late ${TOKEN}'))`],
  ])('from %s prints only its message and stack', async (_, statement) => {
    const fault = `process.once('beforeExit', function late() { ${statement}; });`;
    const env = { ...preloading(fault), GH_ENTERPRISE_TOKEN: TOKEN };
    const { exit, stderr } = await cli(directoryWith(FILES), DRY_RUN, env);
    expect(exit).toBe(2);
    expect(stderr).toMatch(/^delivery-timeline stopped unexpectedly: Late \*\*\*\n( {4}at .+\n)+$/);
  });

  test('while the bundle loads quotes only a short line of it', async () => {
    // The bundle makes a `Map` as it loads, so Node reports the error at that line.
    const fault = 'globalThis.Map = undefined;';
    const { exit, stderr } = await cli(directoryWith(FILES), DRY_RUN, preloading(fault));
    expect(exit).toBe(1);
    const quoted = /^(.+):(\d+)\n(.+)\n/.exec(stderr);
    expect(quoted[1]).toBe(CLI);
    expect(quoted[3]).toBe(readFileSync(CLI, 'utf8').split('\n')[quoted[2] - 1]);
    expect(quoted[3].length).toBeLessThan(1000);
  });
});
