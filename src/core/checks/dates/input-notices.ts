import type { Finding } from '../../base/finding.js';
import { isOver, reachOf } from '../../forecast/forecast.js';
import { unheededStarts } from './milestones.js';
import type { Scheduled } from './scheduled.js';

/** The notices about the input that depend on the schedule. */
export function inputNotices({ schedule, forecast }: Scheduled): Finding[] {
  return [
    ...schedule.settings.calendar.doubts(...reachOf(schedule, forecast)),
    ...(isOver(forecast) ? [] : unheededStarts(schedule)),
  ];
}
