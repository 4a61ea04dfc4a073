/** Reads files from the local disk, for the command and for the action's `workspace` mode. */
import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import {
  cleanPath,
  isPlanPath,
  tryOrUndefined,
  UNSEARCHED_DIRECTORIES,
  whyForbidden,
  type SourceEntry,
  type Source,
} from '../core/index.js';

/** Returns a system error's code, such as `ENOENT`, or any other error as text. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : String(error);
}

/** Resolves the symbolic links in a path, even if the file does not exist yet or is a link to a missing file. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(path) === path) throw error;
  }
  const inParent = join(realPath(dirname(path)), basename(path));
  const target = tryOrUndefined(() => readlinkSync(inParent));
  return target === undefined ? inParent : realPath(resolve(dirname(inParent), target));
}

/** Returns `path` relative to `root`, with forward slashes. */
export function relativePath(root: string, path: string): string {
  return cleanPath(relative(root, path));
}

/**
 * Searches the directories under `root` for plans, and returns their relative paths in sorted order. Skips
 * nested repositories, `UNSEARCHED_DIRECTORIES` and directories that cannot be read.
 */
function findPlans(root: string): string[] {
  const plans: string[] = [];
  const pending = [''];
  for (let directory = pending.pop(); directory !== undefined; directory = pending.pop()) {
    // A nested repository's plans are its own.
    if (directory !== '' && existsSync(join(root, directory, '.git'))) continue;
    // A directory that we may not read holds no plan that we could use.
    const entries = tryOrUndefined(() => readdirSync(join(root, directory), { withFileTypes: true })) ?? [];
    for (const entry of entries) {
      const path = directory + entry.name;
      if (entry.isDirectory() && !UNSEARCHED_DIRECTORIES.includes(entry.name)) pending.push(`${path}/`);
      else if (isPlanPath(path)) plans.push(path);
    }
  }
  return plans.sort();
}

/** Says whether a path, relative to the root, is allowed to lead outside the root. */
type MayLeave = (path: string) => boolean;

/**
 * Looks up the file at `path` under `root`. A path is refused if it, or the target of its links, is
 * forbidden. So is anything that exists and is not a regular file. Throws the system's error if the file
 * cannot be read.
 */
function openFile(root: string, path: string, mayLeave: MayLeave): SourceEntry {
  /**
   * Returns why a path is forbidden, or undefined if it is not. A leading `../` is allowed if `path` may
   * leave.
   */
  const whyRefused = (candidate: string): string | undefined =>
    whyForbidden(mayLeave(path) ? candidate.replace(/^(\.\.\/)+/, '') : candidate);
  const resolved = whyRefused(path) ? path : relativePath(root, realPath(resolve(root, path)));
  const reason = whyRefused(resolved);
  if (reason) return { kind: 'refused', reason };

  const absolute = resolve(root, resolved);
  const stats = statSync(absolute, { throwIfNoEntry: false });
  if (!stats) return { kind: 'missing', path: resolved };
  if (!stats.isFile())
    return { kind: 'refused', reason: stats.isDirectory() ? 'is a directory' : 'is not a file' };
  accessSync(absolute, constants.R_OK);
  return {
    kind: 'file',
    path: resolved,
    size: stats.size,
    read: () => Promise.resolve(readFileSync(absolute)),
  };
}

/**
 * Returns a `Source` for the files under `directory`. Its name is by default that of the directory. A path
 * that leads outside the directory is refused, unless `mayLeave` allows it.
 */
export function diskSource(directory: string, name?: string, mayLeave: MayLeave = () => false): Source {
  const root = realPath(resolve(directory));
  return {
    name: name ?? basename(root),
    directory: cleanPath(root),
    findPlans: () => Promise.resolve(findPlans(root)),
    open(path) {
      try {
        return Promise.resolve(openFile(root, path, mayLeave));
      } catch (error) {
        const reason =
          errorCode(error) === 'ENOTDIR' ? 'leads through a file' : `cannot be read (${errorCode(error)})`;
        return Promise.resolve({ kind: 'refused', reason });
      }
    },
  };
}

/** Returns a file's text, or undefined if the file cannot be read. */
export function readTextIfPresent(path: string): string | undefined {
  return tryOrUndefined(() => readFileSync(path, 'utf8'));
}

/** Returns a file's parsed JSON, or undefined if the file is missing or is not JSON. */
export function readJson(path: string): unknown {
  return tryOrUndefined((): unknown => JSON.parse(readFileSync(path, 'utf8')));
}
