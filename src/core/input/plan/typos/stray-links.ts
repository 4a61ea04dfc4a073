/** Dependencies written where they are not read. Ignoring one would give an early date with no sign of it. */
import { code, fold } from '../../../base/words.js';
import type { Node, Pair } from '../../files/yaml-tree.js';
import type { Faults, Fields, Named } from '../fields.js';

export const DEPENDENCY_KEYS = ['dependencies', 'dependson'];

// People use these words for prose too, so such a key counts only if it names a milestone.
export const FOLLOWS =
  /^(deps|depend(?!ents)|prereq|predecessor|requires|needs|(starts?)?after|follows|blockedby|waits?(for|on))/;
const PRECEDES = /^(blocks|unblocks|dependents|successors?|precedes|before)$/;

export interface Linked extends Named {
  /** The positions of its dependencies, their lags, and the line that says so. */
  on: number[];
  lags?: Map<number, number>;
  linkLine: number;
}

/** `named` gives the positions of the milestones that a value names. */
export function reportStrayLinks(
  top: Fields,
  milestones: Linked[],
  named: (node: Node) => number[],
  faults: Faults,
): void {
  const keyed = ({ fields }: Linked, words: RegExp): Pair[] =>
    fields
      .pairsMatching(words)
      .filter((pair) => !DEPENDENCY_KEYS.includes(fold(pair.key)) && named(pair.value).length > 0);
  const unheeded = (pair: Pair, target: Linked | undefined): void => {
    if (!target || target.on.length > 0) return;
    const message = `${code(pair.key)} is not read here, so ${code(target.id)} starts on day 0.`;
    faults.warn(pair.line, message, `If it has to wait, give ${code(target.id)} \`dependencies\`.`);
  };
  for (const milestone of milestones) {
    const { fields, on } = milestone;
    const [synonym] = on.length === 0 ? keyed(milestone, FOLLOWS) : [];
    if (!fields.has(DEPENDENCY_KEYS)) {
      const pair = fields.nearMiss(...DEPENDENCY_KEYS, 'dependency') ?? fields.get('dependency') ?? synonym;
      if (pair) faults.misspelt(pair, 'dependencies');
    } else if (synonym) {
      unheeded(synonym, milestone);
    }
    for (const pair of keyed(milestone, PRECEDES)) {
      for (const position of named(pair.value)) unheeded(pair, milestones[position]);
    }
  }
  const table = top.get(...DEPENDENCY_KEYS);
  const byId = new Map(milestones.map((milestone) => [milestone.id, milestone]));
  for (const row of table?.value.kind === 'map' ? table.value.pairs : []) {
    if (named(row.value).length > 0) unheeded({ ...row, key: table?.key ?? '' }, byId.get(row.key));
  }
}
