/**
 * YAML as the rest of the code sees it: every scalar is the text that was typed (so `1.10` stays `1.10`),
 * aliases and merge keys are resolved, and everything knows where it stands in the file.
 */

/** Any YAML value. */
export type Node = Text | List | Mapping;

/** A scalar, as text. */
export interface Text {
  kind: 'text';
  line: number;
  text: string;
  /** Whether the scalar is unquoted and is empty, `~` or `null`. */
  isNull: boolean;
  /** For a block scalar, its lines as typed, from the `|` or `>` on. */
  block?: string;
}

/** A YAML sequence. */
export interface List {
  kind: 'list';
  line: number;
  items: Node[];
}

/** A YAML map. */
export interface Mapping {
  kind: 'map';
  line: number;
  /** Whether the map is written in flow style, as `{ a: 1 }`. */
  flow: boolean;
  /** The map's own pairs, then those that it takes from merge keys. */
  pairs: Pair[];
  /** The map's `<<` pair, if it has one. */
  merge?: Pair;
}

/** A key of a map, with its value. */
export interface Pair {
  key: string;
  value: Node;
  line: number;
  /** The map in which the pair is written. */
  owner: Mapping;
  /** The offset in the file's text at which the key starts. */
  keyStart: number;
  /** The offset just after the key. */
  keyEnd: number;
  /** Whether the key stands alone, without even a colon after it. */
  isBare: boolean;
  /**
   * The offsets of the value in the text; for an alias, of the `*name` itself. Undefined if no value is
   * written, and for a block map or list unless the key is `<<`.
   */
  written?: { start: number; end: number; isAlias: boolean };
}

/** Builds the node for a scalar that is written without quotes. */
export function plainText(text: string, line: number): Text {
  return { kind: 'text', line, text, isNull: text.length <= 4 && /^(~|null|)$/i.test(text) };
}

/** Whether a node is missing, null or only white space. */
export function isBlank(node: Node | undefined): boolean {
  return node === undefined || (node.kind === 'text' && (node.isNull || node.text.trim() === ''));
}

/** Returns a scalar's trimmed text, or undefined for a blank, a list or a map. */
export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'text' && !isBlank(node) ? node.text.trim() : undefined;
}

/** Converts a node to strings, arrays and objects, ready for a schema. A null becomes undefined. */
export function toPlain(node: Node): unknown {
  if (node.kind === 'text') return node.isNull ? undefined : node.text;
  if (node.kind === 'list') return node.items.map(toPlain);
  return Object.fromEntries(node.pairs.map((pair) => [pair.key, toPlain(pair.value)]));
}

/** Returns the line of the deepest part of `path` that exists. */
export function lineAt(root: Node, path: readonly PropertyKey[]): number {
  let node = root;
  let line = root.line;
  for (const step of path) {
    const pair = node.kind === 'map' ? node.pairs.find(({ key }) => key === step) : undefined;
    const next = node.kind === 'list' && typeof step === 'number' ? node.items[step] : pair?.value;
    if (!next) break;
    node = next;
    line = pair?.line ?? next.line;
  }
  return line;
}
