/** Chooses the one thing that a reader should do next. */
import { code, codeList } from '../base/words.js';
import { describeOverdueWork, findOverduePhase, findUndatedEnd } from '../checks/dates/progress.js';
import { wordQuestion } from '../checks/dates/question.js';
import type { Forecast } from '../forecast/forecast.js';
import { formatDay, type Day } from '../input/calendar/day.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import { findEarlierStart } from '../sharing/earlier-start.js';
import { bestHelp } from './advice.js';
import { groupChecks } from './issues.js';
import { formatIds, howToRecordProgress, MAX_NAMED } from './progress-lines.js';
import { findingsOf, type PlanResult } from './result.js';

/** The checks that fail for a missed date. Their remedy is the advice on the date. */
const LATENESS_CHECKS = ['deploy-date-reachable', 'shared-members'];

/**
 * Asks the reader to fix the checks that found errors, leaving out `LATENESS_CHECKS` if the plan is late.
 * Returns undefined if that leaves none.
 */
function fixFailedChecks(plan: PlanResult): string | undefined {
  const isLate = (plan.forecast?.outlook?.margin ?? 0) < 0;
  const failed = groupChecks(plan)
    .marked.filter(({ id, severity }) => severity === 'error' && !(isLate && LATENESS_CHECKS.includes(id)))
    .map(({ id }) => id);
  return failed.length > 0
    ? `Fix what ${codeList(failed, 'and', MAX_NAMED)} found, under Issues.`
    : undefined;
}

/**
 * Asks for news of the overdue work on which the date depends, or for the day on which development ended.
 * Only the first such request is returned. Returns undefined if there is none, or if the `progress-current`
 * check has no findings.
 */
function updateRecords(plan: PlanResult, schedule: Schedule, forecast: Forecast): string | undefined {
  // A team that has turned the check off does not want to be asked.
  if (!findingsOf(plan).some(({ check }) => check === 'progress-current')) return undefined;
  const [gap] = [
    ...forecast.work
      .filter(({ state, left }) => state === 'overdue' && left?.slack === 0)
      .flatMap((work) => describeOverdueWork(work, schedule)),
    ...findOverduePhase(forecast, schedule.plan),
    ...findUndatedEnd(forecast, schedule),
  ];
  return gap?.brief;
}

/** Asks what became of a plan whose deploy date has passed with no recent news. */
function settleLapsedPlan({ stage }: Forecast): string | undefined {
  return stage === 'lapsed'
    ? 'If it was delivered, write `delivery_progress: { phase: deployed }` in the plan. If not, set a new `deploy-date`.'
    : undefined;
}

/**
 * Asks the reader to unblock the blocked milestones that have no slack. Returns undefined if there are none.
 */
function unblockCriticalWork({ work }: Forecast): string | undefined {
  const blocked = work.filter(({ actual, left }) => actual.status === 'blocked' && left?.slack === 0);
  return blocked.length > 0
    ? `Unblock ${formatIds(blocked)}: each day of waiting delays the deploy.`
    : undefined;
}

/**
 * Asks the reader to agree the delay with the owners of the other plans that the change delays and leaves
 * late or without an outlook. Returns undefined if there are none, or if this plan is itself late, since
 * bringing it forward comes first.
 */
function agreeDelayOfOthers({ sharing }: PlanResult, { outlook }: Forecast): string | undefined {
  const delayed = (sharing?.ripples ?? [])
    .filter(({ days, forecast }) => days > 0 && (forecast?.outlook?.margin ?? -1) < 0)
    .map(({ project }) => project);
  return delayed.length > 0 && (outlook?.margin ?? 0) >= 0
    ? `Agree the delay with the owners of ${codeList(delayed, 'and', MAX_NAMED)} before you merge.`
    : undefined;
}

/**
 * Asks the reader to read what the check with the worst finding found. Returns undefined if there are no
 * findings.
 */
function readIssues(plan: PlanResult): string | undefined {
  const [worst] = groupChecks(plan).marked;
  return worst && `Read what ${code(worst.id)} found, under Issues.`;
}

/**
 * Tells the reader the last day on which to begin: the timeline's start, or an earlier day if another plan
 * has booked a member. Returns undefined if work has begun, there is no outlook, or the timeline's start has
 * passed.
 */
function startInTime(schedule: Schedule, forecast: Forecast): string | undefined {
  const { actuals, outlook, today } = forecast;
  const start = startDate(schedule);
  if (actuals.hasBegun || !outlook || start < today.asOf) return undefined;
  const when = (day: Day): string => formatDay(day, today.asOf);
  const sooner = findEarlierStart(schedule, forecast);
  if (!sooner) return `Start work by ${when(start)}.`;
  const { date, member, project, bookedFrom } = sooner;
  return `Start work by ${when(date)}, ahead of the timeline: ${code(member)} is on ${code(project)} from ${when(bookedFrom)}.`;
}

/**
 * Returns the most pressing step. A failed check comes first. What the forecast needs to be told comes before advice,
 * since the answer may change the advice. Returns undefined for a plan that has no schedule, whose issues come first anyway.
 */
export function nextStep(plan: PlanResult): string | undefined {
  const { schedule, forecast } = plan;
  if (!schedule) return undefined;
  if (!forecast) return fixFailedChecks(plan) ?? readIssues(plan);
  return (
    fixFailedChecks(plan) ??
    wordQuestion(schedule, forecast)?.remedy ??
    howToRecordProgress(schedule, forecast) ??
    settleLapsedPlan(forecast) ??
    updateRecords(plan, schedule, forecast) ??
    unblockCriticalWork(forecast) ??
    agreeDelayOfOthers(plan, forecast) ??
    bestHelp(plan) ??
    readIssues(plan) ??
    startInTime(schedule, forecast) ??
    'Nothing to do.'
  );
}
