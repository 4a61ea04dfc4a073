import type { History } from '../base/history.js';
import type { Log } from '../base/log.js';
import type { Tracker } from '../base/tracker.js';
import type { Day } from './calendar/day.js';
import type { Source } from '../base/source.js';
import type { UserOptions } from './discovery/plan-specs.js';

/** `preview` is `write` for a caller that will not write: its line numbers are those of the files as they are. */
export type Mode = 'write' | 'preview' | 'check';

/** One version of the repository. */
export interface Side {
  source: Source;
  /** Where the config and its calendars are, if not in `source`. */
  configSource?: Source;
  /** Absent outside a git repository. */
  history?: History;
}

export interface Base extends Side {
  /** False if the base serves only to tell a deleted plan from a missing one. */
  compare: boolean;
  /** The inputs may have been different at the base, where only the timeline remembers them. */
  inputsChanged?: boolean;
}

export interface Request extends Side {
  options: UserOptions;
  mode: Mode;
  base?: Base;
  /** Called only if `progress-from` has `issues`. */
  tracker?: () => Promise<Tracker>;
  asOf: Day;
  /** What `generated` becomes if the timeline changes. */
  now: Date;
  /** The command line that would regenerate the files. */
  command: string;
  log?: Log;
}

/** `SOURCE_DATE_EPOCH`, for reproducible output, or else `clock`. */
export function generationTime(epoch: string | undefined, clock: Date): Date {
  return epoch !== undefined && /^\d{1,11}$/.test(epoch.trim()) ? new Date(Number(epoch) * 1000) : clock;
}
