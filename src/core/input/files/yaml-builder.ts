/** Converts the YAML library's nodes to the tree of `yaml-tree.ts`. */
import { isAlias, isCollection, isMap, isScalar } from 'yaml';
import type { ParsedNode, YAMLMap } from 'yaml';
import { inputError, UserError, type Finding, type Problem } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { code, number } from '../../base/words.js';
import { plainText, type Mapping, type Node, type Pair } from './yaml-tree.js';

/** The problem for YAML that is nested beyond the limit. */
export const TOO_DEEP: Problem = {
  message: `The YAML is nested more than ${LIMITS.nesting} levels deep.`,
  remedy: 'Flatten it, or look for a bracket that is never closed.',
};

/** For the limit on aliases, this many characters weigh as much as one node. */
const CHARACTERS_PER_NODE = 16;

/**
 * Builds our tree for one document, in one pass. It resolves aliases and finds duplicate keys itself, because
 * the library takes quadratic time for both.
 */
export class TreeBuilder {
  private readonly anchors = new Map<string, { node: Node; weight: number }>();
  /** The size of everything built so far, in nodes, with aliases expanded. */
  private weight = 0;
  /** The part of `weight` that came from aliases, which is limited. */
  private aliasedWeight = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly lineOf: (offset: number) => number,
    private readonly findings: Finding[],
  ) {}

  /**
   * Converts a node and everything in it. A missing node becomes empty text on `fallbackLine`. Throws a
   * `UserError` past the limits on nesting and aliases.
   */
  build(source: ParsedNode | null, depth: number, fallbackLine: number): Node {
    if (!source) return plainText('', fallbackLine);
    const line = this.lineOf(source.range[0]);
    if (isAlias(source)) return this.resolveAlias(source.source, line);
    const weightBefore = this.weight;
    this.weight++;
    let node: Node;
    if (isScalar(source)) {
      const text = source.source;
      this.weight += text.length / CHARACTERS_PER_NODE;
      node = source.type === 'PLAIN' ? plainText(text, line) : { kind: 'text', line, text, isNull: false };
      if (source.type?.startsWith('BLOCK')) node.block = this.text.slice(source.range[0], source.range[1]);
    } else if (depth > LIMITS.nesting) {
      throw new UserError({ file: this.file, line }, TOO_DEEP);
    } else if (isMap(source)) {
      node = this.buildMapping(source, depth, line);
    } else {
      node = { kind: 'list', line, items: source.items.map((item) => this.build(item, depth + 1, line)) };
    }
    if (source.anchor) this.anchors.set(source.anchor, { node, weight: this.weight - weightBefore });
    return node;
  }

  private addError(line: number, message: string, remedy: string): void {
    this.findings.push(inputError({ file: this.file, line }, { message, remedy }));
  }

  /**
   * Returns the node that an alias refers to. An unknown alias adds an error and gives empty text. Throws a
   * `UserError` once the aliases have expanded past their limit.
   */
  private resolveAlias(name: string, line: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      const remedy = `Define ${code(`&${name}`)} first, or put the text in quotes.`;
      this.addError(line, `The alias ${code(`*${name}`)} refers to nothing that ends above it.`, remedy);
      return this.build(null, 0, line);
    }
    this.weight += anchor.weight;
    this.aliasedWeight += anchor.weight;
    if (this.aliasedWeight > LIMITS.aliasedNodes) {
      const message = `The aliases expand to more than ${number(LIMITS.aliasedNodes)} values.`;
      throw new UserError({ file: this.file, line }, { message, remedy: 'Use fewer or smaller aliases.' });
    }
    return anchor.node;
  }

  /**
   * Converts a map, and adds the pairs that its `<<` merges in, which its own keys outrank. A duplicate key
   * adds an error, and the first is kept. A key that is not text is dropped.
   */
  private buildMapping(source: YAMLMap.Parsed, depth: number, line: number): Mapping {
    const map: Mapping = { kind: 'map', line, flow: source.flow === true, pairs: [] };
    const seen = new Map<string, number>();
    const merged: Node[] = [];
    for (const item of source.items) {
      const key = this.build(item.key, depth + 1, line);
      const value = this.build(item.value, depth + 1, key.line);
      if (key.kind !== 'text') continue;
      const [keyStart, keyEnd] = item.key.range;
      const pair: Pair = {
        key: key.text,
        value,
        line: this.lineOf(keyStart),
        owner: map,
        keyStart,
        keyEnd,
        isBare: item.value === null,
      };
      const isBlock = isCollection(item.value) && !item.value.flow && pair.key !== '<<';
      if (item.value && !isBlock && item.value.range[0] < item.value.range[1]) {
        pair.written = { start: item.value.range[0], end: item.value.range[1], isAlias: isAlias(item.value) };
      }
      const earlier = seen.get(pair.key);
      if (pair.key === '<<') {
        map.merge = pair;
        const sources = value.kind === 'list' ? value.items : [value];
        for (const node of sources) merged.push(node);
      } else if (earlier === undefined) {
        seen.set(pair.key, pair.line);
        map.pairs.push(pair);
      } else {
        const message = `The key ${code(pair.key)} is also on line ${earlier}.`;
        this.addError(
          pair.line,
          message,
          'Remove one; or, if a new list item starts here, begin it with `- `.',
        );
      }
    }
    this.mergeInto(map, merged, seen);
    return map;
  }

  /**
   * Adds to `map` the pairs of the maps that its `<<` names, except for the keys that are already in `seen`.
   * The keys are added to `seen`, so the earlier map wins. An item of `merged` that is not a map adds an
   * error.
   */
  private mergeInto(map: Mapping, merged: readonly Node[], seen: Map<string, number>): void {
    for (const node of merged) {
      if (node.kind !== 'map') {
        this.addError(map.merge?.line ?? map.line, '`<<` can only merge a map.', 'Write `<<: *name`.');
        continue;
      }
      for (const pair of node.pairs) {
        if (!seen.has(pair.key)) map.pairs.push(pair);
        seen.set(pair.key, pair.line);
      }
    }
  }
}
