/** Where the milestones are, in a file that does not have them under a top-level `milestones`. */
import { code, fold } from '../../../base/words.js';
import { isBlank, type Node } from '../../files/yaml-tree.js';
import { ESTIMATE_KEYS } from './value-kinds.js';

const TELLTALE_KEYS = ['id', ...ESTIMATE_KEYS];

function isLikeMilestone(node: Node | undefined): boolean {
  return node?.kind === 'map' && node.pairs.some(({ key }) => TELLTALE_KEYS.includes(fold(key)));
}

function holdsMilestones(node: Node): boolean {
  if (node.kind === 'text') return false;
  return isLikeMilestone(node.kind === 'list' ? node.items[0] : node.pairs[0]?.value);
}

interface Found {
  /** The keys that lead to it. */
  path: string[];
  line: number;
}

function search(node: Node, matches: (key: string, value: Node) => boolean): Found | undefined {
  for (const item of node.kind === 'list' ? node.items : []) {
    const found = search(item, matches);
    if (found) return found;
  }
  for (const { key, value, line } of node.kind === 'map' ? node.pairs : []) {
    const found = matches(key, value) ? { path: [], line } : search(value, matches);
    if (found) return { ...found, path: [key, ...found.path] };
  }
  return undefined;
}

/** Where they are, and how to put them right. */
export function whereabouts(root: Node): [line: number, what: string, remedy: string] | undefined {
  const nested = search(root, (key, value) => fold(key) === 'milestones' && !isBlank(value));
  if (nested && (nested.path.length > 1 || root.kind === 'list')) {
    const parent = nested.path.length > 1 ? code(nested.path.slice(0, -1).join('.')) : 'a list item';
    const remedy = 'Move `milestones:` to the start of its line, with its list under it.';
    return [nested.line, `\`milestones\` is inside ${parent}`, remedy];
  }
  if (root.kind === 'list') return [root.line, 'the file is a list', 'Put a line `milestones:` above it.'];
  const listed = search(root, (_, value) => value.kind === 'list' && holdsMilestones(value));
  if (listed) {
    const what = `there is a list like them under ${code(listed.path.join('.'))}`;
    return [listed.line, what, 'Put that list under a top-level `milestones:`.'];
  }
  if (!holdsMilestones(root) && !isLikeMilestone(root)) return undefined;
  const remedy = 'Put a line `milestones:` above them, and indent them.';
  return [root.line, 'their keys are not under `milestones`', remedy];
}
