/** Works out a whole plan's actuals on one day, from the plan, its history and the sources. */
import type { Day } from '../input/calendar/day.js';
import type { Plan } from '../input/plan/plan.js';
import type { MilestoneActuals, PlanActuals } from './actuals.js';
import { actualsFromPlan, dayOfEdit, type Viewpoint } from './history/plan-actuals.js';
import type { PlanHistory } from './history/read-history.js';
import { latestOf } from './sources/evidence.js';
import type { SourceResults } from './sources/read-sources.js';
import { withEvidence } from './with-evidence.js';

/** After the deploy date, a plan with no status has a forecast only for this many working days after its last activity. */
const QUIET_DAYS = 10;

/** Returns the last day on which any source showed activity. */
function lastActiveDay(byMilestone: readonly MilestoneActuals[]): Day | undefined {
  return latestOf(byMilestone.flatMap(({ evidence = [] }) => evidence.flatMap(({ activity }) => activity)))
    .day;
}

/** Returns what was known of `plan` on the day of `view`. */
export function actualsOn(
  view: Viewpoint,
  plan: Plan,
  history: PlanHistory,
  sources: SourceResults,
): PlanActuals {
  const evidenceOf = sources.evidenceOn(view.asOf);
  const byMilestone = plan.milestones.map((milestone) => {
    const statusHistory = history.statusHistories.get(milestone.id);
    const estimateChange = history.estimates.get(milestone.id);
    const typed = actualsFromPlan(milestone, statusHistory, view);
    const evidence = evidenceOf(milestone.id);
    return evidence.length > 0
      ? withEvidence({ milestone, typed, statusHistory, estimateChange, evidence, view })
      : typed;
  });
  const named = plan.deliveryProgress;
  const phaseSet = history.phase?.kind === 'edit' ? dayOfEdit(history.phase, view) : undefined;
  const lastActive = lastActiveDay(byMilestone);
  const isQuiet =
    lastActive === undefined || view.calendar.between(lastActive + 1, view.asOf + 1) > QUIET_DAYS;
  return {
    byMilestone,
    phase: named && { id: named.phase, started: named.startedAt?.day ?? phaseSet },
    hasBegun: named !== undefined || byMilestone.some(({ status }) => status !== 'waiting'),
    isUntended: isQuiet && plan.milestones.every(({ progress }) => progress.status === undefined),
    unreadable: sources.unreadable,
  };
}
