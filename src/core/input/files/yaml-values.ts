/** Counts the values in YAML text with the lexer alone, which takes little memory. */
import { CST, Lexer } from 'yaml';

/** The types of token that begin a value, even an empty value. */
const OPENERS: readonly unknown[] = [
  'seq-item-ind',
  'map-value-ind',
  'explicit-key-ind',
  'comma',
  'flow-seq-start',
];
/** The types of token that are not counted. */
const BLANKS: readonly unknown[] = ['space', 'newline', 'comment', 'doc-mode', 'block-scalar-header'];

/**
 * Whether YAML text has more than `most` values. Keys are not counted. Text that is not valid YAML also has
 * too many if its scalars, anchors and stray brackets number more than `most`.
 */
export function hasMoreValues(text: string, most: number): boolean {
  let values = 0;
  // The scalars, anchors and stray brackets, which can outnumber the values in text that is not YAML.
  let pieces = 0;
  let openBraces = 0;
  let isScalarText = false;
  let previousOpener: unknown;
  for (const lexeme of new Lexer().lex(text)) {
    // The lexer announces a plain or block scalar with a marker. The marker is counted, and the text is skipped.
    const type: string | null = isScalarText ? 'space' : CST.tokenType(lexeme);
    isScalarText = type === 'scalar';
    if (BLANKS.includes(type)) continue;
    if (type === 'flow-map-start') openBraces++;
    if (type === 'flow-map-end') openBraces--;
    // A colon cancels the piece counted for its key, and an opening bracket the piece for its closing bracket.
    if (type === 'map-value-ind' || type === 'flow-seq-start' || type === 'flow-map-start') pieces--;
    else if (!OPENERS.includes(type)) pieces++;
    if (OPENERS.includes(type)) {
      // In `{ a: 1, b: 2 }` the comma and the colon after it begin the same value.
      if (openBraces <= 0 || type !== 'map-value-ind' || previousOpener !== 'comma') values++;
      previousOpener = type;
    }
    if (Math.max(values, pieces) > most) return true;
  }
  return false;
}
