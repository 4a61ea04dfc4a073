/** Renders a schedule as a Markdown table, and holds the helpers that the table shares with the charts. */
import { at, memoize } from '../base/lists.js';
import { code, number, shorten } from '../base/words.js';
import { formatDay } from '../input/calendar/day.js';
import { DEPLOY } from '../input/settings/phases.js';
import type { Forecast } from '../forecast/forecast.js';
import { dateOf, memberNames, type PlacedPhase, type Schedule } from '../schedule/schedule.js';
import { table } from './markdown.js';

/**
 * Prepares a name from a plan for a message: cuts it to `most` characters, and keeps its backticks from
 * marking code.
 */
export function formatName(name: string, most = 120): string {
  return shorten(name.replaceAll('`', "'"), most);
}

/**
 * Returns, for each milestone in timeline order, how many working days later than the timeline it is forecast
 * to end. That is 0 if it is not late, or has no forecast. It is 0 for finished work too: the timeline moves
 * with every change of scope, so it does not say when that work was due.
 */
export function daysLate(schedule: Schedule, { work, today, outlook }: Forecast): number[] {
  return work.map(({ left }, index) => {
    if (!outlook || !left) return 0;
    return Math.max(0, left.finish - today.dayOf(dateOf(schedule, at(schedule.milestones, index).finish)));
  });
}

/**
 * Renders every entry and its dates as a Markdown table. With a `forecast`, the table also says how
 * long finished work took, and what is late.
 */
export function scheduleTable(schedule: Schedule, forecast?: Forecast): string {
  const late = forecast ? daysLate(schedule, forecast) : [];
  const taken = schedule.milestones.map(({ position }) => forecast?.daysTaken(position));
  const date = memoize((day: number) => formatDay(dateOf(schedule, day)));
  const hasNamedMembers = schedule.settings.members.length > 0;
  // A column of the forecast's is left out if it would be empty.
  const forecastColumns = Object.entries({ 'Days taken': taken, 'Days late': late }).filter(([, days]) =>
    days.some(Boolean),
  );
  /** Returns a phase's row of the table, with empty cells for the id and the slack. */
  const phaseRow = ({ name, days, start, completion }: PlacedPhase): string[] => [
    '',
    formatName(name, 200),
    number(days),
    date(start),
    date(completion),
    '',
  ];
  const development = schedule.milestones.flatMap(
    ({ milestone, start, completion, slack, phases, members }, index) => [
      [
        code(milestone.id),
        formatName(milestone.name, 200),
        number(milestone.estimate.days),
        date(start),
        date(completion),
        slack === 0 ? 'critical' : number(slack),
        ...(hasNamedMembers ? [formatName(memberNames(schedule, members).join(', '), 200)] : []),
        ...forecastColumns.map(([, days]) => (days[index] ? number(days[index]) : '')),
      ],
      ...phases.map(phaseRow),
    ],
  );
  const deploy = ['', DEPLOY.name, '', '', date(schedule.deliveryDays), ''];
  const extraColumns = [...(hasNamedMembers ? ['Who'] : []), ...forecastColumns.map(([title]) => title)];
  return table(
    ['Id', 'Name', 'Days', 'Start', 'Completion', 'Slack', ...extraColumns],
    [...development, ...schedule.finalPhases.map(phaseRow), deploy],
  );
}
