import { at } from '../../base/lists.js';
import { DEPLOY } from '../../input/settings/phases.js';
import { dateOf, type Schedule } from '../../schedule/schedule.js';
import { developmentSections, diamond, groupIntoRows, phaseBars, spanningBar } from './bars.js';
import { REPORT_LETTERING, EXPORT_LETTERING } from './lettering.js';
import { mermaidBlock, type Section } from './mermaid.js';

/** The commitment, which knows nothing of progress. With `exportCaption`, which is HTML, it is for an export. */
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
  // Under multi-pr, a milestone's four phases make one bar. In a stretch of several, they lie inside its own.
  const reviews = groupIntoRows(bars)
    .filter(({ group }) => group.length === 1 && at(group, 0).phases.some(({ days }) => days > 0))
    .map(({ bar, group }) => ({
      ...spanningBar(bar.label, at(group, 0).phases, bar.tags),
      suffix: `${bar.suffix ?? ''} review`,
    }));
  const sections: Section[] = [
    ...developmentSections(bars, settings.members, network.leave, deliveryDays - closingDays),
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
