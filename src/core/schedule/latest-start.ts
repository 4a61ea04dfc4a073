/**
 * Finds the latest start of development that still meets the deploy date. With leave or `not_before`, the
 * length of the work depends on when it starts, so the start has to be searched for.
 */
import { LIMITS } from '../base/limits.js';
import { forwardPass, type Network } from './network.js';
import type { SearchOptions } from './team/search.js';

/** The levelled work for one candidate start, `span` days before the closing phases. */
export interface Attempt {
  span: number;
  network: Network;
  /** The days by which the work runs into the closing phases. Zero or less means that it fits. */
  overrun: number;
  /**
   * The work that waits for a `not_before` overruns however early the rest starts. `network` has only that
   * work.
   */
  isBlockedByDate?: boolean;
}

/** The work to fit, and the means to level it. */
interface FittingProblem {
  /** Returns all the work, not yet levelled, for a start `span` days before the closing phases. */
  networkAt: (span: number) => Network;
  levelForTeam: (network: Network, search: SearchOptions) => Network;
  /** The work levelled without leave or `not_before`. */
  undated: Network;
  /** The shortest span that starts before every `not_before`; infinite if there is no such date. */
  spanCoveringDates: number;
}

/**
 * Returns the effort for each of the several searches that a plan with dates needs. A small plan gets more,
 * since its searches are cheap and one day matters more.
 */
export const datedSearchEffort = (size: number): number => (size > 15 ? 0.15 : 0.6);

/**
 * Returns the network with only the tasks that wait for a `not_before` and all that depend on them. Their
 * links to the other tasks are dropped, since those can start at any time.
 */
function datedPart(network: Network): Network {
  const isDated = new Uint8Array(network.size);
  const tasks = network.tasks.flatMap((task) => {
    const links = task.links.filter(({ from }) => isDated[from]);
    if (task.release === 0 && links.length === 0) return [];
    isDated[task.position] = 1;
    return [{ ...task, links }];
  });
  return { ...network, tasks };
}

/**
 * Returns an order with the dated tasks last. Given an early enough start, no other work then delays them.
 */
function datedLast(undated: Network, dated: Network): Network {
  const isDated = new Set(dated.tasks.map(({ position }) => position));
  return {
    ...undated,
    tasks: [...undated.tasks.filter(({ position }) => !isDated.has(position)), ...dated.tasks],
  };
}

/** Levels the work for one span and measures the overrun. It anneals only if `search` gives an effort. */
function trySpan(
  problem: FittingProblem,
  span: number,
  search: SearchOptions,
  work = problem.networkAt(span),
): Attempt {
  const network = problem.levelForTeam(work, { effort: 0, goal: span, ...search });
  return { span, network, overrun: forwardPass(network) - span };
}

/**
 * Moves the start earlier, in doubling steps, until the work fits. Returns an attempt that overruns if no
 * start will do. That is when the span passes `LIMITS.days`, or when the work that waits for a `not_before`
 * overruns by itself, which sets `isBlockedByDate`.
 */
function widenUntilFits(problem: FittingProblem, first: Attempt): Attempt {
  const { networkAt, undated, spanCoveringDates } = problem;
  let attempt = first;
  let safeOrder: Network | undefined;
  for (let step = Math.min(first.overrun, first.span + 1); attempt.overrun > 0; step *= 2) {
    const { span, network } = attempt;
    if (span > LIMITS.days) return attempt;
    if (span >= spanCoveringDates && !safeOrder) {
      // An earlier start cannot help the work that waits for a date, so check that this part fits by itself.
      const dated = trySpan(problem, span, { startingOrder: network, effort: 1 }, datedPart(networkAt(span)));
      if (dated.overrun > 0) return { ...dated, isBlockedByDate: true };
      safeOrder = datedLast(undated, dated.network);
    }
    attempt = trySpan(problem, span + step, { startingOrder: safeOrder ?? network });
  }
  return attempt;
}

/**
 * Bisects between a span that fits and one that is too short, and returns the shortest attempt found to fit.
 * When the order may change, it begins with small steps down from the span that fits, and doubles them.
 */
function narrowSpan(
  problem: FittingProblem,
  fitting: Attempt,
  tooShort: number,
  keepsOrder: boolean,
): Attempt {
  const effort = datedSearchEffort(problem.undated.size);
  let best = fitting;
  let failed = tooShort;
  for (let step = keepsOrder ? Infinity : 1; best.span - failed > 1; step *= 2) {
    const middle = (best.span + failed) >> 1;
    const span = Math.max(best.span - step, middle);
    const tried = trySpan(problem, span, { startingOrder: best.network, keepsOrder, effort });
    if (tried.overrun > 0) failed = tried.span;
    else best = tried;
  }
  return best;
}

/** Returns the attempt with the shortest span found to fit the work, or one that overruns if none fits. */
export function findLatestStart(problem: FittingProblem): Attempt {
  const { undated } = problem;
  const undatedSpan = forwardPass(undated);
  const first = trySpan(problem, undatedSpan, {
    startingOrder: undated,
    effort: datedSearchEffort(undated.size),
  });
  let best = widenUntilFits(problem, first);
  if (best.overrun > 0) return best;

  const tooShort = first.overrun > 0 ? undatedSpan : undatedSpan - 1;
  // Narrowing with a fixed order is cheap, and leaves a small range for the costly searches.
  best = narrowSpan(problem, best, tooShort, true);
  best = narrowSpan(problem, best, tooShort, false);
  // The priority rule's order is preferred wherever it fits.
  const byPriorityRule = trySpan(problem, best.span, {});
  if (byPriorityRule.overrun <= 0) best = byPriorityRule;
  // The shorter spans that failed were tried with other orders, so this order may yet fit one.
  while (best.span > 0) {
    const later = trySpan(problem, best.span - 1, { startingOrder: best.network, keepsOrder: true });
    if (later.overrun > 0) break;
    best = later;
  }
  return best;
}
