/** The `progress-current` check, which finds recorded progress that is overdue, incomplete or contradictory. */
import { at } from '../../base/lists.js';
import { code, codeList, count } from '../../base/words.js';
import { toIso } from '../../input/calendar/day.js';
import { howToFinish } from '../../progress/sources/evidence.js';
import { shortPhaseId } from '../../input/plan/delivery-progress.js';
import { isFinished, type Dated, type Milestone, type Plan } from '../../input/plan/plan.js';
import {
  isForecastOver,
  isOnTimeByGuess,
  type Forecast,
  type MilestoneForecast,
} from '../../forecast/forecast.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Check, Gap } from '../check.js';
import { howToDateEnd, wordQuestion } from './question.js';
import { ownForecastSentence, type ScheduledPlan } from './scheduled-plan.js';

/**
 * Returns the gap for a milestone that the caller has found to be overdue, with how to update its progress.
 * Returns no gap if it has a dated `remaining` that has not yet run out.
 */
export function describeOverdueWork(
  { milestone, actual, worked, rest }: MilestoneForecast,
  { reviewDays }: Schedule,
): Gap[] {
  if (actual.remaining?.on !== undefined && !rest.isSpent) return [];
  const { id, estimate, progress } = milestone;
  const stated = progress.remaining ?? progress.percent;
  let howToUpdate = 'Say what is left, like `remaining: 3 days`';
  if (progress.remaining) {
    howToUpdate = `Update ${code(`remaining: ${progress.remaining.written}`)}`;
  } else if (progress.percent) {
    howToUpdate = `Update ${code(`${progress.percent.key}: ${progress.percent.done}%`)}`;
  }
  const remedy = `${howToUpdate}; or if it is finished, ${howToFinish(actual.evidence)}.`;
  const why =
    actual.remaining && rest.isSpent
      ? `it has had more than the ${count(actual.remaining.estimate.days, 'day')} that it had left`
      : `it has taken ${count(worked, 'working day')}, and was to take ${estimate.days + reviewDays}`;
  const line = stated?.line ?? progress.line ?? milestone.line;
  return [
    { line, message: `${code(id)} is overdue: ${why}.`, remedy, brief: `${code(id)} is overdue. ${remedy}` },
  ];
}

/**
 * Returns a gap if all of a milestone counts as left for want of a date. Either the plan has it in progress
 * with neither a start nor a dated `remaining`, or it started and is now blocked, with neither a date for
 * that nor a `remaining`. There is no gap if one of its keys is on a line in `noticed`, the plan's lines that
 * already have a notice about progress.
 */
function findMissingDate(
  { milestone: { id, progress, node }, actual }: MilestoneForecast,
  noticed: ReadonlySet<unknown>,
): Gap[] {
  // The milestone may have the very key that we would ask for, in a form that cannot be read.
  if (node.pairs.some(({ line }) => noticed.has(line))) return [];
  const { status, source, started, since, remaining } = actual;
  /** Returns a list of one gap, at the milestone's status, which says that the milestone "is `what`". */
  const gap = (what: string, remedy: string): Gap[] => [
    { line: progress.line, message: `${code(id)} is ${what}.`, remedy },
  ];
  if (status === 'in-progress' && source === 'plan' && started === undefined && remaining?.on === undefined)
    return gap(
      'in progress, but nothing says since when, so no day counts as worked',
      'Give it a `started_at`.',
    );
  if (status === 'blocked' && started !== undefined && since === undefined && !remaining)
    return gap(
      'blocked, but nothing says when it stopped, so all of it counts as left',
      'Say what is left, like `remaining: 3 days`.',
    );
  return [];
}

/**
 * Returns a gap for each member who leaves before their assigned work would end, so that the forecast
 * reassigns it.
 */
