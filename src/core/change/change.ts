/** How one version of a plan differs from another, in the timeline and in the forecast. */
import { catchUserError } from '../base/finding.js';
import type { Day } from '../input/calendar/day.js';
import type { PlanActuals } from '../progress/actuals.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Forecast } from '../forecast/forecast.js';
import { project } from '../forecast/projection.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import { cancelsOrRestores, type Edit } from './edit.js';
import { measureEffects, withoutNoise, type HeadPlanState, type PlanState } from './effects.js';
import { milestonesById, findPlanEdits } from './plan-edits.js';
import { findSettingEdits } from './setting-edits.js';

/** What a change did to a plan that exists on both sides of it. */
export interface Comparison {
  kind: 'compared';
  /** The working days by which the timeline grew; negative if it shrank. */
  deliveryDays: number;
  /**
   * The working days by which the forecast's signoff moved later. Undefined if either side has no signoff.
   */
  forecastDays?: number;
  /**
   * For a change that only records progress: how far signoff has moved since the base's plan last changed.
   */
  since?: { date: Day; days: number };
  /** Work has begun on one side or the other, so it is the forecast that counts. */
  isUnderWay: boolean;
  startBefore: Day;
  startAfter: Day;
  edits: Edit[];
  /** Each edit's share of `forecastDays`, where it can be measured. */
  effects: Map<Edit, number>;
  /** The milestones that had slack in the timeline before the change, and have none after it. */
  becameCritical: Milestone[];
}

/** A comparison, or the reason why there is none. */
export type Change = Comparison | { kind: 'new-plan' | 'deleted-plan' | 'broken-base' };

/** The base side of a change. */
export interface BasePlanState extends PlanState {
  /** The edits from the base to the head. */
  edits: Edit[];
  /** The date on which the base's plan last changed, and the progress that was known then. */
  lastSeen?: { date: Day; actuals: PlanActuals };
}

/** Lists the edits between two versions of a plan: the settings first, and then the milestones. */
export const findEdits = (before: Schedule, after: Schedule): Edit[] => [
  ...findSettingEdits(before, after),
  ...findPlanEdits(before, after),
];

/**
 * Returns whether there are edits, and all of them record progress. To cancel or restore a milestone is a
 * decision, and not news of the work.
 */
export const isOnlyProgress = (edits: readonly Edit[]): boolean =>
  edits.length > 0 && edits.every((edit) => edit.kind === 'progress' && !cancelsOrRestores(edit));

/**
 * Compares the base of a change with its head: how far the timeline and the forecast moved, and which
 * milestones became critical. `forecast` is the head's forecast. Each edit's effect is measured only if work
 * has begun, there is a forecast, and there are several edits, not all of which record progress.
 */
export function comparePlans(
  earlier: BasePlanState,
  later: HeadPlanState,
  forecast: Forecast | undefined,
): Comparison {
  const before = earlier.schedule;
  const after = later.schedule;
  const old = milestonesById(before);
  const { edits, lastSeen } = earlier;
  const isUnderWay = earlier.actuals.hasBegun || later.actuals.hasBegun;
  /**
   * Returns how many days later signoff is than the base forecast on `day`, or undefined if either has no
   * signoff.
   */
  const movedSince = (day: Day, actuals: PlanActuals): number | undefined => {
    const signoff = forecast?.outlook?.signoff;
    if (signoff === undefined) return undefined;
    const base = project(before, actuals, day);
    if (base.signoff === undefined) return undefined;
    const moved = after.line.index(signoff) - after.line.index(base.today.dateOf(base.signoff));
    return withoutNoise(moved, edits, after);
  };
  const days = lastSeen && catchUserError([], () => movedSince(lastSeen.date, lastSeen.actuals));
  const forecastDays = forecast && catchUserError([], () => movedSince(forecast.today.asOf, earlier.actuals));
  return {
    kind: 'compared',
    deliveryDays: after.deliveryDays - before.deliveryDays,
    forecastDays,
    since: lastSeen && days !== undefined ? { date: lastSeen.date, days } : undefined,
    isUnderWay,
    startBefore: startDate(before),
    startAfter: startDate(after),
    edits,
    effects:
      isUnderWay && forecast && edits.length > 1 && !isOnlyProgress(edits)
        ? measureEffects(edits, earlier, later, forecast, forecastDays)
        : new Map<Edit, number>(),
    becameCritical: after.milestones
      .filter(({ milestone, slack }) => slack === 0 && (old.get(milestone.id)?.slack ?? 0) > 0)
      .map(({ milestone }) => milestone),
  };
}
