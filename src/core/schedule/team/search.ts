/**
 * Resource levelling: chooses who does each task and in what order, so that the work ends early. A priority
 * rule gives the first order, and a seeded search replaces it only with one that is strictly shorter.
 */
import { at, sum } from '../../base/lists.js';
import { passCost, type Network } from '../network.js';
import { Random } from '../random.js';
import { applyOrder, Layout, NONE, copyOrder, type Crew, type WorkOrder } from './layout.js';
import { lowerBound } from './lower-bound.js';
import { Moves } from './moves.js';
import { longestChainFirst } from './priority-rule.js';

/** How hard to search for an order of work, and from where. */
export interface SearchOptions {
  /** A levelled network whose order is kept unless another order is shorter. */
  startingOrder?: Network;
  /** Use `startingOrder` as it is, and look for no other. */
  keepsOrder?: boolean;
  /** A multiplier for the usual number of annealing steps. With 0 there is no annealing. */
  effort?: number;
  /** The search stops once the work ends by this day. */
  goal?: number;
}

/** How many tasks and links one search may visit, over all its steps. */
const BUDGET = 25_000_000;
/** A plan with more tasks than this gets less than the whole budget, since searching gains it less. */
const FULL_SIZE = 100;
/** A search with fewer steps than this would find nothing, and is skipped. */
const MIN_STEPS = 200;
/** How much longer an accepted order may typically be, in mean task lengths, at the first annealing step. */
const START_TEMPERATURE = 0.4;
/** The temperature falls in a straight line to this value at the last step. */
const END_TEMPERATURE = 0.15;

/**
 * Searches by simulated annealing, and returns the shortest order that it saw. It stops after `steps` moves,
 * or once the work ends by `goal`. The first `fixedCount` tasks are not moved.
 */
function anneal(
  network: Network,
  crew: Crew,
  from: WorkOrder,
  steps: number,
  goal: number,
  fixedCount = crew.underWayCount,
): WorkOrder {
  const random = new Random();
  const moves = new Moves(network, crew, random, from, fixedCount);
  const meanTaskDays =
    sum(network.tasks.map(({ days, review }) => days + review + crew.handoff)) / network.tasks.length;
  let layout = new Layout(network, crew);
  let candidateLayout = new Layout(network, crew);
  let current = from;
  let best = from;
  let shortest = layout.layOut(from);
  for (let step = 0; step < steps && shortest > goal; step++) {
    const order = moves.draw(current, layout);
    if (!order) continue;
    const temperature =
      meanTaskDays * (START_TEMPERATURE + ((END_TEMPERATURE - START_TEMPERATURE) * step) / steps);
    // The Metropolis rule, with the threshold drawn first, so that a poor order is abandoned part way
    // through.
    const acceptableEnd = layout.end - temperature * Math.log(random.next());
    if (candidateLayout.layOut(order, acceptableEnd) === Infinity) continue;
    const spare = layout;
    layout = candidateLayout;
    candidateLayout = spare;
    current = order;
    if (layout.end >= shortest) continue;
    shortest = layout.end;
    best = order;
  }
  return best;
}

/**
 * Looks for an order that ends by `end` and differs from the baseline only in its last tasks, freeing more of
 * them in each round. Returns undefined if it finds none. The near future then stays as the baseline has it.
 */
function searchTailOnly(
  network: Network,
  crew: Crew,
  baseline: WorkOrder,
  steps: number,
  end: number,
): WorkOrder | undefined {
  const layout = new Layout(network, crew);
  const { length } = network.tasks;
  let stepsLeft = steps;
  for (
    let movable = 5;
    movable < length - crew.underWayCount && stepsLeft > 0;
    movable = Math.ceil(movable * 1.5)
  ) {
    const roundSteps = Math.min(stepsLeft, 8 * movable * movable);
    stepsLeft -= roundSteps;
    // If the tasks that stay where they are already make the work end too late, no move can help.
    const fixed = baseline.tasks.slice(0, length - movable);
    if (layout.layOut({ ...baseline, tasks: fixed }, end) === Infinity) continue;
    const order = anneal(network, crew, baseline, roundSteps, end, fixed.length);
    if (layout.layOut(order) <= end) return order;
  }
  return undefined;
}

