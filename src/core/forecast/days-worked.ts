/** How many days went into a milestone. A member's day is worked once, however much they had in progress. */
import { at, memoize } from '../base/lists.js';
import { isAnyAway } from '../schedule/leave.js';
import type { Today } from './today.js';
import type { MilestoneActuals } from '../progress/actuals.js';

/** A milestone's time in progress, in the forecast's day numbers. */
export interface WorkPeriod {
  /** Empty where its start or its end is not known. */
  from: number;
  to: number;
  pauses: [from: number, to: number][];
  /** None if it has no assignee. */
  members: readonly number[];
}

export function workPeriodOf(actual: MilestoneActuals, members: readonly number[], today: Today): WorkPeriod {
  const { status, started, completed, since, remaining, pauses } = actual;
  const dayOf = (date: number): number => (Number.isFinite(date) ? today.dayOf(date) : date);
  const to = status === 'in-progress' ? today.asOf : status === 'done' ? completed : since;
  const from = started ?? (status === 'waiting' ? undefined : remaining?.on);
  return {
    from: dayOf(from ?? Infinity),
    to: Math.min(0, dayOf(to ?? -Infinity)),
    pauses: pauses.map((pause) => [dayOf(pause.from), dayOf(pause.to)]),
    members,
  };
}

const isPaused = ({ pauses }: WorkPeriod, day: number): boolean =>
  pauses.some(([from, to]) => from <= day && day < to);

/** The share of a day that a stint got. */
type DayShare = (period: WorkPeriod, day: number) => number;

function createDayShare(periods: readonly WorkPeriod[], size: number, { leave, lastDays }: Today): DayShare {
  const hasLeft = (member: number, day: number): boolean => day > (lastDays?.[member] ?? day);
  /** Work with no assignee, or whose assignee has left, counts for a member past the last. */
  const pool = [size];
  const workersOn = ({ members }: WorkPeriod, day: number): readonly number[] =>
    members.length === 0 || members.some((member) => hasLeft(member, day)) ? pool : members;
  const loadsOn = memoize<number, Int16Array>(() => new Int16Array(size + 1));
  for (const period of periods) {
    for (let day = period.from; day < period.to; day++) {
      const [members, loads] = [workersOn(period, day), loadsOn(day)];
      if (isPaused(period, day) || isAnyAway(leave, members, day)) continue;
      for (const member of members) loads[member] = at(loads, member) + 1;
    }
  }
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
    const load = Math.max(1, ...members.map((member) => at(loadsOn(day), member)));
    return Math.min(1, (members === pool ? countIdleOn(day) : 1) / load);
  };
}

/** Counts over the days of a stint from `from` on. Once `days` are worked, days off do not stop the `review` after them. */
export type DayCounter = (
  period: WorkPeriod,
  from: number,
  lengths?: { days: number; review: number },
) => number;

/** Without a team, every milestone has someone to itself. */
export function createDayCounter(
  periods: readonly WorkPeriod[],
  teamSize: number | undefined,
  today: Today,
): DayCounter {
  const shareOn = teamSize === undefined ? () => 1 : createDayShare(periods, teamSize, today);
  return (period, from, { days, review } = { days: 0, review: 0 }) => {
    let worked = 0;
    for (let day = from; day < period.to; day++) {
      if (!isPaused(period, day))
        worked += shareOn(period, day) || Number(worked >= days && worked < days + review);
    }
    return worked;
  };
}
