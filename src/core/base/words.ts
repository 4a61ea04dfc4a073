/** Helpers for wording messages, and for cleaning and comparing the text that users type. */
import { distance } from 'fastest-levenshtein';

/**
 * Returns the text as one trimmed line. Each run of white space, control characters and direction-changing
 * characters becomes one space.
 */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
}

/** Cuts the text to at most `most` characters, ending it with an ellipsis if anything was cut. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  // Never end on half of a surrogate pair.
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/**
 * Yields the lines of a text without their LF or CRLF; the last may be empty. Unlike `split`, it never holds
 * a second copy of a large text.
 */
export function* linesOf(text: string): Generator<string, undefined> {
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
    yield text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
    start = end + 1;
  }
  yield text.slice(start);
}

/**
 * Puts a user's text in backticks for a message, on one line and cut to `most` characters. Backticks in the
 * text become apostrophes, and blank text is shown as `""`.
 */
export function code(text: string | number, most = 120): string {
  return `\`${shorten(oneLine(String(text)).replaceAll('`', "'"), most) || '""'}\``;
}

/** Formats a whole number with commas between groups of three digits, whatever the machine's locale. */
export function number(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Formats an amount with its noun, like "1 day" or "1,200 days". */
export function count(amount: number, noun: string): string {
  return `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Joins items as "a, b and c". Beyond `most` items, the rest are counted: "a, b and 7 more". */
export function list(items: readonly string[], conjunction = 'and', most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${number(items.length - most)} more`] : [...items];
  const last = shown.pop() ?? '';
  return shown.length === 0 ? last : `${shown.join(', ')} ${conjunction} ${last}`;
}

/** Like `list`, with each item marked as code. */
export function codeList(items: readonly string[], conjunction = 'and', most = 8): string {
  return list(
    items.map((item) => code(item)),
    conjunction,
    most,
  );
}

/**
 * Removes the invisible marks that come along when text is copied. Joiners stay, since some scripts need
 * them.
 */
export function stripInvisible(text: string): string {
  return text.replace(/[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '');
}

/**
 * Returns the form in which keys and keywords are compared, which ignores case, spaces, `_`, dashes and
 * invisible marks.
 */
export function fold(text: string): string {
  return stripInvisible(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\u2010-\u2015-]|\u200c|\u200d/g, '');
}

const MAX_TYPO_LENGTH = 100;

/**
 * Returns the candidate that `text` is most likely a typo of, or undefined if none is within `most` edits.
 * Case is ignored, and the first candidate wins a tie. A text longer than `MAX_TYPO_LENGTH` matches nothing.
 */
export function findNearest(
  text: string,
  candidates: Iterable<string>,
  most = Math.max(2, Math.floor(text.length / 3)),
): string | undefined {
  if (text.length > MAX_TYPO_LENGTH) return undefined;
  const typed = text.toLowerCase();
  let best: string | undefined;
  let bestDistance = most + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= bestDistance) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits < bestDistance) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}

/**
 * Returns the remedy for an unknown value: "Did you mean `x`?" if a choice is close, or else a list of the
 * choices.
 */
export function suggest(text: string, choices: readonly string[]): string {
  const near = findNearest(text, choices);
  return near ? `Did you mean ${code(near)}?` : `Use ${codeList(choices, 'or', 30)}.`;
}
