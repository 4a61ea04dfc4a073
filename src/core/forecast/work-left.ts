/** From how each milestone stands to the network of the work that is left. */
import { at } from '../base/lists.js';
import { isFinished } from '../input/plan/plan.js';
import type { MilestoneState, WorkStates } from './milestone-states.js';
import { plannedTask } from '../schedule/development.js';
import { addWorkDays } from '../schedule/leave.js';
import type { Network, Task } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Crew } from '../schedule/team/layout.js';
import type { Today } from './today.js';

export interface WorkLeft extends WorkStates {
  network: Network;
  crew?: Crew;
}

const isUnderWay = ({ actual, started = 0 }: MilestoneState): boolean =>
  actual.status === 'in-progress' && started <= 0;

export const positionsUnderWay = (states: readonly MilestoneState[]): number[] =>
  states.flatMap((one, position) => (isUnderWay(one) ? [position] : []));

const UNSTAFFED = { members: [], takesAnyone: false };

/** The team may have left its order, so work with no assignee is with someone who has no other, and is in. */
function staff(
  size: number,
  handoff: number,
  underWay: Task[],
  states: MilestoneState[],
  today: Today,
  isFollowed: boolean,
): Crew {
  const { leave, lastDays } = today;
  const taken = new Set(underWay.flatMap(({ members }) => members));
  const claim = (usual: readonly number[], days: number): readonly number[] | undefined => {
    const endWith = (member: number): number => (isFollowed ? 0 : addWorkDays(leave, [member], 0, days));
    const [member] = [...usual, ...Array(size).keys()]
      .filter((one) => !taken.has(one))
      .sort((a, b) => endWith(a) - endWith(b) || 0);
    if (member !== undefined) taken.add(member);
    return member === undefined ? undefined : [member];
  };
  for (const task of underWay.filter(({ takesAnyone }) => takesAnyone)) {
    const members = claim(at(states, task.position).members, task.days);
    if (members) Object.assign(task, { members, takesAnyone: false });
  }
  // A review holds up a member's next milestone, but not what they have in progress.
  const freeFrom = Array.from({ length: size }, () => 0);
  for (const { milestone, actual, members, rest, completed = -Infinity } of states) {
    const free = (actual.status === 'in-review' ? rest.review : completed) + handoff;
    if (free <= 0) continue;
    for (const member of (milestone.assignees.length > 0 ? undefined : claim(members, 0)) ?? members)
      freeFrom[member] = Math.max(at(freeFrom, member), free);
  }
  return { size, handoff, underWayCount: underWay.length, freeFrom, lastDays };
}

/** With `isFollowed`, everyone has the work that the states give them. */
export function buildWorkLeft(
  schedule: Schedule,
  progress: WorkStates,
  today: Today,
  isFollowed = false,
): WorkLeft {
  const { plan, settings } = schedule;
  const { states } = progress;
  const hasTask = new Uint8Array(states.length);
  const [underWay, later]: [Task[], Task[]] = [[], []];
  for (const position of plan.order) {
    const standing = at(states, position);
    const { milestone, actual, rest, started = 0 } = standing;
    const planned = plannedTask(schedule, position);
    const links = planned.links.filter(({ from }) => hasTask[from]);
    const task = { ...planned, days: rest.days, review: rest.review, links, release: Math.max(0, started) };
    hasTask[position] = Number(!isFinished(actual) || links.length > 0);
    if (isFinished(actual)) {
      // It takes no time and no handoff, but the order passes through it.
      const through = links.map((link) => ({ ...link, gap: 0 }));
      if (links.length > 0) later.push({ ...planned, ...UNSTAFFED, days: 0, review: 0, links: through });
    } else if (actual.status === 'in-review') {
      later.push({ ...task, ...UNSTAFFED });
    } else if (actual.status === 'in-progress') {
      (isUnderWay(standing) && !standing.isAhead ? underWay : later).push(task);
    } else {
      const levelled = Math.max(task.release, milestone.notBefore ? today.dayOf(milestone.notBefore.day) : 0);
      const release = planned.links.reduce(
        (day, { from, gap }) => Math.max(day, (at(states, from).completed ?? -Infinity) + gap),
        levelled,
      );
      later.push({ ...task, release });
    }
  }
  const crew =
    settings.team && staff(settings.team.size, settings.handoffDays, underWay, states, today, isFollowed);
  // What has no member of its own goes after what has.
  underWay.sort((a, b) => Number(a.takesAnyone) - Number(b.takesAnyone));
  return {
    ...progress,
    network: { size: states.length, tasks: [...underWay, ...later], leave: today.leave },
    crew,
  };
}
