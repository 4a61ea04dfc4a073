import { UserError, type Finding } from '../../base/finding.js';
import { memoize } from '../../base/lists.js';
import { number } from '../../base/words.js';
import { newYear, toIso, weekday, yearOf, type Day } from './day.js';
import { UNNAMED, type Doubt, type HolidaySource, type WorkingDays } from './holiday.js';
import { notesIn, type DayNote } from './year.js';

const LONGEST_BREAK = 1000;
export const EARLIEST = newYear(1000);
const LATEST = newYear(10_000) - 1;

export class Calendar {
  readonly hasHolidays: boolean;
  private readonly notesIn: (year: number) => Map<Day, DayNote>;
  /** The year last asked about: days are mostly asked about in order, and finding a day's year is slow. */
  private current = { first: 1, last: 0, notes: new Map<Day, DayNote>() };

  /** `workweek` holds weekday numbers, Sunday being 0. */
  constructor(
    readonly workweek: readonly number[],
    private readonly sources: readonly HolidaySource[] = [],
    private readonly workingDays?: WorkingDays,
  ) {
    this.hasHolidays = sources.length > 0;
    this.notesIn = memoize((year: number) => notesIn(year, sources, workingDays));
  }

  /** What the holidays and `working-days` say of a day, whatever its weekday. */
  note(day: Day): DayNote | undefined {
    if (!this.hasHolidays && !this.workingDays) return undefined;
    if (day < this.current.first || day > this.current.last) {
      const year = yearOf(day);
      this.current = { first: newYear(year), last: newYear(year + 1) - 1, notes: this.notesIn(year) };
    }
    return this.current.notes.get(day);
  }

  isInWorkweek(day: Day): boolean {
    return this.workweek.includes(weekday(day));
  }

  /** The name of the holiday that takes this day out of the work week. */
  holiday(day: Day): string | undefined {
    const note = this.isInWorkweek(day) ? this.note(day) : undefined;
    if (note?.fault) {
      const { file, line, ...problem } = note.fault;
      throw new UserError({ file, line }, problem);
    }
    return note?.holiday?.name;
  }

  /** What may be wrong with the calendar's sources over the days that a project reaches. */
  doubts(first: Day, last: Day): Finding[] {
    if ((!this.hasHolidays && !this.workingDays) || first > last) return [];
    const doubted = new Map<Doubt, Set<string>>();
    const inSpan = new Set<string>();
    for (let day = first; day <= last; day++) {
      const { holiday, doubt } = this.note(day) ?? {};
      if (holiday && holiday.name !== UNNAMED) inSpan.add(holiday.name);
      if (holiday && doubt && this.isInWorkweek(day))
        doubted.set(doubt, (doubted.get(doubt) ?? new Set<string>()).add(holiday.name));
    }
    return [
      ...(this.workingDays?.doubts([...inSpan]) ?? []),
      ...this.sources.flatMap((source) => source.doubts?.(first, last, this) ?? []),
      ...[...doubted].map(([doubt, names]) => doubt([...names])),
    ];
  }

  isWorking(day: Day): boolean {
    if (this.isInWorkweek(day)) return this.holiday(day) === undefined;
    return this.workingDays !== undefined && this.note(day)?.isListed === true;
  }

  /** The working day that is `amount` working days after `from`; before it, if negative. */
  add(from: Day, amount: number): Day {
    let day = from;
    for (let left = Math.abs(amount); left > 0; left--) day = this.step(day, Math.sign(amount));
    return day;
  }

  /** The working days from `from` up to but not including `to`; negative if `to` is earlier. */
  between(from: Day, to: Day): number {
    if (to < from) return 0 - this.between(to, from);
    let days = 0;
    for (let day = from; day < to; day++) if (this.isWorking(day)) days++;
    return days;
  }

  private step(from: Day, direction: number): Day {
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
