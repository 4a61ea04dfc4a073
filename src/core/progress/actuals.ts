/** What is known of the work, in dates, once the plan, its history and the sources are put together. */
import type { Problem } from '../base/finding.js';
import type { Day } from '../input/calendar/day.js';
import type { Estimate } from '../input/plan/estimate.js';
import type { MilestoneStatus } from '../input/plan/plan.js';
import type { SourceName } from '../input/settings/schema.js';
import type { Evidence } from './sources/evidence.js';

/** Days on which no work was done on it, up to but not including `to`. An end after today is infinite. */
export interface Pause {
  from: Day;
  to: Day;
  isReview: boolean;
}

export interface Remaining {
  estimate: Estimate;
  /** The day on which that much was left; absent for today. */
  on?: Day;
  /** Where it is the share of the unfinished parts: the days below which it does not run down. */
  least?: number;
}

/** One milestone. A date that is not known is absent. */
export interface MilestoneActuals {
  status: MilestoneStatus;
  /** On whose word it has that status. */
  source?: SourceName | 'plan';
  /** The day on which it took that status. */
  since?: Day;
  started?: Day;
  completed?: Day;
  /** `completed` is only the day on which someone ticked it off. */
  isTickedOff?: boolean;
  pauses: Pause[];
  remaining?: Remaining;
  /** What the sources say of it, whether or not that was heeded. */
  evidence?: Evidence[];
}

export interface PlanActuals {
  /** By position in the plan. */
  byMilestone: MilestoneActuals[];
  /** The closing phase that is under way, or `deployed`. */
  phase?: { id: string; started?: Day };
  hasBegun: boolean;
  /** No milestone has a status, and no source has had news of late. */
  isUntended: boolean;
  /** Why a source that was asked for could not be read. With any of these, the accounts are not to be trusted. */
  unreadable: Problem[];
}
