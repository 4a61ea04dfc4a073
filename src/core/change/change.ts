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

export interface Comparison {
  kind: 'compared';
  /** By how much delivery grew; negative if it shrank. */
  deliveryDays: number;
  /** By how much the forecast's signoff moved. Absent if either side has none. */
  forecastDays?: number;
  /** Where only progress is recorded: how far signoff has moved since the base's plan last changed. */
  since?: { date: Day; days: number };
  /** Work has begun on one side or the other, so it is the forecast that counts. */
  isUnderWay: boolean;
  startBefore: Day;
  startAfter: Day;
  edits: Edit[];
  /** For the edits that can be taken back alone, their part of `forecastDays`. */
  effects: Map<Edit, number>;
  becameCritical: Milestone[];
}

export type Change = Comparison | { kind: 'new-plan' | 'deleted-plan' | 'broken-base' };

/** One side of a change. */
export interface PlanState {
  schedule: Schedule;
  actuals: PlanActuals;
}

export interface Earlier extends PlanState {
  /** What has been edited since. */
  edits: Edit[];
  /** The day on which its plan last changed, and what was known then. */
  lastSeen?: { date: Day; actuals: PlanActuals };
}

export const findEdits = (before: Schedule, after: Schedule): Edit[] => [
  ...findSettingEdits(before, after),
  ...findPlanEdits(before, after),
];

export const isOnlyProgress = (edits: readonly Edit[]): boolean =>
  edits.length > 0 && edits.every(({ kind }) => kind === 'progress');

/** A team's order is searched for, not proven. So a cut can seem to cost days, and a longer estimate to save some. */
function withoutNoise(days: number, edits: readonly Edit[], { settings }: Schedule): number {
  const isAgainst = ({ growth }: Edit): boolean => growth !== undefined && growth * days < 0;
  return settings.team && edits.length > 0 && edits.every(isAgainst) ? 0 : days;
}

/** Tasks and links visited while taking edits back. */
const BUDGET = 50_000;

/** Takes the estimates and the progress back one edit at a time, last first, so that the effects add up. */
function measureEffects(edits: Edit[], before: PlanState, after: PlanState, asOf: Day): Map<Edit, number> {
  const effects = new Map<Edit, number>();
  if (edits.length * passCost(after.schedule.network) > BUDGET) return effects;
  const [old, current] = [milestonesById(before.schedule), milestonesById(after.schedule)];
  const undo = ({ schedule, actuals }: PlanState, { kind, id, name }: Edit): PlanState | undefined => {
    if (kind === 'progress' && name === undefined) {
      // The phase may be one that the settings no longer have.
      const { phase } = before.actuals;
      const isUsable = !phase || schedule.finalPhases.some((one) => one.id === phase.id);
      return isUsable ? { schedule, actuals: { ...actuals, phase } } : undefined;
    }
    const [was, position] = [old.get(id), current.get(id)?.position];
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
  const signoffOf = ({ schedule, actuals }: PlanState): number =>
    catchUserError([], () => project(schedule, actuals, asOf, true).signoff) ?? NaN;
  let [version, reached] = [after, signoffOf(after)];
  for (const edit of edits.toReversed()) {
    const earlier = undo(version, edit);
    if (!earlier) continue;
    const without = signoffOf(earlier);
    if (!Number.isNaN(reached - without))
      effects.set(edit, withoutNoise(reached - without, [edit], after.schedule));
    [version, reached] = [earlier, without];
  }
  return effects;
}

export function compare(earlier: Earlier, later: PlanState, forecast: Forecast | undefined): Comparison {
  const [before, after, old] = [earlier.schedule, later.schedule, milestonesById(earlier.schedule)];
  const { edits, lastSeen } = earlier;
  const isUnderWay = earlier.actuals.hasBegun || later.actuals.hasBegun;
  /** How far signoff has moved from the base's forecast on a day. */
  const movedSince = (day: Day, actuals: PlanActuals): number | undefined => {
    const signoff = forecast?.outlook?.signoff;
    const was = signoff === undefined ? undefined : project(before, actuals, day);
    if (signoff === undefined || was?.signoff === undefined) return undefined;
    return withoutNoise(
      after.line.index(signoff) - after.line.index(was.today.dateOf(was.signoff)),
      edits,
      after,
    );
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
