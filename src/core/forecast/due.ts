/** The ways to meet a missed `due` that cost nothing. */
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

/** The work that the milestone can go ahead of, and so meet `due`, at no cost to the deploy date. */
export function workToPass(schedule: Schedule, forecast: Forecast, position: number, due: Day): Milestone[] {
  const { plan, settings, deliveryDays, closingDays } = schedule;
  const { today, states, actuals } = forecast;
  const crew = buildCrew(settings);
  if (!crew) return [];
  // Until work begins, it is the timeline that misses the date.
  const [levelled, dateAt, lastInTime] = actuals.hasBegun
    ? [forecast.levelled, (day: number) => today.dateOf(day), lastDayInTime(schedule, today)]
    : [schedule.network, (day: number) => dateOf(schedule, day), deliveryDays - closingDays];
  const sooner = putFirst(levelled, crew, [position, ...positionsUnderWay(states)]);
  if (forwardPass(sooner) > Math.max(lastInTime, forwardPass(levelled))) return [];
  const [before, after] = [placeTasks(levelled), placeTasks(sooner)];
  if (dateAt(at(after, position).completion) > due) return [];
  const isPassed = (otherPosition: number): boolean =>
    at(before, otherPosition).start < at(before, position).start &&
    at(after, otherPosition).start > at(before, otherPosition).start;
  return levelled.tasks
    .filter((task) => isPassed(task.position))
    .map((task) => at(plan.milestones, task.position));
}

/** The day, before the timeline's start and not yet past, from which the milestone would meet `due`. */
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
  return early && early.today.dateOf(at(placeTasks(early.levelled), position).completion) <= due
    ? start
    : undefined;
}
