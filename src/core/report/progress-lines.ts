/** The first screen's lines on progress: how far the work has got, which source says so, and what is blocked. */
import { groupBy } from '../base/lists.js';
import { code, codeList, count, list, number } from '../base/words.js';
import { formatDay } from '../input/calendar/day.js';
import type { MilestoneStatus } from '../input/plan/plan.js';
import type { Growth } from '../progress/actuals.js';
import { finishesOf } from '../progress/sources/evidence.js';
import type { Forecast, MilestoneForecast } from '../forecast/forecast.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import type { FirstScreenLine } from './report.js';

/** The most milestones that a line of the first screen names before it says "and 3 more". */
export const MAX_NAMED = 4;

/** Returns only the milestones whose actual status is `status`. */
const withStatus = (work: readonly MilestoneForecast[], status: MilestoneStatus): MilestoneForecast[] =>
  work.filter(({ actual }) => actual.status === status);

/**
 * Lists the milestones' ids as code, such as "`a`, `b` and `c`". A list longer than `MAX_NAMED` is cut short
 * with a count of the rest.
 */
export const formatIds = (work: readonly MilestoneForecast[]): string =>
  codeList(
    work.map(({ milestone }) => milestone.id),
    'and',
    MAX_NAMED,
  );

/** Adds any days of review to a phrase about the days left, as in "1 day left, then 4 for its pull request". */
export function formatDaysLeft(days: string, review: number): string {
  return review > 0 ? `${days}, then ${number(review)} for its pull request` : days;
}

/** Names the overdue milestones, with the days worked and left if there is only one. Returns undefined if there are none. */
function describeOverdue(overdue: readonly MilestoneForecast[]): string | undefined {
  const [first] = overdue;
  if (!first) return undefined;
  if (overdue.length > 1) return `${formatIds(overdue)} are overdue.`;
  const { milestone, actual, worked, rest } = first;
  const days = count(rest.days, 'day');
  const counted =
    actual.remaining && !rest.isSpent ? `it has ${days} left` : `the forecast gives it ${days} more`;
  let why = worked > 0 ? `, after ${count(worked, 'day')}` : '';
  // Work can outlast its `remaining` while it is still within its estimate, and then the days worked explain nothing.
  if (actual.remaining && rest.isSpent)
    why = `, past the ${count(actual.remaining.estimate.days, 'day')} that it had left`;
  return `${code(milestone.id)} is overdue${why}; ${formatDaysLeft(counted, rest.review)}.`;
}

/**
 * Names the milestones that the forecast takes to be in review because their days of work have passed, or returns
 * undefined if there are none. This happens under `multi-pr`. The odds allow for such work not being over, so they can
 * be poor for a plan that is on time.
 */
function describePresumedReviews(active: readonly MilestoneForecast[]): string | undefined {
  const presumed = active.filter(
    ({ actual, rest }) => actual.status === 'in-progress' && rest.days === 0 && rest.review > 0 && rest.basis,
  );
  if (presumed.length === 0) return undefined;
  const verb = presumed.length > 1 ? 'are' : 'is';
  const possessive = presumed.length > 1 ? 'their' : 'its';
  return `${formatIds(presumed)} ${verb} taken to be in review, since ${possessive} days have passed; if so, write \`status: in_review\`.`;
}

/** Says how the closing phases stand, or why they cannot be forecast. Returns undefined if they are not under way. */
function describeClosingPhases(
  { current, phases, work, today, stage }: Forecast,
  { settings }: Schedule,
): string | undefined {
  if (stage === 'untraced') return 'With no date for the end of development, there is no forecast.';
  if (current) {
    const { phase, worked, left, isOverdue } = current;
    return isOverdue
      ? `${phase.name} is overdue, after ${count(worked, 'day')}; the forecast gives it ${count(left, 'day')} more.`
      : `${phase.name} has ${count(left, 'day')} left.`;
  }
  if (stage !== 'closing') return undefined;
  const start = phases[0]?.start ?? 0;
  const isDated = start < 0 || work.some(({ completed }) => completed === 0);
  return `The closing phases count from ${isDated ? formatDay(today.dateOf(start), settings.deployDate) : 'today'}.`;
}

