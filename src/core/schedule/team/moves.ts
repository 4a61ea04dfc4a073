/** Small changes to an order of work, aimed at the chain of tasks that decides its end. */
import { at } from '../../base/lists.js';
import type { Network, Task } from '../network.js';
import type { Random } from '../random.js';
import { mayMove, NOBODY, type Crew, type Layout, type Order } from './layout.js';

export class Moves {
  private readonly byPosition: Task[] = [];
  private readonly flexible: Task[];
  private readonly isFlexible: Uint8Array;
  /** Which tasks, and whose tasks, go along with the move that has this number. */
  private readonly taskMarks: Int32Array;
  private readonly memberMarks: Int32Array;
  private mark = 0;

  /** The first `fixed` tasks of `from` stay where they are, and with whom they are. */
  constructor(
    network: Network,
    private readonly crew: Crew,
    private readonly random: Random,
    from: Order,
    private readonly fixed: number,
  ) {
    for (const task of network.tasks) this.byPosition[task.position] = task;
    this.flexible = from.tasks.slice(fixed).filter((task) => mayMove(task, crew));
    this.isFlexible = new Uint8Array(network.size);
    for (const { position } of this.flexible) this.isFlexible[position] = 1;
    this.taskMarks = new Int32Array(network.size);
    this.memberMarks = new Int32Array(crew.size);
  }

  /** Nothing if the move that was drawn is not possible. `layout` is that of `order`. */
  draw(order: Order, layout: Layout): Order | undefined {
    const { random, flexible, fixed } = this;
    const { tasks } = order;
    const chance = random.next();
    const freedom = flexible.length / (tasks.length - fixed);
    if (chance < 0.2 * Math.sqrt(freedom)) return this.repick(order, layout);
    const isAimless = chance > 0.95 - 0.45 * freedom;
    const held = isAimless
      ? NOBODY
      : this.drawCritical(layout, (position) => layout.isHeldByMember[position] === 1);
    if (held === NOBODY || layout.heldBy[held] === NOBODY) {
      const [one, other] = [
        fixed + random.below(tasks.length - fixed),
        fixed + random.below(tasks.length - fixed),
      ];
      return this.shift(order, layout, Math.min(one, other), Math.max(one, other));
    }
    // Past the task just before it, or further along that member's run of tasks.
    let holder = at(layout.heldBy, held);
    while (layout.isHeldByMember[holder] && layout.heldBy[holder] !== NOBODY && random.next() < 0.5) {
      holder = at(layout.heldBy, holder);
    }
    return this.shift(
      order,
      layout,
      tasks.indexOf(at(this.byPosition, holder)),
      tasks.indexOf(at(this.byPosition, held)),
    );
  }

  /** Takes the task at index `late` to just before that at `early`, with all that it needs from between them. */
  hoist(order: Order, layout: Layout, early: number, late: number): Order | undefined {
    const { taskMarks, memberMarks } = this;
    const mark = ++this.mark;
    const own = layout.membersOf(at(order.tasks, late));
    taskMarks[at(order.tasks, late).position] = mark;
    for (let index = late; index > early; index--) {
      const task = at(order.tasks, index);
      const members = layout.membersOf(task);
      if (taskMarks[task.position] !== mark && !this.anyMarked(members)) continue;
      taskMarks[task.position] = mark;
      for (const link of task.links) taskMarks[link.from] = mark;
      // Everyone else's order stays as it is.
      for (const member of members) if (!own.includes(member)) memberMarks[member] = mark;
    }
    return taskMarks[at(order.tasks, early).position] === mark
      ? undefined
      : this.parted(order, early, late, true);
  }

  /** Takes the task at index `early` to just after that at `late`, with all between them that needs it. */
  private sink(order: Order, layout: Layout, early: number, late: number): Order | undefined {
    const { taskMarks, memberMarks } = this;
    const mark = ++this.mark;
    const own = layout.membersOf(at(order.tasks, early));
    for (let index = early; index <= late; index++) {
      const task = at(order.tasks, index);
      const members = layout.membersOf(task);
      let goes = index === early || this.anyMarked(members);
      for (const link of task.links) goes ||= taskMarks[link.from] === mark;
      if (!goes) continue;
      if (index === late) return undefined;
      taskMarks[task.position] = mark;
      for (const member of members) if (!own.includes(member)) memberMarks[member] = mark;
    }
    return this.parted(order, early, late, false);
  }

  private shift(order: Order, layout: Layout, early: number, late: number): Order | undefined {
    if (early === late || early < this.fixed) return undefined;
    return this.random.next() < 0.5
      ? this.hoist(order, layout, early, late)
      : this.sink(order, layout, early, late);
  }

  private anyMarked(members: readonly number[]): boolean {
    for (const member of members) if (this.memberMarks[member] === this.mark) return true;
    return false;
  }

  /** The order with the marked tasks of a stretch put first in it, or last. */
  private parted({ tasks, picks }: Order, early: number, late: number, markedFirst: boolean): Order {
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
  private repick(order: Order, layout: Layout): Order {
    const { random, flexible } = this;
    const critical =
      random.next() < 0.7 ? this.drawCritical(layout, (position) => this.isFlexible[position] === 1) : NOBODY;
    const position = critical === NOBODY ? at(flexible, random.below(flexible.length)).position : critical;
    const picks = order.picks.slice();
    picks[position] = picks[position] === NOBODY ? random.below(this.crew.size) : NOBODY;
    return { tasks: order.tasks, picks };
  }

  /** Any one of the tasks on the deciding chain that `suits`. */
  private drawCritical(layout: Layout, suits: (position: number) => boolean): number {
    let drawn = NOBODY;
    for (
      let position = layout.last, seen = 0;
      position !== NOBODY;
      position = layout.heldBy[position] ?? NOBODY
    ) {
      if (suits(position) && this.random.below(++seen) === 0) drawn = position;
    }
    return drawn;
  }
}
