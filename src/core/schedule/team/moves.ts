/**
 * The neighbourhood of the search: small changes to an order of work, most of them aimed at its critical
 * path.
 */
import { at } from '../../base/lists.js';
import type { Network, Task } from '../network.js';
import type { Random } from '../random.js';
import { isReassignable, NONE, type Crew, type Layout, type WorkOrder } from './layout.js';

/**
 * Makes neighbours of an order. A move returns a new order, and never puts a task before its dependencies.
 */
export class Moves {
  private readonly byPosition: Task[] = [];
  /** The tasks whose member a move may change. `canReassign` flags the same tasks by position. */
  private readonly reassignable: Task[];
  private readonly canReassign: Uint8Array;
  /** By position, equal to `mark` if the task goes along with the current move. */
  private readonly taskMarks: Int32Array;
  /**
   * By member, equal to `mark` if the tasks of theirs that the current move comes to must go along with it.
   */
  private readonly memberMarks: Int32Array;
  /** The current move's number. Raising it clears all marks at no cost. */
  private mark = 0;

  /** The first `fixedCount` tasks of `from` keep their places and their members. */
  constructor(
    network: Network,
    private readonly crew: Crew,
    private readonly random: Random,
    from: WorkOrder,
    private readonly fixedCount: number,
  ) {
    for (const task of network.tasks) this.byPosition[task.position] = task;
    this.reassignable = from.tasks.slice(fixedCount).filter((task) => isReassignable(task, crew));
    this.canReassign = new Uint8Array(network.size);
    for (const { position } of this.reassignable) this.canReassign[position] = 1;
    this.taskMarks = new Int32Array(network.size);
    this.memberMarks = new Int32Array(crew.size);
  }

  /**
   * Returns a random neighbour of `order`, or undefined if the move drawn is impossible. The move reassigns a
   * task, reorders two random tasks, or puts a critical task ahead of one that keeps its member busy.
   * `layout` must hold the schedule of `order`.
   */
  draw(order: WorkOrder, layout: Layout): WorkOrder | undefined {
    const { random, reassignable, fixedCount } = this;
    const { tasks } = order;
    const chance = random.next();
    // The more tasks can change hands, the more often a move is a reassignment or ignores the critical path.
    const reassignableShare = reassignable.length / (tasks.length - fixedCount);
    if (chance < 0.2 * Math.sqrt(reassignableShare)) return this.reassign(order, layout);
    const isUntargeted = chance > 0.95 - 0.45 * reassignableShare;
    const delayed = isUntargeted
      ? NONE
      : this.drawCritical(layout, (position) => layout.waitsForMember[position] === 1);
    if (delayed === NONE || layout.drivers[delayed] === NONE) {
      const first = fixedCount + random.below(tasks.length - fixedCount);
      const second = fixedCount + random.below(tasks.length - fixedCount);
      return this.moveEitherWay(order, layout, Math.min(first, second), Math.max(first, second));
    }
    // The delayed task overtakes the task that it waits for, or one further back in that member's run of
    // tasks.
    let blocker = at(layout.drivers, delayed);
    while (layout.waitsForMember[blocker] && layout.drivers[blocker] !== NONE && random.next() < 0.5) {
      blocker = at(layout.drivers, blocker);
    }
    return this.moveEitherWay(
      order,
      layout,
      tasks.indexOf(at(this.byPosition, blocker)),
      tasks.indexOf(at(this.byPosition, delayed)),
    );
  }

  /**
   * Moves the task at index `late` to before the task at `early`, along with the tasks between them that must
   * precede it. Returns undefined if the task at `early` must precede it too.
   */
  moveEarlier(order: WorkOrder, layout: Layout, early: number, late: number): WorkOrder | undefined {
    const { taskMarks, memberMarks } = this;
    const mark = ++this.mark;
    const ownMembers = layout.membersOf(at(order.tasks, late));
    taskMarks[at(order.tasks, late).position] = mark;
    for (let index = late; index > early; index--) {
      const task = at(order.tasks, index);
      const members = layout.membersOf(task);
      if (taskMarks[task.position] !== mark && !this.anyMarked(members)) continue;
      taskMarks[task.position] = mark;
      for (const link of task.links) taskMarks[link.from] = mark;
      // Everyone else's order stays as it is.
      for (const member of members) if (!ownMembers.includes(member)) memberMarks[member] = mark;
    }
    return taskMarks[at(order.tasks, early).position] === mark
      ? undefined
      : this.partition(order, early, late, true);
  }

