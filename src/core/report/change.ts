/** What a pull request did: to the timeline while the plan is new, and to the forecast once work has begun. */
import { code, codeList, count } from '../base/words.js';
import { nameOf } from '../format/schedule.js';
import { friendly } from '../input/calendar/day.js';
import { isOnlyProgress, type Comparison } from '../change/change.js';
import { isCritical, ownParts, partsText, type Edit, type Parts } from '../change/edit.js';
import type { Forecast, MilestoneForecast } from '../forecast/forecast.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import { leftText } from './progress.js';
import type { Line } from './report.js';
import type { PlanResult } from './result.js';

const moved = (days: number): string => `${count(Math.abs(days), 'day')} ${days < 0 ? 'earlier' : 'later'}`;

const isOnlyDue = ({ parts }: Edit): boolean => Object.keys(parts?.after ?? {}).join() === 'due';

function timelineEffect(edit: Edit): string {
  const { slackBefore = 0, slackAfter } = edit;
  if (isCritical(edit) === undefined) return 'Applies to the whole schedule';
  if (isOnlyDue(edit)) return 'Moves nothing';
  if (slackAfter === undefined)
    return slackBefore === 0 ? 'Was on the critical path' : 'Was not on the critical path';
  if (slackAfter === 0) return slackBefore > 0 ? 'Now on the critical path' : 'On the critical path';
  const left = `${count(slackAfter, 'day')} left`;
  return isCritical(edit)
    ? `Leaves the critical path (${count(slackAfter, 'day')} of slack)`
    : `Absorbed by slack (${left})`;
}

function forecastEffect(edit: Edit, days: number | undefined, work: MilestoneForecast | undefined): string {
  if (days) return `Forecast ${moved(days)}`;
  if (edit.kind === 'setting' && edit.id.startsWith('deploy-')) return 'The date to meet';
  if (isOnlyDue(edit)) return 'Moves nothing';
  if (isCritical(edit) === undefined)
    return edit.kind === 'progress' ? 'Closing phases' : 'Applies to the whole forecast';
  if (!work) return 'Out of the forecast';
  const { left } = work;
  if (left && left.slack > 0 && edit.kind !== 'progress')
    return `Absorbed by slack (${count(left.slack, 'day')} left)`;
  if (days === 0) return 'Moves nothing';
  if (!left) return 'Finished work';
  return left.slack === 0 ? 'On the critical path' : 'Off the critical path';
}

function howEdited({ kind, before = '', after = '', parts }: Edit): string {
  if (kind === 'added') return `Added: ${nameOf(after)}`;
  if (kind === 'removed') return `Removed: ${nameOf(before)}`;
  if (kind === 're-linked') return `Depends on ${code(before)} → ${code(after)}`;
  if (kind !== 'progress' || !parts) return `${nameOf(before)} → ${nameOf(after)}`;
  // What both sides have in common, such as a start date, is no news.
  const own = (side: Parts, other: Parts): string => nameOf(partsText(ownParts(side, other))) || 'not given';
  return `${own(parts.before, parts.after)} → ${own(parts.after, parts.before)}`;
}

/**
 * The figure that a reader should take away. Recorded progress is measured from the forecast that people last saw: to
 * beat the base's forecast for today is only to catch up on the paperwork.
 */
export function daysMoved({
  isUnderWay,
  deliveryDays,
  forecastDays,
  since,
  edits,
}: Comparison): number | undefined {
  if (!isUnderWay) return deliveryDays;
  if (!isOnlyProgress(edits)) return forecastDays;
  return since?.days ?? (forecastDays !== undefined && forecastDays > 0 ? forecastDays : undefined);
}

/** The one edit of a change to a plan under way, which needs no table. */
function soleEdit({ isUnderWay, forecastDays, edits }: Comparison): Edit | undefined {
  return isUnderWay && forecastDays !== undefined && edits.length === 1 ? edits[0] : undefined;
}

function editAsClause(edit: Edit, forecast: Forecast | undefined): string {
  const { kind, id, before = '', after = '', parts = { before: {}, after: {} } } = edit;
  const { status, left, percent } = ownParts(parts.after, parts.before);
  if (kind === 'added' || kind === 'removed') return `${code(id)} is ${kind}`;
  const phase = id === 'delivery_progress' ? parts.after.status : undefined;
  if (phase && phase !== 'none') return `Delivery is at ${code(phase)}`;
  if (status && !phase) return `${code(id)} is ${status}`;
  if (kind === 're-estimated') return `${code(id)} goes from ${nameOf(before)} to ${nameOf(after)}`;
  const { actual, rest } = forecast?.work.find(({ milestone }) => milestone.id === id) ?? {};
  if (left)
    return `${code(id)} has ${leftText(nameOf(left), actual?.status === 'in-review' ? 0 : (rest?.review ?? 0))}`;
  if (percent) return `${code(id)} is ${percent}`;
  return `${code(id)} (${howEdited(edit).replace(/^Depends/, 'depends')})`;
}

