import { at } from '../../base/lists.js';
import type { Network, Task } from '../network.js';
import { applyOrder, Layout, NONE, emptyPicks, type Crew } from './layout.js';

/** After this many moves, all the urgent work goes first at once, though a member may then stand idle. */
const MAX_MOVES = 50;

/** A held network in which the work at `positions`, and all that it depends on, waits for no other work. */
export function putFirst(levelled: Network, team: Crew, positions: Iterable<number>): Network {
  const urgent = new Set(positions);
  // Everyone keeps their work, and the days from which they are free are already in it.
  const tasks = levelled.tasks.map((task) => ({
    ...task,
    links: task.links.filter((link) => !link.isForMember),
    takesAnyone: false,
  }));
  for (const { position, links } of tasks.toReversed()) {
    if (urgent.has(position)) for (const { from } of links) urgent.add(from);
  }
  const [network, crew] = [
    { ...levelled, tasks },
    { ...team, underWay: 0, freeFrom: [] },
  ];
  const layout = new Layout(network, crew);
  const order = { tasks: [...tasks], picks: emptyPicks(levelled) };
  const isUrgent = ({ position }: Task): boolean => urgent.has(position);
  const blockerOf = ({ position }: Task): number =>
    layout.waitsForMember[position] ? at(layout.drivers, position) : NONE;
  for (let moves = 0; ; moves++) {
    layout.layOut(order);
    const waiting = order.tasks.find(
      (task) => isUrgent(task) && blockerOf(task) !== NONE && !urgent.has(blockerOf(task)),
    );
    if (!waiting) break;
    const from =
      moves < MAX_MOVES ? order.tasks.findIndex(({ position }) => position === blockerOf(waiting)) : 0;
    const to = moves < MAX_MOVES ? order.tasks.indexOf(waiting) + 1 : tasks.length;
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
