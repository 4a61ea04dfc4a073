/** Reads `ordering_strategy`, and finds the maps in which it and the other keys about the whole plan may stand. */
import { code, fold } from '../../base/words.js';
import { isBlank, textOf, type Node } from '../files/yaml-tree.js';
import { Fields, type Faults } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { STRATEGIES, type Plan, type Strategy } from './plan.js';

const STRATEGY_KEY = PLAN_KEYS.meta.ordering_strategy;
const DEFAULT_STRATEGY: Strategy = 'foundation-first';

/**
 * Returns the line of a `multi-pr` that is labelled as a strategy, at any depth outside the milestones, or undefined if
 * there is none. `isLabelled` says whether a key above `node` speaks of a strategy.
 */
function findMultiPrLine(node: Node, isLabelled: boolean): number | undefined {
  if (node.kind === 'text') {
    // With no space after its colon, a key and its value are one text.
    const pattern = isLabelled ? /^multipr$/ : /^orderingstrategy[:=]multipr$/;
    return pattern.test(fold(node.text)) ? node.line : undefined;
  }
  if (node.kind === 'list') return node.items.map((item) => findMultiPrLine(item, isLabelled)).find(Boolean);
  return node.pairs
    .filter(({ key }) => !PLAN_KEYS.top.milestones.spellings.includes(fold(key)))
    .map(({ key, value }) => findMultiPrLine(value, isLabelled || /strategy|model|ordering/i.test(key)))
    .find(Boolean);
}

/** Records an error for a strategy that is misspelt or misplaced. A missed `multi-pr` would silently give wrong dates. */
function reportUnreadStrategy(top: Fields, planWideMaps: Fields[], faults: Faults): void {
  const typo = planWideMaps.map((fields) => fields.findTypo(...STRATEGY_KEY.spellings)).find(Boolean);
  if (typo) {
    faults.misspelt(typo, STRATEGY_KEY.name);
    return;
  }
  const line = findMultiPrLine(top.node, false);
  if (line) {
    const message = 'This says `multi-pr`, but a strategy is not read from here.';
    faults.error(line, message, 'Write `ordering_strategy: multi-pr` under `meta`.');
  }
}

/** Returns the maps in which a key about the whole plan may stand: `meta`, `project`, and last the top level. */
export function findPlanWideMaps(top: Fields, faults: Faults): Fields[] {
  return [...PLAN_KEYS.top.meta.spellings, ...PLAN_KEYS.top.project.spellings]
    .map((spelling) => top.get(spelling)?.value)
    .flatMap((node) => (node?.kind === 'map' ? [new Fields(node, faults)] : []))
    .concat(top);
}

/**
 * Returns the strategy from the first of `planWideMaps` that gives one. It is the default if none does, or if
 * we do not know the name, which is then returned as `unknownStrategy`. Records an error for a strategy that
 * is misplaced, is under a misspelt key, is a list or a map, or differs between two maps.
 */
export function readStrategy(
  top: Fields,
  planWideMaps: Fields[],
  faults: Faults,
): Pick<Plan, 'strategy' | 'unknownStrategy'> {
  const [first, ...duplicates] = planWideMaps
    .flatMap((fields) => fields.get(...STRATEGY_KEY.spellings) ?? [])
    .filter((pair) => !isBlank(pair.value));
  if (!first) {
    reportUnreadStrategy(top, planWideMaps, faults);
    return { strategy: DEFAULT_STRATEGY };
  }
  const written = textOf(first.value);
  if (written === undefined) {
    const remedy = `Write it like \`ordering_strategy: ${DEFAULT_STRATEGY}\`.`;
    faults.error(first.line, `${code(first.key)} must be one word.`, remedy);
    return { strategy: DEFAULT_STRATEGY };
  }
  for (const duplicate of duplicates) {
    const rival = textOf(duplicate.value) ?? '';
    if (fold(rival) === fold(written)) continue;
    const message = `The strategy is ${code(rival)} here but ${code(written)} on line ${first.line}.`;
    faults.error(duplicate.line, message, 'Keep one, under `meta`.');
  }
  const strategy = STRATEGIES.find((known) => fold(known) === fold(written));
  return strategy
    ? { strategy }
    : { strategy: DEFAULT_STRATEGY, unknownStrategy: { written, line: first.line } };
}
