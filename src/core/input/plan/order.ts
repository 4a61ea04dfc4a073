/** Sorts a graph of dependencies topologically, and finds its cycles. */
import { at } from '../../base/lists.js';

/** The result of the sort. A node is its position in the list that was sorted. */
interface Ordering {
  /** Every node, each after those it depends on, if there are no cycles. */
  order: number[];
  /** Cycles with no node in common; each node depends on the next, and the last on the first. */
  cycles: number[][];
}

/** A node on the path of the walk. */
interface PathStep {
  node: number;
  /** The index of the node's next dependency to visit. */
  next: number;
  /** The greatest depth, up to this step, of a node in a cycle that is already reported, or -1. */
  lastInCycle: number;
}

/**
 * Orders the nodes so that each follows its `dependencies`, and lists the cycles that prevent it, leaving out
 * any that shares a node with one already listed. The walk is depth-first with a stack of its own, so that a
 * chain of any length is safe.
 */
export function orderByDependencies(dependencies: readonly (readonly number[])[]): Ordering {
  const order: number[] = [];
  const cycles: number[][] = [];
  const visited = new Set<number>();
  const depthOnPath = new Map<number, number>();
  const path: PathStep[] = [];
  /** Marks a node as visited and puts it on the path, unless it was visited before. */
  const enter = (node: number): void => {
    if (visited.has(node)) return;
    visited.add(node);
    depthOnPath.set(node, path.length);
    path.push({ node, next: 0, lastInCycle: path.at(-1)?.lastInCycle ?? -1 });
  };
  for (const root of dependencies.keys()) {
    enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const dependency = at(dependencies, step.node)[step.next];
      step.next++;
      if (dependency === undefined) {
        order.push(step.node);
        depthOnPath.delete(step.node);
        path.pop();
        continue;
      }
      const depth = depthOnPath.get(dependency);
      if (depth === undefined) {
        enter(dependency);
      } else if (depth > step.lastInCycle) {
        const cycle = path.slice(depth);
        for (const [offset, member] of cycle.entries()) member.lastInCycle = depth + offset;
        cycles.push(cycle.map(({ node }) => node));
      }
    }
  }
  return { order, cycles };
}
