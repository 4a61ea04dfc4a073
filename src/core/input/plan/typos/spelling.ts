/** Tells whether one word or name is a mistyped form of another. */
import { findNearest } from '../../../base/words.js';
import { wordsOf } from '../../calendar/holiday-name.js';

const sortLetters = (word: string): string => word.split('').sort().join('');

/** Returns whether `typed` is at most one typo from `word`: a letter added, dropped or changed, or two letters swapped. */
export function isTypoOf(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 1) return false;
  // A swap counts as two edits.
  const hasSameLetters = typed.length === word.length && sortLetters(typed) === sortLetters(word);
  return findNearest(typed, [word], hasSameLetters ? 2 : 1) !== undefined;
}

/**
 * Returns whether two words of a name are equal, are one typo apart, or one begins with the other. A word of
 * one or two letters must be equal.
 */
function areAlike(first: string, second: string): boolean {
  if (first === second) return true;
  if (Math.min(first.length, second.length) <= 2) return false;
  return first.startsWith(second) || second.startsWith(first) || isTypoOf(first, second);
}

/** Returns whether every word of the shorter name is like a word of the longer: `Ana`, `Anna Berg`, `anna@x.org`. */
export function isSimilarName(first: string, second: string): boolean {
  const [shorter = [], longer = []] = [first, second]
    .map((name) => wordsOf(name).filter((word) => word.length > 1))
    .sort((a, b) => a.length - b.length);
  return shorter.length > 0 && shorter.every((word) => longer.some((candidate) => areAlike(word, candidate)));
}
