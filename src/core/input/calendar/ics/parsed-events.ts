/**
 * Parses each event as far as it can be read. A fault is recorded on its event, and does not stop the others.
 */
import { UserError, type Finding } from '../../../base/finding.js';
import { number } from '../../../base/words.js';
import type { Doubt } from '../holiday.js';
import { parameterOf, propertiesOf, propertyText, type Component, type Property } from './components.js';
import {
  parseEventDates,
  isCancelled,
  lengthInDays,
  parseStart,
  type IcsContext,
  type EventDates,
  type EventStart,
} from './event.js';
import { findLabel, type Label } from './labels.js';
import { normalizeRule } from './rule.js';
import type { Occurrences } from './series.js';
import { UnreadableError } from './time.js';
import { describeUnreadableEvent } from './unreadable.js';

/** An event, and everything that has been worked out about it. */
export interface ParsedEvent {
  event: Component;
  uid: string;
  /** The event's `SEQUENCE`: its version, among the events for one occurrence or series. */
  sequence: number;
  label?: Label;
  /**
   * The event's `RECURRENCE-ID`. An event that has one is an override: it replaces an occurrence of a series.
   */
  recurrenceId?: Property;
  /** For an override, the first event with the same UID that is neither an override nor cancelled. */
  series?: ParsedEvent;
  start?: EventStart;
  /** The length in whole days. Undefined if the event has a time of day, or its length was not read. */
  days?: number;
  dates?: EventDates;
  /** The first reason why the event cannot be read. */
  fault?: UnreadableError;
  /**
   * The fault as a finding. Set only if the start is unreadable, since the event could then be on any day.
   */
  error?: Finding;
  /** Whether the event is cancelled, or a later version of the same occurrence replaces it. */
  isVoid: boolean;
  doubt?: Doubt;
  /** The days that the event takes. Empty until `placeEvents` has run. */
  occurrences: Occurrences[];
}

/** Whether an event, or one of its `RDATE` values, is ignored for having a time of day. */
export function isTimed({ isVoid, fault, days, dates }: ParsedEvent): boolean {
  return !isVoid && !fault && (days === undefined || dates?.hasTimed === true);
}

/**
 * Runs `work`. If that throws an `UnreadableError`, records the error as the event's fault, unless it has
 * one.
 */
export function recordingFault(parsed: ParsedEvent, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    parsed.fault ??= error;
  }
}

/**
 * Returns an event's component. If it is an override whose `RRULE` only repeats that of its series, returns a
 * copy without `RRULE`, `RDATE`, `EXRULE` and `EXDATE`. Some programs copy those properties into an override,
 * which is still one occurrence.
 */
function withoutCopiedRule({ event, recurrenceId, series }: ParsedEvent): Component {
  if (!recurrenceId || !series || propertiesOf(event, 'RRULE').length === 0) return event;
  const hasRange = parameterOf(recurrenceId, 'RANGE') !== undefined;
  /** Returns a component's `RRULE`s as one normalized text, for comparing. */
  const rulesOf = (component: Component): string =>
    propertiesOf(component, 'RRULE')
      .map((rule) => normalizeRule(rule, hasRange))
      .join();
  if (rulesOf(event) !== rulesOf(series.event)) return event;
  return { ...event, properties: event.properties.filter(({ name }) => !/^(R|EX)(RULE|DATE)$/.test(name)) };
}

/**
 * Removes from an override any rule that was copied from its series. Then, unless the event is cancelled,
 * sets its `start`, `days` and `dates`. The first fault stops that, and is recorded on the event. An all-day
 * override with an `RRULE` of its own is a fault.
 */
function readOwnDates(parsed: ParsedEvent, context: IcsContext): void {
  const event = withoutCopiedRule(parsed);
  parsed.event = event;
  recordingFault(parsed, () => {
    if (parsed.isVoid) return;
    const start = parseStart(event, context, parsed.series?.start?.time.zone);
    parsed.start = start;
    parsed.days = lengthInDays(event, start);
    const [rule] = parsed.recurrenceId && parsed.days !== undefined ? propertiesOf(event, 'RRULE') : [];
    if (rule)
      throw new UnreadableError(rule.line, 'has both `RECURRENCE-ID` and `RRULE`', 'Remove one of them.');
    parsed.dates = parseEventDates(event, start, parsed.days !== undefined, context.spend);
  });
}

/** A file with more unreadable events than this is refused, whatever their dates. */
const MOST_UNREAD = 1000;

/** Parses a file's events, and links each override to its series. Throws if too many cannot be read. */
export function readEvents(events: readonly Component[], context: IcsContext): ParsedEvent[] {
  const parsedEvents = events.map((event): ParsedEvent => {
    const [recurrenceId] = propertiesOf(event, 'RECURRENCE-ID');
    const uid = propertyText(event, 'UID');
    const sequence = Number(propertyText(event, 'SEQUENCE')) || 0;
    return {
      event,
      uid,
      sequence,
      label: findLabel(event),
      recurrenceId,
      isVoid: isCancelled(event),
      occurrences: [],
    };
  });
  const originals = parsedEvents.filter(({ recurrenceId }) => !recurrenceId);
  const overrides = parsedEvents.filter(({ recurrenceId }) => recurrenceId);
  const seriesByUid = new Map<string, ParsedEvent>();
  for (const parsed of originals) {
    if (!parsed.isVoid && !seriesByUid.has(parsed.uid)) seriesByUid.set(parsed.uid, parsed);
  }
  for (const parsed of overrides) parsed.series = seriesByUid.get(parsed.uid);
  let faults = 0;
  // Overrides come last, since an override may need the zone of its series.
  for (const parsed of [...originals, ...overrides]) {
    readOwnDates(parsed, context);
    if (!parsed.fault) continue;
    faults++;
    if (faults <= MOST_UNREAD) continue;
    const { message, remedy } = describeUnreadableEvent(parsed.event, parsed.fault);
    const problem = { message: `More than ${number(MOST_UNREAD)} events cannot be read. ${message}`, remedy };
    throw new UserError({ file: context.file, line: parsed.fault.line }, problem);
  }
  return parsedEvents;
}
