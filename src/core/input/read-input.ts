/** Reads one plan's files and settings, and reports everything that is wrong with them. */
import { hasErrors, inputError, catchUserError, type Finding } from '../base/finding.js';
import { code } from '../base/words.js';
import { nameOddCharacters } from './files/odd-characters.js';
import { readOutputFile, readText, type TextFile } from './files/text-file.js';
import { parseYaml } from './files/yaml.js';
import { readPlan } from './plan/read-plan.js';
import type { PlanFile } from './plan/plan.js';
import { reportIdCollisions } from './settings/phases.js';
import { loadAvailability, type Availability } from './settings/load-availability.js';
import { decidingLayer, type Layer, type SettingOrigin } from './settings/layer.js';
import type { PlanFiles } from './discovery/locate.js';
import type { PlanSpec } from './discovery/plan-specs.js';
import { REQUIRED_SETTINGS } from './settings/schema.js';
import { reportMissingSettings, planRules, resolveSettings, type Settings } from './settings/settings.js';
import { garbledNotes } from './timeline/garbled.js';
import { readTimeline, type ExistingTimeline } from './timeline/read-timeline.js';
import { mixUps, summaryLayer, withTeamOf } from './timeline/remembered.js';
import type { RepositoryVersion } from './request.js';

/** One plan's files and settings, read and found usable. */
export interface Input {
  files: PlanFiles;
  planFile: TextFile & PlanFile;
  existing: ExistingTimeline;
  settings: Settings;
}

/** How to read a plan. The optional fields are for reading the base's version of it. */
interface ReadOptions {
  settingOrigin: SettingOrigin;
  /** Let the timeline's summary overrule every other setting, not just fill gaps. */
  summaryFirst?: boolean;
  /** Only the schedule is wanted, so the timeline is read only if a setting has to come from it. */
  scheduleOnly?: boolean;
  /** The last resort for the required settings. */
  fallback?: Layer;
}

/** The files that a plan is made from. A file that could not be read is undefined. */
interface InputFiles {
  planText: TextFile | undefined;
  existing: ExistingTimeline | undefined;
  availability: Availability;
}

/** Reads the plan, the calendars and, if `needsTimeline`, the existing timeline, all at the same time. */
async function readFiles(
  side: RepositoryVersion,
  { milestonesFile, timelineFile }: PlanFiles,
  layers: readonly Layer[],
  needsTimeline: boolean,
  findings: Finding[],
): Promise<InputFiles> {
  // Each read has its own list, so that the order of findings does not depend on which ends first.
  const planFindings: Finding[] = [];
  const timelineFindings: Finding[] = [];
  const calendarFindings: Finding[] = [];
  const noPlan = inputError(
    {},
    { message: `There is no plan at ${code(milestonesFile)}.`, remedy: 'Create it.' },
  );
  const [planText, timelineText, availability] = await Promise.all([
    readText(side.source, milestonesFile, noPlan, planFindings),
    needsTimeline
      ? readOutputFile(side.source, timelineFile, timelineFindings)
      : { path: timelineFile, exists: false },
    loadAvailability(side.configSource ?? side.source, layers, calendarFindings),
  ]);
  for (const finding of [...planFindings, ...timelineFindings, ...calendarFindings]) findings.push(finding);

  const existing = timelineText && readTimeline(timelineText, timelineFile, findings);
  if (existing) findings.push(...garbledNotes(existing, timelineFile));
  return { planText, existing, availability };
}

/**
 * Reads a plan and resolves its settings. Returns undefined if they cannot be used, with the reasons in
 * `findings`. It goes on past an error as far as it can, so that one run reports them all. It also returns
 * undefined, adding only the findings of `spec`, if that has no files or the plan does not exist.
 */
export async function readInput(
  side: RepositoryVersion,
  spec: PlanSpec,
  options: ReadOptions,
  findings: Finding[],
): Promise<Input | undefined> {
  const { files } = spec;
  for (const finding of spec.findings) findings.push(finding);
  if (!files || !spec.exists) return undefined;
  const { milestonesFile, timelineFile } = files;
  const aboveSummary = options.summaryFirst ? [] : spec.layers;
  const needsTimeline =
    !options.scheduleOnly || REQUIRED_SETTINGS.some((name) => !decidingLayer(aboveSummary, name));
  const inputFiles = await readFiles(side, files, spec.layers, needsTimeline, findings);
  const { planText, existing } = inputFiles;

  const summary = summaryLayer(spec.ignoresSummary ? undefined : existing, timelineFile, aboveSummary);
  const given = options.summaryFirst && existing ? withTeamOf(existing, spec.layers) : spec.layers;
  // If the timeline's team replaces the given one, the calendars are loaded again. Their faults are already reported.
  const availability =
    given === spec.layers
      ? inputFiles.availability
      : await loadAvailability(side.configSource ?? side.source, given, []);
  const layers = [summary, ...given];
  if (options.fallback) layers.push(options.fallback);
  findings.push(...summary.findings);
  if (spec.configReadable) findings.push(...reportMissingSettings(layers, options.settingOrigin));
  const settings = catchUserError(findings, () =>
    resolveSettings(layers, availability, options.settingOrigin, findings),
  );

  if (planText && existing && settings)
    findings.push(...(await mixUps(side.source, planText, timelineFile, existing, settings)));

  const root = planText && parseYaml(planText.text, milestonesFile, findings);
  if (!root) return undefined;
  const rules = planRules(layers);
  const { plan, strategy, ids } = readPlan(root, milestonesFile, rules, findings);
  nameOddCharacters(planText.text, milestonesFile, findings.concat(plan?.progressNotices ?? []));
  if (strategy) findings.push(...reportIdCollisions(milestonesFile, ids, strategy, rules.qaRounds));
  if (!plan || !settings || !existing || hasErrors(findings)) return undefined;
  return { files, planFile: { ...planText, root, plan }, existing, settings };
}
