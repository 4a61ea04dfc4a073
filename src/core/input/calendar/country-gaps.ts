/** What date-holidays cannot know of a country's days off, or is known to lack. */
import type { Problem } from '../../base/finding.js';
import { groupBy } from '../../base/lists.js';
import { code, codeList, list } from '../../base/words.js';
import { fromIso, newYear, yearOf } from './day.js';
import { overlaps, type Holiday, type Span } from './holiday.js';

/** One of the library's rules, with the holiday's names, English first. */
export interface NamedRule {
  rule: string;
  names: string[];
}

const SWAPPED = 'moved days off and the weekend days worked for them are set each year by decree';
const DECREED = 'the days off are set each year by decree';

/** What the library's data leaves out, by country code. */
const GAPS: Partial<Record<string, string>> = {
  AE: DECREED,
  AR: 'bridge days are set each year by decree',
  BD: DECREED,
  BY: SWAPPED,
  CN: 'the holiday weeks and their make-up working days are set each year by decree',
  EG: 'holidays are moved each year by decree, mostly to a Thursday',
  HU: SWAPPED,
  ID: 'days of joint leave are set each year by decree',
  IN: 'Diwali, Holi, Eid and other festivals are set each year by decree, state by state',
  KZ: 'moved days off are set each year by decree',
  LK: 'the full-moon days and festivals are set each year by decree, and the data repeats those of 2026',
  PH: 'special non-working days are set each year by decree',
  RU: SWAPPED,
  TH: 'days in lieu and further days off are set each year by decree',
  TW: DECREED,
  UZ: 'further days off are set each year by decree',
  VN: 'the days around Tết and National Day, and their make-up working days, are set each year by decree',
};

const REMEDY =
  'Check the official list: add missing days to `days-off`, and days that are worked to `working-days`. ' +
  'Or put an official `.ics` file in `days-off`, in place of `country`.';

const ISLAMIC_MONTHS = /Muharram|Safar|Rabi al-|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu al-/;
const HEBREW_MONTHS = /Nisan|Iyyar|Sivan|Tishrei/;
/** The countries that fix the Islamic months years ahead, by calculation. */
const CALCULATING_COUNTRIES = ['AL', 'BA', 'ME', 'MK', 'TR', 'XK'];

/** Whether a holiday's date depends on a sighting of the moon, and so may differ from the calculated date. */
export function dependsOnMoonSighting(country: string, rule: string): boolean {
  return ISLAMIC_MONTHS.test(rule) && !CALCULATING_COUNTRIES.includes(country);
}

/** The years that the library's tables of lunar months cover. */
const LUNAR_TABLES = [
  { months: ISLAMIC_MONTHS, from: 1970, to: 2076 },
  { months: HEBREW_MONTHS, from: 1969, to: 2099 },
];
/** Matches the names of holidays that are listed date by date because they do not come back every year. */
const OCCASIONAL = /Election|Queen|Bridge|Holiday$|Jubilee/;
/** A holiday that is listed for fewer years than this may have been held only in those years. */
const FEWEST_YEARS = 4;
/** By how many days a lunar holiday can differ from one year to another. */
const DRIFT = 30;

/** Lists the years that a span touches. */
function yearsOf({ first, last }: Span): number[] {
  return Array.from({ length: yearOf(last) - yearOf(first) + 1 }, (_, index) => yearOf(first) + index);
}

/**
 * Describes the holidays whose list of dates has run out, as "`Vesak` after 2026". A holiday counts only if
 * the span reaches its season in a later year that lacks it. Holidays that are listed for fewer than
 * `FEWEST_YEARS` years, or whose names mark them as occasional, are left out.
 */
function describeExpiredLists(rules: NamedRule[], listed: (year: number) => Holiday[], span: Span): string[] {
  return [...groupBy(rules, ({ names }) => names[0] ?? '')].flatMap(([name, group]) => {
    const dates = group.flatMap(({ rule }) => fromIso(rule.slice(0, 10)) ?? []);
    if (new Set(dates.map(yearOf)).size < FEWEST_YEARS || OCCASIONAL.test(name)) return [];
    const latest = Math.max(...dates);
    /**
     * Whether a year after the list's end lacks the holiday, though its usual date is in or near the span.
     */
    const isMissed = (year: number): boolean => {
      const due = newYear(year) + latest - newYear(yearOf(latest));
      return (
        year > yearOf(latest) &&
        overlaps(span, due - DRIFT, due + DRIFT) &&
        !listed(year).some((holiday) => holiday.name === name)
      );
    };
    return yearsOf(span).some(isMissed) ? [`${code(name)} after ${yearOf(latest)}`] : [];
  });
}

/** Describes the lunar holidays that the library cannot date because the span lies outside its tables. */
function describeExpiredTables(rules: NamedRule[], { first, last }: Span): string[] {
  return LUNAR_TABLES.filter(({ from, to }) => yearOf(first) < from || yearOf(last) > to).flatMap((table) => {
    const names = rules.flatMap(({ rule, names }) => (table.months.test(rule) ? names.slice(0, 1) : []));
    const years = `${table.from} to ${table.to}`;
    return names.length === 0 ? [] : [`${codeList([...new Set(names)], 'or', 3)} outside ${years}`];
  });
}

/**
 * Returns at most one problem, which says what a place's holiday data lacks during a span. `place` holds the
 * codes of the country, state and region, and `listed` gives the library's holidays for a year.
 */
export function countryGaps(
  place: readonly string[],
  rules: NamedRule[],
  listed: (year: number) => Holiday[],
  span: Span,
): Problem[] {
  const subject = `The holiday data for ${code(place.join('-'))}`;
  const gap = GAPS[place[0] ?? ''];
  const ended = [...describeExpiredLists(rules, listed, span), ...describeExpiredTables(rules, span)];
  const messages: string[] = [];
  if (gap !== undefined) messages.push(`may be incomplete: ${gap}`);
  if (ended.length > 0) messages.push(`has no date for ${list(ended, 'or')}`);
  if (messages.length === 0) return [];
  return [{ message: `${subject} ${messages.join('. It also ')}.`, remedy: REMEDY }];
}
