/** What is on the bot's own branch, and what would come of merging it. */
import type { ChangeJudge, GitEntry, GitTree } from '../core/index.js';
import { isSameAccount, type Commit, type Repository } from './repository.js';

export interface BranchState {
  /** A person has added something that must not be lost. */
  hasWork: boolean;
  /** The base has commits that the branch lacks. */
  isBehind: boolean;
  /** The base has changed one of our files too, so git would see a conflict. */
  isOvertaken: boolean;
  /** The branch's changes as they apply to the base; nothing if a person's collide with the base's. */
  changes?: Map<string, GitEntry | undefined>;
}

/** `tree` with some files replaced, added or removed. */
export function overlay(tree: GitTree, changes: ReadonlyMap<string, GitEntry | undefined>): GitTree {
  return {
    blob: (sha) => tree.blob(sha),
    entry: async (path) => (changes.has(path) ? changes.get(path) : tree.entry(path)),
    async paths() {
      const paths = await tree.paths();
      return (
        paths &&
        [...new Set([...paths, ...changes.keys()])].filter((path) => !changes.has(path) || changes.get(path))
      );
    },
  };
}

async function isByPerson(repository: Repository, { author, parents, commit }: Commit): Promise<boolean> {
  // "Update branch" makes a merge. Whatever else one brings in shows in the files.
  if (parents.length > 1 || author?.type === 'Bot') return false;
  return !isSameAccount(author?.login ?? commit.author?.name, await repository.viewer());
}

export async function inspectBranch(
  repository: Repository,
  baseTip: string,
  tip: string,
  isOwnChange: ChangeJudge,
): Promise<BranchState> {
  const { mergeBase, commits, paths } = await repository.compare(baseTip, tip);
  const isBehind = mergeBase !== baseTip;
  if (!paths) return { hasWork: true, isBehind, isOvertaken: false };
  const [base, branch, fork] = [repository.tree(baseTip), repository.tree(tip), repository.tree(mergeBase)];
  const files = await Promise.all(
    paths.map(async (path) => {
      const [theirs, ours, original] = await Promise.all([
        base.entry(path),
        branch.entry(path),
        fork.entry(path),
      ]);
      const read = (): Promise<Buffer[]> =>
        Promise.all([original, ours].map(async (entry) => (entry ? branch.blob(entry.sha) : Buffer.of())));
      const isOurs = await isOwnChange(path, read);
      return {
        path,
        ours,
        isOurs,
        isSettled: theirs?.sha === ours?.sha,
        collides: theirs?.sha !== original?.sha,
      };
    }),
  );
  const open = files.filter(({ isSettled }) => !isSettled);
  const byPeople = await Promise.all(commits.map((commit) => isByPerson(repository, commit)));
  const changes = new Map(open.filter(({ collides }) => !collides).map(({ path, ours }) => [path, ours]));
  return {
    hasWork: open.some(({ isOurs }) => !isOurs || byPeople.includes(true)),
    isBehind,
    isOvertaken: open.some(({ collides }) => collides),
    changes: open.some(({ collides, isOurs }) => collides && !isOurs) ? undefined : changes,
  };
}
