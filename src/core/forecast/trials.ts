/**
 * Monte Carlo trials: schedules the work left many times over, with lengths drawn from the model in
 * docs/forecast.md.
 */
import { at, memoize } from '../base/lists.js';
import { isFinished } from '../input/plan/plan.js';
import { passCost } from '../schedule/network.js';
import { Random } from '../schedule/random.js';
import { centreOf, type Pace } from './pace.js';
import { TrialBookings } from './trial-bookings.js';
import type { Projection } from './projection.js';
import { quarterOf } from './milestone-states.js';

const MAX_TRIALS = 2000;
const MIN_TRIALS = 200;
/** How many tasks and links may be visited over all trials, so that a large plan gets fewer trials. */
const BUDGET = 600_000;
/** A normal draw is one of this many equally likely values, so that no trial needs a logarithm or a power. */
const SLICES = 512;
/** The team's own pace weighs as much as the general one once this many milestones are finished. */
const PRIOR_MILESTONES = 6;
/** In the median trial, work in progress has at least this share of its age still to go. */
const SHARE_OF_AGE = 1 / 3;

/**
 * Returns the median of each of `SLICES` equally likely slices of the standard normal distribution,
 * ascending. They are found by integrating its density outwards from 0 in thin strips.
 */
function normalSlices(): Float64Array {
  const slices = new Float64Array(SLICES);
  const width = 1 / 64;
  let area = 0;
  let slice = 0;
  for (let z = 0; slice < SLICES / 2; z += width) {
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

/**
 * Returns the mean (`shift`) and standard deviation (`spread`) of the logarithm of the factor that all of a
 * trial's milestones share. The more milestones are finished, the more the team's own pace counts.
 */
function sharedFactor(pace: Pace | undefined): { shift: number; spread: number } {
  const weight = pace ? pace.milestones / (pace.milestones + PRIOR_MILESTONES) : 0;
  return {
    shift: weight * (Math.log(pace?.ratio ?? 1) - 0.125),
    spread: Math.max(0.25, 0.3 * Math.sqrt(1 - weight)),
  };
}

/** Turns the slices of the standard normal distribution into those of a log-normal distribution. */
function logNormalFactors(normal: Float64Array, shift: number, spread: number): Float64Array {
  return normal.map((z) => Math.exp(shift + spread * z));
}

/**
 * Returns each trial's shared factor. The factors are spread evenly over their distribution and not drawn at
 * random (stratified sampling), so that fewer trials are needed.
 */
function drawSharedFactors(normal: Float64Array, pace: Pace | undefined, trials: number): Float64Array {
  const { shift, spread } = sharedFactor(pace);
  const factors = logNormalFactors(normal, shift, spread);
  return new Float64Array(trials).map(
    (_, trial) => factors[Math.floor(((trial + 0.5) * SLICES) / trials)] ?? 1,
  );
}

/** In each trial, raises the day in `days` to at least `gap` after the day in `others`. */
function waitFor(days: Float64Array, others: Float64Array, gap: number): void {
  for (let trial = 0; trial < days.length; trial++)
    days[trial] = Math.max(days[trial] ?? 0, (others[trial] ?? 0) + gap);
}

/** Fills `draws` with a milestone's own normal draw in each trial, as the index of a slice. */
function drawSlices(draws: Uint16Array, random: Random): void {
  for (let trial = 0; trial < draws.length; trial++) draws[trial] = random.bits() & (SLICES - 1);
}

/**
 * Fills `lengths` with a milestone's length in each trial: `centre`, times the trial's shared factor, times the
 * one of `factors` that was drawn. A length is a whole number of days, and at least 1.
 */
function fillLengths(
  lengths: Float64Array,
  centre: number,
  shared: Float64Array,
  factors: Float64Array,
  draws: Uint16Array,
): void {
  for (let trial = 0; trial < lengths.length; trial++) {
    const length = Math.round(centre * (shared[trial] ?? 1) * (factors[draws[trial] ?? 0] ?? 1));
    lengths[trial] = Math.max(1, length);
  }
}

/**
 * Returns the day on which development ends in each trial, in ascending order. This is a forward pass over
 * the levelled network that takes each task through all the trials at once, since short loops are much faster
 * in a short-lived process.
 */
export function runTrials(projection: Projection, reviewDays: number): Float64Array {
  const { levelled, states, pace } = projection;
  const trials = Math.min(MAX_TRIALS, Math.max(MIN_TRIALS, Math.floor(BUDGET / passCost(levelled))));
  const normal = normalSlices();
  // A milestone's own spread grows with its range, which is given here as high over low.
  const factorsFor = memoize((range: number) =>
    logNormalFactors(normal, 0, Math.sqrt(0.25 + (Math.log(range) / 2.56) ** 2)),
  );
  const sharesOfAge = logNormalFactors(normal, Math.log(SHARE_OF_AGE), 1);
  const shared = drawSharedFactors(normal, pace(), trials);
  const random = new Random();
  // Each task has a row with a day for every trial: first the day on which it is ready, and then its finish.
  const rows = new Float64Array(levelled.size * trials);
  /** Returns a task's row as a view, so that writing to it changes `rows`. */
  const rowOf = (position: number): Float64Array => rows.subarray(position * trials, (position + 1) * trials);
  const ends = new Float64Array(trials);
  const draws = new Uint16Array(trials);
  const lengths = new Float64Array(trials);
  const bookings = levelled.leave && new TrialBookings(projection, trials);

  for (const task of levelled.tasks) {
    const { position, release, links, members } = task;
    // This is `readyDay` of schedule/network.ts, for all trials at once. Bookings replace the member links.
    const days = rowOf(position).fill(release);
    for (const { from, gap, isForMember } of links)
      if (!bookings || !isForMember) waitFor(days, rowOf(from), gap);
    const { actual, rest } = at(states, position);
    if (isFinished(actual)) continue;
    const { estimate, behind = 0 } = rest.basis ?? {};
    const { age = 0 } = rest;
    if (estimate || age > 0) drawSlices(draws, random);
    if (estimate) {
      const factors = factorsFor(Math.max(1, estimate.high) / Math.max(1, estimate.low));
      fillLengths(lengths, centreOf(estimate), shared, factors, draws);
    }
    for (let trial = 0; trial < trials; trial++) {
      const ready = days[trial] ?? 0;
      const length = lengths[trial] ?? 0;
      let left = estimate ? Math.max(length + reviewDays - behind, quarterOf(length)) : rest.review;
      // The longer that work has been going, the longer its end can take.
      if (age > 0) left = Math.max(left, Math.round(age * (sharesOfAge[draws[trial] ?? 0] ?? 0)));
      const review = estimate ? Math.min(left, reviewDays) : rest.review;
      days[trial] =
        bookings && members.length > 0
          ? bookings.book(task, trial, ready, left - review, review)
          : ready + left;
    }
    waitFor(ends, days, 0);
  }
  return ends.sort();
}
