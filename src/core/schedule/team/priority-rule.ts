import { LIMITS } from '../../base/limits.js';
import { at, countWhile } from '../../base/lists.js';
import { isAnyAway } from '../leave.js';
import type { Network, Task } from '../network.js';
import { tailLengths, Layout, NONE, emptyPicks, type Crew, type WorkOrder } from './layout.js';

/** Day by day, whoever is free takes the ready task that has the longest chain of work from its start to the end. */
export function longestChainFirst(network: Network, crew: Crew): WorkOrder {
  const layout = new Layout(network, crew);
  const chains = tailLengths(network);
  const priority = (task: Task): number => task.days + task.review + at(chains, task.position);
  const dependents = Array.from({ length: network.size }, (): Task[] => []);
  const unmet = new Int32Array(network.size);
  const readyOn = new Map<number, Task[]>();
  const started = new Set<Task>();
  /** Most urgent last, so that taking one moves little. */
  const ready: Task[] = [];
  /** How many of them need each member; and after those, how many take anyone. */
  const demand = new Int32Array(crew.size + 1);
  let day = 0;

  const countDemand = (task: Task, change: number): void => {
    for (const member of task.takesAnyone ? [crew.size] : task.members)
      demand[member] = at(demand, member) + change;
  };
  const isWanted = (isIdle: boolean, member: number): boolean =>
    isIdle && at(demand, member) + at(demand, crew.size) > 0;
  const announce = (task: Task): void => {
    const on = task.links.reduce(
      (latest, { from, gap }) => Math.max(latest, at(layout.finishes, from) + gap),
      Math.max(day, task.release),
    );
    const others = readyOn.get(on);
    if (others) others.push(task);
    else readyOn.set(on, [task]);
  };
  const start = (task: Task): void => {
    layout.add(task, NONE);
    started.add(task);
    for (const dependent of at(dependents, task.position)) {
      if ((unmet[dependent.position] = at(unmet, dependent.position) - 1) === 0) announce(dependent);
    }
  };
  const enqueue = (task: Task): void => {
    const isLessUrgent = (other: Task): boolean =>
      (priority(other) - priority(task) || task.position - other.position) < 0;
    const place = countWhile(ready.length, (index) => isLessUrgent(at(ready, index)));
    ready.splice(place, 0, task);
    countDemand(task, 1);
  };
  const isFree = (member: number): boolean =>
    (layout.free[member] ?? 0) <= day && !isAnyAway(network.leave, [member], day);

  for (const task of network.tasks) {
    unmet[task.position] = task.links.length;
    for (const { from } of task.links) at(dependents, from).push(task);
  }
  for (const task of network.tasks.slice(0, crew.underWayCount)) start(task);
  layout.admitNewWork();
  for (const task of network.tasks.slice(crew.underWayCount)) if (task.links.length === 0) announce(task);

  const everyone = Array.from({ length: crew.size }, (_, member) => member);
  let free = everyone.map(() => false);
  let lastAway = 0;
  while (started.size < network.tasks.length && day <= 2 * LIMITS.days && layout.end < Infinity) {
    const arrivals = readyOn.get(day) ?? [];
    readyOn.delete(day);
    for (const task of arrivals) (task.takesAnyone || task.members.length > 0 ? enqueue : start)(task);
    const wasFree = free;
    free = everyone.map(isFree);
    const hasChanged = arrivals.length > 0 || free.some((is, member) => is && !wasFree[member]);
    const isAmongFree = (member: number): boolean => free[member] === true;
    for (
      let index = ready.length - 1, anyone = hasChanged && free.some(isWanted);
      anyone && index >= 0;
      index--
    ) {
      const task = at(ready, index);
      if (!task.members.every(isAmongFree)) continue;
      ready.splice(index, 1);
      countDemand(task, -1);
      start(task);
      for (const member of layout.membersOf(task)) free[member] = isFree(member);
      anyone = free.some(isWanted);
    }
    // With work ready and none going on, someone is away; they may never be back.
    if (ready.length === 0 || day <= layout.end + crew.handoff) lastAway = day;
    else if (day - lastAway > LIMITS.absence) break;
    if (!readyOn.has(day)) day++;
  }
  return {
    tasks: [...started, ...network.tasks.filter((task) => !started.has(task))],
    picks: emptyPicks(network),
  };
}
