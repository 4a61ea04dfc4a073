/** Combines the user's options with the config file to decide which plans a run covers, and the settings of each. */
import { posix } from 'node:path';
import { inputError, inputNotice, type Finding } from '../../base/finding.js';
import { groupBy } from '../../base/lists.js';
import { code, codeList } from '../../base/words.js';
import { readOutputFile } from '../files/text-file.js';
import type { Source } from '../../base/source.js';
import { parsePlanText } from '../plan/parse-plan-text.js';
import { configCandidates, readConfig, type Config } from '../settings/config.js';
import { layerOf, settingValue, withoutSettings, type Layer, type SettingOrigin } from '../settings/layer.js';
import { locatePlan, plansUnder, type PlanLocation, type PlanFiles } from './locate.js';
import { groupByPeople } from './shared-names.js';
import {
  LOCATION_SETTINGS,
  REQUIRED_SETTINGS,
  type ExportFormat,
  type FlagValues,
} from '../settings/schema.js';
import { membersOf } from '../settings/team.js';
import { parseDaysOff } from '../settings/value-schemas.js';

/** What a run was told, by inputs or flags. */
export interface UserOptions {
  settingOrigin: SettingOrigin;
  values: FlagValues;
  configFile?: string;
  /** Faults in the inputs or flags that are not plan settings. */
  findings: Finding[];
  /** What a person typed when asked, by milestones file. */
  answers?: ReadonlyMap<string, FlagValues>;
}

/** One plan to evaluate: where it is and what is set for it. The plan itself has not been read yet. */
export interface PlanSpec extends Omit<PlanLocation, 'candidates'> {
  /** The plan's settings, in order of precedence. */
  layers: Layer[];
  /** False if the config file could not be read, so that no setting can be called missing. */
  configReadable: boolean;
  /** No setting may come from the summary of this side's own timeline. */
  ignoresSummary?: boolean;
  /** Every file whose change concerns this plan. */
  watched: string[];
  /** Where the config's other plans may be, whether or not this run evaluates them. */
  otherPlans: string[];
  /** Present if the plan has a member whom another plan of the config has too. */
  sharing?: {
    /** The plan's place under `plans`. */
    rank: number;
    /** Every plan that it is linked to by a member's name, directly or through other plans. */
    companions: Companion[];
  };
}

/** Another plan of the config that shares people with a plan of this run. Nothing of it has been read. */
export interface Companion {
  rank: number;
  /** Where the config says that it is. */
  path: string;
  /** The names of its members. */
  names: string[];
  findSpec: () => Promise<PlanSpec>;
}

const EXTENSIONS: Record<ExportFormat, string> = { markdown: 'md', ics: 'ics', csv: 'csv' };

/** Returns the path of an export: the timeline's path with the format's extension. */
export function exportPath(timelineFile: string, format: ExportFormat): string {
  const { dir, name } = posix.parse(timelineFile);
  return posix.join(dir, `${name}.${EXTENSIONS[format]}`);
}

/** Returns the paths of a plan's timeline and its exports. */
function generatedPaths(files: PlanFiles | undefined, layers: readonly Layer[]): string[] {
  if (!files) return [];
  const formats = new Set(settingValue(layers, 'exports'));
  return [files.timelineFile, ...[...formats].map((format) => exportPath(files.timelineFile, format))];
}

/** Returns the `.ics` files that the settings name, for days off, members' leave and freezes. */
function calendarPaths(layers: readonly Layer[]): string[] {
  const leave = membersOf(settingValue(layers, 'team')).flatMap((member) => member['days-off'] ?? []);
  return [
    ...(settingValue(layers, 'days-off') ?? []),
    ...leave,
    ...(settingValue(layers, 'deploy-freezes') ?? []),
  ]
    .map(parseDaysOff)
    .flatMap((item) => ('file' in item ? [item.file] : []));
}

/** Returns the paths at which the settings say the plan may be. The list is empty if they do not say. */
function namedPlans(layers: readonly Layer[]): string[] {
  const file = settingValue(layers, 'milestones-file');
  if (file !== undefined) return [file];
  const base = settingValue(layers, 'base-directory');
  return base === undefined ? [] : plansUnder(base);
}

/**
 * Returns the config's layers for each plan of this run: the plan's own entry, if it has one, and then the
 * top level. If `given`, the inputs or flags, names a plan, only the matching entries are selected. If none
 * matches, the top level is used alone, without its paths if it names another plan.
 */
function selectConfigLayers(given: Layer, { top, plans }: Config): Layer[][] {
  const stacks = plans.length > 0 ? plans.map((plan) => [plan, top]) : [[top]];
  const wanted = namedPlans([given]);
  if (wanted.length === 0) return stacks;
  const matching = stacks.filter((stack) => {
    const named = namedPlans(stack);
    const base = settingValue(stack, 'base-directory');
    const sameBase = base !== undefined && base === given.values['base-directory'];
    return sameBase || named.some((file) => wanted.includes(file));
  });
  if (matching.length > 0) return matching;
  // The config's paths belong to some other plan, whose timeline this one must not overwrite.
  return [[namedPlans([top]).length > 0 ? withoutSettings(top, LOCATION_SETTINGS) : top]];
}

