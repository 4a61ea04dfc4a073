/** Renders a plan's margin over the weeks, as a sentence and a Mermaid chart. */
import { count, number } from '../../base/words.js';
import { formatDay, type Day } from '../../input/calendar/day.js';
import { renderCollapsed, renderInline } from '../markdown.js';
import { formatName } from '../schedule.js';

/** A plan's margin, in working days, and its deploy date, as they stood on one day. */
export interface MarginFigure {
  day: Day;
  margin: number;
  deploy: Day;
}

/**
 * The chart's size and colours. The colours are for the band of a moved date, the zero line and the margin,
 * in that order. Each is legible on white and on black, as Mermaid's first colour is not.
 */
const STYLE = `%%{init: {"xyChart": {"width": 800, "height": 260}, "themeVariables": {"xyChart": {"backgroundColor": "transparent", "plotColorPalette": "#d2992255, #e5534b, #2f81f7"}}}}%%`;
const MAX_LABELS = 8;

/**
 * Says what the margin is today, and how it compares with the latest figure that is at least a week old, or
 * failing that with the oldest. Also says if the deploy date has moved since that figure. With no past
 * figure, it says that a chart will follow.
 */
function describeTrend(past: MarginFigure[], today: MarginFigure): string {
  const sign = today.margin < 0 ? '−' : '';
  const opening = `The margin is ${sign}${count(Math.abs(today.margin), 'working day')}`;
  const earlier = past.findLast(({ day }) => today.day - day >= 7) ?? past[0];
  if (!earlier) return `${opening}. A chart follows once there is an earlier figure.`;
  const gain = today.margin - earlier.margin;
  const direction = gain > 0 ? 'more' : 'fewer';
  const change = gain === 0 ? 'the same as' : `${number(Math.abs(gain))} ${direction} than`;
  const comparison = `${opening}, ${change} on ${formatDay(earlier.day, today.day)}.`;
  if (earlier.deploy === today.deploy) return comparison;
  return `${comparison} Since then the deploy date has moved from ${formatDay(earlier.deploy)} to ${formatDay(today.deploy)}.`;
}

/**
 * Returns a quoted label for each figure. At most `MAX_LABELS` of them show a date, and the last always does.
 */
function axisLabels(figures: MarginFigure[]): string[] {
  const interval = Math.ceil(figures.length / MAX_LABELS);
  return figures.map(({ day }, index) => {
    const showsDate = (figures.length - 1 - index) % interval === 0;
    const date = showsDate ? formatDay(day, day).slice('Mon '.length) : '';
    // Mermaid draws every label, and takes two that are the same for one point. So each label ends in its index,
    // written in binary with invisible characters.
    const invisibleIndex = index.toString(2).replaceAll('0', '\u200b').replaceAll('1', '\u2060');
    return `"${date}${invisibleIndex}"`;
  });
}

/** Renders the margins as a line chart, with a line at zero and a band wherever the deploy date moved. */
function renderTrendChart(figures: MarginFigure[]): string {
  const margins = figures.map(({ margin }) => margin);
  const low = Math.min(0, ...margins) - 1;
  const high = Math.max(0, ...margins) + 1;
  const moves = figures.map(({ deploy }, index) => deploy !== (figures[index - 1]?.deploy ?? deploy));
  // A band is a bar of full height. Every other figure's bar is given a value below the axis.
  const bandHeights = moves.map((hasMoved) => (hasMoved ? high : low - high));
  const lines = [
    'xychart-beta',
    STYLE,
    `x-axis [${axisLabels(figures).join(', ')}]`,
    `y-axis "Working days to spare" ${low} --> ${high}`,
    `bar [${bandHeights.join(', ')}]`,
    `line [${margins.map(() => 0).join(', ')}]`,
    `line [${margins.join(', ')}]`,
  ];
  const band = moves.includes(true) ? ' A yellow band marks a move of the deploy date.' : '';
  return `\`\`\`mermaid\n${lines.join('\n  ')}\n\`\`\`\n\n<sub>Blue is the margin, week by week. Below the red line, the plan is late.${band}</sub>`;
}

/**
 * Renders a plan's trend as Markdown: a sentence and, once there is an earlier figure, a chart. `past` must
 * be in order and end before today. If the plan is one of several, it is named and its chart is collapsed.
 */
export function renderTrend(
  { project, past, today }: { project: string; past: MarginFigure[]; today: MarginFigure },
  isOneOfSeveral: boolean,
): string {
  const title = isOneOfSeveral ? `Trend of ${renderInline(formatName(project, 60))}` : 'Trend';
  const summary = `**${title}**: ${describeTrend(past, today)}`;
  if (past.length === 0) return summary;
  const chart = renderTrendChart([...past, today]);
  return `${summary}\n\n${isOneOfSeveral ? renderCollapsed('Chart', chart) : chart}`;
}
