/** What a timeline remembers of the settings that it was made with. */
import { posix } from 'node:path';
import { inputWarning, inputError, type Finding, type Place } from '../../base/finding.js';
import { code } from '../../base/words.js';
import type { TextFile } from '../files/text-file.js';
import { cleanPath, type Source } from '../../base/source.js';
import { addSetting, deciding, emptyLayer, layerOf, without, type Layer } from '../settings/layer.js';
import { REQUIRED_SETTINGS, SUMMARY_KEYS } from '../settings/schema.js';
import type { Settings } from '../settings/settings.js';
import type { ExistingTimeline } from './read-timeline.js';

/** The summary's settings, but only those that will be used: a fault in the others does not matter. */
export function summaryLayer(
  existing: ExistingTimeline | undefined,
  file: string,
  above: readonly Layer[],
): Layer {
  const summary = emptyLayer('timeline');
  for (const name of REQUIRED_SETTINGS.filter((setting) => !deciding(above, setting))) {
    const written = existing?.settings[name];
    // Finding a line means reading the timeline again, so it is left until it is wanted.
    const placeOf = (): Place => ({ file, line: existing?.parsed?.lineOf(['summary', SUMMARY_KEYS[name]]) });
    if (written?.trim()) addSetting(summary, name, written, placeOf);
  }
  return summary;
}

/** Signs that this run, told less than the one that wrote the timeline, is about to undo that one's work. */
export async function mixUps(
  source: Source,
  plan: TextFile,
  file: string,
  existing: ExistingTimeline,
  settings: Settings,
): Promise<Finding[]> {
  if (!existing.parsed) return [];
  const { milestones_file: named, summary, workback } = existing.parsed.document;
  const other = named === undefined ? undefined : await source.open(cleanPath(posix.join(file, '..', named)));
  if (other?.kind === 'file' && other.path !== plan.path) {
    const problem = {
      message: `The timeline belongs to another plan, ${code(other.path)}.`,
      remedy: 'Set `timeline-file` to another path, or delete it.',
    };
    return [inputError({ file, line: existing.parsed.lineOf(['milestones_file']) }, problem)];
  }
  if (settings.origins['deploy-date'] !== 'timeline') return [];
  const forgotten = [
    workback?.days_off?.length &&
      !settings.calendar.hasHolidays &&
      'with holidays, but no `country` or `days-off`',
    summary?.team_size && !settings.hasTeam && 'for a team, but no `team`',
  ];
  const remedy =
    'If that still applies, set it again: the config file remembers it, and the timeline does not.';
  return forgotten.flatMap((what) =>
    what ? [inputWarning({ file }, { message: `The timeline was made ${what} is set now.`, remedy })] : [],
  );
}

/** `layers` with the timeline's own team in place of an input's or flag's, which may not have been the same then. */
export function withTeamOf({ parsed }: ExistingTimeline, layers: readonly Layer[]): readonly Layer[] {
  const given = deciding(layers, 'team');
  if (!parsed || !given || given.origin === 'config') return layers;
  const [was, is] = [parsed.document.summary?.team_size, given.values.team];
  if (was === (Array.isArray(is) ? is.length : is)) return layers;
  const others = layers.map((layer) => (layer === given ? without(layer, ['team']) : layer));
  return [...others, layerOf('timeline', { team: was?.toString() })];
}
