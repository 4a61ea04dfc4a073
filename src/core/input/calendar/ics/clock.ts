/** Converts an event's times to the time zone of its start, in which its days are counted. */
import type { Day } from '../day.js';
import { DAY, dayOfClock, HOUR, timeOfDay, type Time } from './time.js';
import type { ZoneResolver } from './zones.js';

/**
 * Returns the seconds since the nearest midnight, negative if that midnight is still to come. A time that
 * ends in 59 seconds is rounded up, since 23:59:59 stands for the end of a day.
 */
function secondsFromMidnight(clock: number): number {
  const rounded = clock + (timeOfDay(clock) % 60 === 59 ? 1 : 0);
  return rounded - Math.round((rounded - 1) / DAY) * DAY;
}

/** The wall clock in the time zone of one event's start. */
export class EventClock {
  /** The name of a time zone that a conversion needed and that is not known. */
  unknownZone?: string;

  /** `zone` is the zone of the event's start. `calendarZone` is the calendar's own zone, from `X-WR-TIMEZONE`. */
  constructor(
    private readonly zones: ZoneResolver,
    private readonly zone: Time['zone'],
    private readonly calendarZone: string | undefined,
  ) {}

  /**
   * Returns what this clock shows at `time`, in seconds since 1970. A time with no zone is taken as written.
   * If the time cannot be converted, returns the midnight nearest to it, and records an unknown zone in
   * `unknownZone`. A clock with no zone records nothing and takes every time as written, except that a UTC
   * time becomes a midnight: that of the calendar's zone if it falls on one, or else the nearest.
   */
  localTime(time: Time): number {
    if (time.zone === undefined || time.zone === this.zone) return time.clock;
    // If the start has no zone, a time is taken as written, unless it is in UTC and not at midnight.
    if (this.zone === undefined && (time.zone !== 0 || secondsFromMidnight(time.clock) === 0))
      return time.clock;
    const sourceOffsetAt = this.zones(time.zone);
    const targetOffsetAt = this.zones(this.zone ?? this.calendarZone);
    if (sourceOffsetAt && targetOffsetAt) {
      // An offset is looked up by instant, so a first estimate of the instant is needed to find the right offset.
      const instant = time.clock - sourceOffsetAt(time.clock - sourceOffsetAt(time.clock));
      const shown = instant + targetOffsetAt(instant);
      if (this.zone !== undefined || secondsFromMidnight(shown) === 0) return shown;
    } else if (this.zone !== undefined) this.unknownZone = String(sourceOffsetAt ? this.zone : time.zone);
    // Only events that start at midnight count as days off, so the time most likely stands for a midnight.
    return time.clock - secondsFromMidnight(time.clock);
  }

  /**
   * Returns the day of the occurrence that an `EXDATE` or a `RECURRENCE-ID` refers to. That is the day that
   * starts at `time` on this clock, allowing an hour for daylight saving. If no day starts then, it is the
   * date as written.
   */
  occurrenceDay(time: Time): Day {
    const shown = this.localTime(time);
    return dayOfClock(timeOfDay(shown) <= HOUR ? shown : time.clock);
  }
}
