/** The team's time zone, which decides on what day something happened. No committed file depends on it. */
/* eslint-disable no-restricted-globals -- `Intl` is always given a locale and a zone, so the machine's play no part. */
import { tryOrUndefined, type Problem } from '../../base/finding.js';
import type { Instant } from '../../base/history.js';
import { countWhile, memoize } from '../../base/lists.js';
import { code, findNearest } from '../../base/words.js';
import { DAY_MS, type Day } from './day.js';
import { parseOffset } from './ics/time.js';

/** Converts between instants and the days of one time zone. */
export interface TimeZone {
  dayOf(instant: Instant): Day;
  /** Returns the first instant of a day. */
  startOf(day: Day): Instant;
}

const MINUTE_MS = 60_000;
const UTC_NAMES = /^(utc|gmt)$/i;
/** `Intl` also takes offsets and abbreviations. Those miss daylight saving time, or mislead: its `BST` is in Bangladesh. */
const ABBREVIATION_OR_OFFSET = /^([a-z]{3}|[^a-z].*)$/i;

const UTC: TimeZone = {
  dayOf: (instant) => Math.floor(instant / DAY_MS),
  startOf: (day) => day * DAY_MS,
};

/** Returns a formatter whose text ends in the zone's offset, such as "GMT-08:00". Throws if there is no such zone. */
const offsetFormat = memoize(
  (timeZone: string) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
);

/** Returns the zone whose name or city is nearest to `typed`, or undefined if none is close. */
function findNearestZone(typed: string): string | undefined {
  const cityOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
  const names = Intl.supportedValuesOf('timeZone');
  const byCity = new Map(names.map((name) => [cityOf(name), name]));
  const written = typed.replaceAll(' ', '_');
  const city = cityOf(written);
  const mostEdits = Math.floor(city.length / 4);
  return byCity.get(findNearest(city, byCity.keys(), mostEdits) ?? '') ?? findNearest(written, names);
}

/**
 * Returns `typed` if it names an IANA time zone, or `UTC` for "UTC" or "GMT" in any letter case. Anything
 * else, including an offset or a three-letter abbreviation, gives a problem that offers the nearest name if
 * one is close.
 */
export function checkTimeZone(typed: string): string | Problem {
  if (UTC_NAMES.test(typed)) return 'UTC';
  if (!ABBREVIATION_OR_OFFSET.test(typed) && tryOrUndefined(() => offsetFormat(typed))) return typed;
  const nearest = findNearestZone(typed);
  return {
    message: `${code(typed)} is not the name of a time zone.`,
    remedy: nearest
      ? `Did you mean ${code(nearest)}?`
      : 'Write a region and a city, like `America/Los_Angeles` or `Europe/Berlin`.',
  };
}

/** Returns the time zone with a name that `checkTimeZone` has accepted. */
export function openTimeZone(name = 'UTC'): TimeZone {
  // `Intl` is slow to start, and most teams never need it.
  if (name === 'UTC') return UTC;
  /** Returns the date in this zone at an instant. UTC stands in if the zone's offset then cannot be found. */
  const dayOf = (instant: Instant): Day => {
    const offset = tryOrUndefined(() => offsetFormat(name).format(instant).split('GMT')[1]);
    return UTC.dayOf(instant + 1000 * (parseOffset(offset ?? '') ?? 0));
  };
  // A change of the clocks can skip midnight, so the day's first minute is searched for. No offset is as long as a day.
  const startOf = (day: Day): Instant => {
    const instantAt = (minute: number): Instant => UTC.startOf(day - 1) + minute * MINUTE_MS;
    return instantAt(countWhile((2 * DAY_MS) / MINUTE_MS, (minute) => dayOf(instantAt(minute)) < day));
  };
  return { dayOf: memoize(dayOf), startOf: memoize(startOf) };
}