export function findReassignedWork({ work, today }: Forecast, { settings }: Schedule): Gap[] {
  if (!today.lastDays || !settings.team) return [];
  return settings.team.members.flatMap(({ name, until }, member) => {
    const reassigned = work.filter(
      ({ milestone, left }) => milestone.assignees.includes(name) && left?.members.includes(member) === false,
    );
    const [first] = reassigned;
    if (until === undefined || !first) return [];
    const ids = codeList(reassigned.map(({ milestone }) => milestone.id));
    const message = `The last day of ${code(name)} is ${toIso(until)}, so the forecast gives ${ids} to whoever is free.`;
    return [{ line: first.milestone.line, message, remedy: 'Name a new `assignee`, or remove it.' }];
  });
}

/** Returns a gap if the closing phase that is under way is overdue. */
export function findOverduePhase({ current }: Forecast, { deliveryProgress }: Plan): Gap[] {
  if (!current?.isOverdue) return [];
  const { phase, worked } = current;
  const remedy = 'If it is over, give `delivery_progress` the next `phase` and its `started_at`.';
  const message = `The phase ${code(shortPhaseId(phase.id))} is overdue: it has taken ${count(worked, 'working day')}, and was to take ${phase.days}.`;
  return [{ line: deliveryProgress?.line, message, remedy, brief: `${phase.name} is overdue. ${remedy}` }];
}

/**
 * Finds milestones that are done although one that they depend on, directly or through cancelled work, is
 * not.
 */
function findDoneBeforeDependency({ milestones, order }: Plan, { states }: Forecast): Gap[] {
  // By position, the unfinished milestone that dependents have to wait for: the milestone itself or, if it is
  // cancelled, one that it depends on.
  const blockers = new Map<number, Milestone | undefined>();
  const gaps: Gap[] = [];
  for (const position of order) {
    const milestone = at(milestones, position);
    const { actual } = at(states, position);
    const blocker = milestone.dependencies.map((dependency) => blockers.get(dependency)).find(Boolean);
    if (actual.status !== 'done') {
      blockers.set(position, isFinished(actual) ? blocker : milestone);
    } else if (blocker) {
      const id = code(milestone.id);
      gaps.push({
        line: milestone.progress.line ?? milestone.line,
        message: `${id} is done, but ${code(blocker.id)}, which it depends on, is not.`,
        remedy: `Give ${code(blocker.id)} \`status: done\`, or take it out of the dependencies of ${id}.`,
      });
    }
  }
  return gaps;
}

/**
 * Finds dates of progress, in the milestones or in `delivery_progress`, that are later than tomorrow. A
 * milestone with no such date is reported if it was completed before it was started. Milestones that are
 * waiting or cancelled are not checked.
 */
function findImpossibleDates({ milestones, deliveryProgress }: Plan, { today, states }: Forecast): Gap[] {
  /** Returns a gap if the date is later than tomorrow. `alternative` is a remedy besides correcting it. */
  const gapIfFuture = (owner: string, key: string, date: Dated | undefined, alternative: string): Gap[] => {
    // Allow a day's grace, since the writer's today may be our tomorrow.
    if (!date || date.day <= today.asOf + 1) return [];
    const message = `The ${code(key)} of ${code(owner)}, ${toIso(date.day)}, is in the future.`;
    return [{ line: date.line, message, remedy: `Correct the date, or ${alternative}.` }];
  };
  const milestoneGaps = milestones.flatMap(({ id, progress }, position) => {
    if (['waiting', 'cancelled'].includes(at(states, position).actual.status)) return [];
    const { startedAt, completedAt, remainingAt } = progress;
    const future = [
      ...gapIfFuture(id, 'started_at', startedAt, 'for a planned start write `not_before`'),
      ...gapIfFuture(id, 'completed_at', completedAt, 'write `status: in_progress` until it is done'),
      ...gapIfFuture(id, 'remaining_at', remainingAt, 'remove it'),
    ];
    if (future.length > 0) return future;
    if (!startedAt || !completedAt || startedAt.day <= completedAt.day) return [];
    return [
      {
        line: completedAt.line,
        message: `${code(id)} was completed before it was started.`,
        remedy: 'Correct its `started_at` or its `completed_at`.',
      },
    ];
  });
  const phaseGaps = gapIfFuture(
    'delivery_progress',
    'started_at',
    deliveryProgress?.startedAt,
    'name the phase that is under way',
  );
  return [...milestoneGaps, ...phaseGaps];
}

