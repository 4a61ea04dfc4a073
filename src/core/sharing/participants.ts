/** Gathers the plans that share people, whether or not this run reports on them, on both sides of a change. */
import { catchUserError } from '../base/finding.js';
import type { BasePlanState } from '../change/change.js';
import { project } from '../forecast/projection.js';
import { pathInConfig, type Companion, type PlanSpec } from '../input/discovery/plan-specs.js';
import { groupByPeople } from '../input/discovery/shared-names.js';
import type { PlanTarget } from '../input/discovery/targets.js';
import type { Request } from '../input/request.js';
import { settingValue } from '../input/settings/layer.js';
import { membersOf } from '../input/settings/team.js';
import type { Claimant } from './claims.js';
import { readCompanion } from './read-companion.js';
import type { ForecastClaimant } from './shared-forecast.js';

/** A plan of this run, as far as the earlier stages have taken it. */
export interface OwnForecast {
  target: PlanTarget;
  /** Absent if the plan is deleted or has no forecast. */
  now?: Omit<ForecastClaimant, 'rank'>;
  /** Absent if nothing was compared, or the base has no usable plan. */
  earlier?: BasePlanState;
}

/** A plan that shares people with another. */
export interface Participant {
  /** Absent if this run does not report on it. */
  target?: PlanTarget;
  /** Where it is, for naming it if it cannot be read. */
  path: string;
  /** Its members, before or after the change. */
  names: string[];
  /** Absent if it is deleted or has no forecast. */
  now?: ForecastClaimant;
  /** The plan before the change. It is `now` if the change was not compared for this plan. */
  before?: Claimant;
  /** The change adds, edits or deletes it. */
  isChanged: boolean;
}

const memberNamesOf = (spec: PlanSpec | undefined): string[] =>
  membersOf(settingValue(spec?.layers ?? [], 'team')).map(({ name }) => name);

/**
 * Reads a deleted plan as it was at the base. Returns undefined if the run does not compare with a base, or
 * if the plan shared nobody there.
 */
function readDeleted(
  request: Request,
  before: PlanSpec | undefined,
): Promise<Claimant | undefined> | undefined {
  const { base } = request;
  if (!base?.compare || !before?.sharing) return undefined;
  const atBase = { ...request, source: base.source, configSource: base.configSource, history: base.history };
  return readCompanion(atBase, before.sharing.rank, () => Promise.resolve(before));
}

/**
 * Makes the participant for a plan of this run. It counts as changed if it is deleted, or if it has a
 * forecast, is compared with a base, and is either edited or has no usable plan there.
 */
async function fromTarget(
  request: Request,
  { target, now: own, earlier }: OwnForecast,
): Promise<Participant> {
  const { spec, before: specBefore, deleted } = target;
  const rank = spec.sharing?.rank ?? specBefore?.sharing?.rank ?? 0;
  const now = own && { ...own, rank };
  const path = pathInConfig(spec.layers);
  const participant = { target, path, names: [...memberNamesOf(spec), ...memberNamesOf(specBefore)], now };
  if (deleted) return { ...participant, before: await readDeleted(request, specBefore), isChanged: true };
  // A plan that has no forecast now is left out of both sides, or breaking it would seem to free its people.
  if (!now || !request.base?.compare) return { ...participant, before: now, isChanged: false };
  if (!earlier) return { ...participant, isChanged: true };

  const { schedule, actuals, edits } = earlier;
  const alone = catchUserError([], () => project(schedule, actuals, now.alone.today.asOf));
  const before = alone && { project: now.project, rank: specBefore?.sharing?.rank ?? rank, schedule, alone };
  return { ...participant, before, isChanged: edits.length > 0 };
}

/** Reads a plan that this run does not report on. It is taken to be the same on both sides of the change. */
async function fromCompanion(
  request: Request,
  { rank, path, names, findSpec }: Companion,
): Promise<Participant> {
  const now = await readCompanion(request, rank, findSpec);
  return { path, names, now, before: now, isChanged: false };
}

/** Returns the groups of plans that share people with a plan of this run. If there are none, nothing is read. */
export async function gatherParticipants(
  request: Request,
  plans: readonly OwnForecast[],
): Promise<Participant[][]> {
  const sharers = plans.filter(({ target }) => target.spec.sharing ?? target.before?.sharing);
  // A plan that the change takes out of the config has the base's spec, whose ranks are not today's.
  const listed = sharers.flatMap(({ target: { spec, before } }) =>
    spec === before ? [] : (spec.sharing ?? []),
  );
  const companions = new Map(
    listed.flatMap((sharing) => sharing.companions).map((plan) => [plan.rank, plan]),
  );
  for (const { rank } of listed) companions.delete(rank);

  const readParticipants = (): Promise<Participant[]> =>
    Promise.all([
      ...sharers.map((plan) => fromTarget(request, plan)),
      ...[...companions.values()].map((companion) => fromCompanion(request, companion)),
    ]);
  const participants = await (request.readSparingly?.(readParticipants) ?? readParticipants());
  return groupByPeople(participants, ({ names }) => names);
}
