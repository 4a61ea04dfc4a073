/** Compares many commits with their parents, in one git process. */
import { posix } from 'node:path';
import { hashIfRegularFile, readGitText } from './objects.js';
import type { GitContext } from './process.js';

/** A commit, and the parent to compare it with. A commit with no parent is compared with an empty tree. */
export type CommitAndParent = [commit: string, parent?: string];

/** The hashes of a file before and after a commit. Each is absent where there is no regular file. */
interface FileDiff {
  before?: string;
  after?: string;
}

/** The files that differ between a commit and one parent, by path. */
export type TreeDiff = Map<string, FileDiff>;

/**
 * A record of `git diff-tree`. It is either a commit's id, which starts a comparison, or a file: its old and new modes, its
 * old and new hashes, its status and its path. A renamed file has its old path first.
 */
const DIFF_RECORD = /\w+\0|:(\d+) (\d+) (\w+) (\w+) (?:R\d+\0[^\0]*|\w+)\0([^\0]*)\0/g;

/** Returns one diff for each of `pairs`, in their order. `args` are further arguments for `git diff-tree`. */
async function diffTrees(git: GitContext, pairs: CommitAndParent[], args: string[]): Promise<TreeDiff[]> {
  if (pairs.length === 0) return [];
  // With `--always`, a comparison that finds nothing still has its record.
  const command = ['diff-tree', '--stdin', '--always', '--root', '-r', '--raw', '-z', '--no-abbrev', ...args];
  const lines = pairs.map((pair) => pair.join(' ').trim());
  const output = await readGitText(git, command, lines);
  const diffs: TreeDiff[] = [];
  for (const [, oldMode, newMode, oldHash, newHash, path] of output.matchAll(DIFF_RECORD)) {
    if (path === undefined) {
      diffs.push(new Map());
      continue;
    }
    const [before, after] = [hashIfRegularFile(oldMode, oldHash), hashIfRegularFile(newMode, newHash)];
    diffs.at(-1)?.set(path, { before, after });
  }
  return diffs;
}

/** Returns how `paths` differ in each of `pairs`. The diffs may have other files of the same directories too. */
export function diffPaths(
  git: GitContext,
  pairs: CommitAndParent[],
  paths: readonly string[],
): Promise<TreeDiff[]> {
  // Git matches each file against every path that it is given, so a directory is much quicker than all its files.
  const directories = new Set(paths.map((path) => (path.includes('/') ? posix.dirname(path) : path)));
  return diffTrees(git, pairs, ['--relative', '--', ...directories]);
}

/** Returns how many files of the whole repository differ in each of `pairs`. A rename counts as one. */
export async function countChangedFiles(git: GitContext, pairs: CommitAndParent[]): Promise<number[]> {
  // A user's settings can hide a submodule's changes, even from plumbing commands.
  const diffAll = (...renames: string[]): Promise<TreeDiff[]> =>
    diffTrees(git, pairs, ['--ignore-submodules=none', ...renames]);
  // A partial clone lacks the contents that show a rename with an edit, but can still tell a rename without one.
  const diffs = await diffAll('-M', '-l1000').catch(() => diffAll('-M100%'));
  return diffs.map((diff) => diff.size);
}
