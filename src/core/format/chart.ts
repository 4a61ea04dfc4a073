import { at, groupBy } from '../base/lists.js';
import { count, oneLine, shorten } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import { DEPLOY } from '../input/settings/phases.js';
import { startDate, type PlacedMilestone, type PlacedPhase, type Schedule } from '../scheduling/schedule.js';
import { withoutCross } from './markdown.js';

interface Bar {
  label: string;
  start: number;
  completion: number;
  tags: string[];
}

/** Beyond this many milestones, a row for each would be too tall to read. */
const MOST_ROWS = 30;
const GROUPED_ROWS = 20;
const MOST_QA_ROWS = 8;

/** Up to how many calendar days each axis serves, so that it has about a dozen labels at most. */
const AXES = [
  { days: 20, format: '%e %b', interval: '2day' },
  { days: 84, format: '%e %b', interval: '1week' },
  { days: 168, format: '%e %b', interval: '2week' },
  { days: 366, format: '%b %Y', interval: '1month' },
  { days: 1100, format: '%b %Y', interval: '3month' },
  { days: 2200, format: '%b %Y', interval: '6month' },
];

/** Mermaid cuts a label at a colon and takes its first word for a keyword; `#<code point>;` is always text. */
function escapeLabel(text: string): string {
  return text.replace(/^.|[:#;%<>&"`@\\$ﬂ¶]/gu, (char) => `#${String(char.codePointAt(0))};`);
}

/** How many characters fit in a bar or beside it, in a chart as wide as a comment. Mermaid clips the rest. */
function roomForLabel({ start, completion }: Bar, deliveryDays: number): number {
  const share = Math.max(start, completion - start, deliveryDays - completion) / deliveryDays;
  return Math.max(44, Math.floor(share * 110));
}

function spanning(
  label: string,
  parts: readonly { start: number; completion: number }[],
  tags: string[] = [],
): Bar {
  const start = parts.reduce((day, part) => Math.min(day, part.start), Infinity);
  return { label, start, completion: parts.reduce((day, part) => Math.max(day, part.completion), 0), tags };
}

function tagsOf(group: readonly PlacedMilestone[]): string[] {
  return [
    ...(group.every(({ slack }) => slack === 0) ? ['crit'] : []),
    ...(group.every(({ milestone }) => milestone.progress === 'done') ? ['done'] : []),
  ];
}

function inRuns<T>(items: readonly T[], most: number): T[][] {
  const size = Math.ceil(items.length / most);
  return Array.from({ length: Math.ceil(items.length / size) }, (_, run) =>
    items.slice(run * size, (run + 1) * size),
  );
}

/** One row for each milestone; or in a large plan, the critical path in stretches and then all the rest. */
function milestoneRows({ milestones }: Schedule): { label: string; group: PlacedMilestone[] }[] {
  const row = (group: PlacedMilestone[]): { label: string; group: PlacedMilestone[] } => {
    const { name } = at(group, 0).milestone;
    return {
      label: group.length === 1 ? name : `${shorten(name, 30)} and ${String(group.length - 1)} more`,
      group,
    };
  };
  if (milestones.length <= MOST_ROWS) return milestones.map((placed) => row([placed]));
  const rest = milestones.filter(({ slack }) => slack > 0);
  const critical = inRuns(
    milestones.filter(({ slack }) => slack === 0),
    GROUPED_ROWS,
  ).map(row);
  return rest.length === 0
    ? critical
    : [...critical, { label: `${count(rest.length, 'milestone')} with slack`, group: rest }];
}

function qaBars(phases: readonly PlacedPhase[]): Bar[] {
  const rounds = [
    ...groupBy(
      phases.filter(({ round }) => round),
      ({ round }) => String(round),
    ).values(),
  ];
  const roundBars = inRuns(rounds, MOST_QA_ROWS).map((run) => {
    const [first, last] = [run.flat().at(0)?.round, run.flat().at(-1)?.round].map(String);
    const label = first === last ? `QA round ${first ?? ''}` : `QA rounds ${first ?? ''} to ${last ?? ''}`;
    return spanning(rounds.length === 1 ? 'QA round' : label, run.flat());
  });
  const others = phases
    .filter(({ round, days }) => !round && days > 0)
    .map((phase) => spanning(phase.name, [phase]));
  return [...others, ...roundBars].sort((a, b) => a.start - b.start);
}

/** The schedule as a Mermaid Gantt chart, without its code fence. */
export function ganttChart(schedule: Schedule): string {
  const { finalPhases, deliveryDays, dates } = schedule;
  const rows = milestoneRows(schedule);
  const sections = {
    Development: rows.map(({ label, group }) => spanning(label, group, tagsOf(group))),
    Review: [
      // Under multi-pr, a milestone's four phases make one bar. In a stretch of several, they lie inside its own.
      ...rows
        .filter(({ group }) => group.length === 1 && at(group, 0).phases.some(({ days }) => days > 0))
        .map(({ label, group }) => spanning(`${label} review`, at(group, 0).phases, tagsOf(group))),
      ...finalPhases
        .filter(({ stage, days }) => stage === 'review' && days > 0)
        .map((phase) => spanning(phase.name, [phase])),
    ],
    QA: [
      ...qaBars(finalPhases.filter(({ stage }) => stage === 'qa')),
      { label: DEPLOY.name, start: deliveryDays, completion: deliveryDays, tags: ['milestone'] },
    ],
  };
  const axis = AXES.find(({ days }) => schedule.settings.deployDate - startDate(schedule) <= days);
  const lines = [
    'gantt',
    '%%{init: {"gantt": {"leftPadding": 90, "rightPadding": 40}}}%%',
    'dateFormat YYYY-MM-DD',
    `axisFormat ${axis?.format ?? '%Y'}`,
    ...(axis ? [`tickInterval ${axis.interval}`, 'weekday monday'] : []),
    'todayMarker off',
  ];
  for (const [section, bars] of Object.entries(sections)) {
    if (bars.length > 0) lines.push(`section ${section}`);
    for (const bar of bars) {
      const label = escapeLabel(
        shorten(withoutCross(oneLine(bar.label)), roomForLabel(bar, deliveryDays)) || '-',
      );
      const span = [bar.start, bar.completion].map((day) => toIso(at(dates, day)));
      lines.push(`${label} :${[...bar.tags, `t${String(lines.length)}`, ...span].join(', ')}`);
    }
  }
  return lines.join('\n  ');
}
