/**
 * The critical path method over a network of tasks. The timeline, the forecast and its trials all schedule a
 * `Network`.
 *
 * A network is levelled once each member's order of work has been added to it as links (see team/search.ts).
 * A plain forward pass then keeps every member to one task at a time.
 */
import { at } from '../base/lists.js';
import { addWorkDays, countDaysPresent, type Leave } from './leave.js';

/** A finish-to-start link: its task starts at least `gap` days after the task at position `from` finishes. */
export interface Link {
  from: number;
  /** The handoff, plus any lag. */
  gap: number;
  /** True if levelling added the link because one member does both tasks; false for a dependency. */
  isForMember: boolean;
}

/**
 * A milestone's work, as the scheduler sees it. It is complete when the work ends, and finished after its
 * review.
 */
export interface Task {
  /** The milestone's index in the plan. Arrays that are "by position" use this index. */
  position: number;
  /** Days of work, which the members' days off stretch. */
  days: number;
  /** Days from completion to finish: the milestone's own pull request, under `multi-pr`. */
  review: number;
  /** The first day on which the task may start, whatever its links allow. */
  release: number;
  links: readonly Link[];
  /** The members who do the task together, as indexes into the team. */
  members: readonly number[];
  /** The task needs one member and has no assignee, so levelling chooses the member. */
  takesAnyone: boolean;
}

/** The tasks to schedule, with the links between them. */
export interface Network {
  /** In topological order: each task comes after the tasks that it links to. */
  tasks: readonly Task[];
  /** The number of milestones in the plan, with or without a task. */
  size: number;
  leave?: Leave;
}

/**
 * Returns the first day on which a task can start: not before its `release`, nor before each linked task has
 * finished and the link's gap has passed. `finishes` is by position.
 *
 * This is the one rule for when a task can start. Two hot loops have their own form of it, and must change
 * with it: `Layout.add`, which also records the deciding link, and `runTrials`, which applies it to all
 * trials at once.
 */
export function readyDay(release: number, links: readonly Link[], finishes: Float64Array): number {
  let ready = release;
  for (const link of links) ready = Math.max(ready, (finishes[link.from] ?? 0) + link.gap);
  return ready;
}

/** Schedules every task as early as possible, and returns the last finish. Fills `finishes`, by position. */
export function forwardPass({ tasks, leave, size }: Network, finishes = new Float64Array(size)): number {
  let end = 0;
  for (const task of tasks) {
    const ready = readyDay(task.release, task.links, finishes);
    const completion = leave ? addWorkDays(leave, task.members, ready, task.days) : ready + task.days;
    const finish = completion + task.review;
    finishes[task.position] = finish;
    end = Math.max(end, finish);
  }
  return end;
}

/**
 * Estimates the steps in one forward pass. Searches and trials are budgeted in these steps and never by the
 * clock, so that results are the same on every machine.
 */
export function passCost({ tasks, leave }: Network): number {
  return tasks.reduce((total, task) => total + 1 + task.links.length + (leave ? task.days : 0), 0);
}

/** Where a task falls in a schedule, in day numbers. */
export interface Placement {
  start: number;
  /** The day after the last day of work. */
  completion: number;
  /** The completion, plus the review. */
  finish: number;
  /** The days by which the task can grow before the deadline is missed. */
  slack: number;
  /** The days for which the task is ready but waits for a member. */
  memberWait: number;
  members: readonly number[];
}

/**
 * Returns each task's placement, by position. A forward pass gives the days and a backward pass gives the
 * slack, which counts to `deadline` or else to the last finish.
 */
export function placeTasks(network: Network, deadline?: number): Placement[] {
  const { tasks, leave, size } = network;
  const finishes = new Float64Array(size);
  const end = forwardPass(network, finishes);
  const latestFinishes = new Float64Array(size).fill(deadline ?? end);
  const placements = new Array<Placement>(size);
  for (const { position, days, review, release, links, members } of tasks.toReversed()) {
    const finish = at(finishes, position);
    const latestCompletion = at(latestFinishes, position) - review;
    const latestStart = addWorkDays(leave, members, latestCompletion, days, -1);
    for (const { from, gap } of links) {
      latestFinishes[from] = Math.min(at(latestFinishes, from), latestStart - gap);
    }
    const dependencyLinks = links.filter((link) => !link.isForMember);
    const ready = readyDay(release, dependencyLinks, finishes);
    const completion = finish - review;
    const start = addWorkDays(leave, members, completion, days, -1);
    const slack = countDaysPresent(leave, members, completion, latestCompletion);
    placements[position] = { start, completion, finish, slack, memberWait: start - ready, members };
  }
  return placements;
}
