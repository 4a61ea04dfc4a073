/** Describes an error that nothing expected, for whoever has to find its cause. */
import { errorMessageOf } from '../../core/index.js';
import { toSafeLine } from './secrets.js';

/** With Node's default of 10, an error that is thrown deep in a library would show none of our functions. */
const STACK_FRAMES = 50;

/** Returns the "at …" lines of an error's stack, or an empty list if what was thrown has no stack. */
function stackFrames(error: unknown): string[] {
  if (!(error instanceof Error) || error.stack === undefined) return [];
  // The stack starts with the message, in which users' text could pass for a frame.
  const lines = error.stack.replace(error.message, '').split('\n');
  return lines.filter((line) => /^\s+at /.test(line));
}

/** Returns the error's message on one line, followed by its stack. The text is safe to print in any log. */
export function formatCrash(error: unknown): string {
  const heading = toSafeLine(`delivery-timeline stopped unexpectedly: ${errorMessageOf(error)}`);
  const frames = stackFrames(error).map((frame) => `    ${toSafeLine(frame)}`);
  return [heading, ...frames].join('\n');
}

/**
 * Has an uncaught error or an unhandled rejection print its stack and end the process with `exitStatus`. Node's own
 * report would mask no token, and would quote the minified source.
 */
export function reportUncaughtErrors(exitStatus: number): void {
  Error.stackTraceLimit = STACK_FRAMES;
  process.on('uncaughtException', (error) => {
    process.stderr.write(`${formatCrash(error)}\n`);
    process.exit(exitStatus);
  });
}
