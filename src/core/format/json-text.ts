/** Writes JSON that is safe to print on a terminal or in a job's log. */

/**
 * What `JSON.stringify` leaves as it is, but a terminal or a runner acts on: the later control characters, line and
 * paragraph separators, the characters that change the direction of text, and the `#` that makes `##[` a command.
 */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]|(?<=#)#(?=\[)/gu;

/** Returns `value` as indented JSON. The unsafe characters are written as escapes, so it parses to the same value. */
export function toPrintableJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2).replace(UNSAFE, escape);
}
