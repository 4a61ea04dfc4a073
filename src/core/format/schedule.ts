import { at, memoize } from '../base/lists.js';
import { code, number, shorten } from '../base/words.js';
import { friendly } from '../input/calendar/day.js';
import { DEPLOY } from '../input/settings/phases.js';
import type { PlacedPhase, Schedule } from '../scheduling/schedule.js';
import { ganttChart } from './chart.js';
import { table } from './markdown.js';

/** A name from a plan, inside a message: its own backticks are not to mark code. */
export function nameOf(name: string, most = 120): string {
  return shorten(name.replaceAll('`', "'"), most);
}

export function chartBlock(schedule: Schedule): string {
  return `\`\`\`mermaid\n${ganttChart(schedule)}\n\`\`\`\n\n<sub>Red is the critical path; grey is done.</sub>`;
}

/** Every entry with its dates, as a Markdown table. */
export function scheduleTable(schedule: Schedule): string {
  const date = memoize((day: number) => friendly(at(schedule.dates, day)));
  const phaseRow = ({ name, days, start, completion }: PlacedPhase): string[] => [
    '',
    nameOf(name, 200),
    number(days),
    date(start),
    date(completion),
    '',
  ];
  const development = schedule.milestones.flatMap(({ milestone, start, completion, slack, phases }) => [
    [
      code(milestone.id),
      nameOf(milestone.name, 200) + (milestone.progress === 'done' ? ' (done)' : ''),
      number(milestone.estimate.days),
      date(start),
      date(completion),
      slack === 0 ? 'critical' : number(slack),
    ],
    ...phases.map(phaseRow),
  ]);
  const deploy = ['', DEPLOY.name, '', '', date(schedule.deliveryDays), ''];
  return table(
    ['Id', 'Name', 'Days', 'Start', 'Completion', 'Slack'],
    [...development, ...schedule.finalPhases.map(phaseRow), deploy],
  );
}
