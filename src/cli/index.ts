#!/usr/bin/env node
/** The command's entry point. It connects `run.ts` to the process. */
import { formatCrash, reportUncaughtErrors } from '../disk/debug/crash.js';
import { ignoreClosedPipe } from './output.js';
import { EXIT, runCommand } from './run.js';

reportUncaughtErrors(EXIT.unusable);
ignoreClosedPipe(process.stdout);

// With a top-level `await`, the bundler would wrap all the code in two more functions, each parsed afresh.
runCommand(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    process.stderr.write(`${formatCrash(error)}\n`);
    process.exitCode = EXIT.unusable;
  },
);
