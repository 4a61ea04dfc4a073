/** The first screen's lines on progress: how far the work has got and on whose word, and what is blocked. */
import { groupBy } from '../base/lists.js';
import { code, codeList, count, list, number } from '../base/words.js';
import { friendly } from '../input/calendar/day.js';
import { finishedOf } from '../progress/sources/evidence.js';
import type { Forecast, MilestoneForecast } from '../forecast/forecast.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import type { Line } from './report.js';

export const MOST_NAMED = 4;

export const idsOf = (work: readonly MilestoneForecast[]): string =>
  codeList(
    work.map(({ milestone }) => milestone.id),
    'and',
    MOST_NAMED,
  );

/** "1 day left, then 4 for its pull request". */
export function leftText(days: string, review: number): string {
  return review > 0 ? `${days}, then ${number(review)} for its pull request` : days;
}

function overdueText(overdue: readonly MilestoneForecast[]): string | false {
  const [only] = overdue;
  if (!only || overdue.length > 1) return !!only && `${idsOf(overdue)} are overdue.`;
  const { milestone, actual, worked, rest } = only;
  const days = count(rest.days, 'day');
  const counted =
    actual.remaining && !rest.isSpent ? `it has ${days} left` : `the forecast gives it ${days} more`;
  const after = worked > 0 ? `, after ${count(worked, 'day')}` : '';
  return `${code(milestone.id)} is overdue${after}; ${leftText(counted, rest.review)}.`;
}

/** Under `multi-pr`, the odds allow for such work not being over, and so can be poor beside "on time". */
function presumedInReview(active: readonly MilestoneForecast[]): string | false {
  const presumed = active.filter(
    ({ actual, rest }) => actual.status === 'in-progress' && rest.days === 0 && rest.review > 0 && rest.basis,
  );
  const [it, is] = presumed.length > 1 ? ['their', 'are'] : ['its', 'is'];
  return (
    presumed.length > 0 &&
    `${idsOf(presumed)} ${is} taken to be in review, since ${it} days have passed; if so, write \`status: in_review\`.`
  );
}

function closingText(
  { current, phases, work, today, stage }: Forecast,
  { settings }: Schedule,
): string | false {
  if (stage === 'untraced') return 'With no date for the end of development, there is no forecast.';
  if (current) {
    const { phase, worked, left, isOverdue } = current;
    return isOverdue
      ? `${phase.name} is overdue, after ${count(worked, 'day')}; the forecast gives it ${count(left, 'day')} more.`
      : `${phase.name} has ${count(left, 'day')} left.`;
  }
  const start = phases[0]?.start ?? 0;
  const isDated = start < 0 || work.some(({ completed }) => completed === 0);
  return (
    stage === 'closing' &&
    `The closing phases count from ${isDated ? friendly(today.dateOf(start), settings.deployDate) : 'today'}.`
  );
}

/** ", by the commits"; nothing where it is all on the plan's word. */
function onWhoseWord(work: readonly MilestoneForecast[]): string {
  const groups = [...groupBy(work, ({ actual }) => actual.source ?? 'plan')];
  const [first] = groups;
  if (groups.length > 1)
    return ` (${groups.map(([source, some]) => `${number(some.length)} by the ${source}`).join(', ')})`;
  return first && first[0] !== 'plan' ? `, by the ${first[0]}` : '';
}

/** What is in progress: those that have finished parts one by one, and the others together. */
function activeTexts(active: readonly MilestoneForecast[], saidOfDone: string): string[] {
  const summaryOf = ({ actual }: MilestoneForecast): string | undefined =>
    actual.evidence?.find(({ parts, done }) => !done && finishedOf(parts).length > 0)?.summary;
  const counted = active.filter(summaryOf).slice(0, MOST_NAMED);
  const others = active.filter((one) => !counted.includes(one) && one.state !== 'overdue');
  const by = onWhoseWord(others);
  return [
    ...counted.map((one) => `${code(one.milestone.id)} has ${summaryOf(one) ?? ''}`),
    ...(others.length > 0 ? [`${idsOf(others)} in progress${by === saidOfDone ? '' : by}`] : []),
  ];
}

function noProgress(schedule: Schedule, { outlook, stage, today }: Forecast): string | undefined {
  const { progressFrom } = schedule.settings;
  if (stage !== 'lapsed' && (!outlook || outlook.margin >= 0 || startDate(schedule) >= today.asOf))
    return undefined;
  const due = `though work was due to start on ${friendly(startDate(schedule))}.`;
  const mark = 'milestones `status: in_progress` or `status: done`.';
  if (progressFrom.length === 0)
    return `none is recorded, ${due} Set \`progress-from\` to find it in your \`commits\`, \`tasks\` or \`issues\`, or mark ${mark}`;
  const id = schedule.milestones[0]?.milestone.id ?? '';
  const how = progressFrom.includes('commits')
    ? `Name milestones in commits, like ${code(`feat(${id}): …`)}, or mark`
    : 'You can also mark';
  return `none was found in the plan or the ${list(progressFrom, 'or')}, ${due} ${how} ${mark}`;
}

function progressText(schedule: Schedule, forecast: Forecast): string {
  const { work, stage } = forecast;
  const having = (status: MilestoneForecast['actual']['status']): MilestoneForecast[] =>
    work.filter(({ actual }) => actual.status === status);
  const [done, cancelled, active, inReview] = [
    having('done'),
    having('cancelled'),
    having('in-progress'),
    having('in-review'),
  ];
  const isOpen = stage === 'development' || stage === 'lapsed';
  const tally = [
    `${isOpen ? `${number(done.length)} of ${number(work.length - cancelled.length)} done` : 'development is done'}${onWhoseWord(done)}`,
    ...(cancelled.length > 0 ? [`${number(cancelled.length)} cancelled`] : []),
    ...activeTexts(active, onWhoseWord(done)),
    ...(inReview.length > 0 ? [`${idsOf(inReview)} in review`] : []),
  ];
  const ratio = forecast.pace()?.ratio.toFixed(1);
  const hasSources = work.some(({ actual }) => actual.evidence);
  const sentences = [
    stage !== 'delivered' && `${tally.join(hasSources ? '; ' : ', ')}.`,
    stage === 'development' && overdueText(work.filter(({ state }) => state === 'overdue')),
    stage === 'development' && presumedInReview(active.filter(({ state }) => state !== 'overdue')),
    closingText(forecast, schedule),
    // Once development is over, the pace is history.
    ratio &&
      stage !== 'closing' &&
      stage !== 'untraced' &&
      `Finished work took ${ratio === '1.0' ? 'about as long as' : `${ratio} times`} its estimates.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function blockedLine({ work, today }: Forecast): Line[] {
  const blocked = work
    .filter(({ actual }) => actual.status === 'blocked')
    .map(
      ({ milestone, actual: { since } }) =>
        `${code(milestone.id)}${since === undefined ? '' : ` since ${friendly(since, today.asOf)}`}`,
    );
  const rest = `${list(blocked, 'and', MOST_NAMED)}. The forecast takes ${blocked.length > 1 ? 'them' : 'it'} to be free to go on today.`;
  return blocked.length > 0 ? [{ topic: 'Blocked', lead: 'Blocked:', rest }] : [];
}

export function progressLines(schedule: Schedule, forecast: Forecast): Line[] {
  const rest = forecast.actuals.hasBegun ? progressText(schedule, forecast) : noProgress(schedule, forecast);
  const lead = forecast.stage === 'delivered' ? '' : 'Progress:';
  return rest ? [{ topic: 'Progress', lead, rest }, ...blockedLine(forecast)] : [];
}
