/** Bars as a Mermaid Gantt chart. */
import { toIso, type Day } from '../../input/calendar/day.js';
import { REPORT_LETTERING, EXPORT_LETTERING } from './lettering.js';

export interface Bar {
  label: string;
  /** Our own words after the label. */
  suffix?: string;
  /** The working days by which it ends later than the timeline has it. */
  late?: number;
  start: number;
  completion: number;
  tags: string[];
}

export type Section = [title: string, bars: Bar[], isMember?: boolean];

/** In its dark theme, Mermaid writes the label beside an active bar black on black. */
const DARK_THEME_FIX = ', "themeCSS": "text[class*=active][class*=Outside] { fill: inherit !important }"';

/** Up to how many calendar days each axis serves, so that it has about a dozen labels at most. */
const AXES = [
  { days: 20, format: '%e %b', interval: '2day' },
  { days: 84, format: '%e %b', interval: '1week' },
  { days: 168, format: '%e %b', interval: '2week' },
  { days: 366, format: '%b %Y', interval: '1month' },
  { days: 1100, format: '%b %Y', interval: '3month' },
  { days: 2200, format: '%b %Y', interval: '6month' },
];

/** `dateOf` gives the date of a bar's day numbers. */
export function mermaidBlock(
  sections: readonly Section[],
  dateOf: (day: number) => Day,
  caption: string,
  lettering = REPORT_LETTERING,
): string {
  const all = sections.flatMap(([, bars]) => bars);
  const [first, last] = [
    Math.min(...all.map(({ start }) => start)),
    Math.max(...all.map(({ completion }) => completion)),
  ];
  const axis = AXES.find(({ days }) => dateOf(last) - dateOf(first) <= days);
  // The axis is in calendar days, but an export's labels were always fitted by working days.
  const width = (from: number, to: number): number =>
    lettering === EXPORT_LETTERING ? to - from : dateOf(to) - dateOf(from);
  const shareOf = ({ start, completion }: Bar): number =>
    Math.max(width(first, start), width(start, completion), width(completion, last)) /
    (width(first, last) || 1);
  const lines = [
    'gantt',
    `%%{init: {"gantt": {"leftPadding": 90, "rightPadding": 40}${all.some(({ tags }) => tags.includes('active')) ? DARK_THEME_FIX : ''}}}%%`,
    'dateFormat YYYY-MM-DD',
    `axisFormat ${axis?.format ?? '%Y'}`,
    ...(axis ? [`tickInterval ${axis.interval}`, 'weekday monday'] : []),
    'todayMarker off',
  ];
  for (const [title, bars, isMember] of sections.filter((section) => section[1].length > 0)) {
    // Mermaid takes two sections of one title for the same section.
    let line = `section ${isMember ? lettering.title(title) : title}`;
    while (lines.includes(line)) line += '#8203;';
    lines.push(line);
    for (const bar of bars) {
      const label = lettering.label(bar.label, bar.suffix ?? '', shareOf(bar));
      const span = [bar.start, bar.completion].map((day) => toIso(dateOf(day)));
      lines.push(`${label} :${[...bar.tags, `t${lines.length}`, ...span].join(', ')}`);
    }
  }
  return `\`\`\`mermaid\n${lines.join('\n  ')}\n\`\`\`\n\n<sub>${caption}</sub>`;
}
