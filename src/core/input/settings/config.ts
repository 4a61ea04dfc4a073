/** Reads the config file into layers of settings: one for its top level, and one for each entry of `plans`. */
import { TUNABLE_CHECKS } from '../../base/check-ids.js';
import { hasErrors, inputError } from '../../base/finding.js';
import { code, codeList, fold, suggest, stripInvisible } from '../../base/words.js';
import { nameOddCharacters } from '../files/odd-characters.js';
import { readText } from '../files/text-file.js';
import type { Source } from '../../base/source.js';
import { isBlank, lineAt, toPlain, type Mapping, type Node, type Pair } from '../files/yaml-tree.js';
import { parseYaml } from '../files/yaml.js';
import { Faults } from '../plan/fields.js';
import { addSetting, emptyLayer, MAX_FAULTS, type Layer } from './layer.js';
import { PHASE_KEYS, SETTING_NAMES, SUMMARY_KEYS, type SettingName } from './schema.js';

export const DEFAULT_CONFIG = '.github/delivery-timeline.yml';

/** The settings in the config file. It has none if there is no such file. */
export interface Config {
  /** The top-level settings, which are the defaults of every plan. */
  top: Layer;
  /** The settings of each entry of `plans`. */
  plans: Layer[];
  /** False if the file is there but its keys could not be read, so that no setting can be called missing. */
  readable: boolean;
}

/** Maps the names that the timeline's summary gives to settings to their usual names, both in folded form. */
const SYNONYMS = new Map(Object.entries(SUMMARY_KEYS).map(([name, key]) => [fold(key), fold(name)]));

/** The known keys of each setting whose value is a map. */
const INNER_KEYS: Partial<Record<string, readonly string[]>> = { phases: PHASE_KEYS, checks: TUNABLE_CHECKS };

/** The action's inputs that belong to a run and not to a plan, and so cannot be set in the config. */
const RUN_OPTIONS = [
  'mode',
  'github-token',
  'comment',
  'publish-check',
  'fail-on',
  'commit-message',
  'labels',
  'as-of',
];

/** Says what to do about an unknown key: remove it, move it to the workflow, or correct its spelling. */
function remedyForUnknown(key: string, known: readonly string[]): string {
  if (fold(key) === 'validinput') return 'Remove it: unusable input always fails.';
  if (RUN_OPTIONS.some((option) => fold(option) === fold(key)))
    return "Move it to the workflow step's `with:`.";
  return suggest(key.toLowerCase().replaceAll('_', '-'), known);
}

/**
 * Returns the map with each key spelt as in `known`. Blank, unknown and repeated keys are dropped, and the
 * last two are reported. `$schema` is dropped silently, and so is a repeat that a YAML merge brings in. It
 * stops early once there is an error and more than `MAX_FAULTS` findings.
 */
function keepKnownPairs(map: Mapping, known: readonly string[], faults: Faults): Mapping {
  const pairs = new Map<string, Pair>();
  const spellings = new Map(known.map((name) => [fold(name), name]));
  for (const pair of map.pairs) {
    if (faults.findings.length > MAX_FAULTS && hasErrors(faults.findings)) break;
    const folded = fold(pair.key);
    const key = spellings.get(SYNONYMS.get(folded) ?? folded) ?? spellings.get(folded);
    const earlier = key === undefined ? undefined : pairs.get(key);
    if (key === undefined) {
      const message = `${code(pair.key)} is not a known key here.`;
      if (pair.key !== '$schema') faults.error(pair.line, message, remedyForUnknown(pair.key, known));
    } else if (!earlier) {
      if (!isBlank(pair.value)) pairs.set(key, { ...pair, key });
    } else if (earlier.owner === pair.owner) {
      // Only a repeat within one map is an error. A key that a YAML merge brings in may be overridden.
      faults.error(pair.line, `${code(key)} is also set on line ${earlier.line}.`, 'Keep one of them.');
    }
  }
  return { ...map, pairs: [...pairs.values()] };
}

/**
 * Whether a value was meant as a list or map, but YAML read it as text because an unusual space precedes its bracket.
 */
