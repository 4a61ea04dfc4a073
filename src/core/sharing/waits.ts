/** Finds whom a plan waits for, and for how long. */
import { at, groupBy } from '../base/lists.js';
import { isPaused, workPeriodOf } from '../forecast/days-worked.js';
import type { Projection } from '../forecast/projection.js';
import type { Today } from '../forecast/today.js';
import type { Milestone } from '../input/plan/plan.js';
import { plannedTask } from '../schedule/development.js';
import { isAnyAway } from '../schedule/leave.js';
import { forwardPass, readyDay, type Network } from '../schedule/network.js';
import type { BookedWork } from '../schedule/other-work.js';
import type { Schedule } from '../schedule/schedule.js';

/** Days of one member that went, or will go, to one other plan, while this plan had work for them. */
export interface Wait {
  member: string;
  project: string;
  days: number;
  /** This plan's milestones that are held up. */
  heldUp: Milestone[];
  /** The other plan's milestones that have those days, although they have no assignee. */
  unassigned: Milestone[];
}

/** One day on which a milestone needed a member who was on other work. */
interface Clash {
  member: number;
  day: number;
  milestone: Milestone;
  other: BookedWork;
}

/** Adds up clashes by member and plan. The longest wait comes first. */
function sumClashes({ settings }: Schedule, clashes: readonly Clash[]): Wait[] {
  const groups = groupBy(clashes, ({ member, other }) => `${member} ${other.project}`);
  const waits = [...groups.values()].map((group): Wait => {
    const { member, other } = at(group, 0);
    const others = new Set(group.map((clash) => clash.other.milestone));
    return {
      member: at(settings.members, member),
      project: other.project,
      days: new Set(group.map(({ day }) => day)).size,
      heldUp: [...new Set(group.map(({ milestone }) => milestone))],
      unassigned: [...others].filter(({ assignees }) => assignees.length === 0),
    };
  });
  return waits.sort((a, b) => b.days - a.days);
}

/** Lists the days, from when each task could start until it is complete, on which its members are booked elsewhere. */
function clashesAhead({ plan }: Schedule, levelled: Network, { elsewhere }: Today): Clash[] {
  const finishes = new Float64Array(levelled.size);
  forwardPass(levelled, finishes);
  const clashes: Clash[] = [];
  for (const { position, release, links, members, days, review } of levelled.tasks) {
    if (days === 0) continue;
    const milestone = at(plan.milestones, position);
    const completion = at(finishes, position) - review;
    for (let day = readyDay(release, links, finishes); day < completion; day++) {
      for (const member of members) {
        const other = elsewhere?.bookingOn(member, day);
        if (other) clashes.push({ member, day, milestone, other });
      }
    }
  }
  return clashes;
}

/**
 * Returns whom the work that is left waits for. `alone` is the plan's projection with its people to itself.
 * If nothing waits in `shared` and yet the signoff has moved, returns the waits that the work would have as
 * it is arranged in `alone`.
 */
export function findWaits(schedule: Schedule, shared: Projection, alone: Projection): Wait[] {
  const clashes = clashesAhead(schedule, shared.levelled, shared.today);
  // Work may have gone to someone slower so as not to wait. It is then held up by the days that its first choice lacks.
  const isRerouted = clashes.length === 0 && shared.signoff !== alone.signoff;
  return sumClashes(schedule, isRerouted ? clashesAhead(schedule, alone.levelled, shared.today) : clashes);
}

/**
 * Returns the days that the assignees of the work in progress have already split with other plans. Overdue
 * work counts too. Days on which the work was paused, or any of its members was away, do not.
 */
export function findSplitDays(schedule: Schedule, { states, today }: Projection): Wait[] {
  const clashes: Clash[] = [];
  for (const [position, { milestone, actual, state }] of states.entries()) {
    if (state !== 'in_progress' && state !== 'overdue') continue;
    const period = workPeriodOf(actual, plannedTask(schedule, position).members, today);
    const { members, from, to } = period;
    for (let day = from; day < to; day++) {
      if (isPaused(period, day) || isAnyAway(today.leave, members, day)) continue;
      for (const member of members) {
        for (const other of today.elsewhere?.pastWorkOn(member, day) ?? [])
          clashes.push({ member, day, milestone, other });
      }
    }
  }
  return sumClashes(schedule, clashes);
}