/** Returns a gap if the plan is on time only by something that nobody has confirmed. `begin` opens its first sentence. */
export function findUnconfirmed(
  forecast: Forecast,
  schedule: Schedule,
  begin: (rest: string) => string,
): Gap[] {
  const question = isOnTimeByGuess(forecast.outlook) ? wordQuestion(schedule, forecast) : undefined;
  if (!question) return [];
  const { condition, stake, reason, remedy, line } = question;
  const brief = begin(`the date holds only ${condition}.`);
  return [{ line, message: `${brief} ${stake} ${reason}`, remedy, brief }];
}

/**
 * Returns a gap if every milestone is done but nothing says when, which leaves the closing phases no
 * forecast.
 */
export function findUndatedEnd(forecast: Forecast, schedule: Schedule): Gap[] {
  const { stage, undated = [], work } = forecast;
  if (stage !== 'untraced') return [];
  const remedy = `For a forecast, ${howToDateEnd(schedule, forecast, undated)}`;
  const message =
    'Every milestone is done, but nothing says when, so there is no telling whether the closing phases are on time.';
  return [{ line: (undated[0] ?? work.at(-1))?.milestone.progress.line, message, remedy, brief: remedy }];
}

/**
 * Returns the gap, if any, for work that is overdue in the plan's own forecast. If the forecast among the
 * plans that share its people has that work in progress and not overdue, the message adds that the shared
 * days were counted in full, and the gap has no `brief`.
 */
function describeOwnOverdueWork(work: MilestoneForecast, { schedule, shared }: ScheduledPlan): Gap[] {
  const gaps = describeOverdueWork(work, schedule);
  const amongOthers = shared?.forecast?.work.find(({ milestone }) => milestone === work.milestone);
  if (amongOthers?.state !== 'in_progress') return gaps;
  const caveat = 'That counts in full the days that it shared with other plans.';
  return gaps.map((gap) => ({ ...gap, message: `${gap.message} ${caveat}`, brief: undefined }));
}

/**
 * Collects every gap in the recorded progress. The check is skipped if there is no forecast, if the plan is
 * over, or if work has not begun and nothing is wrong.
 */
function checkProgressCurrent(scheduled: ScheduledPlan): Gap[] | undefined {
  const { schedule, actuals, forecast } = scheduled;
  const { plan } = schedule;
  if (!forecast || isForecastOver(forecast)) return undefined;
  const noticed = new Set(plan.progressNotices.map(({ line }) => line));
  const gaps = [
    ...findUnconfirmed(forecast, schedule, (rest) => ownForecastSentence(scheduled, rest)),
    ...forecast.work.flatMap((work) =>
      work.state === 'overdue' ? describeOwnOverdueWork(work, scheduled) : findMissingDate(work, noticed),
    ),
    ...findReassignedWork(forecast, schedule),
    ...findOverduePhase(forecast, plan),
    ...findDoneBeforeDependency(plan, forecast),
    ...findImpossibleDates(plan, forecast),
    ...findUndatedEnd(forecast, schedule),
  ];
  return actuals.hasBegun || gaps.length > 0 ? gaps.map((gap) => ({ ...gap, file: plan.file })) : undefined;
}

export const PROGRESS_CURRENT: Check<ScheduledPlan> = {
  id: 'progress-current',
  holds: 'Nothing is overdue, and the recorded progress makes sense',
  severity: 'notice',
  run: checkProgressCurrent,
};
