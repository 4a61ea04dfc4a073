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
import { code, codeList, count, nearest, number, oneLine } from '../../../base/words.js';
import { readText } from '../../files/text-file.js';
import type { Source } from '../../../base/source.js';
import { newYear } from '../day.js';
import { byYear, type HolidaySource } from '../holiday.js';
import { assumedNear, assumptionOf, type Assumption } from './assumptions.js';
import { parseCalendars, propertiesOf, textOf, type Component } from './components.js';
import { coverageGaps } from './coverage.js';
import { nameOf, type Context } from './event.js';
import { mended } from './folds.js';
import { markHints, missedMakeUpDays } from './hints.js';
import { placeEvents } from './place.js';
import { isTimed, readEvents, type Reading } from './readings.js';
import type { Spend } from './recurrence.js';
import { holidaysOf } from './series.js';
import { zonesOf } from './zones.js';

/** The work that one file may cause, in days tried. */
const MOST_STEPS = 20_000_000;

/** Returns a function that counts the steps spent on a file, and throws a `UserError` past the limit. */
function budgetOf(file: string): Spend {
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
    if (nearest(value.trim(), ['gregorian']) !== undefined) continue;
    const message = `The calendar's dates are in ${code(`CALSCALE:${value}`, 60)}, which is not supported.`;
    throw new UserError({ file, line }, { message, remedy: 'Export it with Gregorian dates.' });
  }
}

/** What is kept of a parsed event. The whole of it takes many times the memory of the event's text. */
interface Kept extends Pick<Reading, 'label' | 'runs' | 'error'> {
  name: string;
  /** The normalised name, in which `matching` is looked for. */
  searched: string;
  hasTime: boolean;
  assumed?: Assumption;
}

const searchable = (text: string): string => oneLine(text).normalize('NFKC').toLowerCase();

/**
 * Parses a file's text and places its events on their days. Throws a `UserError` if the whole file is
 * unusable.
 */
function eventsIn(text: string, file: string): Kept[] {
  const calendars = parseCalendars(text, file);
  for (const calendar of calendars) expectGregorian(calendar, file);
  const spend = budgetOf(file);
  const home = calendars.map((calendar) => textOf(calendar, 'X-WR-TIMEZONE')).find(Boolean);
  const context: Context = { file, zones: zonesOf(calendars, spend), home, spend };
  const events = calendars.flatMap(({ children }) => children.filter(({ name }) => name === 'VEVENT'));
  const readings = readEvents(events, context);
  markHints(readings, file);
  placeEvents(readings, context);
  return readings.map((reading) => {
    const { event, label, runs, error, series } = reading;
    // A moved occurrence with no name of its own is still a part of its series.
    const searched = searchable(textOf(event, 'SUMMARY') || textOf(series?.event ?? event, 'SUMMARY'));
    const name = nameOf(event);
    return { name, searched, label, runs, error, hasTime: isTimed(reading), assumed: assumptionOf(reading) };
  });
}

/** How many unreadable events are reported. Listing more would not make the file's trouble clearer. */
const MOST_FAULTS = 20;

/**
 * Returns the findings that do not depend on the project's dates: `matching` selects no event, an event has
 * no readable start, or events were ignored for having a time of day.
 */
function faultsOf(events: readonly Kept[], file: string, matching?: string): Finding[] {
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
 * Builds a source of holidays from the events whose name holds `matching`, or from all if it is undefined.
 */
function select(all: readonly Kept[], file: string, matching: string | undefined): Selection {
  const wanted = searchable(matching ?? '');
  const events = all.filter(({ searched }) => searched.includes(wanted));
  const runs = events.flatMap(({ label, runs }) => (label === 'make-up' ? [] : runs));
  const makeUp = events.flatMap(({ label, runs }) => (label === 'make-up' ? runs : []));
  const runsIn = byYear(runs);
  const isEmpty = all.every(({ label }) => label === 'observance');
  const empty = {
    message: `The calendar has no ${all.length === 0 ? 'event' : 'event that is a day off'}.`,
    remedy: 'Export it again with its holidays, or remove it from `days-off`.',
  };
  return {
    faults: faultsOf(events, file, matching),
    inYear: memoize((year) =>
      runsIn(year).flatMap((run) => holidaysOf(run, newYear(year), newYear(year + 1) - 1)),
    ),
    names: () => events.map(({ name }) => name),
    doubts: (first, last, calendar) => [
      ...(isEmpty ? [empty] : coverageGaps(runs, { first, last })).map((problem) =>
        inputNotice({ file }, problem),
      ),
      ...assumedNear(events, file, { first, last }),
      ...missedMakeUpDays(makeUp, file, { first, last }, (day) => calendar.isWorking(day)),
    ],
  };
}

/** The result of reading an `.ics` file. */
export interface IcsFile {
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
  const read = await readText(source, file, ifMissing, faults, mended);
  const events = read && catchUserError(faults, () => eventsIn(read.text, file));
  return { faults, select: events && memoize((matching) => select(events, file, matching)) };
}
