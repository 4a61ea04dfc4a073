/** Tells the commits that only change the planning from those that do work. */
import type { FileChange, FileVersion, History } from '../../base/history.js';
import { groupBy } from '../../base/lists.js';
import type { Source } from '../../base/source.js';

/** Returns the real paths of those of `paths` that are files inside the repository. */
export async function existingFiles(source: Source, paths: readonly string[]): Promise<string[]> {
  const entries = await Promise.all(paths.map((path) => source.open(path)));
  return entries.flatMap((entry) =>
    entry.kind === 'file' && !entry.path.startsWith('../') ? [entry.path] : [],
  );
}

/** Returns the changes to each of `paths` since the plan's `first` commit, by path, in the order of `git log`. */
export async function readChanges(
  history: History,
  first: FileVersion,
  paths: readonly string[],
): Promise<Map<string, FileChange[]>> {
  const listed = paths.length > 0 ? await history.changesSince(first, [...new Set(paths)]) : [];
  /** Leaves out the changes that were authored before the plan's first version. */
  const sincePlan = (changes: FileChange[]): FileChange[] =>
    changes.filter(({ authored }) => authored >= first.authored);
  return new Map([...listed].map(([path, changes]) => [path, sincePlan(changes)]));
}

/**
 * Returns the ids of the commits that changed nothing but planning files. `changes` has those to every planning file, so
 * a commit is one of them if it changed no more files than it has changes there. An empty commit is none.
 */
export function findPlanningCommits(changes: ReadonlyMap<string, FileChange[]>): Set<string> {
  const byCommit = groupBy([...changes.values()].flat(), ({ commit }) => commit);
  const isPlanning = (own: FileChange[]): boolean => (own[0]?.filesChanged ?? Infinity) <= own.length;
  return new Set([...byCommit].filter(([, own]) => isPlanning(own)).map(([commit]) => commit));
}
