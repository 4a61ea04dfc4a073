import type { Finding } from '../../base/finding.js';
import { isOver, reachOf } from '../../forecast/forecast.js';
import { findIgnoredStartDates } from './milestones.js';
import type { ScheduledPlan } from './scheduled-plan.js';

/** The notices about the input that depend on the schedule. */
export function inputNotices({ schedule, forecast }: ScheduledPlan): Finding[] {
  return [
    ...schedule.settings.calendar.doubts(...reachOf(schedule, forecast)),
    ...(isOver(forecast) ? [] : findIgnoredStartDates(schedule)),
  ];
}
