/** The one scheduler: the timeline, the forecast and its trials each build a network and pass it through here. */
import { at } from '../base/lists.js';
import { addWorkDays, countDaysPresent, type Leave } from './leave.js';

/** A task starts at least `gap` days after the one at position `from` finishes. */
export interface Link {
  from: number;
  gap: number;
  /** It waits only because the same member does both. */
  isForMember: boolean;
}

export interface Task {
  /** Its milestone's position in the plan. */
  position: number;
  /** Days of work, which its members' days off stretch. */
  days: number;
  /** Days from its completion to its finish: its own pull request, under `multi-pr`. */
  review: number;
  /** The first day on which it may start. */
  release: number;
  links: readonly Link[];
  members: readonly number[];
  /** It needs a member, and any one will do. */
  takesAnyone: boolean;
}

export interface Network {
  /** Each after those that it waits for. */
  tasks: readonly Task[];
  /** The number of milestones in the plan, with or without a task. */
  size: number;
  leave?: Leave;
}

/** Fills `finishes` with each task's earliest finish, and gives the latest of them. */
export function forwardPass({ tasks, leave, size }: Network, finishes = new Float64Array(size)): number {
  let end = 0;
  for (const task of tasks) {
    let ready = task.release;
    for (const link of task.links) ready = Math.max(ready, (finishes[link.from] ?? 0) + link.gap);
    const finish =
      (leave ? addWorkDays(leave, task.members, ready, task.days) : ready + task.days) + task.review;
    finishes[task.position] = finish;
    end = Math.max(end, finish);
  }
  return end;
}

/** About how many steps one pass takes. Work that repeats passes is bounded by this, and never by the clock. */
export function passCost({ tasks, leave }: Network): number {
  return tasks.reduce((total, task) => total + 1 + task.links.length + (leave ? task.days : 0), 0);
}

export interface Placement {
  start: number;
  completion: number;
  finish: number;
  /** The days by which it can grow before the deadline is passed. */
  slack: number;
  /** The days for which it is ready, and waits for a member. */
  memberWait: number;
  members: readonly number[];
}

/** Each task's days, by position. Without a `deadline`, slack counts to the last finish. */
export function placeTasks(network: Network, deadline?: number): Placement[] {
  const { tasks, leave, size } = network;
  const finishes = new Float64Array(size);
  const end = forwardPass(network, finishes);
  const latestFinishes = new Float64Array(size).fill(deadline ?? end);
  const placements = new Array<Placement>(size);
  for (const { position, days, review, release, links, members } of tasks.toReversed()) {
    const [finish, latestCompletion] = [at(finishes, position), at(latestFinishes, position) - review];
    const latestStart = addWorkDays(leave, members, latestCompletion, days, -1);
    let ready = release;
    for (const { from, gap, isForMember } of links) {
      latestFinishes[from] = Math.min(at(latestFinishes, from), latestStart - gap);
      if (!isForMember) ready = Math.max(ready, at(finishes, from) + gap);
    }
    const completion = finish - review;
    const start = addWorkDays(leave, members, completion, days, -1);
    const slack = countDaysPresent(leave, members, completion, latestCompletion);
    placements[position] = { start, completion, finish, slack, memberWait: start - ready, members };
  }
  return placements;
}
