/**
 * Turns an order of work into a team's schedule. This is a serial schedule generation scheme: tasks are taken
 * in list order, and each starts once its dependencies have finished and its members have done their earlier
 * tasks.
 */
import { at } from '../../base/lists.js';
import { addWorkDays } from '../leave.js';
import type { Link, Network, Task } from '../network.js';

/** The team as the scheduler sees it. */
export interface Crew {
  size: number;
  /** The days between a member finishing one task and starting the next. */
  handoff: number;
  /** How many tasks at the front of the network are in progress, and so stay first in every order. */
  underWayCount: number;
  /** The day from which each member can take on new work. */
  freeFrom: readonly number[];
  /**
   * By member, the day by which their work must be complete. Work that would end later goes to someone else.
   */
  lastDays?: readonly number[];
}

/** Stands for no member or no task, in typed arrays that cannot hold undefined. */
export const NONE = -1;

/** A candidate solution: the sequence of the tasks, and any choices of member. */
export interface WorkOrder {
  /** In topological order. Each member does their own tasks in this order. */
  tasks: readonly Task[];
  /**
   * By position, the member picked for a reassignable task. `NONE` leaves it to whoever would finish first.
   */
  picks: Int32Array;
}

/** Returns an array by position, filled with `NONE`. */
export const emptyPicks = ({ size }: Network): Int32Array => new Int32Array(size).fill(NONE);

/**
 * Returns whether levelling may choose the task's member: the task takes anyone, or an assignee is leaving.
 */
export function isReassignable({ takesAnyone, members }: Task, { lastDays }: Crew): boolean {
  return takesAnyone || members.some((member) => (lastDays?.[member] ?? Infinity) < Infinity);
}

/**
 * Returns each task's tail, by position: the days of the longest chain of work that must follow its finish.
 */
export function tailLengths({ tasks, size }: Network): Float64Array {
  const tails = new Float64Array(size);
  for (const { position, days, review, links } of tasks.toReversed()) {
    const own = days + review + at(tails, position);
    for (const { from, gap } of links) tails[from] = Math.max(at(tails, from), gap + own);
  }
  return tails;
}

/**
 * Computes the schedule for an order of work. It reuses its arrays, since the search lays out thousands of
 * orders.
 */