/**
 * Returns `found` moved back towards the baseline wherever that does not delay the end, so that plans that
 * are nearly the same get nearly the same order.
 */
function revertNeedlessChanges(
  network: Network,
  crew: Crew,
  found: WorkOrder,
  baseline: WorkOrder,
  steps: number,
): WorkOrder {
  const moves = new Moves(network, crew, new Random(), found, crew.underWayCount);
  const layout = new Layout(network, crew);
  const candidateLayout = new Layout(network, crew);
  const ranks = new Map(baseline.tasks.map((task, rank) => [task, rank]));
  let order = found;
  layout.layOut(order);
  let stepsLeft = steps;
  /**
   * Spends a step on a candidate order, and adopts it if it ends no later. Returns whether it was adopted.
   */
  const adoptIfNoLonger = (candidate: WorkOrder | undefined): boolean => {
    if (stepsLeft <= 0) return false;
    stepsLeft--;
    if (!candidate || candidateLayout.layOut(candidate, layout.end) === Infinity) return false;
    order = candidate;
    layout.layOut(order);
    return true;
  };
  for (const [rank, task] of baseline.tasks.entries()) {
    if (stepsLeft <= 0) break;
    if (order.picks[task.position] !== NONE) {
      adoptIfNoLonger({ ...order, picks: order.picks.with(task.position, NONE) });
    }
    const late = order.tasks.indexOf(task);
    for (let early = crew.underWayCount; early < late && stepsLeft > 0; early++) {
      const hasOvertaken = (ranks.get(at(order.tasks, early)) ?? 0) > rank;
      if (hasOvertaken && adoptIfNoLonger(moves.moveEarlier(order, layout, early, late))) break;
    }
  }
  return order;
}

/**
 * Returns how many annealing steps to take for this network within the budget, or 0 if too few are
 * affordable.
 */
function affordableSteps(network: Network, crew: Crew): number {
  const { length } = network.tasks;
  // Choosing a member for an unassigned task adds a loop over the team.
  const unassignedCount = network.tasks.filter((task) => task.takesAnyone).length;
  const cost = passCost(network) + (unassignedCount * crew.size) / 2;
  const affordable = (BUDGET * Math.min(1, Math.sqrt(FULL_SIZE / length))) / cost;
  return affordable < MIN_STEPS ? 0 : Math.min(2500 + length ** 4 / 1000, affordable);
}

/**
 * Returns the levelled network: every task has its members, and each member does one task at a time. The
 * baseline is the priority rule's order, or `startingOrder` if that ends no later. If annealing finds a
 * shorter order, that order is brought as close to the baseline as its length allows. With `keepsOrder`, a
 * `startingOrder` is used without any comparison or search.
 */
export function levelResources(
  network: Network,
  crew: Crew,
  { startingOrder, keepsOrder, effort = 1, goal = 0 }: SearchOptions = {},
): Network {
  const kept = startingOrder && copyOrder(startingOrder, network, crew);
  if (kept && keepsOrder) return applyOrder(network, crew, kept);
  const layout = new Layout(network, crew);
  const byPriorityRule = longestChainFirst(network, crew);
  const baseline = kept && layout.layOut(kept) <= layout.layOut(byPriorityRule) ? kept : byPriorityRule;
  const steps = Math.floor(effort * affordableSteps(network, crew));
  if (steps === 0) return applyOrder(network, crew, baseline);
  const end = layout.layOut(baseline);
  const goodEnough = Math.max(goal, lowerBound(network, crew));
  if (end <= goodEnough) return applyOrder(network, crew, baseline);

  const annealFrom = layout.layOut(byPriorityRule) === end ? byPriorityRule : baseline;
  const found = anneal(network, crew, annealFrom, steps, goodEnough);
  const foundEnd = layout.layOut(found);
  if (foundEnd >= end) return applyOrder(network, crew, baseline);
  const closest = searchTailOnly(network, crew, baseline, steps / 2, foundEnd) ?? found;
  return applyOrder(network, crew, revertNeedlessChanges(network, crew, closest, baseline, steps / 4));
}
