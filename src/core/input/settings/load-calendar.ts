import { inputError, isProblem, type Finding, type Place } from '../../base/finding.js';
import { memoize, memoizeWeakly } from '../../base/lists.js';
import { fold } from '../../base/words.js';
import { Calendar } from '../calendar/calendar.js';
import type { Day } from '../calendar/day.js';
import { byYear, UNNAMED, type HolidaySource } from '../calendar/holiday.js';
import type { Source } from '../../base/source.js';
import { placeOf, valueOf, type Layer } from './layer.js';
import { parseDaysOff, weekdayNumbers } from './values.js';

const MONDAY_TO_FRIDAY = [1, 2, 3, 4, 5];

export function workweekOf(layers: readonly Layer[]): number[] {
  const named = valueOf(layers, 'workweek');
  return named ? weekdayNumbers(named) : MONDAY_TO_FRIDAY;
}

async function loadCountryHolidays(layers: readonly Layer[], findings: Finding[]): Promise<HolidaySource[]> {
  const country = valueOf(layers, 'country');
  if (country === undefined || fold(country) === 'none') return [];
  const { countryHolidays } = await import('../calendar/country.js');
  const holidays = countryHolidays(country, placeOf(layers, 'country'));
  if (!isProblem(holidays)) return [holidays];
  findings.push(inputError(placeOf(layers, 'country'), holidays));
  return [];
}

/** Members, freezes and plans may all name one file, and a large one takes seconds to read. */
const icsReaderFor = memoizeWeakly((source: Source) =>
  memoize(async (file: string) => (await import('../calendar/ics/read-ics.js')).readIcs(source, file)),
);

/** One `days-off` list: the calendars in it, and then its dates. A file's own faults are the same objects each time. */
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
    const own = faults.concat(selection?.faults ?? []);
    findings.push(...own.map((fault) => (fault.file === undefined ? { ...fault, ...place } : fault)));
    return selection ?? [];
  });
  const dates = parsed.flatMap((item) => ('first' in item ? [{ ...item, name: UNNAMED }] : []));
  const listed = dates.length > 0 ? [{ inYear: byYear(dates), names: () => [UNNAMED] }] : [];
  return [...new Set(calendars), ...listed];
}

/** The holiday data is large, so each reader is loaded only if a setting needs it. */
export async function loadCalendar(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Calendar> {
  const country = await loadCountryHolidays(layers, findings);
  const daysOff = valueOf(layers, 'days-off') ?? [];
  const sources = [
    ...country,
    ...(await loadDaysOff(source, daysOff, placeOf(layers, 'days-off'), findings)),
  ];
  const worked = valueOf(layers, 'working-days') ?? [];
  if (worked.length === 0) return new Calendar(workweekOf(layers), sources);
  const { readWorkingDays } = await import('../calendar/working-days.js');
  const workingDays = readWorkingDays(worked, sources, placeOf(layers, 'working-days'), findings);
  return new Calendar(workweekOf(layers), sources, workingDays);
}

/** Each source's days are worked out once, however many members share it. */
const calendarOfSource = memoizeWeakly(
  (source: HolidaySource) => new Calendar([0, 1, 2, 3, 4, 5, 6], [source]),
);

/** Whether a day is in none of `sources`, whatever its weekday. */
export function outsideAllOf(sources: readonly HolidaySource[]): (day: Day) => boolean {
  const calendars = sources.map(calendarOfSource);
  // An event that cannot be read is refused only if no other takes the day.
  return (day) =>
    !calendars.some((one) => one.note(day)?.holiday) && calendars.every((one) => one.isWorking(day));
}
