/**
 * Fetches the commits since the plan was first committed. The rule for which commits those are is here, and not in git's
 * or GitHub's adapter, so that both give the same commits on any history.
 */
import { UserError } from '../../../base/finding.js';
import type { Commit, FileVersion, History } from '../../../base/history.js';
import { LIMITS } from '../../../base/limits.js';
import { number } from '../../../base/words.js';

/**
 * A branch from before the plan can be merged after it, and then the listing must go on until that branch rejoins. It is
 * given up after this many commits in a row that are older than the plan, since those cannot count.
 */
const MOST_OLDER_IN_A_ROW = 200;

/** Stops reading the commits, which leaves the plan with no forecast. */
export function refuseCommits(message: string, remedy: string): never {
  throw new UserError({}, { message, remedy: `${remedy}, or take \`commits\` out of \`progress-from\`.` });
}

function refuseShallowClone(): never {
  refuseCommits(
    'This is a shallow clone.',
    'Run `git fetch --unshallow`, or check out with `fetch-depth: 0`',
  );
}

/** Sorts the commits that have been listed so far into those that the plan's first commit was built on, and the rest. */
class CommitRange {
  /** The listed commits that are not known to be from before the plan, by id. The head is first. */
  readonly since = new Map<string, Commit>();
  /** The parents of those commits that have not been listed yet. */
  private readonly awaited = new Set<string>();
  /** The ancestors of the plan's first commit, as far as they are known. */
  private readonly before: Set<string>;

  constructor(first: FileVersion) {
    this.before = new Set(first.parents?.map(({ commit }) => commit));
  }

  /** Whether no commit that is still to be listed can be in the range. */
  get isComplete(): boolean {
    return this.awaited.size === 0;
  }

  /**
   * Takes in the next commit of the listing. If it is known to be from before the plan, its parents are
   * marked so too. Otherwise it joins `since`, and its parents that have not been seen are awaited.
   */
  add(commit: Commit): void {
    const { id, parents = [] } = commit;
    this.awaited.delete(id);
    if (this.before.has(id)) {
      this.markAsBefore(parents);
      return;
    }
    this.since.set(id, commit);
    for (const parent of parents)
      if (!this.before.has(parent) && !this.since.has(parent)) this.awaited.add(parent);
  }

  /** Marks commits as older than the plan. Any that was listed already takes its own ancestors along. */
  private markAsBefore(ids: readonly string[]): void {
    const marked = new Set(ids);
    for (const id of marked) {
      for (const parent of this.since.get(id)?.parents ?? []) marked.add(parent);
      this.before.add(id);
      this.since.delete(id);
      this.awaited.delete(id);
    }
  }
}

/** Orders the commits so that each comes after its parents, and a merged branch after the one that it was merged into. */
function parentsFirst(commits: ReadonlyMap<string, Commit>): Commit[] {
  const ordered: Commit[] = [];
  const entered = new Set<string>();
  const path = [...commits.values()].slice(0, 1);
  for (let commit = path.at(-1); commit; commit = path.at(-1)) {
    entered.add(commit.id);
    const parent = commits.get(commit.parents?.find((id) => commits.has(id) && !entered.has(id)) ?? '');
    if (parent) path.push(parent);
    else ordered.push(...path.splice(-1));
  }
  return ordered;
}

/**
 * Returns the commit of `first` and every commit of the history that is not among its ancestors, each after
 * its parents. Throws a `UserError` if a shallow clone lacks some of them, or if there are too many.
 */
export async function readCommitsSince(history: History, first: FileVersion): Promise<Commit[]> {
  if (!first.parents) refuseShallowClone();
  const range = new CommitRange(first);
  let olderInARow = 0;
  for await (const commit of history.commits()) {
    range.add(commit);
    olderInARow = commit.authored < first.authored ? olderInARow + 1 : 0;
    if (range.since.size > LIMITS.commits)
      refuseCommits(
        `There are over ${number(LIMITS.commits)} since the plan was first committed.`,
        'Start a new plan file',
      );
    if (range.isComplete || (olderInARow > MOST_OLDER_IN_A_ROW && range.since.has(first.commit))) break;
  }
  const commits = parentsFirst(range.since);
  // A shallow clone can reach the plan's first commit by one branch, and still lack part of another.
  if (commits.some(({ parents, authored }) => !parents && authored > first.authored)) refuseShallowClone();
  return commits;
}