function isListAfterOddSpace(node: Node): boolean {
  return (
    node.kind === 'text' && /^[^ -~\t\n]/.test(node.text) && /^[[{]/.test(stripInvisible(node.text).trim())
  );
}

/** Adds a map's settings to `layer`. Returns its `plans` pair, if it has one and `known` allows that key. */
function addPairs(layer: Layer, map: Mapping, known: readonly string[], file: string): Pair | undefined {
  const faults = new Faults(file, layer.findings);
  const { pairs } = keepKnownPairs(map, known, faults);
  for (const { key, value, line } of pairs.filter((pair) => pair.key !== 'plans')) {
    if (isListAfterOddSpace(value)) {
      faults.error(value.line, `The brackets of ${code(key)} are not read.`, 'Retype the line.');
      continue;
    }
    const innerKeys = INNER_KEYS[key];
    const node = innerKeys && value.kind === 'map' ? keepKnownPairs(value, innerKeys, faults) : value;
    addSetting(layer, key as SettingName, toPlain(node), (path) => ({
      file,
      line: path.length > 0 || node.kind === 'text' ? lineAt(node, path) : line,
    }));
  }
  return pairs.find((pair) => pair.key === 'plans');
}

/** Reads one entry of `plans`, which is either a map of settings or only the plan's base directory. */
function planLayer(node: Node, file: string): Layer {
  const layer = emptyLayer('config');
  if (node.kind === 'map') addPairs(layer, node, SETTING_NAMES, file);
  else addSetting(layer, 'base-directory', toPlain(node), () => ({ file, line: node.line }));
  return layer;
}

/** Returns the paths at which the config may be: the one that `config-file` names, or else the two defaults. */
export function configCandidates(named: string | undefined): string[] {
  return named === undefined ? [DEFAULT_CONFIG, DEFAULT_CONFIG.replace(/yml$/, 'yaml')] : [named];
}

/** Returns the paths that exist, whether or not they are readable files. */
export async function existingPaths(source: Source, paths: readonly string[]): Promise<string[]> {
  const entries = await Promise.all(paths.map((path) => source.open(path)));
  return paths.filter((_, index) => entries[index]?.kind !== 'missing');
}

/** Finds and reads the config file. `named` is the `config-file` option. Faults are left in the layers' findings. */
export async function readConfig(source: Source, named: string | undefined): Promise<Config> {
  const top = emptyLayer('config');
  const found = await existingPaths(source, configCandidates(named));
  const file = found[0] ?? named;
  if (file === undefined) return { top, plans: [], readable: true };
  if (found.length > 1) {
    top.findings.push(
      inputError({ file }, { message: `Both ${codeList(found)} exist.`, remedy: 'Keep one of them.' }),
    );
  }
  const missing = {
    message: `The config file ${code(file)} does not exist.`,
    remedy: 'Create it, or correct `config-file`.',
  };
  const read = await readText(source, file, inputError({}, missing), top.findings);
  const root = read && parseYaml(read.text, file, top.findings);
  if (!root) return { top, plans: [], readable: false };
  const plans = readConfigRoot(root, file, top);
  const findings = [top, ...(plans ?? [])].flatMap((layer) => layer.findings);
  nameOddCharacters(read.text, file, findings);
  return { top, plans: plans ?? [], readable: plans !== undefined };
}

/**
 * Adds the top level's settings to `top`, and returns a layer for each plan. Returns undefined if the keys cannot be
 * read.
 */
function readConfigRoot(root: Node, file: string, top: Layer): Layer[] | undefined {
  const faults = new Faults(file, top.findings);
  if (isBlank(root)) return hasErrors(top.findings) ? undefined : [];
  if (root.kind !== 'map') {
    faults.error(
      root.line,
      'The config is not a map of settings.',
      'Write lines like `deploy-date: 2027-03-26`.',
    );
    return undefined;
  }
  const plans = addPairs(top, root, [...SETTING_NAMES, 'plans'], file);
  if (!plans) return [];
  if (plans.value.kind === 'list') return plans.value.items.map((item) => planLayer(item, file));
  faults.error(
    plans.line,
    '`plans` is not a list.',
    'Start each plan with a dash: `- base-directory: apps/web`.',
  );
  return undefined;
}