/** Adds an error to each plan that shares a file with another, since they would undo each other on every run. */
function reportSharedFiles(specs: PlanSpec[]): void {
  const uses = specs.flatMap(({ files, layers, findings }) =>
    files ? [files.milestonesFile, ...generatedPaths(files, layers)].map((path) => ({ path, findings })) : [],
  );
  for (const [path, users] of groupBy(uses, (use) => use.path)) {
    if (users.length < 2) continue;
    const problem = {
      message: `${code(path)} would be used twice.`,
      remedy: 'Give each plan its own `base-directory`, or its own `milestones-file` and `timeline-file`.',
    };
    for (const findings of new Set(users.map((user) => user.findings)))
      findings.push(inputError({ file: path }, problem));
  }
}

/**
 * Adds a notice to plans that export `ics` under the same project name. An event's UID is made of that name and an id,
 * and the closing phases have the same ids in every plan, so their events would collide.
 */
async function reportSharedNames(source: Source, specs: PlanSpec[]): Promise<void> {
  const exported = specs.flatMap(({ files, layers, findings }) =>
    files && settingValue(layers, 'exports')?.includes('ics') ? [{ ...files, findings }] : [],
  );
  if (exported.length < 2) return;
  const named = await Promise.all(
    exported.map(async (use) => {
      const plan = parsePlanText((await readOutputFile(source, use.milestonesFile, []))?.text ?? '');
      return plan ? [{ ...use, name: plan.project ?? posix.basename(use.baseDirectory) }] : [];
    }),
  );
  for (const [name, namesakes] of groupBy(named.flat(), (use) => use.name)) {
    if (namesakes.length < 2) continue;
    const problem = {
      message: `${codeList(namesakes.map((use) => use.milestonesFile))} have the same project name, so their \`ics\` exports overwrite each other's events in a calendar.`,
      remedy: `Give each a \`project\` of its own, in place of ${code(name)}.`,
    };
    for (const { findings, milestonesFile } of namesakes)
      findings.push(inputNotice({ file: milestonesFile }, problem));
  }
}

/** Locates one plan, and gathers its settings, findings and watched files. `stack` is the plan's layers from the config. */
async function buildPlanSpec(
  source: Source,
  given: UserOptions,
  typed: Layer,
  config: Config,
  stack: Layer[],
): Promise<PlanSpec> {
  const { candidates, files, exists, findings } = await locatePlan(
    source,
    [typed, ...stack],
    given.settingOrigin,
  );
  const answers = layerOf('answer', given.answers?.get(files?.milestonesFile ?? '') ?? {});
  const layers = [answers, typed, ...stack];
  return {
    files,
    exists,
    layers,
    otherPlans: config.plans
      .filter((plan) => !stack.includes(plan))
      .flatMap((plan) => namedPlans([plan, config.top])),
    configReadable: config.readable,
    findings: [
      ...given.findings,
      ...layers.flatMap((layer) => layer.findings),
      // An unreadable config may well have said where the plan is.
      ...(config.readable ? findings : []),
    ],
    watched: [
      ...candidates,
      ...configCandidates(given.configFile),
      ...generatedPaths(files, layers),
      ...calendarPaths(layers),
    ],
  };
}

/** Returns the settings' `milestones-file`, or else their `base-directory`, or `.` if neither is set. */
export function pathInConfig(layers: readonly Layer[]): string {
  return settingValue(layers, 'milestones-file') ?? settingValue(layers, 'base-directory') ?? '.';
}

/**
 * Returns a function that takes a plan's place under `plans` in the config, and gives the other plans that
 * share people with it, directly or through other plans. It gives undefined if there are none.
 */
function createSharingFinder(
  source: Source,
  given: UserOptions,
  typed: Layer,
  config: Config,
): (rank: number) => PlanSpec['sharing'] {
  // Where an input or flag names one plan, its deploy date and QA settings are not meant for the others.
  const forOthers =
    namedPlans([typed]).length > 0
      ? withoutSettings(typed, [...LOCATION_SETTINGS, ...REQUIRED_SETTINGS])
      : typed;
  const listed = config.plans.map((plan, rank) => {
    const stack = [plan, config.top];
    return {
      rank,
      path: pathInConfig(stack),
      names: membersOf(settingValue([typed, ...stack], 'team')).map(({ name }) => name),
      findSpec: () => buildPlanSpec(source, given, forOthers, config, stack),
    };
  });
  const groups = groupByPeople(listed, ({ names }) => names);
  return (rank) => {
    const group = groups.find((plans) => plans.some((plan) => plan.rank === rank));
    return group && { rank, companions: group.filter((plan) => plan.rank !== rank) };
  };
}

/**
 * Returns a spec for each plan of the run. There is always at least one, if only to say why no plan was
 * found. The config is read from `configSource`, and the plans are looked for in `source`. Plans that share a
 * file get an error, and those that export `ics` under the same project name get a notice.
 */
export async function findPlanSpecs(
  source: Source,
  configSource: Source,
  given: UserOptions,
): Promise<PlanSpec[]> {
  const config = await readConfig(configSource, given.configFile);
  const typed = layerOf(given.settingOrigin, given.values);
  const sharingOf = createSharingFinder(source, given, typed, config);
  const specs = await Promise.all(
    selectConfigLayers(typed, config).map(async (stack): Promise<PlanSpec> => {
      const rank = config.plans.findIndex((plan) => stack.includes(plan));
      return { ...(await buildPlanSpec(source, given, typed, config, stack)), sharing: sharingOf(rank) };
    }),
  );
  reportSharedFiles(specs);
  await reportSharedNames(source, specs);
  return specs;
}
