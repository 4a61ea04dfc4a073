/** Bars as a Mermaid Gantt chart. */
import { oneLine, shorten } from '../../base/words.js';
import { toIso, type Day } from '../../input/calendar/day.js';
import { withoutCross } from '../markdown.js';

export interface Bar {
  label: string;
  start: number;
  completion: number;
  tags: string[];
}

export type Section = [title: string, bars: Bar[]];

/** What fits in the margin to the left of the bars. */
const TITLE_LENGTH = 12;

/** In its dark theme, Mermaid writes the label beside an active bar black on black. */
const LEGIBLE = ', "themeCSS": "text[class*=active][class*=Outside] { fill: inherit !important }"';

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
function roomForLabel({ start, completion }: Bar, first: number, last: number): number {
  const share = Math.max(start - first, completion - start, last - completion) / (last - first || 1);
  return Math.max(44, Math.floor(share * 110));
}

const fitted = (text: string, room: number): string => shorten(withoutCross(oneLine(text)), room) || '-';

/** A member's name as a section's title. */
export const titleFor = (name: string): string => escapeLabel(fitted(name, TITLE_LENGTH));

/** `dateOf` gives the date of a bar's day numbers. */
export function mermaidBlock(
  sections: readonly Section[],
  dateOf: (day: number) => Day,
  caption: string,
): string {
  const all = sections.flatMap(([, bars]) => bars);
  const [first, last] = [
    Math.min(...all.map(({ start }) => start)),
    Math.max(...all.map(({ completion }) => completion)),
  ];
  const axis = AXES.find(({ days }) => dateOf(last) - dateOf(first) <= days);
  const lines = [
    'gantt',
    `%%{init: {"gantt": {"leftPadding": 90, "rightPadding": 40}${all.some(({ tags }) => tags.includes('active')) ? LEGIBLE : ''}}}%%`,
    'dateFormat YYYY-MM-DD',
    `axisFormat ${axis?.format ?? '%Y'}`,
    ...(axis ? [`tickInterval ${axis.interval}`, 'weekday monday'] : []),
    'todayMarker off',
  ];
  for (const [title, bars] of sections.filter((section) => section[1].length > 0)) {
    // Mermaid takes two sections of one title for the same section.
    let line = `section ${title}`;
    while (lines.includes(line)) line += '#8203;';
    lines.push(line);
    for (const bar of bars) {
      const label = escapeLabel(fitted(bar.label, roomForLabel(bar, first, last)));
      const span = [bar.start, bar.completion].map((day) => toIso(dateOf(day)));
      lines.push(`${label} :${[...bar.tags, `t${String(lines.length)}`, ...span].join(', ')}`);
    }
  }
  return `\`\`\`mermaid\n${lines.join('\n  ')}\n\`\`\`\n\n<sub>${caption}</sub>`;
}
