/** The `deploy-freezes` setting: days on which work goes on, but nothing ships. */
import { isProblem, UserError, type Place } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { number } from '../../base/words.js';
import type { Calendar } from '../calendar/calendar.js';
import { toIso, type Day } from '../calendar/day.js';
import { daysList, expandWeekdays, parseDaysOff, weekdayOf } from './value-schemas.js';

const FORMS = 'Write a date, a range like `2027-12-18..2028-01-03`, or a weekday like `fri`.';

/** Parses `fri`, `Fridays` or `thu-fri` into weekday numbers. The list is empty if the text is anything else. */
export function parseWeekdays(typed: string): number[] {
  const days = typed
    .split(/[,;]/)
    .flatMap(expandWeekdays)
    .map((word) => weekdayOf(word.replace(/days$/i, 'day')));
  return days.includes(-1) ? [] : days;
}

/** The schema of `deploy-freezes`: a list of weekdays, dates, ranges and `.ics` files. */
export const freezeList = daysList((typed) => {
  const parsed = parseWeekdays(typed).length > 0 ? undefined : parseDaysOff(typed);
  if (!isProblem(parsed)) return undefined;
  // Text with no digit was not meant as a date, so it is told of all the forms.
  return /\d/.test(typed) ? parsed : { ...parsed, remedy: FORMS };
}, FORMS);

/** A plan's deploy freezes, which answer whether a deploy can be made on a day. `place` is where they were set. */
export class Freezes {
  constructor(
    private readonly items: { written: string; covers: (day: Day) => boolean }[],
    private readonly place: Place,
  ) {}

  /** Each freeze as it was written in the settings. */
  get written(): string[] {
    return this.items.map(({ written }) => written);
  }

  /** Returns the freeze that covers a day, as it was written, or undefined if none does. */
  on(day: Day): string | undefined {
    return this.items.find(({ covers }) => covers(day))?.written;
  }

  /**
   * Returns the nearest working day outside every freeze, looking forwards or backwards from `from` itself. Throws a
   * `UserError` if there is none within the limit.
   */
  nextOpen(calendar: Calendar, from: Day, direction: 1 | -1 = 1): Day {
    let day = calendar.add(from - direction, direction);
    for (let tried = 0; this.on(day) !== undefined; day = calendar.add(day, direction)) {
      tried++;
      if (tried <= LIMITS.absence) continue;
      throw new UserError(this.place, {
        message: `\`deploy-freezes\` leaves no day to deploy on in the ${number(LIMITS.absence)} working days ${direction < 0 ? 'before' : 'after'} ${toIso(from)}.`,
        remedy: 'Remove a freeze, or make it shorter.',
      });
    }
    return day;
  }
}
