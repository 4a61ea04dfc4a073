/**
 * Limits what a fork's config can do. A fork may propose any change, but the base decides how that change is checked.
 */
import { readOutputFile } from '../files/text-file.js';
import type { Source } from '../../base/source.js';
import { decidingLayer, withoutSettings } from '../settings/layer.js';
import { REQUIRED_SETTINGS, SETTING_NAMES, type SettingName } from '../settings/schema.js';
import { readTimeline } from '../timeline/read-timeline.js';
import { summaryLayer } from '../timeline/remembered.js';
import { findPlanSpecs, type Companion, type UserOptions, type PlanSpec } from './plan-specs.js';
import { findCounterpart, type PlanTarget } from './targets.js';

/** The settings that only the base's config may set. */
const FROM_THE_BASE: readonly SettingName[] = ['max-slip', 'checks', 'progress-from'];
const FROM_THE_FORK = SETTING_NAMES.filter((name) => !FROM_THE_BASE.includes(name));

/**
 * Returns a fork's plan with its layers of settings rebuilt, so that the `FROM_THE_BASE` settings come from
 * the base alone. A required setting that is unset comes from the base's timeline, never from the fork's. The
 * plan's earlier version and its companions get the same policy.
 */
async function applyPolicyToTarget(
  target: PlanTarget,
  base: Source,
  baseSpecs: PlanSpec[],
): Promise<PlanTarget> {
  const { spec, before } = target;
  const baseSpec = findCounterpart(before ?? spec, [spec], baseSpecs);
  // A new plan comes under the top level of the config.
  const trusted = baseSpec?.layers ?? baseSpecs[0]?.layers.slice(-1) ?? [];
  const timelineFile = baseSpec?.files?.timelineFile ?? '';
  const needsTimeline = REQUIRED_SETTINGS.some(
    (name) => !decidingLayer(trusted, name) || !decidingLayer(spec.layers, name),
  );
  const stored = timelineFile && needsTimeline ? await readOutputFile(base, timelineFile, []) : undefined;
  const baseTimeline = stored && readTimeline(stored, timelineFile, []);

  /**
   * Returns one side of the change with the `FROM_THE_BASE` settings taken from the base alone, and with the
   * base's timeline filling in for required settings.
   */
  const withPolicy = (side: PlanSpec): PlanSpec => {
    // What the base's config leaves out may be an input of another workflow, which outranks any config.
    const likeInputs = summaryLayer(baseTimeline, timelineFile, trusted);
    const layers = [
      likeInputs,
      ...side.layers.map((layer) => withoutSettings(layer, FROM_THE_BASE)),
      ...trusted
        .filter(({ origin }) => origin === 'config')
        .map((layer) => withoutSettings(layer, FROM_THE_FORK)),
    ];
    // A required setting that is still unset comes from the base's timeline too.
    const fallback = summaryLayer(baseTimeline, timelineFile, layers);
    const findings = [...side.findings, ...likeInputs.findings, ...fallback.findings];
    return { ...side, layers: [...layers, fallback], findings, ignoresSummary: side === spec };
  };
  const sharing = spec.sharing && {
    ...spec.sharing,
    companions: spec.sharing.companions.map((companion) => companionWithPolicy(companion, base, baseSpecs)),
  };
  // Both sides get the policy. Otherwise, what the base has changed since the fork branched would look like its edit.
  return { ...target, spec: { ...withPolicy(spec), sharing }, before: before && withPolicy(before) };
}

/** Returns a companion that gets the base's policy too, once it is read. */
function companionWithPolicy(companion: Companion, base: Source, baseSpecs: PlanSpec[]): Companion {
  const findSpec = async (): Promise<PlanSpec> => {
    const target = { spec: await companion.findSpec(), deleted: false, watched: [] };
    return (await applyPolicyToTarget(target, base, baseSpecs)).spec;
  };
  return { ...companion, findSpec };
}

/**
 * Returns a fork's plans with the base's policy applied. `base` must be the tip of the base branch, because a fork can
 * choose its merge base.
 */
export async function applyBasePolicy(
  base: Source,
  given: UserOptions,
  targets: PlanTarget[],
): Promise<PlanTarget[]> {
  const baseSpecs = targets.length > 0 ? await findPlanSpecs(base, base, given) : [];
  return Promise.all(targets.map((target) => applyPolicyToTarget(target, base, baseSpecs)));
}
