/** Parses iCalendar's dates, times and durations. Times and lengths are counted in seconds. */
import { code } from '../../../base/words.js';
import { dayOf, type Day } from '../day.js';
import { parameterOf, type Property } from './components.js';

export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** A date, or a date and a time of day, as written in a calendar. */
export interface Time {
  /** The wall-clock time in the value's own zone, as seconds since the start of 1970 on that clock. */
  clock: number;
  /** Whether the value is a date with no time of day. */
  isDate: boolean;
  /** A TZID, or seconds east of UTC. Undefined for a date, and for a floating time, which has no zone. */
  zone?: string | number;
}

/**
 * Thrown for a property that is invalid, unsupported or ambiguous. The message is worded to follow the
 * event's name in a sentence.
 */
export class UnreadableError extends Error {
  constructor(
    readonly line: number,
    what: string,
    readonly remedy: string,
  ) {
    super(what);
  }
}

/** Returns the day on which a wall-clock time falls. */
export function dayOfClock(clock: number): Day {
  return Math.floor(clock / DAY);
}

/** Returns the seconds since the last midnight. */
export function timeOfDay(clock: number): number {
  return clock - dayOfClock(clock) * DAY;
}

/** Parses an offset such as `+0530` or `-08:00` to seconds east of UTC. Returns undefined for other text. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])(\d\d)(?::?(\d\d))?(?::?(\d\d))?$/.exec(text.trim()) ?? [];
  if (sign === undefined) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds));
}

// The standard has no separators, but files written by hand do.
const TIME =
  /^(\d{4})(?:(\d\d)(\d\d)|[-/.](\d\d?)[-/.](\d\d?))(?:[T ](\d\d):?([0-5]\d)(?::?([0-5]\d|60)(?:\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?$/i;

/**
 * Parses a date or a time, and throws if it is invalid. `text` is the value of `property`, or a part of that
 * value. `tzid` is the zone to use if the text has no `Z` or offset of its own.
 */
export function parseTime(text: string, property: Property, tzid?: string): Time {
  const [, year, month, date, looseMonth, looseDate, hour, minute = 0, second = 0, suffix] =
    TIME.exec(text.trim()) ?? [];
  const day =
    year === undefined
      ? undefined
      : dayOf(Number(year), Number(month ?? looseMonth), Number(date ?? looseDate));
  const seconds = Number(hour ?? 0) * HOUR + Number(minute) * 60 + Number(second);
  if (day === undefined || seconds > DAY) {
    const fault = year === undefined ? 'is not a date' : 'does not exist in the calendar';
    const remedy = 'Write the date as `YYYYMMDD`, such as `20270326`.';
    throw new UnreadableError(
      property.line,
      `has ${code(text, 40)} in ${code(property.name)}, which ${fault}`,
      remedy,
    );
  }
  if (hour === undefined) return { clock: day * DAY, isDate: true };
  // The only suffix that is not an offset is `Z`, for UTC.
  const zone = suffix ? (parseOffset(suffix) ?? 0) : tzid;
  return { clock: day * DAY + seconds, isDate: false, zone };
}

/** Parses a property that holds one date or time, following its `TZID` and `VALUE=DATE` parameters. */
export function parseTimeProperty(property: Property): Time {
  const time = parseTime(property.value, property, parameterOf(property, 'TZID'));
  const isDate = parameterOf(property, 'VALUE')?.toUpperCase() === 'DATE';
  return isDate ? { clock: dayOfClock(time.clock) * DAY, isDate } : time;
}

/** Splits a property's comma-separated list, and drops the empty items. */
export function splitValues({ value }: Property): string[] {
  return value.split(',').filter((text) => text.trim() !== '');
}

// Programs misplace the `T` and the `P`. That matters only before an `M`, which is otherwise months.
const DURATION =
  /^([+-]?)P?(?=T?\d)(?:0+Y)?(?:0+M)?T?(?:(\d{1,5})W)?T?(?:(\d{1,6})D)?T?(?:(\d{1,7})H)?(?:(?<=[TH])(\d{1,9})M)?(?:(\d{1,10})S)?$/i;

/** Parses a duration such as `P3D` to seconds, and throws if it is invalid. */
export function parseDuration(text: string, property: Property): number {
  const [, sign, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] =
    DURATION.exec(text.replace(/\s|\.0+(?=[A-Z])/gi, '')) ?? [];
  if (sign === undefined) {
    const what = `has ${code(text, 40)} in ${code(property.name)}, which is not a duration`;
    throw new UnreadableError(property.line, what, 'Write it in days or weeks, such as `P3D` or `P2W`.');
  }
  const wholeDays = Number(weeks) * 7 + Number(days);
  const length = wholeDays * DAY + Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds);
  return sign === '-' ? -length : length;
}
