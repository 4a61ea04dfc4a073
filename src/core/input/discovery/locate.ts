/** Works out the paths of one plan and its timeline, from the settings or by searching the repository. */
import { posix } from 'node:path';
import { inputWarning, inputError, type Finding, type Problem } from '../../base/finding.js';
import { code, codeList } from '../../base/words.js';
import type { Source } from '../../base/source.js';
import { DEFAULT_CONFIG, existingPaths } from '../settings/config.js';
import {
  decidingLayer,
  placeOfSetting,
  formatSetting,
  settingValue,
  type Layer,
  type SettingOrigin,
} from '../settings/layer.js';

/** The paths of one plan's files, from the root of the repository. */
export interface PlanFiles {
  baseDirectory: string;
  milestonesFile: string;
  timelineFile: string;
}

/** The outcome of looking for one plan. */
export interface PlanLocation {
  /** Absent if no single plan could be chosen. */
  files?: PlanFiles;
  /** False where the settings point at no plan, as when it has been deleted. */
  exists: boolean;
  /** Every path at which a new or changed file would matter to the choice. */
  candidates: string[];
  findings: Finding[];
}

/** Where a plan can be under its base directory, in order of preference. */
const LAYOUTS = [
  'implementation/milestones.yaml',
  'implementation/milestones.yml',
  'milestones.yaml',
  'milestones.yml',
];

/** Returns the paths at which a base directory's plan can be, in order of preference. */
export function plansUnder(base: string): string[] {
  return LAYOUTS.map((layout) => posix.join(base, layout));
}

/** Returns the default path of a base directory's timeline. */
const timelineUnder = (base: string): string => posix.join(base, 'delivery/timeline.yaml');

/** Returns a plan's base directory: the directory that it is in, or the one above if that is `implementation`. */
export function baseOf(milestonesFile: string): string {
  const directory = posix.dirname(milestonesFile);
  return posix.basename(directory) === 'implementation' ? posix.dirname(directory) : directory;
}

/** Explains why a search did not find exactly one plan. `found` is undefined if the repository is too large to search. */
function describeFailedSearch(found: string[] | undefined, settingOrigin: SettingOrigin): Problem {
  const [first] = found ?? [];
  const setting = formatSetting(
    'base-directory',
    first === undefined ? '<directory>' : baseOf(first),
    settingOrigin,
  );
  if (!found)
    return { message: 'The repository has too many files to search for a plan.', remedy: `Set ${setting}.` };
  if (found.length > 0) {
    return {
      message: `Several plans were found: ${codeList(found, 'and', 20)}.`,
      remedy: `Choose one, like ${setting}, or list them under \`plans\` in ${code(DEFAULT_CONFIG)}.`,
    };
  }
  return {
    message:
      'No plan was found: there is no `milestones.yaml` at the root, and no `implementation/milestones.yaml` anywhere.',
    remedy: `Add one, or point to yours with ${setting} or ${formatSetting('milestones-file', '<path>', settingOrigin)}.`,
  };
}

/**
 * Finds the plan when no setting says where it is. Returns the base directory of the plan at the root, or else of the
 * repository's only plan. If there is no such plan, returns a location whose finding says why.
 */
async function searchForPlan(source: Source, settingOrigin: SettingOrigin): Promise<string | PlanLocation> {
  if ((await existingPaths(source, plansUnder('.'))).length > 0) return '.';
  const found = await source.findPlans();
  const bases = [...new Set(found?.map(baseOf))];
  const [first] = bases;
  if (first !== undefined && bases.length === 1) return first;
  const problem = describeFailedSearch(found, settingOrigin);
  const choices = bases.map((base) => ({ value: base, label: base }));
  return {
    exists: found?.length !== 0,
    candidates: [...plansUnder('.'), ...(found ?? [])],
    findings: [inputError({}, problem, { setting: 'base-directory', choices })],
  };
}

/**
 * Reports the first of `rivals`, the other files that could be the plan, that is not the plan itself through
 * a link. The finding is an error if that file is in the plan's directory, and a warning otherwise.
 */
