/** What is known of the work, in dates, once the plan, its history and the sources are put together. */
import type { Problem } from '../base/finding.js';
import type { Day } from '../input/calendar/day.js';
import type { Estimate } from '../input/plan/estimate.js';
import type { MilestoneStatus } from '../input/plan/plan.js';
import type { SourceName } from '../input/settings/schema.js';
import type { Evidence } from './sources/evidence.js';

/** Days on which no work was done on a milestone, up to but not including `to`. An end after today is infinite. */
export interface Pause {
  from: Day;
  to: Day;
  isReview: boolean;
}

/** How much of a milestone was left on some day. */
export interface Remaining {
  estimate: Estimate;
  /** The day on which that much was left; absent for today. */
  on?: Day;
  /** Present where it is the share of the unfinished tasks or issues: the days below which it does not run down. */
  least?: number;
}

/** How a milestone's tasks or issues have grown since work began, or since a person last sized the work. */
export interface Growth {
  /** Their size now, over their size then. */
  ratio: number;
  /** How many were added. */
  added: number;
  since: 'start' | 'edit';
  /** It has grown so much that it may no longer fit its estimate. */
  isDoubtful: boolean;
}

/**
 * Something that the forecast takes to be true, though nobody has said so:
 * - `finished`: the milestone is done, because work has moved on to what depends on it;
 * - `fits-estimate`: it still fits its estimate, although it has grown;
 * - `ticked-promptly`: it, or one of its tasks, was finished on the day of the commit that marked it done.
 */
export type AssumptionKind = 'finished' | 'fits-estimate' | 'ticked-promptly';

/** What is known of one milestone. A date that is not known is absent. */
export interface MilestoneActuals {
  status: MilestoneStatus;
  /** On whose word it has that status. */
  source?: SourceName | 'plan';
  /** The day on which it took that status. */
  since?: Day;
  started?: Day;
  completed?: Day;
  /** Where a commit closed it on a later day than its last commit of work: the day of that work. */
  lastWorked?: Day;
  pauses: Pause[];
  remaining?: Remaining;
  /** What its estimate is multiplied by, for tasks that were cancelled or work that was added. Absent for 1. */
  scale?: number;
  growth?: Growth;
  /** For each assumption that these actuals rest on, what they would be if it were wrong. */
  unless?: Partial<Record<AssumptionKind, MilestoneActuals>>;
  /** What the sources say of it, whether or not that was heeded. */
  evidence?: Evidence[];
}

/** What is known of a whole plan. */
export interface PlanActuals {
  /** By position in the plan. */
  byMilestone: MilestoneActuals[];
  /** The closing phase that is under way, or `deployed`. */
  phase?: { id: string; started?: Day };
  hasBegun: boolean;
  /** No milestone has a status, and no source has shown activity of late. */
  isUntended: boolean;
  /** Why a source that was asked for could not be read. With any of these, the actuals are not to be trusted. */
  unreadable: Problem[];
}

/**
 * Returns a copy of `actual` that is completed on `day`, when someone marked it done. Its `unless` is
 * replaced by the one alternative that it really ended on `earliest`, or on an unknown day if that is
 * undefined.
 */
export function doneOnTick(actual: MilestoneActuals, day: Day, earliest?: Day): MilestoneActuals {
  return {
    ...actual,
    completed: day,
    unless: { 'ticked-promptly': { ...actual, completed: earliest, unless: undefined } },
  };
}

/** Whether a milestone's dates come from the day on which someone marked it, or one of its tasks, done. */
export function isDatedByTick({ unless }: MilestoneActuals): boolean {
  return unless?.['ticked-promptly'] !== undefined;
}

/** Whether a milestone counts as done only because work has moved on, and nothing has confirmed that yet. */
export function isOnlyAssumedDone({ unless }: MilestoneActuals): boolean {
  return unless?.finished !== undefined;
}
