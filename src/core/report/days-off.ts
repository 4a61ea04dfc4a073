/** Which days the schedule skipped, and which it might have been expected to skip. */
import { nameOf } from '../format/schedule.js';
import type { Calendar } from '../input/calendar/calendar.js';
import { friendly, type Day } from '../input/calendar/day.js';
import { nameKey, withoutBrackets } from '../input/calendar/holiday-name.js';
import { UNNAMED, type Span } from '../input/calendar/holiday.js';

/** A day in lieu lies within this many days of its holiday. */
const LIEU_REACH = 7;
/** The name of a day in lieu that does not say for which holiday. */
const ANY_LIEU = /^(substitute|observed|(day (off )?)?in lieu|振替|대체)/i;
/** These are on a weekend every year, so nobody misses a day for them. */
const ALWAYS_WEEKEND = /saturday|sunday|^(orthodox )?(easter|pentecost|whitsun)( day)?$/i;

/** Whether a holiday on a weekend also takes a day of the work week near it, as itself or as a day in lieu. */
function takesWeekday(calendar: Calendar, day: Day, name: string): boolean {
  const key = nameKey(withoutBrackets(name));
  for (let near = day - LIEU_REACH; near <= day + LIEU_REACH; near++) {
    const note = calendar.isInWorkweek(near) ? calendar.note(near) : undefined;
    const other = (note?.holiday ?? note?.waived)?.name;
    if (other !== undefined && (ANY_LIEU.test(other) || nameKey(other).includes(key))) return true;
  }
  return false;
}

/** What there is to say of a day, if anything. */
function remarkOn(calendar: Calendar, day: Day): string | undefined {
  const { holiday, waived, isListed } = calendar.note(day) ?? {};
  if (calendar.isInWorkweek(day)) {
    return holiday ? nameOf(holiday.name) : waived && `${nameOf(waived.name)}, worked after all`;
  }
  if (isListed) return 'worked, though outside the work week';
  if (!holiday || holiday.name === UNNAMED || ALWAYS_WEEKEND.test(holiday.name)) return undefined;
  if (takesWeekday(calendar, day, holiday.name)) return undefined;
  return `${nameOf(holiday.name)}, on a weekend with no day in lieu`;
}

/** The days off from `first` through `last`, each run of them as one message. */
export function daysOffList(calendar: Calendar, first: Day, last: Day): string[] {
  const runs: (Span & { remark: string })[] = [];
  // A run goes on over a weekend, and ends at an ordinary working day.
  let isOpen = false;
  for (let day = first; day <= last; day++) {
    const [remark, run] = [remarkOn(calendar, day), runs.at(-1)];
    if (remark === undefined)
      isOpen &&= !calendar.isInWorkweek(day) && run !== undefined && calendar.isInWorkweek(run.last);
    else if (isOpen && run?.remark === remark) run.last = day;
    else {
      runs.push({ first: day, last: day, remark });
      isOpen = true;
    }
  }
  return runs.map((run) => {
    const from = run.first === run.last ? '' : `${friendly(run.first, run.last)} to `;
    return `${from}${friendly(run.last)}: ${run.remark}`;
  });
}
