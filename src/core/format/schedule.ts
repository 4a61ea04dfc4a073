import { at, memoize } from '../base/lists.js';
import { code, number, shorten } from '../base/words.js';
import { friendly } from '../input/calendar/day.js';
import { DEPLOY } from '../input/settings/phases.js';
import type { Forecast } from '../forecast/forecast.js';
import { dateOf, memberNames, type PlacedPhase, type Schedule } from '../schedule/schedule.js';
import { table } from './markdown.js';

/** A name from a plan, inside a message: its own backticks are not to mark code. */
export function nameOf(name: string, most = 120): string {
  return shorten(name.replaceAll('`', "'"), most);
}

/** For each milestone, the working days by which it ended, or is forecast to end, later than the timeline has it. */
export function daysLate(schedule: Schedule, { work, today, outlook }: Forecast): number[] {
  return work.map(({ state, left, completed }, index) => {
    const end = state === 'done' ? completed : outlook && left?.finish;
    const planned = today.dayOf(dateOf(schedule, at(schedule.milestones, index).finish));
    return Math.max(0, (end ?? planned) - planned);
  });
}

/** Every entry with its dates, as a Markdown table. With a `forecast`, it also says what is late. */
export function scheduleTable(schedule: Schedule, forecast?: Forecast): string {
  const late = forecast ? daysLate(schedule, forecast) : [];
  const date = memoize((day: number) => friendly(dateOf(schedule, day)));
  const isStaffed = schedule.settings.members.length > 0;
  const phaseRow = ({ name, days, start, completion }: PlacedPhase): string[] => [
    '',
    nameOf(name, 200),
    number(days),
    date(start),
    date(completion),
    '',
  ];
  const development = schedule.milestones.flatMap(
    ({ milestone, start, completion, slack, phases, members }, index) => [
      [
        code(milestone.id),
        nameOf(milestone.name, 200),
        number(milestone.estimate.days),
        date(start),
        date(completion),
        slack === 0 ? 'critical' : number(slack),
        ...(isStaffed ? [nameOf(memberNames(schedule, members).join(', '), 200)] : []),
        ...(late[index] ? [number(late[index])] : []),
      ],
      ...phases.map(phaseRow),
    ],
  );
  const deploy = ['', DEPLOY.name, '', '', date(schedule.deliveryDays), ''];
  const more = [...(isStaffed ? ['Who'] : []), ...(late.some(Boolean) ? ['Days late'] : [])];
  return table(
    ['Id', 'Name', 'Days', 'Start', 'Completion', 'Slack', ...more],
    [...development, ...schedule.finalPhases.map(phaseRow), deploy],
  );
}
