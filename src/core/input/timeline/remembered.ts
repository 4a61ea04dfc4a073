/** What a timeline remembers of the settings that it was made with. */
import { posix } from 'node:path';
import { inputWarning, inputError, type Finding, type Place } from '../../base/finding.js';
import { code } from '../../base/words.js';
import type { TextFile } from '../files/text-file.js';
import { cleanPath, type Source } from '../../base/source.js';
import {
  addSetting,
  decidingLayer,
  emptyLayer,
  layerOf,
  withoutSettings,
  type Layer,
} from '../settings/layer.js';
import { REQUIRED_SETTINGS, SUMMARY_KEYS } from '../settings/schema.js';
import type { Settings } from '../settings/settings.js';
import type { ExistingTimeline } from './read-timeline.js';

/**
 * Builds a layer of settings from the timeline's summary. Settings that a layer in `above` gives are left
 * out, so that a fault in a value that would not be used is not reported.
 */
export function summaryLayer(
  existing: ExistingTimeline | undefined,
  file: string,
  above: readonly Layer[],
): Layer {
  const summary = emptyLayer('timeline');
  for (const name of REQUIRED_SETTINGS.filter((setting) => !decidingLayer(above, setting))) {
    const written = existing?.settings[name];
    // Finding a line means reading the timeline again, so it is left until it is wanted.
    const placeOf = (): Place => ({ file, line: existing?.parsed?.lineOf(['summary', SUMMARY_KEYS[name]]) });
    if (written?.trim()) addSetting(summary, name, written, placeOf);
  }
  return summary;
}

/**
 * Looks for signs that this run is about to undo the work of the run that wrote the timeline. Returns an
 * error if the timeline belongs to another plan. If the deploy date comes from the timeline, returns a
 * warning for holidays or a team that the timeline was made with and this run lacks.
 */
export async function mixUps(
  source: Source,
  plan: TextFile,
  file: string,
  existing: ExistingTimeline,
  settings: Settings,
): Promise<Finding[]> {
  if (!existing.parsed) return [];
  const { milestones_file: named, summary, workback } = existing.parsed.document;
  const storedPlan =
    named === undefined ? undefined : await source.open(cleanPath(posix.join(file, '..', named)));
  if (storedPlan?.kind === 'file' && storedPlan.path !== plan.path) {
    const problem = {
      message: `The timeline belongs to another plan, ${code(storedPlan.path)}.`,
      remedy: 'Set `timeline-file` to another path, or delete it.',
    };
    return [inputError({ file, line: existing.parsed.lineOf(['milestones_file']) }, problem)];
  }
  if (settings.origins['deploy-date'] !== 'timeline') return [];
  const forgotten: string[] = [];
  if (workback?.days_off?.length && !settings.calendar.hasHolidays) {
    forgotten.push('with holidays, but no `country` or `days-off`');
  }
  if (summary?.team_size && !settings.hasTeam) forgotten.push('for a team, but no `team`');
  const remedy =
    'If that still applies, set it again: the config file remembers it, and the timeline does not.';
  return forgotten.map((what) =>
    inputWarning({ file }, { message: `The timeline was made ${what} is set now.`, remedy }),
  );
}

/**
 * Returns `layers` with the timeline's team size in place of a team from an input or a flag, if the sizes
 * differ. The input or flag may have had another value when the timeline was written. If the timeline records
 * no team, the given one is just removed. Returns `layers` itself if the team is unset or comes from the
 * config, or if the timeline was not parsed.
 */
export function withTeamOf({ parsed }: ExistingTimeline, layers: readonly Layer[]): readonly Layer[] {
  const given = decidingLayer(layers, 'team');
  if (!parsed || !given || given.origin === 'config') return layers;
  const storedSize = parsed.document.summary?.team_size;
  const { team } = given.values;
  const givenSize = Array.isArray(team) ? team.length : team;
  if (storedSize === givenSize) return layers;
  const others = layers.map((layer) => (layer === given ? withoutSettings(layer, ['team']) : layer));
  return [...others, layerOf('timeline', { team: storedSize?.toString() })];
}
