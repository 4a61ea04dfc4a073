import { setTimeout as sleep } from 'node:timers/promises';
import { error, getInput, info, notice, setOutput, warning } from '@actions/core';
import { run } from './run.js';

process.exitCode = await run({
  environment: process.env,
  cwd: process.cwd(),
  clock: { now: Date.now, sleep },
  toolkit: { getInput, setOutput, info, notice, warning, error },
});
