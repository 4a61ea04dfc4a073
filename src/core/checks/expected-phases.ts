/** The phase rules, stated a second time: a check that shared the scheduler's table would share its mistakes. */
import { count, code } from '../base/words.js';
import type { Settings } from '../input/settings/settings.js';
import { formatValue, type Documents, type Gap, type IndexedEntry } from './check.js';
import { expectedSpan } from './expected-days.js';

export type ExpectedLength = readonly [id: string, days: number];

export function pullRequestPhases(owner: string, { phases }: Settings): ExpectedLength[] {
  return [
    [`${owner}-pr-creation`, 0],
    [`${owner}-pr-review`, phases['pr-review']],
    [`${owner}-review-feedback`, phases['review-feedback']],
    [`${owner}-merge`, 0],
  ];
}

export function qaPhases({ qaRounds, qaDays }: Settings): ExpectedLength[] {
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

/** Whether an entry runs for `days`, leaving out its members' days off. */
function spansDays(documents: Documents, entry: IndexedEntry, days: number): boolean {
  return (
    entry.start_day !== undefined &&
    expectedSpan(documents, entry, entry.start_day, days)[1] === entry.completion_day
  );
}

export function findMissingPhases(documents: Documents, phases: readonly ExpectedLength[]): Gap[] {
  return phases
    .filter(([id]) => documents.entry(id)?.type !== 'delivery')
    .map(([id]) => documents.gap(['timeline'], `The phase ${code(id)} is missing.`));
}

/** Entries whose days, stated or spanned, are not those expected. */
export function findWrongLengths(documents: Documents, phases: readonly ExpectedLength[]): Gap[] {
  return phases.flatMap(([id, days]) => {
    const entry = documents.entry(id);
    if (!entry || (entry.estimated_days === days && spansDays(documents, entry, days))) return [];
    const fault =
      entry.estimated_days === days
        ? `runs from day ${formatValue(entry.start_day)} to day ${formatValue(entry.completion_day)}`
        : `has \`estimated_days\` ${formatValue(entry.estimated_days)}`;
    const key = entry.estimated_days === days ? 'completion_day' : 'estimated_days';
    return [documents.entryGap(entry, key, `${fault}, but it takes ${count(days, 'day')}.`)];
  });
}

/** Entries that do not start on the day, and in the place, where the one before them ends. */
export function findBreaksInSequence(
  documents: Documents,
  phases: readonly ExpectedLength[],
  from: number | undefined,
  afterIndex: number,
): Gap[] {
  const gaps: Gap[] = [];
  let [day, index] = [from, afterIndex];
  for (const [id] of phases) {
    const entry = documents.entry(id);
    if (entry && day !== undefined && entry.start_day !== day) {
      const message = `starts on day ${formatValue(entry.start_day)}, but what comes before it ends on day ${day}.`;
      gaps.push(documents.entryGap(entry, 'start_day', message));
    } else if (entry && entry.index < index) {
      gaps.push(documents.entryGap(entry, 'id', 'is listed before the work that it follows.'));
    }
    [day, index] = [entry?.completion_day, entry?.index ?? index];
  }
  return gaps;
}
