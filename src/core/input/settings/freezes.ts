/** The `deploy-freezes` setting: days on which work goes on, but nothing ships. */
import { isProblem, UserError, type Place } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { number } from '../../base/words.js';
import type { Calendar } from '../calendar/calendar.js';
import { toIso, type Day } from '../calendar/day.js';
import { daysList, expandWeekdays, parseDaysOff, weekdayOf } from './values.js';

const FORMS = 'Write a date, a range like `2027-12-18..2028-01-03`, or a weekday like `fri`.';

/** The weekdays of `fri`, `Fridays` or `thu-fri`; none if the text is something else. */
export function parseWeekdays(typed: string): number[] {
  const days = typed
    .split(/[,;]/)
    .flatMap(expandWeekdays)
    .map((word) => weekdayOf(word.replace(/days$/i, 'day')));
  return days.includes(-1) ? [] : days;
}

export const freezeList = daysList((typed) => {
  const parsed = parseWeekdays(typed).length > 0 ? undefined : parseDaysOff(typed);
  if (!isProblem(parsed)) return undefined;
  return /\d/.test(typed) ? parsed : { ...parsed, remedy: FORMS };
}, FORMS);

export class Freezes {
  constructor(
    private readonly items: { written: string; covers: (day: Day) => boolean }[],
    private readonly place: Place,
  ) {}

  get written(): string[] {
    return this.items.map(({ written }) => written);
  }

  /** The freeze that a day is in, as it was written. */
  on(day: Day): string | undefined {
    return this.items.find(({ covers }) => covers(day))?.written;
  }

  /** The first day on which a deploy can be made, from `from` onwards or backwards. */
  nextOpen(calendar: Calendar, from: Day, direction: 1 | -1 = 1): Day {
    let day = calendar.add(from - direction, direction);
    for (let tried = 0; this.on(day) !== undefined; day = calendar.add(day, direction)) {
      if (++tried <= LIMITS.absence) continue;
      throw new UserError(this.place, {
        message: `\`deploy-freezes\` leaves no day to deploy on in the ${number(LIMITS.absence)} working days ${direction < 0 ? 'before' : 'after'} ${toIso(from)}.`,
        remedy: 'Remove a freeze, or make it shorter.',
      });
    }
    return day;
  }
}
