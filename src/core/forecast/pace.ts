/** Measures the team's pace: how long its finished work took, against the estimates. */
import { at } from '../base/lists.js';
import type { Estimate } from '../input/plan/estimate.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Today } from './today.js';
import { isOnlyAssumedDone, type MilestoneActuals } from '../progress/actuals.js';

/** How the finished milestones compare with their estimates. */
export interface Pace {
  /** How many finished milestones were measured. */
  milestones: number;
  /** Days taken over days estimated. */
  ratio: number;
}

/**
 * To limit outliers, a milestone counts as taking between 1 / `MAX_RATIO` and `MAX_RATIO` times its estimate.
 */
const MAX_RATIO = 4;

/** Returns the geometric mean of an estimate's low and high ends, each taken as at least one day. */
export function centreOf({ low, high }: Estimate): number {
  return Math.sqrt(Math.max(1, low) * Math.max(1, high));
}

/**
 * Infers the start of a milestone with no `started_at`: the day of its last dependency's completion, plus the
 * handoff days. Returns undefined if it has no dependencies, if there is a team, or if a lag or `not_before`
 * may have delayed it. Otherwise it returns Infinity if a dependency has no completion date.
 */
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

/**
 * Returns the pace over the finished milestones that have a completion date, and a start that is typed in
 * `started_at` or implied by their dependencies. Returns undefined if there are none. Work that is only
 * assumed to be done is left out, and outliers are limited by `MAX_RATIO`. `daysTaken` counts the days of
 * work in a milestone between its start and its completion.
 */
export function measurePace(
  schedule: Schedule,
  byMilestone: readonly MilestoneActuals[],
  today: Today,
  daysTaken: (position: number, start: number, completed: number) => number,
): Pace | undefined {
  /**
   * Returns the day of a milestone's completion, counted from today and never after it; undefined if undated.
   */
  const completionOf = (position: number): number | undefined => {
    const { completed } = at(byMilestone, position);
    return completed === undefined ? undefined : Math.min(0, today.dayOf(completed));
  };
  const totals = { milestones: 0, actual: 0, centre: 0 };
  for (const [position, milestone] of schedule.plan.milestones.entries()) {
    const completed = completionOf(position);
    if (completed === undefined || isOnlyAssumedDone(at(byMilestone, position))) continue;
    // A start from history or a source is not used: people change a status late, and commit after they have
    // begun.
    const { startedAt } = milestone.progress;
    const start = startedAt
      ? today.dayOf(startedAt.day)
      : impliedStart(schedule, milestone, today, completionOf);
    // Ticking several off at once says nothing about pace.
    if (start === undefined || start > completed || (start === completed && !startedAt)) continue;
    const actual = daysTaken(position, start, completed);
    const centre = centreOf(milestone.estimate);
    totals.milestones++;
    totals.actual += Math.min(MAX_RATIO * centre, Math.max(centre / MAX_RATIO, actual));
    totals.centre += centre;
  }
  return totals.milestones > 0
    ? { milestones: totals.milestones, ratio: totals.actual / totals.centre }
    : undefined;
}
