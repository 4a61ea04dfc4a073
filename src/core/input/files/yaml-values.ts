import { CST, Lexer } from 'yaml';

/** Each of these begins a value, even an empty one. */
const OPENERS: readonly unknown[] = [
  'seq-item-ind',
  'map-value-ind',
  'explicit-key-ind',
  'comma',
  'flow-seq-start',
];
const BLANKS: readonly unknown[] = ['space', 'newline', 'comment', 'doc-mode', 'block-scalar-header'];

/** Counts a text's values without building anything. Keys are not counted. */
export function hasMoreValues(text: string, most: number): boolean {
  // `pieces` are the scalars, anchors and stray brackets, which in text that is no YAML can outnumber the values.
  let [values, pieces, braces] = [0, 0, 0];
  let isText = false;
  let previous: unknown;
  for (const lexeme of new Lexer().lex(text)) {
    // Unquoted text comes after a mark of its own.
    const type: string | null = isText ? 'space' : CST.tokenType(lexeme);
    isText = type === 'scalar';
    if (BLANKS.includes(type)) continue;
    if (type === 'flow-map-start') braces++;
    if (type === 'flow-map-end') braces--;
    // These answer for a key, or for a closing bracket.
    if (type === 'map-value-ind' || type === 'flow-seq-start' || type === 'flow-map-start') pieces--;
    else if (!OPENERS.includes(type)) pieces++;
    if (OPENERS.includes(type)) {
      // In `{ a: 1, b: 2 }` the comma and the colon after it begin the same value.
      if (braces <= 0 || type !== 'map-value-ind' || previous !== 'comma') values++;
      previous = type;
    }
    if (Math.max(values, pieces) > most) return true;
  }
  return false;
}
