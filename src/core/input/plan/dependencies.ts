import { groupBy, memoize } from '../../base/lists.js';
import { code, codeList, fold, nearest, oneLine } from '../../base/words.js';
import { isBlank, textOf, type Node } from '../files/yaml-tree.js';
import type { Faults, Fields, Named } from './fields.js';
import { readLag } from './lag.js';
import type { EstimateReader } from './estimate.js';
import { DEPENDENCY_KEYS, reportStrayLinks, type Linked } from './typos/stray-links.js';

const NOTHING = /^(none|n\/a|nothing|[-–—])$/i;
/** Each suggestion reads every id, so a plan full of typos gets only this many. */
const MOST_SUGGESTIONS = 50;

const loose = (text: string): string =>
  oneLine(text.replace(/\p{Default_Ignorable_Code_Point}/gu, ''))
    .normalize()
    .toLowerCase();
const itemsOf = (node: Node): Node[] =>
  (node.kind === 'list' ? node.items : [node]).filter((item) => !isBlank(item));
const partsOf = (text: string): string[] =>
  text
    .split(/[,;\n]/)
    .map((part) => part.trim())
    .filter(Boolean);

/** `m0`, or `{ id: m0, reason: … }`. */
function referenceIn(item: Node): string | undefined {
  return textOf(item.kind === 'map' ? item.pairs.find((pair) => fold(pair.key) === 'id')?.value : item);
}

interface Links {
  links: Linked[];
  /** The positions of the milestones that a value names. */
  named: (node: Node) => number[];
}

export function readDependencies(
  top: Fields,
  milestones: Named[],
  parse: EstimateReader,
  faults: Faults,
): Links {
  const positions = milestones.map(({ id, name }, position) => ({ id, name, position }));
  const exact = new Map(positions.map((milestone) => [milestone.id, [milestone]]));
  // Most plans name every dependency by its exact id, and need neither of these.
  const loosely = memoize((field: 'id' | 'name') => groupBy(positions, (one) => loose(one[field])));
  const find = (text: string): typeof positions => {
    const withId = exact.get(text);
    if (withId) return withId;
    const [ids, names = []] = [loosely('id').get(loose(text)), loosely('name').get(loose(text))];
    // An id in another case does not outrank a name as it is written.
    return ids ? [...new Set([...ids, ...names.filter(({ name }) => name === text)])] : names;
  };
  const split = (text: string): string[] => (find(text).length > 0 ? [text] : partsOf(text));
  let suggestions = 0;

  function resolve(reference: string, from: Named, line: number): number | undefined {
    const found = find(reference);
    const match = found[0];
    if (match && found.length === 1) return match.position;
    const subject = `${code(from.id)} depends on ${code(reference)}`;
    if (match) {
      const ids = found.slice(0, 9).map(({ id }) => id);
      faults.add(line, `${subject}, which could be ${codeList(ids, 'or')}.`, 'Use the exact id.');
    } else if (!NOTHING.test(reference)) {
      const others = ++suggestions > MOST_SUGGESTIONS ? [] : [...exact.keys()].filter((id) => id !== from.id);
      const near = nearest(reference, others);
      const remedy = near
        ? `Did you mean ${code(near)}?`
        : 'Use the id of a milestone, with commas between several.';
      faults.add(line, `${subject}, which is not in the plan.`, remedy);
    }
    return undefined;
  }

  const links = milestones.map((milestone) => {
    const { id, name, fields, line } = milestone;
    const pair = fields.get(...DEPENDENCY_KEYS);
    const on = new Set<number>();
    let lags: Map<number, number> | undefined;
    for (const item of pair ? itemsOf(pair.value) : []) {
      const text = referenceIn(item);
      if (text === undefined) {
        faults.add(
          item.line,
          `The dependencies of ${code(id)} are not a list of ids.`,
          'Write them like `[m0, m1]`.',
        );
        continue;
      }
      const lag = item.kind === 'map' ? readLag(item, id, parse, faults) : 0;
      for (const part of split(text)) {
        const position = resolve(part, milestone, item.line);
        if (position === undefined) continue;
        on.add(position);
        if (lag > (lags?.get(position) ?? 0)) (lags ??= new Map()).set(position, lag);
      }
    }
    return { id, name, fields, line, on: [...on], lags, linkLine: (pair ?? fields.node).line };
  });
  const named = (node: Node): number[] =>
    itemsOf(node).flatMap((item) =>
      split(referenceIn(item) ?? '').flatMap((part) => find(part)[0]?.position ?? []),
    );
  reportStrayLinks(top, links, named, faults);
  return { links, named };
}
