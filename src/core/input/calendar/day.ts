/** Calendar dates as whole numbers, and their conversion to and from text. */
import { UTCDateMini } from '@date-fns/utc/date/mini';
import { getDaysInMonth } from 'date-fns/getDaysInMonth';
import { lightFormat } from 'date-fns/lightFormat';

/** A calendar date, as days since 1970-01-01. It has no time, so no time zone can move it. */
export type Day = number;

export const DAY_MS = 86_400_000;

/** The English names of the weekdays, Sunday first, as `weekday` numbers them. */
export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');

/** Converts a day to a date for date-fns, which counts in the date's own time zone. Here that is UTC. */
function toDate(day: Day): Date {
  return new UTCDateMini(day * DAY_MS);
}

/**
 * Returns the day with this year, month (from 1) and day of the month, or undefined if there is none. A year
 * before 100 also gives undefined.
 */
export function dayOf(year: number, month: number, date: number): Day | undefined {
  if (year < 100 || month < 1 || month > 12 || date < 1) return undefined;
  const first = Date.UTC(year, month - 1) / DAY_MS;
  return date > getDaysInMonth(toDate(first)) ? undefined : first + date - 1;
}

/** Returns 1 January of a year. */
export function newYear(year: number): Day {
  return Date.UTC(year, 0) / DAY_MS;
}

/** Splits a day into its year, its month (from 1) and its day of the month. */
export function yearMonthDate(day: Day): [year: number, month: number, date: number] {
  const date = new Date(day * DAY_MS);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

/** Returns the day on which an instant falls in UTC. */
export function dayAt(instant: Date): Day {
  return Math.floor(instant.getTime() / DAY_MS);
}

/** Formats a day as `YYYY-MM-DD`. */
export function toIso(day: Day): string {
  return lightFormat(toDate(day), 'yyyy-MM-dd');
}

/** Parses exactly `YYYY-MM-DD`. Returns undefined for any other text, or a date that does not exist. */
export function fromIso(text: string | undefined): Day | undefined {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text ?? '');
  return match ? dayOf(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
}

export const yearOf = (day: Day): number => yearMonthDate(day)[0];

/** Returns the day of the week, from 0 for Sunday to 6 for Saturday. */
export function weekday(day: Day): number {
  // 1970-01-01 was a Thursday.
  return (((day + 4) % 7) + 7) % 7;
}

/**
 * Formats a day for people, as "Fri 12 Feb 2027". The year is left out if `beside` has days and all of them
 * are in that year.
 */
export function formatDay(day: Day, ...beside: Day[]): string {
  const [year, month, date] = yearMonthDate(day);
  const short = (name = ''): string => name.slice(0, 3);
  const text = `${short(WEEKDAYS[weekday(day)])} ${date} ${short(MONTHS[month - 1])}`;
  return beside.length > 0 && beside.every((other) => yearOf(other) === year) ? text : `${text} ${year}`;
}

/**
 * Returns the index of the first name that starts with `word`, in any case. Returns -1 if none does, or if
 * `word` has fewer than `shortest` letters.
 */
export function indexOfName(names: readonly string[], word: string, shortest = 3): number {
  const typed = word.toLowerCase();
  return typed.length < shortest ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(typed));
}
