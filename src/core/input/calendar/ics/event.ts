/** Reads the start, length and recurrence of one VEVENT, in whole days. */
import { code, oneLine, shorten } from '../../../base/words.js';
import type { Day } from '../day.js';
import { UNNAMED } from '../holiday.js';
import { EventClock } from './clock.js';
import { parameterOf, propertiesOf, propertyText, type Component, type Property } from './components.js';
import { Recurrence, type SpendSteps } from './recurrence.js';
import { parseRule } from './rule.js';
import {
  DAY,
  dayOfClock,
  HOUR,
  parseDuration,
  parseTime,
  parseTimeProperty,
  timeOfDay,
  UnreadableError,
  splitValues,
  type Time,
} from './time.js';
import type { ZoneResolver } from './zones.js';

/** What the events of a file share. */
export interface IcsContext {
  file: string;
  zones: ZoneResolver;
  /** The calendar's own time zone, from `X-WR-TIMEZONE`. */
  calendarZone?: string;
  spend: SpendSteps;
}

/** An event's start, and the clock on which its other times are read. */
export interface EventStart {
  time: Time;
  clock: EventClock;
}

/** The dates and rules of a series, before any override is applied. */
export interface EventDates {
  /** The start, and each `RDATE`. A period, which has a length of its own, has `days`. */
  listed: { first: Day; days?: number }[];
  /** The `RRULE` properties. */
  rules: Recurrence[];
  /** The days of the `EXDATE` properties. */
  excluded: ReadonlySet<Day>;
  /** The `EXRULE` properties. */
  excludingRules: Recurrence[];
  /** Whether an `RDATE` was left out for having a time of day. */
  hasTimed: boolean;
  /** Whether `COUNT` includes a start that the rule would not give, which the standard leaves undefined. */
  isOutOfStep: boolean;
}

/** The most characters kept of a name, which the timeline repeats for each day of the holiday. */
const LONGEST_NAME = 500;

/** Returns an event's `SUMMARY` on one line, or a default name if it has none. */
export function eventName(event: Component): string {
  return shorten(oneLine(propertyText(event, 'SUMMARY')), LONGEST_NAME) || UNNAMED;
}

export function isCancelled(event: Component): boolean {
  return /^CANCELL?ED$/i.test(propertyText(event, 'STATUS'));
}

/**
 * Returns a property that an event may have only once, or undefined if it is absent. Throws if two differ.
 */
function singleProperty(event: Component, name: string): Property | undefined {
  const [first, ...rest] = propertiesOf(event, name);
  const conflicting = rest.find(({ value }) => value.trim() !== first?.value.trim());
  if (conflicting)
    throw new UnreadableError(conflicting.line, `has a second ${code(name)}`, 'Keep one of them.');
  return first;
}

/** Whether a wall-clock time is in the first minute of a day. */
const isMidnight = (clock: number): boolean => timeOfDay(clock) < 60;

/**
 * Parses an event's `DTSTART` and returns it with the clock for the event's other times. Throws if it is
 * missing or invalid. A start in UTC may stand for a local midnight, so it is converted to `seriesZone` (the
 * zone of an override's series) or else to the calendar's zone. It is kept as written if it is already at
 * midnight, the event has an `RRULE`, or that zone is unknown. For an event that Outlook marks as all-day,
 * the conversion needs no zone and gives a midnight.
 */
export function parseStart(
  event: Component,
  { zones, calendarZone }: IcsContext,
  seriesZone?: Time['zone'],
): EventStart {
  const property = singleProperty(event, 'DTSTART');
  if (!property)
    throw new UnreadableError(event.line, 'has no DTSTART', 'Add `DTSTART;VALUE=DATE:` and its date.');
  const time = parseTimeProperty(property);
  const asWritten = { time, clock: new EventClock(zones, time.zone, calendarZone) };
  // A rule counts weekdays in the zone of the start as written, so an event with a rule is not converted.
  if (time.zone !== 0 || isMidnight(time.clock) || propertiesOf(event, 'RRULE').length > 0) return asWritten;
  const isAllDay = /^true$/i.test(propertyText(event, 'X-MICROSOFT-CDO-ALLDAYEVENT'));
  const zone = isAllDay ? undefined : (seriesZone ?? calendarZone);
  if (!isAllDay && !zones(zone)) return asWritten;
  const clock = new EventClock(zones, zone, calendarZone);
  return { time: { clock: clock.localTime(time), isDate: false, zone }, clock };
}

/**
 * Counts the whole days from `start` to `end`, or returns undefined if the times do not make whole days.
 * Outlook writes an all-day event as midnight to midnight. An end in the last minute of a day counts as the
 * next midnight. A start that is a date always gives at least 1.
 */
function wholeDays(start: Time, end: number): number | undefined {
  const isEndOfDay = timeOfDay(end) >= DAY - 60;
  const days = dayOfClock(end) - dayOfClock(start.clock) + (isEndOfDay ? 1 : 0);
  // The end is exclusive, though some programs set it to the day itself.
  if (start.isDate) return Math.max(1, days);
  return isMidnight(start.clock) && (isEndOfDay || isMidnight(end)) && days > 0 ? days : undefined;
}

/** Thrown for an event that ends before it starts. Both days are kept, since either may be the mistake. */
export class EndBeforeStartError extends UnreadableError {
  constructor(
    { name, value, line }: Property,
    readonly start: Day,
    readonly end: Day,
  ) {
    const remedy = 'Make its end the day after its last day.';
    super(line, `ends before it starts (${code(`${name}:${value}`, 60)})`, remedy);
  }
}

