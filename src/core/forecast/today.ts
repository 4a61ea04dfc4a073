/** The forecast's day numbers, which are counted from today. */
import type { Day } from '../input/calendar/day.js';
import type { Leave } from '../schedule/leave.js';
import type { Schedule } from '../schedule/schedule.js';

/**
 * Converts between dates and the forecast's days. Day 0 is the first working day on or after `asOf`, and the
 * past is negative.
 */
export interface Today {
  asOf: Day;
  /** Returns the number of the first working day on or after the date. */
  dayOf(date: Day): number;
  dateOf(day: number): Day;
  leave?: Leave;
  /** By member, their last day on the team, or Infinity. Undefined if no member has an `until`. */
  lastDays?: readonly number[];
}

/** Returns the last day on which development can end and still meet the deploy date. */
export const lastDayInTime = ({ settings, closingDays }: Schedule, today: Today): number =>
  today.dayOf(settings.deployDate) - closingDays;

/** Returns the forecast's days as of a date, with the team's leave and last days in the same numbering. */
export function buildToday({ line, leaveFrom, settings }: Schedule, asOf: Day): Today {
  const origin = line.index(asOf);
  const members = settings.team?.members ?? [];
  return {
    asOf,
    dayOf: (date) => line.index(date) - origin,
    dateOf: (day) => line.date(origin + day),
    leave: leaveFrom(origin),
    lastDays: members.some(({ until }) => until !== undefined)
      ? members.map(({ until }) => (until === undefined ? Infinity : line.index(until + 1) - origin - 1))
      : undefined,
  };
}
