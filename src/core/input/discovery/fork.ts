/** A fork may propose any change to the plan and its config, but does not choose the terms on which that is judged. */
import { readTarget } from '../files/text-file.js';
import type { Source } from '../../base/source.js';
import { deciding, without } from '../settings/layer.js';
import { REQUIRED_SETTINGS, SETTING_NAMES, type SettingName } from '../settings/schema.js';
import { readTimeline } from '../timeline/read-timeline.js';
import { summaryLayer } from '../timeline/remembered.js';
import { findPlanSpecs, type UserOptions, type PlanSpec } from './plan-specs.js';
import { findCounterpart, type PlanTarget } from './targets.js';

/** What only the base's config may set. */
const FROM_THE_BASE: readonly SettingName[] = ['max-slip', 'checks', 'progress-from'];
const FROM_THE_FORK = SETTING_NAMES.filter((name) => !FROM_THE_BASE.includes(name));

async function applyPolicyToTarget(
  target: PlanTarget,
  base: Source,
  atBase: PlanSpec[],
): Promise<PlanTarget> {
  const { spec, before } = target;
  const same = findCounterpart(before ?? spec, [spec], atBase);
  // A new plan comes under the top level of the config.
  const trusted = same?.layers ?? atBase[0]?.layers.slice(-1) ?? [];
  const file = same?.files?.timelineFile ?? '';
  const isNeeded = REQUIRED_SETTINGS.some((name) => !deciding(trusted, name) || !deciding(spec.layers, name));
  const stored = file && isNeeded ? await readTarget(base, file, []) : undefined;
  const timeline = stored && readTimeline(stored, file, []);
  const judged = (side: PlanSpec): PlanSpec => {
    // What the base's config leaves out may be an input of another workflow, which outranks any config.
    const likeInputs = summaryLayer(timeline, file, trusted);
    const chosen = [
      likeInputs,
      ...side.layers.map((layer) => without(layer, FROM_THE_BASE)),
      ...trusted.filter(({ origin }) => origin === 'config').map((layer) => without(layer, FROM_THE_FORK)),
    ];
    const gaps = summaryLayer(timeline, file, chosen);
    const findings = [...side.findings, ...likeInputs.findings, ...gaps.findings];
    return { ...side, layers: [...chosen, gaps], findings, ignoresSummary: side === spec };
  };
  // Both sides, or what the base has changed since the fork branched would pass for the fork's edit.
  return { ...target, spec: judged(spec), before: before && judged(before) };
}

/** `base` is the base branch as it is now: the merge base is the fork's choice too. */
export async function applyBasePolicy(
  base: Source,
  given: UserOptions,
  targets: PlanTarget[],
): Promise<PlanTarget[]> {
  const atBase = targets.length > 0 ? await findPlanSpecs(base, base, given) : [];
  return Promise.all(targets.map((target) => applyPolicyToTarget(target, base, atBase)));
}
