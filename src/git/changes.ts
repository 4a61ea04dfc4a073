/**
 * Lists the changes to many files at once. To run `git log -- <path>` for each would take a process for every file, so the
 * commits are compared once, and the walk that git would make for each path is made here.
 */
import type { FileChange, FileVersion } from '../core/index.js';
import { createCommitLister, readCommits, type LocalCommit } from './commits.js';
import { countChangedFiles, diffPaths, type CommitAndParent, type TreeDiff } from './diffs.js';
import type { GitContext } from './process.js';

/**
 * The first version may have been rebased onto commits that were authored after it. So its ancestors are taken too, until
 * this many in a row were authored before it.
 */
const OLDER_COMMITS_TO_PASS = 250;

/** A commit in the graph of those that were compared. */
interface CommitNode {
  commit: LocalCommit;
  /** One for each parent, or one for the empty tree. `parent` is absent if that commit was not compared. */
  edges: { parent?: CommitNode; diff: TreeDiff }[];
  /** The last path whose walk has reached this commit. */
  reachedBy?: string;
}

/**
 * Returns the commits that `head` has and `first` lacks, however they are dated, followed by `first` and its
 * ancestors. These end once `OLDER_COMMITS_TO_PASS` in a row were authored before `first`.
 */
async function readCommitsToCompare(
  git: GitContext,
  head: string,
  first: FileVersion,
): Promise<LocalCommit[]> {
  const range = await readCommits(git, [head, `^${first.commit}`]);
  // Where a clock was wrong, git can list an ancestor in the range too.
  const commits = new Map(range.map((commit) => [commit.id, commit]));
  let olderInARow = 0;
  for await (const commit of createCommitLister(git, first.commit)()) {
    commits.set(commit.id, commit);
    olderInARow = commit.authored < first.authored ? olderInARow + 1 : 0;
    if (olderInARow >= OLDER_COMMITS_TO_PASS) break;
  }
  return [...commits.values()];
}

/**
 * Pairs a commit with each of its parents, to be compared. A root commit is given alone. Returns an empty
 * list if the parents are unknown, as where a shallow clone ends.
 */
function pairsOf({ id, parents }: LocalCommit): CommitAndParent[] {
  if (!parents) return [];
  return parents.length === 0 ? [[id]] : parents.map((parent) => [id, parent]);
}

/** Compares each commit with its parents, and returns the node of the first commit, which is the head. */
async function buildGraph(
  git: GitContext,
  commits: LocalCommit[],
  paths: readonly string[],
): Promise<CommitNode | undefined> {
  const nodes = new Map<string, CommitNode>(commits.map((commit) => [commit.id, { commit, edges: [] }]));
  const pairs = commits.flatMap(pairsOf);
  const diffs = await diffPaths(git, pairs, paths);
  for (const [index, [id, parent = '']] of pairs.entries()) {
    const diff = diffs[index];
    if (diff) nodes.get(id)?.edges.push({ parent: nodes.get(parent), diff });
  }
  return nodes.get(commits[0]?.id ?? '');
}

/**
 * Returns the commits that `git log -- <path>` lists. A commit is listed if the file differs from that of
 * every parent. Otherwise only the first parent that has the same file is followed. Marks the nodes that it
 * reaches, so it must not be called twice in a row for one path.
 */
function walkPath(head: CommitNode, path: string): CommitNode[] {
  const listed: CommitNode[] = [];
  // The newest commit is last. Of two with the same date, the one that was reached first is taken first.
  const queue = [head];
  for (let node = queue.pop(); node; node = queue.pop()) {
    const unchanged = node.edges.find(({ diff }) => !diff.has(path));
    if (!unchanged) listed.push(node);
    for (const { parent } of unchanged ? [unchanged] : node.edges) {
      if (!parent || parent.reachedBy === path) continue;
      parent.reachedBy = path;
      const place = queue.findLastIndex(({ commit }) => commit.committed < parent.commit.committed) + 1;
      queue.splice(place, 0, parent);
    }
  }
  return listed;
}

/** Returns what a commit did to `path`, or nothing if that was a regular file neither before nor after it. */
function changeOf({ commit, edges }: CommitNode, path: string, filesChanged?: number): FileChange[] {
  const content = edges[0]?.diff.get(path)?.after;
  const contentsBefore = edges.flatMap(({ diff }) => diff.get(path)?.before ?? []);
  if (content === undefined && contentsBefore.length === 0) return [];
  return [{ commit: commit.id, authored: commit.authored, content, contentsBefore, filesChanged }];
}

/**
 * Returns the changes to each of `paths`, from the commit `head` back to `first`, by path. Some changes from
 * before `first` may be included.
 */
export async function listLocalChanges(
  git: GitContext,
  head: string,
  first: FileVersion,
  paths: readonly string[],
): Promise<Map<string, FileChange[]>> {
  const graph = await buildGraph(git, await readCommitsToCompare(git, head, first), paths);
  const walks = [...new Set(paths)].map((path) => ({ path, nodes: graph ? walkPath(graph, path) : [] }));

  const listed = new Set(walks.flatMap(({ nodes }) => nodes));
  const pairs = [...listed]
    .filter(({ edges }) => edges.length === 1)
    .flatMap(({ commit }) => pairsOf(commit));
  const counts = await countChangedFiles(git, pairs);
  const countByCommit = new Map(pairs.map(([id], index) => [id, counts[index]]));

  return new Map(
    walks.map(({ path, nodes }) => [
      path,
      nodes.flatMap((node) => changeOf(node, path, countByCommit.get(node.commit.id))),
    ]),
  );
}
