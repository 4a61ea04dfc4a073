/**
 * Describes what a pull request did: to the timeline while the plan is new, and to the forecast once work has begun.
 */
import { code, codeList, count } from '../base/words.js';
import { formatName } from '../format/schedule.js';
import { formatDay } from '../input/calendar/day.js';
import { isOnlyProgress, type Comparison } from '../change/change.js';
import {
  editsDeployDate,
  editsOnlyDueDate,
  isCritical,
  ownParts,
  partsText,
  type Edit,
  type EditParts,
} from '../change/edit.js';
import type { Forecast, MilestoneForecast } from '../forecast/forecast.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import { formatDaysLeft } from './progress-lines.js';
import type { FirstScreenLine } from './report.js';
import type { PlanResult } from './result.js';

/** A row of the table of edits. The effect is empty where none is worked out. */
type EditRow = [subject: string, edit: string, effect: string];

/** Formats a signed number of days, such as "2 days earlier" or "1 day later". */
export const formatShift = (days: number): string =>
  `${count(Math.abs(days), 'day')} ${days < 0 ? 'earlier' : 'later'}`;

/** Says what an edit did to the timeline, judging by the milestone's slack before and after. */
function describeTimelineEffect(edit: Edit): string {
  const { slackBefore = 0, slackAfter } = edit;
  if (isCritical(edit) === undefined) return 'Applies to the whole schedule';
  if (editsOnlyDueDate(edit)) return 'Moves nothing';
  if (slackAfter === undefined)
    return slackBefore === 0 ? 'Was on the critical path' : 'Was not on the critical path';
  if (slackAfter === 0) return slackBefore > 0 ? 'Now on the critical path' : 'On the critical path';
  const slack = count(slackAfter, 'day');
  return isCritical(edit)
    ? `Leaves the critical path (${slack} of slack)`
    : `Absorbed by slack (${slack} left)`;
}

/**
 * Says what an edit did to the forecast. `days` is how far this edit alone moved signoff, if that was measured. `work`
 * is the forecast of the edited milestone, if it is still in the plan.
 */
function describeForecastEffect(
  edit: Edit,
  days: number | undefined,
  work: MilestoneForecast | undefined,
): string {
  if (days) return `Forecast ${formatShift(days)}`;
  if (editsDeployDate(edit)) return 'The date to meet';
  const left = work?.left;
  if (days === 0 || editsOnlyDueDate(edit)) {
    const isAbsorbed = left && left.slack > 0 && (edit.kind === 'added' || (edit.growth ?? 0) > 0);
    return isAbsorbed ? `Absorbed by slack (${count(left.slack, 'day')} left)` : 'Moves nothing';
  }
  // The effect was not measured, so this says only where the edit falls.
  if (isCritical(edit) === undefined)
    return edit.kind === 'progress' ? 'Closing phases' : 'Applies to the whole forecast';
  if (!work || work.state === 'cancelled') return 'Out of the forecast';
  if (!left) return 'Finished work';
  return left.slack === 0
    ? 'On the critical path'
    : `Off the critical path (${count(left.slack, 'day')} of slack)`;
}

/** Says what an edit changed, usually as "before → after". */
function describeEdit({ kind, before = '', after = '', parts }: Edit): string {
  if (kind === 'added') return `Added: ${formatName(after)}`;
  if (kind === 'removed') return `Removed: ${formatName(before)}`;
  if (kind === 're-linked') return `Depends on ${code(before)} → ${code(after)}`;
  if (kind !== 'progress' || !parts) return `${formatName(before)} → ${formatName(after)}`;
  // What both sides have in common, such as a start date, is no news.
  const difference = (side: EditParts, otherSide: EditParts): string =>
    formatName(partsText(ownParts(side, otherSide))) || 'not given';
  return `${difference(parts.before, parts.after)} → ${difference(parts.after, parts.before)}`;
}

/**
 * Returns the working days by which a change delays delivery (negative if it brings delivery forward), or
 * undefined if there is no fair figure. That is the change in the timeline before work begins, and in the
 * forecast after. A change that only records progress is measured from the forecast that people last saw. If
 * that is not known, only a delay is returned, because beating the base's forecast for today only means that
 * the records have caught up.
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
  if (since) return since.days;
  const isDelay = forecastDays !== undefined && forecastDays > 0;
  return isDelay ? forecastDays : undefined;
}

/**
 * Returns the edit if a change to a plan under way has exactly one, and its effect is known or it only records progress.
 * It then needs no table.
 */
