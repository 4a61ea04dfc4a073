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
 * Returns, for each milestone in timeline order, how many working days later than the timeline it ended or is
 * forecast to end. That is 0 if it is not late, or if its end is not known.
 */
export function daysLate(schedule: Schedule, { work, today, outlook }: Forecast): number[] {
  return work.map(({ state, left, completed }, index) => {
    const end = state === 'done' ? completed : outlook && left?.finish;
    const planned = today.dayOf(dateOf(schedule, at(schedule.milestones, index).finish));
    return Math.max(0, (end ?? planned) - planned);
  });
}

/**
 * Renders every entry and its dates as a Markdown table. With a `forecast`, the table also says what is late.
 */
export function scheduleTable(schedule: Schedule, forecast?: Forecast): string {
  const late = forecast ? daysLate(schedule, forecast) : [];
  const date = memoize((day: number) => formatDay(dateOf(schedule, day)));
  const hasNamedMembers = schedule.settings.members.length > 0;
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
        ...(late[index] ? [number(late[index])] : []),
      ],
      ...phases.map(phaseRow),
    ],
  );
  const deploy = ['', DEPLOY.name, '', '', date(schedule.deliveryDays), ''];
  const extraColumns = [...(hasNamedMembers ? ['Who'] : []), ...(late.some(Boolean) ? ['Days late'] : [])];
  return table(
    ['Id', 'Name', 'Days', 'Start', 'Completion', 'Slack', ...extraColumns],
    [...development, ...schedule.finalPhases.map(phaseRow), deploy],
  );
}
