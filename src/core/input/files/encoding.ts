/** Converts between bytes and text, so that a file can be written back in the encoding that it came in. */
import { isUtf8 } from 'node:buffer';
import type { Problem } from '../../base/finding.js';

/** How a file's text is stored: its character set, and whether it starts with a byte-order mark. */
interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

/** A file's text, without any byte-order mark, and the encoding that it was in. */
export interface Decoded {
  text: string;
  encoding: Encoding;
}

const BOM = '\ufeff';

// Windows-1252 is Latin-1 but for bytes 0x80 to 0x9F. Node's own decoder takes it for Latin-1 in some
// releases, and has no encoder.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/**
 * Guesses a file's character set. Bytes that are neither UTF-16 nor valid UTF-8 are taken for Windows-1252.
 */
function detectCharset(bytes: Buffer): Encoding['charset'] {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/**
 * Decodes bytes in a character set. Returns undefined for UTF-16 of odd length, and for supposed Windows-1252
 * that starts with UTF-8's byte-order mark.
 */
function decodeAs(bytes: Buffer, charset: Encoding['charset']): string | undefined {
  if (charset === 'utf-8') return bytes.toString('utf8');
  if (charset === 'windows-1252') {
    const latin = bytes.toString('latin1');
    if (latin.startsWith('\xef\xbb\xbf')) return undefined;
    return latin.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  }
  if (bytes.length % 2 === 1) return undefined;
  return (charset === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

/** Decodes a file so that `encode` gives the same bytes back. Returns a problem if the file is not text. */
export function decode(bytes: Buffer): Decoded | Problem {
  const charset = detectCharset(bytes);
  const text = decodeAs(bytes, charset);
  if (text === undefined || text.includes('\0')) {
    return { message: 'The file is not text in UTF-8, UTF-16 or Windows-1252.', remedy: SAVE_AS_UTF8 };
  }
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding: { charset, bom } };
}

/**
 * Encodes text in the encoding that `decode` found. For Windows-1252, the text must fit that character set.
 */
export function encode(text: string, { charset, bom }: Encoding): Buffer {
  const whole = bom ? BOM + text : text;
  if (charset === 'utf-8') return Buffer.from(whole, 'utf8');
  if (charset === 'windows-1252') {
    const latin = whole.replace(/[\u0100-\uffff]/g, (char) =>
      String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)),
    );
    return Buffer.from(latin, 'latin1');
  }
  const bytes = Buffer.from(whole, 'utf16le');
  return charset === 'utf-16be' ? bytes.swap16() : bytes;
}
