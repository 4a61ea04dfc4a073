/** What one plan asks of its people: the days that it books from today on, and the days that they have worked on it. */
import { at } from '../base/lists.js';
import { isPaused, workPeriodOf } from '../forecast/days-worked.js';
import type { Projection } from '../forecast/projection.js';
import type { Today } from '../forecast/today.js';
import type { Day } from '../input/calendar/day.js';
import { memberKey } from '../input/plan/constraints.js';
import { plannedTask } from '../schedule/development.js';
import { countDaysPresent, isAnyAway } from '../schedule/leave.js';
import { placeTasks, type Network, type Task } from '../schedule/network.js';
import type { BookedWork } from '../schedule/other-work.js';
import type { Schedule } from '../schedule/schedule.js';

/** A plan that has a forecast, and so a claim on its people. */
export interface Claimant {
  project: string;
  /** Its place under `plans`, which decides between equal deploy dates. */
  rank: number;
  schedule: Schedule;
  /** Its projection with its people to itself. */
  alone: Projection;
}

/** One day of one person that goes to one milestone. */
export interface Claim {
  date: Day;
  work: BookedWork;
}

/** A plan's claims, by each person's `memberKey`. */
export type Claims = Map<string, Claim[]>;

/** The days from `from` up to but not including `to`, on which some members work on one milestone. */
interface Stretch {
  position: number;
  members: readonly number[];
  from: number;
  to: number;
  isSkipped?: (day: number) => boolean;
}

/** Returns the claims for stretches of work. A day counts if all of its members are in, and none has left the plan. */
function claimsFor({ project, schedule }: Claimant, today: Today, stretches: readonly Stretch[]): Claims {
  const { plan, settings } = schedule;
  const claimsByMember = settings.members.map((): Claim[] => []);
  for (const { position, members, from, to, isSkipped } of stretches) {
    const work = { project, milestone: at(plan.milestones, position) };
    const lastDay = Math.min(to - 1, ...members.map((member) => today.lastDays?.[member] ?? Infinity));
    for (let day = from; day <= lastDay; day++) {
      if (isAnyAway(today.leave, members, day) || isSkipped?.(day)) continue;
      for (const member of members) claimsByMember[member]?.push({ date: today.dateOf(day), work });
    }
  }
  return new Map(settings.members.map((name, member) => [memberKey(name), at(claimsByMember, member)]));
}

/**
 * Returns what the timeline has left from today on, as a network in the forecast's days. Each task stays where the
 * timeline has it, unless its members are away under `leave`: then it moves later, so that nobody is booked twice.
 */
function timelineFromToday({ schedule, alone }: Claimant, { leave }: Today): Network {
  const { network, settings, deliveryDays } = schedule;
  const timelineStart = alone.today.dayOf(settings.deployDate) - deliveryDays;
  const placements = placeTasks(network);
  const isLeft = (position: number): boolean => timelineStart + at(placements, position).completion > 0;
  const whatIsLeft = (task: Task): Task => {
    const { start, completion } = at(placements, task.position);
    const release = Math.max(0, timelineStart + start);
    const days = countDaysPresent(alone.today.leave, task.members, release, timelineStart + completion);
    return { ...task, release, days, links: task.links.filter(({ from }) => isLeft(from)) };
  };
  const tasks = network.tasks.filter(({ position }) => isLeft(position)).map(whatIsLeft);
  return { size: network.size, tasks, leave };
}

/**
 * Returns the days that a plan books, given its projection around the plans that come before it. Until its work has begun
 * those are the timeline's days, or a plan that is not due to start for months would hold everyone up now.
 */
export function findBookings(claimant: Claimant, { stage, actuals, levelled, today }: Projection): Claims {
  if (stage !== 'development') return new Map();
  const network = actuals.hasBegun ? levelled : timelineFromToday(claimant, today);
  const placements = placeTasks(network);
  const stretches = network.tasks
    .map(({ position, members }): Stretch => {
      const { start, completion } = at(placements, position);
      return { position, members, from: start, to: completion };
    })
    .filter(({ from, to }) => Number.isFinite(to - from));
  return claimsFor(claimant, today, stretches);
}

/** Returns the days before today on which a plan's assigned milestones were in progress. */
export function findPastWork(claimant: Claimant): Claims {
  const { stage, states, today } = claimant.alone;
  // Nobody keeps a lapsed plan up to date, so what it has in progress says nothing of where the days went.
  if (stage === 'lapsed') return new Map();
  const stretches = states.map(({ actual }, position): Stretch => {
    const period = workPeriodOf(actual, plannedTask(claimant.schedule, position).members, today);
    return { ...period, position, isSkipped: (day) => isPaused(period, day) };
  });
  return claimsFor(claimant, today, stretches);
}
