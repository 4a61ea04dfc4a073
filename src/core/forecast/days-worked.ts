/**
 * Counts the days that went into each milestone. A member's day is split among all that they had in progress.
 */
import { at, memoize } from '../base/lists.js';
import { isAnyAway } from '../schedule/leave.js';
import type { Today } from './today.js';
import type { MilestoneActuals } from '../progress/actuals.js';

/** A milestone's time in progress, in the forecast's day numbers. */
export interface WorkPeriod {
  /** The first day of work; Infinity if it is not known, which makes the period empty. */
  from: number;
  /** The day after the last day of work, and at most today; -Infinity if it is not known. */
  to: number;
  pauses: [from: number, to: number][];
  /** Who did the work; empty if that is not known. */
  members: readonly number[];
  /** The plan names those members, so it is known that this work shared their days with that of other plans. */
  isAssigned?: boolean;
}

/**
 * Converts a milestone's recorded dates to the period in which it was in progress. The period begins at its
 * start or, for begun work with no start, at the date of its `remaining`. It ends today for work in progress,
 * at the completion of done work, and otherwise when the milestone took its status; never after today.
 */
export function workPeriodOf(actual: MilestoneActuals, members: readonly number[], today: Today): WorkPeriod {
  const { status, started, completed, since, remaining, pauses } = actual;
  const dayOf = (date: number): number => (Number.isFinite(date) ? today.dayOf(date) : date);
  let to = since;
  if (status === 'in-progress') to = today.asOf;
  else if (status === 'done') to = completed;
  const from = started ?? (status === 'waiting' ? undefined : remaining?.on);
  return {
    from: dayOf(from ?? Infinity),
    to: Math.min(0, dayOf(to ?? -Infinity)),
    pauses: pauses.map((pause) => [dayOf(pause.from), dayOf(pause.to)]),
    members,
  };
}

/** Whether `day` falls in one of the period's pauses. A pause includes its first day but not its `to`. */
export const isPaused = ({ pauses }: WorkPeriod, day: number): boolean =>
  pauses.some(([from, to]) => from <= day && day < to);

/** Returns the fraction of a day, from 0 to 1, that went into a period's milestone. */
type DayShare = (period: WorkPeriod, day: number) => number;

/**
 * Returns the `DayShare` for a team of `size`. A member's day is split evenly among their milestones in
 * progress, which for assigned work includes those in other plans. A milestone gets nothing on a day when one
 * of its members is away. Milestones with no member, or one who has left, share the days of the members who
 * had no other work.
 */
function createDayShare(periods: readonly WorkPeriod[], size: number, today: Today): DayShare {
  const { leave, lastDays, elsewhere } = today;
  const hasLeft = (member: number, day: number): boolean => day > (lastDays?.[member] ?? day);
  /**
   * Work with no assignee, or whose assignee has left, is booked to an extra member index that stands for the
   * pool.
   */
  const pool = [size];
  /** Returns the period's members, or the pool if it has none or any of them has left by `day`. */
  const workersOn = ({ members }: WorkPeriod, day: number): readonly number[] =>
    members.length === 0 || members.some((member) => hasLeft(member, day)) ? pool : members;
  /** For a day, how many milestones each member and the pool had in progress. */
  const loadsOn = memoize<number, Int16Array>(() => new Int16Array(size + 1));
  for (const period of periods) {
    for (let day = period.from; day < period.to; day++) {
      const members = workersOn(period, day);
      const loads = loadsOn(day);
      if (isPaused(period, day) || isAnyAway(leave, members, day)) continue;
      for (const member of members) loads[member] = at(loads, member) + 1;
    }
  }
  /** For a day, how many members were present and had no work of their own. */
  const countIdleOn = memoize(
    (day: number) =>
      loadsOn(day).filter(
        (load, member) =>
          member < size && load === 0 && !hasLeft(member, day) && !isAnyAway(leave, [member], day),
      ).length,
  );
  return (period, day) => {
    const members = workersOn(period, day);
    if (isAnyAway(leave, members, day)) return 0;
    /** Counts the member's work in other plans on this day. It is 0 unless this milestone is assigned. */
    const loadElsewhere = (member: number): number =>
      elsewhere && period.isAssigned ? elsewhere.pastWorkOn(member, day).length : 0;
    const load = Math.max(1, ...members.map((member) => at(loadsOn(day), member) + loadElsewhere(member)));
    return Math.min(1, (members === pool ? countIdleOn(day) : 1) / load);
  };
}

/**
 * Counts the days worked from `from` to the end of a period, leaving out its pauses. Once `lengths.days` have
 * been worked, the next `lengths.review` days count even if the members are away, since a review goes on
 * without them.
 */
export type DayCounter = (
  period: WorkPeriod,
  from: number,
  lengths?: { days: number; review: number },
) => number;

/** Returns the `DayCounter` for these periods. Without a team, every milestone gets whole days. */
export function createDayCounter(
  periods: readonly WorkPeriod[],
  teamSize: number | undefined,
  today: Today,
): DayCounter {
  const shareOn = teamSize === undefined ? () => 1 : createDayShare(periods, teamSize, today);
  return (period, from, { days, review } = { days: 0, review: 0 }) => {
    let worked = 0;
    for (let day = from; day < period.to; day++) {
      if (isPaused(period, day)) continue;
      const share = shareOn(period, day);
      const isInReview = worked >= days && worked < days + review;
      worked += share === 0 && isInReview ? 1 : share;
    }
    return worked;
  };
}