async function reportRivalPlans(source: Source, plan: string, rivals: string[]): Promise<Finding[]> {
  const remedy = 'Keep one, or name it in `milestones-file`.';
  for (const rival of rivals) {
    const [planEntry, rivalEntry] = await Promise.all([source.open(plan), source.open(rival)]);
    if (planEntry.kind !== 'file' || rivalEntry.kind !== 'file' || planEntry.path === rivalEntry.path)
      continue;
    const message = `Both ${codeList([plan, rival])} exist.`;
    // `implementation/` outranks the base itself, but neither extension outranks the other.
    return posix.dirname(rival) === posix.dirname(plan)
      ? [inputError({ file: plan }, { message, remedy })]
      : [inputWarning({ file: rival }, { message: `${message} Only the first is read.`, remedy })];
  }
  return [];
}

/**
 * Warns if `implementation` itself was given as the base directory while a timeline exists in the usual place, where it
 * would be left to go stale.
 */
async function reportRivalTimeline(source: Source, plan: string, timeline: string): Promise<Finding[]> {
  const usual = timelineUnder(baseOf(plan));
  if (timeline !== timelineUnder(posix.dirname(plan)) || usual === timeline) return [];
  const problem = {
    message: `The timeline goes to ${code(timeline)}, so ${code(usual)} is not kept up to date.`,
    remedy: `Give ${code(baseOf(plan))} as the base directory.`,
  };
  return (await existingPaths(source, [usual])).map((file) => inputWarning({ file }, problem));
}

/** Says that there is no plan where `setting` points, and lists the plans that the repository does have. */
async function describeMissingPlan(
  source: Source,
  milestonesFile: string,
  setting: string,
): Promise<Problem> {
  const plans = (await source.findPlans()) ?? [];
  const hint = plans.length > 0 ? ` Plans found: ${codeList(plans)}.` : '';
  return {
    message: `There is no plan at ${code(milestonesFile)}.`,
    remedy: `Create it, or correct ${code(setting)}.${hint}`,
  };
}

/**
 * Locates the plan and the timeline that the settings point to, and searches for the plan if they point
 * nowhere. A missing plan, or several that could be meant, is reported in the findings of the result. If a
 * location is set but its value is unusable, nothing is searched, and the result has no files and no
 * findings.
 */
export async function locatePlan(
  source: Source,
  layers: readonly Layer[],
  settingOrigin: SettingOrigin,
): Promise<PlanLocation> {
  const named = settingValue(layers, 'milestones-file');
  let base = settingValue(layers, 'base-directory') ?? (named === undefined ? undefined : baseOf(named));
  if (base === undefined) {
    // A location was given and could not be used: a search would find some other plan.
    if (decidingLayer(layers, 'base-directory') ?? decidingLayer(layers, 'milestones-file')) {
      return { exists: true, candidates: [], findings: [] };
    }
    const found = await searchForPlan(source, settingOrigin);
    if (typeof found !== 'string') return found;
    base = found;
  }
  const candidates = named === undefined ? plansUnder(base) : [named];
  const [first, ...rivals] = await existingPaths(source, candidates);
  const milestonesFile = first ?? named ?? posix.join(base, 'implementation/milestones.yaml');
  const findings: Finding[] = [];
  if (first === undefined) {
    const setting = named === undefined ? 'base-directory' : 'milestones-file';
    findings.push(
      inputError(placeOfSetting(layers, setting), await describeMissingPlan(source, milestonesFile, setting)),
    );
  } else {
    findings.push(...(await reportRivalPlans(source, first, rivals)));
  }
  const namedTimeline = settingValue(layers, 'timeline-file');
  const timelineFile = namedTimeline ?? timelineUnder(base);
  if (namedTimeline === undefined)
    findings.push(...(await reportRivalTimeline(source, milestonesFile, timelineFile)));
  return {
    files: { baseDirectory: base, milestonesFile, timelineFile },
    exists: first !== undefined,
    candidates,
    findings,
  };
}
