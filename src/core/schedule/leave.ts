/** How members' days off stretch their work. Days are working days' numbers. */
import { LIMITS } from '../base/limits.js';
import type { Team } from '../input/settings/team.js';
import type { DayLine } from './day-line.js';

/** For each member, whether they are away on a day; nothing for one who never is. */
export type Leave = readonly (((day: number) => boolean) | undefined)[];

/** Answers are remembered this far on each side of the deploy. */
const CACHE_REACH = 1 << 17;

/** Gives the team's leave with any day of the line as day 0; nothing if nobody has any. */
export function buildLeave(team: Team | undefined, line: DayLine): (origin: number) => Leave | undefined {
  if (!team?.members.some(({ leave }) => leave)) return () => undefined;
  const members = team.members.map(({ leave }) => leave && { leave, cache: new Int8Array(2 * CACHE_REACH) });
  return (origin) =>
    members.map(
      (member) =>
        member &&
        ((day: number): boolean => {
          const slot = origin + day + CACHE_REACH;
          let answer = member.cache[slot];
          if (!answer) member.cache[slot] = answer = member.leave.isWorking(line.date(origin + day)) ? 1 : -1;
          return answer < 0;
        }),
    );
}

export function hasLeave(leave: Leave | undefined, members: readonly number[]): boolean {
  if (leave) for (const member of members) if (leave[member]) return true;
  return false;
}

export function isAnyAway(leave: Leave | undefined, members: readonly number[], day: number): boolean {
  if (leave) for (const member of members) if (leave[member]?.(day)) return true;
  return false;
}

/**
 * The day after `days` in which all the members are in, counting from `from`; with `direction` -1, the latest day
 * from which they have that many before `from`. Infinite if they are away for too long.
 */
export function addWorkDays(
  leave: Leave | undefined,
  members: readonly number[],
  from: number,
  days: number,
  direction = 1,
): number {
  if (!leave || !hasLeave(leave, members) || !Number.isFinite(from)) return from + direction * days;
  let day = from;
  for (let left = days, away = 0; left > 0; day += direction) {
    away = isAnyAway(leave, members, direction < 0 ? day - 1 : day) ? away + 1 : 0;
    if (away === 0) left--;
    else if (away > LIMITS.absence) return direction * Infinity;
  }
  return day;
}

/** The days from `from` up to but not including `to` on which all the members are in. */
export function countDaysPresent(
  leave: Leave | undefined,
  members: readonly number[],
  from: number,
  to: number,
): number {
  let days = Math.max(0, to - from);
  if (leave) for (let day = from; day < to; day++) if (isAnyAway(leave, members, day)) days--;
  return days;
}
