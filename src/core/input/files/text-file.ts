/** Reads text files from a source, within the limits on their size. */
import { inputWarning, inputError, isProblem, type Finding } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { code } from '../../base/words.js';
import { decode, SAVE_AS_UTF8, type Decoded } from './encoding.js';
import { BYTES_PER_ESTIMATE, excessBytes, tooLarge } from './size.js';
import type { Source } from '../../base/source.js';

/** A file that a person wrote, decoded. */
export interface TextFile extends Decoded {
  /** Where the file really is, and so where to write it. */
  path: string;
}

/** The present state of a file that we write. It need not exist yet, and what is there may not be text. */
export interface OutputFile {
  path: string;
  exists: boolean;
  /** The content. Undefined if the file is missing or is not text. */
  text?: string;
  /** Whether the file was read as Windows-1252, so that characters beyond ASCII may have been misread. */
  isLegacy?: boolean;
}

/**
 * Reads a file of up to `most` plus `room` bytes. A missing file gives a result with no `bytes`. A file that
 * is refused or too large adds an error to `findings`, and gives undefined.
 */
async function readBytes(
  source: Source,
  file: string,
  most: number,
  findings: Finding[],
  room = 0,
): Promise<{ path: string; bytes?: Buffer } | undefined> {
  const entry = await source.open(file);
  if (entry.kind === 'missing') return { path: entry.path };
  if (entry.kind === 'file' && entry.size <= most + room)
    return { path: entry.path, bytes: await entry.read() };
  const problem =
    entry.kind === 'refused'
      ? { message: `${code(file)} ${entry.reason}.`, remedy: 'Name an ordinary file inside the repository.' }
      : tooLarge(most);
  findings.push(inputError({ file }, problem));
  return undefined;
}

/**
 * Reads and decodes a file that a person wrote. If it is missing, refused, too large or not text, adds an
 * error to `findings` and returns undefined. `ifMissing` is the error for a missing file. A file that is read
 * as Windows-1252 adds a warning. `repair` may alter the bytes before they are decoded, but must keep their
 * number.
 */
export async function readText(
  source: Source,
  file: string,
  ifMissing: Finding,
  findings: Finding[],
  repair = (bytes: Buffer): Buffer => bytes,
): Promise<TextFile | undefined> {
  const found = await readBytes(
    source,
    file,
    LIMITS.fileBytes,
    findings,
    LIMITS.milestones * BYTES_PER_ESTIMATE,
  );
  if (!found) return undefined;
  if (!found.bytes) {
    findings.push(ifMissing);
    return undefined;
  }
  const decoded = decode(repair(found.bytes));
  const excess = excessBytes(isProblem(decoded) ? '' : decoded.text, found.bytes.length);
  if (excess) {
    findings.push(inputError({ file }, excess));
    return undefined;
  }
  if (isProblem(decoded)) {
    findings.push(inputError({ file, line: 1 }, decoded));
    return undefined;
  }
  if (decoded.encoding.charset === 'windows-1252') {
    const line = decoded.text.split(/[\u0080-\uffff]/, 1)[0]?.split('\n').length;
    const message = 'The file is not UTF-8, so it was read as Windows-1252.';
    findings.push(inputWarning({ file, line }, { message, remedy: SAVE_AS_UTF8 }));
  }
  return { ...decoded, path: found.path };
}

/**
 * Reads a file that we are going to write. If it is refused or too large, adds an error and returns
 * undefined. A file that is missing or is not text is no error, and gives a result with no `text`.
 */
export async function readOutputFile(
  source: Source,
  file: string,
  findings: Finding[],
): Promise<OutputFile | undefined> {
  const found = await readBytes(source, file, LIMITS.generatedFileBytes, findings);
  if (!found?.bytes) return found && { path: found.path, exists: false };
  const decoded = decode(found.bytes);
  const target = { path: found.path, exists: true };
  if (isProblem(decoded)) return target;
  return { ...target, text: decoded.text, isLegacy: decoded.encoding.charset === 'windows-1252' };
}
