/** The input of the checks of dates. */
import type { PlanActuals } from '../../progress/actuals.js';
import type { Change } from '../../change/change.js';
import type { Forecast } from '../../forecast/forecast.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { SharedOutcome } from '../../sharing/share-people.js';
import type { Documents } from '../check.js';

/**
 * A plan's schedule, progress and forecast. The checks of dates judge the plan and not the arithmetic, so
 * unlike the gap analysis they trust the scheduler's results.
 */
export interface ScheduledPlan {
  schedule: Schedule;
  actuals: PlanActuals;
  /** The forecast with the plan's people to itself. */
  forecast?: Forecast;
  change?: Change;
  /** The forecast among the plans that share its people. Only `shared-members` judges that one. */
  shared?: SharedOutcome;
}

/** The input of the checks of dates that also look at the timeline file. */
export type ScheduledPlanWithDocuments = ScheduledPlan & { documents: Documents };

/**
 * Makes a sentence of `rest`, which starts in lower case and speaks of the plan's forecast with its people to
 * itself. If sharing them with other plans moves the signoff, the report leads with that other forecast, so
 * the sentence starts "Even with its people to itself". Otherwise `rest` only gains a capital letter.
 */
export function ownForecastSentence({ forecast, shared }: ScheduledPlan, rest: string): string {
  const isAnother = shared?.alone !== undefined && shared.forecast?.signoff !== forecast?.signoff;
  return isAnother ? `Even with its people to itself, ${rest}` : rest.charAt(0).toUpperCase() + rest.slice(1);
}
