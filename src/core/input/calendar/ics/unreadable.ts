/**
 * Handles events that cannot be read. Such an event is an error only if a schedule reaches a day that it
 * could touch.
 */
import type { Problem } from '../../../base/finding.js';
import { code } from '../../../base/words.js';
import { newYear } from '../day.js';
import type { Holiday, Span } from '../holiday.js';
import { propertiesOf, type Component } from './components.js';
import { EndBeforeStartError, eventName } from './event.js';
import { latestPossibleDay } from './rule.js';
import { dayOfClock, splitValues, type Time, type UnreadableError } from './time.js';

/** Words a fault as a problem that names its event. */
export function describeUnreadableEvent(event: Component, { message, remedy }: UnreadableError): Problem {
  return { message: `The event ${code(eventName(event), 60)} ${message}.`, remedy };
}

/**
 * Returns a span that covers every day on which an occurrence could start, without trusting the event's
 * rules. An `RDATE` widens the span to its whole year, or to all time if its year cannot be read.
 */
function possibleStarts(event: Component, start: Time): Span {
  let first = dayOfClock(start.clock);
  let last = first;
  for (const rule of propertiesOf(event, 'RRULE')) last = Math.max(last, latestPossibleDay(rule, start));
  for (const text of propertiesOf(event, 'RDATE').flatMap(splitValues)) {
    const year = /^\s*(19|20)\d\d/.exec(text)?.[0];
    if (year === undefined) return { first: -Infinity, last: Infinity };
    first = Math.min(first, newYear(Number(year)));
    last = Math.max(last, newYear(Number(year) + 1));
  }
  return { first, last };
}

/** How many days an event of unknown length is taken to last, at most. */
const LONGEST_GUESS = 92;

/**
 * Returns a holiday that carries an unreadable event's error, and spans every day that the event could touch.
 */
export function placeholderHoliday(
  event: Component,
  fault: UnreadableError,
  file: string,
  start: Time,
  days = LONGEST_GUESS,
): Holiday {
  const starts = possibleStarts(event, start);
  const isBackwards = fault instanceof EndBeforeStartError;
  return {
    first: isBackwards ? Math.min(starts.first, fault.end) : starts.first,
    last: starts.last + (isBackwards ? Math.min(fault.start - fault.end, 31) : days - 1),
    name: eventName(event),
    fault: { file, line: fault.line, ...describeUnreadableEvent(event, fault) },
  };
}
