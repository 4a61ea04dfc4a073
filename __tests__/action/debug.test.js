// What the action prints to help diagnose a fault: the debug log, and the stack of a crash.
import { join } from 'node:path';
import { saying } from '../support/core.js';
import { gitRepository } from '../support/git.js';
import { refuse, TOKENS } from '../support/github-server.js';
import { openPlanningPull, planThatIs, planWith, startHub } from '../support/github.js';
import { SETTINGS } from '../support/plans.js';
import { directoryWith } from '../support/processes.js';
import { action, asProcess } from '../support/runner.js';

const DEBUGGING = { env: { RUNNER_DEBUG: '1' } };

/** Returns the messages that a run logged for debugging, one to a line. */
const debugLog = ({ commands }) =>
  commands
    .filter((line) => line.startsWith('::debug::'))
    .map((line) => line.slice('::debug::'.length))
    .join('\n');

describe('with debug logging on', () => {
  test('each stage is logged with its time, and each request with its status', async () => {
    const hub = await startHub();
    const { event } = await openPlanningPull(hub);
    const log = debugLog(await hub.run(event, {}, DEBUGGING));

    expect([...log.matchAll(/^Stage "(.+)" took \d+ ms$/gm)].map(([, name]) => name)).toEqual([
      'read the event',
      'load the GitHub client',
      'bring the event up to date',
      'read the repository',
      'load',
      'schedule',
      'read progress',
      'forecast',
      'share people',
      'check and report',
      'evaluate the plans',
      'deliver the files',
      'publish the report',
      'finish the step',
    ]);
    expect(log.match(/^(GET|POST|PATCH|DELETE) \S+: \d{3} in \d+ ms/gm)).toHaveLength(hub.requests.length);
    expect(log).toContain('POST /repos/acme/shop/git/commits: 201 in');
  });

  test.each([
    [
      'an outage',
      refuse(502, 'Bad Gateway'),
      /502 in .*\nTry 1 of 3 failed: 502 Bad Gateway\nWaiting 250 ms/,
    ],
    ['a reset', 'reset', /no response in .*\nTry 1 of 3 failed.*\nWaiting 250 ms/],
    [
      'a rate limit',
      refuse(429, 'Slow down', { 'retry-after': '7' }),
      /429 in .*\nWaiting 7000 ms for the rate/,
    ],
    [
      'a long rate limit',
      refuse(429, 'Slow down', { 'retry-after': '900' }),
      /429 in .*\nGiving up.* 900000 ms/,
    ],
  ])('%s is logged with what the run did about it', async (_, reply, expected) => {
    const hub = await startHub();
    const { event } = await openPlanningPull(hub);
    hub.once(/^POST git\/commits/, () => reply);
    expect(debugLog(await hub.run(event, {}, DEBUGGING))).toMatch(expected);
  });

  test('each wait for a branch that lags is logged', async () => {
    const hub = await startHub();
    const { event } = await openPlanningPull(hub);
    hub.lag('plan', null, 2);
    const log = debugLog(await hub.run(event, {}, DEBUGGING));
    expect(log.match(/^Waiting \d+ ms/gm)).toEqual(['Waiting 500 ms', 'Waiting 1000 ms']);
  });

  test('a run that stops says why', async () => {
    const hub = await startHub();
    const { pull } = await openPlanningPull(hub);
    const result = await hub.run(hub.pullEvent(pull, { state: 'closed' }), {}, DEBUGGING);
    expect(debugLog(result)).toContain('Stopping: The pull request is closed');
  });

  test("an error's text cannot show the token, start a line or start a workflow command", async () => {
    const hub = await startHub();
    const { event } = await openPlanningPull(hub);
    hub.once(/^POST git\/commits/, () => refuse(502, `${TOKENS.bot}\n::error::one\r##[error]two`));
    const result = await hub.run(event, {}, DEBUGGING);
    expect(debugLog(result)).toContain('failed: 502 *** ::error::one ## [error]two');
    expect(result.commands.filter((line) => !line.startsWith('::debug::'))).toEqual([]);
  });

  test('the git commands of a run in the workspace are logged', async () => {
    const { root } = gitRepository([{ files: planThatIs('done') }]);
    const log = debugLog(await action(root, { ...SETTINGS, mode: 'workspace' }, DEBUGGING));
    expect(log).toContain('Working without GitHub: This is not a GitHub workflow');
    expect(log).toMatch(/^git rev-list .*: exit status 0 in \d+ ms$/m);
  });
});

describe('a crash of the built action', () => {
  const token = 'not-in-any-known-format';

  /** Runs the built action in a workspace, with `script` run first to cause a fault. */
  function runWithFault(script) {
    const env = { NODE_OPTIONS: `--require ${join(directoryWith({ 'fault.cjs': script }), 'fault.cjs')}` };
    const inputs = { ...SETTINGS, mode: 'workspace', 'github-token': token };
    return action(directoryWith(planWith(8)), inputs, { env, start: asProcess });
  }

  test('prints a stack that names our functions, without debug logging and without the token', async () => {
    const result = await runWithFault(`const fs = require('node:fs');
      const { existsSync } = fs;
      fs.existsSync = (path) => {
        if (path.endsWith('.git')) throw new Error('Broken for ${token}\\n::warning::one');
        return existsSync(path);
      };`);

    expect(result).toMatchObject({
      exit: 1,
      outputs: { status: 'fail' },
      summary: saying('please report it'),
    });
    expect(result.stdout).toMatch(
      /Broken for \*\*\* ::warning::one\n.*\n {4}at runInWorkspace [^]*at runOffline /,
    );
    expect(result.commands).toEqual([saying(/^::error::delivery-timeline stopped unexpectedly/)]);
    expect(result.stdout + result.stderr + result.summary).not.toContain(token);
  });

  test('outside the run prints only its message and stack', async () => {
    const { exit, stderr } = await runWithFault(
      `process.once('beforeExit', () => { throw new Error('Late ${token}'); });`,
    );
    expect(exit).toBe(1);
    expect(stderr).toMatch(/^delivery-timeline stopped unexpectedly: Late \*\*\*\n( {4}at .+\n)+$/);
  });
});