export class Layout {
  /** The latest finish of the tasks laid out so far. */
  end = 0;
  /** The position of the task that finishes last. */
  last = NONE;
  /** By position, the day on which the task finishes. */
  readonly finishes: Float64Array;
  /** By position, the member chosen for the task, or `NONE` if it stays with its assignees. */
  readonly chosenMembers: Int32Array;
  /** By position, the task's driver: the task whose finish decided its start, or `NONE`. */
  readonly drivers: Int32Array;
  /** By position, 1 if the start was decided by a busy member and not by a dependency. */
  readonly waitsForMember: Uint8Array;
  /** By member, the day on which they are next free. */
  readonly free: Float64Array;
  /** By member, the position of their latest task. */
  private readonly lastTasks: Int32Array;
  /** By member, the total days of the work that is assigned to them by name. */
  private readonly assignedDays: Float64Array;
  /**
   * By member, the days needed for their assigned work that is not yet laid out. Kept only if someone is
   * leaving.
   */
  private readonly reservedDays: Float64Array;
  /** By member, a list of that member alone, made once so that the hot loops allocate no lists. */
  private readonly soloTeams: number[][];
  private readonly tails: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly crew: Crew,
  ) {
    this.finishes = new Float64Array(network.size);
    this.chosenMembers = emptyPicks(network);
    this.drivers = emptyPicks(network);
    this.waitsForMember = new Uint8Array(network.size);
    this.free = new Float64Array(crew.size);
    this.lastTasks = new Int32Array(crew.size).fill(NONE);
    this.assignedDays = new Float64Array(crew.size);
    this.soloTeams = Array.from({ length: crew.size }, (_, member) => [member]);
    this.tails = tailLengths(network);
    this.reservedDays = new Float64Array(crew.size);
    this.clear();
    for (const { members, days } of network.tasks) {
      for (const member of members) this.assignedDays[member] = at(this.assignedDays, member) + days;
    }
  }

  /** Returns the members who do the task in this layout. */
  membersOf(task: Task): readonly number[] {
    const chosen = this.chosenMembers[task.position] ?? NONE;
    return chosen === NONE ? task.members : (this.soloTeams[chosen] ?? []);
  }

  /**
   * Lays out a whole order and returns its last finish, or Infinity as soon as that is sure to exceed
   * `bound`.
   */
  layOut({ tasks, picks }: WorkOrder, bound = Infinity): number {
    this.clear();
    let index = 0;
    for (const task of tasks) {
      if (index === this.crew.underWayCount) this.admitNewWork();
      index++;
      const finish = this.add(task, picks[task.position] ?? NONE);
      if (finish + (this.tails[task.position] ?? 0) > bound) return Infinity;
    }
    return this.end;
  }

  /** Resets the members and the end, ready for another order. */
  private clear(): void {
    this.free.fill(0);
    this.lastTasks.fill(NONE);
    this.end = 0;
    this.last = NONE;
    if (!this.crew.lastDays) return;
    this.reservedDays.fill(0);
    for (const task of this.network.tasks) this.reserve(task, 1);
  }

  /** Adds a task's days to its assignees' reserved days, or with `sign` -1 releases them. */
  private reserve({ members, days, review }: Task, sign: number): void {
    for (const member of members)
      this.reservedDays[member] = at(this.reservedDays, member) + sign * (days + review + this.crew.handoff);
  }

  /** Keeps each member busy until their `freeFrom` day. Call it once the work in progress has been added. */
  admitNewWork(): void {
    const { free, crew } = this;
    for (let member = 0; member < crew.freeFrom.length; member++) {
      free[member] = Math.max(free[member] ?? 0, crew.freeFrom[member] ?? 0);
    }
  }

  /**
   * Schedules a task after its members' earlier tasks, and returns its finish. `pick` is as in
   * `WorkOrder.picks`. It chooses a member for a task that takes anyone, or whose member would leave before
   * it is complete. The finish is Infinity if nobody stays long enough.
   */
  add(task: Task, pick: number): number {
    const { finishes, free, lastTasks } = this;
    const { position } = task;
    // This is `readyDay` of network.ts, written out so as to record the driver too. Of equal links, the last
    // wins.
    let start = task.release;
    let driver = NONE;
    let waitsForMember = 0;
    for (const { from, gap } of task.links) {
      const ready = (finishes[from] ?? 0) + gap;
      if (ready < start) continue;
      start = ready;
      driver = from;
    }
    if (!task.takesAnyone) this.chosenMembers[position] = NONE;
    else this.chosenMembers[position] = pick === NONE ? this.chooseMember(task, start, driver) : pick;
    if (this.crew.lastDays) {
      // If a member leaves too soon, try the pick, and then anyone. If nobody stays long enough, the task
      // never starts.
      if (this.outlastsMember(task, start)) {
        this.chosenMembers[position] = pick;
        if (this.outlastsMember(task, start))
          this.chosenMembers[position] = this.chooseMember(task, start, driver);
        if (this.outlastsMember(task, start)) start = Infinity;
      }
      this.reserve(task, -1);
    }
    const members = this.membersOf(task);
    for (const member of members) {
      if ((free[member] ?? 0) <= start) continue;
      start = free[member] ?? 0;
      driver = lastTasks[member] ?? NONE;
      waitsForMember = 1;
    }
    const finish = addWorkDays(this.network.leave, members, start, task.days) + task.review;
    for (const member of members) {
      free[member] = finish + this.crew.handoff;
      lastTasks[member] = position;
    }
    finishes[position] = finish;
    this.drivers[position] = driver;
    this.waitsForMember[position] = waitsForMember;
    if (finish >= this.end) {
      this.end = finish;
      this.last = position;
    }
    return finish;
  }

  /**
   * Returns the day by which a member must complete the task, which is Infinity unless they are leaving. For
   * a task that is not assigned to them, it is earlier by the days reserved for their own remaining work.
   */
  private lastDayFor(task: Task, member: number): number {
    const reserved = task.members.includes(member) ? 0 : at(this.reservedDays, member);
    return (this.crew.lastDays?.[member] ?? Infinity) - reserved;
  }

  /**
   * Returns whether the task, started once it is ready and its members are free, would be complete after the
   * `lastDayFor` of any of them. It is false for a task with no days of work.
   */
  private outlastsMember(task: Task, ready: number): boolean {
    const members = task.days > 0 ? this.membersOf(task) : [];
    const start = Math.max(ready, ...members.map((member) => at(this.free, member)));
    const completion = addWorkDays(this.network.leave, members, start, task.days);
    return members.some((member) => completion > this.lastDayFor(task, member));
  }

  /**
   * Returns the member who would complete the task first. Ties go to the member with the least assigned work,
   * then to the one who has just done `dependency`, then to the one who has been idle longest. Members who
   * would leave too soon are passed over, and member 0 is returned if that is all of them.
   */
  private chooseMember(task: Task, ready: number, dependency: number): number {
    const { free, assignedDays, lastTasks } = this;
    let best = 0;
    let bestCompletion = Infinity;
    let bestLoad = Infinity;
    let bestIdleSince = Infinity;
    for (let member = 0; member < free.length; member++) {
      const start = Math.max(ready, free[member] ?? 0);
      if (start + task.days > bestCompletion) continue;
      const completion = addWorkDays(this.network.leave, this.soloTeams[member] ?? [], start, task.days);
      if (this.crew.lastDays && completion > this.lastDayFor(task, member)) continue;
      const load = assignedDays[member] ?? 0;
      const didDependency = dependency !== NONE && lastTasks[member] === dependency;
      const idleSince = didDependency ? -1 : (free[member] ?? 0);
      const comparison = completion - bestCompletion || load - bestLoad || idleSince - bestIdleSince;
      if (comparison >= 0) continue;
      best = member;
      bestCompletion = completion;
      bestLoad = load;
      bestIdleSince = idleSince;
    }
    return best;
  }
}

