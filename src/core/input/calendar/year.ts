/** Settles, for each day of a year, what its holidays and `working-days` make of it. */
import { newYear, type Day } from './day.js';
import type { Doubt, Holiday, HolidaySource, Span, WorkingDays } from './holiday.js';

/** What the holidays and `working-days` say about one day. */
export interface DayNote {
  /** The first holiday that makes the day a day off. */
  holiday?: Holiday;
  /** Why the day may be worked after all. Set only if every holiday on the day is in doubt. */
  doubt?: Doubt;
  /** The error of an unreadable event that may fall on the day. Set only if nothing else decides the day. */
  fault?: Holiday['fault'];
  /** A holiday that would have made the day a day off, had `working-days` not overruled it. */
  waived?: Holiday;
  /** Whether `working-days` lists the day by its date. */
  isListed?: boolean;
}

/**
 * Maps each day of a year to the first span that includes it. Runs of days that are already taken are jumped
 * over, so the work stays small however many spans overlap.
 */
function firstSpanByDay<T extends Span>(spans: readonly T[], year: number): Map<Day, T> {
  const start = newYear(year);
  const end = newYear(year + 1) - 1;
  const taken = new Map<Day, T>();
  const jumps = new Map<Day, Day>();
  /** Returns the first day from `day` on that no span has taken, and shortens `jumps` for the next search. */
  const nextFree = (day: Day): Day => {
    const jump = jumps.get(day);
    if (jump === undefined) return day;
    const free = nextFree(jump);
    jumps.set(day, free);
    return free;
  };
  for (const span of spans) {
    const last = Math.min(span.last, end);
    for (let day = nextFree(Math.max(span.first, start)); day <= last; day = nextFree(day + 1)) {
      taken.set(day, span);
      jumps.set(day, day + 1);
    }
  }
  return taken;
}

/** Returns a note for each day of a year that a holiday or `working-days` touches. */
export function buildDayNotes(
  year: number,
  sources: readonly HolidaySource[],
  workingDays?: WorkingDays,
): Map<Day, DayNote> {
  const all = sources.flatMap((source) => source.inYear(year));
  const notWaived = all.filter((holiday) => !workingDays?.isNamed(holiday));
  /** Maps each day of the year to the first holiday that covers it, among those that pass `test`. */
  const byDay = (holidays: Holiday[], test: (holiday: Holiday) => unknown): Map<Day, Holiday> =>
    firstSpanByDay(holidays.filter(test), year);
  const readable = byDay(all, ({ fault }) => !fault);
  const unreadable = byDay(notWaived, ({ fault }) => fault);
  const daysOff = byDay(notWaived, ({ fault }) => !fault);
  const certain = byDay(notWaived, ({ fault, doubt }) => !fault && !doubt);

  // Each loop overrules the loops before it.
  const notes = new Map<Day, DayNote>();
  for (const [day, waived] of readable) notes.set(day, { waived });
  for (const [day, { fault }] of unreadable) notes.set(day, { fault });
  for (const [day, holiday] of daysOff) {
    notes.set(day, { holiday, doubt: certain.has(day) ? undefined : holiday.doubt });
  }
  for (const day of firstSpanByDay(workingDays?.inYear(year) ?? [], year).keys()) {
    notes.set(day, { isListed: true, waived: readable.get(day) });
  }
  return notes;
}
