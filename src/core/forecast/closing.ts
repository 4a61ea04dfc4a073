/** Where the closing phases stand, once development is over. */
import { at } from '../base/lists.js';
import type { Plan } from '../input/plan/plan.js';
import type { Phase } from '../input/settings/phases.js';
import type { PlanActuals } from '../progress/actuals.js';
import { placeBackToBack, type PlacedPhase } from '../schedule/schedule.js';
import type { Today } from './today.js';
import { quarterOf, type MilestoneState } from './milestone-states.js';

export interface CurrentPhase {
  phase: Phase;
  worked: number;
  left: number;
  isOverdue: boolean;
}

/** The phase that `delivery_progress` names, and the later ones after it. */
export function placeFromCurrentPhase(
  phases: readonly Phase[],
  { id, started }: NonNullable<PlanActuals['phase']>,
  today: Today,
): { current: CurrentPhase; phases: PlacedPhase[] } {
  const index = phases.findIndex((phase) => phase.id === id);
  const phase = at(phases, index);
  const start = started === undefined ? 0 : today.dayOf(started);
  const worked = Math.max(0, -start);
  const isOverdue = worked > phase.days;
  const left = isOverdue ? quarterOf(phase.days) : phase.days - worked;
  const completion = Math.max(0, start) + left;
  return {
    current: { phase, worked, left, isOverdue },
    phases: [{ ...phase, start, completion }, ...placeBackToBack(phases.slice(index + 1), completion)],
  };
}

/** The done milestones that no other done one depends on: development may have ended with any. */
export function lastDoneMilestones(
  { order, milestones }: Plan,
  states: readonly MilestoneState[],
): MilestoneState[] {
  const isFollowed = new Set<number>();
  for (const position of order.toReversed()) {
    if (at(states, position).state !== 'done' && !isFollowed.has(position)) continue;
    for (const dependency of at(milestones, position).dependencies) isFollowed.add(dependency);
  }
  return states.filter(({ state }, position) => state === 'done' && !isFollowed.has(position));
}
