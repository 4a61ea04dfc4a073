import { posix } from 'node:path';
import { inputWarning, inputError, type Finding } from '../../base/finding.js';
import { code, codeList } from '../../base/words.js';
import type { Source } from '../../base/source.js';
import { DEFAULT_CONFIG, present } from '../settings/config.js';
import { deciding, placeOf, spell, valueOf, type Layer, type SettingOrigin } from '../settings/layer.js';

export interface PlanFiles {
  baseDirectory: string;
  milestonesFile: string;
  timelineFile: string;
}

export interface PlanLocation {
  /** Absent if no one plan could be chosen. */
  files?: PlanFiles;
  /** False where the settings point at no plan, as when it has been deleted. */
  exists: boolean;
  /** Every path at which a new or changed file would matter to the choice. */
  candidates: string[];
  findings: Finding[];
}

const LAYOUTS = [
  'implementation/milestones.yaml',
  'implementation/milestones.yml',
  'milestones.yaml',
  'milestones.yml',
];

export function plansUnder(base: string): string[] {
  return LAYOUTS.map((layout) => posix.join(base, layout));
}

const timelineUnder = (base: string): string => posix.join(base, 'delivery/timeline.yaml');

export function baseOf(milestonesFile: string): string {
  const directory = posix.dirname(milestonesFile);
  return posix.basename(directory) === 'implementation' ? posix.dirname(directory) : directory;
}

/** With no directory given: the repository's only plan. */
async function searchForPlan(source: Source, settingOrigin: SettingOrigin): Promise<string | PlanLocation> {
  const found = await source.findPlans();
  const bases = [...new Set(found?.map(baseOf))];
  const [first] = bases;
  if (first !== undefined && bases.length === 1) return first;
  const setting = spell('base-directory', first ?? '<directory>', settingOrigin);
  let problem = {
    message:
      'No plan was found: there is no `milestones.yaml` at the root, and no `implementation/milestones.yaml` anywhere.',
    remedy: `Add one, or point to yours with ${setting} or ${spell('milestones-file', '<path>', settingOrigin)}.`,
  };
  if (!found) {
    problem = {
      message: 'The repository has too many files to search for a plan.',
      remedy: `Set ${setting}.`,
    };
  } else if (first !== undefined) {
    const remedy = `Choose one, like ${setting}, or list them under \`plans\` in ${code(DEFAULT_CONFIG)}.`;
    problem = { message: `Several plans were found: ${codeList(found, 'and', 20)}.`, remedy };
  }
  const choices = bases.map((base) => ({ value: base, label: base }));
  return {
    exists: found?.length !== 0,
    candidates: [...plansUnder('.'), ...(found ?? [])],
    findings: [inputError({}, problem, { setting: 'base-directory', choices })],
  };
}

/** Other files under the same base that could be the plan. A link to the plan itself is none. */
async function reportRivalPlans(source: Source, plan: string, rivals: string[]): Promise<Finding[]> {
  const remedy = 'Keep one, or name it in `milestones-file`.';
  for (const rival of rivals) {
    const [one, other] = await Promise.all([source.open(plan), source.open(rival)]);
    if (one.kind !== 'file' || other.kind !== 'file' || one.path === other.path) continue;
    const message = `Both ${codeList([plan, rival])} exist.`;
    // `implementation/` outranks the base itself, but neither extension outranks the other.
    return posix.dirname(rival) === posix.dirname(plan)
      ? [inputError({ file: plan }, { message, remedy })]
      : [inputWarning({ file: rival }, { message: `${message} Only the first is read.`, remedy })];
  }
  return [];
}

/** With `implementation` itself taken for the base, the plan's timeline would be left to go stale. */
async function reportRivalTimeline(source: Source, plan: string, timeline: string): Promise<Finding[]> {
  const usual = timelineUnder(baseOf(plan));
  if (timeline !== timelineUnder(posix.dirname(plan)) || usual === timeline) return [];
  const problem = {
    message: `The timeline goes to ${code(timeline)}, so ${code(usual)} is not kept up to date.`,
    remedy: `Give ${code(baseOf(plan))} as the base directory.`,
  };
  return (await present(source, [usual])).map((file) => inputWarning({ file }, problem));
}

export async function locatePlan(
  source: Source,
  layers: readonly Layer[],
  settingOrigin: SettingOrigin,
): Promise<PlanLocation> {
  const named = valueOf(layers, 'milestones-file');
  let base = valueOf(layers, 'base-directory') ?? (named === undefined ? undefined : baseOf(named));
  if (base === undefined) {
    // A location was given and could not be used: a search would find some other plan.
    if (deciding(layers, 'base-directory') ?? deciding(layers, 'milestones-file')) {
      return { exists: true, candidates: [], findings: [] };
    }
    const found =
      (await present(source, plansUnder('.'))).length > 0 ? '.' : await searchForPlan(source, settingOrigin);
    if (typeof found !== 'string') return found;
    base = found;
  }
  const candidates = named === undefined ? plansUnder(base) : [named];
  const [first, ...rivals] = await present(source, candidates);
  const milestonesFile = first ?? named ?? posix.join(base, 'implementation/milestones.yaml');
  const findings: Finding[] = [];
  if (first === undefined) {
    const setting = named === undefined ? 'base-directory' : 'milestones-file';
    const others = (await source.findPlans()) ?? [];
    const remedy = `Create it, or correct ${code(setting)}.${others.length > 0 ? ` Plans found: ${codeList(others)}.` : ''}`;
    findings.push(
      inputError(placeOf(layers, setting), {
        message: `There is no plan at ${code(milestonesFile)}.`,
        remedy,
      }),
    );
  } else {
    findings.push(...(await reportRivalPlans(source, first, rivals)));
  }
  const chosen = valueOf(layers, 'timeline-file');
  const timelineFile = chosen ?? timelineUnder(base);
  if (chosen === undefined)
    findings.push(...(await reportRivalTimeline(source, milestonesFile, timelineFile)));
  return {
    files: { baseDirectory: base, milestonesFile, timelineFile },
    exists: first !== undefined,
    candidates,
    findings,
  };
}