function soleEdit({ isUnderWay, forecastDays, edits }: Comparison): Edit | undefined {
  const isSimple = forecastDays !== undefined || isOnlyProgress(edits);
  return isUnderWay && isSimple && edits.length === 1 ? edits[0] : undefined;
}

/** Words an edit as the start of a sentence, such as "`api` goes from 3 days to 5 days". */
function editAsClause(edit: Edit, forecast: Forecast | undefined): string {
  const { kind, id, before = '', after = '', parts = { before: {}, after: {} } } = edit;
  const { status, left, percent } = ownParts(parts.after, parts.before);
  if (kind === 'added' || kind === 'removed') return `${code(id)} is ${kind}`;
  const phase = id === 'delivery_progress' ? parts.after.status : undefined;
  if (phase && phase !== 'none') return `Delivery is at ${code(phase)}`;
  if (parts.before.status === 'cancelled') return `${code(id)} is restored`;
  if (status && !phase) return `${code(id)} is ${status}`;
  if (kind === 're-estimated') return `${code(id)} goes from ${formatName(before)} to ${formatName(after)}`;
  if (left) {
    const { actual, rest } = forecast?.work.find(({ milestone }) => milestone.id === id) ?? {};
    const reviewDays = actual?.status === 'in-review' ? 0 : (rest?.review ?? 0);
    return `${code(id)} has ${formatDaysLeft(formatName(left), reviewDays)}`;
  }
  if (percent) return `${code(id)} is ${percent}`;
  return `${code(id)} (${describeEdit(edit).replace(/^Depends/, 'depends')})`;
}

/**
 * Says how the length of delivery changed. If there is a forecast and the new start has not passed, it also
 * says when work has to start.
 */
function describeTimelineChange(
  { deliveryDays, startBefore, startAfter }: Comparison,
  { settings }: Schedule,
  forecast?: Forecast,
): string {
  const when = (day: number): string => formatDay(day, startBefore, startAfter, settings.deployDate);
  const verb = deliveryDays > 0 ? 'grows' : 'shrinks';
  const length =
    deliveryDays === 0
      ? "Delivery's length is unchanged"
      : `Delivery ${verb} by ${count(Math.abs(deliveryDays), 'working day')}`;
  if (!forecast || startAfter < forecast.today.asOf) return `${length}.`;
  if (startAfter === startBefore) return `${length}: work still starts on ${when(startAfter)}.`;
  const mustOrCan = startAfter < startBefore ? 'must' : 'can';
  return `${length}: work ${mustOrCan} start on ${when(startAfter)}, not ${when(startBefore)}.`;
}

/** Says how far the forecast moved, such as "forecast moves 2 days later". The caller puts "the" before it. */
function describeMovement({ edits, since }: Comparison, days: number, forecast?: Forecast): string {
  // A freeze moves the deploy, and not the work.
  const isFrozen =
    forecast?.outlook?.earliest !== forecast?.outlook?.signoff ||
    edits.some(({ id }) => id === 'deploy-freezes');
  const subject = isFrozen ? 'signoff' : 'forecast';
  if (!since) return days === 0 ? `${subject} does not move` : `${subject} moves ${formatShift(days)}`;

  const lastSeen = formatDay(since.date, forecast?.today.asOf ?? since.date);
  if (days === 0) return `${subject} is the same as on ${lastSeen}`;
  const direction = days < 0 ? 'earlier' : 'later';
  return `${subject} is ${count(Math.abs(days), 'working day')} ${direction} than on ${lastSeen}`;
}

/** Says what a change did to the forecast. If the change is a single edit, the sentence names that edit. */
function describeForecastChange(change: Comparison, { settings }: Schedule, forecast?: Forecast): string {
  const { edits } = change;
  const days = daysMoved(change);
  const onlyEdit = soleEdit(change);
  const clause = onlyEdit && editAsClause(onlyEdit, forecast);
  if (days === undefined)
    return clause ? `${clause}.` : `Progress is recorded in ${count(edits.length, 'edit')}.`;

  const movement = describeMovement(change, days, forecast);
  if (clause) return `${clause}: the ${movement}.`;
  if (edits.length > 0) return `The ${movement}.`;
  // A source can still have found progress on this branch.
  return settings.progressFrom.length > 0
    ? 'No edit to the plan or its settings moves a date.'
    : 'Nothing that bears on a date has changed.';
}

