/** Parses dates and ranges of dates as people type them. */
import { isProblem, type Problem } from '../../base/finding.js';
import { code } from '../../base/words.js';
import { dayOf, indexOfName, MONTHS, toIso, weekday, WEEKDAYS, type Day } from './day.js';
import type { Span } from './holiday.js';

/** The most characters that a date can have. The cap keeps the patterns below quick on any text. */
const LONGEST_DATE = 80;
const FIRST_YEAR = 1900;
const LAST_YEAR = 2999;
const REMEDY = 'Write it as `YYYY-MM-DD`, such as `2027-03-26`.';

/** A time of day after a date, with any time zone. */
const TRAILING_TIME =
  /(?:t|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt)? ?(?:[+-]\d\d?(?::?\d\d)?)?$/;

/** A year, month and day of the month, which may not exist in the calendar. */
type DateParts = [year: number, month: number, date: number];

/** Classifies a part of a date: `Y` for a four-digit year, `n` for a short number, `M` for a possible month name. */
function shapeOfPart(part: string): 'Y' | 'n' | 'M' {
  if (/^\d{4}$/.test(part)) return 'Y';
  return /^\d\d?$/.test(part) ? 'n' : 'M';
}

/** Splits a date into its words and numbers, in lower case, dropping a time of day and endings such as "th". */
function splitDate(written: string): string[] {
  return written
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(TRAILING_TIME, '')
    .replace(/^(\d{4})(\d\d)(\d\d)(?:t\d{4,6}z?)?$/, '$1-$2-$3')
    .replace(/(\d)(?:st|nd|rd|th)\b(?: of\b)?/, '$1')
    .split(/[ ,./\u2010-\u2015\u2212-]+/)
    .filter(Boolean);
}

/** Returns every date that the parts could stand for: two if the day or the month could come first. */
function candidateDates(parts: string[]): DateParts[] {
  const shape = parts.map(shapeOfPart).join('');
  const values = parts.map((part) => (/^\d+$/.test(part) ? Number(part) : indexOfName(MONTHS, part) + 1));
  const [first = 0, second = 0, third = 0] = values;
  if (values.some((value, index) => shape[index] === 'M' && (value < 1 || value > 12))) return [];
  if (shape === 'Ynn' || shape === 'YMn') return [[first, second, third]];
  const dayFirst: DateParts = [third, second, first];
  const monthFirst: DateParts = [third, first, second];
  if (shape === 'nMY') return [dayFirst];
  if (shape === 'MnY') return [monthFirst];
  return shape === 'nnY' ? [dayFirst, monthFirst] : [];
}

/**
 * Returns advice for a date in no known spelling. The example is the text's own date, if that can be guessed.
 */
function remedyForUnknownSpelling(text: string): string {
  const [first, last] = [...text.matchAll(/(\d{4})\D{1,2}(\d\d?)\D{1,2}(\d\d?)(?!\d)/g)]
    .flatMap(([, year, month, date]) => dayOf(Number(year), Number(month), Number(date)) ?? [])
    .map(toIso);
  if (first === undefined)
    return 'Write it as `YYYY-MM-DD`, such as `2027-03-26`, or in English, such as `26 March 2027`.';
  if (last === undefined) return `Write it as \`YYYY-MM-DD\`, such as ${code(first)}.`;
  return `Write one date, such as ${code(first)}. Where a range is allowed, write ${code(`${first}..${last}`)}.`;
}

/**
 * Parses a date in any common spelling. Returns a problem if it is invalid or ambiguous, is outside the years
 * 1900 to 2999, or names the wrong weekday. A timestamp gives its date as written, whatever its time zone.
 */
export function parseDate(written: string): Day | Problem {
  /** Returns a problem whose message is the written date followed by `what`. */
  const fault = (what: string, remedy = REMEDY): Problem => ({
    message: `${code(written)} ${what}.`,
    remedy,
  });
  if (written.trim().length > LONGEST_DATE) return fault('is not a date');
  const parts = splitDate(written);
  const namedWeekday = indexOfName(WEEKDAYS, parts[0] ?? '');
  const candidates = candidateDates(namedWeekday < 0 ? parts : parts.slice(1));
  if (candidates.length === 0) {
    return fault(
      'is not a date in a known spelling, with a day, a month and a four-digit year',
      remedyForUnknownSpelling(written.normalize('NFKC')),
    );
  }
  if (candidates.some(([year]) => year < FIRST_YEAR || year > LAST_YEAR)) {
    return fault(`is outside the years ${FIRST_YEAR} to ${LAST_YEAR}`);
  }
  const [day, otherDay] = new Set(candidates.flatMap((candidate) => dayOf(...candidate) ?? []));
  if (day === undefined) return fault('does not exist in the calendar');
  if (otherDay !== undefined) {
    return fault(
      'is ambiguous: the day or the month could come first',
      `Write ${code(toIso(day))} or ${code(toIso(otherDay))}.`,
    );
  }
  if (namedWeekday >= 0 && namedWeekday !== weekday(day)) {
    return fault(`names the wrong weekday: ${toIso(day)} is a ${WEEKDAYS[weekday(day)] ?? ''}`);
  }
  return day;
}

/** Matches what stands between the two ends of a range of dates or weekdays. */
export const THROUGH =
  /\.{2,3}|[…→~〜～]|[\p{Pd}−]+>?|(?<!\p{L})(?:(?:up )?to|through|thru|until|till?)(?!\p{L})/giu;

/**
 * Parses one date, which gives a span of one day, or two dates with a dash, a slash, dots or a word between
 * them. Returns a problem if a date cannot be read or the range ends before it starts. Dates hold dashes and
 * slashes too, so the text is split at each in turn.
 */
export function parseRange(written: string): Span | Problem {
  const text = written.replace(/^from\s/i, '');
  const asOneDate = parseDate(text);
  const separators =
    text.length > 3 * LONGEST_DATE ? [] : [...text.matchAll(THROUGH), ...text.matchAll(/\//g)];
  const splits = separators.map(({ 0: separator, index }) => ({
    ends: [text.slice(0, index), text.slice(index + separator.length)].map((end) => parseDate(end.trim())),
    // A dash or a slash may as well be a part of one date.
    isSurelyRange:
      /[^\p{Pd}−/]/u.test(separator) || (text[index - 1] === ' ' && text[index + separator.length] === ' '),
  }));
  // Prefer a split that gives two dates. Failing that, take the split whose error best explains the text.
  const split =
    splits.find(({ ends }) => !ends.some(isProblem)) ??
    splits.find(
      ({ ends, isSurelyRange }) => isSurelyRange || (isProblem(asOneDate) && !ends.every(isProblem)),
    );
  // "From" a date, with no end, is not that one day.
  const [first = parseDate(written), last = first] = split?.ends ?? [];
  if (isProblem(first)) return first;
  if (isProblem(last)) return last;
  if (first <= last) return { first, last };
  return {
    message: `${code(written)} ends before it starts.`,
    remedy: `Write ${code(`${toIso(last)}..${toIso(first)}`)}.`,
  };
}
