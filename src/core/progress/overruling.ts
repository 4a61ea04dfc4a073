/** Decides between what a person typed in the plan and what a source shows. The more recent of the two wins. */
import type { Instant } from '../base/history.js';
import type { Milestone } from '../input/plan/plan.js';
import type { StatusHistory } from './history/key-changes.js';
import type { Activity, TeamDays } from './sources/evidence.js';

/** Returns the latest time at which a milestone's `remaining` or percentage can have been typed; -Infinity with neither. */
export function whenRemainingWasTyped(
  { progress }: Milestone,
  history: StatusHistory | undefined,
  { timeZone }: TeamDays,
): Instant {
  if (!progress.remaining && !progress.percent) return -Infinity;
  const endOfStatedDay = progress.remainingAt ? timeZone.startOf(progress.remainingAt.day + 1) : Infinity;
  return Math.min(endOfStatedDay, history?.remaining?.time ?? Infinity);
}

/** Returns a test for whether a source's activity is newer than a milestone's status, and than `alsoTyped`. */
export function newerThanStatus(
  { progress: { status } }: Milestone,
  history: StatusHistory | undefined,
  alsoTyped: Instant = -Infinity,
): (activity: Activity) => boolean {
  const { time: statusTyped = Infinity, kind = 'out-of-reach' } = history?.statuses[0] ?? {};
  // A `pending` that the milestone may have come with is nobody's correction.
  const isPlaceholder = status === 'waiting' && kind !== 'edit';
  const saysNothing = status === undefined || (isPlaceholder && kind === 'out-of-reach');
  const lastTyped = Math.max(saysNothing ? -Infinity : statusTyped, alsoTyped);
  return ({ day, time }) => {
    if (lastTyped === -Infinity || (isPlaceholder && day === undefined)) return true;
    return time !== undefined && time > lastTyped;
  };
}

/** Returns a test for whether a source's activity is newer than all that the plan says of the milestone. */
export function newerThanPlan(
  milestone: Milestone,
  history: StatusHistory | undefined,
  days: TeamDays,
): (activity: Activity) => boolean {
  return newerThanStatus(milestone, history, whenRemainingWasTyped(milestone, history, days));
}
