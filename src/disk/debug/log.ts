/** The debug log that the action and the command share. Each says where the lines go. */
import { errorMessageOf, type Log } from '../../core/index.js';
import { toSafeLine } from './secrets.js';

/** Returns a log that passes each line, made safe, to `write`. `now` gives the time in milliseconds. */
export function createLog(write: (line: string) => void, now: () => number): Log {
  function debug(message: string): void {
    write(toSafeLine(message));
  }

  async function stage<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    const startedAt = now();
    debug(`Stage "${name}" started`);
    try {
      const result = await work();
      debug(`Stage "${name}" took ${now() - startedAt} ms`);
      return result;
    } catch (error) {
      debug(`Stage "${name}" failed after ${now() - startedAt} ms: ${errorMessageOf(error)}`);
      throw error;
    }
  }

  return { debug, stage };
}
