/** An order of work for a team, and the days that follow from it. */
import { at } from '../../base/lists.js';
import { afterWorking } from '../leave.js';
import type { Link, Network, Task } from '../network.js';

/** The team as the scheduler sees it. */
export interface Crew {
  size: number;
  handoff: number;
  /** How many of the network's first tasks are in progress, and so stay first. */
  underWay: number;
  /** The day from which each member can take on new work. */
  freeFrom: readonly number[];
  /** Each member's last day. Work of theirs that would end later goes to anyone. */
  lastDays?: readonly number[];
}

export const NOBODY = -1;

export interface Order {
  /** Each member does theirs in this order. */
  tasks: readonly Task[];
  /** By position, who does a task that takes anyone. With `NOBODY`, whoever would finish it first. */
  picks: Int32Array;
}

export const noPicks = ({ size }: Network): Int32Array => new Int32Array(size).fill(NOBODY);

/** Whether it takes anyone, or may have to because its member leaves. */
export function mayMove({ takesAnyone, members }: Task, { lastDays }: Crew): boolean {
  return takesAnyone || members.some((member) => (lastDays?.[member] ?? Infinity) < Infinity);
}

/** By position, the longest chain of work that has to follow each task's finish. */
export function chainsAfter({ tasks, size }: Network): Float64Array {
  const chains = new Float64Array(size);
  for (const { position, days, review, links } of tasks.toReversed()) {
    const own = days + review + at(chains, position);
    for (const { from, gap } of links) chains[from] = Math.max(at(chains, from), gap + own);
  }
  return chains;
}

