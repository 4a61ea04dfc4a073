import { at } from '../base/lists.js';

/** Milestones and their dependencies, by position. It holds no lengths, so one serves many trials. */
export interface Network {
  /** The milestones to schedule, each after those it depends on. */
  order: readonly number[];
  dependencies: readonly (readonly number[])[];
  handoffDays: number;
  /** Days from a milestone's completion to its finish: its own review, under `multi-pr`. */
  reviewDays: number;
}

/** Fills `finishes` with each milestone's earliest finish, and gives the latest of them. */
export function forwardPass(network: Network, days: ArrayLike<number>, finishes: number[]): number {
  const { order, dependencies, handoffDays, reviewDays } = network;
  let end = 0;
  for (const position of order) {
    let start = 0;
    for (const dependency of dependencies[position] ?? []) {
      start = Math.max(start, (finishes[dependency] ?? 0) + handoffDays);
    }
    const finish = start + (days[position] ?? 0) + reviewDays;
    finishes[position] = finish;
    end = Math.max(end, finish);
  }
  return end;
}

export interface Solution {
  /** The day on which the last milestone finishes. */
  end: number;
  starts: number[];
  /** The days by which each milestone can grow before `end` does. */
  slack: number[];
}

export function solve(network: Network, days: readonly number[]): Solution {
  const finishes = days.map(() => 0);
  const end = forwardPass(network, days, finishes);
  const startFor = (finish: number, position: number): number =>
    finish - network.reviewDays - at(days, position);
  const latest = days.map(() => end);
  for (const position of network.order.toReversed()) {
    const neededBy = startFor(at(latest, position), position) - network.handoffDays;
    for (const dependency of at(network.dependencies, position)) {
      latest[dependency] = Math.min(at(latest, dependency), neededBy);
    }
  }
  return {
    end,
    starts: finishes.map(startFor),
    slack: latest.map((finish, position) => finish - at(finishes, position)),
  };
}
