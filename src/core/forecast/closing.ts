/** Where the closing phases stand, once development is over. */
import { at } from '../base/lists.js';
import type { Plan } from '../input/plan/plan.js';
import type { Phase } from '../input/settings/phases.js';
import type { PlanActuals } from '../progress/actuals.js';
import { placeBackToBack, type PlacedPhase } from '../schedule/schedule.js';
import type { Today } from './today.js';
import { quarterOf, type MilestoneState } from './milestone-states.js';

/** The closing phase that is under way, with its days worked and its days left. */
export interface CurrentPhase {
  phase: Phase;
  worked: number;
  left: number;
  isOverdue: boolean;
}

/**
 * Places the phase that `delivery_progress` names, and the later phases after it, in days from today. Also
 * returns that phase's days worked and left. A phase with no start date starts today, and one that has
 * overrun is taken to have a quarter of its length left.
 */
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

/**
 * Returns the done milestones that no other done milestone depends on, directly or through others.
 * Development may have ended with any of them.
 */
export function lastDoneMilestones(
  { order, milestones }: Plan,
  states: readonly MilestoneState[],
): MilestoneState[] {
  const precedesDoneWork = new Set<number>();
  for (const position of order.toReversed()) {
    if (at(states, position).state !== 'done' && !precedesDoneWork.has(position)) continue;
    for (const dependency of at(milestones, position).dependencies) precedesDoneWork.add(dependency);
  }
  return states.filter(({ state }, position) => state === 'done' && !precedesDoneWork.has(position));
}
