/** With leave or `not_before`, the length of development depends on when it starts. This finds the latest start. */
import { LIMITS } from '../base/limits.js';
import { forwardPass, type Network } from './network.js';
import type { Search } from './team/search.js';

/** Development that starts `span` days before the closing phases, with its order of work held. */
export interface Attempt {
  span: number;
  network: Network;
  /** By how many days it runs into the closing phases. */
  overrun: number;
}

export type Arranger = (span: number, search: Search) => Network;

/** Several searches stand in for one here. */
const EFFORT = 0.4;

/** Whether it would end as late however early it started. */
function isHeldByDate({ network, span, overrun }: Attempt): boolean {
  const tasks = network.tasks.map((task) => (task.release > 0 ? task : { ...task, release: -Infinity }));
  return Number.isFinite(overrun) && forwardPass({ ...network, tasks }) === span + overrun;
}

/**
 * The shortest span into which the work fits; failing that, an attempt that overruns. `undated` is the work with no
 * leave or dates, and from `roomy` on there is room for everything before the first `not_before`.
 */
export function latestStart(arrangeAt: Arranger, undated: Network, roomy: number): Attempt {
  const attempt = (span: number, like: Network | undefined, effort: number): Attempt => {
    const network = arrangeAt(span, { like, effort, goal: span });
    return { span, network, overrun: forwardPass(network) - span };
  };
  const shortest = forwardPass(undated);
  let tooShort = shortest - 1;
  let best = attempt(shortest, undated, EFFORT);
  for (let step = Math.min(best.overrun, shortest + 1); best.overrun > 0; step *= 2) {
    if (best.span > LIMITS.days || (best.span >= roomy && isHeldByDate(best))) return best;
    const span = best.span + step;
    best = attempt(span, best.network, span >= roomy ? EFFORT : 0);
    tooShort = shortest;
  }
  // First without searching, which is cheap and leaves the searches a narrow range.
  for (const effort of [0, EFFORT]) {
    let failed = tooShort;
    for (let step = effort === 0 ? Infinity : 1; best.span - failed > 1; step *= 2) {
      const tried = attempt(Math.max(best.span - step, (best.span + failed) >> 1), best.network, effort);
      if (tried.overrun > 0) failed = tried.span;
      else best = tried;
    }
  }
  const byRule = attempt(best.span, undefined, 0);
  return byRule.overrun > 0 ? best : byRule;
}
