/** Schedules the work left many times over, with lengths drawn from the model in docs/forecast.md. */
import { at, memoize } from '../../base/lists.js';
import { costOf, forwardPass } from '../network.js';
import { Random } from '../random.js';
import { centreOf, type Pace } from './pace.js';
import type { Projection } from './projection.js';
import { quarterOf } from './work-left.js';

const [MOST_TRIALS, FEWEST_TRIALS] = [2000, 200];
/** Tasks and links visited over all trials; it is what makes large plans get fewer. */
const BUDGET = 1_500_000;
/** A normal draw is one of this many equally likely values, so that no trial needs a logarithm or a power. */
const SLICES = 512;
/** The team's own pace weighs as much as the general one once this many milestones are finished. */
const PRIOR_MILESTONES = 6;

/** The middle of each slice of the standard normal distribution, found by summing its density outwards. */
function normalSlices(): Float64Array {
  const slices = new Float64Array(SLICES);
  const width = 1 / 256;
  for (let [z, area, slice] = [0, 0, 0]; slice < SLICES / 2; z += width) {
    const strip = (width * Math.exp(-((z + width / 2) ** 2) / 2)) / Math.sqrt(2 * Math.PI);
    for (; (slice + 0.5) / SLICES < area + strip && slice < SLICES / 2; slice++) {
      const value = z + (width * ((slice + 0.5) / SLICES - area)) / strip;
      slices[SLICES / 2 + slice] = value;
      slices[SLICES / 2 - 1 - slice] = -value;
    }
    area += strip;
  }
  return slices;
}

/** The shift and spread of the factor that all of a trial's milestones share, on the scale of logarithms. */
function sharedFactor(pace: Pace | undefined): { shift: number; spread: number } {
  const weight = pace ? pace.milestones / (pace.milestones + PRIOR_MILESTONES) : 0;
  return {
    shift: weight * (Math.log(pace?.ratio ?? 1) - 0.125),
    spread: Math.max(0.25, 0.3 * Math.sqrt(1 - weight)),
  };
}

/** The last finish of development in each trial, ascending. */
export function runTrials(
  { held, states }: Projection,
  reviewDays: number,
  pace: Pace | undefined,
): Float64Array {
  const normal = normalSlices();
  const factorsFor = memoize((width: number) => {
    const sigma = Math.sqrt(0.25 + (Math.log(width) / 2.56) ** 2);
    return normal.map((z) => Math.exp(sigma * z));
  });
  const network = { ...held, tasks: held.tasks.map((task) => ({ ...task })) };
  const varying = network.tasks.flatMap((task) => {
    const { milestone, state, worked } = at(states, task.position);
    if (state === 'done' || state === 'cancelled') return [];
    const remaining = milestone.progress?.remaining;
    const estimate = remaining ?? milestone.estimate;
    const factors = factorsFor(Math.max(1, estimate.high) / Math.max(1, estimate.low));
    task.review = reviewDays;
    return [{ task, centre: centreOf(estimate), factors, worked: remaining ? 0 : worked }];
  });
  const random = new Random();
  const finishes = new Float64Array(network.size);
  const trial = (shared: number): number => {
    for (const { task, centre, factors, worked } of varying) {
      const days = Math.max(1, Math.round(centre * shared * (factors[random.below(SLICES)] ?? 1)));
      if (worked === 0) {
        task.days = days;
        continue;
      }
      const left = Math.max(days + reviewDays - worked, quarterOf(days));
      task.review = Math.min(left, reviewDays);
      task.days = left - task.review;
    }
    return forwardPass(network, finishes);
  };
  const trials = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, Math.floor(BUDGET / costOf(network))));
  const { shift, spread } = sharedFactor(pace);
  // The shared draws are spread evenly over their distribution, which makes few trials go further.
  return Float64Array.from({ length: trials }, (_, index) =>
    trial(Math.exp(shift + spread * at(normal, Math.floor(((index + 0.5) * SLICES) / trials)))),
  ).sort();
}
