import { memoize } from '../base/lists.js';
import { code, number, shorten } from '../base/words.js';
import { friendly } from '../input/calendar/day.js';
import { DEPLOY } from '../input/settings/phases.js';
import { dateOf, memberNames, type PlacedPhase, type Schedule } from '../scheduling/schedule.js';
import { table } from './markdown.js';

/** A name from a plan, inside a message: its own backticks are not to mark code. */
export function nameOf(name: string, most = 120): string {
  return shorten(name.replaceAll('`', "'"), most);
}

/** Every entry with its dates, as a Markdown table. */
export function scheduleTable(schedule: Schedule): string {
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
    ({ milestone, start, completion, slack, phases, members }) => [
      [
        code(milestone.id),
        nameOf(milestone.name, 200),
        number(milestone.estimate.days),
        date(start),
        date(completion),
        slack === 0 ? 'critical' : number(slack),
        ...(isStaffed ? [nameOf(memberNames(schedule, members).join(', '), 200)] : []),
      ],
      ...phases.map(phaseRow),
    ],
  );
  const deploy = ['', DEPLOY.name, '', '', date(schedule.deliveryDays), ''];
  return table(
    ['Id', 'Name', 'Days', 'Start', 'Completion', 'Slack', ...(isStaffed ? ['Who'] : [])],
    [...development, ...schedule.finalPhases.map(phaseRow), deploy],
  );
}
