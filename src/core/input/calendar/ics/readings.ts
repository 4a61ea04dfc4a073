/**
 * Parses each event as far as it can be read. A fault is recorded on its event, and does not stop the others.
 */
import { UserError, type Finding } from '../../../base/finding.js';
import { number } from '../../../base/words.js';
import type { Doubt } from '../holiday.js';
import { parameterOf, propertiesOf, textOf, type Component, type Property } from './components.js';
import { datesOf, isCancelled, lengthOf, startOf, type Context, type Dates, type Start } from './event.js';
import { labelOf, type Label } from './labels.js';
import { patternOf } from './rule.js';
import type { Run } from './series.js';
import { Unreadable } from './time.js';
import { problemOf } from './unread.js';

/** An event, and everything that has been worked out about it. */
export interface Reading {
  event: Component;
  uid: string;
  /** The event's `SEQUENCE`: its version, among the events for one occurrence or series. */
  sequence: number;
  label?: Label;
  /**
   * The event's `RECURRENCE-ID`. An event that has one is an override: it replaces an occurrence of a series.
   */
  standsFor?: Property;
  /** For an override, the first event with the same UID that is neither an override nor cancelled. */
  series?: Reading;
  start?: Start;
  /** The length in whole days. Undefined if the event has a time of day, or its length was not read. */
  days?: number;
  dates?: Dates;
  /** The first reason why the event cannot be read. */
  fault?: Unreadable;
  /**
   * The fault as a finding. Set only if the start is unreadable, since the event could then be on any day.
   */
  error?: Finding;
  /** Whether the event is cancelled, or a later version of the same occurrence replaces it. */
  isVoid: boolean;
  doubt?: Doubt;
  /** The days that the event takes. Empty until `placeEvents` has run. */
  runs: Run[];
}

/** Whether an event, or one of its `RDATE` values, is ignored for having a time of day. */
export function isTimed({ isVoid, fault, days, dates }: Reading): boolean {
  return !isVoid && !fault && (days === undefined || dates?.hasTimed === true);
}

/**
 * Runs `work`. If that throws an `UnreadableError`, records the error as the event's fault, unless it has
 * one.
 */
export function attempt(reading: Reading, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    reading.fault ??= error;
  }
}

/**
 * Returns an override without its recurrence properties, if its rule only repeats the rule of its series.
 * Some programs copy those properties into an override, which is still one occurrence.
 */
function withoutCopiedRule({ event, standsFor, series }: Reading): Component {
  if (!standsFor || !series || propertiesOf(event, 'RRULE').length === 0) return event;
  const hasRange = parameterOf(standsFor, 'RANGE') !== undefined;
  const rulesOf = (component: Component): string =>
    propertiesOf(component, 'RRULE')
      .map((rule) => patternOf(rule, hasRange))
      .join();
  if (rulesOf(event) !== rulesOf(series.event)) return event;
  return { ...event, properties: event.properties.filter(({ name }) => !/^(R|EX)(RULE|DATE)$/.test(name)) };
}

/** Sets an event's `start`, `days` and `dates`, stopping at the first fault. A cancelled event is skipped. */
function readOwnDates(reading: Reading, context: Context): void {
  const event = withoutCopiedRule(reading);
  reading.event = event;
  attempt(reading, () => {
    if (reading.isVoid) return;
    const start = startOf(event, context, reading.series?.start?.time.zone);
    reading.start = start;
    reading.days = lengthOf(event, start);
    const [rule] = reading.standsFor && reading.days !== undefined ? propertiesOf(event, 'RRULE') : [];
    if (rule) throw new Unreadable(rule.line, 'has both `RECURRENCE-ID` and `RRULE`', 'Remove one of them.');
    reading.dates = datesOf(event, start, reading.days !== undefined, context.spend);
  });
}

/** A file with more unreadable events than this is refused, whatever their dates. */
const MOST_UNREAD = 1000;

/** Parses a file's events, and links each override to its series. Throws if too many cannot be read. */
export function readEvents(events: readonly Component[], context: Context): Reading[] {
  const readings = events.map((event): Reading => {
    const [standsFor] = propertiesOf(event, 'RECURRENCE-ID');
    const uid = textOf(event, 'UID');
    const sequence = Number(textOf(event, 'SEQUENCE')) || 0;
    return { event, uid, sequence, label: labelOf(event), standsFor, isVoid: isCancelled(event), runs: [] };
  });
  const own = readings.filter(({ standsFor }) => !standsFor);
  const standIns = readings.filter(({ standsFor }) => standsFor);
  const byUid = new Map<string, Reading>();
  for (const reading of own) {
    if (!reading.isVoid && !byUid.has(reading.uid)) byUid.set(reading.uid, reading);
  }
  for (const reading of standIns) reading.series = byUid.get(reading.uid);
  let faults = 0;
  // Overrides come last, since an override may need the zone of its series.
  for (const reading of [...own, ...standIns]) {
    readOwnDates(reading, context);
    if (!reading.fault) continue;
    faults++;
    if (faults <= MOST_UNREAD) continue;
    const { message, remedy } = problemOf(reading.event, reading.fault);
    const problem = { message: `More than ${number(MOST_UNREAD)} events cannot be read. ${message}`, remedy };
    throw new UserError({ file: context.file, line: reading.fault.line }, problem);
  }
  return readings;
}
