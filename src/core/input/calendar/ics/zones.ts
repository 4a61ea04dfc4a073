/**
 * Resolves time zones: the zones that a calendar defines in a VTIMEZONE, and the zones that it only names.
 */
import { tryOrUndefined } from '../../../base/finding.js';
import { memoize } from '../../../base/lists.js';
import { newYear, yearOf } from '../day.js';
import { propertiesOf, propertyText, type Component } from './components.js';
import { Recurrence, type SpendSteps } from './recurrence.js';
import { parseRule } from './rule.js';
import {
  DAY,
  dayOfClock,
  parseOffset,
  parseTime,
  parseTimeProperty,
  timeOfDay,
  UnreadableError,
  splitValues,
} from './time.js';
import { ianaNameOfWindowsZone } from './windows-zones.js';

/**
 * A time zone, as a function from an instant (seconds since 1970 in UTC) to the offset in seconds east of
 * UTC.
 */
type Zone = (instant: number) => number;

/** Finds the zone for a TZID or a fixed offset. Returns undefined if the zone is not known. */
export type ZoneResolver = (zone: string | number | undefined) => Zone | undefined;

/** Asking the runtime for an offset is about as much work as trying this many days. */
const LOOKUP_STEPS = 20;

/**
 * Looks up a lower-case name in the runtime's IANA database. Returns undefined if it is unknown or ambiguous.
 */
function findIanaZone(timeZone: string, spend: SpendSteps): Zone | undefined {
  // Runtimes differ on names that are offsets, and take `BST` for Bangladesh.
  if (!/^[a-z]{4}|\/|^(utc|gmt|[cemw]et)$|^[ecmp]st\d/.test(timeZone)) return undefined;
  spend(20 * LOOKUP_STEPS);
  const format = tryOrUndefined(
    // eslint-disable-next-line no-restricted-globals -- The locale and the zone are given, so the machine's play no part.
    () => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
  );
  if (!format) return undefined;
  return (instant) => {
    spend(LOOKUP_STEPS);
    return parseOffset(format.format(instant * 1000).split('GMT')[1] ?? '') ?? 0;
  };
}

/** One STANDARD or DAYLIGHT part of a VTIMEZONE. */
interface ZoneObservance {
  /** The offset until the observance begins, in seconds east of UTC. */
  offsetBefore: number;
  /** The offset once the observance has begun. */
  offsetAfter: number;
  /** The instants at which `DTSTART` and `RDATE` begin the observance. */
  listedOnsets: number[];
  /** Returns the instants in a year at which an `RRULE` begins the observance. */
  ruleOnsetsIn: (year: number) => number[];
}

/** Parses a STANDARD or DAYLIGHT component, and throws if it is incomplete or invalid. */
function parseObservance(part: Component, spend: SpendSteps): ZoneObservance {
  const [offsetBefore, offsetAfter] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) =>
    parseOffset(propertyText(part, name)),
  );
  const [start] = propertiesOf(part, 'DTSTART').map(parseTimeProperty);
  if (offsetBefore === undefined || offsetAfter === undefined || !start)
    throw new UnreadableError(part.line, 'is incomplete', '');
  const extra = propertiesOf(part, 'RDATE').flatMap((property) =>
    splitValues(property).map((text) => parseTime(text, property)),
  );
  const utcTimeOfDay = timeOfDay(start.clock) - offsetBefore;
  const rules = propertiesOf(part, 'RRULE').map((property) => {
    const rule = parseRule(property, start);
    const last = rule.until
      ? dayOfClock(rule.until.clock - (rule.until.zone === 0 ? utcTimeOfDay : 0))
      : Infinity;
    return new Recurrence(rule, dayOfClock(start.clock), last, true, spend);
  });
  return {
    offsetBefore,
    offsetAfter,
    listedOnsets: [start, ...extra].map(({ clock, zone }) => clock - (zone === 0 ? 0 : offsetBefore)),
    ruleOnsetsIn: (year) =>
      rules
        .flatMap((rule) => rule.between(newYear(year), newYear(year + 1) - 1))
        .map((day) => day * DAY + utcTimeOfDay),
  };
}

