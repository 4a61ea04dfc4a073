/** The outcome in a few words, for the report's heading and the status on a commit. */
import { count, number } from '../base/words.js';
import { wordQuestion } from '../checks/dates/question.js';
import {
  daysFrozen,
  hasPoorOdds,
  isOnTimeByGuess,
  type Forecast,
  type Odds,
  type Outlook,
} from '../forecast/forecast.js';
import { checksWithStatus, type Report } from './report.js';
import { findingsOf, standingOf, type PlanResult } from './result.js';

/** How a verdict is worded. */
interface VerdictOptions {
  /** Name no milestone. A status on a commit holds none of a user's text, since it may come from a fork. */
  isAnonymous?: boolean;
}

/**
 * Formats the odds of being on time in tenths, as in "about 7 in 10", where `hedge` is the "about ". The
 * model is not precise enough for a certainty, so the extremes are "less than 1 in 10" and "better than 9 in
 * 10".
 */
export function formatOdds({ onTime }: Odds, hedge = 'about '): string {
  const tenths = Math.round(onTime * 10);
  if (tenths === 0) return 'less than 1 in 10';
  return tenths === 10 ? 'better than 9 in 10' : `${hedge}${tenths} in 10`;
}

/** Says by how many working days a plan is early or late. The days late include any wait for a deploy freeze to end. */
function describeMargin(forecast: Forecast, outlook: Outlook): string {
  const { margin } = outlook;
  if (margin === 0) return 'On time, with no day to spare';
  if (margin > 0) return `${count(margin, 'working day')} to spare`;
  const frozenDays = daysFrozen(forecast, outlook);
  const late = `${count(frozenDays - margin, 'working day')} late`;
  return frozenDays > 0 ? `${late}, ${number(frozenDays)} of them for a deploy freeze` : late;
}

/** Says where a scheduled plan is heading: its margin and any doubt about it, or else the stage that it is at. */
function describeOutcome({ schedule, forecast }: PlanResult, { isAnonymous }: VerdictOptions): string {
  if (schedule && forecast?.outlook) {
    const { outlook } = forecast;
    const margin = describeMargin(forecast, outlook);
    const question = wordQuestion(schedule, forecast);
    if (question) return `${margin}, ${isAnonymous ? 'but that is unconfirmed' : question.condition}`;
    return outlook.odds && hasPoorOdds(outlook)
      ? `On time, but the odds are ${formatOdds(outlook.odds, '')}`
      : margin;
  }
  if (forecast?.stage === 'delivered') return forecast.undated ? 'Taken to be delivered' : 'Delivered';
  if (forecast?.stage === 'lapsed') return 'The deploy date has passed';
  return forecast ? 'Development is done' : 'No forecast';
}

/** Returns the verdict on one plan, such as "1 check failed · 3 working days late". */
export function planVerdict(plan: PlanResult, options: VerdictOptions = {}): string {
  if (plan.change?.kind === 'deleted-plan') return 'Plan deleted';
  if (!plan.schedule) return `Cannot be scheduled: ${count(findingsOf(plan).length, 'problem')} in the input`;
  const failed = checksWithStatus(plan, 'fail').length;
  const outcome = describeOutcome(plan, options);
  return failed > 0 ? `${count(failed, 'check')} failed · ${outcome}` : outcome;
}

/** Returns the verdict on the whole run: its failure, its only plan's verdict, or a count of the plans in the worst state. */
export function runVerdict({ plans, failures }: Report, options: VerdictOptions = {}): string {
  const [firstPlan] = plans;
  if (failures.length > 0) return firstPlan ? 'The files could not be updated' : 'The plan could not be read';
  if (!firstPlan) return 'No plan is affected';
  if (plans.length === 1) return planVerdict(firstPlan, options);

  const all = count(plans.length, 'plan');
  const failed = plans.filter((plan) => checksWithStatus(plan, 'fail').length > 0).length;
  if (failed > 0) return `${number(failed)} of ${all} failed`;
  /** Counts the plans that pass `isAmong`, as in "2 of 5 plans are late". Returns undefined if none does. */
  const describeSome = (
    isAmong: (plan: PlanResult) => boolean,
    one: string,
    several: string,
  ): string | undefined => {
    const some = plans.filter(isAmong).length;
    return some > 0 ? `${number(some)} of ${all} ${some === 1 ? one : several}` : undefined;
  };
  const doubt =
    describeSome((plan) => standingOf(plan) === 'late', 'is late', 'are late') ??
    describeSome(({ forecast }) => isOnTimeByGuess(forecast?.outlook), 'is unconfirmed', 'are unconfirmed') ??
    describeSome(({ forecast }) => hasPoorOdds(forecast?.outlook), 'has poor odds', 'have poor odds') ??
    describeSome(
      ({ schedule, forecast }) => schedule !== undefined && !forecast,
      'has no forecast',
      'have no forecast',
    );
  if (doubt !== undefined) return doubt;
  const warned = plans.filter((plan) => checksWithStatus(plan, 'warn').length > 0).length;
  return warned > 0 ? `${all} passed, ${number(warned)} with warnings` : `All ${all} passed`;
}
