/** Renders sections of bars as a Mermaid Gantt chart. */
import { toIso, type Day } from '../../input/calendar/day.js';
import { REPORT_LETTERING, EXPORT_LETTERING } from './lettering.js';

/** One bar of a chart. `start` and `completion` are day numbers. */
export interface Bar {
  label: string;
  /** Our own words to follow the label. */
  suffix?: string;
  /** The working days by which the work ends later than the timeline has it. */
  late?: number;
  start: number;
  completion: number;
  /** Mermaid's tags, which set the bar's look: `crit`, `active`, `done` or `milestone`. */
  tags: string[];
}

/**
 * A titled group of bars. If the title is a member's name, it is a user's text and must be fitted and
 * escaped.
 */
export type Section = [title: string, bars: Bar[], isMember?: boolean];

/** A setting for Mermaid's dark theme, which would write the label beside an active bar black on black. */
const DARK_THEME_FIX = ', "themeCSS": "text[class*=active][class*=Outside] { fill: inherit !important }"';

/**
 * The time axes to choose from. Each serves a chart of up to `days` calendar days, with about a dozen labels
 * at most.
 */
const AXES = [
  { days: 20, format: '%e %b', interval: '2day' },
  { days: 84, format: '%e %b', interval: '1week' },
  { days: 168, format: '%e %b', interval: '2week' },
  { days: 366, format: '%b %Y', interval: '1month' },
  { days: 1100, format: '%b %Y', interval: '3month' },
  { days: 2200, format: '%b %Y', interval: '6month' },
];

/** Returns the lines that start a Gantt chart and set up its axis, for a chart that spans `calendarDays`. */
function headerLines(bars: readonly Bar[], calendarDays: number): string[] {
  const axis = AXES.find(({ days }) => calendarDays <= days);
  const themeFix = bars.some(({ tags }) => tags.includes('active')) ? DARK_THEME_FIX : '';
  return [
    'gantt',
    `%%{init: {"gantt": {"leftPadding": 90, "rightPadding": 40}${themeFix}}}%%`,
    'dateFormat YYYY-MM-DD',
    `axisFormat ${axis?.format ?? '%Y'}`,
    ...(axis ? [`tickInterval ${axis.interval}`, 'weekday monday'] : []),
    'todayMarker off',
  ];
}

/**
 * Renders a Gantt chart as a Markdown code block, with `caption`, which is HTML, beneath it. Empty sections
 * are left out. `dateOf` returns the date of a bar's day number.
 */
export function mermaidBlock(
  sections: readonly Section[],
  dateOf: (day: number) => Day,
  caption: string,
  lettering = REPORT_LETTERING,
): string {
  const allBars = sections.flatMap(([, bars]) => bars);
  const first = Math.min(...allBars.map(({ start }) => start));
  const last = Math.max(...allBars.map(({ completion }) => completion));
  // The axis is in calendar days, but an export's labels are fitted by working days, so that its bytes stay the same.
  const width = (from: number, to: number): number =>
    lettering === EXPORT_LETTERING ? to - from : dateOf(to) - dateOf(from);
  /**
   * Returns the share of the chart's width that a label can have: the widest of before, in and after its bar.
   */
  const shareForLabel = ({ start, completion }: Bar): number => {
    const widest = Math.max(width(first, start), width(start, completion), width(completion, last));
    return widest / (width(first, last) || 1);
  };
  const lines = headerLines(allBars, dateOf(last) - dateOf(first));
  for (const [title, bars, isMember] of sections) {
    if (bars.length === 0) continue;
    // Mermaid takes two sections of one title for the same section, so a repeat gains a zero-width space.
    let heading = `section ${isMember ? lettering.title(title) : title}`;
    while (lines.includes(heading)) heading += '#8203;';
    lines.push(heading);
    for (const bar of bars) {
      const label = lettering.label(bar.label, bar.suffix ?? '', shareForLabel(bar));
      const id = `t${lines.length}`;
      const dates = [bar.start, bar.completion].map((day) => toIso(dateOf(day)));
      lines.push(`${label} :${[...bar.tags, id, ...dates].join(', ')}`);
    }
  }
  return `\`\`\`mermaid\n${lines.join('\n  ')}\n\`\`\`\n\n<sub>${caption}</sub>`;
}
