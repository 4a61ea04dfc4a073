import { at, countWhile } from '../base/lists.js';
import type { Calendar } from '../input/calendar/calendar.js';
import type { Day } from '../input/calendar/day.js';

/** Numbers the working days on both sides of one of them, which is 0. It walks the calendar only once. */
export class DayLine {
  private readonly after: Day[];
  private readonly before: Day[];

  constructor(
    private readonly calendar: Calendar,
    origin: Day,
  ) {
    [this.after, this.before] = [[origin], [origin]];
  }

  date(index: number): Day {
    const [known, steps] = index < 0 ? [this.before, -index] : [this.after, index];
    while (known.length <= steps)
      known.push(this.calendar.add(at(known, known.length - 1), Math.sign(index)));
    return at(known, steps);
  }

  /** The number of the first working day on or after `day`. */
  index(day: Day): number {
    const direction = day < at(this.after, 0) ? -1 : 1;
    const known = direction < 0 ? this.before : this.after;
    const isShort = (other: Day): boolean => (direction < 0 ? other >= day : other < day);
    for (let next = at(known, known.length - 1) + direction; isShort(next); next += direction) {
      if (this.calendar.isWorking(next)) known.push(next);
    }
    const short = countWhile(known.length, (index) => isShort(at(known, index)));
    return direction < 0 ? 1 - short : short;
  }
}
