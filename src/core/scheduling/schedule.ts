import { Refusal } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { at, sum } from '../base/lists.js';
import { number } from '../base/words.js';
import type { Day } from '../input/calendar/day.js';
import type { Milestone, Plan } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import { forwardPass, solve, type Network } from './network.js';
import { finalPhases, milestonePhases, type Phase } from '../input/settings/phases.js';

interface Span {
  start: number;
  completion: number;
}

export type PlacedPhase = Phase & Span;

export interface PlacedMilestone extends Span {
  milestone: Milestone;
  slack: number;
  phases: PlacedPhase[];
}

export interface Schedule {
  plan: Plan;
  settings: Settings;
  network: Network;
  /** In timeline order. */
  milestones: PlacedMilestone[];
  finalPhases: PlacedPhase[];
  developmentDays: number;
  deliveryDays: number;
  /** The date of each day number, from the project's start to the deploy. */
  dates: Day[];
}

export const LARGE_PROJECT = { days: 30, milestones: 5 } as const;

export function daysOf(phases: readonly Phase[]): number {
  return sum(phases.map((phase) => phase.days));
}

function backToBack(phases: Phase[], from: number): PlacedPhase[] {
  let day = from;
  return phases.map((phase) => ({ ...phase, start: day, completion: (day += phase.days) }));
}

function workBack({ calendar, deployDate }: Settings, deliveryDays: number): Day[] {
  const dates = [deployDate];
  while (dates.length <= deliveryDays) dates.push(calendar.add(at(dates, dates.length - 1), -1));
  return dates.reverse();
}

export function buildSchedule(plan: Plan, settings: Settings): Schedule {
  const network: Network = {
    order: plan.order,
    dependencies: plan.milestones.map((milestone) => milestone.dependencies),
    handoffDays: settings.handoffDays,
    reviewDays: daysOf(milestonePhases({ id: '', name: '' }, plan.strategy, settings)),
  };
  const closing = finalPhases(plan.strategy, settings);
  // The outlook tries the high end of every range, whichever end is scheduled.
  const longest =
    forwardPass(
      network,
      plan.milestones.map(({ estimate }) => estimate.high),
      [],
    ) + daysOf(closing);
  if (longest > LIMITS.days) {
    const largest = plan.milestones.reduce((a, b) => (b.estimate.high > a.estimate.high ? b : a));
    const message = `Delivery would take ${number(longest)} working days; the limit is ${number(LIMITS.days)}.`;
    throw new Refusal(
      { file: plan.file, line: largest.estimateLine },
      { message, remedy: 'Check the estimates and their units.' },
    );
  }

  const days = plan.milestones.map(({ estimate }) => estimate.days);
  const { end, starts, slack } = solve(network, days);
  const milestones = plan.milestones.map((milestone, position): PlacedMilestone => {
    const start = at(starts, position);
    const completion = start + milestone.estimate.days;
    const phases = backToBack(milestonePhases(milestone, plan.strategy, settings), completion);
    return { milestone, start, completion, slack: at(slack, position), phases };
  });
  const deliveryDays = end + daysOf(closing);
  return {
    plan,
    settings,
    network,
    // The sort is stable, which keeps ties in file order.
    milestones: milestones.sort((a, b) => a.completion - b.completion),
    finalPhases: backToBack(closing, end),
    developmentDays: sum(days),
    deliveryDays,
    dates: workBack(settings, deliveryDays),
  };
}

export function criticalPath({ milestones }: Schedule): Milestone[] {
  return milestones.filter(({ slack }) => slack === 0).map(({ milestone }) => milestone);
}

export function startDate({ dates }: Schedule): Day {
  return at(dates, 0);
}

export function dependencyIds({ milestones }: Plan, milestone: Milestone): string[] {
  return milestone.dependencies.map((position) => at(milestones, position).id);
}
