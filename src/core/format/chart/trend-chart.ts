/** A plan's margin over the weeks, as a sentence and a Mermaid chart. */
import { count, number } from '../../base/words.js';
import { friendly, type Day } from '../../input/calendar/day.js';
import { folded, inline } from '../markdown.js';
import { nameOf } from '../schedule.js';

export interface Figure {
  day: Day;
  margin: number;
  deploy: Day;
}

/** The band of a moved date, zero, and the margin: each legible on white and on black, as Mermaid's first colour is not. */
const STYLE = `%%{init: {"xyChart": {"width": 800, "height": 260}, "themeVariables": {"xyChart": {"backgroundColor": "transparent", "plotColorPalette": "#d2992255, #e5534b, #2f81f7"}}}}%%`;
const MAX_LABELS = 8;

function describeTrend(past: Figure[], today: Figure): string {
  const now = `The margin is ${today.margin < 0 ? '−' : ''}${count(Math.abs(today.margin), 'working day')}`;
  const then = past.findLast(({ day }) => today.day - day >= 7) ?? past[0];
  if (!then) return `${now}. A chart follows once there is an earlier figure.`;
  const gain = today.margin - then.margin;
  const change = gain === 0 ? 'the same as' : `${number(Math.abs(gain))} ${gain > 0 ? 'more' : 'fewer'} than`;
  const moved = `Since then the deploy date has moved from ${friendly(then.deploy)} to ${friendly(today.deploy)}.`;
  return `${now}, ${change} on ${friendly(then.day, today.day)}.${then.deploy === today.deploy ? '' : ` ${moved}`}`;
}

function renderTrendChart(figures: Figure[]): string {
  const margins = figures.map(({ margin }) => margin);
  const [low, high] = [Math.min(0, ...margins) - 1, Math.max(0, ...margins) + 1];
  const moves = figures.map(({ deploy }, index) => deploy !== (figures[index - 1]?.deploy ?? deploy));
  const every = Math.ceil(figures.length / MAX_LABELS);
  // Mermaid draws every label, and takes two that are the same for one point. So each ends in its number, unseen.
  const labels = figures.map(({ day }, index) => {
    const date = (figures.length - 1 - index) % every === 0 ? friendly(day, day).slice('Mon '.length) : '';
    return `"${date}${index.toString(2).replaceAll('0', '\u200b').replaceAll('1', '\u2060')}"`;
  });
  const lines = [
    'xychart-beta',
    STYLE,
    `x-axis [${labels.join(', ')}]`,
    `y-axis "Working days to spare" ${low} --> ${high}`,
    `bar [${moves.map((hasMoved) => (hasMoved ? high : low - high)).join(', ')}]`,
    `line [${margins.map(() => 0).join(', ')}]`,
    `line [${margins.join(', ')}]`,
  ];
  const band = moves.includes(true) ? ' A yellow band marks a move of the deploy date.' : '';
  return `\`\`\`mermaid\n${lines.join('\n  ')}\n\`\`\`\n\n<sub>Blue is the margin, week by week. Below the red line, the plan is late.${band}</sub>`;
}

/** `past` is in order, and ends before today. */
export function trendOf(
  { project, past, today }: { project: string; past: Figure[]; today: Figure },
  isOneOfSeveral: boolean,
): string {
  const words = `**Trend${isOneOfSeveral ? ` of ${inline(nameOf(project, 60))}` : ''}**: ${describeTrend(past, today)}`;
  if (past.length === 0) return words;
  const drawn = renderTrendChart([...past, today]);
  return `${words}\n\n${isOneOfSeveral ? folded('Chart', drawn) : drawn}`;
}
