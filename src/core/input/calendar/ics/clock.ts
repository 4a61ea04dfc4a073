/** Converts an event's times to the time zone of its start, in which its days are counted. */
import type { Day } from '../day.js';
import { DAY, dayOn, HOUR, timeOfDay, type Time } from './time.js';
import type { Zones } from './zones.js';

/**
 * Returns the seconds since the nearest midnight, negative if that midnight is still to come. A time that
 * ends in 59 seconds is rounded up, since 23:59:59 stands for the end of a day.
 */
function fromMidnight(clock: number): number {
  const rounded = clock + (timeOfDay(clock) % 60 === 59 ? 1 : 0);
  return rounded - Math.round((rounded - 1) / DAY) * DAY;
}

/** The wall clock in the time zone of one event's start. */
export class Clock {
  /** The name of a time zone that a conversion needed and that is not known. */
  guessed?: string;

  /** `zone` is the zone of the event's start. `home` is the calendar's own zone, from `X-WR-TIMEZONE`. */
  constructor(
    private readonly zones: Zones,
    private readonly zone: Time['zone'],
    private readonly home: string | undefined,
  ) {}

  /**
   * Returns what this clock shows at `time`, in seconds since 1970. If the time cannot be converted, returns
   * the midnight nearest to it.
   */
  read(time: Time): number {
    if (time.zone === undefined || time.zone === this.zone) return time.clock;
    // If the start has no zone, a time is taken as written, unless it is in UTC and not at midnight.
    if (this.zone === undefined && (time.zone !== 0 || fromMidnight(time.clock) === 0)) return time.clock;
    const from = this.zones(time.zone);
    const to = this.zones(this.zone ?? this.home);
    if (from && to) {
      // An offset is looked up by instant, so a first estimate of the instant is needed to find the right offset.
      const instant = time.clock - from(time.clock - from(time.clock));
      const shown = instant + to(instant);
      if (this.zone !== undefined || fromMidnight(shown) === 0) return shown;
    } else if (this.zone !== undefined) this.guessed = String(from ? this.zone : time.zone);
    // Only events that start at midnight count as days off, so the time most likely stands for a midnight.
    return time.clock - fromMidnight(time.clock);
  }

  /**
   * Returns the day of the occurrence that an `EXDATE` or a `RECURRENCE-ID` refers to. That is the day that
   * starts at `time` on this clock, allowing an hour for daylight saving. If no day starts then, it is the
   * date as written.
   */
  dayNamed(time: Time): Day {
    const shown = this.read(time);
    return dayOn(timeOfDay(shown) <= HOUR ? shown : time.clock);
  }
}
