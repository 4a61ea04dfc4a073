/** Collects the notices about the input that can be given only once the plan has been scheduled. */
import type { Finding } from '../../base/finding.js';
import { isForecastOver, coveredDateRange } from '../../forecast/forecast.js';
import { findIgnoredStartDates } from './milestones.js';
import type { ScheduledPlan } from './scheduled-plan.js';

/**
 * Returns the notices about the calendar over the project's dates and, unless the plan is delivered or has
 * lapsed, about any `start_date` that is ignored.
 */
export function inputNotices({ schedule, forecast }: ScheduledPlan): Finding[] {
  return [
    ...schedule.settings.calendar.doubts(...coveredDateRange(schedule, forecast)),
    ...(isForecastOver(forecast) ? [] : findIgnoredStartDates(schedule)),
  ];
}
