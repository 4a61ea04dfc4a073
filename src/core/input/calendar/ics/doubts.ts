/** The notices about a calendar that was read, though perhaps not as its user thinks. */
import { unclear, type Finding, type Problem } from '../../../base/finding.js';
import { code, codeList, nearest } from '../../../base/words.js';
import { toIso, type Day } from '../day.js';
import type { Doubt, Span } from '../holiday.js';
import { textOf } from './components.js';
import { nameOf } from './event.js';
import { sequenceOf, type Reading } from './events.js';
import { isFree } from './labels.js';
import { holidaysOf } from './series.js';

const MOST_NAMES = 40;

/** Marks the events that the file hints are no days off. */
export function markHints(readings: readonly Reading[], file: string): void {
  const hint =
    (why: string): Doubt =>
    (names) =>
      unclear(
        { file },
        {
          message: `These count as days off, though ${why}: ${codeList(names, 'and', MOST_NAMES)}.`,
          remedy: 'Name those that are worked in `working-days`, or remove them from the calendar.',
        },
      );
  const free = hint(
    'the calendar marks them as free and others as busy, which often means a mere observance',
  );
  const undeclared = hint('the calendar marks only others as days off');
  const regional = hint('the calendar has them as holidays of a region only');
  const outdated = hint('the calendar also has a later version of each, with a higher `SEQUENCE`');

  const counting = readings.filter(({ isVoid, days, label }) => !isVoid && days && label !== 'observance');
  const hasBusy = counting.some(({ event }) => !isFree(event));
  const hasDeclared = counting.some(({ label }) => label === 'declared');
  const latest = new Map<string, number>();
  for (const reading of readings.filter(({ standsFor }) => !standsFor)) {
    const uid = textOf(reading.event, 'UID');
    if (uid !== '') latest.set(uid, Math.max(latest.get(uid) ?? 0, sequenceOf(reading)));
  }
  for (const reading of counting) {
    const { event, label, standsFor } = reading;
    if (!standsFor && sequenceOf(reading) < (latest.get(textOf(event, 'UID')) ?? 0)) reading.doubt = outdated;
    else if (label === 'declared' || label === 'public') continue;
    else if (hasDeclared) reading.doubt = undeclared;
    else if (hasBusy && isFree(event)) reading.doubt = free;
    else if (label === 'regional') reading.doubt = regional;
  }
}

/** The properties of an event that RFC 5545 and its updates define. Those that we do not read decide no date. */
const PROPERTIES = new Set(
  `ATTACH ATTENDEE CATEGORIES CLASS COLOR COMMENT CONCEPT CONFERENCE CONTACT CREATED DESCRIPTION DTEND DTSTAMP
  DTSTART DURATION EXDATE EXRULE GEO IMAGE LAST-MODIFIED LINK LOCATION ORGANIZER PRIORITY RDATE RECURRENCE-ID REFID
  RELATED-TO REQUEST-STATUS RESOURCES RRULE SEQUENCE STATUS STRUCTURED-DATA STYLED-DESCRIPTION SUMMARY TRANSP UID
  URL`.split(/\s+/),
);

/** What was assumed in reading an event, and where. The message follows its name in a sentence. */
function assumptionOf({ event, start, dates }: Reading): (Problem & { line: number }) | undefined {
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

/** How far from an event's days as read a wrong assumption is taken to matter. */
const MARGIN = 31;
const MOST_ASSUMPTIONS = 5;

/** One notice for each kind of assumption, at the first event near the project that needed it. */
export function assumptions(readings: readonly Reading[], file: string, { first, last }: Span): Finding[] {
  const found = new Map<string, Finding>();
  for (const reading of readings) {
    const assumed = found.size < MOST_ASSUMPTIONS ? assumptionOf(reading) : undefined;
    if (!assumed || found.has(assumed.message)) continue;
    if (!reading.runs.some((run) => holidaysOf(run, first - MARGIN, last + MARGIN).length > 0)) continue;
    const message = `The event ${code(nameOf(reading.event), 60)} ${assumed.message}.`;
    found.set(assumed.message, unclear({ file, line: assumed.line }, { message, remedy: assumed.remedy }));
  }
  return [...found.values()];
}

/** The days that the calendar says are worked, where the project does not work them. */
export function missedMakeUpDays(
  readings: readonly Reading[],
  file: string,
  { first, last }: Span,
  isWorking: (day: Day) => boolean,
): Finding[] {
  const runs = readings.flatMap(({ label, runs }) => (label === 'make-up' ? runs : []));
  const days = new Set(runs.flatMap((run) => holidaysOf(run, first, last)).map((holiday) => holiday.first));
  const missed = [...days].filter((day) => day >= first && !isWorking(day)).sort((a, b) => a - b);
  if (missed.length === 0) return [];
  const message = `The calendar has make-up working days that are not scheduled: ${codeList(missed.map(toIso), 'and', MOST_NAMES)}.`;
  return [unclear({ file }, { message, remedy: 'If they are worked, add them to `working-days`.' })];
}
