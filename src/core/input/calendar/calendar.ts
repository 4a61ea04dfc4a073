/** The working calendar: which days are worked, and arithmetic in working days. */
import { UserError, withoutRepeats, type Finding } from '../../base/finding.js';
import { memoize } from '../../base/lists.js';
import { number } from '../../base/words.js';
import { newYear, toIso, weekday, yearOf, type Day } from './day.js';
import { UNNAMED, type Doubt, type HolidaySource, type WorkingDays } from './holiday.js';
import { buildDayNotes, type DayNote } from './year.js';

/** How many days are searched for the next working day before the calendar is refused. */
const LONGEST_BREAK = 1000;
/** The first day that a schedule may reach. With `LATEST`, it keeps every year to four digits. */
export const EARLIEST = newYear(1000);
const LATEST = newYear(10_000) - 1;

/** A work week, less the holidays of its sources, plus the days in `working-days`. */
export class Calendar {
  /** Whether the calendar has any source of holidays. */
  readonly hasHolidays: boolean;
  private readonly notesIn: (year: number) => Map<Day, DayNote>;
  /**
   * The notes of the year last asked about. Days are mostly asked about in order, and finding a day's year is
   * slow.
   */
  private currentYear = { first: 1, last: 0, notes: new Map<Day, DayNote>() };

  /** `workweek` holds weekday numbers, Sunday being 0. */
  constructor(
    readonly workweek: readonly number[],
    private readonly sources: readonly HolidaySource[] = [],
    private readonly workingDays?: WorkingDays,
  ) {
    this.hasHolidays = sources.length > 0;
    this.notesIn = memoize((year: number) => buildDayNotes(year, sources, workingDays));
  }

  /**
   * Returns what the holidays and `working-days` say about a day, whatever its weekday; undefined if nothing.
   */
  note(day: Day): DayNote | undefined {
    if (!this.hasHolidays && !this.workingDays) return undefined;
    if (day < this.currentYear.first || day > this.currentYear.last) {
      const year = yearOf(day);
      this.currentYear = { first: newYear(year), last: newYear(year + 1) - 1, notes: this.notesIn(year) };
    }
    return this.currentYear.notes.get(day);
  }

  isInWorkweek(day: Day): boolean {
    return this.workweek.includes(weekday(day));
  }

  /**
   * Returns the name of the holiday that takes a day out of the work week, or undefined if none does. Throws
   * a `UserError` if the answer depends on an event that could not be read.
   */
  holiday(day: Day): string | undefined {
    const note = this.isInWorkweek(day) ? this.note(day) : undefined;
    if (note?.fault) {
      const { file, line, ...problem } = note.fault;
      throw new UserError({ file, line }, problem);
    }
    return note?.holiday?.name;
  }

  /**
   * Returns notices about what may be wrong from `first` through `last`: names in `working-days` that match
   * no holiday, each source's own doubts, and doubtful holidays that take a day out of the work week.
   */
  doubts(first: Day, last: Day): Finding[] {
    if ((!this.hasHolidays && !this.workingDays) || first > last) return [];
    const doubted = new Map<Doubt, Set<string>>();
    const inSpan = new Set<string>();
    for (let day = first; day <= last; day++) {
      const { holiday, doubt } = this.note(day) ?? {};
      if (holiday && holiday.name !== UNNAMED) inSpan.add(holiday.name);
      if (holiday && doubt && this.isInWorkweek(day)) {
        const names = doubted.get(doubt) ?? new Set<string>();
        names.add(holiday.name);
        doubted.set(doubt, names);
      }
    }
    return [
      ...(this.workingDays?.doubts([...inSpan]) ?? []),
      ...withoutRepeats(this.sources.flatMap((source) => source.doubts?.(first, last, this) ?? [])),
      ...[...doubted].map(([doubt, names]) => doubt([...names])),
    ];
  }

  /** Whether a day is worked: it is in the work week and no holiday, or `working-days` lists its date. */
  isWorking(day: Day): boolean {
    if (this.isInWorkweek(day)) return this.holiday(day) === undefined;
    return this.workingDays !== undefined && this.note(day)?.isListed === true;
  }

  /**
   * Returns the working day that is `amount` working days after `from`, or before it if `amount` is negative.
   */
  add(from: Day, amount: number): Day {
    let day = from;
    for (let left = Math.abs(amount); left > 0; left--) day = this.nextWorkingDay(day, Math.sign(amount));
    return day;
  }

  /**
   * Counts the working days from `from` up to but not including `to`. The count is negative if `to` is
   * earlier.
   */
  between(from: Day, to: Day): number {
    // Subtracting from 0 avoids a result of -0.
    if (to < from) return 0 - this.between(to, from);
    let days = 0;
    for (let day = from; day < to; day++) if (this.isWorking(day)) days++;
    return days;
  }

  /**
   * Returns the nearest working day after `from` (`direction` 1) or before it (-1). Throws if there is none.
   */
  private nextWorkingDay(from: Day, direction: number): Day {
    for (let day = from + direction; Math.abs(day - from) <= LONGEST_BREAK; day += direction) {
      if (day < EARLIEST || day > LATEST) {
        const message = 'The schedule runs outside the years 1000 to 9999.';
        throw new UserError({}, { message, remedy: 'Check the estimates, `workweek` and `days-off`.' });
      }
      if (this.isWorking(day)) return day;
    }
    const side = direction < 0 ? 'before' : 'after';
    const message = `There is no working day in the ${number(LONGEST_BREAK)} days ${side} ${toIso(from)}.`;
    throw new UserError(
      {},
      { message, remedy: 'Look in `days-off` for a range or a recurring event that is too wide.' },
    );
  }
}
