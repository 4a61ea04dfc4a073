/** Small changes to an order of work, aimed at the chain of tasks that decides its end. */
import { at } from '../../base/lists.js';
import type { Network, Task } from '../network.js';
import type { Random } from '../random.js';
import { isReassignable, NONE, type Crew, type Layout, type WorkOrder } from './layout.js';

export class Moves {
  private readonly byPosition: Task[] = [];
  private readonly reassignable: Task[];
  private readonly canReassign: Uint8Array;
  /** Which tasks, and whose tasks, go along with the move that has this number. */
  private readonly taskMarks: Int32Array;
  private readonly memberMarks: Int32Array;
  private mark = 0;

  /** The first `fixed` tasks of `from` stay where they are, and with whom they are. */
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

  /** Nothing if the move that was drawn is not possible. `layout` is that of `order`. */
  draw(order: WorkOrder, layout: Layout): WorkOrder | undefined {
    const { random, reassignable, fixedCount } = this;
    const { tasks } = order;
    const chance = random.next();
    const reassignableShare = reassignable.length / (tasks.length - fixedCount);
    if (chance < 0.2 * Math.sqrt(reassignableShare)) return this.reassign(order, layout);
    const isUntargeted = chance > 0.95 - 0.45 * reassignableShare;
    const delayed = isUntargeted
      ? NONE
      : this.drawCritical(layout, (position) => layout.waitsForMember[position] === 1);
    if (delayed === NONE || layout.drivers[delayed] === NONE) {
      const [one, other] = [
        fixedCount + random.below(tasks.length - fixedCount),
        fixedCount + random.below(tasks.length - fixedCount),
      ];
      return this.moveEitherWay(order, layout, Math.min(one, other), Math.max(one, other));
    }
    // Past the task just before it, or further along that member's run of tasks.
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

  /** Takes the task at index `late` to just before that at `early`, with all that it needs from between them. */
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

  /** Takes the task at index `early` to just after that at `late`, with all between them that needs it. */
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

  private anyMarked(members: readonly number[]): boolean {
    for (const member of members) if (this.memberMarks[member] === this.mark) return true;
    return false;
  }

  /** The order with the marked tasks of a stretch put first in it, or last. */
  private partition(
    { tasks, picks }: WorkOrder,
    early: number,
    late: number,
    markedFirst: boolean,
  ): WorkOrder {
    const moved = tasks.slice();
    let next = early;
    for (let half = 0; half < 2; half++) {
      for (let index = early; index <= late; index++) {
        const task = at(tasks, index);
        if ((this.taskMarks[task.position] === this.mark) === (markedFirst === (half === 0)))
          moved[next++] = task;
      }
    }
    return { tasks: moved, picks };
  }

  /** Gives a task to a member, or back to whoever would finish it first. */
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

  /** Any one of the tasks on the deciding chain that `suits`. */
  private drawCritical(layout: Layout, isEligible: (position: number) => boolean): number {
    let drawn = NONE;
    for (
      let position = layout.last, seen = 0;
      position !== NONE;
      position = layout.drivers[position] ?? NONE
    ) {
      if (isEligible(position) && this.random.below(++seen) === 0) drawn = position;
    }
    return drawn;
  }
}
