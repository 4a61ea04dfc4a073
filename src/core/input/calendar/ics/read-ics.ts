/** Reads an `.ics` file as a source of holidays. This is the entry to the directory. */
import {
  inputWarning,
  inputError,
  UserError,
  inputNotice,
  catchUserError,
  type Finding,
} from '../../../base/finding.js';
import { memoize } from '../../../base/lists.js';
import { code, codeList, count, findNearest, number, oneLine } from '../../../base/words.js';
import { readText } from '../../files/text-file.js';
import type { Source } from '../../../base/source.js';
import { newYear } from '../day.js';
import { byYear, type HolidaySource } from '../holiday.js';
import { assumptionNotices, findAssumption, type Assumption } from './assumptions.js';
import { parseCalendars, propertiesOf, propertyText, type Component } from './components.js';
import { coverageGaps } from './coverage.js';
import { eventName, type IcsContext } from './event.js';
import { repairSplitCharacters } from './folds.js';
import { markDoubtfulEvents, missedMakeUpDays } from './hints.js';
import { placeEvents } from './place-events.js';
import { isTimed, readEvents, type ParsedEvent } from './parsed-events.js';
import type { SpendSteps } from './recurrence.js';
import { holidaysBetween } from './series.js';
import { createZoneResolver } from './zones.js';

/** The work that one file may cause, in days tried. */
const MOST_STEPS = 20_000_000;

/** Returns a function that counts the steps spent on a file, and throws a `UserError` past the limit. */
function createBudget(file: string): SpendSteps {
  let steps = 0;
  return (more) => {
    steps += more;
    if (steps <= MOST_STEPS) return;
    const message = `The recurring events take more than ${number(MOST_STEPS)} steps to expand.`;
    throw new UserError(
      { file },
      { message, remedy: 'Remove any rule that repeats very often or never matches.' },
    );
  };
}

/** Throws a `UserError` if a calendar's `CALSCALE` is not Gregorian. */
function expectGregorian(calendar: Component, file: string): void {
  for (const { value, line } of propertiesOf(calendar, 'CALSCALE')) {
    // Files written by hand misspell it.
    if (findNearest(value.trim(), ['gregorian']) !== undefined) continue;
    const message = `The calendar's dates are in ${code(`CALSCALE:${value}`, 60)}, which is not supported.`;
    throw new UserError({ file, line }, { message, remedy: 'Export it with Gregorian dates.' });
  }
}

/** What is kept of a parsed event. The whole of it takes many times the memory of the event's text. */
interface EventSummary extends Pick<ParsedEvent, 'label' | 'occurrences' | 'error'> {
  name: string;
  /** The normalised name, in which `matching` is looked for. */
  searchText: string;
  hasTime: boolean;
  assumption?: Assumption;
}

const normalizeForSearch = (text: string): string => oneLine(text).normalize('NFKC').toLowerCase();

/**
 * Parses a file's text and places its events on their days. Throws a `UserError` if the whole file is
 * unusable.
 */
function parseEvents(text: string, file: string): EventSummary[] {
  const calendars = parseCalendars(text, file);
  for (const calendar of calendars) expectGregorian(calendar, file);
  const spend = createBudget(file);
  const calendarZone = calendars.map((calendar) => propertyText(calendar, 'X-WR-TIMEZONE')).find(Boolean);
  const context: IcsContext = { file, zones: createZoneResolver(calendars, spend), calendarZone, spend };
  const events = calendars.flatMap(({ children }) => children.filter(({ name }) => name === 'VEVENT'));
  const parsedEvents = readEvents(events, context);
  markDoubtfulEvents(parsedEvents, file);
  placeEvents(parsedEvents, context);
  return parsedEvents.map((parsed) => {
    const { event, label, occurrences, error, series } = parsed;
    // A moved occurrence with no name of its own is still a part of its series.
    const searchText = normalizeForSearch(
      propertyText(event, 'SUMMARY') || propertyText(series?.event ?? event, 'SUMMARY'),
    );
    const name = eventName(event);
    return {
      name,
      searchText,
      label,
      occurrences,
      error,
      hasTime: isTimed(parsed),
      assumption: findAssumption(parsed),
    };
  });
}

