/** Checks that the deploy date can still be met, and that a change does not delay delivery too much. */
import { SEVERITIES } from '../../base/finding.js';
import { code, codeList, count, number } from '../../base/words.js';
import { toIso } from '../../input/calendar/day.js';
import { advisedDeployDate, criticalWork, type Forecast, type Outlook } from '../../forecast/forecast.js';
import type { Check, Gap } from '../check.js';
import { wordQuestion } from './question.js';
import { ownForecastSentence, type ScheduledPlan } from './scheduled-plan.js';

/**
 * Reports a change that makes delivery longer by more than `max-slip`. Once work is under way, the forecast
 * must slip by more than that too. The check is skipped if `max-slip` is not set, or if the plan was not
 * compared with a base.
 */
function checkScheduleSlip({ schedule: { plan, settings }, change }: ScheduledPlan): Gap[] | undefined {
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
      brief: `The slip is too large: ${allowance} ${remedy}`,
    },
  ];
}

/**
 * If development ended with a commit that closed a milestone some days after its last work, returns a
 * sentence that suggests the day of that work as its `completed_at`. The text is empty otherwise, and also if
 * the plan is not in its closing phases or `delivery_progress` names one of them.
 */
function howToCorrectLateClosing({ stage, current, phases, states, today }: Forecast): string {
  if (stage !== 'closing' || current) return '';
  const last = states.find(
    ({ completed, actual }) => completed === phases[0]?.start && actual.lastWorked !== undefined,
  );
  const { lastWorked } = last?.actual ?? {};
  if (!last || lastWorked === undefined || today.dayOf(lastWorked) === last.completed) return '';
  const key = code(`completed_at: ${toIso(lastWorked)}`);
  return ` ${code(last.milestone.id)} was closed after its last work: if that was its real end, give it ${key}.`;
}

/** Returns the remedy for a late plan: to save the days, if anything can save some, or to move the date. */
export function howToMeetTheDate(outlook: Outlook): string {
  const { margin, options = [] } = outlook;
  const move = `\`deploy-date\` to ${code(toIso(advisedDeployDate(outlook)))}.`;
  return options.length > 0 ? `Find ${count(-margin, 'working day')}, or set ${move}` : `Set ${move}`;
}

/**
 * Reports a forecast that misses the deploy date. That is only a notice if the lateness may come from work
 * that was marked done some time after it ended. If any source of progress could not be read, that is
 * reported instead. Otherwise the check is skipped if there is no forecast of signoff.
 */
function checkDeployDateReachable(scheduled: ScheduledPlan): Gap[] | undefined {
  const { schedule, actuals, forecast, shared } = scheduled;
  const { plan, settings } = schedule;
  // A team that makes this check an error must not pass it for want of a forecast.
  if (actuals.unreadable.length > 0)
    return actuals.unreadable.map((problem) => ({ ...problem, file: plan.file, noticeAt: ['warning'] }));
  if (!forecast?.outlook) return undefined;
  const { margin, earliest } = forecast.outlook;
  if (margin >= 0) return [];
  const critical = criticalWork(forecast).map(({ milestone }) => milestone);
  const path = critical.length > 0 ? `, by way of ${codeList(critical.map(({ id }) => id))}` : '';
  const untracked =
    actuals.isUntended && !actuals.hasBegun ? ' No milestone has a `status`, so none counts as done.' : '';
  const days = count(-margin, 'working day');
  const missed = `is missed by ${days} if the work takes its estimates`;
  const message = ownForecastSentence(
    scheduled,
    `${toIso(settings.deployDate)} ${missed}: the earliest deploy is ${toIso(earliest)}${path}.${untracked}`,
  );
  const question = wordQuestion(schedule, forecast);
  if (question) {
    const { condition, reason, remedy, line } = question;
    const brief = ownForecastSentence(scheduled, `the deploy date is missed by ${days}, ${condition}.`);
    return [{ file: plan.file, line, message: `${message} ${reason}`, remedy, brief, noticeAt: SEVERITIES }];
  }
  // A report advises one date, and that has to allow for the other plans.
  const remedy =
    howToMeetTheDate(shared?.forecast?.outlook ?? forecast.outlook) + howToCorrectLateClosing(forecast);
  const line = critical[0]?.line ?? plan.deliveryProgress?.line;
  return [
    {
      file: plan.file,
      line,
      message,
      remedy,
      brief: ownForecastSentence(scheduled, `the deploy date ${missed}. ${remedy}`),
    },
  ];
}

export const SCHEDULE_SLIP: Check<ScheduledPlan> = {
  id: 'schedule-slip',
  holds: 'Delivery grows by no more than `max-slip`',
  run: checkScheduleSlip,
};

export const DEPLOY_DATE_REACHABLE: Check<ScheduledPlan> = {
  id: 'deploy-date-reachable',
  holds: 'The deploy date can still be met',
  severity: 'warning',
  run: checkDeployDateReachable,
};