/**
 * Counts the whole days from `start` to `end`, which is a time or a length in seconds. Returns undefined if
 * they do not make whole days, and throws if the end comes first.
 */
function daysUntil(
  start: Time,
  end: Time | number,
  clock: EventClock,
  property: Property,
): number | undefined {
  if (!isMidnight(start.clock)) return undefined;
  const written = typeof end === 'number' ? start.clock + end : end.clock;
  const shown = typeof end === 'number' ? written : clock.localTime(end);
  if (shown < start.clock - 60)
    throw new EndBeforeStartError(property, dayOfClock(start.clock), dayOfClock(shown));
  // Where daylight saving starts at midnight, or the end is marked as UTC by mistake, only one of these is whole.
  return wholeDays(start, shown) ?? wholeDays(start, written);
}

/** Whether an event that is marked `VALUE=DATE` has times all the same, which are not whole days apart. */
function hasHours(start: Property | undefined, end: Property | undefined): boolean {
  const from = start && parseTime(start.value, start);
  if (!from || from.isDate || !end) return false;
  const to = end.name === 'DTEND' ? parseTime(end.value, end) : undefined;
  const length = to ? to.clock - from.clock : parseDuration(end.value, end);
  const nearestWholeDays = Math.max(1, Math.round(length / DAY));
  // In UTC, daylight saving makes a day an hour longer or shorter.
  return !to?.isDate && length > 0 && Math.abs(length - nearestWholeDays * DAY) > HOUR;
}

/**
 * Returns an event's length in whole days, or undefined if it has a time of day. `DTEND` wins over
 * `DURATION`. With neither, a start that is a date lasts 1 day, and any other gives undefined. Throws if the
 * end is invalid or comes before the start.
 */
export function lengthInDays(event: Component, { time, clock }: EventStart): number | undefined {
  if (!isMidnight(time.clock)) return undefined;
  const end = singleProperty(event, 'DTEND');
  const duration = singleProperty(event, 'DURATION');
  if (time.isDate && hasHours(singleProperty(event, 'DTSTART'), end ?? duration)) return undefined;
  if (end) return daysUntil(time, parseTimeProperty(end), clock, end);
  if (duration) return daysUntil(time, parseDuration(duration.value, duration), clock, duration);
  return time.isDate ? 1 : undefined;
}

/** Parses the values of an `RDATE`. A value that does not make whole days gives undefined. */
function parseExtraDates(
  property: Property,
  { time: start, clock }: EventStart,
): (EventDates['listed'][number] | undefined)[] {
  const tzid = parameterOf(property, 'TZID');
  return splitValues(property).map((text) => {
    // A period is a start and then an end or a length.
    const [, from = text, to] = /^(\S{8,40}?)\/(\S{8,}|[+-]?P\S*)$/i.exec(text.trim()) ?? [];
    const time = parseTime(from, property, tzid);
    const shown = isMidnight(clock.localTime(time)) ? clock.localTime(time) : time.clock;
    if (to === undefined) return start.isDate || isMidnight(shown) ? { first: dayOfClock(shown) } : undefined;
    const end = /^[+-]?P/i.test(to) ? parseDuration(to, property) : parseTime(to, property, tzid);
    const days = daysUntil({ ...time, clock: shown }, end, clock, property);
    return days === undefined ? undefined : { first: dayOfClock(shown), days };
  });
}

/** An empty set that is shared to save memory, since most events exclude no day. */
const NO_DAYS: ReadonlySet<Day> = new Set();

/**
 * Parses an event's `RDATE`, `RRULE`, `EXDATE` and `EXRULE` properties. `isAllDay` says whether the event's
 * own start and end make whole days. If they do not, only its `RDATE` periods can be days off.
 */
export function parseEventDates(
  event: Component,
  start: EventStart,
  isAllDay: boolean,
  spend: SpendSteps,
): EventDates {
  const { time, clock } = start;
  const first = dayOfClock(time.clock);
  const extra = propertiesOf(event, 'RDATE')
    .filter(({ value }) => isAllDay || value.includes('/'))
    .flatMap((property) => parseExtraDates(property, start));
  const listed = [{ first }, ...extra.filter((date) => date !== undefined)].filter(
    (date) => isAllDay || 'days' in date,
  );
  /** Returns the event's properties of this name, or none if the event lists no date that is a holiday. */
  const relevantProperties = (name: string): Property[] =>
    listed.length > 0 ? propertiesOf(event, name) : [];
  let isOutOfStep = false;
  /**
   * Parses an `RRULE` or `EXRULE`. Sets `isOutOfStep` if an `RRULE` with a `COUNT` misses the event's first
   * day.
   */
  const recurrenceOf = (property: Property): Recurrence => {
    const rule = parseRule(property, time);
    const last = rule.until ? dayOfClock(clock.localTime(rule.until)) : Infinity;
    const addsDays = property.name === 'RRULE';
    const recurrence = new Recurrence(rule, first, last, addsDays, spend);
    if (addsDays && rule.count !== undefined && recurrence.between(first, first).length === 0)
      isOutOfStep = true;
    return recurrence;
  };
  const rules = isAllDay ? relevantProperties('RRULE').map(recurrenceOf) : [];
  const excluded = relevantProperties('EXDATE').flatMap((property) => {
    const tzid = parameterOf(property, 'TZID');
    return splitValues(property).map((text) => clock.occurrenceDay(parseTime(text, property, tzid)));
  });
  return {
    listed,
    rules,
    excluded: excluded.length === 0 ? NO_DAYS : new Set(excluded),
    excludingRules: relevantProperties('EXRULE').map(recurrenceOf),
    hasTimed: extra.includes(undefined),
    isOutOfStep,
  };
}
