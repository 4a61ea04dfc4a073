/** A milestone's account on the plan's own word: the typed dates, and for the others the days of the commits. */
import { dayAt, type Day } from '../../input/calendar/day.js';
import { exactEstimate, type Estimate } from '../../input/plan/estimate.js';
import type { Milestone } from '../../input/plan/plan.js';
import type { MilestoneActuals, Pause } from '../actuals.js';
import type { KeyChange, StatusHistory } from './status-history.js';

/** The day of an edit. One that is not committed is from `asOf`, and one from after that day has none. */
export function dayOfEdit(origin: KeyChange | undefined, asOf: Day): Day | undefined {
  if (!origin || origin.kind === 'out-of-reach') return undefined;
  const day = origin.time === Infinity ? asOf : dayAt(new Date(origin.time));
  return day <= asOf ? day : undefined;
}

/** The part `left` out of `whole` of an estimate, rounded up. */
export function shareOf(estimate: Estimate, left: number, whole: number): Estimate {
  // Without the allowance, floating point would round some whole numbers up.
  const part = (days: number): number => Math.max(0, Math.ceil((days * left) / whole - 1e-9));
  return { ...exactEstimate(part(estimate.days)), low: part(estimate.low), high: part(estimate.high) };
}

export function actualsFromPlan(
  { progress, estimate }: Milestone,
  statusHistory: StatusHistory | undefined,
  asOf: Day,
  deploy: Day,
): MilestoneActuals {
  const { status = 'waiting', startedAt, completedAt, percent, remainingAt } = progress;
  // Oldest first. Another word for the same status is no change, and the one that it came with tells no date.
  const spells = (statusHistory?.statuses ?? [])
    .filter((spell, index, all) => spell.status !== all[index + 1]?.status)
    .map((spell) => ({
      status: spell.status,
      day: spell.kind === 'edit' ? dayOfEdit(spell, asOf) : undefined,
      by: dayOfEdit({ ...spell, kind: 'edit' }, asOf) ?? Infinity,
    }))
    .reverse();
  const pauses = spells.slice(0, -1).flatMap((spell, index): Pause[] => {
    if (spell.status === 'in-progress' || (index === 0 && spell.status === 'waiting')) return [];
    const [from, to] = [spell.by, spells[index + 1]?.by ?? Infinity];
    // A typed start says that work was going on, whatever the status then was.
    const isOverruled = startedAt !== undefined && from < startedAt.day;
    return isOverruled ? [] : [{ from, to, isReview: spell.status === 'in-review' }];
  });
  const since = spells.at(-1)?.day;
  // From the deploy date on, a `done` is someone tidying up.
  const tickedOff = status === 'done' && since !== undefined && since < deploy ? since : undefined;
  const left = progress.remaining ?? (percent && shareOf(estimate, 100 - percent.done, 100));
  const on = remainingAt?.day ?? dayOfEdit(statusHistory?.remaining, asOf);
  // What was left of the work says nothing of its review.
  const isOutdated =
    status === 'in-review' && (!progress.remaining || (on ?? Infinity) < (since ?? -Infinity));
  return {
    status,
    source: progress.status && 'plan',
    since,
    started: startedAt?.day ?? spells.find((spell) => spell.status === 'in-progress')?.day,
    completed: status === 'done' ? (completedAt?.day ?? tickedOff) : undefined,
    isTickedOff: !completedAt && tickedOff !== undefined,
    pauses,
    remaining: left && !isOutdated ? { estimate: left, on } : undefined,
  };
}
