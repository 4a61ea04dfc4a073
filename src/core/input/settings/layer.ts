import type * as z from 'zod/mini';
import { inputError, type Finding, type Place } from '../../base/finding.js';
import { code } from '../../base/words.js';
import { SETTINGS, type SettingName, type Values } from './schema.js';
import { problemOfIssue } from './values.js';

/** How a run was started decides what its settings are called. */
export type SettingOrigin = 'input' | 'flag';
export type Origin = SettingOrigin | 'answer' | 'config' | 'timeline';

/** The settings from one place. */
export interface Layer {
  origin: Origin;
  values: Values;
  /** Where each setting, or a part of it, was given, whether or not its value could be used. */
  places: Partial<Record<SettingName, (path: PropertyKey[]) => Place>>;
  findings: Finding[];
}

export function emptyLayer(origin: Origin): Layer {
  return { origin, values: {}, places: {}, findings: [] };
}

/** A setting's name as the subject of a sentence. */
function nameAsSubject(name: string, origin: Origin): string {
  if (origin === 'flag') return code(`--${name}`);
  return origin === 'input' ? `The ${code(name)} input` : code(name);
}

/** A setting as it would be typed. */
export function spell(name: string, value: string, origin: Origin): string {
  return code(origin === 'flag' ? `--${name} ${value}` : `${name}: ${value}`, 300);
}

/** For one setting, or one map of them. Any more would bury the rest of the report. */
export const MAX_FAULTS = 100;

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

/** The layer as if it did not give these settings. */
export function without(layer: Layer, names: readonly SettingName[]): Layer {
  const unset = Object.fromEntries(names.map((name) => [name, undefined]));
  return { ...layer, values: { ...layer.values, ...unset }, places: { ...layer.places, ...unset } };
}

/** A layer from inputs, flags or answers. An empty value is unset. */
export function layerOf(origin: Origin, typed: Partial<Record<SettingName, string>>): Layer {
  const layer = emptyLayer(origin);
  for (const [name, written] of Object.entries<string | undefined>(typed)) {
    if (written?.trim()) addSetting(layer, name as SettingName, written);
  }
  return layer;
}

/** The first layer that gives a setting decides it. */
export function deciding(layers: readonly Layer[], name: SettingName): Layer | undefined {
  return layers.find((layer) => layer.places[name]);
}

export function valueOf<Name extends SettingName>(layers: readonly Layer[], name: Name): Values[Name] {
  return deciding(layers, name)?.values[name];
}

export function placeOf(layers: readonly Layer[], name: SettingName, path: PropertyKey[] = []): Place {
  return deciding(layers, name)?.places[name]?.(path) ?? {};
}

/** Reads the inputs or flags that belong to the run and not to a plan. Unset or unusable gives nothing. */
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
