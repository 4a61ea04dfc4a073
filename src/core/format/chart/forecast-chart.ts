import { at } from '../../base/lists.js';
import { count } from '../../base/words.js';
import { friendly } from '../../input/calendar/day.js';
import type { Forecast, MilestoneForecast } from '../../forecast/forecast.js';
import type { PlacedPhase, Schedule } from '../../schedule/schedule.js';
import { daysLate } from '../schedule.js';
import { developmentSections, diamond, phaseBars, type WorkBar } from './bars.js';
import { mermaidBlock, type Section } from './mermaid.js';

/** One bar for a milestone and its own pull request. `planned` is its finish in the timeline. */
function workBar(
  { milestone, state, started, completed, left, members }: MilestoneForecast,
  planned: number,
  reviewDays: number,
  late: number,
): WorkBar {
  const notes = [state === 'overdue' && 'overdue', late > 0 && `${count(late, 'day')} late`].filter(Boolean);
  const words = { label: milestone.name, suffix: notes.length > 0 ? ` (${notes.join(', ')})` : '', late };
  if (left) {
    const tags = [...(state === 'waiting' ? [] : ['active']), ...(left.slack === 0 ? ['crit'] : [])];
    return {
      ...words,
      start: Math.min(started ?? left.start, left.start),
      completion: left.finish,
      tags,
      members: left.members,
    };
  }
  const span = milestone.estimate.days + reviewDays;
  const completion = completed ?? Math.min(0, started === undefined ? planned : started + span);
  return {
    ...words,
    start: Math.min(started ?? completion - span, completion - 1),
    completion,
    tags: ['done'],
    members,
  };
}

/** What has been done, and where the rest is heading. */
export function forecastChart(schedule: Schedule, forecast: Forecast): string {
  const { work, phases, today, outlook, current, stage } = forecast;
  const late = daysLate(schedule, forecast);
  const { deployDate, members } = schedule.settings;
  const deploy = today.dayOf(deployDate);
  // Undated work ended no later than the first thing that is known to follow it.
  const over = stage === 'closing' && current ? Math.min(0, at(phases, 0).start) : 0;
  const bars = work.flatMap((one, index) => {
    const planned = Math.min(over, deploy - schedule.deliveryDays + at(schedule.milestones, index).finish);
    return one.state === 'cancelled' ? [] : [workBar(one, planned, schedule.reviewDays, at(late, index))];
  });
  const tagsOf = (parts: PlacedPhase[]): string[] =>
    parts.some(({ id }) => id === current?.phase.id) ? ['active'] : [];
  const dated = (label: string, day: number): string =>
    `${label}, ${friendly(today.dateOf(day), deployDate)}`;
  const earliest = outlook ? today.dayOf(outlook.earliest) : deploy;
  const marks = [
    ...(outlook || stage === 'untraced' ? [diamond(`As of ${friendly(today.asOf, deployDate)}`, 0)] : []),
    diamond(dated('Deploy date', deploy), deploy),
    ...(earliest === deploy
      ? []
      : [diamond(dated('Forecast deploy', earliest), earliest, earliest > deploy ? 'crit' : 'done')]),
  ];
  const sections: Section[] = [
    ...developmentSections(
      bars.sort((a, b) => a.start - b.start),
      members,
      today.leave,
      stage === 'development' ? at(phases, 0).start : -Infinity,
    ),
    ['Review', phaseBars(phases, 'review', tagsOf)],
    ['QA', phaseBars(phases, 'qa', tagsOf)],
    ['Dates', marks],
  ];
  const isDrawn = (tag: string): boolean => bars.some(({ tags }) => tags.includes(tag));
  const caption = [
    isDrawn('crit') && 'Red is the critical path.',
    isDrawn('active') && 'Light blue is in progress.',
    isDrawn('done') && 'Light grey is done.',
    late.some(Boolean) && 'Days late are working days behind the timeline.',
    work.some(({ state, completed }) => state === 'done' && completed === undefined) &&
      'Done work with no date is placed by the timeline.',
  ];
  return mermaidBlock(
    sections,
    (day) => today.dateOf(day),
    [outlook ? 'The forecast.' : 'What was recorded.', ...caption].filter(Boolean).join(' '),
  );
}
