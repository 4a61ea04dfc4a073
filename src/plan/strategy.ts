import { code, fold } from '../base/words.js';
import { isBlank, textOf, type Pair } from '../files/yaml-tree.js';
import { Fields, type Faults } from './fields.js';
import { STRATEGIES, type Plan, type Strategy } from './plan.js';

const KEY = 'orderingstrategy';
const DEFAULT: Strategy = 'foundation-first';

function known(pair: Pair): Strategy | undefined {
  const written = fold(textOf(pair.value) ?? '');
  return STRATEGIES.find((strategy) => fold(strategy) === written);
}

/** A missed `multi-pr` would give wrong dates with no sign of it, so look for one under the wrong key. */
function reportStray(top: Fields, homes: Fields[], faults: Faults): void {
  const typo = homes.map((home) => home.nearMiss(KEY)).find(Boolean);
  const nearby = top.node.pairs.flatMap((pair) => (pair.value.kind === 'map' ? pair.value.pairs : [pair]));
  const stray = nearby.find(
    (pair) => known(pair) === 'multi-pr' && /strategy|model|ordering/i.test(pair.key),
  );
  if (typo) {
    faults.misspelt(typo, 'ordering_strategy');
  } else if (stray) {
    const message = `${code(stray.key)} says \`multi-pr\`, but a strategy is not read from here.`;
    faults.add(stray.line, message, 'Write `ordering_strategy: multi-pr` under `meta`.');
  }
}

export function readStrategy(top: Fields, faults: Faults): Pick<Plan, 'strategy' | 'unknownStrategy'> {
  const homes = ['meta', 'metadata', 'project']
    .map((key) => top.get(key)?.value)
    .flatMap((node) => (node?.kind === 'map' ? [new Fields(node, faults)] : []))
    .concat(top);
  const [first, ...others] = homes
    .flatMap((home) => home.get(KEY) ?? [])
    .filter((pair) => !isBlank(pair.value));
  if (!first) {
    reportStray(top, homes, faults);
    return { strategy: DEFAULT };
  }
  const written = textOf(first.value);
  if (written === undefined) {
    faults.add(
      first.line,
      `${code(first.key)} must be one word.`,
      `Write it like \`ordering_strategy: ${DEFAULT}\`.`,
    );
    return { strategy: DEFAULT };
  }
  for (const other of others) {
    const rival = textOf(other.value) ?? '';
    if (fold(rival) === fold(written)) continue;
    const message = `The strategy is ${code(rival)} here but ${code(written)} on line ${String(first.line)}.`;
    faults.add(other.line, message, 'Keep one, under `meta`.');
  }
  const strategy = known(first);
  return strategy ? { strategy } : { strategy: DEFAULT, unknownStrategy: { written, line: first.line } };
}
