/** The way into this directory: forecasts again the plans of a run that share people with other plans of the config. */
import type { Forecast } from '../forecast/forecast.js';
import type { PlanTarget } from '../input/discovery/targets.js';
import type { Request } from '../input/request.js';
import { gatherParticipants, type OwnForecast, type Participant } from './participants.js';
import { findRipples, type ChangeAmongPlans } from './ripples.js';
import { forecastTogether, type SharedForecast } from './shared-forecast.js';
import { findSplitDays, findWaits, type Wait } from './waits.js';

/** A plan's forecast among the others, and what they cost it. */
export interface SharedOutcome extends SharedForecast {
  /** The plan's forecast with its people to itself, if the other plans have made `forecast` another. */
  alone?: Forecast;
  /** Whom the work that is left waits for. */
  waits: Wait[];
  /** The days that its work in progress has already split with other plans. */
  splitDays: Wait[];
  /** The paths of the plans that share its people and have no forecast, so that their work is not counted. */
  leftOut: string[];
}

/** What sharing people means for one plan of the run. */
export interface Sharing extends ChangeAmongPlans {
  /** Absent if the plan is deleted, has no forecast of its own, or shared people only before the change. */
  outcome?: SharedOutcome;
}

/**
 * Returns a plan's shared forecast with what the other plans cost it: whom its work waits for, and the days already split
 * with them. `alone` is its forecast with its people to itself.
 */
function buildSharedOutcome(shared: SharedForecast, alone: Forecast, leftOut: string[]): SharedOutcome {
  const { schedule, forecast } = shared;
  const isAffected = forecast?.today.elsewhere !== undefined;
  return {
    ...shared,
    alone: forecast === alone ? undefined : alone,
    waits: isAffected ? findWaits(schedule, forecast, alone) : [],
    splitDays: isAffected ? findSplitDays(schedule, forecast) : [],
    leftOut,
  };
}

/** Shares the people of one group, and returns what that means for each of its plans that the run reports on. */
function shareWithinGroup(group: readonly Participant[], isCompared: boolean): [PlanTarget, Sharing][] {
  const forecastOf = forecastTogether(group.flatMap(({ now }) => now ?? []));
  const sharedOf = ({ now }: Participant): SharedForecast | undefined => now && forecastOf(now);
  const changes = isCompared ? findRipples(group, sharedOf) : undefined;
  const leftOut = group.filter(({ now, target }) => !now && !target?.deleted).map(({ path }) => path);
  return group.flatMap((plan): [PlanTarget, Sharing][] => {
    const { target, now } = plan;
    if (!target) return [];
    const outcome = now && target.spec.sharing && buildSharedOutcome(forecastOf(now), now.alone, leftOut);
    return [[target, { ripples: [], ...changes?.get(plan), outcome }]];
  });
}

/**
 * Returns what sharing means for each plan of the run that shares people, before or after the change. The config's other
 * plans are read as far as that needs, so a plan has the same forecast whichever plans are run with it.
 */
export async function sharePeople(
  request: Request,
  plans: readonly OwnForecast[],
): Promise<Map<PlanTarget, Sharing>> {
  const groups = await gatherParticipants(request, plans);
  return new Map(groups.flatMap((group) => shareWithinGroup(group, request.base?.compare === true)));
}
