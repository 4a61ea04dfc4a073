/** The outcome in a few words, for the report's heading and the status on a commit. It never includes a user's text. */
import { count, number } from '../base/words.js';
import type { Forecast, Outlook } from '../forecast/forecast.js';
import { checksWithStatus, type Report } from './report.js';
import { findingsOf, standingOf, type PlanResult } from './result.js';

/** Says by how many working days a plan is early or late. The days late include any wait for a deploy freeze to end. */
function describeMargin({ today }: Forecast, { margin, signoff, earliest }: Outlook): string {
  if (margin === 0) return 'On time, with no day to spare';
  if (margin > 0) return `${count(margin, 'working day')} to spare`;
  const frozenDays = today.dayOf(earliest) - today.dayOf(signoff);
  const late = `${count(frozenDays - margin, 'working day')} late`;
  return frozenDays > 0 ? `${late}, ${number(frozenDays)} of them for a deploy freeze` : late;
}

/** Says where a scheduled plan is heading: its margin if it has an outlook, and otherwise the stage that it is at. */
function describeOutcome({ forecast }: PlanResult): string {
  if (forecast?.outlook) return describeMargin(forecast, forecast.outlook);
  if (forecast?.stage === 'delivered') return forecast.undated ? 'Taken to be delivered' : 'Delivered';
  if (forecast?.stage === 'lapsed') return 'The deploy date has passed';
  return forecast ? 'Development is done' : 'No forecast';
}

/** Returns the verdict on one plan, such as "1 check failed · 3 working days late". */
export function planVerdict(plan: PlanResult): string {
  if (plan.change?.kind === 'deleted-plan') return 'Plan deleted';
  if (!plan.schedule) return `Cannot be scheduled: ${count(findingsOf(plan).length, 'problem')} in the input`;
  const failed = checksWithStatus(plan, 'fail').length;
  return failed > 0 ? `${count(failed, 'check')} failed · ${describeOutcome(plan)}` : describeOutcome(plan);
}

/** Returns the verdict on the whole run: its failure, its only plan's verdict, or a count of the plans in the worst state. */
export function runVerdict({ plans, failures }: Report): string {
  const [firstPlan] = plans;
  if (failures.length > 0) return firstPlan ? 'The files could not be updated' : 'The plan could not be read';
  if (!firstPlan) return 'No plan is affected';
  if (plans.length === 1) return planVerdict(firstPlan);

  const all = count(plans.length, 'plan');
  const failed = plans.filter((plan) => checksWithStatus(plan, 'fail').length > 0).length;
  if (failed > 0) return `${number(failed)} of ${all} failed`;
  const late = plans.filter((plan) => standingOf(plan) === 'late').length;
  if (late > 0) return `${number(late)} of ${all} ${late === 1 ? 'is' : 'are'} late`;
  const warned = plans.filter((plan) => checksWithStatus(plan, 'warn').length > 0).length;
  return warned > 0 ? `${all} passed, ${number(warned)} with warnings` : `All ${all} passed`;
}
