/** The input of the checks of dates. */
import type { PlanActuals } from '../../progress/actuals.js';
import type { Change } from '../../change/change.js';
import type { Forecast } from '../../forecast/forecast.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Documents } from '../check.js';

/**
 * A plan's schedule, progress and forecast. The checks of dates judge the plan and not the arithmetic, so
 * unlike the gap analysis they trust the scheduler's results.
 */
export interface ScheduledPlan {
  schedule: Schedule;
  actuals: PlanActuals;
  forecast?: Forecast;
  change?: Change;
}

/** The input of the checks of dates that also look at the timeline file. */
export type ScheduledPlanWithDocuments = ScheduledPlan & { documents: Documents };
