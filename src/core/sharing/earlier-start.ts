/** Finds how soon a plan must begin, if other plans have booked the days on which its timeline has the work. */
import { at, countWhile } from '../base/lists.js';
import type { Projection } from '../forecast/projection.js';
import { lastDayInTime } from '../forecast/today.js';
import type { Day } from '../input/calendar/day.js';
import { forwardPass } from '../schedule/network.js';
import { startDate, type Schedule } from '../schedule/schedule.js';

/** The last date on which the work can begin, and the first booking that is in its way after that. */
interface EarlierStart {
  date: Day;
  member: string;
  project: string;
  bookedFrom: Day;
}

/**
 * Returns the last date on which a plan can begin and still be on time around other plans' bookings, with the
 * first booking of one of its members from that date on. Returns undefined if starting on the timeline's own
 * start is in time, if even starting today is too late, or if there is no such booking.
 */
export function findEarlierStart(
  schedule: Schedule,
  { levelled, today }: Projection,
): EarlierStart | undefined {
  const { elsewhere } = today;
  if (!elsewhere) return undefined;
  const lastInTime = lastDayInTime(schedule, today);
  /** Whether the work that is left ends in time if none of it starts before `day`. */
  const isInTimeFrom = (day: number): boolean => {
    const tasks = levelled.tasks.map((task) => ({ ...task, release: Math.max(task.release, day) }));
    return forwardPass({ ...levelled, tasks }) <= lastInTime;
  };
  const timelineStart = today.dayOf(startDate(schedule));
  if (!isInTimeFrom(0) || isInTimeFrom(timelineStart)) return undefined;

  const latest = countWhile(timelineStart, isInTimeFrom) - 1;
  const members = new Set(levelled.tasks.flatMap((task) => task.members));
  for (let day = latest; day < lastInTime; day++) {
    for (const member of members) {
      const project = elsewhere.bookingOn(member, day)?.project;
      if (project === undefined) continue;
      const name = at(schedule.settings.members, member);
      return { date: today.dateOf(latest), member: name, project, bookedFrom: today.dateOf(day) };
    }
  }
  return undefined;
}
