/** How long the team's finished work took, against its estimates. */
import { at } from '../base/lists.js';
import type { Estimate } from '../input/plan/estimate.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Today } from './today.js';
import type { MilestoneActuals } from '../progress/actuals.js';

export interface Pace {
  milestones: number;
  /** Days taken over days estimated. */
  ratio: number;
}

/** No one milestone counts as more than this many times its estimate, or less than that share of it. */
const MAX_RATIO = 4;

/** The middle of a range, on the scale of ratios. */
export function centreOf({ low, high }: Estimate): number {
  return Math.sqrt(Math.max(1, low) * Math.max(1, high));
}

/** When a milestone with no `started_at` could start, unless something but its dependencies may have held it back. */
function impliedStart(
  { settings }: Schedule,
  { dependencies, lags, notBefore }: Milestone,
  today: Today,
  completionOf: (position: number) => number | undefined,
): number | undefined {
  if (settings.team || lags || dependencies.length === 0) return undefined;
  const last = dependencies.reduce(
    (day, position) => Math.max(day, completionOf(position) ?? Infinity),
    -Infinity,
  );
  const start = last + settings.handoffDays;
  return notBefore && today.dayOf(notBefore.day) > start ? undefined : start;
}

/** `daysIn` gives the days that were worked on a milestone between two days. */
export function measurePace(
  schedule: Schedule,
  byMilestone: readonly MilestoneActuals[],
  today: Today,
  daysWorked: (position: number, from: number, to: number) => number,
): Pace | undefined {
  const completionOf = (position: number): number | undefined => {
    const { completed } = at(byMilestone, position);
    return completed === undefined ? undefined : Math.min(0, today.dayOf(completed));
  };
  const totals = { milestones: 0, actual: 0, centre: 0 };
  for (const [position, milestone] of schedule.plan.milestones.entries()) {
    const completed = completionOf(position);
    if (completed === undefined) continue;
    // Only a typed start will do: people flip a status late, and commit after they have begun.
    const typed = milestone.progress.startedAt;
    const start = typed ? today.dayOf(typed.day) : impliedStart(schedule, milestone, today, completionOf);
    // Ticking several off at once says nothing about pace.
    if (start === undefined || start > completed || (start === completed && !typed)) continue;
    // A review that was recorded is a pause. Any other is taken to have had its usual days.
    const review = at(byMilestone, position).pauses.some(({ isReview }) => isReview)
      ? 0
      : schedule.reviewDays;
    const actual = Math.max(1, daysWorked(position, start, completed - review));
    const centre = centreOf(milestone.estimate);
    totals.milestones++;
    totals.actual += Math.min(MAX_RATIO * centre, Math.max(centre / MAX_RATIO, actual));
    totals.centre += centre;
  }
  return totals.milestones > 0
    ? { milestones: totals.milestones, ratio: totals.actual / totals.centre }
    : undefined;
}