/**
 * Returns the levelled network for an order: each task has its members, and a link to each member's previous
 * task. A plain forward pass can then schedule it, with no knowledge of the team.
 */
export function applyOrder(network: Network, crew: Crew, order: WorkOrder): Network {
  const layout = new Layout(network, crew);
  layout.layOut(order);
  const lastTasks = new Map<number, number>();
  const tasks = order.tasks.map((task, index): Task => {
    const members = layout.membersOf(task);
    const links: Link[] = [...task.links];
    // Work that nobody stays long enough for never starts.
    let release = crew.lastDays && layout.finishes[task.position] === Infinity ? Infinity : task.release;
    for (const member of members) {
      const from = lastTasks.get(member);
      if (from !== undefined) links.push({ from, gap: crew.handoff, isForMember: true });
      if (index >= crew.underWayCount) release = Math.max(release, crew.freeFrom[member] ?? 0);
      lastTasks.set(member, task.position);
    }
    return { ...task, release, links, members };
  });
  return { ...network, tasks };
}

/**
 * Returns an order for the tasks of `network` that copies the sequence and the members of `levelled`. Work in
 * progress stays first.
 */
export function copyOrder(levelled: Network, network: Network, crew: Crew): WorkOrder {
  const later = new Map(network.tasks.slice(crew.underWayCount).map((task) => [task.position, task]));
  const picks = emptyPicks(network);
  for (const { position, members } of levelled.tasks)
    if (later.has(position)) picks[position] = members[0] ?? NONE;
  const tasks = levelled.tasks.flatMap(({ position }) => later.get(position) ?? []);
  return { tasks: [...network.tasks.slice(0, crew.underWayCount), ...tasks], picks };
}
