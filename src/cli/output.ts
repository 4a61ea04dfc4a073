/** What the command prints: the report on standard output, and the debug log on standard error. */
import {
  escapeWorkflowCommands,
  renderJson,
  renderMarkdown,
  renderText,
  type Log,
  type Report,
} from '../core/index.js';
import { createLog } from '../disk/debug/log.js';
import type { Flags } from './flags.js';

/** Lets the command finish when a reader such as `head` closes the pipe before the output ends. */
export function ignoreClosedPipe(stream: NodeJS.WriteStream): void {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

/** Returns the log for `--verbose`, which writes to standard error. */
export function createVerboseLog(): Log {
  ignoreClosedPipe(process.stderr);
  return createLog((line) => process.stderr.write(`debug: ${line}\n`), Date.now);
}

/** Renders the report in the format that was asked for. Text is coloured only on a terminal that wants colour. */
export function renderForStdout(report: Report, format: Flags['format']): string {
  if (format === 'markdown') return escapeWorkflowCommands(renderMarkdown(report));
  if (format === 'json') return renderJson(report);
  const useColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return renderText(report, useColour);
}
