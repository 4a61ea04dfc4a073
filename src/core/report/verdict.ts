/** The outcome in a few words: the report's heading, and the status on a commit. It holds none of a user's text. */
import { count, number } from '../base/words.js';
import type { Forecast, Outlook } from '../forecast/forecast.js';
import { checksWith, type Report } from './report.js';
import { findingsOf, standingOf, type PlanResult } from './result.js';

function marginText({ today }: Forecast, { margin, signoff, earliest }: Outlook): string {
  if (margin >= 0)
    return margin === 0 ? 'On time, with no day to spare' : `${count(margin, 'working day')} to spare`;
  const frozen = today.dayOf(earliest) - today.dayOf(signoff);
  return `${count(frozen - margin, 'working day')} late${frozen > 0 ? `, ${number(frozen)} of them for a deploy freeze` : ''}`;
}

function outcome({ forecast }: PlanResult): string {
  if (forecast?.outlook) return marginText(forecast, forecast.outlook);
  if (forecast?.stage === 'delivered') return forecast.undated ? 'Taken to be delivered' : 'Delivered';
  if (forecast?.stage === 'lapsed') return 'The deploy date has passed';
  return forecast ? 'Development is done' : 'No forecast';
}

export function verdict(plan: PlanResult): string {
  if (plan.change?.kind === 'deleted-plan') return 'Plan deleted';
  if (!plan.schedule) return `Cannot be scheduled: ${count(findingsOf(plan).length, 'problem')} in the input`;
  const failed = checksWith(plan, 'fail').length;
  return failed > 0 ? `${count(failed, 'check')} failed · ${outcome(plan)}` : outcome(plan);
}

/** One line for the whole run. */
export function runVerdict({ plans, failures }: Report): string {
  const [only] = plans;
  if (failures.length > 0) return only ? 'The files could not be updated' : 'The plan could not be read';
  if (!only) return 'No plan is affected';
  if (plans.length === 1) return verdict(only);
  const having = (status: 'fail' | 'warn'): number =>
    plans.filter((plan) => checksWith(plan, status).length > 0).length;
  const all = count(plans.length, 'plan');
  if (having('fail') > 0) return `${number(having('fail'))} of ${all} failed`;
  const late = plans.filter((plan) => standingOf(plan) === 'late').length;
  if (late > 0) return `${number(late)} of ${all} ${late === 1 ? 'is' : 'are'} late`;
  return having('warn') > 0 ? `${all} passed, ${number(having('warn'))} with warnings` : `All ${all} passed`;
}
