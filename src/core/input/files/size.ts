/** The limits on a YAML file's size. They are applied before it is parsed, which is what takes the memory. */
import type { Problem } from '../../base/finding.js';
import { LIMITS, MEGABYTE } from '../../base/limits.js';
import { number } from '../../base/words.js';
import { hasMoreValues } from './yaml-values.js';

/** Room for one `estimated_days` line, well indented and in UTF-16. */
export const BYTES_PER_ESTIMATE = 128;

/** Counts the matches of a global pattern, and stops once the count is past `most`. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let found = 0;
  pattern.lastIndex = 0;
  while (found <= most && pattern.test(text)) found++;
  return found;
}

/**
 * Counts the `estimated_days` in a text, up to the limit on milestones. Each widens the limits on size, so
 * that writing estimates into a plan does not take it past one.
 */
function countEstimates(text: string): number {
  return Math.min(countMatches(text, /estimated_days/g, LIMITS.milestones), LIMITS.milestones);
}

/** Builds the problem for a file above a limit of `bytes`. */
export function tooLarge(bytes: number): Problem {
  return {
    message: `The file is above the limit of ${bytes / MEGABYTE} MB.`,
    remedy: 'Split it, or move long text to other files.',
  };
}

/** Builds the problem for a file with more than `most` values or lines. */
export function tooMany(most: number, what: 'values' | 'lines'): Problem {
  return {
    message: `The file is above the limit of ${number(most)} ${what}.`,
    remedy: 'Split it, or move long lists to other files.',
  };
}

/**
 * Returns a problem if a file of this text and size is too large, or undefined if it fits. Each
 * `estimated_days` in the text raises the limit a little.
 */
export function excessBytes(text: string, bytes: number): Problem | undefined {
  const fits =
    bytes <= LIMITS.fileBytes || bytes <= LIMITS.fileBytes + BYTES_PER_ESTIMATE * countEstimates(text);
  return fits ? undefined : tooLarge(LIMITS.fileBytes);
}

/**
 * Returns a problem if YAML text has too many lines or values, or undefined if it fits. Each `estimated_days`
 * in the text raises both limits by one.
 */
export function excessValues(text: string): Problem | undefined {
  if (text.length <= LIMITS.values) return undefined;
  const room = countEstimates(text);
  const lines = LIMITS.lines + room;
  if (countMatches(text, /\r\n?|\n/g, lines) > lines) return tooMany(LIMITS.lines, 'lines');
  const values = LIMITS.values + room;
  // An exact count is slow, and no value comes without one of these characters.
  if (countMatches(text, /[-:?,[\]{}&*!"']/g, values) <= values) return undefined;
  return hasMoreValues(text, values) ? tooMany(LIMITS.values, 'values') : undefined;
}
