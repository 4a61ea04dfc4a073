/** Reads each milestone's `dependencies`, and resolves their ids and names to positions in the plan. */
import { groupBy, memoize } from '../../base/lists.js';
import { code, codeList, fold, findNearest, oneLine } from '../../base/words.js';
import { isBlank, textOf, type Node } from '../files/yaml-tree.js';
import type { EstimateReader } from './estimate.js';
import type { Faults, MilestoneEntry } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { readLag } from './lag.js';
import type { LinkedMilestone, MilestoneFinder } from './typos/stray-links.js';

/** What people write where a milestone has no dependencies. */
const NO_DEPENDENCY = /^(none|n\/a|nothing|[-–—])$/i;
/** Each suggestion reads every id, so a plan full of typos gets only this many. */
const MOST_SUGGESTIONS = 50;

/** A milestone that a reference may name. */
interface Candidate {
  id: string;
  name: string;
  position: number;
}

/** Returns the form in which ids and names are compared when no id matches exactly. */
function normalizeReference(text: string): string {
  return oneLine(text.replace(/\p{Default_Ignorable_Code_Point}/gu, ''))
    .normalize()
    .toLowerCase();
}

/** Returns the items of a list, or a single value as a list of one, without blanks. */
function listItems(node: Node): Node[] {
  return (node.kind === 'list' ? node.items : [node]).filter((item) => !isBlank(item));
}

/** Returns the text of a link that is written as `m0` or as `{ id: m0, reason: … }`, or undefined if it is neither. */
function readReference(item: Node): string | undefined {
  if (item.kind !== 'map') return textOf(item);
  return textOf(item.pairs.find((pair) => PLAN_KEYS.link.id.spellings.includes(fold(pair.key)))?.value);
}

/** Finds milestones by their ids and names. */
class MilestoneIndex {
  private readonly byExactId: Map<string, Candidate[]>;
  /** Built on first use, since most plans name every dependency by its exact id. */
  private readonly byNormalized: (field: 'id' | 'name') => Map<string, Candidate[]>;
  private suggestionCount = 0;

  constructor(milestones: MilestoneEntry[]) {
    const candidates = milestones.map(({ id, name }, position) => ({ id, name, position }));
    this.byExactId = new Map(candidates.map((candidate) => [candidate.id, [candidate]]));
    this.byNormalized = memoize((field) =>
      groupBy(candidates, (candidate) => normalizeReference(candidate[field])),
    );
  }

  /**
   * Returns the milestones that `reference` could name. An exact id names only its own milestone. Otherwise
   * ids and then names are compared, ignoring letter case and invisible characters. If an id matches in that
   * way, a name counts too only if it matches exactly.
   */
  find(reference: string): Candidate[] {
    const exact = this.byExactId.get(reference);
    if (exact) return exact;
    const normalized = normalizeReference(reference);
    const byId = this.byNormalized('id').get(normalized);
    const byName = this.byNormalized('name').get(normalized) ?? [];
    if (!byId) return byName;
    // An id in another case does not outrank a name as it is written.
    return [...new Set([...byId, ...byName.filter(({ name }) => name === reference)])];
  }

  /** Splits text such as `m0, m1` into references, unless the whole of it names a milestone. */
  split(text: string): string[] {
    if (this.find(text).length > 0) return [text];
    return text
      .split(/[,;\n]/)
      .map((part) => part.trim())
      .filter(Boolean);
  }

  /**
   * Returns the id, other than `ownId`, that is most like `reference`, or undefined if none is like it. After
   * `MOST_SUGGESTIONS` calls it always returns undefined.
   */
  suggestId(reference: string, ownId: string): string | undefined {
    this.suggestionCount++;
    if (this.suggestionCount > MOST_SUGGESTIONS) return undefined;
    const otherIds = [...this.byExactId.keys()].filter((id) => id !== ownId);
    return findNearest(reference, otherIds);
  }
}

/**
 * Returns the position of the milestone that `reference` names. Returns undefined if it says that there is no
 * dependency, or, with an error, if it names no milestone or several.
 */
function resolveReference(
  reference: string,
  dependentId: string,
  line: number,
  index: MilestoneIndex,
  faults: Faults,
): number | undefined {
  const found = index.find(reference);
  if (found.length === 1) return found[0]?.position;
  const subject = `${code(dependentId)} depends on ${code(reference)}`;
  if (found.length > 1) {
    const ids = found.slice(0, 9).map(({ id }) => id);
    faults.error(line, `${subject}, which could be ${codeList(ids, 'or')}.`, 'Use the exact id.');
  } else if (!NO_DEPENDENCY.test(reference)) {
    const likely = index.suggestId(reference, dependentId);
    const remedy = likely
      ? `Did you mean ${code(likely)}?`
      : 'Use the id of a milestone, with commas between several.';
    faults.error(line, `${subject}, which is not in the plan.`, remedy);
  }
  return undefined;
}

/**
 * Returns a milestone with its dependencies as positions in the plan, and their lags. An item that is not an
 * id or name, or that names no milestone or several, is left out with an error. A dependency that is listed
 * twice keeps its longer lag.
 */
function linkMilestone(
  { id, name, fields, line }: MilestoneEntry,
  index: MilestoneIndex,
  parse: EstimateReader,
  faults: Faults,
): LinkedMilestone {
  const pair = fields.get(...PLAN_KEYS.milestone.dependencies.spellings);
  const positions = new Set<number>();
  let lags: Map<number, number> | undefined;
  for (const item of pair ? listItems(pair.value) : []) {
    const text = readReference(item);
    if (text === undefined) {
      faults.error(
        item.line,
        `The dependencies of ${code(id)} are not a list of ids.`,
        'Write them like `[m0, m1]`.',
      );
      continue;
    }
    const lag = item.kind === 'map' ? readLag(item, id, parse, faults) : 0;
    for (const reference of index.split(text)) {
      const position = resolveReference(reference, id, item.line, index, faults);
      if (position === undefined) continue;
      positions.add(position);
      if (lag > (lags?.get(position) ?? 0)) {
        lags ??= new Map();
        lags.set(position, lag);
      }
    }
  }
  const dependenciesLine = (pair ?? fields.node).line;
  return { id, name, fields, line, dependencies: [...positions], lags, dependenciesLine };
}

/** Returns the milestones with their dependencies, and a function that finds the milestones that any value names. */
export function readDependencies(
  entries: MilestoneEntry[],
  parse: EstimateReader,
  faults: Faults,
): { linked: LinkedMilestone[]; findMilestones: MilestoneFinder } {
  const index = new MilestoneIndex(entries);
  const linked = entries.map((entry) => linkMilestone(entry, index, parse, faults));
  const findMilestones: MilestoneFinder = (value) =>
    listItems(value)
      .flatMap((item) => index.split(readReference(item) ?? ''))
      .flatMap((reference) => index.find(reference)[0]?.position ?? []);
  return { linked, findMilestones };
}
