/** Measures how a milestone in progress has grown, and what its actuals would be if its estimate grew with it. */
import type { Instant } from '../base/history.js';
import { exactEstimate, type Estimate } from '../input/plan/estimate.js';
import type { Growth, MilestoneActuals } from './actuals.js';
import { scaleEstimate } from './history/plan-actuals.js';
import type { Evidence, TeamDays } from './sources/evidence.js';

/** From this ratio on, it is only an assumption that the milestone still fits its estimate. */
const DOUBTFUL_RATIO = 1.25;
/** Some teams write each task or issue just before they do it, so a list that starts shorter than this says nothing. */
const FEWEST_TO_MEASURE_FROM = 3;

/**
 * Compares a milestone's tasks or issues with those at the end of the day on which work began, or at `lastSized` if that
 * is later: the last edit of its estimate, `remaining` or percentage. Returns undefined if it has not grown.
 */
export function measureGrowth(
  { started }: MilestoneActuals,
  evidence: readonly Evidence[],
  lastSized: Instant,
  { timeZone }: TeamDays,
): Growth | undefined {
  const began = started === undefined ? -Infinity : timeZone.startOf(started + 1) - 1;
  const since = Math.max(began, lastSized);
  const scope = Number.isFinite(since)
    ? evidence.find(({ scopeSince }) => scopeSince)?.scopeSince?.(since)
    : undefined;
  if (!scope || scope.countThen === 0 || scope.sizeNow <= scope.sizeThen * (1 + 1e-9)) return undefined;
  return {
    ratio: scope.sizeNow / scope.sizeThen,
    added: scope.added,
    before: scope.countThen,
    since: lastSized > began ? 'edit' : 'start',
  };
}

/** Whether a milestone has grown so much that it may no longer fit its estimate. */
export function isDoubtfulGrowth({ ratio, before }: Growth): boolean {
  return before >= FEWEST_TO_MEASURE_FROM && ratio >= DOUBTFUL_RATIO - 1e-9;
}

/** Returns a typed `remaining` with the days by which `estimate` grows added to it, since none of that work is done. */
export function withAddedWork(remaining: Estimate, estimate: Estimate, ratio: number): Estimate {
  const added = scaleEstimate(estimate, ratio - 1, 1);
  return {
    ...exactEstimate(remaining.days + added.days),
    low: remaining.low + added.low,
    high: remaining.high + added.high,
  };
}
