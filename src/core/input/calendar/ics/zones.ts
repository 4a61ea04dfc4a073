/**
 * Resolves time zones: the zones that a calendar defines in a VTIMEZONE, and the zones that it only names.
 */
import { orNothing } from '../../../base/finding.js';
import { memoize } from '../../../base/lists.js';
import { newYear, yearOf } from '../day.js';
import { propertiesOf, textOf, type Component } from './components.js';
import { Recurrence, type Spend } from './recurrence.js';
import { parseRule } from './rule.js';
import { DAY, dayOn, parseOffset, parseTime, timeOf, timeOfDay, Unreadable, valuesOf } from './time.js';
import { zoneOfWindows } from './windows-zones.js';

/**
 * A time zone, as a function from an instant (seconds since 1970 in UTC) to the offset in seconds east of
 * UTC.
 */
export type Zone = (instant: number) => number;

/** Finds the zone for a TZID or a fixed offset. Returns undefined if the zone is not known. */
export type Zones = (zone: string | number | undefined) => Zone | undefined;

/** Asking the runtime for an offset is about as much work as trying this many days. */
const LOOKUP_STEPS = 20;

/**
 * Looks up a lower-case name in the runtime's IANA database. Returns undefined if it is unknown or ambiguous.
 */
function ianaZone(timeZone: string, spend: Spend): Zone | undefined {
  // Runtimes differ on names that are offsets, and take `BST` for Bangladesh.
  if (!/^[a-z]{4}|\/|^(utc|gmt|[cemw]et)$|^[ecmp]st\d/.test(timeZone)) return undefined;
  spend(20 * LOOKUP_STEPS);
  // eslint-disable-next-line no-restricted-globals -- The locale and the zone are given, so the machine's play no part.
  const format = orNothing(() => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
  if (!format) return undefined;
  return (instant) => {
    spend(LOOKUP_STEPS);
    return parseOffset(format.format(instant * 1000).split('GMT')[1] ?? '') ?? 0;
  };
}

/** One STANDARD or DAYLIGHT part of a VTIMEZONE. */
interface Period {
  /** The offset until the observance begins, in seconds east of UTC. */
  before: number;
  /** The offset once the observance has begun. */
  after: number;
  /** The instants at which `DTSTART` and `RDATE` begin the observance. */
  listed: number[];
  /** Returns the instants in a year at which an `RRULE` begins the observance. */
  ruled: (year: number) => number[];
}

/** Parses a STANDARD or DAYLIGHT component, and throws if it is incomplete or invalid. */
function periodOf(part: Component, spend: Spend): Period {
  const [before, after] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) => parseOffset(textOf(part, name)));
  const [start] = propertiesOf(part, 'DTSTART').map(timeOf);
  if (before === undefined || after === undefined || !start)
    throw new Unreadable(part.line, 'is incomplete', '');
  const extra = propertiesOf(part, 'RDATE').flatMap((property) =>
    valuesOf(property).map((text) => parseTime(text, property)),
  );
  const time = timeOfDay(start.clock) - before;
  const rules = propertiesOf(part, 'RRULE').map((property) => {
    const rule = parseRule(property, start);
    const last = rule.until ? dayOn(rule.until.clock - (rule.until.zone === 0 ? time : 0)) : Infinity;
    return new Recurrence(rule, dayOn(start.clock), last, true, spend);
  });
  return {
    before,
    after,
    listed: [start, ...extra].map(({ clock, zone }) => clock - (zone === 0 ? 0 : before)),
    ruled: (year) =>
      rules
        .flatMap((rule) => rule.between(newYear(year), newYear(year + 1) - 1))
        .map((day) => day * DAY + time),
  };
}

/** An instant at which a zone's offset changes, and the offset from then on. */
interface Change {
  at: number;
  after: number;
}

const yearAt = (instant: number): number => yearOf(dayOn(instant));

/** Returns a zone's changes of offset in a year, and the last change before that year, latest first. */
function changesIn(periods: readonly Period[], year: number, spend: Spend): Change[] {
  const changes = periods.flatMap(({ listed, after }) => listed.map((at) => ({ at, after })));
  spend(changes.length * LOOKUP_STEPS);
  const firstYear = changes.reduce((least, { at }) => Math.min(least, yearAt(at)), Infinity);
  const start = newYear(year) * DAY;
  const end = newYear(year + 1) * DAY;
  // Expand the rules year by year, backwards, until the years expanded hold a change from before `year`.
  for (let from = year + 1; from >= firstYear; from--) {
    spend(changes.length);
    for (const { ruled, after } of periods) for (const at of ruled(from)) changes.push({ at, after });
    const reached = newYear(from) * DAY;
    if (changes.some(({ at }) => at < start && at >= reached)) break;
  }
  const sorted = changes.filter(({ at }) => at < end).sort((a, b) => b.at - a.at);
  const lastEarlier = sorted.findIndex(({ at }) => at < start);
  return lastEarlier < 0 ? sorted : sorted.slice(0, lastEarlier + 1);
}

/** Builds a zone from a VTIMEZONE. Returns undefined if it cannot be read, so that its name can be tried. */
function definedZone({ children }: Component, spend: Spend): Zone | undefined {
  let periods: Period[];
  try {
    periods = children.map((part) => periodOf(part, spend));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
  const [first] = periods.toSorted((a, b) => (a.listed[0] ?? 0) - (b.listed[0] ?? 0));
  if (!first) return undefined;
  const changesOf = memoize((year: number) => changesIn(periods, year, spend));
  return (instant) => {
    const changes = changesOf(yearAt(instant));
    spend(changes.length);
    return changes.find(({ at }) => at <= instant)?.after ?? first.before;
  };
}

/**
 * Returns the resolver for a file's zones. The file's own VTIMEZONE comes first, as the standard has it.
 * Failing that, a TZID is read as an offset such as `UTC+02:00`, a Windows name or an IANA name.
 */
export function zonesOf(calendars: readonly Component[], spend: Spend): Zones {
  const defined = new Map(
    calendars
      .flatMap(({ children }) => children.filter(({ name }) => name === 'VTIMEZONE'))
      .map((zone) => [textOf(zone, 'TZID'), zone]),
  );
  const iana = memoize((name: string) => ianaZone(name, spend));
  const named = (tzid: string): Zone | undefined => {
    const offset = parseOffset(/^(?:utc|gmt)([+-][\d:]+)$/i.exec(tzid)?.[1] ?? '');
    if (offset !== undefined) return () => offset;
    // Some programs put their own name in front: `/example.org/2007/Europe/Berlin`.
    const steps = (zoneOfWindows(tzid) ?? tzid).toLowerCase().split('/');
    return iana(steps.slice(-3).join('/')) ?? iana(steps.slice(-2).join('/')) ?? iana(steps.at(-1) ?? '');
  };
  return memoize((zone) => {
    if (typeof zone !== 'string') return zone === undefined ? undefined : () => zone;
    const definition = defined.get(zone);
    return (definition && definedZone(definition, spend)) ?? named(zone);
  });
}
