import type { PlanActuals } from '../../progress/actuals.js';
import type { Change } from '../../change/change.js';
import type { Forecast } from '../../forecast/forecast.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Documents } from '../check.js';

/** What the checks of dates look at. They judge the plan and not the arithmetic, so they take the scheduler's word. */
export interface ScheduledPlan {
  schedule: Schedule;
  actuals: PlanActuals;
  forecast?: Forecast;
  change?: Change;
}

export type ScheduledPlanWithDocuments = ScheduledPlan & { documents: Documents };
