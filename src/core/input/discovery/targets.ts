/** Pairs each plan of a run with its version at the base, and finds the plans that were deleted. */
import { findPlanSpecs, type UserOptions, type PlanSpec } from './plan-specs.js';
import type { Request, RepositoryVersion } from '../request.js';

/** One plan of a run, beside what it was at the base. */
export interface PlanTarget {
  spec: PlanSpec;
  /** Absent if there is no base, or if the plan is new. */
  before?: PlanSpec;
  deleted: boolean;
  /** Every file whose change concerns this plan. */
  watched: string[];
}

/**
 * Finds the plans in one version of the repository, reading the config from its `configSource` if it has one.
 */
const specsOf = (side: RepositoryVersion, given: UserOptions): Promise<PlanSpec[]> =>
  findPlanSpecs(side.source, side.configSource ?? side.source, given);

/** Whether the settings failed to say which plan is meant, in which case a plan's absence proves nothing. */
const isUnclear = (spec: PlanSpec): boolean => !spec.configReadable || (spec.exists && !spec.files);

/**
 * Finds among `earlier` the earlier version of `spec`, which is one of `specs`, or returns undefined if the
 * plan is new. In order of preference, a match has the same milestones file, has the same timeline, is the
 * only plan on both sides, or is a plan whose settings left its location unclear.
 */
export function findCounterpart(
  spec: PlanSpec,
  specs: PlanSpec[],
  earlier: PlanSpec[],
): PlanSpec | undefined {
  const earlierWithSame = (key: 'milestonesFile' | 'timelineFile'): PlanSpec | undefined =>
    earlier.find((candidate) => candidate.files && candidate.files[key] === spec.files?.[key]);
  // The only plan is the same plan, wherever it has moved.
  const only = specs.length === 1 && earlier.length === 1 ? earlier[0] : undefined;
  return (
    earlierWithSame('milestonesFile') ?? earlierWithSame('timelineFile') ?? only ?? earlier.find(isUnclear)
  );
}

/**
 * Finds the plans of a run without evaluating them, so that a caller can pass over those that do not concern
 * it. Each is paired with its version at the base. A plan that exists only at the base is included as
 * deleted, unless the settings leave it unclear which plans the run has.
 */
export async function discoverPlans(
  request: Pick<Request, 'source' | 'configSource' | 'options' | 'base'>,
): Promise<PlanTarget[]> {
  const { options, base } = request;
  const [specs, atBase] = await Promise.all([specsOf(request, options), base ? specsOf(base, options) : []]);
  const earlier = atBase.filter((spec) => spec.exists || isUnclear(spec));
  const targets = specs.map((spec): PlanTarget => {
    const before = findCounterpart(spec, specs, earlier);
    const deleted = before?.exists === true && !spec.exists && spec.configReadable;
    return { spec, before, deleted, watched: [...spec.watched, ...(before?.watched ?? [])] };
  });
  if (specs.some(isUnclear)) return targets;
  // These plans were at the base, and no plan of this run corresponds to them.
  const gone = earlier
    .filter((spec) => spec.files && spec.exists && !targets.some(({ before }) => before === spec))
    .map((spec): PlanTarget => ({ spec, before: spec, deleted: true, watched: spec.watched }));
  // When plans were deleted, it is not an error that the search finds none.
  return [...targets.filter(({ spec, deleted }) => gone.length === 0 || deleted || spec.files), ...gone];
}
