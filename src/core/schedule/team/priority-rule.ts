/**
 * Builds a team's first order of work by list scheduling, with the longest chain of work as the priority
 * rule.
 */
import { LIMITS } from '../../base/limits.js';
import { at, countWhile } from '../../base/lists.js';
import { isAnyAway } from '../leave.js';
import { readyDay, type Network, type Task } from '../network.js';
import { tailLengths, Layout, NONE, emptyPicks, type Crew, type WorkOrder } from './layout.js';

/** The tasks that are ready to start and wait for a member, sorted by priority. */
class ReadyQueue {
  /** The most urgent task is last, so that removing it shifts few others. */
  readonly tasks: Task[] = [];
  private readonly tails: Float64Array;
  /** By member, how many queued tasks need them. One more entry counts the tasks that take anyone. */
  private readonly demand: Int32Array;

  constructor(
    network: Network,
    private readonly teamSize: number,
  ) {
    this.tails = tailLengths(network);
    this.demand = new Int32Array(teamSize + 1);
  }

  /** Inserts a task by its priority. Of two equals, the earlier in the plan is the more urgent. */
  add(task: Task): void {
    /** Whether a queued task is less urgent than the one being added. */
    const isLessUrgent = (queued: Task): boolean =>
      (this.priority(queued) - this.priority(task) || task.position - queued.position) < 0;
    const place = countWhile(this.tasks.length, (index) => isLessUrgent(at(this.tasks, index)));
    this.tasks.splice(place, 0, task);
    this.adjustDemand(task, 1);
  }

  removeAt(index: number): void {
    this.adjustDemand(at(this.tasks, index), -1);
    this.tasks.splice(index, 1);
  }

  /**
   * Returns whether a free member is named by any queued task, or could do one that takes anyone. The task's
   * other members need not be free. `free` is by member.
   */
  hasWorkFor(free: readonly boolean[]): boolean {
    const unassigned = at(this.demand, this.teamSize);
    return free.some((isFree, member) => isFree && at(this.demand, member) + unassigned > 0);
  }

  /** Returns the days of the longest chain from the task's start to the end of the work. */
  private priority(task: Task): number {
    return task.days + task.review + at(this.tails, task.position);
  }

  /** Adds `change` to the demand for each of the task's members, or for anyone if the task takes anyone. */
  private adjustDemand(task: Task, change: number): void {
    for (const member of task.takesAnyone ? [this.teamSize] : task.members) {
      this.demand[member] = at(this.demand, member) + change;
    }
  }
}

/**
 * Returns the order in which tasks start if, day by day, whoever is free takes the ready task with the
 * longest chain of work from its start to the end. Tasks that can never start go last. Work in progress stays
 * first.
 */
export function longestChainFirst(network: Network, crew: Crew): WorkOrder {
  const layout = new Layout(network, crew);
  const queue = new ReadyQueue(network, crew.size);
  const dependents = Array.from({ length: network.size }, (): Task[] => []);
  const unstartedDependencies = new Int32Array(network.size);
  /** By day, the tasks that become ready then. */
  const readyOn = new Map<number, Task[]>();
  const started = new Set<Task>();
  let day = 0;

  /** Files a task under the day on which it becomes ready. All of its dependencies must have started. */
  const recordReadyDay = (task: Task): void => {
    const ready = Math.max(day, readyDay(task.release, task.links, layout.finishes));
    const sameDay = readyOn.get(ready);
    if (sameDay) sameDay.push(task);
    else readyOn.set(ready, [task]);
  };
  /** Places a task, and records the ready day of each dependent whose dependencies have now all started. */
  const start = (task: Task): void => {
    layout.add(task, NONE);
    started.add(task);
    for (const dependent of at(dependents, task.position)) {
      const unstarted = at(unstartedDependencies, dependent.position) - 1;
      unstartedDependencies[dependent.position] = unstarted;
      if (unstarted === 0) recordReadyDay(dependent);
    }
  };
  /** Whether a member is neither busy nor away on the current day. */
  const isFree = (member: number): boolean =>
    (layout.free[member] ?? 0) <= day && !isAnyAway(network.leave, [member], day);
  /** Starts queued tasks, most urgent first, while there are free members for them. Updates `free`. */
  const dispatch = (free: boolean[]): void => {
    const isAmongFree = (member: number): boolean => free[member] === true;
    let hasWork = queue.hasWorkFor(free);
    for (let index = queue.tasks.length - 1; hasWork && index >= 0; index--) {
      const task = at(queue.tasks, index);
      if (!task.members.every(isAmongFree)) continue;
      queue.removeAt(index);
      start(task);
      for (const member of layout.membersOf(task)) free[member] = isFree(member);
      hasWork = queue.hasWorkFor(free);
    }
  };

  for (const task of network.tasks) {
    unstartedDependencies[task.position] = task.links.length;
    for (const { from } of task.links) at(dependents, from).push(task);
  }
  for (const task of network.tasks.slice(0, crew.underWayCount)) start(task);
  layout.admitNewWork();
  for (const task of network.tasks.slice(crew.underWayCount)) {
    if (task.links.length === 0) recordReadyDay(task);
  }

  const everyone = Array.from({ length: crew.size }, (_, member) => member);
  let free = everyone.map(() => false);
  let lastUnstalledDay = 0;
  while (started.size < network.tasks.length && day <= 2 * LIMITS.days && layout.end < Infinity) {
    const arrivals = readyOn.get(day) ?? [];
    readyOn.delete(day);
    for (const task of arrivals) {
      if (task.takesAnyone || task.members.length > 0) queue.add(task);
      else start(task);
    }
    const wasFree = free;
    free = everyone.map(isFree);
    if (arrivals.length > 0 || free.some((isFreeToday, member) => isFreeToday && !wasFree[member]))
      dispatch(free);
    // If work is ready and none is going on, someone is away. They may never be back.
    const isStalled = queue.tasks.length > 0 && day > layout.end + crew.handoff;
    if (!isStalled) lastUnstalledDay = day;
    else if (day - lastUnstalledDay > LIMITS.absence) break;
    // A task of no length can make its dependents ready on the same day.
    if (!readyOn.has(day)) day++;
  }
  const neverStarted = network.tasks.filter((task) => !started.has(task));
  return { tasks: [...started, ...neverStarted], picks: emptyPicks(network) };
}
