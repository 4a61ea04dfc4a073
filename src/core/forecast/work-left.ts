/** Builds the network of the work that is left from the milestones' states. */
import { at } from '../base/lists.js';
import { isFinished } from '../input/plan/plan.js';
import type { MilestoneState, WorkStates } from './milestone-states.js';
import { plannedTask } from '../schedule/development.js';
import { addWorkDays } from '../schedule/leave.js';
import { readyDay, type Network, type Task } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Crew } from '../schedule/team/layout.js';
import type { Today } from './today.js';

/** The milestones' states with the network of the work that is left, not yet levelled. */
export interface WorkLeft extends WorkStates {
  network: Network;
  /** The team as it stands today; undefined if no team is set. */
  crew?: Crew;
}

/** Returns whether a milestone is in progress, with no start date in the future. */
const isUnderWay = ({ actual, started = 0 }: MilestoneState): boolean =>
  actual.status === 'in-progress' && started <= 0;

/** Returns the positions of the milestones that are under way. */
export const positionsUnderWay = (states: readonly MilestoneState[]): number[] =>
  states.flatMap((state, position) => (isUnderWay(state) ? [position] : []));

/** The fields of a task that occupies no member. */
const UNSTAFFED = { members: [], takesAnyone: false };

/**
 * Decides who is doing the unassigned work in progress, updating those tasks in place, and returns the crew
 * with the day from which each member is free. The team may not be following the timeline, so each task goes
 * to the free member who would finish it first. With `isFollowed`, it stays with its planned member if they
 * are free, unless the team is shared with other plans, which the timeline knows nothing of.
 */
function staffWorkUnderWay(
  size: number,
  handoff: number,
  underWay: Task[],
  states: MilestoneState[],
  today: Today,
  isFollowed: boolean,
): Crew {
  const { leave, lastDays } = today;
  const staysAsPlanned = isFollowed && !today.elsewhere;
  const taken = new Set(underWay.flatMap(({ members }) => members));
  /**
   * Takes the free member who would do `days` of work soonest, `preferred` winning ties. Undefined if all are
   * taken.
   */
  const claimMember = (preferred: readonly number[], days: number): readonly number[] | undefined => {
    const endWith = (member: number): number => (staysAsPlanned ? 0 : addWorkDays(leave, [member], 0, days));
    const candidates = [...preferred, ...Array(size).keys()].filter((candidate) => !taken.has(candidate));
    // Two infinite ends differ by NaN, which counts as a tie.
    const [member] = candidates.sort((a, b) => endWith(a) - endWith(b) || 0);
    if (member === undefined) return undefined;
    taken.add(member);
    return [member];
  };
  for (const task of underWay.filter(({ takesAnyone }) => takesAnyone)) {
    const members = claimMember(at(states, task.position).members, task.days);
    if (members) Object.assign(task, { members, takesAnyone: false });
  }
  // A review or a handoff holds up a member's next milestone, but not what they have in progress.
  const freeFrom = Array.from({ length: size }, () => 0);
  for (const { milestone, actual, members, rest, completed = -Infinity } of states) {
    const free = (actual.status === 'in-review' ? rest.review : completed) + handoff;
    if (free <= 0) continue;
    const claimed = milestone.assignees.length === 0 ? claimMember(members, 0) : undefined;
    for (const member of claimed ?? members) freeFrom[member] = Math.max(at(freeFrom, member), free);
  }
  return { size, handoff, underWayCount: underWay.length, freeFrom, lastDays };
}

/**
 * Returns `progress` together with the network of the work that is left and, if a team is set, the crew. The
 * work in progress comes first in the network. With `isFollowed`, unassigned work in progress stays with its
 * planned member where possible, instead of going to whoever would finish it first.
 */
export function buildWorkLeft(
  schedule: Schedule,
  progress: WorkStates,
  today: Today,
  isFollowed = false,
): WorkLeft {
  const { plan, settings } = schedule;
  const { states } = progress;
  const completions = new Float64Array(states.map(({ completed }) => completed ?? -Infinity));
  const hasTask = new Uint8Array(states.length);
  const underWay: Task[] = [];
  const later: Task[] = [];
  for (const position of plan.order) {
    const state = at(states, position);
    const { milestone, actual, rest, started = 0 } = state;
    const planned = plannedTask(schedule, position);
    const links = planned.links.filter(({ from }) => hasTask[from]);
    const task = { ...planned, days: rest.days, review: rest.review, links, release: Math.max(0, started) };
    if (!isFinished(actual) || links.length > 0) hasTask[position] = 1;
    if (isFinished(actual)) {
      // Finished work takes no time and no handoff, but its dependents still wait for its unfinished
      // dependencies.
      const through = links.map((link) => ({ ...link, gap: 0 }));
      if (links.length > 0) later.push({ ...planned, ...UNSTAFFED, days: 0, review: 0, links: through });
    } else if (actual.status === 'in-review') {
      later.push({ ...task, ...UNSTAFFED });
    } else if (actual.status === 'in-progress') {
      if (isUnderWay(state) && !state.isAhead) underWay.push(task);
      else later.push(task);
    } else {
      const notBefore = milestone.notBefore ? today.dayOf(milestone.notBefore.day) : 0;
      // The gap after a completed dependency may not have passed yet, so it goes into the release day.
      const release = readyDay(Math.max(task.release, notBefore), planned.links, completions);
      later.push({ ...task, release });
    }
  }
  const crew =
    settings.team &&
    staffWorkUnderWay(settings.team.size, settings.handoffDays, underWay, states, today, isFollowed);
  // Work in progress that found no free member goes after the work that has one.
  const staffed = underWay.filter((task) => !task.takesAnyone);
  const unstaffed = underWay.filter((task) => task.takesAnyone);
  return {
    ...progress,
    network: { size: states.length, tasks: [...staffed, ...unstaffed, ...later], leave: today.leave },
    crew,
  };
}
