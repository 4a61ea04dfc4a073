import type { Finding } from '../base/finding.js';
import { isOver, reachOf } from '../scheduling/forecast/forecast.js';
import { unheededStarts } from './review-dates.js';
import type { Review } from './review.js';

/** The notices about the input that depend on the schedule. */
export function inputNotices({ schedule, forecast }: Review): Finding[] {
  return [
    ...schedule.settings.calendar.doubts(...reachOf(schedule, forecast)),
    ...(isOver(forecast) ? [] : [...schedule.plan.progressNotices, ...unheededStarts(schedule)]),
  ];
}
