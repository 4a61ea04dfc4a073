/** Schedules the work left many times over, with lengths drawn from the model in docs/forecast.md. */
import { at, memoize } from '../base/lists.js';
import { isFinished } from '../input/plan/plan.js';
import { passCost } from '../schedule/network.js';
import { Random } from '../schedule/random.js';
import { centreOf, type Pace } from './pace.js';
import { TrialBookings } from './trial-bookings.js';
import type { Projection } from './projection.js';
import { quarterOf } from './milestone-states.js';

const [MAX_TRIALS, MIN_TRIALS] = [2000, 200];
/** Tasks and links visited over all trials; it is what makes large plans get fewer. */
const BUDGET = 600_000;
/** A normal draw is one of this many equally likely values, so that no trial needs a logarithm or a power. */
const SLICES = 512;
/** The team's own pace weighs as much as the general one once this many milestones are finished. */
const PRIOR_MILESTONES = 6;

/** The middle of each slice of the standard normal distribution, found by summing its density outwards. */
function normalSlices(): Float64Array {
  const slices = new Float64Array(SLICES);
  const width = 1 / 64;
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

/** Holds each of `days` back until `gap` after the same trial's day in `others`. */
function waitFor(days: Float64Array, others: Float64Array, gap: number): void {
  for (let trial = 0; trial < days.length; trial++)
    days[trial] = Math.max(days[trial] ?? 0, (others[trial] ?? 0) + gap);
}

/** Draws a length for each trial. */
function drawLengths(
  lengths: Float64Array,
  centre: number,
  shared: Float64Array,
  factors: Float64Array,
  random: Random,
): void {
  for (let trial = 0; trial < lengths.length; trial++) {
    const length = Math.round(centre * (shared[trial] ?? 1) * (factors[random.bits() & (SLICES - 1)] ?? 1));
    lengths[trial] = Math.max(1, length);
  }
}

/**
 * The last finish of development in each trial, ascending. This is the forward pass over the forecast's own network,
 * taking each task through all the trials at once: in a process that lives for a moment, short loops are much faster.
 */
export function runTrials(projection: Projection, reviewDays: number): Float64Array {
  const { levelled, states, pace } = projection;
  const trials = Math.min(MAX_TRIALS, Math.max(MIN_TRIALS, Math.floor(BUDGET / passCost(levelled))));
  const normal = normalSlices();
  const factorsOf = (shift: number, spread: number): Float64Array =>
    normal.map((z) => Math.exp(shift + spread * z));
  const factorsFor = memoize((width: number) =>
    factorsOf(0, Math.sqrt(0.25 + (Math.log(width) / 2.56) ** 2)),
  );
  const { shift, spread } = sharedFactor(pace());
  const overall = factorsOf(shift, spread);
  // The shared draws are spread evenly over their distribution, which makes few trials go further.
  const shared = new Float64Array(trials).map(
    (_, trial) => overall[Math.floor(((trial + 0.5) * SLICES) / trials)] ?? 1,
  );
  const random = new Random();
  const all = new Float64Array(levelled.size * trials);
  const daysAt = (position: number): Float64Array => all.subarray(position * trials, (position + 1) * trials);
  const [ends, lengths] = [new Float64Array(trials), new Float64Array(trials)];

  const bookings = levelled.leave && new TrialBookings(projection, trials);

  for (const task of levelled.tasks) {
    const { position, release, links, members } = task;
    const days = daysAt(position).fill(release);
    for (const { from, gap, isForMember } of links)
      if (!bookings || !isForMember) waitFor(days, daysAt(from), gap);
    const { actual, rest } = at(states, position);
    if (isFinished(actual)) continue;
    const { estimate, behind = 0 } = rest.basis ?? {};
    if (estimate) {
      const factors = factorsFor(Math.max(1, estimate.high) / Math.max(1, estimate.low));
      drawLengths(lengths, centreOf(estimate), shared, factors, random);
    }
    for (let trial = 0; trial < trials; trial++) {
      const ready = days[trial] ?? 0;
      const length = lengths[trial] ?? 0;
      const left = estimate ? Math.max(length + reviewDays - behind, quarterOf(length)) : rest.review;
      const review = estimate ? Math.min(left, reviewDays) : left;
      days[trial] =
        bookings && members.length > 0
          ? bookings.book(task, trial, ready, left - review, review)
          : ready + left;
    }
    waitFor(ends, days, 0);
  }
  return ends.sort();
}
