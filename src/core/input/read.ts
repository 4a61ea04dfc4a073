import { posix } from 'node:path';
import { doubtful, hasErrors, invalid, unlessRefused, type Finding } from '../base/finding.js';
import { code } from '../base/words.js';
import { readTarget, readText, type TextFile } from './files/read.js';
import { cleanPath, type Source } from './files/source.js';
import { parseYaml } from './files/yaml.js';
import { readPlan } from './plan/read.js';
import type { PlanFile } from './plan/splice.js';
import { idCollisions } from './settings/phases.js';
import { loadCalendar } from './settings/load-calendar.js';
import { deciding, emptyLayer, layerOf, valueOf, type Layer, type Shell } from './settings/layer.js';
import type { PlanFiles } from './discovery/locate.js';
import type { PlanSpec } from './discovery/plan-specs.js';
import { REQUIRED_SETTINGS, SUMMARY_KEYS } from './settings/schema.js';
import { estimateRules, missingSettings, resolveSettings, type Settings } from './settings/settings.js';
import { readTimeline, type ExistingTimeline } from './timeline/read.js';
import type { Side } from './request.js';

/** One plan's files and settings, read and found usable. */
export interface Input {
  files: PlanFiles;
  planFile: TextFile & PlanFile;
  existing: ExistingTimeline;
  settings: Settings;
}

export interface ReadOptions {
  shell: Shell;
  /** Let the timeline's summary overrule every other setting, not just fill gaps. */
  summaryFirst?: boolean;
  /** Only the schedule is wanted, so the timeline is read only if a setting has to come from it. */
  scheduleOnly?: boolean;
  /** The last resort for the required settings. */
  fallback?: Layer;
}

/** The summary's settings, but only those that will be used: a fault in the others does not matter. */
function summaryLayer(existing: ExistingTimeline | undefined, file: string, above: readonly Layer[]): Layer {
  const summary = emptyLayer('timeline');
  for (const name of REQUIRED_SETTINGS.filter((setting) => !deciding(above, setting))) {
    const place = { file, line: existing?.parsed?.lineOf(['summary', SUMMARY_KEYS[name]]) };
    const { values, places, findings } = layerOf('timeline', { [name]: existing?.settings[name] }, place);
    Object.assign(summary.values, values);
    Object.assign(summary.places, places);
    summary.findings.push(...findings);
  }
  return summary;
}

/** Signs that this run, told less than the one that wrote the timeline, is about to undo that one's work. */
async function mixUps(
  source: Source,
  plan: TextFile,
  file: string,
  existing: ExistingTimeline,
  settings: Settings,
): Promise<Finding[]> {
  if (!existing.parsed) return [];
  const { milestones_file: named, workback } = existing.parsed.document;
  const other = named === undefined ? undefined : await source.open(cleanPath(posix.join(file, '..', named)));
  if (other?.kind === 'file' && other.path !== plan.path) {
    const problem = {
      message: `The timeline belongs to another plan, ${code(other.path)}.`,
      remedy: 'Set `timeline-file` to another path, or delete it.',
    };
    return [invalid({ file, line: existing.parsed.lineOf(['milestones_file']) }, problem)];
  }
  if (
    !workback?.days_off?.length ||
    settings.calendar.hasHolidays ||
    settings.origins['deploy-date'] !== 'timeline'
  )
    return [];
  const problem = {
    message: 'The timeline was made with holidays, but no `country` or `days-off` is set now.',
    remedy: 'If they still apply, set them again: the config file remembers them, and the timeline does not.',
  };
  return [doubtful({ file }, problem)];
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
  const gone = invalid({}, { message: `There is no plan at ${code(milestonesFile)}.`, remedy: 'Create it.' });
  const [read, target, calendar] = await Promise.all([
    readText(side.source, milestonesFile, gone, faults[0]),
    needsTimeline ? readTarget(side.source, timelineFile, faults[1]) : { path: timelineFile, exists: false },
    loadCalendar(side.configSource ?? side.source, spec.layers, faults[2]),
  ]);
  findings.push(...faults.flat());

  const existing = target && readTimeline(target, timelineFile, findings);
  const summary = summaryLayer(existing, timelineFile, outranking);
  const layers = [summary, ...spec.layers, ...(options.fallback ? [options.fallback] : [])];
  findings.push(...summary.findings, ...(spec.configReadable ? missingSettings(layers, options.shell) : []));
  const settings = unlessRefused(findings, () => resolveSettings(layers, calendar, options.shell, findings));

  if (read && existing && settings)
    findings.push(...(await mixUps(side.source, read, timelineFile, existing, settings)));

  const root = read && parseYaml(read.text, milestonesFile, findings);
  if (!root) return undefined;
  const { plan, strategy, ids } = readPlan(root, milestonesFile, estimateRules(layers), findings);
  if (strategy)
    findings.push(...idCollisions(milestonesFile, ids, strategy, valueOf(layers, 'qa-rounds') ?? 1));
  if (!plan || !settings || !existing || hasErrors(findings)) return undefined;
  return { files, planFile: { ...read, root, plan }, existing, settings };
}
