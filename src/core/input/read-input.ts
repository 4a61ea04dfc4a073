import { hasErrors, inputError, catchUserError, type Finding } from '../base/finding.js';
import { code } from '../base/words.js';
import { nameOddCharacters } from './files/odd-characters.js';
import { readTarget, readText, type TextFile } from './files/text-file.js';
import { parseYaml } from './files/yaml.js';
import { readPlan } from './plan/read-plan.js';
import type { PlanFile } from './plan/plan.js';
import { reportIdCollisions } from './settings/phases.js';
import { loadAvailability } from './settings/load-availability.js';
import { deciding, type Layer, type SettingOrigin } from './settings/layer.js';
import type { PlanFiles } from './discovery/locate.js';
import type { PlanSpec } from './discovery/plan-specs.js';
import { REQUIRED_SETTINGS } from './settings/schema.js';
import { reportMissingSettings, planRules, resolveSettings, type Settings } from './settings/settings.js';
import { garbledNotes } from './timeline/garbled.js';
import { readTimeline, type ExistingTimeline } from './timeline/read-timeline.js';
import { mixUps, summaryLayer, withTeamOf } from './timeline/remembered.js';
import type { Side } from './request.js';

/** One plan's files and settings, read and found usable. */
export interface Input {
  files: PlanFiles;
  planFile: TextFile & PlanFile;
  existing: ExistingTimeline;
  settings: Settings;
}

export interface ReadOptions {
  settingOrigin: SettingOrigin;
  /** Let the timeline's summary overrule every other setting, not just fill gaps. */
  summaryFirst?: boolean;
  /** Only the schedule is wanted, so the timeline is read only if a setting has to come from it. */
  scheduleOnly?: boolean;
  /** The last resort for the required settings. */
  fallback?: Layer;
}

/** Goes on past a fault as far as it can, so as to report them all at once. */
export async function readInput(
  side: Side,
  spec: PlanSpec,
  options: ReadOptions,
  findings: Finding[],
): Promise<Input | undefined> {
  const { files } = spec;
  for (const finding of spec.findings) findings.push(finding);
  if (!files || !spec.exists) return undefined;
  const { milestonesFile, timelineFile } = files;
  const outranking = options.summaryFirst ? [] : spec.layers;
  const needsTimeline =
    !options.scheduleOnly || REQUIRED_SETTINGS.some((name) => !deciding(outranking, name));
  // Each read has its own list, so that the order of findings does not depend on which ends first.
  const faults: [Finding[], Finding[], Finding[]] = [[], [], []];
  const gone = inputError(
    {},
    { message: `There is no plan at ${code(milestonesFile)}.`, remedy: 'Create it.' },
  );
  const load = (layers: readonly Layer[]): ReturnType<typeof loadAvailability> =>
    loadAvailability(side.configSource ?? side.source, layers, faults[2]);
  const [read, target, available] = await Promise.all([
    readText(side.source, milestonesFile, gone, faults[0]),
    needsTimeline ? readTarget(side.source, timelineFile, faults[1]) : { path: timelineFile, exists: false },
    load(spec.layers),
  ]);
  for (const finding of faults.flat()) findings.push(finding);

  const existing = target && readTimeline(target, timelineFile, findings);
  if (existing) findings.push(...garbledNotes(existing, timelineFile));
  const summary = summaryLayer(spec.ignoresSummary ? undefined : existing, timelineFile, outranking);
  const given = options.summaryFirst && existing ? withTeamOf(existing, spec.layers) : spec.layers;
  const availability = given === spec.layers ? available : await load(given);
  const layers = [summary, ...given, ...(options.fallback ? [options.fallback] : [])];
  findings.push(
    ...summary.findings,
    ...(spec.configReadable ? reportMissingSettings(layers, options.settingOrigin) : []),
  );
  const settings = catchUserError(findings, () =>
    resolveSettings(layers, availability, options.settingOrigin, findings),
  );

  if (read && existing && settings)
    findings.push(...(await mixUps(side.source, read, timelineFile, existing, settings)));

  const root = read && parseYaml(read.text, milestonesFile, findings);
  if (!root) return undefined;
  const rules = planRules(layers);
  const { plan, strategy, ids } = readPlan(root, milestonesFile, rules, findings);
  nameOddCharacters(read.text, milestonesFile, findings.concat(plan?.progressNotices ?? []));
  if (strategy) findings.push(...reportIdCollisions(milestonesFile, ids, strategy, rules.qaRounds));
  if (!plan || !settings || !existing || hasErrors(findings)) return undefined;
  return { files, planFile: { ...read, root, plan }, existing, settings };
}
