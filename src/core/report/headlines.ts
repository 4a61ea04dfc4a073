/** The first screen: the verdict, what changed, and whether the date can be met. */
import { code, codeList, count, number } from '../base/words.js';
import { friendly } from '../input/calendar/day.js';
import { findingsOf, type PlanResult } from './result.js';
import { isCritical, type Comparison } from '../scheduling/change.js';
import type { Odds } from '../scheduling/outlook.js';
import { criticalPath, startDate, type Schedule } from '../scheduling/schedule.js';
import { checksWith, type Report } from './report.js';

/** A short answer, to be stressed, and what backs it up. */
export interface Headline {
  topic: 'Change' | 'Date' | 'Odds' | 'Look at';
  lead: string;
  rest?: string;
}

export function verdict(plan: PlanResult): string {
  if (plan.change?.kind === 'deleted-plan') return 'Plan deleted';
  if (!plan.schedule) return `Cannot be scheduled: ${count(findingsOf(plan).length, 'problem')} in the input`;
  const [failed = 0, warned = 0, passed = 0] = (['fail', 'warn', 'pass'] as const).map(
    (status) => checksWith(plan, status).length,
  );
  const warnings = count(warned, 'warning');
  if (failed > 0) return `${count(failed, 'check')} failed${warned > 0 ? `, ${warnings}` : ''}`;
  return warned > 0 ? `Passed with ${warnings}` : `All ${count(passed, 'check')} passed`;
}

/** One line for the whole run. It holds none of a user's text. */
export function runVerdict({ plans, failures }: Report): string {
  const [only] = plans;
  if (failures.length > 0) return only ? 'The files could not be updated' : 'The plan could not be read';
  if (!only) return 'No plan is affected';
  if (plans.length === 1) return verdict(only);
  const having = (status: 'fail' | 'warn'): number =>
    plans.filter((plan) => checksWith(plan, status).length > 0).length;
  const all = count(plans.length, 'plan');
  if (having('fail') > 0) return `${number(having('fail'))} of ${all} failed`;
  return having('warn') > 0 ? `${all} passed, ${number(having('warn'))} with warnings` : `All ${all} passed`;
}

function comparisonLead(
  { deliveryDays, startBefore, startAfter }: Comparison,
  { settings }: Schedule,
): string {
  const [before, after] = [startBefore, startAfter].map((day) =>
    friendly(day, startBefore, startAfter, settings.deployDate),
  );
  const length =
    deliveryDays === 0
      ? "Delivery's length is unchanged"
      : `Delivery ${deliveryDays > 0 ? 'grows' : 'shrinks'} by ${count(Math.abs(deliveryDays), 'working day')}`;
  if (startAfter === startBefore) return `${length}: work still starts on ${after ?? ''}.`;
  return `${length}: work ${startAfter < startBefore ? 'must' : 'can'} start on ${after ?? ''}, not ${before ?? ''}.`;
}

function changeHeadline({ change, schedule, files }: PlanResult): Headline | undefined {
  const topic = 'Change';
  if (change?.kind === 'deleted-plan') {
    return {
      topic,
      lead: `${code(files?.milestonesFile ?? '')} is deleted, or no longer listed.`,
      rest: 'Its timeline is left as it is.',
    };
  }
  if (!change || !schedule) return undefined;
  if (change.kind === 'compared') return { topic, lead: comparisonLead(change, schedule) };
  const size = `${count(schedule.deliveryDays, 'working day')}, so work must start on ${friendly(startDate(schedule))}.`;
  if (change.kind === 'new-plan') return { topic, lead: `This is a new plan. It takes ${size}` };
  return {
    topic,
    lead: `It now takes ${size}`,
    rest: 'The plan at the base could not be scheduled, so there is nothing to compare with.',
  };
}

function dateHeadline({ outlook }: PlanResult, { plan, settings: { deployDate } }: Schedule): Headline {
  const [topic, deploy] = ['Date', friendly(deployDate)] as const;
  if (!outlook) {
    const allDone = plan.milestones.every(({ progress }) => progress === 'done');
    return {
      topic,
      lead: allDone
        ? `Every milestone is done, for a deploy on ${deploy}.`
        : `The deploy date, ${deploy}, has passed.`,
    };
  }
  const { margin, earliest, asOf, done } = outlook;
  const progress = done > 0 ? ` with ${number(done)} of ${number(plan.milestones.length)} done` : '';
  const rest = `Counting from ${friendly(asOf, deployDate)}${progress}, the earliest deploy is ${friendly(earliest, deployDate, asOf)}.`;
  if (margin < 0)
    return { topic, lead: `${deploy} would be missed by ${count(-margin, 'working day')}.`, rest };
  return {
    topic,
    lead: `${deploy} can be met, with ${margin === 0 ? 'no day' : count(margin, 'working day')} to spare.`,
    rest,
  };
}

function percent(chance: number): string {
  // Rounding must not turn "almost" into "always" or "never".
  if (chance > 0.99 && chance < 1) return 'Over 99%';
  return chance > 0 && chance < 0.01 ? 'Under 1%' : `${String(Math.round(chance * 100))}%`;
}

function oddsHeadline({ onTime, p50, p80, trials }: Odds, { settings: { deployDate } }: Schedule): Headline {
  const rest =
    `50% deploy by ${friendly(p50, deployDate)} and 80% by ${friendly(p80, deployDate)}, ` +
    'drawing each range evenly and independently.';
  return { topic: 'Odds', lead: `${percent(onTime)} of ${number(trials)} trials are on time.`, rest };
}

function whereToLook(plan: PlanResult, schedule: Schedule): string {
  // The date has a line of its own.
  const findings = findingsOf(plan).filter(({ check }) => check !== 'deploy-date-reachable');
  const worst = findings.find(({ severity }) => severity === 'error');
  if (worst) return worst.message;
  const edits = plan.change?.kind === 'compared' ? plan.change.edits : [];
  const named = (critical: boolean | undefined): string =>
    codeList([...new Set(edits.filter((edit) => isCritical(edit) === critical).map(({ id }) => id))]);
  if (named(true)) return `${named(true)}, edited on the critical path.`;
  if (named(undefined)) return `${named(undefined)}, edited for the whole schedule.`;
  if (named(false)) return `${named(false)}, edited off the critical path.`;
  return (
    findings[0]?.message ?? `The critical path: ${codeList(criticalPath(schedule).map(({ id }) => id))}.`
  );
}

export function headlines(plan: PlanResult): Headline[] {
  const { schedule, outlook } = plan;
  const all = [
    changeHeadline(plan),
    schedule && dateHeadline(plan, schedule),
    schedule && outlook?.odds && oddsHeadline(outlook.odds, schedule),
    schedule && { topic: 'Look at' as const, lead: '', rest: whereToLook(plan, schedule) },
  ];
  return all.filter((headline) => headline !== undefined);
}
