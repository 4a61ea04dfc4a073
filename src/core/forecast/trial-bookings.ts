/** Who is free when, in each trial of a team that has leave. */
import { at } from '../base/lists.js';
import { addWorkDays } from '../schedule/leave.js';
import type { Task } from '../schedule/network.js';
import type { Projection } from './projection.js';

/** Work with no assignee waits this many days for its member. Beyond that, someone else may take it. */
const MAX_WAIT_DAYS = 10;

export class TrialBookings {
  private readonly free: Float64Array[];
  /** Those who are not leaving. */
  private readonly standIns: number[][];

  constructor(
    private readonly projection: Projection,
    trials: number,
  ) {
    const { crew, today } = projection;
    this.free = Array.from({ length: crew?.size ?? 0 }, () => new Float64Array(trials));
    this.standIns = this.free.flatMap((_, member) =>
      (today.lastDays?.[member] ?? Infinity) === Infinity ? [[member]] : [],
    );
  }

  private earliestStart(members: readonly number[], trial: number, ready: number): number {
    let start = ready;
    for (const member of members) start = Math.max(start, this.free[member]?.[trial] ?? 0);
    return start;
  }

  /** Books a task's members, or a stand-in, and gives its finish. */
  book(task: Task, trial: number, ready: number, days: number, review: number): number {
    const { levelled, states, crew } = this.projection;
    let { members } = task;
    const start = this.earliestStart(members, trial, ready);
    let completion = addWorkDays(levelled.leave, members, start, days);
    if (
      completion - start - days > MAX_WAIT_DAYS &&
      at(states, task.position).milestone.assignees.length === 0
    ) {
      for (const standIn of this.standIns) {
        const end = addWorkDays(levelled.leave, standIn, this.earliestStart(standIn, trial, ready), days);
        if (end < completion) [members, completion] = [standIn, end];
      }
    }
    for (const member of members) at(this.free, member)[trial] = completion + review + (crew?.handoff ?? 0);
    return completion + review;
  }
}
