/** Repairs UTF-8 that iCalendar's folding of long lines has broken. */
import { isUtf8 } from 'node:buffer';

/**
 * Rejoins the characters that a line fold has split between their bytes. The rest of each character is moved
 * in front of the fold, which keeps the file's size and every line's number. Returns the bytes unchanged if
 * the repair does not give valid UTF-8.
 */
export function repairSplitCharacters(bytes: Buffer): Buffer {
  if (isUtf8(bytes)) return bytes;
  const moved = bytes
    .toString('latin1')
    .replace(
      /(?<=[\x80-\xff])(?:\r?\n[ \t][\x80-\xbf]{1,3}){1,3}/g,
      (split) => split.replace(/[\r\n \t]/g, '') + split.replace(/[\x80-\xbf]/g, ''),
    );
  const result = Buffer.from(moved, 'latin1');
  return isUtf8(result) ? result : bytes;
}
