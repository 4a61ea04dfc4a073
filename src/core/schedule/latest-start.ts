/** With leave or `not_before`, the length of development depends on when it starts. This finds the latest start. */
import { LIMITS } from '../base/limits.js';
import { forwardPass, type Network } from './network.js';
import type { SearchOptions } from './team/search.js';

/** Development that starts `span` days before the closing phases, with its order of work held. */
export interface Attempt {
  span: number;
  network: Network;
  /** By how many days it runs into the closing phases. */
  overrun: number;
  /** It has only the work that waits for a date, and would overrun however early the rest started. */
  isBlockedByDate?: boolean;
}

export interface FittingProblem {
  /** All the work, `span` days before the closing phases, with its order not yet chosen. */
  networkAt: (span: number) => Network;
  levelForTeam: (network: Network, search: SearchOptions) => Network;
  /** The work with no leave or dates, and its order held. */
  undated: Network;
  /** From this span on, every `not_before` is after the start. */
  spanCoveringDates: number;
}

/** Several searches stand in for one here. In a small plan they cost little, and a day counts for much. */
export const datedSearchEffort = (size: number): number => (size > 15 ? 0.15 : 0.6);

/** The work that has a `not_before`, and all that follows it. The rest can be done as early as need be. */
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

/** An order in which nothing delays the dated work, given an early enough start. */
function datedLast(undated: Network, dated: Network): Network {
  const isDated = new Set(dated.tasks.map(({ position }) => position));
  return {
    ...undated,
    tasks: [...undated.tasks.filter(({ position }) => !isDated.has(position)), ...dated.tasks],
  };
}

/** The shortest span into which the work fits; failing that, an attempt that overruns. */
export function findLatestStart({
  networkAt,
  levelForTeam,
  undated,
  spanCoveringDates,
}: FittingProblem): Attempt {
  const attempt = (span: number, search: SearchOptions, work = networkAt(span)): Attempt => {
    const network = levelForTeam(work, { effort: 0, goal: span, ...search });
    return { span, network, overrun: forwardPass(network) - span };
  };
  const effort = datedSearchEffort(undated.size);
  const shortest = forwardPass(undated);
  let tooShort = shortest - 1;
  let best = attempt(shortest, { startingOrder: undated, effort });
  let safeOrder: Network | undefined;
  for (let step = Math.min(best.overrun, shortest + 1); best.overrun > 0; step *= 2) {
    if (best.span > LIMITS.days) return best;
    if (best.span >= spanCoveringDates && !safeOrder) {
      const dated = attempt(
        best.span,
        { startingOrder: best.network, effort: 1 },
        datedPart(networkAt(best.span)),
      );
      if (dated.overrun > 0) return { ...dated, isBlockedByDate: true };
      safeOrder = datedLast(undated, dated.network);
    }
    best = attempt(best.span + step, { startingOrder: safeOrder ?? best.network });
    tooShort = shortest;
  }
  // First with the order held, which is cheap and leaves the searches a narrow range.
  for (const keepsOrder of [true, false]) {
    let failed = tooShort;
    for (let step = keepsOrder ? Infinity : 1; best.span - failed > 1; step *= 2) {
      const tried = attempt(Math.max(best.span - step, (best.span + failed) >> 1), {
        startingOrder: best.network,
        keepsOrder,
        effort,
      });
      if (tried.overrun > 0) failed = tried.span;
      else best = tried;
    }
  }
  const byPriorityRule = attempt(best.span, {});
  if (byPriorityRule.overrun <= 0) best = byPriorityRule;
  // The later starts that failed were tried with other orders than this one.
  while (best.span > 0) {
    const later = attempt(best.span - 1, { startingOrder: best.network, keepsOrder: true });
    if (later.overrun > 0) break;
    best = later;
  }
  return best;
}
