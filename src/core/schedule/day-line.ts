/** Converts between dates and working-day numbers, so that scheduling is plain arithmetic. */
import { at, countWhile } from '../base/lists.js';
import type { Calendar } from '../input/calendar/calendar.js';
import type { Day } from '../input/calendar/day.js';

/** Numbers the working days on both sides of an origin, which is day 0. Each date is looked up only once. */
export class DayLine {
  /** The dates of days 0, 1, 2 and so on, as far as they have been needed. */
  private readonly after: Day[];
  /** The dates of days 0, -1, -2 and so on, as far as they have been needed. */
  private readonly before: Day[];

  constructor(
    private readonly calendar: Calendar,
    origin: Day,
  ) {
    this.after = [origin];
    this.before = [origin];
  }

  /** Returns the date of the working day with this number. */
  date(index: number): Day {
    const known = index < 0 ? this.before : this.after;
    const steps = Math.abs(index);
    while (known.length <= steps)
      known.push(this.calendar.add(at(known, known.length - 1), Math.sign(index)));
    return at(known, steps);
  }

  /** Returns the number of the first working day on or after `day`. */
  index(day: Day): number {
    const direction = day < at(this.after, 0) ? -1 : 1;
    const known = direction < 0 ? this.before : this.after;
    // Going forwards, this counts the working days before `day`. Going backwards, it counts those on or after
    // it.
    const isCounted = (date: Day): boolean => (direction < 0 ? date >= day : date < day);
    for (let next = at(known, known.length - 1) + direction; isCounted(next); next += direction) {
      if (this.calendar.isWorking(next)) known.push(next);
    }
    const count = countWhile(known.length, (index) => isCounted(at(known, index)));
    return direction < 0 ? 1 - count : count;
  }
}
