/** Lists the days that the schedule skipped, and the days that a reader might have expected it to skip. */
import { formatName } from '../format/schedule.js';
import type { Calendar } from '../input/calendar/calendar.js';
import { formatDay, type Day } from '../input/calendar/day.js';
import { nameKey, withoutBrackets } from '../input/calendar/holiday-name.js';
import { UNNAMED, type Span } from '../input/calendar/holiday.js';

/** A day in lieu lies within this many days of its holiday. */
const MAX_DAYS_TO_LIEU = 7;
/** Matches the name of a day in lieu that does not say which holiday it stands in for. */
const UNNAMED_LIEU = /^(substitute|observed|(day (off )?)?in lieu|振替|대체)/i;
/** Matches the holidays that are on a weekend every year, for which nobody expects a day in lieu. */
const ALWAYS_WEEKEND = /saturday|sunday|^(orthodox )?(easter|pentecost|whitsun)( day)?$/i;

/**
 * Whether a holiday on a weekend also takes a day of the work week within `MAX_DAYS_TO_LIEU` days of it. That
 * day must be a holiday, waived or not, whose name contains this one's or is that of an unnamed day in lieu.
 */
function takesWeekday(calendar: Calendar, day: Day, name: string): boolean {
  const key = nameKey(withoutBrackets(name));
  for (let near = day - MAX_DAYS_TO_LIEU; near <= day + MAX_DAYS_TO_LIEU; near++) {
    const note = calendar.isInWorkweek(near) ? calendar.note(near) : undefined;
    const nearName = (note?.holiday ?? note?.waived)?.name;
    if (nearName !== undefined && (UNNAMED_LIEU.test(nearName) || nameKey(nearName).includes(key)))
      return true;
  }
  return false;
}

/**
 * Says why a day is off, or why it is worked or earns no day off when one might be expected. Returns
 * undefined for an ordinary day. A holiday on a weekend counts as ordinary if it has no name, is on a weekend
 * every year, or has a day in lieu.
 */
function describeDay(calendar: Calendar, day: Day): string | undefined {
  const { holiday, waived, isListed } = calendar.note(day) ?? {};
  if (calendar.isInWorkweek(day)) {
    if (holiday) return formatName(holiday.name);
    return waived && `${formatName(waived.name)}, worked after all`;
  }
  if (isListed) return 'worked, though outside the work week';
  if (!holiday || holiday.name === UNNAMED || ALWAYS_WEEKEND.test(holiday.name)) return undefined;
  if (takesWeekday(calendar, day, holiday.name)) return undefined;
  return `${formatName(holiday.name)}, on a weekend with no day in lieu`;
}

/**
 * Describes the notable days from `first` through `last`. Consecutive days with the same reason share one
 * message. An ordinary weekend between two such weekdays does not split their message.
 */
export function describeDaysOff(calendar: Calendar, first: Day, last: Day): string[] {
  const runs: (Span & { remark: string })[] = [];
  // The run that the next day with the same remark would extend.
  let openRun: (typeof runs)[number] | undefined;
  for (let day = first; day <= last; day++) {
    const remark = describeDay(calendar, day);
    if (remark === undefined) {
      // A run of weekdays goes on over a weekend. Any other ordinary day ends it.
      const isBridged = openRun && calendar.isInWorkweek(openRun.last) && !calendar.isInWorkweek(day);
      if (!isBridged) openRun = undefined;
    } else if (openRun?.remark === remark) {
      openRun.last = day;
    } else {
      openRun = { first: day, last: day, remark };
      runs.push(openRun);
    }
  }
  return runs.map((run) => {
    const from = run.first === run.last ? '' : `${formatDay(run.first, run.last)} to `;
    return `${from}${formatDay(run.last)}: ${run.remark}`;
  });
}
