import { posix } from 'node:path';

/** `path` is where the file really is, or would be, once symbolic links are followed. */
export type Entry =
  | { kind: 'file'; path: string; size: number; read: () => Promise<Buffer> }
  | { kind: 'missing'; path: string }
  | { kind: 'refused'; reason: string };

/** A set of files: the disk, or one commit. Paths are from the root, with forward slashes. */
export interface Source {
  /** What the root directory is called. */
  name: string;
  /** Where it is, for a source on which a path may lead out of it. */
  directory?: string;
  open(path: string): Promise<Entry>;
  /** Every `implementation/milestones.yaml`, or nothing if there are too many files to search. */
  findPlans(): Promise<string[] | undefined>;
}

export interface FileWrite {
  path: string;
  bytes: Buffer;
}

export function cleanPath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}

/** Why a clean path may not be used, worded to follow the path in a sentence. */
export function whyForbidden(path: string): string | undefined {
  if (/^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(path)) return 'leads outside the repository';
  if (/\p{Cc}/u.test(path)) return 'holds a control character';
  // Windows and macOS take `.GIT` for `.git`, and Windows `.git.` and `GIT~1` too.
  if (/(^|\/)(\.git[. ]*|git~1)(\/|$)/i.test(path)) return 'leads into `.git`';
  if (/^\.github\/workflows(\/|$)/i.test(path)) return 'leads into `.github/workflows`';
  return undefined;
}

export const UNSEARCHED_DIRECTORIES: readonly string[] = ['.git', 'node_modules'];

export function isPlanPath(path: string): boolean {
  return (
    /(^|\/)implementation\/milestones\.ya?ml$/.test(path) &&
    !path.split('/').some((part) => UNSEARCHED_DIRECTORIES.includes(part))
  );
}
