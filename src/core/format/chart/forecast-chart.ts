/**
 * Draws the forecast as a Gantt chart. Its day numbers count working days from today, so the past is
 * negative.
 */
import { at } from '../../base/lists.js';
import { count, number } from '../../base/words.js';
import { formatDay } from '../../input/calendar/day.js';
import type { Forecast, MilestoneForecast } from '../../forecast/forecast.js';
import { isOnlyAssumedDone } from '../../progress/actuals.js';
import type { PlacedPhase, Schedule } from '../../schedule/schedule.js';
import { daysLate } from '../schedule.js';
import { absenceLabels, developmentSections, diamond, phaseBars, type WorkBar } from './bars.js';
import { mermaidBlock, type Bar, type Section } from './mermaid.js';

/** How a milestone compares with its plan: the days that it is behind the timeline, or that it took if it is done. */
interface Variance {
  late: number;
  taken?: number;
}

/** Returns the note that follows a milestone's name, such as " (overdue, 3 days late)". It is empty if there is none. */
function varianceNote({ milestone, state, actual }: MilestoneForecast, { late, taken }: Variance): string {
  const notes = [
    state === 'overdue' && 'overdue',
    isOnlyAssumedDone(actual) && 'unconfirmed',
    late > 0 && `${count(late, 'day')} late`,
    taken !== undefined && `took ${count(taken, 'day')}, estimate ${number(milestone.estimate.days)}`,
  ].filter(Boolean);
  return notes.length > 0 ? ` (${notes.join(', ')})` : '';
}

/**
 * Makes the one bar for a milestone and its own pull request. Unfinished work runs to its forecast finish,
 * and is tagged `active` unless it is waiting, and `crit` if it has no slack. Done work is tagged `done`. If
 * it has no completion date, it is drawn to end its planned days after its start or, with no start either, on
 * `plannedFinish`; but never after today.
 */
function workBar(
  work: MilestoneForecast,
  plannedFinish: number,
  reviewDays: number,
  variance: Variance,
): WorkBar {
  const { milestone, state, started, completed, left, members } = work;
  const labelling = { label: milestone.name, suffix: varianceNote(work, variance), late: variance.late };
  if (left) {
    const tags: string[] = [];
    if (state !== 'waiting') tags.push('active');
    if (left.slack === 0) tags.push('crit');
    const start = Math.min(started ?? left.start, left.start);
    return { ...labelling, start, completion: left.finish, tags, members: left.members };
  }
  const plannedDays = milestone.estimate.days + reviewDays;
  const guessedCompletion = started === undefined ? plannedFinish : started + plannedDays;
  const completion = completed ?? Math.min(0, guessedCompletion);
  const start = Math.min(started ?? completion - plannedDays, completion - 1);
  return { ...labelling, start, completion, tags: ['done'], members };
}

/** Returns a bar for each milestone that is not cancelled, in the order in which they start. */
function workBars(schedule: Schedule, forecast: Forecast, late: readonly number[]): WorkBar[] {
  const { work, phases, today, current, stage } = forecast;
  const timelineStart = today.dayOf(schedule.settings.deployDate) - schedule.deliveryDays;
  // Undated work ended no later than the first thing that is known to follow it.
  const latestFinish = stage === 'closing' && current ? Math.min(0, at(phases, 0).start) : 0;
  const bars = work.flatMap((item, index) => {
    if (item.state === 'cancelled') return [];
    const { position, finish } = at(schedule.milestones, index);
    const plannedFinish = Math.min(latestFinish, timelineStart + finish);
    const variance = { late: at(late, index), taken: forecast.daysTaken(position) };
    return [workBar(item, plannedFinish, schedule.reviewDays, variance)];
  });
  return bars.sort((a, b) => a.start - b.start);
}

/**
 * Returns the markers for the deploy date, for the forecast deploy if it is another day, and for today unless
 * the plan is delivered or has lapsed.
 */
function dateMarkers({ settings: { deployDate } }: Schedule, { today, outlook, stage }: Forecast): Bar[] {
  const labelWithDate = (label: string, day: number): string =>
    `${label}, ${formatDay(today.dateOf(day), deployDate)}`;
  const deploy = today.dayOf(deployDate);
  const earliest = outlook ? today.dayOf(outlook.earliest) : deploy;
  const markers: Bar[] = [];
  if (outlook || stage === 'untraced') markers.push(diamond(`As of ${formatDay(today.asOf, deployDate)}`, 0));
  markers.push(diamond(labelWithDate('Deploy date', deploy), deploy));
  if (earliest !== deploy) {
    markers.push(
      diamond(labelWithDate('Forecast deploy', earliest), earliest, earliest > deploy ? 'crit' : 'done'),
    );
  }
  return markers;
}

/** Returns the chart's caption, which explains only the colours and notes that the chart has. */
function buildCaption({ work, outlook }: Forecast, bars: readonly Bar[], late: readonly number[]): string {
  const isDrawn = (tag: string): boolean => bars.some(({ tags }) => tags.includes(tag));
  const hasUndatedWork = work.some(({ state, completed }) => state === 'done' && completed === undefined);
  const sentences = [
    outlook ? 'The forecast.' : 'What was recorded.',
    isDrawn('crit') && 'Red is the critical path.',
    isDrawn('active') && 'Light blue is in progress.',
    isDrawn('done') && 'Light grey is done.',
    late.some(Boolean) && 'Days late are working days behind the timeline.',
    hasUndatedWork && 'Done work with no date is placed by the timeline.',
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Renders the chart of what has been done and where the rest is heading, as Markdown. */
export function forecastChart(schedule: Schedule, forecast: Forecast): string {
  const { phases, today, current, stage } = forecast;
  const late = daysLate(schedule, forecast);
  const bars = workBars(schedule, forecast, late);
  const absencesUntil = stage === 'development' ? at(phases, 0).start : -Infinity;
  // Work that waits for another plan starts late, and the chart should show what it waits for.
  const absencesFrom = today.elsewhere ? 0 : undefined;
  /** Returns the tags for a bar made of these phases: `active` if one is the current phase, or else none. */
  const tagsOf = (parts: PlacedPhase[]): string[] =>
    parts.some(({ id }) => id === current?.phase.id) ? ['active'] : [];
  const sections: Section[] = [
    ...developmentSections(
      bars,
      schedule.settings.members,
      absenceLabels(today),
      absencesUntil,
      absencesFrom,
    ),
    ['Review', phaseBars(phases, 'review', tagsOf)],
    ['QA', phaseBars(phases, 'qa', tagsOf)],
    ['Dates', dateMarkers(schedule, forecast)],
  ];
  return mermaidBlock(sections, (day) => today.dateOf(day), buildCaption(forecast, bars, late));
}
