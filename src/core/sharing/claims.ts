/** What one plan asks of its people: the days that it books from today on, and the days that they have worked on it. */
import { at } from '../base/lists.js';
import { isPaused, workPeriodOf } from '../forecast/days-worked.js';
import type { Projection } from '../forecast/projection.js';
import type { Today } from '../forecast/today.js';
import type { Day } from '../input/calendar/day.js';
import { memberKey } from '../input/plan/constraints.js';
import { plannedTask } from '../schedule/development.js';
import { isAnyAway } from '../schedule/leave.js';
import { placeTasks, type Network } from '../schedule/network.js';
import type { BookedWork } from '../schedule/other-work.js';
import type { Schedule } from '../schedule/schedule.js';
import { moveToFreeDays, type WorkDay } from './free-days.js';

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

/**
 * Returns, by member, the days that they work in these stretches. A day is left out if the stretch skips it,
 * or if any of the stretch's members is away or has left the team.
 */
function listWorkDays(
  { project, schedule }: Claimant,
  today: Today,
  stretches: readonly Stretch[],
): WorkDay[][] {
  const daysByMember = schedule.settings.members.map((): WorkDay[] => []);
  for (const { position, members, from, to, isSkipped } of stretches) {
    const work = { project, milestone: at(schedule.plan.milestones, position) };
    const lastDay = Math.min(to - 1, ...members.map((member) => today.lastDays?.[member] ?? Infinity));
    for (let day = from; day <= lastDay; day++) {
      if (isAnyAway(today.leave, members, day) || isSkipped?.(day)) continue;
      for (const member of members) daysByMember[member]?.push({ day, work });
    }
  }
  return daysByMember;
}

/** Gives the days their dates and the members their names, which mean the same in every plan. */
function toClaims({ schedule }: Claimant, today: Today, daysByMember: readonly WorkDay[][]): Claims {
  const toClaim = ({ day, work }: WorkDay): Claim => ({ date: today.dateOf(day), work });
  return new Map(
    schedule.settings.members.map((name, member) => [memberKey(name), at(daysByMember, member).map(toClaim)]),
  );
}

/**
 * Returns the stretches that a network's tasks take from today on, if its first day is `start`. Today is day
 * 0. Tasks that never end are left out.
 */
function stretchesOf(network: Network, start: number): Stretch[] {
  const placements = placeTasks(network);
  return network.tasks
    .map(({ position, members }): Stretch => {
      const placement = at(placements, position);
      return {
        position,
        members,
        from: Math.max(0, start + placement.start),
        to: start + placement.completion,
      };
    })
    .filter(({ from, to }) => Number.isFinite(to - from));
}

/** Returns the days that the timeline gives each member from today on, moved off the days that other plans have booked. */
function timelineDays(claimant: Claimant, today: Today): WorkDay[][] {
  const { network, settings, deliveryDays } = claimant.schedule;
  const timelineStart = today.dayOf(settings.deployDate) - deliveryDays;
  const wanted = listWorkDays(claimant, claimant.alone.today, stretchesOf(network, timelineStart));
  return wanted.map((days, member) =>
    moveToFreeDays(days, (day) => isAnyAway(today.leave, [member], day), today.lastDays?.[member]),
  );
}

/**
 * Returns the days that a plan books, given its projection around the plans that come before it. Until its
 * work has begun those are the timeline's days, or a plan that is not due to start for months would hold
 * everyone up now. A plan that is not in development books nothing.
 */
export function findBookings(claimant: Claimant, { stage, actuals, levelled, today }: Projection): Claims {
  if (stage !== 'development') return new Map();
  const days = actuals.hasBegun
    ? listWorkDays(claimant, today, stretchesOf(levelled, 0))
    : timelineDays(claimant, today);
  return toClaims(claimant, today, days);
}

/**
 * Returns the days before today on which a plan's assigned milestones were in progress. Days on which a
 * milestone was paused or one of its members was away are left out. A lapsed plan has none.
 */
export function findPastWork(claimant: Claimant): Claims {
  const { stage, states, today } = claimant.alone;
  // Nobody keeps a lapsed plan up to date, so what it has in progress says nothing of where the days went.
  if (stage === 'lapsed') return new Map();
  const stretches = states.map(({ actual }, position): Stretch => {
    const period = workPeriodOf(actual, plannedTask(claimant.schedule, position).members, today);
    return { ...period, position, isSkipped: (day) => isPaused(period, day) };
  });
  return toClaims(claimant, today, listWorkDays(claimant, today, stretches));
}