  /**
   * Moves the task at index `early` to after the task at `late`, along with the tasks between them that must
   * follow it. Returns undefined if the task at `late` must follow it too.
   */
  private moveLater(order: WorkOrder, layout: Layout, early: number, late: number): WorkOrder | undefined {
    const { taskMarks, memberMarks } = this;
    const mark = ++this.mark;
    const ownMembers = layout.membersOf(at(order.tasks, early));
    for (let index = early; index <= late; index++) {
      const task = at(order.tasks, index);
      const members = layout.membersOf(task);
      let movesToo = index === early || this.anyMarked(members);
      for (const link of task.links) movesToo ||= taskMarks[link.from] === mark;
      if (!movesToo) continue;
      if (index === late) return undefined;
      taskMarks[task.position] = mark;
      for (const member of members) if (!ownMembers.includes(member)) memberMarks[member] = mark;
    }
    return this.partition(order, early, late, false);
  }

  /**
   * Reverses the order of two tasks by moving one of them, chosen at random. Returns undefined if that is
   * impossible.
   */
  private moveEitherWay(
    order: WorkOrder,
    layout: Layout,
    early: number,
    late: number,
  ): WorkOrder | undefined {
    if (early === late || early < this.fixedCount) return undefined;
    return this.random.next() < 0.5
      ? this.moveEarlier(order, layout, early, late)
      : this.moveLater(order, layout, early, late);
  }

  /** Returns whether the current move has marked any of the members. */
  private anyMarked(members: readonly number[]): boolean {
    for (const member of members) if (this.memberMarks[member] === this.mark) return true;
    return false;
  }

  /**
   * Returns the order with the marked tasks from `early` to `late` gathered at the front of that range, or
   * the back.
   */
  private partition(
    { tasks, picks }: WorkOrder,
    early: number,
    late: number,
    markedFirst: boolean,
  ): WorkOrder {
    const moved = tasks.slice();
    let next = early;
    for (let pass = 0; pass < 2; pass++) {
      const takesMarked = pass === 0 ? markedFirst : !markedFirst;
      for (let index = early; index <= late; index++) {
        const task = at(tasks, index);
        const isMarked = this.taskMarks[task.position] === this.mark;
        if (isMarked === takesMarked) moved[next++] = task;
      }
    }
    return { tasks: moved, picks };
  }

  /**
   * Returns a copy of the order in which one random reassignable task has a random member picked for it, or
   * has its pick cleared if it had one. Critical tasks are favoured.
   */
  private reassign(order: WorkOrder, layout: Layout): WorkOrder {
    const { random, reassignable } = this;
    const critical =
      random.next() < 0.7 ? this.drawCritical(layout, (position) => this.canReassign[position] === 1) : NONE;
    const position =
      critical === NONE ? at(reassignable, random.below(reassignable.length)).position : critical;
    const picks = order.picks.slice();
    picks[position] = picks[position] === NONE ? random.below(this.crew.size) : NONE;
    return { tasks: order.tasks, picks };
  }

  /**
   * Returns the position of a random eligible task on the critical path, or `NONE` if no task there is
   * eligible.
   */
  private drawCritical(layout: Layout, isEligible: (position: number) => boolean): number {
    let drawn = NONE;
    let seen = 0;
    for (let position = layout.last; position !== NONE; position = layout.drivers[position] ?? NONE) {
      if (!isEligible(position)) continue;
      // Reservoir sampling: the nth eligible task replaces the choice with a chance of 1 in n.
      seen++;
      if (this.random.below(seen) === 0) drawn = position;
    }
    return drawn;
  }
}
