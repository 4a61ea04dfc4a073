/** What a shell hands to the core: the repository to read, the user's options, and the date and time. */
import type { History } from '../base/history.js';
import type { Log } from '../base/log.js';
import type { Tracker } from '../base/tracker.js';
import type { Day } from './calendar/day.js';
import type { TimeZone } from './calendar/time-zone.js';
import type { Source } from '../base/source.js';
import type { UserOptions } from './discovery/plan-specs.js';

/**
 * What to do with the generated files. `write` regenerates them, and `check` audits the committed ones. `preview` is
 * `write` for a caller that will not write, so its line numbers are those of the files as they are.
 */
export type Mode = 'write' | 'preview' | 'check';

/** One version of the repository. */
export interface RepositoryVersion {
  source: Source;
  /** Where the config and its calendars are, if not in `source`. */
  configSource?: Source;
  /** Absent outside a git repository. */
  history?: History;
}

/** The version of the repository before the change, such as a pull request's merge base. */
export interface BaseVersion extends RepositoryVersion {
  /** False if the base serves only to tell a deleted plan from a missing one. */
  compare: boolean;
  /** The inputs may have been different at the base, where only the timeline remembers them. */
  inputsChanged?: boolean;
}

/** Everything that the core needs to evaluate the plans of one version of the repository. */
export interface Request extends RepositoryVersion {
  options: UserOptions;
  mode: Mode;
  /** Absent if there is no earlier version to look at. */
  base?: BaseVersion;
  /** Connects to the issue tracker. It is called only if `progress-from` has `issues`. */
  tracker?: () => Promise<Tracker>;
  /**
   * Runs reads that the run can do without. A shell that has a limit on requests refuses these first, so that they never
   * use up what the rest of the run needs.
   */
  readSparingly?: <T>(read: () => Promise<T>) => Promise<T>;
  /** The day that the forecast takes for today, if the user named one. */
  asOf?: Day;
  /** The time of the run. Which day that is depends on each plan's time zone. */
  startedAt: Date;
  /** What `generated` becomes if the timeline changes. */
  now: Date;
  /** The command line that would regenerate the files. */
  command: string;
  log?: Log;
}

/** Returns the day that a plan's forecast counts from: the one that the user named, or else the team's today. */
export function todayFor({ asOf, startedAt }: Request, { timeZone }: { timeZone: TimeZone }): Day {
  return asOf ?? timeZone.dayOf(startedAt.getTime());
}

/**
 * Returns the time to stamp on generated files: `epoch` if it is a valid `SOURCE_DATE_EPOCH`, and otherwise `clock`.
 */
export function generationTime(epoch: string | undefined, clock: Date): Date {
  return epoch !== undefined && /^\d{1,11}$/.test(epoch.trim()) ? new Date(Number(epoch) * 1000) : clock;
}
