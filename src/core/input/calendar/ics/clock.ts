/** Reads an event's times on the clock of its start, which is the one that its days are counted on. */
import type { Day } from '../day.js';
import { DAY, dayOn, HOUR, timeOfDay, type Time } from './time.js';
import type { Zones } from './zones.js';

/** How far a time is from midnight, in seconds. The last second of a day stands for its end. */
function fromMidnight(clock: number): number {
  const rounded = clock + (timeOfDay(clock) % 60 === 59 ? 1 : 0);
  return rounded - Math.round((rounded - 1) / DAY) * DAY;
}

export class Clock {
  /** A zone that was needed and is not known. */
  guessed?: string;

  /** `home` is the zone that the calendar as a whole claims. */
  constructor(
    private readonly zones: Zones,
    private readonly zone: Time['zone'],
    private readonly home: string | undefined,
  ) {}

  /** What this clock shows at `time`. */
  read(time: Time): number {
    if (time.zone === undefined || time.zone === this.zone) return time.clock;
    // A date has no zone, so any midnight is its own.
    if (this.zone === undefined && (time.zone !== 0 || fromMidnight(time.clock) === 0)) return time.clock;
    const [from, to] = [this.zones(time.zone), this.zones(this.zone ?? this.home)];
    if (from && to) {
      const instant = time.clock - from(time.clock - from(time.clock));
      const shown = instant + to(instant);
      if (this.zone !== undefined || fromMidnight(shown) === 0) return shown;
    } else if (this.zone !== undefined) this.guessed = String(from ? this.zone : time.zone);
    // The days of an event that counts start at midnight, so that is what such a time most likely is.
    return time.clock - fromMidnight(time.clock);
  }

  /**
   * The day of the occurrence that `time` names. That is the day that starts then, give or take the hour of daylight
   * saving; a time at which none starts can only mean its date as written.
   */
  dayNamed(time: Time): Day {
    const shown = this.read(time);
    return dayOn(timeOfDay(shown) <= HOUR ? shown : time.clock);
  }
}
