/** The notices about what had to be assumed to read an event. */
import { inputNotice, type Finding, type Problem } from '../../../base/finding.js';
import { code, nearest } from '../../../base/words.js';
import type { Span } from '../holiday.js';
import type { Reading } from './readings.js';
import { holidaysOf, type Run } from './series.js';

/**
 * The properties of an event that RFC 5545 and its updates define. Any other name may be a typo that hides a
 * date.
 */
const PROPERTIES = new Set(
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
export function assumptionOf({ event, start, dates }: Reading): Assumption | undefined {
  const { line, properties } = event;
  const unknown = properties.find(({ name }) => !name.startsWith('X-') && !PROPERTIES.has(name));
  if (unknown) {
    const message = `has ${code(unknown.name, 40)}, which is no iCalendar property and was ignored`;
    const near = nearest(unknown.name, PROPERTIES, 2);
    return { line: unknown.line, message, remedy: near ? `Did you mean ${code(near)}?` : 'Remove it.' };
  }
  if (start?.clock.guessed !== undefined) {
    const message = `is in the unknown time zone ${code(start.clock.guessed, 60)}, so its other times were taken for the nearest midnight`;
    return { line, message, remedy: 'Use a `TZID` such as `Europe/Berlin`, or add its `VTIMEZONE`.' };
  }
  if (!dates?.isOutOfStep) return undefined;
  const message = 'starts on a day that its rule does not give, which was taken as the first of its `COUNT`';
  return { line, message, remedy: 'Move `DTSTART` to the first day that the rule gives.' };
}

/** How many days from the project an event may lie for a wrong assumption about it to matter. */
const MARGIN = 31;
const MOST_NOTICES = 5;

/** Returns a notice for each distinct assumption, at the first event near the project that needed it. */
export function assumedNear(
  events: readonly { name: string; runs: Run[]; assumed?: Assumption }[],
  file: string,
  { first, last }: Span,
): Finding[] {
  const found = new Map<string, Finding>();
  for (const { name, runs, assumed } of events) {
    if (!assumed || found.size === MOST_NOTICES || found.has(assumed.message)) continue;
    if (!runs.some((run) => holidaysOf(run, first - MARGIN, last + MARGIN).length > 0)) continue;
    const { line, message, remedy } = assumed;
    found.set(
      message,
      inputNotice({ file, line }, { message: `The event ${code(name, 60)} ${message}.`, remedy }),
    );
  }
  return [...found.values()];
}
