/** The forecasts of plans that share people, each made around the others' work. */
import { catchUserError, type Finding, type Problem } from '../base/finding.js';
import { memoize, once } from '../base/lists.js';
import { hopefulAssumptions, projectUnless, type Doubts } from '../forecast/assumptions.js';
import { forecastFrom, type Forecast, type Odds, type Outlook } from '../forecast/forecast.js';
import { marginOf } from '../forecast/projection.js';
import type { Schedule } from '../schedule/schedule.js';
import { allocatePeople, byPriority } from './allocate.js';
import type { Claimant } from './claims.js';

/** A claimant with its whole forecast, as it is with its people to itself. */
export type ForecastClaimant = Claimant & { alone: Forecast };

/** One plan's forecast among the others. */
export interface SharedForecast {
  /** The plan's schedule, with the other plans' work. */
  schedule: Schedule;
  /** It is the plan's `alone` if no other plan bears on it, and undefined if the work would never end. */
  forecast?: Forecast;
  /** Why there is no forecast. */
  problem?: Problem;
}

/**
 * Returns `odds` with each figure replaced by that of `alone`, if given, where that is worse. Two runs of
 * trials differ by chance, which must not look like a gain.
 */
function noBetterThan(odds: Odds, alone: Odds | undefined): Odds {
  return {
    trials: odds.trials,
    p50: Math.max(odds.p50, alone?.p50 ?? -Infinity),
    p80: Math.max(odds.p80, alone?.p80 ?? -Infinity),
    onTime: Math.min(odds.onTime, alone?.onTime ?? 1),
  };
}

/** Returns each plan's margin if the hopeful assumptions of all the plans are wrong. */
function cautiousMargins(plans: readonly Claimant[]): Map<Claimant, number | undefined> {
  const cautious = plans.map((plan) => {
    const { schedule, alone } = plan;
    const hopeful = hopefulAssumptions(schedule, alone);
    const otherwise =
      hopeful.length > 0 ? catchUserError([], () => projectUnless(schedule, alone, hopeful)) : undefined;
    return { ...plan, alone: otherwise ?? alone, original: plan };
  });
  return new Map(
    [...allocatePeople(cautious)].map(([{ original, schedule }, { projection }]) => [
      original,
      projection && marginOf(schedule, projection),
    ]),
  );
}

/**
 * A guess in one plan can free a person for another. If `plan` is on time, but wrong guesses in the other
 * plans would make it late, and later than its own wrong guesses would, returns that margin and the guesses.
 * Otherwise returns an empty object. `cautiousMarginOf` gives a plan's margin if all the guesses are wrong.
 */
function doubtsFromOthers(
  plan: Claimant,
  { margin, cautiousMargin: ownCautiousMargin = margin }: Outlook,
  plans: readonly Claimant[],
  cautiousMarginOf: (plan: Claimant) => number | undefined,
): Partial<Doubts> {
  if (margin < 0) return {};
  /** Returns another plan's hopeful assumptions, each labelled with that plan's project. */
  const guessesOf = (other: Claimant): Doubts['decisive'] =>
    hopefulAssumptions(other.schedule, other.alone).map((guess) => ({ ...guess, project: other.project }));
  const others = plans.filter((other) => other !== plan).sort(byPriority);
  const ofEarlierPlans = others.filter((other) => byPriority(other, plan) < 0).flatMap(guessesOf);
  // A later plan books nobody ahead of this one, but its work may still have had some of the days that are past.
  const guesses = ofEarlierPlans.length > 0 ? ofEarlierPlans : others.flatMap(guessesOf);
  const cautiousMargin = guesses.length > 0 ? cautiousMarginOf(plan) : undefined;
  if (cautiousMargin === undefined || cautiousMargin >= Math.min(0, ownCautiousMargin)) return {};
  return { cautiousMargin, decisive: [...hopefulAssumptions(plan.schedule, plan.alone), ...guesses] };
}

/** Allocates the people, and returns a function that gives any one plan's forecast, which it makes on first use. */
export function forecastTogether(
  plans: readonly ForecastClaimant[],
): (plan: ForecastClaimant) => SharedForecast {
  const allocations = allocatePeople(plans);
  const margins = once(() => cautiousMargins(plans));
  return memoize((plan): SharedForecast => {
    const { otherWork, projection, problem } = allocations.get(plan) ?? {};
    const { alone } = plan;
    const schedule = { ...plan.schedule, otherWork };
    const problems: Finding[] = [];
    const forecast =
      projection === alone
        ? alone
        : projection && catchUserError(problems, () => forecastFrom(schedule, projection, []));
    if (!forecast?.outlook) return { schedule, forecast, problem: problem ?? problems[0] };

    const { outlook } = forecast;
    const doubts = doubtsFromOthers(plan, outlook, plans, (one) => margins().get(one));
    if (forecast === alone && !doubts.decisive) return { schedule, forecast };
    const odds = outlook.odds && noBetterThan(outlook.odds, alone.outlook?.odds);
    return { schedule, forecast: { ...forecast, outlook: { ...outlook, odds, ...doubts } } };
  });
}
