/** These judge the plan itself and not the arithmetic, so they do take the scheduler's word. */
import { code, codeList, count, number } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import type { Change } from '../scheduling/change/change.js';
import { criticalWork, type Forecast } from '../scheduling/forecast/forecast.js';
import type { Schedule } from '../scheduling/schedule.js';
import type { Check, Documents, Gap } from './check.js';

export interface Review {
  schedule: Schedule;
  forecast?: Forecast;
  change?: Change;
}

export type Reviewed = Review & { documents: Documents };

function scheduleSlip({ schedule: { plan, settings }, change }: Review): Gap[] | undefined {
  if (settings.maxSlip === undefined || change?.kind !== 'compared') return undefined;
  const { deliveryDays, forecastDays = 0, isUnderWay, edits } = change;
  // Nobody is blocked for reporting progress, or for correcting finished work.
  const excess = (isUnderWay ? Math.min(deliveryDays, forecastDays) : deliveryDays) - settings.maxSlip;
  if (excess <= 0) return [];
  const cause = edits.find((edit) => edit.slackAfter === 0 && edit.kind !== 'progress');
  const forecast = isUnderWay ? `, the forecast moves ${number(forecastDays)} later` : '';
  const allowance = `\`max-slip\` allows ${number(settings.maxSlip)}.`;
  const remedy = `Take ${count(excess, 'day')} off the critical path, or raise \`max-slip\`.`;
  return [
    {
      file: plan.file,
      line: plan.milestones.find(({ id }) => id === cause?.id)?.estimateLine,
      message: `Delivery grows by ${count(deliveryDays, 'working day')}${forecast}, and ${allowance}`,
      remedy,
      brief: `The slip above is too large: ${allowance} ${remedy}`,
    },
  ];
}

function deployDateReachable({ schedule: { plan, settings }, forecast }: Review): Gap[] | undefined {
  if (!forecast?.outlook) return undefined;
  const { margin, earliest, options = [] } = forecast.outlook;
  if (margin >= 0) return [];
  const critical = criticalWork(forecast).map(({ milestone }) => milestone);
  const path = critical.length > 0 ? `, by way of ${codeList(critical.map(({ id }) => id))}` : '';
  const untracked =
    plan.milestones.some(({ progress }) => progress) || plan.deliveryProgress
      ? ''
      : ' No milestone has a `status`, so none counts as done.';
  const move = `\`deploy-date\` to ${code(toIso(earliest))}.`;
  return [
    {
      file: plan.file,
      line: critical[0]?.line ?? plan.deliveryProgress?.line,
      message: `${toIso(settings.deployDate)} cannot be met: the earliest deploy is ${toIso(earliest)}${path}.${untracked}`,
      remedy: options.length > 0 ? `Find ${count(-margin, 'working day')}, or set ${move}` : `Set ${move}`,
      brief: 'See the forecast above.',
    },
  ];
}

export const SCHEDULE_SLIP: Check<Review> = {
  id: 'schedule-slip',
  holds: 'Delivery grows by no more than `max-slip`',
  run: scheduleSlip,
};

export const DEPLOY_DATE_REACHABLE: Check<Review> = {
  id: 'deploy-date-reachable',
  holds: 'The deploy date can still be met',
  severity: 'warning',
  run: deployDateReachable,
};
