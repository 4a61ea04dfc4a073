/** Turns a plan's result into the action's outputs. */
import { toIso } from '../input/calendar/day.js';
import { startDate } from '../schedule/schedule.js';
import type { PlanResult } from './result.js';

/** Returns the outputs that describe one plan, by name. An output that the plan has no value for is undefined. */
export function planOutputs(plan: PlanResult | undefined): Record<string, string | number | undefined> {
  const schedule = plan?.schedule;
  const outlook = plan?.forecast?.outlook;
  return {
    'timeline-file': plan?.files?.timelineFile,
    'project-start-date': schedule && toIso(startDate(schedule)),
    'deploy-date': schedule && toIso(schedule.settings.deployDate),
    'total-development-days': schedule?.developmentDays,
    'total-delivery-days': schedule?.deliveryDays,
    'earliest-deploy-date': outlook && toIso(outlook.earliest),
    'likely-deploy-date': outlook?.odds && toIso(outlook.odds.p80),
    'margin-days': outlook?.margin,
    'on-time-chance': outlook?.odds?.onTime,
  };
}
