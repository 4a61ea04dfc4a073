/** The forecast's day numbers, which are counted from today. */
import type { Day } from '../input/calendar/day.js';
import { addBookedDays, type Leave } from '../schedule/leave.js';
import type { BookedWork } from '../schedule/other-work.js';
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
  /** Present if other plans have had, or have booked, any member's days. `leave` then includes the booked days. */
  elsewhere?: {
    /** Returns the other plan's work for which a member is booked on a day on which they would otherwise be in. */
    bookingOn(member: number, day: number): BookedWork | undefined;
    /** Returns the other plans' assigned milestones that a member had in progress on a past day. */
    pastWorkOn(member: number, day: number): readonly BookedWork[];
  };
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

/**
 * Returns a copy of `today` in which the days that other plans have booked count as leave, and `elsewhere`
 * tells what each member does or did for those plans. Returns undefined if they have no past work for any
 * member, and no booking on a day from today on which the member would be in.
 */
export function withOtherWork({ settings, otherWork }: Schedule, today: Today): Today | undefined {
  if (!otherWork) return undefined;
  const pastWork = settings.members.map((name) => otherWork.pastWorkOf(name));
  const booked = settings.members.map((name, member) => {
    const byDay: (BookedWork | undefined)[] = [];
    for (const [date, work] of otherWork.bookingsOf(name)) {
      const day = today.dayOf(date);
      const wouldBeIn = day >= 0 && today.dateOf(day) === date && !today.leave?.[member]?.(day);
      if (!wouldBeIn) continue;
      while (byDay.length < day) byDay.push(undefined);
      byDay[day] = work;
    }
    return byDay;
  });
  const isAnyBooked = booked.some((byDay) => byDay.length > 0);
  if (!isAnyBooked && pastWork.every(({ size }) => size === 0)) return undefined;

  const leave = booked.map((byDay, member) => {
    const ownLeave = today.leave?.[member];
    return byDay.length > 0 ? addBookedDays(ownLeave, byDay) : ownLeave;
  });
  return {
    ...today,
    leave: isAnyBooked ? leave : today.leave,
    elsewhere: {
      bookingOn: (member, day) => booked[member]?.[day],
      pastWorkOn: (member, day) => pastWork[member]?.get(today.dateOf(day)) ?? [],
    },
  };
}
