/** The timeline's schedule: counted back from the deploy, and independent of today and of progress. */
import { at, sum } from '../base/lists.js';
import type { Day } from '../input/calendar/day.js';
import type { Milestone, Plan } from '../input/plan/plan.js';
import { finalPhases, milestonePhases, type Phase } from '../input/settings/phases.js';
import type { Settings } from '../input/settings/settings.js';
import { DayLine } from './day-line.js';
import { fitDevelopment, type Development, type ScheduleContext } from './development.js';
import { buildLeave } from './leave.js';
import { placeTasks, type Placement } from './network.js';
import type { OtherWork } from './other-work.js';

/** A phase with the day numbers of its start and completion. */
export type PlacedPhase = Phase & { start: number; completion: number };

/** A milestone with its days in the timeline, and the phases of its own pull request. */
export interface PlacedMilestone extends Placement {
  milestone: Milestone;
  position: number;
  phases: PlacedPhase[];
}

/** A plan's timeline in day numbers, where day 0 is the start of development. */
export interface Schedule extends ScheduleContext, Pick<Development, 'network' | 'undated' | 'unmet'> {
  /** In timeline order. */
  milestones: PlacedMilestone[];
  /** The closing phases, which follow development. */
  finalPhases: PlacedPhase[];
  /** The sum of the milestones' estimates, however much of the work runs in parallel. */
  developmentDays: number;
  /** The working days from the start of development to the deploy. */
  deliveryDays: number;
  /** Present if the forecast is to share the team with other plans. The timeline never depends on it. */
  otherWork?: OtherWork;
}

/** A project is large if it has more development days or more milestones than these. */
export const LARGE_PROJECT = { days: 30, milestones: 5 } as const;

export function totalDays(phases: readonly Phase[]): number {
  return sum(phases.map((phase) => phase.days));
}

/** Places the phases one after another, the first starting on day `from`. */
export function placeBackToBack(phases: readonly Phase[], from: number): PlacedPhase[] {
  let day = from;
  return phases.map((phase) => {
    const start = day;
    day += phase.days;
    return { ...phase, start, completion: day };
  });
}

/**
 * Schedules a plan so that its closing phases end on the deploy date. Throws a `UserError` if it cannot fit.
 */
export function buildSchedule(plan: Plan, settings: Settings): Schedule {
  const closing = finalPhases(plan.strategy, settings);
  const line = new DayLine(settings.calendar, settings.deployDate);
  const context: ScheduleContext = {
    plan,
    settings,
    line,
    leaveFrom: buildLeave(settings.team, line),
    reviewDays: totalDays(milestonePhases({ id: '', name: '' }, plan.strategy, settings)),
    closingDays: totalDays(closing),
  };
  const { network, undated, span, unmet } = fitDevelopment(context);
  const milestones = placeTasks(network, span).map((placement, position): PlacedMilestone => {
    const milestone = at(plan.milestones, position);
    const phases = placeBackToBack(milestonePhases(milestone, plan.strategy, settings), placement.completion);
    return { milestone, position, phases, ...placement };
  });
  const deliveryDays = span + context.closingDays;
  // If the calendar cannot reach the start date, this throws here and not in the middle of a report.
  line.date(-deliveryDays);
  return {
    ...context,
    network,
    undated,
    unmet,
    // The sort is stable, which keeps ties in file order.
    milestones: milestones.sort((a, b) => a.completion - b.completion),
    finalPhases: placeBackToBack(closing, span),
    developmentDays: sum(plan.milestones.map(({ estimate }) => estimate.days)),
    deliveryDays,
  };
}

/** Returns the milestones that have no slack, in timeline order. */
export function criticalPath({ milestones }: Schedule): Milestone[] {
  return milestones.filter(({ slack }) => slack === 0).map(({ milestone }) => milestone);
}

/** Returns the date of one of the timeline's day numbers. */
export function dateOf({ line, deliveryDays }: Schedule, day: number): Day {
  return line.date(day - deliveryDays);
}

/** Returns the date on which development starts. */
export function startDate(schedule: Schedule): Day {
  return dateOf(schedule, 0);
}

/** Returns the ids of the milestones that a milestone directly depends on. */
export function dependencyIds({ milestones }: Plan, milestone: Milestone): string[] {
  return milestone.dependencies.map((position) => at(milestones, position).id);
}

/** Returns the names of the members, or an empty list if the team is given only as a size. */
export function memberNames({ settings }: ScheduleContext, members: readonly number[]): string[] {
  return members.flatMap((member) => settings.members[member] ?? []);
}
