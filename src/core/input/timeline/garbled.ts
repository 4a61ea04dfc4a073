/** The notice for a timeline whose notes may have been decoded wrongly. */
import { inputNotice, type Finding } from '../../base/finding.js';
import { code, codeList } from '../../base/words.js';
import type { ExistingTimeline } from './read-timeline.js';

const BEYOND_ASCII = /[\x80-\uffff]/;

/**
 * Returns one notice if the timeline was read as Windows-1252 and any of its notes has a character outside
 * ASCII, and otherwise none. A file does not say which code page it is in, so such a note may be garbled.
 */
export function garbledNotes({ isLegacy, notes, text = '' }: ExistingTimeline, file: string): Finding[] {
  const doubted = isLegacy ? [...notes].filter(([, note]) => BEYOND_ASCII.test(note)) : [];
  const [first] = doubted;
  if (!first) return [];
  const [, firstNote] = first;
  const sample = firstNote.split('\n').find((row) => BEYOND_ASCII.test(row)) ?? '';
  const offset = [text.indexOf(sample), text.search(BEYOND_ASCII)].find((found) => found >= 0);
  const line = text.slice(0, offset).split('\n').length;
  const ids = codeList(doubted.map(([id]) => id));
  const problem = {
    message: `The timeline is not UTF-8, so the notes of ${ids} were read as Windows-1252: ${code(sample, 60)}.`,
    remedy: 'If that is garbled, take the file as you saved it, save it as UTF-8, and run again.',
  };
  return [inputNotice({ file, line }, problem)];
}
