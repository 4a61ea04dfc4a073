/** Finds a good order of work: the rule's, unless a seeded search finds one that is strictly shorter. */
import { at, sum } from '../../base/lists.js';
import { costOf, forwardPass, type Network } from '../network.js';
import { Random } from '../random.js';
import { chainsAfter, level, Layout, mayMove, NOBODY, orderLike, type Crew, type Order } from './layout.js';
import { Moves } from './moves.js';
import { longestChainFirst } from './rule.js';

export interface Search {
  /** A held network whose order is kept unless another is shorter. */
  like?: Network;
  /** Keep `like`, whatever other order there may be. */
  keepsOrder?: boolean;
  /** The share of the usual number of steps to take. */
  effort?: number;
  /** An end that is early enough. */
  goal?: number;
}

/** Tasks and links visited over all steps, for a plan of up to `FULL_SIZE` tasks. A larger one gains less by them. */
const [BUDGET, FULL_SIZE] = [25_000_000, 100];
const FEWEST_STEPS = 200;
/** How much worse a step may typically be, in mean task lengths, at the start of the search and at its end. */
const [HOT, COLD] = [0.4, 0.15];

/** No order ends before this: not before the longest chain, nor before the busiest member or the whole team. */
function lowerBound(network: Network, crew: Crew): number {
  const finishes = new Float64Array(network.size);
  const longest = forwardPass({ ...network, leave: undefined }, finishes);
  const chains = chainsAfter(network);
  const shares = Array.from({ length: crew.size + 1 }, () => ({
    before: Infinity,
    work: 0,
    after: Infinity,
  }));
  for (const task of network.tasks) {
    const { position, days, review, members } = task;
    const takers = mayMove(task, crew) ? [crew.size] : members.flatMap((member) => [member, crew.size]);
    for (const share of takers.map((taker) => at(shares, taker))) {
      share.before = Math.min(share.before, at(finishes, position) - days - review);
      share.work += days + review + crew.handoff;
      share.after = Math.min(share.after, at(chains, position));
    }
  }
  const ends = shares.map(({ before, work, after }, taker) =>
    work === 0 ? 0 : before + Math.ceil(work / (taker === crew.size ? crew.size : 1)) - crew.handoff + after,
  );
  return Math.max(longest, ...ends);
}

/** Simulated annealing. Gives the best order that it met. */
function anneal(
  network: Network,
  crew: Crew,
  from: Order,
  steps: number,
  goal: number,
  fixed = crew.underWay,
): Order {
  const random = new Random();
  const moves = new Moves(network, crew, random, from, fixed);
  const scale =
    sum(network.tasks.map(({ days, review }) => days + review + crew.handoff)) / network.tasks.length;
  let [layout, trial] = [new Layout(network, crew), new Layout(network, crew)];
  let [current, best] = [from, from];
  let shortest = layout.lay(from);
  for (let step = 0; step < steps && shortest > goal; step++) {
    const order = moves.draw(current, layout);
    const temperature = scale * (HOT + ((COLD - HOT) * step) / steps);
    if (!order || trial.lay(order, layout.end - temperature * Math.log(random.next())) === Infinity) continue;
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
function lateChange(
  network: Network,
  crew: Crew,
  usual: Order,
  steps: number,
  end: number,
): Order | undefined {
  const layout = new Layout(network, crew);
  const { length } = network.tasks;
  for (let free = 5, left = steps; free < length - crew.underWay && left > 0; free = Math.ceil(free * 1.5)) {
    const share = Math.min(left, 8 * free * free);
    const order = anneal(network, crew, usual, share, end, length - free);
    if (layout.lay(order) <= end) return order;
    left -= share;
  }
  return undefined;
}

/** Undoes what the search changed to no purpose, so that plans that are nearly the same get nearly the same order. */
function settle(network: Network, crew: Crew, found: Order, usual: Order, steps: number): Order {
  const moves = new Moves(network, crew, new Random(), found, crew.underWay);
  const [layout, trial] = [new Layout(network, crew), new Layout(network, crew)];
  const ranks = new Map(usual.tasks.map((task, rank) => [task, rank]));
  let order = found;
  layout.lay(order);
  let left = steps;
  const keep = (other: Order | undefined): boolean => {
    if (left-- <= 0 || !other || trial.lay(other, layout.end) === Infinity) return false;
    layout.lay((order = other));
    return true;
  };
  for (const [rank, task] of usual.tasks.entries()) {
    if (left <= 0) break;
    if (order.picks[task.position] !== NOBODY)
      keep({ ...order, picks: order.picks.with(task.position, NOBODY) });
    const late = order.tasks.indexOf(task);
    for (let early = crew.underWay; early < late && left > 0; early++) {
      if ((ranks.get(at(order.tasks, early)) ?? 0) > rank && keep(moves.hoist(order, layout, early, late)))
        break;
    }
  }
  return order;
}

/** None where so few could be afforded that they would find nothing. */
function stepsFor(network: Network, crew: Crew): number {
  const { length } = network.tasks;
  const cost = costOf(network) + (network.tasks.filter((task) => task.takesAnyone).length * crew.size) / 2;
  const affordable = (BUDGET * Math.min(1, Math.sqrt(FULL_SIZE / length))) / cost;
  return affordable < FEWEST_STEPS ? 0 : Math.min(2500 + length ** 4 / 1000, affordable);
}

/** The network with a member for every task, and everyone's order of work held. */
export function arrange(
  network: Network,
  crew: Crew,
  { like, keepsOrder, effort = 1, goal = 0 }: Search = {},
): Network {
  const kept = like && orderLike(like, network, crew);
  if (kept && keepsOrder) return level(network, crew, kept);
  const layout = new Layout(network, crew);
  const rule = longestChainFirst(network, crew);
  const usual = kept && layout.lay(kept) <= layout.lay(rule) ? kept : rule;
  const steps = Math.floor(effort * stepsFor(network, crew));
  if (steps === 0) return level(network, crew, usual);
  const [end, enough] = [layout.lay(usual), Math.max(goal, lowerBound(network, crew))];
  if (end <= enough) return level(network, crew, usual);
  const found = anneal(network, crew, layout.lay(rule) === end ? rule : usual, steps, enough);
  const shorter = layout.lay(found);
  if (shorter >= end) return level(network, crew, usual);
  const closest = lateChange(network, crew, usual, steps / 2, shorter) ?? found;
  return level(network, crew, settle(network, crew, closest, usual, steps / 4));
}