/** How many unreadable events are reported. Listing more would not make the file's trouble clearer. */
const MOST_FAULTS = 20;

/**
 * Returns the findings that do not depend on the project's dates: `matching` selects no event, an event has
 * no readable start, or events were ignored for having a time of day.
 */
function findFaults(events: readonly EventSummary[], file: string, matching?: string): Finding[] {
  if (matching && events.length === 0) {
    const message = `No event in ${code(file)} has ${code(matching)} in its name, so it gives no day off.`;
    return [inputNotice({}, { message, remedy: 'Check that `matching` is spelt as in the calendar.' })];
  }
  const errors = events.flatMap(({ error }) => error ?? []).slice(0, MOST_FAULTS);
  const timed = events.filter(({ hasTime }) => hasTime).map(({ name }) => name);
  if (timed.length === 0) return errors;
  const message = `${count(timed.length, 'event')} with a time of day did not count as days off: ${codeList(timed, 'and', 3)}.`;
  return [
    ...errors,
    inputWarning({ file }, { message, remedy: 'Make each an all-day event, or remove it.' }),
  ];
}

/**
 * The holidays of a file's events, or of the events that `matching` selects, with the findings about them.
 */
interface Selection extends HolidaySource {
  faults: Finding[];
}

/**
 * Builds a source of holidays, with the findings about them, from the events whose name holds `matching` in
 * any case, or from all if it is undefined. Make-up working days are not holidays, and only give a notice if
 * the project does not work them.
 */
function selectEvents(all: readonly EventSummary[], file: string, matching: string | undefined): Selection {
  const wanted = normalizeForSearch(matching ?? '');
  const events = all.filter(({ searchText }) => searchText.includes(wanted));
  const occurrences = events.flatMap(({ label, occurrences }) => (label === 'make-up' ? [] : occurrences));
  const makeUp = events.flatMap(({ label, occurrences }) => (label === 'make-up' ? occurrences : []));
  const occurrencesIn = byYear(occurrences);
  const isEmpty = all.every(({ label }) => label === 'observance');
  const empty = {
    message: `The calendar has no ${all.length === 0 ? 'event' : 'event that is a day off'}.`,
    remedy: 'Export it again with its holidays, or remove it from `days-off`.',
  };
  return {
    faults: findFaults(events, file, matching),
    inYear: memoize((year) =>
      occurrencesIn(year).flatMap((occurrence) =>
        holidaysBetween(occurrence, newYear(year), newYear(year + 1) - 1),
      ),
    ),
    names: () => events.map(({ name }) => name),
    doubts: (first, last, calendar) => [
      ...(isEmpty ? [empty] : coverageGaps(occurrences, { first, last })).map((problem) =>
        inputNotice({ file }, problem),
      ),
      ...assumptionNotices(events, file, { first, last }),
      ...missedMakeUpDays(makeUp, file, { first, last }, (day) => calendar.isWorking(day)),
    ],
  };
}

/** The result of reading an `.ics` file. */
interface IcsFile {
  /** Errors and warnings about the whole file. The caller points a finding with no place at the setting. */
  faults: Finding[];
  /** Returns the holidays of the events whose name holds `matching`. Undefined if the file cannot be read. */
  select?: (matching: string | undefined) => Selection;
}

/** Reads and parses an `.ics` file. Bad input is returned as findings, never thrown. */
export async function readIcs(source: Source, file: string): Promise<IcsFile> {
  const message = `The calendar ${code(file)} does not exist.`;
  const ifMissing = inputError({}, { message, remedy: "Give its path from the repository's root." });
  const faults: Finding[] = [];
  const read = await readText(source, file, ifMissing, faults, repairSplitCharacters);
  const events = read && catchUserError(faults, () => parseEvents(read.text, file));
  return { faults, select: events && memoize((matching) => selectEvents(events, file, matching)) };
}
