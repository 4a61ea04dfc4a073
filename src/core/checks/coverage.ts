/**
 * Checks that the timeline covers the plan: it has every milestone, in an order that the dependencies allow.
 */
import { at } from '../base/lists.js';
import { code } from '../base/words.js';
import { parseStatedDays } from '../input/plan/milestone-estimate.js';
import { timelineCheck, formatValue, type Check, type Documents, type Gap } from './check.js';
import { waitAfterDependency } from './expected-days.js';

/**
 * Finds milestones that the timeline lacks, that it has but the plan does not, or that it lists twice. If
 * there is no readable timeline, the only gap says so.
 */
function checkMilestonesIncluded(documents: Documents): Gap[] {
  const { plan, entries } = documents;
  if (!documents.found) {
    return [documents.gap([], `There is no readable timeline at ${code(documents.timelineFile)}.`)];
  }
  const ids = new Set<string | undefined>(plan.milestones.map(({ id }) => id));
  const absent = plan.milestones
    .filter(({ id }) => documents.entry(id)?.type !== 'milestone')
    .map((milestone) => documents.planGap(milestone, milestone.line, 'is not a milestone in the timeline.'));
  const extra = entries
    .filter((entry) => entry.type !== 'delivery')
    .flatMap((entry) => {
      if (!ids.has(entry.id))
        return [documents.entryGap(entry, 'id', 'is in the timeline, but not in the plan.')];
      return documents.entry(entry.id ?? '') === entry
        ? []
        : [documents.entryGap(entry, 'id', 'is listed twice.')];
    });
  return [...absent, ...extra];
}

/** Finds milestones that start before a dependency has finished and the wait after it is over. */
function checkDependencyOrder(documents: Documents): Gap[] {
  const { plan } = documents;
  return documents.placedMilestones().flatMap(({ milestone, entry }) =>
    milestone.dependencies.flatMap((position) => {
      const dependency = at(plan.milestones, position);
      const finish = documents.finishDay(dependency);
      if (finish === undefined) return [];
      const earliestStart = finish + waitAfterDependency(documents, milestone, position);
      if ((entry.start_day ?? -1) >= earliestStart) return [];
      const message =
        `starts on day ${formatValue(entry.start_day)}, but ${code(dependency.id)} finishes on day ${finish}, ` +
        `so it cannot start before day ${earliestStart}.`;
      return [documents.entryGap(entry, 'start_day', message)];
    }),
  );
}

/** Finds milestones that have a `duration` but no number in `estimated_days`. */
function checkEstimatedDaysAdded(documents: Documents): Gap[] {
  return documents.plan.milestones
    .filter(({ duration, statedDays }) => duration && parseStatedDays(statedDays) === undefined)
    .map((milestone) =>
      documents.planGap(milestone, milestone.estimateLine, 'has no number in `estimated_days`.'),
    );
}

export const COVERAGE_CHECKS: Check<Documents>[] = [
  {
    id: 'milestones-included',
    holds: "The timeline has exactly the plan's milestones",
    run: checkMilestonesIncluded,
  },
  timelineCheck(
    'dependency-order',
    'No milestone starts before its dependencies allow',
    checkDependencyOrder,
  ),
  { id: 'estimated-days-added', holds: 'Every milestone has `estimated_days`', run: checkEstimatedDaysAdded },
];
