/** The limits on a YAML file's size. They are applied before it is parsed, which is what takes the memory. */
import { CST, Lexer } from 'yaml';
import type { Problem } from '../../base/finding.js';
import { LIMITS, MEGABYTE } from '../../base/limits.js';
import { number } from '../../base/words.js';

/** Room for one `estimated_days` line, well indented and in UTF-16. */
export const BYTES_PER_DAYS = 128;

/** Each of these begins a value, even an empty one. */
const OPENERS: readonly unknown[] = [
  'seq-item-ind',
  'map-value-ind',
  'explicit-key-ind',
  'comma',
  'flow-seq-start',
];
const BLANKS: readonly unknown[] = ['space', 'newline', 'comment'];
/** A key, a value and a bracket or so. Only text that is no YAML has more for each value. */
const PIECES_PER_VALUE = 3;

/** How often `pattern` (global) matches, counting no further than just past `most`. */
export function occurrences(text: string, pattern: RegExp, most: number): number {
  let found = 0;
  pattern.lastIndex = 0;
  while (found <= most && pattern.test(text)) found++;
  return found;
}

/** Each `estimated_days` widens the limits, so that writing them does not take a plan past one. */
function daysWritten(text: string): number {
  return Math.min(occurrences(text, /estimated_days/g, LIMITS.milestones), LIMITS.milestones);
}

export function tooLarge(bytes: number): Problem {
  return {
    message: `The file is above the limit of ${String(bytes / MEGABYTE)} MB.`,
    remedy: 'Split it, or move long text to other files.',
  };
}

export function tooMany(most: number, what: 'values' | 'lines'): Problem {
  return {
    message: `The file is above the limit of ${number(most)} ${what}.`,
    remedy: 'Split it, or move long lists to other files.',
  };
}

export function excessBytes(text: string, bytes: number): Problem | undefined {
  const fits = bytes <= LIMITS.fileBytes || bytes <= LIMITS.fileBytes + BYTES_PER_DAYS * daysWritten(text);
  return fits ? undefined : tooLarge(LIMITS.fileBytes);
}

function hasMoreValues(text: string, most: number): boolean {
  // The lexer is slow, and no value comes without one of these characters.
  if (occurrences(text, /[-:?,[\]{}&*!"']/g, most) <= most) return false;
  let [values, pieces, braces] = [0, 0, 0];
  let isText = false;
  let previous: unknown;
  for (const lexeme of new Lexer().lex(text)) {
    const type: string | null = isText ? 'space' : CST.tokenType(lexeme);
    isText = type === 'scalar';
    if (BLANKS.includes(type)) continue;
    braces += type === 'flow-map-start' ? 1 : type === 'flow-map-end' ? -1 : 0;
    // In `{ a: 1, b: 2 }` the comma and the colon after it begin the same value.
    const isCounted = braces > 0 && type === 'map-value-ind' && previous === 'comma';
    if (!OPENERS.includes(type)) pieces++;
    else [values, previous] = [values + (isCounted ? 0 : 1), type];
    if (values > most || pieces > PIECES_PER_VALUE * most) return true;
  }
  return false;
}

export function excessValues(text: string): Problem | undefined {
  if (text.length <= LIMITS.values) return undefined;
  const room = daysWritten(text);
  const lines = LIMITS.lines + room;
  if (occurrences(text, /\r\n?|\n/g, lines) > lines) return tooMany(LIMITS.lines, 'lines');
  return hasMoreValues(text, LIMITS.values + room) ? tooMany(LIMITS.values, 'values') : undefined;
}
