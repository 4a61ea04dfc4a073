/**
 * Finds whether the verdict rests on something that nobody has said. The forecast is worked out once more with the
 * assumptions in its favour taken to be wrong. If that gives the other verdict, the report asks about them.
 */
import { at } from '../base/lists.js';
import type { Milestone } from '../input/plan/plan.js';
import type { AssumptionKind, MilestoneActuals } from '../progress/actuals.js';
import { placeTasks } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import type { MilestoneState } from './milestone-states.js';
import { marginOf, project, type Projection } from './projection.js';

/** One thing that the forecast assumes of one milestone. */
export interface MilestoneAssumption {
  kind: AssumptionKind;
  position: number;
  state: MilestoneState;
  /** Present if the milestone is in another plan, which has work for the same people. */
  project?: string;
}

/** What is unconfirmed in a forecast, and whether it matters. */
export interface Doubts {
  /** The milestones about which something hopeful is assumed, in timeline order. */
  unconfirmed: Milestone[];
  /** The margin if none of that holds. It is worked out only for a plan that is on time. */
  cautiousMargin?: number;
  /** The assumptions that decide the verdict. With none, the verdict stands however they turn out. */
  decisive: MilestoneAssumption[];
}

/** The assumptions that can only bring the forecast forward. */
const HOPEFUL: AssumptionKind[] = ['finished', 'fits-estimate'];
/** The assumptions that can only put it back. */
const GLOOMY: AssumptionKind[] = ['ticked-promptly'];

/** Lists a projection's assumptions of these kinds, in timeline order. */
function listAssumptions(
  schedule: Schedule,
  { states }: Projection,
  kinds: AssumptionKind[],
): MilestoneAssumption[] {
  return schedule.milestones.flatMap(({ position }) => {
    const state = at(states, position);
    return kinds.filter((kind) => state.actual.unless?.[kind]).map((kind) => ({ kind, position, state }));
  });
}

/** Lists the assumptions of a projection that can only bring its date forward, in timeline order. */
export function hopefulAssumptions(schedule: Schedule, projection: Projection): MilestoneAssumption[] {
  return listAssumptions(schedule, projection, HOPEFUL);
}

/** Returns a milestone's actuals if an assumption is wrong. One that is not finished after all may also have grown. */
function actualsUnless({ kind, state: { actual } }: MilestoneAssumption): MilestoneActuals {
  const otherwise = actual.unless?.[kind] ?? actual;
  return kind === 'finished' ? (otherwise.unless?.['fits-estimate'] ?? otherwise) : otherwise;
}

/** Projects the plan again, with these assumptions taken to be wrong. */
export function projectUnless(
  schedule: Schedule,
  { actuals, today }: Projection,
  wrong: readonly MilestoneAssumption[],
): Projection {
  const byMilestone = [...actuals.byMilestone];
  for (const assumption of wrong) byMilestone[assumption.position] = actualsUnless(assumption);
  return project(schedule, { ...actuals, byMilestone }, today.asOf);
}

/** Whether the plan is on time if these assumptions are wrong. It is false for an empty list, which settles nothing. */
function isOnTimeUnless(
  schedule: Schedule,
  projection: Projection,
  wrong: readonly MilestoneAssumption[],
): boolean {
  return wrong.length > 0 && (marginOf(schedule, projectUnless(schedule, projection, wrong)) ?? -1) >= 0;
}

/**
 * For a plan that is on time by `margin`: returns the margin if all its `hopeful` assumptions are wrong,
 * which is never more than `margin`. If the plan would then be late, the decisive assumptions are those on a
 * late path if confirming them is enough, and otherwise all of them. With no assumptions, or no signoff
 * without them, there is no margin and nothing is decisive.
 */
function doubtsIfOnTime(
  schedule: Schedule,
  projection: Projection,
  hopeful: MilestoneAssumption[],
  margin: number,
): Omit<Doubts, 'unconfirmed'> {
  if (hopeful.length === 0) return { decisive: [] };
  const cautious = projectUnless(schedule, projection, hopeful);
  const cautiousMargin = marginOf(schedule, cautious);
  if (cautiousMargin === undefined) return { decisive: [] };
  // Overdue work is given a quarter of its estimate, which can be more than what a grown estimate leaves.
  if (cautiousMargin >= 0) return { cautiousMargin: Math.min(cautiousMargin, margin), decisive: [] };

  // Only the milestones on a path that is late are worth asking about, if confirming those alone settles the verdict.
  const placed = placeTasks(cautious.levelled);
  /**
   * Whether the milestone has less slack, in the cautious projection, than the days by which that is late.
   */
  const isOnLatePath = ({ position }: MilestoneAssumption): boolean =>
    (placed[position]?.slack ?? 0) < -cautiousMargin;
  const others = hopeful.filter((assumption) => !isOnLatePath(assumption));
  const canSkipOthers = isOnTimeUnless(schedule, projection, others);
  return { cautiousMargin, decisive: canSkipOthers ? hopeful.filter(isOnLatePath) : hopeful };
}

/**
 * For a plan that is late: returns the assumptions that work ended on the day that it was marked done, if the
 * plan would be on time without them, and otherwise none. They are given latest first, and only those of the
 * latest day if that is enough. In the closing phases, only the milestones that may have ended development
 * count, and they are also returned if there would be no forecast of signoff without their dates.
 */
function doubtsIfLate(schedule: Schedule, projection: Projection): MilestoneAssumption[] {
  const ticks = listAssumptions(schedule, projection, GLOOMY);
  if (projection.stage === 'closing') {
    // The closing phases count from the last completion. With no date for that there is no margin, and all is possible.
    const last = ticks.filter(({ state }) => projection.undated?.includes(state));
    const margin =
      last.length > 0 ? marginOf(schedule, projectUnless(schedule, projection, last)) : undefined;
    return (margin ?? 0) >= 0 ? last : [];
  }
  if (!isOnTimeUnless(schedule, projection, ticks)) return [];
  /** Returns the date of the milestone's completion, or else of its `remaining`, or 0 if it has neither. */
  const dayOfTick = ({ state: { actual } }: MilestoneAssumption): number =>
    actual.completed ?? actual.remaining?.on ?? 0;
  const latestFirst = ticks.sort((a, b) => dayOfTick(b) - dayOfTick(a));
  // An older tick seldom holds up the work that is left.
  const latest = latestFirst.filter((tick) => dayOfTick(tick) === dayOfTick(at(latestFirst, 0)));
  return latest.length < ticks.length && isOnTimeUnless(schedule, projection, latest) ? latest : latestFirst;
}

/** Returns what is unconfirmed in a projection whose margin is `margin`, and which of it decides the verdict. */
export function findDoubts(schedule: Schedule, projection: Projection, margin: number): Doubts {
  const hopeful = hopefulAssumptions(schedule, projection);
  const unconfirmed = hopeful.map(({ state }) => state.milestone);
  return margin >= 0
    ? { unconfirmed, ...doubtsIfOnTime(schedule, projection, hopeful, margin) }
    : { unconfirmed, decisive: doubtsIfLate(schedule, projection) };
}
