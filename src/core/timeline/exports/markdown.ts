/** Exports the timeline as a Markdown page, with a Gantt chart and a table. */
import { count } from '../../base/words.js';
import { formatDay } from '../../input/calendar/day.js';
import { renderInline } from '../../format/markdown.js';
import { timelineChart } from '../../format/chart/timeline-chart.js';
import { formatName, scheduleTable } from '../../format/schedule.js';
import { startDate } from '../../schedule/schedule.js';
import { GENERATED_BY } from '../../input/timeline/own-layout.js';
import type { Exporter } from './exporter.js';

export const markdown: Exporter = {
  signature: GENERATED_BY,
  // Release 1.0.0 marked what was done. Progress is no reason to write a file, so those marks may stay.
  ignored: /(?<= :(?:crit, )?)done, (?=t\d)| \(done\)(?= \| [\d,]+ \|)/g,
  render: ({ project }, schedule) =>
    [
      `<!-- ${GENERATED_BY}. Edit the plan, not this file. -->`,
      `# Delivery timeline: ${renderInline(formatName(project))}`,
      `Work starts on **${formatDay(startDate(schedule))}** and is deployed on ` +
        `**${formatDay(schedule.settings.deployDate)}**, ${count(schedule.deliveryDays, 'working day')} later.`,
      timelineChart(
        schedule,
        `Red is the critical path; grey is ${schedule.network.leave ? 'time off' : 'done'}.`,
      ),
      `${scheduleTable(schedule)}\n`,
    ].join('\n\n'),
};
