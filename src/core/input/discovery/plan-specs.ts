import { posix } from 'node:path';
import { inputError, inputNotice, type Finding } from '../../base/finding.js';
import { groupBy } from '../../base/lists.js';
import { code, codeList } from '../../base/words.js';
import { readTarget } from '../files/text-file.js';
import type { Source } from '../../base/source.js';
import { planIn } from '../plan/alone.js';
import { configCandidates, readConfig, type Config } from '../settings/config.js';
import { layerOf, valueOf, without, type Layer, type SettingOrigin } from '../settings/layer.js';
import { locatePlan, plansUnder, type PlanLocation, type PlanFiles } from './locate.js';
import { LOCATION_SETTINGS, type ExportFormat, type FlagValues } from '../settings/schema.js';
import { membersOf } from '../settings/team.js';
import { parseDaysOff } from '../settings/values.js';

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

/** One plan to be judged: where it is and what is set for it. Nothing of the plan itself has been read. */
export interface PlanSpec extends Omit<PlanLocation, 'candidates'> {
  /** In order of precedence. */
  layers: Layer[];
  configReadable: boolean;
  /** No setting may come from the summary of this side's own timeline. */
  ignoresSummary?: boolean;
  /** Every file whose change concerns this plan. */
  watched: string[];
  /** Where the config's other plans may be, whether or not this run judges them. */
  otherPlans: string[];
}

const EXTENSIONS: Record<ExportFormat, string> = { markdown: 'md', ics: 'ics', csv: 'csv' };

export function exportPath(timelineFile: string, format: ExportFormat): string {
  const { dir, name } = posix.parse(timelineFile);
  return posix.join(dir, `${name}.${EXTENSIONS[format]}`);
}

/** The timeline and its exports. */
function generatedPaths(files: PlanFiles | undefined, layers: readonly Layer[]): string[] {
  if (!files) return [];
  const formats = new Set(valueOf(layers, 'exports'));
  return [files.timelineFile, ...[...formats].map((format) => exportPath(files.timelineFile, format))];
}

function calendarPaths(layers: readonly Layer[]): string[] {
  const leave = membersOf(valueOf(layers, 'team')).flatMap((member) => member['days-off'] ?? []);
  return [...(valueOf(layers, 'days-off') ?? []), ...leave, ...(valueOf(layers, 'deploy-freezes') ?? [])]
    .map(parseDaysOff)
    .flatMap((item) => ('file' in item ? [item.file] : []));
}

/** The milestones files that layers could mean; none if they leave the plan to be found. */
function namedPlans(layers: readonly Layer[]): string[] {
  const [file, base] = [valueOf(layers, 'milestones-file'), valueOf(layers, 'base-directory')];
  if (file !== undefined) return [file];
  return base === undefined ? [] : plansUnder(base);
}

/** The config's layers for each plan of this run. An input or flag that names a plan selects that one. */
function selectConfigLayers(given: Layer, { top, plans }: Config): Layer[][] {
  const stacks = plans.length > 0 ? plans.map((plan) => [plan, top]) : [[top]];
  const wanted = namedPlans([given]);
  if (wanted.length === 0) return stacks;
  const matching = stacks.filter((stack) => {
    const named = namedPlans(stack);
    const base = valueOf(stack, 'base-directory');
    const sameBase = base !== undefined && base === given.values['base-directory'];
    return sameBase || named.some((file) => wanted.includes(file));
  });
  if (matching.length > 0) return matching;
  // The config's paths belong to some other plan, whose timeline this one must not overwrite.
  return [[namedPlans([top]).length > 0 ? without(top, LOCATION_SETTINGS) : top]];
}

/** Two plans that write one file would undo each other on every run. */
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

/** An event's UID is made of its project's name and its id, and the closing phases have the same ids in every plan. */
async function reportSharedNames(source: Source, specs: PlanSpec[]): Promise<void> {
  const exported = specs.flatMap(({ files, layers, findings }) =>
    files && valueOf(layers, 'exports')?.includes('ics') ? [{ ...files, findings }] : [],
  );
  if (exported.length < 2) return;
  const named = await Promise.all(
    exported.map(async (one) => {
      const plan = planIn((await readTarget(source, one.milestonesFile, []))?.text ?? '');
      return plan ? [{ ...one, name: plan.project ?? posix.basename(one.baseDirectory) }] : [];
    }),
  );
  for (const [name, same] of groupBy(named.flat(), (one) => one.name)) {
    const problem = {
      message: `${codeList(same.map((one) => one.milestonesFile))} have the same project name, so their \`ics\` exports overwrite each other's events in a calendar.`,
      remedy: `Give each a \`project\` of its own, in place of ${code(name)}.`,
    };
    if (same.length > 1)
      for (const { findings, milestonesFile } of same)
        findings.push(inputNotice({ file: milestonesFile }, problem));
  }
}

/** The plans of a run; at least one, if only to say why there is none. */
export async function findPlanSpecs(
  source: Source,
  configSource: Source,
  given: UserOptions,
): Promise<PlanSpec[]> {
  const config = await readConfig(configSource, given.configFile);
  const typed = layerOf(given.settingOrigin, given.values);
  const specs = await Promise.all(
    selectConfigLayers(typed, config).map(async (stack): Promise<PlanSpec> => {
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
        otherPlans: config.plans.flatMap((plan) =>
          stack.includes(plan) ? [] : namedPlans([plan, config.top]),
        ),
        configReadable: config.readable,
        // An unreadable config may well have said where the plan is.
        findings: [
          ...given.findings,
          ...layers.flatMap((layer) => layer.findings),
          ...(config.readable ? findings : []),
        ],
        watched: [
          ...candidates,
          ...configCandidates(given.configFile),
          ...generatedPaths(files, layers),
          ...calendarPaths(layers),
        ],
      };
    }),
  );
  reportSharedFiles(specs);
  await reportSharedNames(source, specs);
  return specs;
}
