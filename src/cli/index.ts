#!/usr/bin/env node
import { messageOf } from '../core/index.js';
import { EXIT, run } from './run.js';

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// With a top-level `await`, the bundler would wrap all the code in two more functions, each parsed afresh.
run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    process.stderr.write(`delivery-timeline stopped unexpectedly: ${messageOf(error)}\n`);
    process.exitCode = EXIT.unusable;
  },
);
