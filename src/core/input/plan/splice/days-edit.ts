/** Works out where in the text one milestone's `estimated_days` goes, and how it is written there. */
import type { Pair } from '../../files/yaml-tree.js';
import type { Milestone } from '../plan.js';

/** Replaces the characters from `start` up to `end` with `text`. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

const insert = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });
const isBreak = (char: string | undefined): boolean => char === '\n' || char === '\r';

/** Returns what the sticky `pattern` matches at `offset`, or undefined if it does not match there. */
export function matchAt(text: string, offset: number, pattern: RegExp): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** Returns the offset of the start of the line that has `offset`. */
export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isBreak(text[start - 1])) start--;
  return start;
}

/** Returns the line break just before `lineStart`, or the file's first. Copying it keeps mixed line ends as they are. */
function breakBefore(text: string, lineStart: number): string {
  if (lineStart === 0) return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  return text.startsWith('\r\n', lineStart - 2) ? '\r\n' : text.charAt(lineStart - 1);
}

/** Returns the edit that adds `pair` to a block map, on a line below the pair `after`, whose value stops at `end`. */
function addInBlock(text: string, after: Pair, end: number, pair: string): TextEdit {
  const lineStart = lineStartOf(text, after.keyStart);
  const indent = ' '.repeat(matchAt(text, lineStart, / *(?:[-:][ \t]+)*/y)?.length ?? 0);
  // A block scalar ends with its line end; any other value may have a comment after it.
  if (isBreak(text[end - 1])) return insert(end, indent + pair + breakBefore(text, end));
  const lineEnd = end + (matchAt(text, end, /[^\r\n]*/y)?.length ?? 0);
  const lineBreak = matchAt(text, lineEnd, /\r\n?|\n/y) ?? breakBefore(text, lineStart);
  return insert(lineEnd, lineBreak + indent + pair);
}

/** Returns the edit that adds `pair` to a `{ }` map: on a new line if the pair `after` begins one, or else beside it. */
function addInFlow(text: string, after: Pair, end: number, pair: string): TextEdit {
  let indentStart = after.keyStart;
  while (text[indentStart - 1] === ' ' || text[indentStart - 1] === '\t') indentStart--;
  if (!isBreak(text[indentStart - 1])) return insert(end, `, ${pair}`);
  const newLine = breakBefore(text, indentStart) + text.slice(indentStart, after.keyStart);
  const commaToLineEnd = matchAt(text, end, /[ \t]*,[ \t]*(?:#[^\r\n]*)?(?=[\r\n])/y);
  if (commaToLineEnd === undefined) return insert(end, `,${newLine}${pair}`);
  return insert(end + commaToLineEnd.length, `${newLine}${pair},`);
}

/** Returns the edit that adds `estimated_days` after a milestone's `duration`, or after the merge key that brings it. */
export function insertDaysEdit(text: string, { node, estimate }: Milestone, duration: Pair): TextEdit {
  const after = duration.owner === node ? duration : (node.merge ?? duration);
  // A quoted key suggests JSON, which must stay JSON.
  const key = text[after.keyStart] === '"' ? '"estimated_days"' : 'estimated_days';
  const add = node.flow ? addInFlow : addInBlock;
  return add(text, after, after.written?.end ?? after.keyEnd, `${key}: ${estimate.days}`);
}

/** Returns the edit that sets the value of an existing `estimated_days`, which may be blank. */
export function replaceDaysEdit(text: string, { written, keyEnd }: Pair, days: string): TextEdit {
  if (written) {
    const value = text.slice(written.start, written.end);
    return { start: written.start, end: written.start + value.trimEnd().length, text: days };
  }
  return insert(text.indexOf(':', keyEnd) + 1, ` ${days}`);
}
