/** An order of work for a team, and the days that follow from it. */
import { at } from '../../base/lists.js';
import { addWorkDays } from '../leave.js';
import type { Link, Network, Task } from '../network.js';

/** The team as the scheduler sees it. */
export interface Crew {
  size: number;
  handoff: number;
  /** How many of the network's first tasks are in progress, and so stay first. */
  underWayCount: number;
  /** The day from which each member can take on new work. */
  freeFrom: readonly number[];
  /** Each member's last day. Work of theirs that would end later goes to anyone. */
  lastDays?: readonly number[];
}

export const NONE = -1;

export interface WorkOrder {
  /** Each member does theirs in this order. */
  tasks: readonly Task[];
  /** By position, who does a task that takes anyone. With `NOBODY`, whoever would finish it first. */
  picks: Int32Array;
}

export const emptyPicks = ({ size }: Network): Int32Array => new Int32Array(size).fill(NONE);

/** Whether it takes anyone, or may have to because its member leaves. */
export function isReassignable({ takesAnyone, members }: Task, { lastDays }: Crew): boolean {
  return takesAnyone || members.some((member) => (lastDays?.[member] ?? Infinity) < Infinity);
}

/** By position, the longest chain of work that has to follow each task's finish. */
export function tailLengths({ tasks, size }: Network): Float64Array {
  const tails = new Float64Array(size);
  for (const { position, days, review, links } of tasks.toReversed()) {
    const own = days + review + at(tails, position);
    for (const { from, gap } of links) tails[from] = Math.max(at(tails, from), gap + own);
  }
  return tails;
}

/** Lays out one order after another. It keeps its arrays, since the search calls it many times. */
export class Layout {
  end = 0;
  /** The position of the task that finishes last. */
  last = NONE;
  /** By position: its finish, who was chosen for it, and the task that held it up. */
  readonly finishes: Float64Array;
  readonly chosenMembers: Int32Array;
  readonly drivers: Int32Array;
  readonly waitsForMember: Uint8Array;
  /** By member: when they are next free, what they did last, and the days of work that need them by name. */
  readonly free: Float64Array;
  private readonly lastTasks: Int32Array;
  private readonly assignedDays: Float64Array;
  /** By member, the time that such work takes, as far as it is not yet laid out. */
  private readonly reservedDays: Float64Array;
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

  membersOf(task: Task): readonly number[] {
    const chosen = this.chosenMembers[task.position] ?? NONE;
    return chosen === NONE ? task.members : (this.soloTeams[chosen] ?? []);
  }

  /** Gives the last finish; or infinity, as soon as that is sure to be after `bound`. */
  layOut({ tasks, picks }: WorkOrder, bound = Infinity): number {
    this.clear();
    let index = 0;
    for (const task of tasks) {
      if (index++ === this.crew.underWayCount) this.admitNewWork();
      if (this.add(task, picks[task.position] ?? NONE) + (this.tails[task.position] ?? 0) > bound)
        return Infinity;
    }
    return this.end;
  }

  private clear(): void {
    this.free.fill(0);
    this.lastTasks.fill(NONE);
    this.end = 0;
    this.last = NONE;
    if (!this.crew.lastDays) return;
    this.reservedDays.fill(0);
    for (const task of this.network.tasks) this.reserve(task, 1);
  }

  private reserve({ members, days, review }: Task, sign: number): void {
    for (const member of members)
      this.reservedDays[member] = at(this.reservedDays, member) + sign * (days + review + this.crew.handoff);
  }

  admitNewWork(): void {
    const { free, crew } = this;
    for (let member = 0; member < crew.freeFrom.length; member++) {
      free[member] = Math.max(free[member] ?? 0, crew.freeFrom[member] ?? 0);
    }
  }

