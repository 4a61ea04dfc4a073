import { findPlanSpecs, type UserOptions, type PlanSpec } from './plan-specs.js';
import type { Request, Side } from '../request.js';

/** One plan of a run, beside what it was at the base. */
export interface PlanTarget {
  spec: PlanSpec;
  before?: PlanSpec;
  deleted: boolean;
  /** Every file whose change concerns this plan. */
  watched: string[];
}

const specsOf = (side: Side, given: UserOptions): Promise<PlanSpec[]> =>
  findPlanSpecs(side.source, side.configSource ?? side.source, given);

/** The settings could not say which plan is meant, so nothing can be concluded from its absence. */
const isUnclear = (spec: PlanSpec): boolean => !spec.configReadable || (spec.exists && !spec.files);

export function findCounterpart(
  spec: PlanSpec,
  specs: PlanSpec[],
  earlier: PlanSpec[],
): PlanSpec | undefined {
  const sharing = (key: 'milestonesFile' | 'timelineFile'): PlanSpec | undefined =>
    earlier.find((other) => other.files && other.files[key] === spec.files?.[key]);
  // The only plan is the same plan, wherever it has moved.
  const only = specs.length === 1 && earlier.length === 1 ? earlier[0] : undefined;
  return sharing('milestonesFile') ?? sharing('timelineFile') ?? only ?? earlier.find(isUnclear);
}

/** Finds the plans without reading them, so that a caller can pass over those that do not concern it. */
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
  const gone = earlier
    .filter((spec) => spec.files && spec.exists && !targets.some(({ before }) => before === spec))
    .map((spec): PlanTarget => ({ spec, before: spec, deleted: true, watched: spec.watched }));
  // Where every plan was deleted, that none can be found is no fault.
  return [...targets.filter(({ spec, deleted }) => gone.length === 0 || deleted || spec.files), ...gone];
}
