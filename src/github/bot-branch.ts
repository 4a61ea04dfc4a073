/** Finds out what is on the bot's own branch, and what merging that branch would do. */
import type { BotChangeDetector, GitEntry, GitTree } from '../core/index.js';
import { isSameAccount, type ComparedCommit, type Repository } from './repository.js';

/** How the bot's branch stands against its base. */
export interface BranchState {
  /** A person has added something that must not be lost. */
  hasWork: boolean;
  /** The base has commits that the branch lacks. */
  isBehind: boolean;
  /** The base has changed one of our files too, so git would see a conflict. */
  isOvertaken: boolean;
  /** The branch's changes as they apply to the base, or undefined if a person's changes conflict with the base's. */
  changes?: Map<string, GitEntry | undefined>;
}

/** Returns a view of `tree` with some files replaced or added. A change of undefined removes the file. */
export function overlay(tree: GitTree, changes: ReadonlyMap<string, GitEntry | undefined>): GitTree {
  return {
    blob: (sha) => tree.blob(sha),
    entry: async (path) => (changes.has(path) ? changes.get(path) : tree.entry(path)),
    async paths() {
      const paths = await tree.paths();
      if (!paths) return undefined;
      const isRemoved = (path: string): boolean => changes.has(path) && !changes.get(path);
      return [...new Set([...paths, ...changes.keys()])].filter((path) => !isRemoved(path));
    },
  };
}

/**
 * Says whether a person made a commit. It is false for any merge, and for a commit whose author is a bot or
 * the token's own account.
 */
async function isByPerson(
  repository: Repository,
  { author, parents, commit }: ComparedCommit,
): Promise<boolean> {
  // "Update branch" makes a merge. Anything else that a merge brings in shows in the files.
  if (parents.length > 1 || author?.type === 'Bot') return false;
  return !isSameAccount(author?.login ?? commit.author?.name, await repository.viewer());
}

/** A file that the bot's branch has changed since it left the base. */
interface ChangedFile {
  path: string;
  /** The file on the branch, or undefined if the branch has deleted it. */
  entry: GitEntry | undefined;
  /** The change is one that the bot makes. */
  isOwnChange: boolean;
  /** The base already has the file as it is on the branch. */
  isOnBase: boolean;
  /** The base has changed the file too. */
  conflicts: boolean;
}

/** Compares one file on the branch with the same file on the base and at their merge base. */
async function inspectFile(
  path: string,
  trees: Record<'base' | 'branch' | 'mergeBase', GitTree>,
  judgeChange: BotChangeDetector,
): Promise<ChangedFile> {
  const [onBase, onBranch, original] = await Promise.all([
    trees.base.entry(path),
    trees.branch.entry(path),
    trees.mergeBase.entry(path),
  ]);
  /** Returns a file's content, which is empty if there is no such entry. */
  const readContent = async (entry: GitEntry | undefined): Promise<Buffer> =>
    entry ? trees.branch.blob(entry.sha) : Buffer.of();
  return {
    path,
    entry: onBranch,
    isOwnChange: await judgeChange(path, () => Promise.all([original, onBranch].map(readContent))),
    isOnBase: onBase?.sha === onBranch?.sha,
    conflicts: onBase?.sha !== original?.sha,
  };
}

/** Compares the bot's branch, which is at `tip`, with its base. `judgeChange` tells the bot's edits from a person's. */
export async function inspectBranch(
  repository: Repository,
  baseTip: string,
  tip: string,
  judgeChange: BotChangeDetector,
): Promise<BranchState> {
  const { mergeBase, commits, paths } = await repository.compare(baseTip, tip);
  const isBehind = mergeBase !== baseTip;
  // More files have changed than GitHub lists, which only a person would do.
  if (!paths) return { hasWork: true, isBehind, isOvertaken: false };

  const trees = {
    base: repository.tree(baseTip),
    branch: repository.tree(tip),
    mergeBase: repository.tree(mergeBase),
  };
  const files = await Promise.all(paths.map((path) => inspectFile(path, trees, judgeChange)));
  const unmerged = files.filter(({ isOnBase }) => !isOnBase);
  const byPerson = await Promise.all(commits.map((commit) => isByPerson(repository, commit)));
  const hasCommitByPerson = byPerson.includes(true);
  const hasConflictByPerson = unmerged.some(({ conflicts, isOwnChange }) => conflicts && !isOwnChange);
  const mergeable = unmerged.filter(({ conflicts }) => !conflicts);
  return {
    hasWork: unmerged.some(({ isOwnChange }) => !isOwnChange || hasCommitByPerson),
    isBehind,
    isOvertaken: unmerged.some(({ conflicts }) => conflicts),
    changes: hasConflictByPerson ? undefined : new Map(mergeable.map(({ path, entry }) => [path, entry])),
  };
}
