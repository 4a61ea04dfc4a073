/** The action's entry point. It connects `run.ts` to the process and to the Actions toolkit. */
import { setTimeout as sleep } from 'node:timers/promises';
import { debug, error, getInput, info, isDebug, notice, setOutput, warning } from '@actions/core';
import { reportUncaughtErrors } from '../disk/debug/crash.js';
import { runAction } from './run.js';

reportUncaughtErrors(1);

process.exitCode = await runAction({
  environment: process.env,
  cwd: process.cwd(),
  clock: { now: Date.now, sleep },
  toolkit: { getInput, setOutput, isDebug, debug, info, notice, warning, error },
});
