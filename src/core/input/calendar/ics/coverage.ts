/** Whether a calendar's holidays cover the years of a project. */
import type { Problem } from '../../../base/finding.js';
import { newYear, toIso, yearOf, type Day } from '../day.js';
import type { Span } from '../holiday.js';
import { holidaysBetween, type Occurrences } from './series.js';

/** Fewer holidays than this are single occasions, and not a list that someone keeps up. */
const FEWEST_IN_LIST = 4;
/** How many days a year's list may reach into the next year without being taken to cover that year. */
const SPILL_DAYS = 7;
const HALF_YEAR = 183;

/**
 * Returns the last day of the latest occurrence in the two years up to `end`. If there is none in that time,
 * returns the first day of `occurrences`.
 */
function lastDayOff(occurrences: Occurrences, end: Day): Day {
  return holidaysBetween(occurrences, end - 2 * 366, end).at(-1)?.last ?? occurrences.first;
}

/**
 * Returns a problem if the calendar's holidays end before the year of `last`, the project's last day.
 * Holidays that spill only a few days into that year do not cover it, and nor do a few endless rules beside a
 * long list that has ended. A calendar with fewer than `FEWEST_IN_LIST` fixed holidays is never reported.
 */
function checkEndsEarly(all: readonly Occurrences[], last: Day): Problem | undefined {
  const year = yearOf(last);
  const limit = newYear(year) + (last < newYear(year) + SPILL_DAYS ? 0 : SPILL_DAYS);
  /** Returns the last day of a fixed holiday, or that of a recurring one as far as it is known by `last`. */
  const endOf = (occurrences: Occurrences): Day =>
    'between' in occurrences ? occurrences.lastAsOf(last) : occurrences.last;
  const isFixed = (occurrences: Occurrences): boolean => !('between' in occurrences);
  const ended = all.filter((occurrences) => endOf(occurrences) < limit);
  const ongoing = all.filter((occurrences) => endOf(occurrences) >= limit);
  // A few endless rules, such as New Year's Day, do not make up for a long list that has ended.
  if (ongoing.some(isFixed) || ongoing.length * 10 > ended.length) return undefined;
  // The start of each ongoing rule is among the fixed holidays that have ended, and must not count.
  if (ended.filter(isFixed).length - ongoing.length < FEWEST_IN_LIST) return undefined;
  const latest = ended.reduce(
    (day, occurrences) => Math.max(day, lastDayOff(occurrences, endOf(occurrences))),
    -Infinity,
  );
  const exception = ongoing.length > 0 ? ', but for a few that repeat' : '';
  return {
    message: `The calendar has run out: its days off end on ${toIso(latest)}${exception}, and the project goes on to ${toIso(last)}.`,
    remedy: `Replace it with one that covers ${year}.`,
  };
}

/**
 * Returns a problem if the calendar is a yearly list that begins after the year of `first`, the project's
 * first day.
 */
function checkStartsLate(all: readonly Occurrences[], first: Day): Problem | undefined {
  const earliest = all.reduce((day, occurrences) => Math.min(day, occurrences.first), Infinity);
  const isYearsList =
    all.length >= FEWEST_IN_LIST && all.some((occurrences) => occurrences.first >= earliest + HALF_YEAR);
  if (!isYearsList || earliest < newYear(yearOf(first) + 1)) return undefined;
  return {
    message: `The calendar's days off begin on ${toIso(earliest)}, and the project starts on ${toIso(first)}.`,
    remedy: `Add those of ${yearOf(first)}.`,
  };
}

/** Returns a problem for each end of the project that the calendar's holidays do not reach. */
export function coverageGaps(all: readonly Occurrences[], { first, last }: Span): Problem[] {
  return [checkStartsLate(all, first), checkEndsEarly(all, last)].filter((problem) => problem !== undefined);
}
