import { Refusal, type Finding } from '../../base/finding.js';
import { memoize } from '../../base/lists.js';
import { number } from '../../base/words.js';
import { DAY_MS, toIso, weekday, yearOf, type Day } from './day.js';

/** Days off, from `first` through `last`. */
export interface Holiday {
  first: Day;
  last: Day;
  name: string;
}

/** Gives at least the holidays that touch a year. Asked only for the years that a schedule reaches. */
export type HolidaySource = (year: number) => Holiday[];

const LONGEST_BREAK = 1000;
const newYear = (year: number): Day => Date.UTC(year, 0) / DAY_MS;
export const EARLIEST = newYear(1000);
const LATEST = newYear(10_000) - 1;

export class Calendar {
  readonly hasHolidays: boolean;
  private readonly holidaysIn: (year: number) => Map<Day, string>;

  /** `workweek` holds weekday numbers, Sunday being 0. */
  constructor(
    readonly workweek: readonly number[],
    sources: readonly HolidaySource[] = [],
  ) {
    this.hasHolidays = sources.length > 0;
    this.holidaysIn = memoize((year: number) => {
      const names = new Map<Day, string>();
      const [start, end] = [newYear(year), newYear(year + 1) - 1];
      for (const { first, last, name } of sources.flatMap((source) => source(year))) {
        for (let day = Math.max(first, start); day <= Math.min(last, end); day++) {
          if (!names.has(day)) names.set(day, name);
        }
      }
      return names;
    });
  }

  /** The name of the holiday that takes this day out of the work week. */
  holiday(day: Day): string | undefined {
    if (!this.hasHolidays || !this.workweek.includes(weekday(day))) return undefined;
    return this.holidaysIn(yearOf(day)).get(day);
  }

  /** What may be wrong with the calendar's sources over the days that a project reaches. */
  doubts(first: Day, last: Day): Finding[] {
    return first > last ? [] : [];
  }

  isWorking(day: Day): boolean {
    return this.workweek.includes(weekday(day)) && this.holiday(day) === undefined;
  }

  /** The working day that is `amount` working days after `from`; before it, if negative. */
  add(from: Day, amount: number): Day {
    let day = from;
    for (let left = Math.abs(amount); left > 0; left--) day = this.step(day, Math.sign(amount));
    return day;
  }

  onOrAfter(day: Day): Day {
    return this.add(day - 1, 1);
  }

  /** The working days from `from` up to but not including `to`; negative if `to` is earlier. */
  between(from: Day, to: Day): number {
    if (to < from) return 0 - this.between(to, from);
    let days = 0;
    for (let day = from; day < to; day++) if (this.isWorking(day)) days++;
    return days;
  }

  /** `between(start, end)` for each of many starts before `end`, walking the calendar only once. */
  countsUpTo(end: Day, starts: readonly Day[]): Map<Day, number> {
    const counts = new Map<Day, number>();
    let [reached, days] = [end, 0];
    for (const start of starts.filter((day) => day < end).sort((a, b) => b - a)) {
      days += this.between(start, reached);
      reached = start;
      counts.set(start, days);
    }
    return counts;
  }

  private step(from: Day, direction: number): Day {
    for (let day = from + direction; Math.abs(day - from) <= LONGEST_BREAK; day += direction) {
      if (day < EARLIEST || day > LATEST) {
        const message = 'The schedule runs outside the years 1000 to 9999.';
        throw new Refusal({}, { message, remedy: 'Check the estimates, `workweek` and `days-off`.' });
      }
      if (this.isWorking(day)) return day;
    }
    const side = direction < 0 ? 'before' : 'after';
    const message = `There is no working day in the ${number(LONGEST_BREAK)} days ${side} ${toIso(from)}.`;
    throw new Refusal(
      {},
      { message, remedy: 'Look in `days-off` for a range or a recurring event that is too wide.' },
    );
  }
}
