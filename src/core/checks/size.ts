/** Checks the project's size in the timeline's summary, and the number and length of its QA rounds. */
import { sum } from '../base/lists.js';
import { count } from '../base/words.js';
import { timelineCheck, unlessCircular, type Check, type Documents, type Gap } from './check.js';
import { findMissingPhases, qaPhases, findWrongLengths } from './expected-phases.js';

/** Checks the summary's development days, milestone count and `is_large_project` against the plan. */
function checkProjectSize(documents: Documents): Gap[] {
  const { milestones } = documents.plan;
  const days = sum(milestones.map(({ estimate }) => estimate.days));
  const isLarge = days > 30 || milestones.length > 5;
  const size = `${count(days, 'day')} in ${count(milestones.length, 'milestone')} is ${isLarge ? 'large' : 'small'}`;
  return [
    ...documents.expectSummary('total_development_days', days, `the estimates add up to ${days}`),
    ...documents.expectSummary('milestone_count', milestones.length, `the plan has ${milestones.length}`),
    ...documents.expectSummary('is_large_project', isLarge, size),
  ];
}

/** Returns the timeline's entries whose ids are those of a QA round's phases. */
function qaEntries({ entries }: Documents): Documents['entries'] {
  return entries.filter(
    ({ id = '', type }) =>
      type === 'delivery' && /^post-qa-(r\d+-)?(deadline|feedback-impl|pr|feedback|merge)$/.test(id),
  );
}

/**
 * Checks that the summary and the timeline's phases have exactly as many QA rounds as the settings ask for.
 * If nothing is wrong but the setting was read from the timeline itself, the check counts as skipped.
 */
function checkQaRounds(documents: Documents): Gap[] | undefined {
  const { settings, plan } = documents;
  const expected = qaPhases(settings);
  // Under multi-pr, a milestone's own merge phase may happen to look like a round's.
  const known = new Set([...expected.map(([id]) => id), ...plan.milestones.map(({ id }) => `${id}-merge`)]);
  const asked = `the setting is ${count(settings.qaRounds, 'round')}`;
  return unlessCircular(documents, 'qa-rounds', [
    ...documents.expectSummary('qa_rounds', settings.qaRounds, asked),
    ...findMissingPhases(documents, expected),
    ...qaEntries(documents)
      .filter(({ id = '' }) => !known.has(id))
      .map((entry) => documents.entryGap(entry, 'id', `is in the timeline, but ${asked}.`)),
  ]);
}

/**
 * Checks that the summary and each round's deadline phase have the QA days that the settings ask for. If
 * nothing is wrong but the setting was read from the timeline itself, the check counts as skipped.
 */
function checkQaDays(documents: Documents): Gap[] | undefined {
  const days = documents.settings.qaDays;
  const deadlines = qaEntries(documents).flatMap(({ id = '' }) =>
    id.endsWith('-deadline') ? [[id, days] as const] : [],
  );
  return unlessCircular(documents, 'qa-days', [
    ...documents.expectSummary('qa_days_per_round', days, `the setting is ${count(days, 'day')}`),
    ...findWrongLengths(documents, deadlines),
  ]);
}

export const SIZE_CHECKS: Check<Documents>[] = [
  timelineCheck('project-size', 'The total, the count and the size are right', checkProjectSize),
  timelineCheck('qa-rounds', 'There are as many QA rounds as asked for', checkQaRounds),
  timelineCheck('qa-days', 'Every QA round has the days asked for', checkQaDays),
];
