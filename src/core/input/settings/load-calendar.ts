import { invalid, isProblem, type Finding, type Place } from '../../base/finding.js';
import { code, fold } from '../../base/words.js';
import { Calendar, type Holiday, type HolidaySource } from '../calendar/calendar.js';
import { readText } from '../files/read.js';
import type { Source } from '../files/source.js';
import { placeOf, valueOf, type Layer } from './layer.js';
import { parseDaysOff, WEEKDAY_KEYS } from './values.js';

const MONDAY_TO_FRIDAY = [1, 2, 3, 4, 5];

export function workweekOf(layers: readonly Layer[]): number[] {
  const named = valueOf(layers, 'workweek');
  return named ? [...new Set(named)].map((day) => WEEKDAY_KEYS.indexOf(day)) : MONDAY_TO_FRIDAY;
}

async function fromCountry(layers: readonly Layer[], findings: Finding[]): Promise<HolidaySource[]> {
  const country = valueOf(layers, 'country');
  if (country === undefined || fold(country) === 'none') return [];
  const { countryHolidays } = await import('../calendar/country.js');
  const holidays = countryHolidays(country);
  if (!isProblem(holidays)) return [holidays];
  findings.push(invalid(placeOf(layers, 'country'), holidays));
  return [];
}

async function fromDaysOff(
  source: Source,
  items: readonly string[],
  place: Place,
  findings: Finding[],
): Promise<HolidaySource[]> {
  const dates: Holiday[] = [];
  const files = new Set<string>();
  for (const item of items.map(parseDaysOff)) {
    if ('file' in item) files.add(item.file);
    else if ('first' in item) dates.push({ ...item, name: 'Day off' });
  }
  const calendars = await Promise.all(
    [...files].map(async (file) => {
      const faults: Finding[] = [];
      const missing = {
        message: `The calendar ${code(file)} does not exist.`,
        remedy: "Give its path from the repository's root.",
      };
      const read = await readText(source, file, invalid(place, missing), faults);
      const holidays = read && (await import('../calendar/ics.js')).icsHolidays(read.text, file, faults);
      return { holidays, faults };
    }),
  );
  // Added afterwards, so that their order does not depend on which file was read first.
  for (const { faults } of calendars) findings.push(...faults);
  const named = calendars.flatMap(({ holidays }) => holidays ?? []);
  return dates.length > 0 ? [...named, (): Holiday[] => dates] : named;
}

/** The holiday libraries are large, so each is loaded only if a setting needs it. */
export async function loadCalendar(
  source: Source,
  layers: readonly Layer[],
  findings: Finding[],
): Promise<Calendar> {
  const country = await fromCountry(layers, findings);
  return new Calendar(workweekOf(layers), [
    ...country,
    ...(await fromDaysOff(source, valueOf(layers, 'days-off') ?? [], placeOf(layers, 'days-off'), findings)),
  ]);
}

/** One member's own `days-off`, as a calendar in which every other day is worked. */
export async function loadLeave(
  source: Source,
  items: readonly string[],
  place: Place,
  findings: Finding[],
): Promise<Calendar> {
  return new Calendar([0, 1, 2, 3, 4, 5, 6], await fromDaysOff(source, items, place, findings));
}
