/** Measures how a milestone in progress has grown, and what its actuals would be if its estimate grew with it. */
import type { Instant } from '../base/history.js';
import { exactEstimate, type Estimate } from '../input/plan/estimate.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Growth, MilestoneActuals } from './actuals.js';
import type { StatusHistory } from './history/key-changes.js';
import { scaleEstimate } from './history/plan-actuals.js';
import { endOfDay, type Evidence, type TeamDays } from './sources/evidence.js';

/** From this ratio on, it is only an assumption that the milestone still fits its estimate. */
const DOUBTFUL_RATIO = 1.25;
/** Some teams write each task or issue just before they do it, so a list that starts shorter than this says little. */
const FEWEST_TO_MEASURE_FROM = 3;

/**
 * Returns the end of the day on which work began, by a milestone's start or else by the first sign of work in the plan or
 * a source. With none of those, it is infinite.
 */
function endOfFirstDay(
  { started }: MilestoneActuals,
  statusHistory: StatusHistory | undefined,
  evidence: readonly Evidence[],
  days: TeamDays,
): Instant {
  if (started !== undefined) return endOfDay(started, days);
  const statuses = statusHistory?.statuses.filter(({ status }) => status !== 'waiting') ?? [];
  const signs = [...statuses, ...evidence.flatMap(({ activity }) => activity)];
  const first = signs.reduce((earliest, { time = Infinity }) => Math.min(earliest, time), Infinity);
  return first === Infinity ? Infinity : endOfDay(days.timeZone.dayOf(first), days);
}

/**
 * Returns the time after which new tasks or issues count as added work, or -Infinity if it is not known. That
 * is the end of the first day of work, or any earlier time at which a source shows the work under way. If the
 * plan gives a start date, such earlier times are ignored.
 */
export function whenWorkBegan(
  { progress }: Milestone,
  actual: MilestoneActuals,
  statusHistory: StatusHistory | undefined,
  evidence: readonly Evidence[],
  days: TeamDays,
): Instant {
  // A typed start outranks what the history shows.
  const shown = progress.startedAt ? [] : evidence.flatMap(({ underWaySince }) => underWaySince?.() ?? []);
  const began = Math.min(endOfFirstDay(actual, statusHistory, evidence, days), ...shown);
  return began === Infinity ? -Infinity : began;
}

/**
 * Compares a milestone's tasks or issues with those when work `began`, or at `lastSized` if that is later:
 * the last edit of its estimate, `remaining` or percentage. Returns undefined if it has not grown, or began
 * with too few to tell. A short first list is still measured if it was not empty, more than
 * `FEWEST_TO_MEASURE_FROM` have been added, and at least half of all are open.
 */
export function measureGrowth(
  evidence: readonly Evidence[],
  began: Instant,
  lastSized: Instant,
): Growth | undefined {
  const since = Math.max(began, lastSized);
  const { scopeSince, parts = [] } = evidence.find((item) => item.scopeSince) ?? {};
  const scope = Number.isFinite(since) ? scopeSince?.(since) : undefined;
  if (!scope || scope.countThen === 0 || scope.sizeNow <= scope.sizeThen * (1 + 1e-9)) return undefined;
  const ratio = scope.sizeNow / scope.sizeThen;
  // A team that writes each task just before it does it never has a backlog. One that has is measured from any number.
  const open = parts.filter(({ finished }) => !finished).length;
  const hasBacklog = scope.added > FEWEST_TO_MEASURE_FROM && open >= parts.length / 2;
  if (scope.countThen < FEWEST_TO_MEASURE_FROM && !hasBacklog) return undefined;
  return {
    ratio,
    added: scope.added,
    since: lastSized > began ? 'edit' : 'start',
    isDoubtful: ratio >= DOUBTFUL_RATIO - 1e-9,
  };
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