  /** Puts a task after all that its members already have, and gives its finish. */
  add(task: Task, pick: number): number {
    const { finishes, free, lastTasks } = this;
    const { position } = task;
    let start = task.release;
    let drivers = NONE;
    let waitsForMember = 0;
    for (const { from, gap } of task.links) {
      const ready = (finishes[from] ?? 0) + gap;
      if (ready < start) continue;
      start = ready;
      drivers = from;
    }
    if (task.takesAnyone)
      this.chosenMembers[position] = pick === NONE ? this.chooseMember(task, start, drivers) : pick;
    else this.chosenMembers[position] = NONE;
    if (this.crew.lastDays && this.outlastsMember(task, start)) {
      this.chosenMembers[position] = pick;
      if (this.outlastsMember(task, start))
        this.chosenMembers[position] = this.chooseMember(task, start, drivers);
      if (this.outlastsMember(task, start)) start = Infinity;
    }
    if (this.crew.lastDays) this.reserve(task, -1);
    const members = this.membersOf(task);
    for (const member of members) {
      if ((free[member] ?? 0) <= start) continue;
      start = free[member] ?? 0;
      drivers = lastTasks[member] ?? NONE;
      waitsForMember = 1;
    }
    const finish = addWorkDays(this.network.leave, members, start, task.days) + task.review;
    for (const member of members) {
      free[member] = finish + this.crew.handoff;
      lastTasks[member] = position;
    }
    finishes[position] = finish;
    this.drivers[position] = drivers;
    this.waitsForMember[position] = waitsForMember;
    if (finish >= this.end) {
      this.end = finish;
      this.last = position;
    }
    return finish;
  }

  /** Someone who is leaving keeps time for the work that needs them by name. */
  private lastDayFor(task: Task, member: number): number {
    const kept = task.members.includes(member) ? 0 : at(this.reservedDays, member);
    return (this.crew.lastDays?.[member] ?? Infinity) - kept;
  }

  /** Whether one of its members leaves before it would be complete. */
  private outlastsMember(task: Task, ready: number): boolean {
    const members = task.days > 0 ? this.membersOf(task) : [];
    const start = Math.max(ready, ...members.map((member) => at(this.free, member)));
    const completion = addWorkDays(this.network.leave, members, start, task.days);
    return members.some((member) => completion > this.lastDayFor(task, member));
  }

  /** Whoever would finish first; of equals the least needed by name, who did its dependency, or the longest idle. */
  private chooseMember(task: Task, ready: number, dependency: number): number {
    const { free, assignedDays, lastTasks } = this;
    let best = 0;
    let bestCompletion = Infinity;
    let bestLoad = Infinity;
    let bestIdle = Infinity;
    for (let member = 0; member < free.length; member++) {
      const start = Math.max(ready, free[member] ?? 0);
      if (start + task.days > bestCompletion) continue;
      const completion = addWorkDays(this.network.leave, this.soloTeams[member] ?? [], start, task.days);
      if (this.crew.lastDays && completion > this.lastDayFor(task, member)) continue;
      const load = assignedDays[member] ?? 0;
      const idle = dependency !== NONE && lastTasks[member] === dependency ? -1 : (free[member] ?? 0);
      if ((completion - bestCompletion || load - bestLoad || idle - bestIdle) >= 0) continue;
      best = member;
      bestCompletion = completion;
      bestLoad = load;
      bestIdle = idle;
    }
    return best;
  }
}

/** The network with everyone's order of work turned into links, so that it needs no team to be scheduled. */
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

/** The order and the choices of a held network, for the tasks of another. */
export function copyOrder(levelled: Network, network: Network, crew: Crew): WorkOrder {
  const later = new Map(network.tasks.slice(crew.underWayCount).map((task) => [task.position, task]));
  const picks = emptyPicks(network);
  for (const { position, members } of levelled.tasks)
    if (later.has(position)) picks[position] = members[0] ?? NONE;
  const tasks = levelled.tasks.flatMap(({ position }) => later.get(position) ?? []);
  return { tasks: [...network.tasks.slice(0, crew.underWayCount), ...tasks], picks };
}
