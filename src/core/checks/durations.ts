/**
 * Checks the milestones' lengths: none is zero, long ones are explained, and both files match the estimates.
 */
import { code, count } from '../base/words.js';
import { parseStatedDays } from '../input/plan/milestone-estimate.js';
import type { Check, Documents, Gap } from './check.js';
import { findWrongLengths, type ExpectedLength } from './expected-phases.js';

const LONG_MILESTONE_DAYS = 30;

/**
 * Finds milestones whose days, in the plan's `estimated_days` or in the timeline, differ from their estimate.
 */
function checkDurationConversion(documents: Documents): Gap[] {
  const { milestones } = documents.plan;
  const inPlan = milestones.flatMap((milestone) => {
    const { duration, statedDays, estimate } = milestone;
    const stated = parseStatedDays(statedDays);
    if (!duration || !statedDays || stated === undefined || stated === estimate.days) return [];
    const message = `has \`estimated_days\` ${stated}, but ${code(estimate.written)} is ${count(estimate.days, 'day')}.`;
    return [documents.planGap(milestone, statedDays.line, message)];
  });
  const lengths = milestones.map(({ id, estimate }): ExpectedLength => [id, estimate.days]);
  return [...inPlan, ...findWrongLengths(documents, lengths)];
}

/** Finds milestones that take 0 days, in the plan or in the timeline. */
function checkNoZeroDuration(documents: Documents): Gap[] {
  return documents.plan.milestones.flatMap((milestone) => {
    if (milestone.estimate.days === 0) {
      const remedy = 'Give it at least `1 day`, or remove it.';
      return [documents.planGap(milestone, milestone.estimateLine, 'is estimated at 0 days.', remedy)];
    }
    const entry = documents.entry(milestone.id);
    return entry?.estimated_days === 0
      ? [documents.entryGap(entry, 'estimated_days', 'has 0 days in the timeline.')]
      : [];
  });
}

/** Finds milestones that take more than `LONG_MILESTONE_DAYS` and have no note to say why. */
function checkLongMilestonesExplained(documents: Documents): Gap[] {
  return documents.plan.milestones
    .filter(({ estimate, hasNote }) => estimate.days > LONG_MILESTONE_DAYS && !hasNote)
    .map((milestone) =>
      documents.planGap(
        milestone,
        milestone.estimateLine,
        `takes ${count(milestone.estimate.days, 'day')}, more than ${LONG_MILESTONE_DAYS}, and does not say why.`,
        'Split it, or give the reason in `notes:`.',
      ),
    );
}

export const DURATION_CHECKS: Check<Documents>[] = [
  { id: 'no-zero-duration', holds: 'No milestone takes 0 days', run: checkNoZeroDuration },
  {
    id: 'long-milestone-explained',
    holds: 'Every milestone above 30 days has a note',
    run: checkLongMilestonesExplained,
  },
  {
    id: 'duration-conversion',
    holds: 'The days in both files match the estimates',
    run: checkDurationConversion,
  },
];