/** Builds the Change line for a plan that was compared with its base. Returns undefined if there is nothing to say. */
function comparisonLine(
  change: Comparison,
  schedule: Schedule,
  forecast?: Forecast,
): Omit<FirstScreenLine, 'topic'> | undefined {
  const { isUnderWay, forecastDays, deliveryDays } = change;
  if (!isUnderWay) return { lead: describeTimelineChange(change, schedule, forecast) };
  const direction = deliveryDays > 0 ? 'longer' : 'shorter';
  // The timeline is news only if it moves by other days than the forecast.
  const rest =
    deliveryDays === 0 || deliveryDays === daysMoved(change)
      ? undefined
      : `The committed timeline is ${count(Math.abs(deliveryDays), 'day')} ${direction}.`;
  if (forecastDays !== undefined || soleEdit(change))
    return { lead: describeForecastChange(change, schedule, forecast), rest };
  return rest === undefined ? undefined : { lead: '', rest };
}

/**
 * Returns a plan's Change line with a sentence on the `days` by which the edits to other plans, which share
 * its people, move it. If the plan has no line or no edits of its own, that sentence is the whole line. If
 * `days` is undefined or not finite, `line` is returned as it is.
 */
function withOthersEdits(
  line: Omit<FirstScreenLine, 'topic'> | undefined,
  { edits }: Comparison,
  days: number | undefined,
): Omit<FirstScreenLine, 'topic'> | undefined {
  if (days === undefined || !Number.isFinite(days)) return line;
  const sentence = `The changes to other plans move the forecast ${formatShift(days)}.`;
  return line && edits.length > 0
    ? { ...line, rest: `${line.rest ?? ''} ${sentence}`.trim() }
    : { lead: sentence };
}

/** Builds the first screen's Change line, or returns undefined if there is no change to describe. */
export function changeLine({
  change,
  schedule,
  forecast,
  files,
  sharing,
}: PlanResult): FirstScreenLine | undefined {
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
    const line = withOthersEdits(comparisonLine(change, schedule, forecast), change, sharing?.moved?.days);
    return line && { topic, ...line };
  }
  const start = startDate(schedule);
  const isYetToStart = forecast && !forecast.actuals.hasBegun && start >= forecast.today.asOf;
  const startClause = isYetToStart ? `, so work must start on ${formatDay(start)}` : '';
  const size = `${count(schedule.deliveryDays, 'working day')}${startClause}.`;
  if (change.kind === 'new-plan') return { topic, lead: `This is a new plan. It takes ${size}` };
  return {
    topic,
    lead: `It now takes ${size}`,
    rest: 'The plan at the base could not be scheduled, so there is nothing to compare with.',
  };
}

/**
 * Builds the table of edits, with the edits that move the date first. There are no rows if nothing was compared, or if
 * the Change line already names the only edit.
 */
export function editRows({ change, forecast }: PlanResult): EditRow[] {
  if (change?.kind !== 'compared' || soleEdit(change)) return [];
  const { edits, effects, isUnderWay } = change;
  const workById = new Map(forecast?.work.map((work) => [work.milestone.id, work]));
  const hasForecastEffects = forecast?.outlook !== undefined && !isOnlyProgress(edits);

  /**
   * Whether an edit may move the date: by the critical path before work begins, and by its effect after that.
   */
  const movesTheDate = (edit: Edit): boolean => {
    if (!isUnderWay) return isCritical(edit) !== false;
    const days = effects.get(edit);
    if (days !== undefined) return days !== 0;
    // An edit whose effect was not measured is taken to matter, unless its milestone has slack.
    return (workById.get(edit.id)?.left?.slack ?? 0) === 0;
  };
  /**
   * Words an edit's effect on the timeline, or on the forecast once work is under way; empty if there is none
   * to show.
   */
  const describeEffect = (edit: Edit): string => {
    if (!isUnderWay) return describeTimelineEffect(edit);
    return hasForecastEffects ? describeForecastEffect(edit, effects.get(edit), workById.get(edit.id)) : '';
  };

  const ordered = [...edits.filter(movesTheDate), ...edits.filter((edit) => !movesTheDate(edit))];
  return ordered.map((edit) => {
    const { id, name = id } = edit;
    const subject = name === id ? code(id) : `${code(id)} ${formatName(name, 60)}`;
    return [subject, describeEdit(edit), describeEffect(edit)];
  });
}

/**
 * Names the milestones that the edits put on the critical path. Returns undefined if there are none, or if work has
 * begun.
 */
export function newlyCriticalNote({ change }: PlanResult): string | undefined {
  if (change?.kind !== 'compared' || change.isUnderWay || change.edits.length === 0) return undefined;
  return change.becameCritical.length > 0
    ? `Became critical: ${codeList(change.becameCritical.map(({ id }) => id))}.`
    : undefined;
}
