/** Writes the regenerated files to the local disk. */
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { code, tryOrUndefined, type FileWrite, type Problem } from '../core/index.js';
import { errorCode } from './source.js';

/**
 * Writes the files under `root`. Returns the problem if one could not be written, or undefined on success.
 * All go to temporary files first and are then renamed, so no file is ever half written and a full disk
 * changes none. Missing directories are created. An existing file keeps its mode, and a read-only one is a
 * problem.
 */
export function writeFiles(root: string, writes: readonly FileWrite[]): Problem | undefined {
  const staged: { temporary: string; target: string }[] = [];
  let currentPath = '';
  try {
    for (const { path, bytes } of writes) {
      currentPath = path;
      const target = resolve(root, path);
      const temporary = `${target}.${process.pid}.tmp`;
      const existing = statSync(target, { throwIfNoEntry: false });
      // A rename would replace a file that was made read-only on purpose.
      if (existing) accessSync(target, constants.W_OK);
      mkdirSync(dirname(target), { recursive: true });
      staged.push({ temporary, target });
      writeFileSync(temporary, bytes, { flag: 'wx' });
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const { temporary, target } of staged) renameSync(temporary, target);
    return undefined;
  } catch (error) {
    // A temporary file may never have been created, or may have been renamed already.
    for (const { temporary } of staged)
      tryOrUndefined(() => {
        rmSync(temporary);
      });
    return {
      message: `${code(currentPath)} could not be written (${errorCode(error)}).`,
      remedy: 'Check that the file and its directory are writable, and that the disk has room.',
    };
  }
}
