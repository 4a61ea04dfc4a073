/**
 * Layers of settings. Each place that gives settings is a layer, and the first layer that gives a setting decides it.
 */
import type * as z from 'zod/mini';
import { inputError, type Finding, type Place } from '../../base/finding.js';
import { code } from '../../base/words.js';
import { SETTINGS, type SettingName, type ParsedSettings } from './schema.js';
import { problemOfIssue } from './value-schemas.js';

/**
 * How the run takes its settings: as the action's inputs or as the command's flags. Messages spell settings to match.
 */
export type SettingOrigin = 'input' | 'flag';

/** Where a layer's settings came from. An `answer` was typed at a prompt, and `timeline` is the timeline's summary. */
export type LayerOrigin = SettingOrigin | 'answer' | 'config' | 'timeline';

/** The settings from one place. */
export interface Layer {
  origin: LayerOrigin;
  /** The settings whose values are valid. */
  values: ParsedSettings;
  /** Where each setting, or a part of it, was given, whether or not its value could be used. */
  places: Partial<Record<SettingName, (path: PropertyKey[]) => Place>>;
  /** What was wrong with this layer's settings. */
  findings: Finding[];
}

export function emptyLayer(origin: LayerOrigin): Layer {
  return { origin, values: {}, places: {}, findings: [] };
}

/** Names a setting as the subject of a sentence, such as "`--qa-days`" or "The `qa-days` input". */
function nameAsSubject(name: string, origin: LayerOrigin): string {
  if (origin === 'flag') return code(`--${name}`);
  return origin === 'input' ? `The ${code(name)} input` : code(name);
}

/** Formats a setting and its value as the user would type them: as a flag, or as a line of YAML. */
export function formatSetting(name: string, value: string, origin: LayerOrigin): string {
  return code(origin === 'flag' ? `--${name} ${value}` : `${name}: ${value}`, 300);
}

/** The most faults to report for one setting, or for one map of settings. More would bury the rest of the report. */
export const MAX_FAULTS = 100;

/**
 * Validates a setting, and adds either its value or its errors to `layer`. `placeOf` locates a part of the
 * written value. Even with an invalid value, the layer then counts as giving the setting, and so hides the
 * layers below it.
 */
export function addSetting(
  layer: Layer,
  name: SettingName,
  written: unknown,
  placeOf: (path: PropertyKey[]) => Place = () => ({}),
): void {
  layer.places[name] = placeOf;
  const result = SETTINGS[name].schema.safeParse(written);
  if (result.success) Object.assign(layer.values, { [name]: result.data });
  for (const issue of result.error?.issues.slice(0, MAX_FAULTS) ?? []) {
    const subject = [name, ...issue.path.filter((step) => typeof step === 'string')].join('.');
    layer.findings.push(
      inputError(placeOf(issue.path), problemOfIssue(issue, nameAsSubject(subject, layer.origin), written)),
    );
  }
}

/** Returns a copy of the layer that does not give the named settings. */
export function withoutSettings(layer: Layer, names: readonly SettingName[]): Layer {
  const unset = Object.fromEntries(names.map((name) => [name, undefined]));
  return { ...layer, values: { ...layer.values, ...unset }, places: { ...layer.places, ...unset } };
}

/** Builds a layer from inputs, flags or answers. A blank value counts as unset. */
export function layerOf(origin: LayerOrigin, typed: Partial<Record<SettingName, string>>): Layer {
  const layer = emptyLayer(origin);
  for (const [name, written] of Object.entries<string | undefined>(typed)) {
    if (written?.trim()) addSetting(layer, name as SettingName, written);
  }
  return layer;
}

/** Returns the first layer that gives a setting, even with an invalid value, or undefined if none gives it. */
export function decidingLayer(layers: readonly Layer[], name: SettingName): Layer | undefined {
  return layers.find((layer) => layer.places[name]);
}

/** Returns a setting's value, or undefined if it is unset or the deciding layer's value is invalid. */
export function settingValue<Name extends SettingName>(
  layers: readonly Layer[],
  name: Name,
): ParsedSettings[Name] {
  return decidingLayer(layers, name)?.values[name];
}

/** Returns where a setting, or the part of it at `path`, was given. The place is empty if that was not in a file. */
export function placeOfSetting(layers: readonly Layer[], name: SettingName, path: PropertyKey[] = []): Place {
  return decidingLayer(layers, name)?.places[name]?.(path) ?? {};
}

/**
 * Returns a function that reads an input or flag that belongs to the run and not to a plan. That function returns
 * undefined if the option is unset or invalid, and adds any errors to `findings`.
 */
export function optionReader(
  settingOrigin: SettingOrigin,
  typed: (name: string) => string | undefined,
  findings: Finding[],
): <T>(name: string, schema: z.ZodMiniType<T>) => T | undefined {
  return (name, schema) => {
    const written = typed(name);
    if (!written?.trim()) return undefined;
    const result = schema.safeParse(written);
    for (const issue of result.error?.issues ?? []) {
      findings.push(inputError({}, problemOfIssue(issue, nameAsSubject(name, settingOrigin), written)));
    }
    return result.data;
  };
}
