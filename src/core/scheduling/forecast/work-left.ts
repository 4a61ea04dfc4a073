/** From what a plan records of its progress to the network of the work that is left. */
import { at } from '../../base/lists.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import { plannedTask } from '../development.js';
import { afterWorking, daysIn } from '../leave.js';
import type { Network, Task } from '../network.js';
import type { Schedule } from '../schedule.js';
import type { Crew } from '../team/layout.js';
import type { Today } from './today.js';

export type State = 'done' | 'cancelled' | 'in_progress' | 'overdue' | 'waiting';

/** One milestone as it stands today. */
export interface MilestoneState {
  milestone: Milestone;
  state: State;
  /** Who has it: its assignees, or else whoever the timeline gave it to. */
  members: readonly number[];
  /** The days of its `started_at` and `completed_at`. */
  started?: number;
  completed?: number;
  worked: number;
  /** Something that it depends on, directly or through finished work, is unfinished. */
  isBlocked: boolean;
}

export interface WorkLeft {
  /** By position. */
  states: MilestoneState[];
  network: Network;
  crew?: Crew;
}

/** What is taken to be left of work that has overrun. */
export const quarterOf = (days: number): number => Math.ceil(days / 4);

/** Days off stretch the work, and any overrun, but not the pull request between them. */
function daysWorked(
  { leave }: Today,
  { days, review }: Task,
  members: readonly number[],
  started: number,
): number {
  const completion = Math.min(0, afterWorking(leave, members, started, days));
  const finish = Math.min(0, completion + review);
  return (
    daysIn(leave, members, started, completion) + finish - completion + daysIn(leave, members, finish, 0)
  );
}

function stateOf(
  milestone: Milestone,
  task: Task,
  members: readonly number[],
  isBlocked: boolean,
  today: Today,
): MilestoneState {
  const { status = 'waiting', startedAt, completedAt } = milestone.progress ?? {};
  const started = startedAt && today.dayOf(startedAt.day);
  const completed = completedAt && today.dayOf(Math.min(completedAt.day, today.asOf));
  if (status !== 'in-progress')
    return { milestone, state: status, members, started, completed, worked: 0, isBlocked };
  const worked = started === undefined ? 0 : daysWorked(today, task, members, started);
  const state = worked > task.days + task.review && !isBlocked ? 'overdue' : 'in_progress';
  return { milestone, state, members, started, worked, isBlocked };
}

/** The days of work and of pull request that a milestone in progress has left. */
function lengthLeft(
  { milestone, state, worked, isBlocked }: MilestoneState,
  { days, review }: Task,
): Pick<Task, 'days' | 'review'> {
  const remaining = milestone.progress?.remaining;
  if (remaining) return { days: remaining.days, review };
  const left = days + review - worked;
  if (state === 'overdue' || (isBlocked && left < quarterOf(days)))
    return { days: quarterOf(days), review: 0 };
  return { days: Math.max(0, left - review), review: Math.min(left, review) };
}

const isUnderWay = ({ milestone, started = 0, isBlocked }: MilestoneState): boolean =>
  milestone.progress?.status === 'in-progress' && started <= 0 && !isBlocked;

/** The team may have left the timeline's order, so work with no assignee goes to someone who has no other. */
function staff(size: number, handoff: number, underWay: Task[], states: MilestoneState[]): Crew {
  const taken = new Set(underWay.flatMap(({ members }) => members));
  const claim = (usual: readonly number[]): readonly number[] | undefined => {
    const member = [...usual, ...Array(size).keys()].find((one) => !taken.has(one));
    if (member !== undefined) taken.add(member);
    return member === undefined ? undefined : [member];
  };
  for (const task of underWay.filter(({ takesAnyone }) => takesAnyone)) {
    const members = claim(at(states, task.position).members);
    if (members) Object.assign(task, { members, takesAnyone: false });
  }
  const freeFrom = Array.from({ length: size }, () => 0);
  for (const { milestone, members, completed = -Infinity } of states) {
    if (completed + handoff <= 0) continue;
    const isNamed = milestone.assignees.length > 0;
    for (const member of (isNamed ? undefined : claim(members)) ?? members) {
      freeFrom[member] = Math.max(at(freeFrom, member), completed + handoff);
    }
  }
  return { size, handoff, underWay: underWay.length, freeFrom };
}

export function workLeft(schedule: Schedule, today: Today): WorkLeft {
  const { plan, settings } = schedule;
  const size = plan.milestones.length;
  const states = new Array<MilestoneState>(size);
  const hasTask = new Uint8Array(size);
  const [underWay, later]: [Task[], Task[]] = [[], []];
  for (const { position, members } of schedule.network.tasks) {
    const milestone = at(plan.milestones, position);
    const planned = plannedTask(schedule, position);
    const links = planned.links.filter(({ from }) => hasTask[from]);
    const standing = (states[position] = stateOf(milestone, planned, members, links.length > 0, today));
    if (isFinished(milestone)) {
      // It takes no time and no handoff, but the order passes through it.
      const through = links.map((link) => ({ ...link, gap: 0 }));
      if (links.length > 0)
        later.push({ ...planned, days: 0, review: 0, links: through, members: [], takesAnyone: false });
      hasTask[position] = Number(links.length > 0);
      continue;
    }
    hasTask[position] = 1;
    if (standing.state === 'waiting') {
      const held = Math.max(0, milestone.notBefore ? today.dayOf(milestone.notBefore.day) : 0);
      const release = planned.links.reduce(
        (day, { from, gap }) => Math.max(day, (at(states, from).completed ?? -Infinity) + gap),
        held,
      );
      later.push({ ...planned, links, release });
    } else {
      const task = {
        ...planned,
        ...lengthLeft(standing, planned),
        links,
        release: Math.max(0, standing.started ?? 0),
      };
      (isUnderWay(standing) ? underWay : later).push(task);
    }
  }
  const crew = settings.team && staff(settings.team.size, settings.handoffDays, underWay, states);
  return { states, network: { size, tasks: [...underWay, ...later], leave: today.leave }, crew };
}
