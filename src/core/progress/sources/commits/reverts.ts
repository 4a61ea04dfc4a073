/** Works out which commits have been undone by a revert, and not restored by a revert of that revert. */
import type { Commit } from '../../../base/history.js';
import { at } from '../../../base/lists.js';
import type { CommitFinder } from './commit-finder.js';
import { readRevertClaim, type RevertClaim } from './revert-message.js';

/**
 * Returns the places of the earlier commits that the commit at `place` claims to undo, with all that any
 * merge among them brought in. A repeated subject is used only if no hash or pull request's number finds a
 * commit.
 */
function findUndone(finder: CommitFinder, claim: RevertClaim, place: number): number[] {
  const isEarlier = (target: number | undefined): target is number => target !== undefined && target < place;
  const byNumber = [
    ...claim.hashes.map((hash) => finder.withHash(hash)),
    ...claim.pulls.map((number) => finder.ofPull(number)),
  ].filter(isEarlier);
  // A rebase changes the hash, and `revert: …` may give none. The subject that it repeats still tells the commit.
  const bySubject = claim.subjects.map((subject) => finder.withTitle(subject, place)).filter(isEarlier);
  const named = new Set(byNumber.length > 0 ? byNumber : bySubject.slice(0, 1));
  const kept = named.size === 1 ? finder.withHash(claim.keptParent ?? '') : undefined;
  return [...new Set([...named].flatMap((target) => [target, ...finder.broughtInBy(target, kept)]))];
}

interface Reverts {
  /** Whether a commit undoes any other. */
  isRevert: (commit: Commit) => boolean;
  /** Returns the ids of the commits that are undone, heeding only the reverts that `hasHappened` accepts. */
  undone: (hasHappened: (commit: Commit) => boolean) => Set<string>;
}

/** Finds the reverts among `commits`, in which every parent comes before its children. `finder` looks them up. */
export function findReverts(commits: readonly Commit[], finder: () => CommitFinder): Reverts {
  /** By the id of a revert, oldest first: the commits that it undoes. */
  const targets = new Map<string, { revert: Commit; undoes: number[] }>();
  for (const [place, commit] of commits.entries()) {
    const claim = readRevertClaim(commit.message);
    if (!claim) continue;
    // A merge that repeats what a revert inside it says must not go on undoing once that revert is itself undone.
    const repeatsRevert = finder()
      .broughtInBy(place)
      .some((inner) => targets.has(at(commits, inner).id));
    const undoes = repeatsRevert ? [] : findUndone(finder(), claim, place);
    if (undoes.length > 0) targets.set(commit.id, { revert: commit, undoes });
  }
  return {
    isRevert: ({ id }) => targets.has(id),
    undone(hasHappened) {
      const undone = new Set<string>();
      // Newest first, so that a revert that has been undone is known to be so before its turn comes.
      for (const { revert, undoes } of [...targets.values()].reverse()) {
        if (undone.has(revert.id) || !hasHappened(revert)) continue;
        for (const place of undoes) undone.add(at(commits, place).id);
      }
      return undone;
    },
  };
}
