/**
 * Lists the phases that a timeline should have, and compares its entries with them. This repeats the
 * scheduler's rules on purpose: a check that shared the scheduler's table would share its mistakes.
 */
import { count, code } from '../base/words.js';
import type { Settings } from '../input/settings/settings.js';
import { formatValue, type Documents, type Gap, type IndexedEntry } from './check.js';
import { expectedSpan } from './expected-days.js';

/** The id of a phase or a milestone, and the working days that it should take. */
export type ExpectedLength = readonly [id: string, days: number];

/**
 * Returns the four phases of a pull request. `owner` is a milestone's id, or `post` for a single one at the
 * end.
 */
export function pullRequestPhases(owner: string, { phases }: Settings): ExpectedLength[] {
  return [
    [`${owner}-pr-creation`, 0],
    [`${owner}-pr-review`, phases['pr-review']],
    [`${owner}-review-feedback`, phases['review-feedback']],
    [`${owner}-merge`, 0],
  ];
}

/** Returns the phases of every QA round, in order. The first of several rounds has more days for fixes. */
export function qaPhases({ qaRounds, qaDays }: Settings): ExpectedLength[] {
  /**
   * Returns the phases of one round. `fixing` is the days for QA's fixes, and `feedback` for their review.
   */
  const round = (prefix: string, fixing: number, feedback: number): ExpectedLength[] => [
    [`${prefix}-deadline`, qaDays],
    [`${prefix}-feedback-impl`, fixing],
    [`${prefix}-pr`, 0],
    [`${prefix}-feedback`, feedback],
    [`${prefix}-merge`, 0],
  ];
  if (qaRounds === 1) return round('post-qa', 2, 1);
  const later = Array.from({ length: qaRounds - 1 }, (_, index) => round(`post-qa-r${index + 2}`, 2, 1));
  return [...round('post-qa-r1', 3, 2), ...later.flat()];
}

/** Returns whether an entry's start and completion are `days` apart, not counting its assignees' days off. */
function spansDays(documents: Documents, entry: IndexedEntry, days: number): boolean {
  if (entry.start_day === undefined) return false;
  const [, completion] = expectedSpan(documents, entry, entry.start_day, days);
  return completion === entry.completion_day;
}

/** Returns a gap for each of `phases` that the timeline lacks. */
export function findMissingPhases(documents: Documents, phases: readonly ExpectedLength[]): Gap[] {
  return phases
    .filter(([id]) => documents.entry(id)?.type !== 'delivery')
    .map(([id]) => documents.gap(['timeline'], `The phase ${code(id)} is missing.`));
}

/**
 * Returns a gap for each entry whose `estimated_days`, or whose span from start to completion without its
 * assignees' days off, is not as `lengths` says. An id that the timeline lacks gives no gap.
 */
export function findWrongLengths(documents: Documents, lengths: readonly ExpectedLength[]): Gap[] {
  return lengths.flatMap(([id, days]) => {
    const entry = documents.entry(id);
    if (!entry) return [];
    /** Returns a list of one gap, at the entry's `key`, which sets `fault` against the expected length. */
    const gapAt = (key: 'estimated_days' | 'completion_day', fault: string): Gap[] => [
      documents.entryGap(entry, key, `${fault}, but it takes ${count(days, 'day')}.`),
    ];
    if (entry.estimated_days !== days) {
      return gapAt('estimated_days', `has \`estimated_days\` ${formatValue(entry.estimated_days)}`);
    }
    if (spansDays(documents, entry, days)) return [];
    const fault = `runs from day ${formatValue(entry.start_day)} to day ${formatValue(entry.completion_day)}`;
    return gapAt('completion_day', fault);
  });
}

/**
 * Returns a gap for each phase that does not start on the day that the previous one completes, or is listed
 * before it. The first phase should start on the day `from`, if that is defined, and be listed after the
 * entry at `afterIndex`. A missing phase gives no gap, and the start of the one after it is not checked.
 */
export function findBreaksInSequence(
  documents: Documents,
  phases: readonly ExpectedLength[],
  from: number | undefined,
  afterIndex: number,
): Gap[] {
  const gaps: Gap[] = [];
  let previousEnd = from;
  let previousIndex = afterIndex;
  for (const [id] of phases) {
    const entry = documents.entry(id);
    if (entry && previousEnd !== undefined && entry.start_day !== previousEnd) {
      const message = `starts on day ${formatValue(entry.start_day)}, but what comes before it ends on day ${previousEnd}.`;
      gaps.push(documents.entryGap(entry, 'start_day', message));
    } else if (entry && entry.index < previousIndex) {
      gaps.push(documents.entryGap(entry, 'id', 'is listed before the work that it follows.'));
    }
    previousEnd = entry?.completion_day;
    previousIndex = entry?.index ?? previousIndex;
  }
  return gaps;
}
