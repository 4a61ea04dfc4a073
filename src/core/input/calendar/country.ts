/** The `country` setting: public holidays from the date-holidays library. */
import Holidays, { type HolidaysTypes } from 'date-holidays';
import { tryOrUndefined, UserError, inputNotice, type Place, type Problem } from '../../base/finding.js';
import { memoize } from '../../base/lists.js';
import { code, codeList, fold } from '../../base/words.js';
import { countryGaps, dependsOnMoonSighting, type NamedRule } from './country-gaps.js';
import { DAY_MS } from './day.js';
import type { Doubt, Holiday, HolidaySource, Span } from './holiday.js';

const HOUR_MS = DAY_MS / 24;

/** Names of places, by code. Despite its types, the library gives undefined if there are none. */
type Places = Record<string, string> | undefined;

/**
 * Lists the places one level below the given codes: all countries, a country's states, or a state's regions.
 */
function listSubdivisions(catalogue: Holidays, [country, state]: string[]): Places {
  if (country === undefined) return catalogue.getCountries('en');
  return state === undefined
    ? catalogue.getStates(country, 'en')
    : catalogue.getRegions(country, state, 'en');
}

/**
 * Resolves text such as `DE-BY` to the library's codes for a country and, if given, a state and a region.
 * Each part may be a code or a place's name. Returns a problem for an unknown part, which the library would
 * silently ignore.
 */
function findPlaceCodes(written: string): string[] | Problem {
  const catalogue = new Holidays();
  const found: string[] = [];
  for (const part of written.split(/[-_./]/)) {
    const places = Object.entries((found.length < 3 ? listSubdivisions(catalogue, found) : undefined) ?? {});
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

/**
 * Returns the days whose working hours a holiday takes. A holiday that starts at noon or at sunset leaves
 * that day a working day, and so does a holiday that ends at noon. The library counts on the machine's clock,
 * which daylight saving can put an hour out, so neither bound lies on an hour that the data uses.
 */
function workingDaysTaken({ start, end }: HolidaysTypes.Holiday): Span {
  return {
    first: Math.ceil((start.getTime() - 10.5 * HOUR_MS) / DAY_MS),
    last: Math.floor((end.getTime() - 15.5 * HOUR_MS) / DAY_MS),
  };
}

/** Lists the library's rules for a place's public holidays, each with the holiday's names. */
function listPublicRules(holidays: Holidays): NamedRule[] {
  // The library's types leave out a rule's fields.
  const rules = holidays.getRules() as unknown as Partial<HolidaysTypes.HolidayRule>[];
  return rules.flatMap(({ rule, name, type }) => {
    if (type !== 'public' || rule === undefined || name === undefined) return [];
    if (typeof name === 'string') return [{ rule, names: [name] }];
    return [{ rule, names: ['en', ...holidays.getLanguages()].flatMap((language) => name[language] ?? []) }];
  });
}

/**
 * Returns the public holidays of the place that `written` names, or a problem if the place is unknown.
 * `setting` is where `country` was given, for findings to point at.
 */
export function countryHolidays(written: string, setting: Place): HolidaySource | Problem {
  const place = findPlaceCodes(written);
  if (!Array.isArray(place)) return place;
  const [country = '', state, region] = place;
  // In UTC, the library's instants are the country's own clock times.
  const holidays = new Holidays({ country, state, region }, { types: ['public'], timezone: 'UTC' });
  const rules = listPublicRules(holidays);
  const aliases = new Map(rules.map(({ rule, names }) => [rule, names]));
  /**
   * Returns the notice that these holidays depend on a sighting of the moon, so that their dates may be off.
   */
  const moonSightingNotice: Doubt = (names) =>
    inputNotice(setting, {
      message: `The dates of ${codeList(names)} are calculated, and those announced can be a day or two apart.`,
      remedy: 'Check them: add a missing day to `days-off`, and one that is worked to `working-days`.',
    });
  /** Returns the library's holidays for a year. Throws a `UserError` if it cannot work them out. */
  const calculateYear = (year: number): HolidaysTypes.Holiday[] => {
    // The Persian calendar is known for only so many years.
    const known = tryOrUndefined(() => holidays.getHolidays(year, 'en'));
    if (known) return known;
    const message = `The holidays of ${code(written)} are not known for the year ${year}.`;
    throw new UserError(setting, { message, remedy: 'Check the estimates, or set `country: none`.' });
  };
  const holidaysListedIn = memoize((year: number): Holiday[] =>
    calculateYear(year).map((holiday) => ({
      ...workingDaysTaken(holiday),
      name: holiday.name,
      aliases: aliases.get(holiday.rule),
      doubt: dependsOnMoonSighting(country, holiday.rule) ? moonSightingNotice : undefined,
    })),
  );
  return {
    // An observed day, or a holiday of several days, can be listed under the year next to its own.
    inYear: (year) => [year, year - 1, year + 1].flatMap(holidaysListedIn),
    names: () => rules.flatMap(({ names }) => names),
    doubts: (first, last) =>
      countryGaps(place, rules, holidaysListedIn, { first, last }).map((problem) =>
        inputNotice(setting, problem),
      ),
  };
}
