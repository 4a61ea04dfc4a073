/** Gives some tasks priority in a levelled network, changing the rest of the order as little as it can. */
import { at } from '../../base/lists.js';
import type { Network, Task } from '../network.js';
import { applyOrder, Layout, NONE, emptyPicks, type Crew } from './layout.js';

/** After this many moves, all the urgent work goes first at once, though a member may then stand idle. */
const MAX_MOVES = 50;

/**
 * Returns the network levelled again so that the tasks at `positions`, and everything that they depend on,
 * never wait for a member who is busy with other work.
 */
export function putFirst(levelled: Network, team: Crew, positions: Iterable<number>): Network {
  const urgent = new Set(positions);
  // Every task keeps its members. The days from which they are free are already in the tasks' `release`.
  const tasks = levelled.tasks.map((task) => ({
    ...task,
    links: task.links.filter((link) => !link.isForMember),
    takesAnyone: false,
  }));
  for (const { position, links } of tasks.toReversed()) {
    if (urgent.has(position)) for (const { from } of links) urgent.add(from);
  }
  const network = { ...levelled, tasks };
  const crew = { ...team, underWayCount: 0, freeFrom: [] };
  const layout = new Layout(network, crew);
  const order = { tasks: [...tasks], picks: emptyPicks(levelled) };
  const isUrgent = ({ position }: Task): boolean => urgent.has(position);
  /** Returns the position of the task that keeps this task's member busy, or `NONE`. */
  const blockerOf = ({ position }: Task): number =>
    layout.waitsForMember[position] ? at(layout.drivers, position) : NONE;
  for (let moves = 0; ; moves++) {
    layout.layOut(order);
    const waiting = order.tasks.find(
      (task) => isUrgent(task) && blockerOf(task) !== NONE && !urgent.has(blockerOf(task)),
    );
    if (!waiting) break;
    // Within the stretch from the blocker to the waiting task, the urgent tasks move to the front.
    const isLastResort = moves >= MAX_MOVES;
    const from = isLastResort ? 0 : order.tasks.findIndex(({ position }) => position === blockerOf(waiting));
    const to = isLastResort ? tasks.length : order.tasks.indexOf(waiting) + 1;
    const stretch = order.tasks.slice(from, to);
    order.tasks.splice(
      from,
      to - from,
      ...stretch.filter(isUrgent),
      ...stretch.filter((task) => !isUrgent(task)),
    );
  }
  return applyOrder(network, crew, order);
}
