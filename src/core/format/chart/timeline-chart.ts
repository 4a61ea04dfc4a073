/** Draws the timeline as a Gantt chart. */
import { at } from '../../base/lists.js';
import { DEPLOY } from '../../input/settings/phases.js';
import { dateOf, type Schedule } from '../../schedule/schedule.js';
import {
  absenceLabels,
  developmentSections,
  diamond,
  groupIntoRows,
  phaseBars,
  spanningBar,
} from './bars.js';
import { REPORT_LETTERING, EXPORT_LETTERING } from './lettering.js';
import { mermaidBlock, type Section } from './mermaid.js';

/**
 * Renders the chart of the timeline, which shows no progress, as Markdown. Passing `exportCaption`, which is
 * HTML, makes it an export's chart, with that caption and an export's lettering.
 */
export function timelineChart(schedule: Schedule, exportCaption?: string): string {
  const { finalPhases, deliveryDays, closingDays, settings, network } = schedule;
  const bars = schedule.milestones.map(({ milestone, start, completion, slack, members, phases }) => ({
    label: milestone.name,
    start,
    completion,
    tags: slack === 0 ? ['crit'] : [],
    members,
    phases,
  }));
  // Under multi-pr, a milestone's four phases make one bar. A row of several milestones gets no such bar,
  // since their reviews fall within the row's own stretch.
  const reviews = groupIntoRows(bars)
    .filter(({ group }) => group.length === 1 && at(group, 0).phases.some(({ days }) => days > 0))
    .map(({ bar, group }) => ({
      ...spanningBar(bar.label, at(group, 0).phases, bar.tags),
      suffix: `${bar.suffix ?? ''} review`,
    }));
  const sections: Section[] = [
    ...developmentSections(bars, settings.members, absenceLabels(network), deliveryDays - closingDays),
    ['Review', [...reviews, ...phaseBars(finalPhases, 'review')]],
    ['QA', [...phaseBars(finalPhases, 'qa'), diamond(DEPLOY.name, deliveryDays)]],
  ];
  const lettering = exportCaption === undefined ? REPORT_LETTERING : EXPORT_LETTERING;
  return mermaidBlock(
    sections,
    (day) => dateOf(schedule, day),
    exportCaption ?? 'Red is the critical path.',
    lettering,
  );
}
