/** An `.ics` file as a source of holidays. */
import { doubtful, Refusal, unclear, unlessRefused, type Finding } from '../../../base/finding.js';
import { code, codeList, count, nearest, number } from '../../../base/words.js';
import { readText } from '../../files/read.js';
import type { Source } from '../../files/source.js';
import { newYear } from '../day.js';
import { byYear, type HolidaySource } from '../holiday.js';
import { assumedNear, assumptionsOf } from './assumptions.js';
import { parseCalendars, propertiesOf, textOf, type Component } from './components.js';
import { coverageGaps } from './coverage.js';
import { nameOf, type Context } from './event.js';
import { withWholeCharacters } from './folds.js';
import { markHints, missedMakeUpDays } from './hints.js';
import { placeEvents } from './place.js';
import { isTimed, readEvents, type Reading } from './readings.js';
import type { Spend } from './recurrence.js';
import { holidaysOf } from './series.js';
import { zonesOf } from './zones.js';

/** The work that one file may cause, in days tried. */
const MOST_STEPS = 20_000_000;

function budgetOf(file: string): Spend {
  let steps = 0;
  return (more) => {
    if ((steps += more) <= MOST_STEPS) return;
    const message = `The recurring events take more than ${number(MOST_STEPS)} steps to expand.`;
    throw new Refusal(
      { file },
      { message, remedy: 'Remove any rule that repeats very often or never matches.' },
    );
  };
}

function expectGregorian(calendar: Component, file: string): void {
  for (const { value, line } of propertiesOf(calendar, 'CALSCALE')) {
    // Files written by hand misspell it.
    if (nearest(value.trim(), ['gregorian']) !== undefined) continue;
    const message = `The calendar's dates are in ${code(`CALSCALE:${value}`, 60)}, which is not supported.`;
    throw new Refusal({ file, line }, { message, remedy: 'Export it with Gregorian dates.' });
  }
}

/** The source keeps only what it needs of the readings, which are many times the size of the file. */
function sourceOf(readings: readonly Reading[], file: string): HolidaySource {
  const runs = readings.flatMap(({ label, runs }) => (label === 'make-up' ? [] : runs));
  const makeUp = readings.flatMap(({ label, runs }) => (label === 'make-up' ? runs : []));
  const names = [...new Set(readings.map(({ event }) => nameOf(event)))];
  const assumptions = assumptionsOf(readings);
  const runsIn = byYear(runs);
  const isEmpty = readings.every(({ label }) => label === 'observance');
  const empty = {
    message: `The calendar has no ${readings.length === 0 ? 'event' : 'event that is a day off'}.`,
    remedy: 'Export it again with its holidays, or remove it from `days-off`.',
  };
  return {
    inYear: (year) => runsIn(year).flatMap((run) => holidaysOf(run, newYear(year), newYear(year + 1) - 1)),
    names: () => names,
    doubts: (first, last, calendar) => [
      ...(isEmpty ? [empty] : coverageGaps(runs, { first, last })).map((problem) =>
        unclear({ file }, problem),
      ),
      ...assumedNear(assumptions, file, { first, last }),
      ...missedMakeUpDays(makeUp, file, { first, last }, (day) => calendar.isWorking(day)),
    ],
  };
}

function icsHolidays(text: string, file: string, findings: Finding[]): HolidaySource {
  const calendars = parseCalendars(text, file);
  for (const calendar of calendars) expectGregorian(calendar, file);
  const spend = budgetOf(file);
  const home = calendars.map((calendar) => textOf(calendar, 'X-WR-TIMEZONE')).find(Boolean);
  const context: Context = { file, zones: zonesOf(calendars, spend), home, spend };
  const events = calendars.flatMap(({ children }) => children.filter(({ name }) => name === 'VEVENT'));
  const readings = readEvents(events, context);
  markHints(readings, file);
  placeEvents(readings, context, findings);

  const timed = readings.filter(isTimed).map(({ event }) => nameOf(event));
  if (timed.length > 0) {
    const message = `${count(timed.length, 'event')} with a time of day did not count as days off: ${codeList(timed, 'and', 3)}.`;
    findings.push(doubtful({ file }, { message, remedy: 'Make each an all-day event, or remove it.' }));
  }
  return sourceOf(readings, file);
}

/** `ifMissing` is the finding to give when the file is not there. */
export async function readIcs(
  source: Source,
  file: string,
  ifMissing: Finding,
  findings: Finding[],
): Promise<HolidaySource | undefined> {
  const read = await readText(withWholeCharacters(source), file, ifMissing, findings);
  return read && unlessRefused(findings, () => icsHolidays(read.text, file, findings));
}
