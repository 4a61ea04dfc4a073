/** The `working-days` setting: dates, ranges and holiday names that are worked after all. */
import {
  inputError,
  isProblem,
  inputNotice,
  type Finding,
  type Place,
  type Problem,
} from '../../base/finding.js';
import { memoize } from '../../base/lists.js';
import { code, codeList, count, findNearest } from '../../base/words.js';
import { parseDaysOff } from '../settings/value-schemas.js';
import { indexOfName, MONTHS, WEEKDAYS } from './day.js';
import { nameKey, spellingsOf } from './holiday-name.js';
import { byYear, MOST_NAMES, type HolidaySource, type Span, type WorkingDays } from './holiday.js';

/** How many unknown names get a notice of their own. Each must be compared with every known name. */
const MOST_EXPLAINED = 10;
const DATE_WORDS = [...MONTHS, ...WEEKDAYS];

/**
 * Whether text that did not parse is a mistyped date rather than a holiday's name. A name may hold digits
 * too: "30 June Day", "Offsite 2027".
 */
function isMeantAsDate(typed: string): boolean {
  if (/^(\d{4}[-/.]|\d\d? \S+ \d{4}\b|\S+ \d\d?, \d{4}\b|(https?|webcal):)/i.test(typed)) return true;
  const words = typed.toLowerCase().match(/\p{L}+/gu) ?? [];
  return (
    /\d/.test(typed) &&
    words.every(
      (word) =>
        /^(st|nd|rd|th|of|and|from|to|through|thru|until|till?)$/.test(word) ||
        indexOfName(DATE_WORDS, word) >= 0,
    )
  );
}

/**
 * Returns advice for a name that matches no holiday. `known` maps each holiday's `nameKey` to its spelling,
 * and `inSpan` lists the names of the holidays that fall within the project.
 */
function remedyForUnknownName(typed: string, known: Map<string, string>, inSpan: string[]): string {
  const isWeekday = indexOfName(WEEKDAYS, typed.replace(/s$/i, '')) >= 0;
  if (isWeekday) return 'To work it every week, add it to `workweek`.';
  if (known.size === 0) return 'Write its date, such as `2027-03-26`, or set the `country` that has it.';
  const key = nameKey(typed);
  const knownKeys = [...known.keys()];
  const containing = key.length < 4 ? undefined : knownKeys.find((knownKey) => knownKey.includes(key));
  const suggestion = known.get(findNearest(key, knownKeys, 2) ?? containing ?? '');
  const advice = suggestion
    ? `Did you mean ${code(suggestion)}?`
    : 'Write its date, such as `2027-03-26`, or another name.';
  return `${advice} Holidays during the project: ${codeList(inSpan, 'and', MOST_NAMES) || 'none'}.`;
}

/** Returns a problem for each of the first few unknown names, and one more for all the rest. */
function describeUnknownNames(names: string[], known: Map<string, string>, inSpan: string[]): Problem[] {
  const problems = names.slice(0, MOST_EXPLAINED).map((typed) => ({
    message: `\`working-days\`: ${code(typed)} is neither a date nor the name of a holiday, so it changes nothing.`,
    remedy: remedyForUnknownName(typed, known, inSpan),
  }));
  const rest = names.slice(MOST_EXPLAINED);
  if (rest.length === 0) return problems;
  const message = `\`working-days\` has ${count(rest.length, 'more unknown name')}: ${codeList(rest)}.`;
  return [...problems, { message, remedy: 'Write each as the list of days off does, or write its date.' }];
}

/**
 * Sorts the items of `working-days` into dates and names of the holidays in `sources`. A bad date or a
 * calendar file adds an error to `findings`. An unknown name is reported later, once the project's dates are
 * known.
 */
export function readWorkingDays(
  items: readonly string[],
  sources: readonly HolidaySource[],
  place: Place,
  findings: Finding[],
): WorkingDays {
  const known = new Map<string, string>();
  for (const name of new Set(sources.flatMap((source) => source.names()))) {
    for (const spelling of spellingsOf(name)) known.set(nameKey(spelling), spelling);
  }
  const dates: Span[] = [];
  const named = new Set<string>();
  const unknown: string[] = [];
  for (const typed of items) {
    const parsed = parseDaysOff(typed);
    if ('first' in parsed) dates.push(parsed);
    else if (known.has(nameKey(typed))) named.add(nameKey(typed));
    else if (!isProblem(parsed)) {
      const message = `\`working-days\`: ${code(typed)} is a calendar, and none is read here.`;
      findings.push(inputError(place, { message, remedy: 'List its dates, such as `2027-03-27`.' }));
    } else if (isMeantAsDate(typed)) {
      findings.push(inputError(place, { ...parsed, message: `\`working-days\`: ${parsed.message}` }));
    } else unknown.push(typed);
  }
  const isNamed = memoize((name: string) => spellingsOf(name).some((part) => named.has(nameKey(part))));
  return {
    inYear: byYear(dates),
    doubts: (inSpan) =>
      describeUnknownNames(unknown, known, inSpan).map((problem) => inputNotice(place, problem)),
    isNamed: ({ name, aliases = [] }) => named.size > 0 && (isNamed(name) || aliases.some(isNamed)),
  };
}
