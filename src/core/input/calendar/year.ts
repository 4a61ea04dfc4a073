/** Settles, for each day of a year, what its holidays and `working-days` make of it. */
import { newYear, type Day } from './day.js';
import type { Doubt, Holiday, HolidaySource, Span, WorkingDays } from './holiday.js';

export interface DayNote {
  /** The first holiday that makes it a day off. */
  holiday?: Holiday;
  /** Set if every such holiday is in doubt. */
  doubt?: Doubt;
  /** Set if only a holiday that could not be read would decide it. */
  fault?: Holiday['fault'];
  /** A holiday that would have made it a day off, but for `working-days`. */
  waived?: Holiday;
  /** Whether `working-days` lists its date. */
  isListed?: boolean;
}

/** The first span that holds each day of a year. Days that are taken are jumped, however many spans overlap. */
function firstOnEachDay<T extends Span>(spans: readonly T[], year: number): Map<Day, T> {
  const [start, end] = [newYear(year), newYear(year + 1) - 1];
  const taken = new Map<Day, T>();
  const jumps = new Map<Day, Day>();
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

export function notesIn(
  year: number,
  sources: readonly HolidaySource[],
  workingDays?: WorkingDays,
): Map<Day, DayNote> {
  const all = sources.flatMap((source) => source.inYear(year));
  const holding = all.filter((holiday) => !workingDays?.isNamed(holiday));
  const where = (holidays: Holiday[], test: (holiday: Holiday) => unknown): Map<Day, Holiday> =>
    firstOnEachDay(holidays.filter(test), year);
  const read = where(all, ({ fault }) => !fault);
  const sure = where(holding, ({ fault, doubt }) => !fault && !doubt);

  // Each step overrules those before it.
  const notes = new Map<Day, DayNote>();
  for (const [day, waived] of read) notes.set(day, { waived });
  for (const [day, { fault }] of where(holding, ({ fault }) => fault)) notes.set(day, { fault });
  for (const [day, holiday] of where(holding, ({ fault }) => !fault)) {
    notes.set(day, { holiday, doubt: sure.has(day) ? undefined : holiday.doubt });
  }
  for (const day of firstOnEachDay(workingDays?.inYear(year) ?? [], year).keys()) {
    notes.set(day, { isListed: true, waived: read.get(day) });
  }
  return notes;
}