/**
 * Says where the milestones' statuses came from, as a suffix: ", by the commits", or " (2 by the plan, 1 by the tasks)".
 * It is empty if they all came from the plan.
 */
function formatAttribution(work: readonly MilestoneForecast[]): string {
  const bySource = groupBy(work, ({ actual }) => actual.source ?? 'plan');
  if (bySource.size > 1) {
    const counts = [...bySource].map(([source, group]) => `${number(group.length)} by the ${source}`);
    return ` (${counts.join(', ')})`;
  }
  const [source = 'plan'] = bySource.keys();
  return source === 'plan' ? '' : `, by the ${source}`;
}

/** Says how a milestone has grown, as in "5 were added after it began". Returns undefined if it has not. */
function describeGrowth(growth: Growth | undefined): string | undefined {
  if (!growth) return undefined;
  const { added, ratio, since } = growth;
  const after = since === 'edit' ? 'after it was last estimated' : 'after it began';
  if (added > 0) return `${number(added)} ${added === 1 ? 'was' : 'were'} added ${after}`;
  return `they grew by ${number(Math.ceil((ratio - 1) * 100 - 1e-9))}% ${after}`;
}

/**
 * Says how a milestone's tasks or issues stand and how they have grown, from the first source that does not
 * show it as done and has any. Returns undefined if there is no such source, or if none of them is finished
 * and the milestone has not grown.
 */
function describeParts({ milestone, actual: { evidence, growth } }: MilestoneForecast): string | undefined {
  const counted = evidence?.find(
    ({ parts, done }) => !done && (growth ? parts.length > 0 : finishesOf(parts).length > 0),
  );
  return (
    counted &&
    [`${code(milestone.id)} has ${counted.summary}`, describeGrowth(growth) ?? []].flat().join('; ')
  );
}

/**
 * Describes the work in progress: a clause for each milestone whose tasks or issues are partly finished or have grown, and
 * one clause for the others that are not overdue. That clause leaves out its attribution if it would repeat
 * `doneAttribution`.
 */
function describeActiveWork(active: readonly MilestoneForecast[], doneAttribution: string): string[] {
  const withParts = active.filter(describeParts).slice(0, MAX_NAMED);
  const clauses = withParts.flatMap((work) => describeParts(work) ?? []);
  const others = active.filter((work) => !withParts.includes(work) && work.state !== 'overdue');
  if (others.length > 0) {
    const attribution = formatAttribution(others);
    clauses.push(`${formatIds(others)} in progress${attribution === doneAttribution ? '' : attribution}`);
  }
  return clauses;
}

/**
 * Whether no progress was found although there should be some: either the plan has lapsed, or it is late and
 * the timeline's start has passed.
 */
function isProgressMissing(schedule: Schedule, { actuals, outlook, stage, today }: Forecast): boolean {
  const isLateToStart = outlook !== undefined && outlook.margin < 0 && startDate(schedule) < today.asOf;
  return !actuals.hasBegun && (stage === 'lapsed' || isLateToStart);
}

/** Says where no progress was found, and when work should have started. */
function describeMissingProgress(schedule: Schedule): string {
  const { progressFrom } = schedule.settings;
  const none =
    progressFrom.length === 0
      ? 'none is recorded'
      : `none was found in the plan or the ${list(progressFrom, 'or')}`;
  return `${none}, though work was due to start on ${formatDay(startDate(schedule))}.`;
}

