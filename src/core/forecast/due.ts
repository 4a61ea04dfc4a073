/**
 * Finds ways to meet a milestone's missed `due` date without moving the deploy: reordering, or an earlier
 * start.
 */
import { catchUserError } from '../base/finding.js';
import { at } from '../base/lists.js';
import type { Day } from '../input/calendar/day.js';
import type { Milestone } from '../input/plan/plan.js';
import { buildCrew } from '../schedule/development.js';
import { forwardPass, placeTasks } from '../schedule/network.js';
import { dateOf, startDate, type Schedule } from '../schedule/schedule.js';
import { putFirst } from '../schedule/team/put-first.js';
import { lastDayInTime } from './today.js';
import type { Forecast } from './forecast.js';
import { project } from './projection.js';
import { positionsUnderWay } from './work-left.js';

/**
 * Returns the milestones that the one at `position` would overtake if it were put first. The list is empty if
 * there is no team, or if going first would still miss `due` or would cost the deploy date.
 */
export function workToPass(schedule: Schedule, forecast: Forecast, position: number, due: Day): Milestone[] {
  const { plan, settings, deliveryDays, closingDays } = schedule;
  const { today, states, actuals } = forecast;
  const crew = buildCrew(settings);
  if (!crew) return [];
  // Until work begins, it is the timeline that misses the date.
  const { hasBegun } = actuals;
  const levelled = hasBegun ? forecast.levelled : schedule.network;
  const dateAt = (day: number): Day => (hasBegun ? today.dateOf(day) : dateOf(schedule, day));
  const lastInTime = hasBegun ? lastDayInTime(schedule, today) : deliveryDays - closingDays;
  const sooner = putFirst(levelled, crew, [position, ...positionsUnderWay(states)]);
  if (forwardPass(sooner) > Math.max(lastInTime, forwardPass(levelled))) return [];
  const before = placeTasks(levelled);
  const after = placeTasks(sooner);
  if (dateAt(at(after, position).completion) > due) return [];
  /** Whether another milestone started before this one, and is delayed by putting this one first. */
  const isOvertaken = (otherPosition: number): boolean =>
    at(before, otherPosition).start < at(before, position).start &&
    at(after, otherPosition).start > at(before, otherPosition).start;
  return levelled.tasks
    .filter((task) => isOvertaken(task.position))
    .map((task) => at(plan.milestones, task.position));
}

/**
 * Returns the date `late` working days before the timeline's start, if starting then would meet `due`.
 * Returns undefined if it would not, if that date has passed, or if work has begun.
 */
export function earlierStart(
  schedule: Schedule,
  { actuals, today }: Forecast,
  position: number,
  due: Day,
  late: number,
): Day | undefined {
  const start = schedule.settings.calendar.add(startDate(schedule), -late);
  if (actuals.hasBegun || start < today.asOf) return undefined;
  const early = catchUserError([], () => project(schedule, actuals, start));
  if (!early) return undefined;
  const { completion } = at(placeTasks(early.levelled), position);
  return early.today.dateOf(completion) <= due ? start : undefined;
}
