import { toIso } from '../input/calendar/day.js';
import { startDate } from '../scheduling/schedule.js';
import type { PlanResult } from './result.js';

/** The action's outputs about one plan. */
export function planOutputs(plan: PlanResult | undefined): Record<string, string | number | undefined> {
  const schedule = plan?.schedule;
  return {
    'timeline-file': plan?.files?.timelineFile,
    'project-start-date': schedule && toIso(startDate(schedule)),
    'deploy-date': schedule && toIso(schedule.settings.deployDate),
    'total-development-days': schedule?.developmentDays,
    'total-delivery-days': schedule?.deliveryDays,
  };
}
