/** Builds the project's calendar from `workweek`, `country`, `days-off` and `working-days`. */
import { inputError, isProblem, type Finding, type Place } from '../../base/finding.js';
import { memoize, memoizeWeakly } from '../../base/lists.js';
import { fold } from '../../base/words.js';
import { Calendar } from '../calendar/calendar.js';
import type { Day } from '../calendar/day.js';
import { byYear, UNNAMED, type HolidaySource } from '../calendar/holiday.js';
import type { Source } from '../../base/source.js';
import { placeOfSetting, settingValue, type Layer } from './layer.js';
import { parseDaysOff, weekdayNumbers } from './value-schemas.js';

const MONDAY_TO_FRIDAY = [1, 2, 3, 4, 5];

/** Returns the weekday numbers of the project's work week, Sunday being 0. */
export function workweekOf(layers: readonly Layer[]): number[] {
  const named = settingValue(layers, 'workweek');
  return named ? weekdayNumbers(named) : MONDAY_TO_FRIDAY;
}

/** Loads the public holidays of `country`. The list is empty if that is unset, `none` or invalid. */
async function loadCountryHolidays(layers: readonly Layer[], findings: Finding[]): Promise<HolidaySource[]> {
  const country = settingValue(layers, 'country');
  if (country === undefined || fold(country) === 'none') return [];
  const { countryHolidays } = await import('../calendar/country.js');
  const holidays = countryHolidays(country, placeOfSetting(layers, 'country'));
  if (!isProblem(holidays)) return [holidays];
  findings.push(inputError(placeOfSetting(layers, 'country'), holidays));
  return [];
}

/**
 * Returns a function that reads each of a source's `.ics` files only once. Members, freezes and plans may all name the
 * same file, and a large one takes seconds to read.
 */
const icsReaderFor = memoizeWeakly((source: Source) =>
  memoize(async (file: string) => (await import('../calendar/ics/read-ics.js')).readIcs(source, file)),
);

/**
 * Loads one list of days off: a holiday source for each `.ics` file in it, and then one for all its dates and ranges. A
 * file's own findings are added each time that it is named, so the caller must drop the repeats.
 */
export async function loadDaysOff(
  source: Source,
  items: readonly string[],
  place: Place,
  findings: Finding[],
): Promise<HolidaySource[]> {
  const parsed = [...new Set(items)].map(parseDaysOff);
  const files = parsed.filter((item) => 'file' in item);
  const read = await Promise.all(
    files.map(async (item) => ({ ...item, ...(await icsReaderFor(source)(item.file)) })),
  );
  const calendars = read.flatMap(({ matching, faults, select }) => {
    const selection = select?.(matching);
    const fileFindings = faults.concat(selection?.faults ?? []);
    findings.push(
      ...fileFindings.map((fault) => (fault.file === undefined ? { ...fault, ...place } : fault)),
    );
    return selection ?? [];
  });
  const dates = parsed.flatMap((item) => ('first' in item ? [{ ...item, name: UNNAMED }] : []));
  const listed = dates.length > 0 ? [{ inYear: byYear(dates), names: () => [UNNAMED] }] : [];
  return [...new Set(calendars), ...listed];
}

/** Loads the project's calendar. The holiday data is large, so each reader is imported only if a setting needs it. */
export async function loadCalendar(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Calendar> {
  const country = await loadCountryHolidays(layers, findings);
  const daysOff = settingValue(layers, 'days-off') ?? [];
  const sources = [
    ...country,
    ...(await loadDaysOff(source, daysOff, placeOfSetting(layers, 'days-off'), findings)),
  ];
  const worked = settingValue(layers, 'working-days') ?? [];
  if (worked.length === 0) return new Calendar(workweekOf(layers), sources);
  const { readWorkingDays } = await import('../calendar/working-days.js');
  const workingDays = readWorkingDays(worked, sources, placeOfSetting(layers, 'working-days'), findings);
  return new Calendar(workweekOf(layers), sources, workingDays);
}

/** Returns a seven-day calendar with one source's days off. It is cached, since members may share a source. */
const calendarOfSource = memoizeWeakly(
  (source: HolidaySource) => new Calendar([0, 1, 2, 3, 4, 5, 6], [source]),
);

/** Returns a test of whether a day, whatever its weekday, is a day off in none of `sources`. */
export function outsideAllOf(sources: readonly HolidaySource[]): (day: Day) => boolean {
  const calendars = sources.map(calendarOfSource);
  // `isWorking` throws for an event that cannot be read, so it is asked only if no other event takes the day.
  return (day) =>
    !calendars.some((calendar) => calendar.note(day)?.holiday) &&
    calendars.every((calendar) => calendar.isWorking(day));
}
