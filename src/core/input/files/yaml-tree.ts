/**
 * YAML as the rest of the code sees it: every scalar is the text that was typed (so `1.10` stays `1.10`),
 * aliases and merge keys are resolved, and everything knows where it stands in the file.
 */
export type Node = Text | List | Mapping;

export interface Text {
  kind: 'text';
  line: number;
  text: string;
  /** Nothing, `~` or `null`, unquoted. */
  isNull: boolean;
  /** For a block scalar, its lines as typed, from the `|` or `>` on. */
  block?: string;
}

export interface List {
  kind: 'list';
  line: number;
  items: Node[];
}

export interface Mapping {
  kind: 'map';
  line: number;
  flow: boolean;
  /** The map's own pairs, then those that it takes from merge keys. */
  pairs: Pair[];
  /** Its `<<` pair. */
  merge?: Pair;
}

export interface Pair {
  key: string;
  value: Node;
  line: number;
  /** The map in which the pair is written. */
  owner: Mapping;
  keyStart: number;
  keyEnd: number;
  /** A key with not even a colon after it. */
  isBare: boolean;
  /** Where the value is written: for an alias, the `*name` itself. Absent if nothing is, and for a block map or list that is not merged. */
  written?: { start: number; end: number; isAlias: boolean };
}

/** A scalar that is written without quotes. */
export function plainText(text: string, line: number): Text {
  return { kind: 'text', line, text, isNull: text.length <= 4 && /^(~|null|)$/i.test(text) };
}

export function isBlank(node: Node | undefined): boolean {
  return node === undefined || (node.kind === 'text' && (node.isNull || node.text.trim() === ''));
}

/** A scalar's trimmed text; nothing for a blank or a collection. */
export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'text' && !isBlank(node) ? node.text.trim() : undefined;
}

/** The node as strings, arrays and objects, ready for a schema. */
export function toPlain(node: Node): unknown {
  if (node.kind === 'text') return node.isNull ? undefined : node.text;
  if (node.kind === 'list') return node.items.map(toPlain);
  return Object.fromEntries(node.pairs.map((pair) => [pair.key, toPlain(pair.value)]));
}

/** The line of the deepest part of `path` that exists. */
export function lineAt(root: Node, path: readonly PropertyKey[]): number {
  let [node, line] = [root, root.line];
  for (const step of path) {
    const pair = node.kind === 'map' ? node.pairs.find(({ key }) => key === step) : undefined;
    const next = node.kind === 'list' && typeof step === 'number' ? node.items[step] : pair?.value;
    if (!next) break;
    [node, line] = [next, pair?.line ?? next.line];
  }
  return line;
}
