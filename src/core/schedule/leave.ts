/** How members' days off stretch their work. A day here is a working day's number, not a date. */
import { LIMITS } from '../base/limits.js';
import type { Team } from '../input/settings/team.js';
import type { DayLine } from './day-line.js';

/** Says whether one member is away on a day. */
interface IsAway {
  (day: number): boolean;
  /** Gives what `addWorkDays` would for this member alone, without counting day by day; undefined if it cannot. */
  lookUpCompletion?: (from: number, days: number) => number | undefined;
}

/** For each member, when they are away; undefined if they never are. */
export type Leave = readonly (IsAway | undefined)[];

/** Whether a member is away is cached for this many working days on each side of the deploy. */
const CACHE_REACH = 1 << 17;
/** A member's free days are indexed for this many days after the last that another plan has booked. */
const INDEXED_AFTER_BOOKINGS = 100;

/**
 * Returns a function that gives the team's leave, with days counted from any `origin` on the line. That
 * function returns undefined if no member has leave.
 */
export function buildLeave(team: Team | undefined, line: DayLine): (origin: number) => Leave | undefined {
  if (!team?.members.some(({ leave }) => leave)) return () => undefined;
  const lookups = team.members.map(({ leave }) => leave && { leave, cache: new Int8Array(2 * CACHE_REACH) });
  return (origin) =>
    lookups.map((lookup) => {
      if (!lookup) return undefined;
      return (day: number): boolean => {
        // A slot holds 1 for a day at work, -1 for a day away, and 0 until the calendar has been asked.
        const slot = origin + day + CACHE_REACH;
        let answer = lookup.cache[slot];
        if (!answer) {
          answer = lookup.leave.isWorking(line.date(origin + day)) ? 1 : -1;
          lookup.cache[slot] = answer;
        }
        return answer < 0;
      };
    });
}

/**
 * Returns a member's leave with the days that other plans have booked added to it. `booked` is by day, from day 0. A
 * member can be booked for months, and the trials cross those months thousands of times, so the free days are indexed.
 */
export function addBookedDays(ownLeave: IsAway | undefined, booked: readonly unknown[]): IsAway {
  const isAway = (day: number): boolean => booked[day] !== undefined || ownLeave?.(day) === true;
  const freeDays: number[] = [];
  /** By day, how many free days come before it. */
  const freeBefore: number[] = [];
  for (let day = 0; day < booked.length + INDEXED_AFTER_BOOKINGS; day++) {
    // Work never gets past so long an absence, so nothing after it may be looked up.
    if (day - (freeDays.at(-1) ?? -1) > LIMITS.absence + 1) break;
    freeBefore.push(freeDays.length);
    if (!isAway(day)) freeDays.push(day);
  }
  const lookUpCompletion = (from: number, days: number): number | undefined => {
    const before = freeBefore[from];
    const lastDay = before === undefined || days < 1 ? undefined : freeDays[before + days - 1];
    return lastDay === undefined ? undefined : lastDay + 1;
  };
  return Object.assign(isAway, { lookUpCompletion });
}

/** Returns whether any of the members is ever away. */
export function hasLeave(leave: Leave | undefined, members: readonly number[]): boolean {
  if (leave) for (const member of members) if (leave[member]) return true;
  return false;
}

/** Returns whether any of the members is away on the day. */
export function isAnyAway(leave: Leave | undefined, members: readonly number[], day: number): boolean {
  if (leave) for (const member of members) if (leave[member]?.(day)) return true;
  return false;
}

/**
 * Returns the day on which `days` of work that start on `from` are complete, counting only the days on which
 * all the members are present. With `direction` -1 it counts backwards, and returns the latest start that
 * completes the work by `from`. The result is infinite if an absence lasts longer than `LIMITS.absence`.
 */
export function addWorkDays(
  leave: Leave | undefined,
  members: readonly number[],
  from: number,
  days: number,
  direction = 1,
): number {
  if (!leave || !hasLeave(leave, members) || !Number.isFinite(from)) return from + direction * days;
  if (direction > 0 && members.length === 1) {
    const completion = leave[members[0] ?? 0]?.lookUpCompletion?.(from, days);
    if (completion !== undefined) return completion;
  }
  let day = from;
  let daysLeft = days;
  let daysAwayInARow = 0;
  while (daysLeft > 0) {
    if (isAnyAway(leave, members, direction < 0 ? day - 1 : day)) {
      daysAwayInARow++;
      if (daysAwayInARow > LIMITS.absence) return direction * Infinity;
    } else {
      daysAwayInARow = 0;
      daysLeft--;
    }
    day += direction;
  }
  return day;
}

/** Counts the days from `from` up to but not including `to` on which all the members are present. */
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
