/**
 * Stores one figure a week of each plan's margin in the status issue, and renders the trend from those
 * figures.
 */
import * as z from 'zod/mini';
import { renderTrend, type Day, type MarginFigure, type PlanResult } from '../../core/index.js';
import { planKey, keepCurrentPlans, parseStoredJson } from './standings.js';

/**
 * The start of the HTML comment that holds the figures. The standings have their own, so as not to depend on
 * it.
 */
const TREND_MARKER = '<!-- delivery-timeline-trend:';
const MAX_WEEKS = 53;
/** The most characters of stored figures: a year of 60 plans. Beyond it, the oldest weeks are dropped. */
const MAX_STORED_LENGTH = 37_000;
/** The most bytes of stored figures and charts together, which leaves the report room in the issue. */
const MAX_TREND_BYTES = 48_000;
const MAX_SHOWN_PLANS = 20;

/**
 * One stored figure: the days since the previous figure, the margin, and how far the deploy date has moved,
 * if it has. The first figure counts both dates from 1970.
 */
const deltaSchema = z.tuple([
  z.int().check(z.gt(0), z.lt(50_000)),
  z.int(),
  z.optional(z.int().check(z.gt(-1e5), z.lt(1e5))),
]);
/** Each plan's stored figures, by `planKey`. A plan whose figures are invalid starts again with none. */
const storedTrendsSchema = z.record(
  z.string(),
  z.catch(z.array(deltaSchema).check(z.maxLength(MAX_WEEKS)), []),
);

/** Converts figures to their stored form, in which each date is a difference from the previous figure's. */
function encodeDeltas(figures: MarginFigure[]): number[][] {
  return figures.map(({ day, margin, deploy }, index) => {
    const previous = figures[index - 1] ?? { day: 0, deploy: 0 };
    const daysSince = day - previous.day;
    const deployShift = deploy - previous.deploy;
    return deployShift === 0 ? [daysSince, margin] : [daysSince, margin, deployShift];
  });
}

/** Converts stored figures back from the form that `encodeDeltas` gives them. */
function decodeDeltas(deltas: z.output<typeof deltaSchema>[]): MarginFigure[] {
  const figures: MarginFigure[] = [];
  let day = 0;
  let deploy = 0;
  for (const [daysSince, margin, deployShift = 0] of deltas) {
    day += daysSince;
    deploy += deployShift;
    figures.push({ day, margin, deploy });
  }
  return figures;
}

/** Returns the number of a figure's week. Weeks start on Monday, and day 0 was a Thursday. */
const weekOf = ({ day }: MarginFigure): number => Math.floor((day + 3) / 7);

/**
 * Returns the figures with today's in place of any other of this week, or unchanged if this week has one from
 * an earlier day. Figures of later weeks, which a run with another `as-of` can leave, are kept.
 */
function withToday(figures: MarginFigure[], today: MarginFigure): MarginFigure[] {
  const isThisWeek = (figure: MarginFigure): boolean => weekOf(figure) === weekOf(today);
  if (figures.some((figure) => isThisWeek(figure) && figure.day < today.day)) return figures;
  const otherWeeks = figures.filter((figure) => !isThisWeek(figure));
  return [...otherWeeks, today].sort((a, b) => a.day - b.day);
}

/** Returns the HTML comment that stores as many of the latest weeks as fit, or '' if not even one week does. */
function formatStoredTrends(figuresByPlan: Map<string, MarginFigure[]>): string {
  for (let weeks = MAX_WEEKS; weeks > 0; weeks--) {
    const plans = [...figuresByPlan].map(
      ([key, figures]) => [key, encodeDeltas(figures.slice(-weeks))] as const,
    );
    const line = `${TREND_MARKER}${JSON.stringify(Object.fromEntries(plans))} -->`;
    if (line.length <= MAX_STORED_LENGTH) return line;
  }
  return '';
}

/**
 * Returns the trend's paragraphs for the next body: the figures stored in `previousBody` with those
 * of `day` added, and then the trends of as many plans as fit, the smallest margin first.
 */
export function trendBlocks(previousBody: string, plans: PlanResult[], day: Day): string[] {
  const stored = keepCurrentPlans(
    parseStoredJson(previousBody, TREND_MARKER, storedTrendsSchema) ?? {},
    plans,
  );
  const figuresByPlan = new Map(Object.entries(stored).map(([key, deltas]) => [key, decodeDeltas(deltas)]));
  const trends = [];
  for (const plan of plans) {
    const { project, forecast, schedule } = plan;
    if (!forecast?.outlook || !schedule) continue;
    const today = { day, margin: forecast.outlook.margin, deploy: schedule.settings.deployDate };
    const figures = figuresByPlan.get(planKey(plan)) ?? [];
    figuresByPlan.set(planKey(plan), withToday(figures, today));
    const past = figures.slice(1 - MAX_WEEKS).filter((figure) => figure.day < day && day - figure.day <= 365);
    trends.push({ project, today, past });
  }
  const shown = trends.sort((a, b) => a.today.margin - b.today.margin).slice(0, MAX_SHOWN_PLANS);
  const blocks = [
    formatStoredTrends(figuresByPlan),
    ...shown.map((trend) => renderTrend(trend, plans.length > 1)),
  ];
  while (Buffer.byteLength(blocks.join('')) > MAX_TREND_BYTES) blocks.pop();
  return blocks;
}
