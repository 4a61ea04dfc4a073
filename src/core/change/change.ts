/** How one version of a plan differs from another, in the timeline and in the forecast. */
import { catchUserError } from '../base/finding.js';
import { at } from '../base/lists.js';
import type { Day } from '../input/calendar/day.js';
import type { PlanActuals } from '../progress/actuals.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Forecast } from '../forecast/forecast.js';
import { project } from '../forecast/projection.js';
import { passCost } from '../schedule/network.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import type { Edit } from './edit.js';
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
  /** Each edit's share of `forecastDays`, for the edits that can be undone alone. */
  effects: Map<Edit, number>;
  /** The milestones that had slack in the timeline before the change, and have none after it. */
  becameCritical: Milestone[];
}

/** A comparison, or the reason why there is none. */
export type Change = Comparison | { kind: 'new-plan' | 'deleted-plan' | 'broken-base' };

/** A plan's schedule and progress on one side of a change. */
export interface PlanState {
  schedule: Schedule;
  actuals: PlanActuals;
}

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

/** Returns whether there are edits, and all of them record progress. */
export const isOnlyProgress = (edits: readonly Edit[]): boolean =>
  edits.length > 0 && edits.every(({ kind }) => kind === 'progress');

/**
 * Returns `days`, or 0 if every edit changed an estimate in the opposite direction. A team's order comes from
 * a heuristic search, so a cut can seem to cost days, and a longer estimate can seem to save some.
 */
function withoutNoise(days: number, edits: readonly Edit[], { settings }: Schedule): number {
  const isAgainst = ({ growth }: Edit): boolean => growth !== undefined && growth * days < 0;
  return settings.team && edits.length > 0 && edits.every(isAgainst) ? 0 : days;
}

/** How many tasks and links may be visited while undoing edits. A larger change gets no effects. */
const BUDGET = 50_000;

/**
 * Returns a function that undoes one edit to an estimate or to progress, by restoring the base's value. That
 * function returns undefined for an edit that cannot be undone alone.
 */
function createUndo(
  before: PlanState,
  after: PlanState,
): (state: PlanState, edit: Edit) => PlanState | undefined {
  const old = milestonesById(before.schedule);
  const current = milestonesById(after.schedule);
  return ({ schedule, actuals }, { kind, id, name }) => {
    const isPhaseEdit = kind === 'progress' && name === undefined;
    if (isPhaseEdit) {
      // The base's phase may not exist under the changed settings.
      const { phase } = before.actuals;
      const isUsable = !phase || schedule.finalPhases.some((candidate) => candidate.id === phase.id);
      return isUsable ? { schedule, actuals: { ...actuals, phase } } : undefined;
    }
    const was = old.get(id);
    const position = current.get(id)?.position;
    if (!was || position === undefined) return undefined;
    if (kind === 'progress') {
      const byMilestone = actuals.byMilestone.with(position, at(before.actuals.byMilestone, was.position));
      return { schedule, actuals: { ...actuals, byMilestone } };
    }
    if (kind !== 're-estimated') return undefined;
    const { plan } = schedule;
    const milestones = plan.milestones.with(position, {
      ...at(plan.milestones, position),
      estimate: was.milestone.estimate,
    });
    return { schedule: { ...schedule, plan: { ...plan, milestones } }, actuals };
  };
}

/**
 * Returns the days by which each edit moved signoff. The edits are undone one after another, last first, so
 * that their effects add up.
 */
function measureEffects(edits: Edit[], before: PlanState, after: PlanState, asOf: Day): Map<Edit, number> {
  const effects = new Map<Edit, number>();
  if (edits.length * passCost(after.schedule.network) > BUDGET) return effects;
  const undo = createUndo(before, after);
  const signoffOf = ({ schedule, actuals }: PlanState): number =>
    catchUserError([], () => project(schedule, actuals, asOf, true).signoff) ?? NaN;
  let state = after;
  let signoff = signoffOf(after);
  for (const edit of edits.toReversed()) {
    const undone = undo(state, edit);
    if (!undone) continue;
    const signoffWithout = signoffOf(undone);
    // The effect is NaN if either state has no signoff.
    const effect = signoff - signoffWithout;
    if (!Number.isNaN(effect)) effects.set(edit, withoutNoise(effect, [edit], after.schedule));
    state = undone;
    signoff = signoffWithout;
  }
  return effects;
}

/** Compares the base of a change with its head. `forecast` is the head's forecast. */
export function comparePlans(
  earlier: BasePlanState,
  later: PlanState,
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
  return {
    kind: 'compared',
    deliveryDays: after.deliveryDays - before.deliveryDays,
    forecastDays: forecast && catchUserError([], () => movedSince(forecast.today.asOf, earlier.actuals)),
    since: lastSeen && days !== undefined ? { date: lastSeen.date, days } : undefined,
    isUnderWay,
    startBefore: startDate(before),
    startAfter: startDate(after),
    edits,
    effects:
      isUnderWay && forecast && edits.length > 1 && !isOnlyProgress(edits)
        ? measureEffects(edits, earlier, later, forecast.today.asOf)
        : new Map<Edit, number>(),
    becameCritical: after.milestones
      .filter(({ milestone, slack }) => slack === 0 && (old.get(milestone.id)?.slack ?? 0) > 0)
      .map(({ milestone }) => milestone),
  };
}
