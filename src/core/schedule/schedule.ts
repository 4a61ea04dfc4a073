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

export type PlacedPhase = Phase & { start: number; completion: number };

export interface PlacedMilestone extends Placement {
  milestone: Milestone;
  position: number;
  phases: PlacedPhase[];
}

export interface Schedule extends ScheduleContext, Pick<Development, 'network' | 'undated' | 'unmet'> {
  /** In timeline order. */
  milestones: PlacedMilestone[];
  finalPhases: PlacedPhase[];
  developmentDays: number;
  deliveryDays: number;
}

export const LARGE_PROJECT = { days: 30, milestones: 5 } as const;

export function totalDays(phases: readonly Phase[]): number {
  return sum(phases.map((phase) => phase.days));
}

export function placeBackToBack(phases: readonly Phase[], from: number): PlacedPhase[] {
  let day = from;
  return phases.map((phase) => ({ ...phase, start: day, completion: (day += phase.days) }));
}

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
  // A calendar that cannot reach the start refuses here, and not in the middle of a report.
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

export function criticalPath({ milestones }: Schedule): Milestone[] {
  return milestones.filter(({ slack }) => slack === 0).map(({ milestone }) => milestone);
}

/** The date of one of the timeline's day numbers. */
export function dateOf({ line, deliveryDays }: Schedule, day: number): Day {
  return line.date(day - deliveryDays);
}

export function startDate(schedule: Schedule): Day {
  return dateOf(schedule, 0);
}

export function dependencyIds({ milestones }: Plan, milestone: Milestone): string[] {
  return milestone.dependencies.map((position) => at(milestones, position).id);
}

/** None where the team has no names. */
export function memberNames({ settings }: ScheduleContext, members: readonly number[]): string[] {
  return members.flatMap((member) => settings.members[member] ?? []);
}
