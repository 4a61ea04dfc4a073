/** A milestone's actuals on the plan's own word: the dates that are typed, and for the others the days of the commits. */
import type { Day } from '../../input/calendar/day.js';
import { exactEstimate, type Estimate } from '../../input/plan/estimate.js';
import type { Milestone, MilestoneStatus } from '../../input/plan/plan.js';
import type { Settings } from '../../input/settings/settings.js';
import { doneOnTick, type MilestoneActuals, type Pause, type Remaining } from '../actuals.js';
import type { KeyChange, StatusHistory } from './key-changes.js';

/** The day on which a plan is looked at, and the settings that give days their meaning. */
export type Viewpoint = Pick<Settings, 'calendar' | 'timeZone' | 'deployDate'> & { asOf: Day };

/** A stretch of time for which a milestone had one status. */
interface StatusPeriod {
  status: MilestoneStatus;
  /** The day on which it got the status; absent if the history does not tell. */
  day?: Day;
  /** A day by which it had the status; infinite if that is after today. */
  by: Day;
}

/**
 * Returns the day of an edit. One that is not committed counts as made on `asOf`. Returns undefined if there
 * is no edit, if it is older than the history that was read, or if it was made after `asOf`.
 */
export function dayOfEdit(change: KeyChange | undefined, { asOf, timeZone }: Viewpoint): Day | undefined {
  if (!change || change.kind === 'out-of-reach') return undefined;
  const day = change.time === Infinity ? asOf : timeZone.dayOf(change.time);
  return day <= asOf ? day : undefined;
}

/** Returns an estimate multiplied by `part / whole`, rounded up to whole days. */
export function scaleEstimate(estimate: Estimate, part: number, whole: number): Estimate {
  // Without the allowance, floating point would round some whole numbers up.
  const scale = (days: number): number => Math.max(0, Math.ceil((days * part) / whole - 1e-9));
  return { ...exactEstimate(scale(estimate.days)), low: scale(estimate.low), high: scale(estimate.high) };
}

/** Returns a milestone's statuses, oldest first. Another word for the same status is no change. */
function statusPeriods(history: StatusHistory | undefined, view: Viewpoint): StatusPeriod[] {
  return (history?.statuses ?? [])
    .filter((change, index, all) => change.status !== all[index + 1]?.status)
    .map((change) => ({
      status: change.status,
      // The status that a milestone came with tells no date.
      day: change.kind === 'edit' ? dayOfEdit(change, view) : undefined,
      by: dayOfEdit({ ...change, kind: 'edit' }, view) ?? Infinity,
    }))
    .reverse();
}

/**
 * Returns the past periods in which the milestone was not in progress, as pauses. Left out are its current
 * status, the waiting with which it began, and any period that began before `typedStart`.
 */
function pausesIn(periods: readonly StatusPeriod[], typedStart: Day | undefined): Pause[] {
  return periods.slice(0, -1).flatMap(({ status, by }, index): Pause[] => {
    const isBeforeStart = index === 0 && status === 'waiting';
    // A typed start says that work was going on from then, whatever the status was.
    const isOverruled = typedStart !== undefined && by < typedStart;
    if (status === 'in-progress' || isBeforeStart || isOverruled) return [];
    return [{ from: by, to: periods[index + 1]?.by ?? Infinity, isReview: status === 'in-review' }];
  });
}

/**
 * Returns what the plan says is left of a milestone, by its `remaining` or else its percentage, as of the
 * date typed for that or else `typedOn`. Returns undefined if it has neither. In review, a percentage does
 * not count, and nor does a `remaining` from before `statusSince`.
 */
function typedRemaining(
  { progress, estimate }: Milestone,
  typedOn: Day | undefined,
  statusSince: Day | undefined,
): Remaining | undefined {
  const { status, remaining, percent, remainingAt } = progress;
  const left = remaining ?? (percent && scaleEstimate(estimate, 100 - percent.done, 100));
  const on = remainingAt?.day ?? typedOn;
  // What was left of the work says nothing of its review.
  const isFromBeforeReview =
    status === 'in-review' && (!remaining || (on ?? Infinity) < (statusSince ?? -Infinity));
  return left && !isFromBeforeReview ? { estimate: left, on } : undefined;
}

/**
 * Returns a milestone's status, dates, pauses and remaining work by the plan and its history alone. Typed
 * dates win over the days on which statuses were edited. A `done` with no typed date gives a day of
 * completion only if it was typed before the deploy date.
 */
export function actualsFromPlan(
  milestone: Milestone,
  history: StatusHistory | undefined,
  view: Viewpoint,
): MilestoneActuals {
  const { status = 'waiting', startedAt, completedAt } = milestone.progress;
  const periods = statusPeriods(history, view);
  const since = periods.at(-1)?.day;
  const actual: MilestoneActuals = {
    status,
    source: milestone.progress.status && 'plan',
    since,
    started: startedAt?.day ?? periods.find((period) => period.status === 'in-progress')?.day,
    pauses: pausesIn(periods, startedAt?.day),
    remaining: typedRemaining(milestone, dayOfEdit(history?.remaining, view), since),
  };
  if (status !== 'done') return actual;
  if (completedAt) return { ...actual, completed: completedAt.day };
  // From the deploy date on, a `done` is someone tidying up, and says nothing of when the work ended.
  return since !== undefined && since < view.deployDate ? doneOnTick(actual, since) : actual;
}