/** Says how to record progress. Returns undefined unless some is missing. */
export function howToRecordProgress(schedule: Schedule, forecast: Forecast): string | undefined {
  if (!isProgressMissing(schedule, forecast)) return undefined;
  const { progressFrom } = schedule.settings;
  const mark = 'If work has begun, mark milestones `status: in_progress` or `status: done`';
  if (progressFrom.length === 0)
    return `${mark}, or set \`progress-from\` to find progress in your \`commits\`, \`tasks\` or \`issues\`.`;
  const id = schedule.milestones[0]?.milestone.id ?? '';
  return progressFrom.includes('commits')
    ? `${mark}, or name them in commits, like ${code(`feat(${id}): …`)}.`
    : `${mark}.`;
}

/** Returns the sentence that counts the finished and cancelled milestones, and names those in progress or in review. */
function describeTally({ work, stage }: Forecast): string {
  const done = withStatus(work, 'done');
  const cancelled = withStatus(work, 'cancelled');
  const inReview = withStatus(work, 'in-review');
  const isOpen = stage === 'development' || stage === 'lapsed';
  const doneCount = isOpen
    ? `${number(done.length)} of ${number(work.length - cancelled.length)} done`
    : 'development is done';
  const doneAttribution = formatAttribution(done);

  const clauses = [doneCount + doneAttribution];
  if (cancelled.length > 0) clauses.push(`${number(cancelled.length)} cancelled`);
  clauses.push(...describeActiveWork(withStatus(work, 'in-progress'), doneAttribution));
  if (inReview.length > 0) clauses.push(`${formatIds(inReview)} in review`);
  // A clause that names its source has a comma of its own.
  const hasSources = work.some(({ actual }) => actual.evidence);
  return `${clauses.join(hasSources ? '; ' : ', ')}.`;
}

/**
 * Says how many times its estimates the finished work took. Returns undefined if there is no pace, if the
 * ratio rounds to 1.0, or if the stage is `closing` or `untraced`.
 */
function describePace(forecast: Forecast): string | undefined {
  const ratio = forecast.pace()?.ratio.toFixed(1) ?? '1.0';
  // Once development is over, the pace is history.
  if (ratio === '1.0' || forecast.stage === 'closing' || forecast.stage === 'untraced') return undefined;
  return `Finished work took ${ratio} times its estimates.`;
}

/** Returns the text of the Progress line for a plan on which work has begun. */
function describeProgress(schedule: Schedule, forecast: Forecast): string {
  const { work, stage } = forecast;
  const sentences = [];
  if (stage !== 'delivered') sentences.push(describeTally(forecast));
  if (stage === 'development') {
    sentences.push(describeOverdue(work.filter(({ state }) => state === 'overdue')));
    sentences.push(describePresumedReviews(work.filter(({ state }) => state !== 'overdue')));
  }
  sentences.push(describeClosingPhases(forecast, schedule), describePace(forecast));
  return sentences.filter((sentence) => sentence !== undefined).join(' ');
}

/** Builds the line that names the blocked milestones. The list is empty if none is blocked. */
function blockedLines({ work, today }: Forecast): FirstScreenLine[] {
  const blocked = withStatus(work, 'blocked').map(({ milestone, actual: { since } }) =>
    since === undefined ? code(milestone.id) : `${code(milestone.id)} since ${formatDay(since, today.asOf)}`,
  );
  if (blocked.length === 0) return [];
  const pronoun = blocked.length > 1 ? 'them' : 'it';
  const rest = `${list(blocked, 'and', MAX_NAMED)}. The forecast takes ${pronoun} to be free to go on today.`;
  return [{ topic: 'Blocked', lead: '', rest }];
}

/**
 * Builds the Progress line and the Blocked line, leaving out a line that has nothing to say. Until work has
 * begun there are no lines, unless progress is missing, which a Progress line then reports.
 */
export function progressLines(schedule: Schedule, forecast: Forecast): FirstScreenLine[] {
  if (isProgressMissing(schedule, forecast))
    return [{ topic: 'Progress', lead: '', rest: describeMissingProgress(schedule) }];
  const rest = forecast.actuals.hasBegun && describeProgress(schedule, forecast);
  return rest ? [{ topic: 'Progress', lead: '', rest }, ...blockedLines(forecast)] : [];
}
