/** Tracks when each member is free in each trial, for a team that has leave. */
import { at } from '../base/lists.js';
import { addWorkDays } from '../schedule/leave.js';
import type { Task } from '../schedule/network.js';
import type { Projection } from './projection.js';

/**
 * If its member's absence would delay unassigned work by more days than this, someone else may take the work.
 */
const MAX_WAIT_DAYS = 10;

/**
 * The members' bookings in every trial. They replace the levelled network's member links, because a trial's
 * lengths can push work into an absence, and the work may then change hands.
 */
export class TrialBookings {
  /** By member and then by trial, the day on which the member is next free. */
  private readonly free: Float64Array[];
  /** The members who are not leaving, each as a list of one. */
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

  /** Returns the first day, from `ready` on, on which all the members are free in this trial. */
  private earliestStart(members: readonly number[], trial: number, ready: number): number {
    let start = ready;
    for (const member of members) start = Math.max(start, this.free[member]?.[trial] ?? 0);
    return start;
  }

  /**
   * Books a task's members in one trial for `days` of work, starting once it is `ready` and they are free,
   * and returns the day on which its review ends. They stay booked through the review and the handoff. If
   * absence would delay unassigned work by more than `MAX_WAIT_DAYS`, it goes to whichever member who is not
   * leaving would finish it soonest, provided that is sooner.
   */
  book(task: Task, trial: number, ready: number, days: number, review: number): number {
    const { levelled, states, crew } = this.projection;
    let { members } = task;
    const start = this.earliestStart(members, trial, ready);
    let completion = addWorkDays(levelled.leave, members, start, days);
    const daysLost = completion - start - days;
    if (daysLost > MAX_WAIT_DAYS && at(states, task.position).milestone.assignees.length === 0) {
      for (const standIn of this.standIns) {
        const standInStart = this.earliestStart(standIn, trial, ready);
        if (standInStart + days >= completion) continue;
        const end = addWorkDays(levelled.leave, standIn, standInStart, days);
        if (end >= completion) continue;
        members = standIn;
        completion = end;
      }
    }
    for (const member of members) at(this.free, member)[trial] = completion + review + (crew?.handoff ?? 0);
    return completion + review;
  }
}
