import { at, sum } from '../base/lists.js';
import type { Day } from '../input/calendar/day.js';
import type { Milestone } from '../input/plan/plan.js';
import { forwardPass, solve, type Network } from './network.js';
import { daysOf, type Schedule } from './schedule.js';

export interface Odds {
  trials: number;
  p50: Day;
  p80: Day;
  onTime: number;
}

export interface Outlook {
  asOf: Day;
  earliest: Day;
  margin: number;
  /** The remaining work that decides the earliest date, in timeline order, with the days left of each. */
  critical: { milestone: Milestone; days: number }[];
  /** Whether shorter milestones could meet the date, if each took a day. */
  isRecoverable: boolean;
  done: number;
  tracksStatus: boolean;
  /** Absent where nothing varies. */
  odds?: Odds;
}

/** The days that a milestone has left, given its whole length. */
type Remaining = (days: number) => number;

const [MOST_TRIALS, FEWEST_TRIALS] = [2000, 200];
/** Milestones and dependencies visited over all trials; it is what makes huge plans get fewer. */
const TRIAL_BUDGET = 10_000_000;

/** Marsaglia's xorshift, from a fixed seed: the same plan must give the same odds on every run. */
function seededRandom(): () => number {
  let state = 0x2f6e2b1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The last finish in each trial, ascending; none if nothing varies. */
function runTrials(
  network: Network,
  milestones: Milestone[],
  remaining: Remaining[],
  scheduled: number[],
): number[] {
  const varying = network.order
    .map((position) => ({ position, left: at(remaining, position), ...at(milestones, position).estimate }))
    .filter(({ left, low, high }) => left(low) < left(high));
  if (varying.length === 0) return [];
  const size = network.order.length + sum(network.dependencies.map((list) => list.length));
  const trials = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, Math.floor(TRIAL_BUDGET / size)));
  const random = seededRandom();
  const [days, finishes] = [[...scheduled], [...scheduled]];
  return Array.from({ length: trials }, () => {
    for (const { position, left, low, high } of varying) {
      days[position] = left(low + Math.floor(random() * (high - low + 1)));
    }
    return forwardPass(network, days, finishes);
  }).sort((a, b) => a - b);
}

/** Schedules the remaining work forward from `asOf`. Nothing when there is no longer a question to answer. */
export function buildOutlook(schedule: Schedule, asOf: Day): Outlook | undefined {
  const { milestones } = schedule.plan;
  const { calendar, deployDate } = schedule.settings;
  const isOpen = (position: number): boolean => at(milestones, position).progress !== 'done';
  const network: Network = {
    ...schedule.network,
    order: schedule.network.order.filter(isOpen),
    dependencies: schedule.network.dependencies.map((list) => list.filter(isOpen)),
  };
  const tracksStatus = milestones.some((milestone) => milestone.progress);
  if (network.order.length === 0 || (asOf > deployDate && !tracksStatus)) return undefined;

  const today = calendar.onOrAfter(asOf);
  const workedSince = calendar.countsUpTo(
    today,
    milestones.flatMap(({ startedAt }) => startedAt ?? []),
  );
  const remaining = milestones.map(({ startedAt }): Remaining => {
    if (startedAt === undefined) return (days) => days;
    const worked = workedSince.get(startedAt) ?? 0;
    return (days) => Math.max(1, days - worked);
  });
  const days = milestones.map(({ estimate }, position) => at(remaining, position)(estimate.days));
  const { end, slack } = solve(network, days);
  const closingDays = daysOf(schedule.finalPhases);
  const signoffAfter = (lastFinish: number): Day => calendar.add(today, lastFinish + closingDays);
  const daysToDevelop = calendar.between(today, deployDate) - closingDays;

  const ends = runTrials(network, milestones, remaining, days);
  const percentile = (percent: number): Day =>
    signoffAfter(at(ends, Math.ceil((ends.length * percent) / 100) - 1));
  const onTime = ends.filter((lastFinish) => lastFinish <= daysToDevelop).length / ends.length;
  const criticalDays = new Map(
    network.order
      .filter((position) => slack[position] === 0)
      .map((position) => [milestones[position], at(days, position)]),
  );
  return {
    asOf,
    earliest: signoffAfter(end),
    margin: daysToDevelop - end,
    critical: schedule.milestones.flatMap(({ milestone }) => {
      const left = criticalDays.get(milestone);
      return left === undefined ? [] : [{ milestone, days: left }];
    }),
    isRecoverable:
      forwardPass(
        network,
        days.map((left) => Math.min(left, 1)),
        [],
      ) <= daysToDevelop,
    done: milestones.length - network.order.length,
    tracksStatus,
    odds:
      ends.length > 0 ? { trials: ends.length, p50: percentile(50), p80: percentile(80), onTime } : undefined,
  };
}
