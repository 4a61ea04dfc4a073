import { isUtf8 } from 'node:buffer';
import type { Problem } from '../../base/finding.js';

export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
}

const BOM = '\ufeff';

// Windows-1252 is Latin-1 but for bytes 0x80 to 0x9F. Node's own decoder takes it for Latin-1 in some
// releases, and has no encoder.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

function charsetOf(bytes: Buffer): Encoding['charset'] {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function textOf(bytes: Buffer, charset: Encoding['charset']): string | undefined {
  if (charset === 'utf-8') return bytes.toString('utf8');
  if (charset === 'windows-1252') {
    const latin = bytes.toString('latin1');
    if (latin.startsWith('\xef\xbb\xbf')) return undefined;
    return latin.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  }
  if (bytes.length % 2 === 1) return undefined;
  return (charset === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

/** Decodes so that `encode` gives the same bytes back. */
export function decode(bytes: Buffer): Decoded | Problem {
  const charset = charsetOf(bytes);
  const text = textOf(bytes, charset);
  if (text === undefined || text.includes('\0')) {
    return { message: 'The file is not text in UTF-8, UTF-16 or Windows-1252.', remedy: SAVE_AS_UTF8 };
  }
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding: { charset, bom } };
}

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
