/**
 * A quick reader for the plain YAML that most plans are: block maps and lists, values on one line, `[a, b]` and `|`.
 * The library takes several times the time and memory. This one gives the very same tree or declines, and never
 * reports a fault: whatever is unusual or wrong is left to the library.
 */
import { plainText, type List, type Mapping, type Node, type Pair, type Text } from './yaml-tree.js';

const UNUSUAL_CHARACTER = /[^\n\r\x20-\x7e\xa0-\ufefe\uff00-\ufffd]/;
const DEEPEST = 40;

const LINE_END = /(?: +#[^\r\n]*| *)(?:\r?\n|$)/y;
const EMPTY_LINE = / *(?:#[^\r\n]*)?(?:\r?\n|$)/y;
const SPACES = / */y;
const DASH = /- +/y;
const KEY = /\w[\w-]{0,99}:(?=[ \r\n]|$)/y;
const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/y;
const UNQUOTED = /[^ \r\n?:,[\]{}#&*!|>'"%@`-][^\r\n]*?(?<! )(?= +#| *(?:[\r\n]|$))/y;
const WORD = /\w[\w.-]*/y;
const COMMA = / *, */y;
const LITERAL = /\|-?\r?\n/y;
const WHOLE_LINE = /[^\r\n]*\r?\n/y;

class NotPlain extends Error {}

function decline(): never {
  throw new NotPlain();
}

class PlainReader {
  private offset = 0;
  private line = 1;
  /** The indentation of the line being read; -1 past the last. */
  private indent = 0;

  constructor(private readonly text: string) {}

  document(): Node {
    this.toContent();
    if (this.indent === 0 && this.take(/---(?=[\r\n])/y)) this.endLine();
    const root = this.block(0);
    return this.indent < 0 ? root : decline();
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  private take(pattern: RegExp): string | undefined {
    return this.sees(pattern) ? this.text.slice(this.offset, (this.offset = pattern.lastIndex)) : undefined;
  }

  private toContent(): void {
    while (this.take(EMPTY_LINE)) this.line++;
    this.indent = this.offset === this.text.length ? -1 : (this.take(SPACES)?.length ?? 0);
  }

  private endLine(): void {
    if (this.take(LINE_END) === undefined) decline();
    this.line++;
    this.toContent();
  }

  private block(depth: number): Node {
    if (depth > DEEPEST) decline();
    return this.sees(DASH) ? this.list(this.indent, depth) : this.map(this.indent, depth);
  }

  private list(indent: number, depth: number): List {
    const list: List = { kind: 'list', line: this.line, items: [] };
    while (this.indent === indent && this.sees(DASH)) {
      const column = indent + (this.take(DASH)?.length ?? 0);
      if (this.sees(KEY)) {
        list.items.push(this.map(column, depth + 1));
      } else {
        list.items.push(this.inline());
        this.endLine();
      }
    }
    return this.indent > indent ? decline() : list;
  }

  private map(indent: number, depth: number): Mapping {
    const map: Mapping = { kind: 'map', line: this.line, flow: false, pairs: [] };
    const keys = new Set<string>();
    do {
      const pair = this.pair(map, indent, depth);
      if (keys.has(pair.key)) decline();
      keys.add(pair.key);
      map.pairs.push(pair);
    } while (this.indent === indent);
    return this.indent > indent ? decline() : map;
  }

  private pair(owner: Mapping, indent: number, depth: number): Pair {
    const { line, offset: keyStart } = this;
    const key = (this.take(KEY) ?? decline()).slice(0, -1);
    let value: Node;
    let written: Pair['written'];
    if (this.sees(LINE_END)) {
      this.endLine();
      const hasBlock = this.indent > indent || (this.indent === indent && this.sees(DASH));
      value = hasBlock ? this.block(depth + 1) : plainText('', line);
    } else {
      this.take(SPACES);
      const start = this.offset;
      const isLiteral = this.sees(LITERAL);
      value = isLiteral ? this.literal(indent) : this.inline();
      written = { start, end: this.offset, isAlias: false };
      if (isLiteral) this.toContent();
      else this.endLine();
    }
    return { key, value, line, owner, keyStart, keyEnd: keyStart + key.length, isBare: false, written };
  }

  private quoted(): Text | undefined {
    const text = this.take(QUOTED)?.slice(1, -1);
    return text === undefined ? undefined : { kind: 'text', line: this.line, text, isNull: false };
  }

  private inline(): Node {
    if (this.text[this.offset] === '[') return this.bracketed();
    const quoted = this.quoted();
    if (quoted) return quoted;
    const text = this.take(UNQUOTED) ?? decline();
    return text.includes(': ') || text.endsWith(':') ? decline() : plainText(text, this.line);
  }

  private bracketed(): List {
    const list: List = { kind: 'list', line: this.line, items: [] };
    this.offset++;
    this.take(SPACES);
    if (this.text[this.offset] !== ']') {
      do list.items.push(this.quoted() ?? plainText(this.take(WORD) ?? decline(), this.line));
      while (this.take(COMMA));
      this.take(SPACES);
    }
    return this.text[this.offset++] === ']' ? list : decline();
  }

  /** Leaves off after the last line that is not empty. */
  private literal(outer: number): Text {
    const { line, offset: start } = this;
    const ending = this.take(LITERAL)?.startsWith('|-') ? '' : '\n';
    const indent = this.sees(SPACES) ? SPACES.lastIndex - this.offset : 0;
    const margin = ' '.repeat(indent);
    const rows: string[] = [];
    let [end, kept] = [this.offset, 0];
    for (let row = this.take(WHOLE_LINE); row !== undefined; row = this.take(WHOLE_LINE)) {
      const content = row.replace(/\r?\n/, '');
      // A line of nothing but spaces has rules of its own.
      if (/^ +$/.test(content) || (content === '' && kept === 0)) decline();
      if (content !== '' && !content.startsWith(margin)) break;
      rows.push(content.slice(indent));
      if (content !== '') [end, kept] = [this.offset, rows.length];
    }
    [this.offset, this.line] = [end, line + 1 + kept];
    // An indented comment after the text may be a part of it.
    if (indent <= outer || kept === 0 || this.sees(/[\r\n]* +(?:#|$)/y)) decline();
    const text = rows.slice(0, kept).join('\n') + ending;
    return { kind: 'text', line, text, isNull: false, block: this.text.slice(start, end) };
  }
}

/** Nothing unless all of the text is plain. Its lines end in LF or CRLF. */
export function readPlainYaml(text: string): Node | undefined {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  try {
    return new PlainReader(text).document();
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}
