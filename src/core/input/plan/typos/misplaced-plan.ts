/** Finds the milestones in a file that does not have them under a top-level `milestones`. */
import { code, fold } from '../../../base/words.js';
import { isBlank, type Node } from '../../files/yaml-tree.js';
import { PLAN_KEYS } from '../keys.js';

/** A map with an id or an estimate is probably a milestone. */
const TELLTALE_KEYS = [
  ...PLAN_KEYS.milestone.id.spellings,
  ...PLAN_KEYS.milestone.estimated_days.equivalents,
];

/** Where the milestones are, and how to move them to where they are read. */
interface Misplacement {
  line: number;
  /** What is wrong, as a clause. */
  reason: string;
  remedy: string;
}

/** A pair that a search has found. */
interface FoundPair {
  /** The keys that lead to the pair, its own last. */
  path: string[];
  line: number;
}

/** Whether a node is a map with an id or an estimate. */
function isLikeMilestone(node: Node | undefined): boolean {
  return node?.kind === 'map' && node.pairs.some(({ key }) => TELLTALE_KEYS.includes(fold(key)));
}

/** Returns whether the first item of a list, or the first value of a map, is like a milestone. */
function holdsMilestones(node: Node): boolean {
  if (node.kind === 'text') return false;
  return isLikeMilestone(node.kind === 'list' ? node.items[0] : node.pairs[0]?.value);
}

/** Returns the first pair at any depth that `matches`, or undefined if none does. */
function findPair(node: Node, matches: (key: string, value: Node) => boolean): FoundPair | undefined {
  for (const item of node.kind === 'list' ? node.items : []) {
    const found = findPair(item, matches);
    if (found) return found;
  }
  for (const { key, value, line } of node.kind === 'map' ? node.pairs : []) {
    const found = matches(key, value) ? { path: [], line } : findPair(value, matches);
    if (found) return { ...found, path: [key, ...found.path] };
  }
  return undefined;
}

/** Returns where the file has its milestones, or undefined if it has nothing like them. */
export function findMisplacedMilestones(root: Node): Misplacement | undefined {
  const { spellings } = PLAN_KEYS.top.milestones;
  const nested = findPair(root, (key, value) => spellings.includes(fold(key)) && !isBlank(value));
  if (nested && (nested.path.length > 1 || root.kind === 'list')) {
    const parent = nested.path.length > 1 ? code(nested.path.slice(0, -1).join('.')) : 'a list item';
    const remedy = 'Move `milestones:` to the start of its line, with its list under it.';
    return { line: nested.line, reason: `\`milestones\` is inside ${parent}`, remedy };
  }
  if (root.kind === 'list') {
    return { line: root.line, reason: 'the file is a list', remedy: 'Put a line `milestones:` above it.' };
  }
  const listed = findPair(root, (_, value) => value.kind === 'list' && holdsMilestones(value));
  if (listed) {
    const reason = `there is a list like them under ${code(listed.path.join('.'))}`;
    return { line: listed.line, reason, remedy: 'Put that list under a top-level `milestones:`.' };
  }
  if (!holdsMilestones(root) && !isLikeMilestone(root)) return undefined;
  const remedy = 'Put a line `milestones:` above them, and indent them.';
  return { line: root.line, reason: 'their keys are not under `milestones`', remedy };
}
