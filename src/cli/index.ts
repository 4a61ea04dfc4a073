#!/usr/bin/env node
import { messageOf } from '../core/index.js';
import { EXIT, run } from './run.js';

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  process.stderr.write(`delivery-timeline stopped unexpectedly: ${messageOf(error)}\n`);
  process.exitCode = EXIT.unusable;
}
