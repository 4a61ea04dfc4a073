import { count } from '../../base/words.js';
import { friendly } from '../../input/calendar/day.js';
import { inline } from '../../format/markdown.js';
import { chartBlock, nameOf, scheduleTable } from '../../format/schedule.js';
import { startDate } from '../../scheduling/schedule.js';
import { GENERATED_BY } from '../../input/timeline/own-layout.js';
import type { Exporter } from './exporter.js';

export const markdown: Exporter = {
  signature: GENERATED_BY,
  render: ({ project }, schedule) =>
    [
      `<!-- ${GENERATED_BY}. Edit the plan, not this file. -->`,
      `# Delivery timeline: ${inline(nameOf(project))}`,
      `Work starts on **${friendly(startDate(schedule))}** and is deployed on ` +
        `**${friendly(schedule.settings.deployDate)}**, ${count(schedule.deliveryDays, 'working day')} later.`,
      chartBlock(schedule),
      `${scheduleTable(schedule)}\n`,
    ].join('\n\n'),
};