/** An instant at which a zone's offset changes, and the offset from then on. */
interface OffsetChange {
  at: number;
  offsetAfter: number;
}

const yearAt = (instant: number): number => yearOf(dayOfClock(instant));

/** Returns a zone's changes of offset in a year, and the last change before that year, latest first. */
function offsetChangesIn(
  observances: readonly ZoneObservance[],
  year: number,
  spend: SpendSteps,
): OffsetChange[] {
  const changes = observances.flatMap(({ listedOnsets, offsetAfter }) =>
    listedOnsets.map((at) => ({ at, offsetAfter })),
  );
  spend(changes.length * LOOKUP_STEPS);
  const firstYear = changes.reduce((least, { at }) => Math.min(least, yearAt(at)), Infinity);
  const start = newYear(year) * DAY;
  const end = newYear(year + 1) * DAY;
  // Expand the rules year by year, backwards, until the years expanded hold a change from before `year`.
  for (let from = year + 1; from >= firstYear; from--) {
    spend(changes.length);
    for (const { ruleOnsetsIn, offsetAfter } of observances)
      for (const at of ruleOnsetsIn(from)) changes.push({ at, offsetAfter });
    const reached = newYear(from) * DAY;
    if (changes.some(({ at }) => at < start && at >= reached)) break;
  }
  const sorted = changes.filter(({ at }) => at < end).sort((a, b) => b.at - a.at);
  const lastEarlier = sorted.findIndex(({ at }) => at < start);
  return lastEarlier < 0 ? sorted : sorted.slice(0, lastEarlier + 1);
}

/** Builds a zone from a VTIMEZONE. Returns undefined if it cannot be read, so that its name can be tried. */
function parseZoneDefinition({ children }: Component, spend: SpendSteps): Zone | undefined {
  let observances: ZoneObservance[];
  try {
    observances = children.map((part) => parseObservance(part, spend));
  } catch (error) {
    if (error instanceof UnreadableError) return undefined;
    throw error;
  }
  const [first] = observances.toSorted((a, b) => (a.listedOnsets[0] ?? 0) - (b.listedOnsets[0] ?? 0));
  if (!first) return undefined;
  const changesOf = memoize((year: number) => offsetChangesIn(observances, year, spend));
  return (instant) => {
    const changes = changesOf(yearAt(instant));
    spend(changes.length);
    return changes.find(({ at }) => at <= instant)?.offsetAfter ?? first.offsetBefore;
  };
}

/**
 * Returns the resolver for a file's zones. The file's own VTIMEZONE comes first, as the standard has it.
 * Failing that, a TZID is read as an offset such as `UTC+02:00`, a Windows name or an IANA name.
 */
export function createZoneResolver(calendars: readonly Component[], spend: SpendSteps): ZoneResolver {
  const defined = new Map(
    calendars
      .flatMap(({ children }) => children.filter(({ name }) => name === 'VTIMEZONE'))
      .map((zone) => [propertyText(zone, 'TZID'), zone]),
  );
  const iana = memoize((name: string) => findIanaZone(name, spend));
  /**
   * Returns the zone for an offset such as `UTC+02:00`, a Windows name or an IANA name, which may follow a
   * program's own prefix. Returns undefined if it is unknown.
   */
  const findByName = (tzid: string): Zone | undefined => {
    const offset = parseOffset(/^(?:utc|gmt)([+-][\d:]+)$/i.exec(tzid)?.[1] ?? '');
    if (offset !== undefined) return () => offset;
    // Some programs put their own name in front: `/example.org/2007/Europe/Berlin`.
    const segments = (ianaNameOfWindowsZone(tzid) ?? tzid).toLowerCase().split('/');
    return (
      iana(segments.slice(-3).join('/')) ?? iana(segments.slice(-2).join('/')) ?? iana(segments.at(-1) ?? '')
    );
  };
  return memoize((zone) => {
    if (typeof zone !== 'string') return zone === undefined ? undefined : () => zone;
    const definition = defined.get(zone);
    return (definition && parseZoneDefinition(definition, spend)) ?? findByName(zone);
  });
}
