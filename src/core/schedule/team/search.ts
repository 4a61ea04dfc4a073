/** Finds a good order of work: the rule's, unless a seeded search finds one that is strictly shorter. */
import { at, sum } from '../../base/lists.js';
import { passCost, forwardPass, type Network } from '../network.js';
import { Random } from '../random.js';
import {
  tailLengths,
  applyOrder,
  Layout,
  isReassignable,
  NONE,
  copyOrder,
  type Crew,
  type WorkOrder,
} from './layout.js';
import { Moves } from './moves.js';
import { longestChainFirst } from './priority-rule.js';

export interface SearchOptions {
  /** A held network whose order is kept unless another is shorter. */
  startingOrder?: Network;
  /** Keep `like`, whatever other order there may be. */
  keepsOrder?: boolean;
  /** The share of the usual number of steps to take. */
  effort?: number;
  /** An end that is early enough. */
  goal?: number;
}

/** Tasks and links visited over all steps, for a plan of up to `FULL_SIZE` tasks. A larger one gains less by them. */
const [BUDGET, FULL_SIZE] = [25_000_000, 100];
const MIN_STEPS = 200;
/** How much worse a step may typically be, in mean task lengths, at the start of the search and at its end. */
const [START_TEMPERATURE, END_TEMPERATURE] = [0.4, 0.15];

/** No order ends before this: not before the longest chain, nor before the busiest member or the whole team. */
function lowerBound(network: Network, crew: Crew): number {
  const finishes = new Float64Array(network.size);
  const longest = forwardPass({ ...network, leave: undefined }, finishes);
  const tails = tailLengths(network);
  const workloads = Array.from({ length: crew.size + 1 }, () => ({
    before: Infinity,
    work: 0,
    after: Infinity,
  }));
  for (const task of network.tasks) {
    const { position, days, review, members } = task;
    const takers = isReassignable(task, crew)
      ? [crew.size]
      : members.flatMap((member) => [member, crew.size]);
    for (const share of takers.map((taker) => at(workloads, taker))) {
      share.before = Math.min(share.before, at(finishes, position) - days - review);
      share.work += days + review + crew.handoff;
      share.after = Math.min(share.after, at(tails, position));
    }
  }
  const ends = workloads.map(({ before, work, after }, taker) =>
    work === 0 ? 0 : before + Math.ceil(work / (taker === crew.size ? crew.size : 1)) - crew.handoff + after,
  );
  return Math.max(longest, ...ends);
}

/** Simulated annealing. Gives the best order that it met. */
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
  const scale =
    sum(network.tasks.map(({ days, review }) => days + review + crew.handoff)) / network.tasks.length;
  let [layout, trial] = [new Layout(network, crew), new Layout(network, crew)];
  let [current, best] = [from, from];
  let shortest = layout.layOut(from);
  for (let step = 0; step < steps && shortest > goal; step++) {
    const order = moves.draw(current, layout);
    const temperature = scale * (START_TEMPERATURE + ((END_TEMPERATURE - START_TEMPERATURE) * step) / steps);
    if (!order || trial.layOut(order, layout.end - temperature * Math.log(random.next())) === Infinity)
      continue;
    const spare = layout;
    layout = trial;
    trial = spare;
    current = order;
    if (layout.end >= shortest) continue;
    shortest = layout.end;
    best = order;
  }
  return best;
}

/** An order that ends by `end` and differs from the usual one only in its last tasks, as few as will do. */
function searchTailOnly(
  network: Network,
  crew: Crew,
  baseline: WorkOrder,
  steps: number,
  end: number,
): WorkOrder | undefined {
  const layout = new Layout(network, crew);
  const { length } = network.tasks;
  for (
    let free = 5, left = steps;
    free < length - crew.underWayCount && left > 0;
    free = Math.ceil(free * 1.5)
  ) {
    const share = Math.min(left, 8 * free * free);
    const order = anneal(network, crew, baseline, share, end, length - free);
    if (layout.layOut(order) <= end) return order;
    left -= share;
  }
  return undefined;
}

/** Undoes what the search changed to no purpose, so that plans that are nearly the same get nearly the same order. */
function revertNeedlessChanges(
  network: Network,
  crew: Crew,
  found: WorkOrder,
  baseline: WorkOrder,
  steps: number,
): WorkOrder {
  const moves = new Moves(network, crew, new Random(), found, crew.underWayCount);
  const [layout, trial] = [new Layout(network, crew), new Layout(network, crew)];
  const ranks = new Map(baseline.tasks.map((task, rank) => [task, rank]));
  let order = found;
  layout.layOut(order);
  let left = steps;
  const keep = (other: WorkOrder | undefined): boolean => {
    if (left-- <= 0 || !other || trial.layOut(other, layout.end) === Infinity) return false;
    layout.layOut((order = other));
    return true;
  };
  for (const [rank, task] of baseline.tasks.entries()) {
    if (left <= 0) break;
    if (order.picks[task.position] !== NONE) keep({ ...order, picks: order.picks.with(task.position, NONE) });
    const late = order.tasks.indexOf(task);
    for (let early = crew.underWayCount; early < late && left > 0; early++) {
      if (
        (ranks.get(at(order.tasks, early)) ?? 0) > rank &&
        keep(moves.moveEarlier(order, layout, early, late))
      )
        break;
    }
  }
  return order;
}

/** None where so few could be afforded that they would find nothing. */
function affordableSteps(network: Network, crew: Crew): number {
  const { length } = network.tasks;
  const cost = passCost(network) + (network.tasks.filter((task) => task.takesAnyone).length * crew.size) / 2;
  const affordable = (BUDGET * Math.min(1, Math.sqrt(FULL_SIZE / length))) / cost;
  return affordable < MIN_STEPS ? 0 : Math.min(2500 + length ** 4 / 1000, affordable);
}

/** The network with a member for every task, and everyone's order of work held. */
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
  const [end, enough] = [layout.layOut(baseline), Math.max(goal, lowerBound(network, crew))];
  if (end <= enough) return applyOrder(network, crew, baseline);
  const found = anneal(
    network,
    crew,
    layout.layOut(byPriorityRule) === end ? byPriorityRule : baseline,
    steps,
    enough,
  );
  const shorter = layout.layOut(found);
  if (shorter >= end) return applyOrder(network, crew, baseline);
  const closest = searchTailOnly(network, crew, baseline, steps / 2, shorter) ?? found;
  return applyOrder(network, crew, revertNeedlessChanges(network, crew, closest, baseline, steps / 4));
}