/** Lays out one order after another. It keeps its arrays, since the search calls it many times. */
export class Layout {
  end = 0;
  /** The position of the task that finishes last. */
  last = NOBODY;
  /** By position: its finish, who was chosen for it, and the task that held it up. */
  readonly finishes: Float64Array;
  readonly doers: Int32Array;
  readonly heldBy: Int32Array;
  readonly isHeldByMember: Uint8Array;
  /** By member: when they are next free, what they did last, and the days of work that need them by name. */
  readonly free: Float64Array;
  private readonly previous: Int32Array;
  private readonly loads: Float64Array;
  /** By member, the time that such work takes, as far as it is not yet laid out. */
  private readonly owed: Float64Array;
  private readonly alone: number[][];
  private readonly chains: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly crew: Crew,
  ) {
    this.finishes = new Float64Array(network.size);
    this.doers = noPicks(network);
    this.heldBy = noPicks(network);
    this.isHeldByMember = new Uint8Array(network.size);
    this.free = new Float64Array(crew.size);
    this.previous = new Int32Array(crew.size).fill(NOBODY);
    this.loads = new Float64Array(crew.size);
    this.alone = Array.from({ length: crew.size }, (_, member) => [member]);
    this.chains = chainsAfter(network);
    this.owed = new Float64Array(crew.size);
    this.clear();
    for (const { members, days } of network.tasks) {
      for (const member of members) this.loads[member] = at(this.loads, member) + days;
    }
  }

  membersOf(task: Task): readonly number[] {
    const doer = this.doers[task.position] ?? NOBODY;
    return doer === NOBODY ? task.members : (this.alone[doer] ?? []);
  }

  /** Gives the last finish; or infinity, as soon as that is sure to be after `bound`. */
  lay({ tasks, picks }: Order, bound = Infinity): number {
    this.clear();
    let index = 0;
    for (const task of tasks) {
      if (index++ === this.crew.underWay) this.admitNewWork();
      if (this.add(task, picks[task.position] ?? NOBODY) + (this.chains[task.position] ?? 0) > bound)
        return Infinity;
    }
    return this.end;
  }

  private clear(): void {
    this.free.fill(0);
    this.previous.fill(NOBODY);
    this.end = 0;
    this.last = NOBODY;
    if (!this.crew.lastDays) return;
    this.owed.fill(0);
    for (const task of this.network.tasks) this.owe(task, 1);
  }

  private owe({ members, days, review }: Task, sign: number): void {
    for (const member of members)
      this.owed[member] = at(this.owed, member) + sign * (days + review + this.crew.handoff);
  }

  admitNewWork(): void {
    const { free, crew } = this;
    for (let member = 0; member < crew.freeFrom.length; member++) {
      free[member] = Math.max(free[member] ?? 0, crew.freeFrom[member] ?? 0);
    }
  }

  /** Puts a task after all that its members already have, and gives its finish. */
  add(task: Task, pick: number): number {
    const { finishes, free, previous } = this;
    const { position } = task;
    let start = task.release;
    let heldBy = NOBODY;
    let isHeldByMember = 0;
    for (const { from, gap } of task.links) {
      const ready = (finishes[from] ?? 0) + gap;
      if (ready < start) continue;
      start = ready;
      heldBy = from;
    }
    if (task.takesAnyone) this.doers[position] = pick === NOBODY ? this.choose(task, start, heldBy) : pick;
    else this.doers[position] = NOBODY;
    if (this.crew.lastDays && this.outstays(task, start)) {
      this.doers[position] = pick;
      if (this.outstays(task, start)) this.doers[position] = this.choose(task, start, heldBy);
      if (this.outstays(task, start)) start = Infinity;
    }
    if (this.crew.lastDays) this.owe(task, -1);
    const members = this.membersOf(task);
    for (const member of members) {
      if ((free[member] ?? 0) <= start) continue;
      start = free[member] ?? 0;
      heldBy = previous[member] ?? NOBODY;
      isHeldByMember = 1;
    }
    const finish = afterWorking(this.network.leave, members, start, task.days) + task.review;
    for (const member of members) {
      free[member] = finish + this.crew.handoff;
      previous[member] = position;
    }
    finishes[position] = finish;
    this.heldBy[position] = heldBy;
    this.isHeldByMember[position] = isHeldByMember;
    if (finish >= this.end) {
      this.end = finish;
      this.last = position;
    }
    return finish;
  }

  /** Someone who is leaving keeps time for the work that needs them by name. */
  private lastDayFor(task: Task, member: number): number {
    const kept = task.members.includes(member) ? 0 : at(this.owed, member);
    return (this.crew.lastDays?.[member] ?? Infinity) - kept;
  }

  /** Whether one of its members leaves before it would be complete. */
  private outstays(task: Task, ready: number): boolean {
    const members = task.days > 0 ? this.membersOf(task) : [];
    const start = Math.max(ready, ...members.map((member) => at(this.free, member)));
    const completion = afterWorking(this.network.leave, members, start, task.days);
    return members.some((member) => completion > this.lastDayFor(task, member));
  }

  /** Whoever would finish first; of equals the least needed by name, who did its dependency, or the longest idle. */
  private choose(task: Task, ready: number, dependency: number): number {
    const { free, loads, previous } = this;
    let best = 0;
    let bestCompletion = Infinity;
    let bestLoad = Infinity;
    let bestIdle = Infinity;
    for (let member = 0; member < free.length; member++) {
      const start = Math.max(ready, free[member] ?? 0);
      if (start + task.days > bestCompletion) continue;
      const completion = afterWorking(this.network.leave, this.alone[member] ?? [], start, task.days);
      if (this.crew.lastDays && completion > this.lastDayFor(task, member)) continue;
      const load = loads[member] ?? 0;
      const idle = dependency !== NOBODY && previous[member] === dependency ? -1 : (free[member] ?? 0);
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
export function level(network: Network, crew: Crew, order: Order): Network {
  const layout = new Layout(network, crew);
  layout.lay(order);
  const previous = new Map<number, number>();
  const tasks = order.tasks.map((task, index): Task => {
    const members = layout.membersOf(task);
    const links: Link[] = [...task.links];
    // Work that nobody stays long enough for never starts.
    let release = crew.lastDays && layout.finishes[task.position] === Infinity ? Infinity : task.release;
    for (const member of members) {
      const from = previous.get(member);
      if (from !== undefined) links.push({ from, gap: crew.handoff, isForMember: true });
      if (index >= crew.underWay) release = Math.max(release, crew.freeFrom[member] ?? 0);
      previous.set(member, task.position);
    }
    return { ...task, release, links, members };
  });
  return { ...network, tasks };
}

/** The order and the choices of a held network, for the tasks of another. */
export function orderLike(held: Network, network: Network, crew: Crew): Order {
  const later = new Map(network.tasks.slice(crew.underWay).map((task) => [task.position, task]));
  const picks = noPicks(network);
  for (const { position, members } of held.tasks)
    if (later.has(position)) picks[position] = members[0] ?? NOBODY;
  const tasks = held.tasks.flatMap(({ position }) => later.get(position) ?? []);
  return { tasks: [...network.tasks.slice(0, crew.underWay), ...tasks], picks };
}
