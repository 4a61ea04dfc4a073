/** Each plan's margin, one figure a week: how the status issue remembers it, and what it says of it. */
import * as z from 'zod/mini';
import { trendOf, type Day, type Figure, type PlanResult } from '../../core/index.js';
import { planKey, keepCurrentPlans, parseStoredJson } from './standings.js';

/** A line of its own, so that the standings do not depend on it. */
const TREND_MARKER = '<!-- delivery-timeline-trend:';
const MAX_WEEKS = 53;
/** Enough for a year of 60 plans. Beyond it the oldest weeks go, so that the report has room. */
const MAX_STORED_LENGTH = 37_000;
/** With the charts, of which the worst plans' come first. */
const MAX_TREND_BYTES = 48_000;
const MAX_SHOWN_PLANS = 20;

/** Days since the figure before (or since 1970), the margin, and how far the deploy date has moved, if it has. */
const deltaSchema = z.tuple([
  z.int().check(z.gt(0), z.lt(50_000)),
  z.int(),
  z.optional(z.int().check(z.gt(-1e5), z.lt(1e5))),
]);
const storedTrendsSchema = z.record(
  z.string(),
  z.catch(z.array(deltaSchema).check(z.maxLength(MAX_WEEKS)), []),
);

function encodeDeltas(figures: Figure[]): number[][] {
  return figures.map(({ day, margin, deploy }, index) => {
    const { day: since = 0, deploy: was = 0 } = figures[index - 1] ?? {};
    return [day - since, margin, ...(deploy === was ? [] : [deploy - was])];
  });
}

function decodeDeltas(steps: z.output<typeof deltaSchema>[]): Figure[] {
  let [day, deploy] = [0, 0];
  return steps.map(([days, margin, moved = 0]) => ({
    day: (day += days),
    margin,
    deploy: (deploy += moved),
  }));
}

/** Weeks start on Monday, and day 0 was a Thursday. */
const weekOf = ({ day }: Figure): number => Math.floor((day + 3) / 7);

/** A week keeps the figure of its first day. Later weeks, which a run with another `as-of` can leave, stay too. */
function withToday(figures: Figure[], today: Figure): Figure[] {
  if (figures.some((figure) => weekOf(figure) === weekOf(today) && figure.day < today.day)) return figures;
  return [...figures.filter((figure) => weekOf(figure) !== weekOf(today)), today].sort(
    (a, b) => a.day - b.day,
  );
}

function formatStoredTrends(known: Map<string, Figure[]>, weeks = MAX_WEEKS): string {
  const plans = [...known].map(([key, figures]) => [key, encodeDeltas(figures.slice(-weeks))] as const);
  const line = `${TREND_MARKER}${JSON.stringify(Object.fromEntries(plans))} -->`;
  return line.length <= MAX_STORED_LENGTH ? line : weeks > 1 ? formatStoredTrends(known, weeks - 1) : '';
}

/** The paragraphs for the next text, given its last. */
export function trendBlocks(body: string, plans: PlanResult[], day: Day): string[] {
  const steps = keepCurrentPlans(parseStoredJson(body, TREND_MARKER, storedTrendsSchema) ?? {}, plans);
  const known = new Map(Object.entries(steps).map(([key, some]) => [key, decodeDeltas(some)]));
  const trends = plans.flatMap((plan) => {
    const { project, forecast, schedule } = plan;
    if (!forecast?.outlook || !schedule) return [];
    const today = { day, margin: forecast.outlook.margin, deploy: schedule.settings.deployDate };
    const figures = known.get(planKey(plan)) ?? [];
    known.set(planKey(plan), withToday(figures, today));
    return {
      project,
      today,
      past: figures.slice(1 - MAX_WEEKS).filter((figure) => figure.day < day && day - figure.day <= 365),
    };
  });
  const shown = trends.sort((a, b) => a.today.margin - b.today.margin).slice(0, MAX_SHOWN_PLANS);
  const blocks = [formatStoredTrends(known), ...shown.map((trend) => trendOf(trend, plans.length > 1))];
  while (Buffer.byteLength(blocks.join('')) > MAX_TREND_BYTES) blocks.pop();
  return blocks;
}
