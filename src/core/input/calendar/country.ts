import Holidays from 'date-holidays';
import type { Problem } from '../../base/finding.js';
import { memoize } from '../../base/lists.js';
import { code, codeList, fold } from '../../base/words.js';
import type { Holiday, HolidaySource } from './calendar.js';
import { DAY_MS, fromIso } from './day.js';

/** Code → name. The library gives nothing where a place has no subdivisions, whatever its types say. */
type Places = Record<string, string> | undefined;

function subdivisions(catalogue: Holidays, [country, state]: string[]): Places {
  if (country === undefined) return catalogue.getCountries('en');
  return state === undefined
    ? catalogue.getStates(country, 'en')
    : catalogue.getRegions(country, state, 'en');
}

/** The library's codes for a country, its state and that state's region. It would ignore an unknown one. */
function findPlace(written: string): string[] | Problem {
  const catalogue = new Holidays();
  const found: string[] = [];
  for (const part of written.split(/[-_./]/)) {
    const places = Object.entries((found.length < 3 ? subdivisions(catalogue, found) : undefined) ?? {});
    const match =
      places.find(([id]) => fold(id) === fold(part)) ?? places.find(([, name]) => fold(name) === fold(part));
    if (!match) {
      const within = places.map(([id]) => [...found, id].join('-'));
      const remedy =
        found.length === 0
          ? 'Use an ISO 3166 code, such as `US`, `GB` or `DE-BY`.'
          : `Use ${codeList([found.join('-'), ...within], 'or', 60)}.`;
      return { message: `No public holidays are known for ${code(written)}.`, remedy };
    }
    found.push(match[0]);
  }
  return found;
}

export function countryHolidays(written: string): HolidaySource | Problem {
  const place = findPlace(written);
  if (!Array.isArray(place)) return place;
  const [country = '', state, region] = place;
  const holidays = new Holidays({ country, state, region }, { languages: ['en'], types: ['public'] });
  const listed = memoize((year: number): Holiday[] =>
    holidays.getHolidays(year, 'en').flatMap(({ date, start, end, name }) => {
      // `date` is in the country's own time. A holiday that starts in the afternoon leaves that day a working day.
      const startHour = Number(date.slice(11, 13));
      const day = fromIso(date.slice(0, 10));
      if (day === undefined) return [];
      const days = Math.round(startHour / 24 + (end.getTime() - start.getTime()) / DAY_MS);
      return [{ first: startHour < 12 ? day : day + 1, last: day + days - 1, name }];
    }),
  );
  // An observed day, or a holiday of several days, can be listed under the year next to its own.
  return (year) => [year, year - 1, year + 1].flatMap(listed);
}
