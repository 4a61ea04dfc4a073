/** Whether a calendar's holidays cover the years of a project. */
import type { Problem } from '../../../base/finding.js';
import { newYear, toIso, yearOf, type Day } from '../day.js';
import type { Span } from '../holiday.js';
import { holidaysOf, type Run } from './series.js';

/** Fewer holidays than this are single occasions, and not a list that someone keeps up. */
const MANY = 4;
/** How many days a year's list may reach into the next year without being taken to cover that year. */
const SPILL = 7;
const HALF_YEAR = 183;

/**
 * Returns the last day off of occurrences that end by `end`. Looks back two years, and then falls back on
 * their first day.
 */
function lastTaken(run: Run, end: Day): Day {
  return holidaysOf(run, end - 2 * 366, end).at(-1)?.last ?? run.first;
}

/** Returns a problem if the calendar's holidays end before the year of `last`, the project's last day. */
function runOut(runs: readonly Run[], last: Day): Problem | undefined {
  const year = yearOf(last);
  const limit = newYear(year) + (last < newYear(year) + SPILL ? 0 : SPILL);
  const endOf = (run: Run): Day => ('between' in run ? run.lastAsOf(last) : run.last);
  const isFixed = (run: Run): boolean => !('between' in run);
  const ended = runs.filter((run) => endOf(run) < limit);
  const going = runs.filter((run) => endOf(run) >= limit);
  // A few endless rules, such as New Year's Day, do not make up for a long list that has ended.
  if (going.some(isFixed) || going.length * 10 > ended.length) return undefined;
  // The start of each ongoing rule is among the fixed holidays that have ended, and must not count.
  if (ended.filter(isFixed).length - going.length < MANY) return undefined;
  const latest = ended.reduce((day, run) => Math.max(day, lastTaken(run, endOf(run))), -Infinity);
  const but = going.length > 0 ? ', but for a few that repeat' : '';
  return {
    message: `The calendar has run out: its days off end on ${toIso(latest)}${but}, and the project goes on to ${toIso(last)}.`,
    remedy: `Replace it with one that covers ${year}.`,
  };
}

/**
 * Returns a problem if the calendar is a yearly list that begins after the year of `first`, the project's
 * first day.
 */
function startsLate(runs: readonly Run[], first: Day): Problem | undefined {
  const earliest = runs.reduce((day, run) => Math.min(day, run.first), Infinity);
  const isYearsList = runs.length >= MANY && runs.some((run) => run.first >= earliest + HALF_YEAR);
  if (!isYearsList || earliest < newYear(yearOf(first) + 1)) return undefined;
  return {
    message: `The calendar's days off begin on ${toIso(earliest)}, and the project starts on ${toIso(first)}.`,
    remedy: `Add those of ${yearOf(first)}.`,
  };
}

/** Returns a problem for each end of the project that the calendar's holidays do not reach. */
export function coverageGaps(runs: readonly Run[], { first, last }: Span): Problem[] {
  return [startsLate(runs, first), runOut(runs, last)].filter((problem) => problem !== undefined);
}
