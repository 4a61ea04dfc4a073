/** The notices about what had to be assumed to read an event. */
import { inputNotice, type Finding, type Problem } from '../../../base/finding.js';
import { code, findNearest } from '../../../base/words.js';
import type { Span } from '../holiday.js';
import type { ParsedEvent } from './parsed-events.js';
import { holidaysBetween, type Occurrences } from './series.js';

/**
 * The properties of an event that RFC 5545 and its updates define. Any other name may be a typo that hides a
 * date.
 */
const KNOWN_PROPERTIES = new Set(
  `ATTACH ATTENDEE CATEGORIES CLASS COLOR COMMENT CONCEPT CONFERENCE CONTACT CREATED DESCRIPTION DTEND DTSTAMP
  DTSTART DURATION EXDATE EXRULE GEO IMAGE LAST-MODIFIED LINK LOCATION ORGANIZER PRIORITY RDATE RECURRENCE-ID REFID
  RELATED-TO REQUEST-STATUS RESOURCES RRULE SEQUENCE STATUS STRUCTURED-DATA STYLED-DESCRIPTION SUMMARY TRANSP UID
  URL`.split(/\s+/),
);

/**
 * What was assumed in reading an event, and on which line. The message follows the event's name in a
 * sentence.
 */
export type Assumption = Problem & { line: number };

/**
 * Returns the first assumption made in reading an event, or undefined if none was needed. The causes are an
 * unknown property, an unknown time zone, and a start that does not match its rule.
 */
export function findAssumption({ event, start, dates }: ParsedEvent): Assumption | undefined {
  const { line, properties } = event;
  const unknown = properties.find(({ name }) => !name.startsWith('X-') && !KNOWN_PROPERTIES.has(name));
  if (unknown) {
    const message = `has ${code(unknown.name, 40)}, which is no iCalendar property and was ignored`;
    const near = findNearest(unknown.name, KNOWN_PROPERTIES, 2);
    return { line: unknown.line, message, remedy: near ? `Did you mean ${code(near)}?` : 'Remove it.' };
  }
  if (start?.clock.unknownZone !== undefined) {
    const message = `is in the unknown time zone ${code(start.clock.unknownZone, 60)}, so its other times were taken for the nearest midnight`;
    return { line, message, remedy: 'Use a `TZID` such as `Europe/Berlin`, or add its `VTIMEZONE`.' };
  }
  if (!dates?.isOutOfStep) return undefined;
  const message = 'starts on a day that its rule does not give, which was taken as the first of its `COUNT`';
  return { line, message, remedy: 'Move `DTSTART` to the first day that the rule gives.' };
}

/** How many days from the project an event may lie for a wrong assumption about it to matter. */
const NEARBY_DAYS = 31;
const MOST_NOTICES = 5;

/**
 * Returns a notice for each distinct assumption, up to `MOST_NOTICES`. Each points at the first event that
 * needed the assumption and occurs within `NEARBY_DAYS` of the project's span. Other events are ignored.
 */
export function assumptionNotices(
  events: readonly { name: string; occurrences: Occurrences[]; assumption?: Assumption }[],
  file: string,
  { first, last }: Span,
): Finding[] {
  const notices = new Map<string, Finding>();
  for (const { name, occurrences, assumption } of events) {
    if (!assumption || notices.size === MOST_NOTICES || notices.has(assumption.message)) continue;
    if (
      !occurrences.some(
        (occurrence) => holidaysBetween(occurrence, first - NEARBY_DAYS, last + NEARBY_DAYS).length > 0,
      )
    )
      continue;
    const { line, message, remedy } = assumption;
    notices.set(
      message,
      inputNotice({ file, line }, { message: `The event ${code(name, 60)} ${message}.`, remedy }),
    );
  }
  return [...notices.values()];
}