function timelineLead(
  { deliveryDays, startBefore, startAfter }: Comparison,
  { settings }: Schedule,
  forecast?: Forecast,
): string {
  const when = (day: number): string => friendly(day, startBefore, startAfter, settings.deployDate);
  const length =
    deliveryDays === 0
      ? "Delivery's length is unchanged"
      : `Delivery ${deliveryDays > 0 ? 'grows' : 'shrinks'} by ${count(Math.abs(deliveryDays), 'working day')}`;
  if (!forecast || startAfter < forecast.today.asOf) return `${length}.`;
  if (startAfter === startBefore) return `${length}: work still starts on ${when(startAfter)}.`;
  return `${length}: work ${startAfter < startBefore ? 'must' : 'can'} start on ${when(startAfter)}, not ${when(startBefore)}.`;
}

function comparisonLine(
  change: Comparison,
  schedule: Schedule,
  forecast?: Forecast,
): Omit<Line, 'topic'> | undefined {
  const { isUnderWay, forecastDays, deliveryDays, edits } = change;
  if (!isUnderWay) return { lead: timelineLead(change, schedule, forecast) };
  const rest =
    deliveryDays === 0
      ? undefined
      : `The committed timeline is ${count(Math.abs(deliveryDays), 'day')} ${deliveryDays > 0 ? 'longer' : 'shorter'}.`;
  if (forecastDays === undefined) return rest === undefined ? undefined : { lead: '', rest };
  // A freeze moves the deploy, and not the work.
  const isFrozen =
    forecast?.outlook?.earliest !== forecast?.outlook?.signoff ||
    edits.some(({ id }) => id === 'deploy-freezes');
  const [subject, days, sole] = [isFrozen ? 'signoff' : 'forecast', daysMoved(change), soleEdit(change)];
  const clause = sole && editAsClause(sole, forecast);
  if (days === undefined)
    return { lead: `${clause ?? `Progress is recorded in ${count(edits.length, 'edit')}`}.`, rest };
  const { since } = change;
  const then = since && friendly(since.date, forecast?.today.asOf ?? since.date);
  const compared =
    days === 0
      ? 'the same as'
      : `${count(Math.abs(days), 'working day')} ${days < 0 ? 'earlier' : 'later'} than`;
  const effect = `${subject} ${then ? `is ${compared} on ${then}` : days === 0 ? 'does not move' : `moves ${moved(days)}`}.`;
  if (clause) return { lead: `${clause}: the ${effect}`, rest };
  // A source can still have found progress on this branch.
  const nothing =
    schedule.settings.progressFrom.length > 0
      ? 'No edit to the plan or its settings moves a date.'
      : 'Nothing that bears on a date has changed.';
  return { lead: edits.length === 0 ? nothing : `The ${effect}`, rest };
}

export function changeLine({ change, schedule, forecast, files }: PlanResult): Line | undefined {
  const topic = 'Change';
  if (change?.kind === 'deleted-plan') {
    return {
      topic,
      lead: `${code(files?.milestonesFile ?? '')} is deleted, or no longer listed.`,
      rest: 'Its timeline is left as it is.',
    };
  }
  if (!change || !schedule) return undefined;
  if (change.kind === 'compared') {
    const line = comparisonLine(change, schedule, forecast);
    return line && { topic, ...line };
  }
  const isAhead = forecast && !forecast.actuals.hasBegun && startDate(schedule) >= forecast.today.asOf;
  const size = `${count(schedule.deliveryDays, 'working day')}${isAhead ? `, so work must start on ${friendly(startDate(schedule))}` : ''}.`;
  if (change.kind === 'new-plan') return { topic, lead: `This is a new plan. It takes ${size}` };
  return {
    topic,
    lead: `It now takes ${size}`,
    rest: 'The plan at the base could not be scheduled, so there is nothing to compare with.',
  };
}

/** What was edited, how, and to what effect; those that move the date first. None if the change's line has it all. */
export function editRows({
  change,
  forecast,
}: PlanResult): [subject: string, edit: string, effect: string][] {
  if (change?.kind !== 'compared' || soleEdit(change)) return [];
  const { edits, effects, isUnderWay } = change;
  const work = new Map(forecast?.work.map((one) => [one.milestone.id, one]));
  const hasEffects = forecast?.outlook && !isOnlyProgress(edits);
  const matters = (edit: Edit): boolean =>
    isUnderWay
      ? (effects.get(edit) ?? Number((work.get(edit.id)?.left?.slack ?? 0) === 0)) !== 0
      : isCritical(edit) !== false;
  return edits
    .toSorted((a, b) => Number(matters(b)) - Number(matters(a)))
    .map((edit) => {
      const { id, name = id } = edit;
      const effect = isUnderWay
        ? hasEffects
          ? forecastEffect(edit, effects.get(edit), work.get(id))
          : ''
        : timelineEffect(edit);
      return [name === id ? code(id) : `${code(id)} ${nameOf(name, 60)}`, howEdited(edit), effect];
    });
}

export function newlyCritical({ change }: PlanResult): string | undefined {
  if (change?.kind !== 'compared' || change.isUnderWay || change.edits.length === 0) return undefined;
  return change.becameCritical.length > 0
    ? `Became critical: ${codeList(change.becameCritical.map(({ id }) => id))}.`
    : undefined;
}
