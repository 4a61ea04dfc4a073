/** The interface through which the core reads files, and the rules for the paths that it may use. */
import { posix } from 'node:path';

/**
 * The result of opening a path. `path` is where the file really is, or would be, once symbolic links are
 * followed.
 */
export type SourceEntry =
  | { kind: 'file'; path: string; size: number; read: () => Promise<Buffer> }
  | { kind: 'missing'; path: string }
  | { kind: 'refused'; reason: string };

/** A set of files: the disk, or one commit. Paths are from the root, with forward slashes. */
export interface Source {
  /** What the root directory is called. */
  name: string;
  /** The root's own path, for a source in which a path may lead outside the root. */
  directory?: string;
  open(path: string): Promise<SourceEntry>;
  /**
   * Returns the path of every `implementation/milestones.yaml`, or undefined if there are too many files to
   * search.
   */
  findPlans(): Promise<string[] | undefined>;
}

/** A file that the core asks a shell to write. */
export interface FileWrite {
  path: string;
  bytes: Buffer;
}

/** Normalises a path: forward slashes, no needless `.` or `..` segments, and no trailing slash. */
export function cleanPath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}

/**
 * Returns why a path from `cleanPath` may not be used, worded to follow the path in a sentence, or undefined
 * if it may be.
 */
export function whyForbidden(path: string): string | undefined {
  if (/^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(path)) return 'leads outside the repository';
  if (/\p{Cc}/u.test(path)) return 'holds a control character';
  // Windows and macOS take `.GIT` for `.git`, and Windows `.git.` and `GIT~1` too.
  if (/(^|\/)(\.git[. ]*|git~1)(\/|$)/i.test(path)) return 'leads into `.git`';
  if (/^\.github\/workflows(\/|$)/i.test(path)) return 'leads into `.github/workflows`';
  return undefined;
}

/** The directories that the search for plans skips. */
export const UNSEARCHED_DIRECTORIES: readonly string[] = ['.git', 'node_modules'];

/** Returns whether the search for plans should take the file at `path` for a plan. */
export function isPlanPath(path: string): boolean {
  return (
    /(^|\/)implementation\/milestones\.ya?ml$/.test(path) &&
    !path.split('/').some((part) => UNSEARCHED_DIRECTORIES.includes(part))
  );
}
