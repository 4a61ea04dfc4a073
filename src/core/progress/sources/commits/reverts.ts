/** Works out which commits have been undone by a revert, and not restored by a revert of that revert. */
import type { Commit } from '../../../base/history.js';
import { at, groupBy, once } from '../../../base/lists.js';
import { isRevertSubject, subjectOf } from './message.js';

/** Only so much of a message is searched, so that none can make a run slow. */
const LONGEST_MESSAGE = 20_000;
/** Git abbreviates a hash to no fewer characters than this. */
const SHORTEST_HASH = 4;

const HASH = /\b[\da-f]{4,64}\b/g;
/** Git's own sentence. With `--reference`, the hash is short. People also list several hashes in one sentence. */
const REVERTS_COMMITS = /^[ \t*-]*(?:this )?reverts? commits?:?((?:(?:[\s,*-]|and)+[\da-f]{4,64}\b)+)/gm;
/** The footer that Conventional Commits gives a revert. */
const REFS_FOOTER = /^refs?:((?:[ ,]+[\da-f]{7,64}\b)+)/gm;
/** The body that GitHub gives the pull request that reverts another. */
const REVERTS_PULL = /^[ \t*-]*reverts (?:[\w.-]+\/[\w.-]+)?#(\d+)/gm;
/** The revert of a merge names the parent whose side it keeps. */
const KEPT_PARENT = /reversing\s+changes made to ([\da-f]{4,64})/;
const PULL_NUMBER = /^merge pull request #(\d+)|^merged pr (\d+):|\(#(\d+)\)\s*$/;

/** The commits, and the ways in which a revert can name one. Commits are known by their places in the list. */
class CommitFinder {
  private readonly places: Map<string, number>;
  private readonly byHashStart: Map<string, number[]>;
  private readonly bySubject: Map<string, number[]>;
  private readonly byPullNumber: Map<string, number[]>;

  constructor(private readonly commits: readonly Commit[]) {
    const all = [...commits.keys()];
    const subjects = commits.map(({ message }) => subjectOf(message).line.trim());
    this.places = new Map(commits.map(({ id }, place) => [id, place]));
    this.byHashStart = groupBy(all, (place) => at(commits, place).id.slice(0, SHORTEST_HASH));
    this.bySubject = groupBy(all, (place) => at(subjects, place));
    this.byPullNumber = groupBy(
      all,
      (place) => PULL_NUMBER.exec(at(subjects, place))?.slice(1).join('') ?? '',
    );
  }

  /** Finds the commit that has a hash, whole or abbreviated. */
  withHash(hash: string): number | undefined {
    return this.byHashStart
      .get(hash.slice(0, SHORTEST_HASH))
      ?.find((place) => at(this.commits, place).id.startsWith(hash));
  }

  /** Finds the last commit before the place `before` that has a subject. */
  withSubject(subject: string, before: number): number | undefined {
    return this.bySubject.get(subject)?.findLast((place) => place < before);
  }

  /** Finds the commit that merged or squashed a pull request. */
  ofPull(number: string): number | undefined {
    return this.byPullNumber.get(number)?.[0];
  }

  /** Returns the commits that a merge brought in: those that the parent `kept` did not have. Others bring in none. */
  broughtInBy(merge: number, kept?: number): number[] {
    const parents = at(this.commits, merge).parents ?? [];
    if (parents.length < 2) return [];
    const keptId = kept === undefined ? parents[0] : at(this.commits, kept).id;
    const isBrought = new Set(parents.filter((id) => id !== keptId));
    const isKept = new Set([keptId]);
    const brought: number[] = [];
    // Parents come before their children in the list, so one sweep backwards reaches every ancestor in time.
    for (let place = merge - 1; place >= 0 && isBrought.size > 0; place--) {
      const { id, parents: own = [] } = at(this.commits, place);
      const wasPending = isBrought.delete(id);
      if (isKept.has(id)) for (const parent of own) isKept.add(parent);
      else if (wasPending) {
        brought.push(place);
        for (const parent of own.filter((one) => this.places.has(one))) isBrought.add(parent);
      }
    }
    return brought;
  }
}

/** Returns the commits that the message of the commit at `place` says that it undoes, with all that they brought in. */
function namedAsReverted(finder: CommitFinder, { message }: Commit, place: number): number[] {
  const text = message.slice(0, LONGEST_MESSAGE).toLowerCase();
  const subject = subjectOf(message);
  const isRevert = isRevertSubject(subject);
  const lists = [...text.matchAll(REVERTS_COMMITS), ...(isRevert ? text.matchAll(REFS_FOOTER) : [])];
  const hashes = lists.flatMap(([, list = '']) => list.match(HASH) ?? []);
  const named = [
    ...hashes.map((hash) => finder.withHash(hash)),
    ...[...text.matchAll(REVERTS_PULL)].map(([, number = '']) => finder.ofPull(number)),
  ].filter((target) => target !== undefined);
  if (named.length === 0 && isRevert) {
    // A rebase changes the hash, and `revert: …` may give none. The subject that it repeats still tells the commit.
    const repeated = /^revert "(.*)"/.exec(subject.undecorated)?.[1] ?? subject.description;
    const target =
      finder.withSubject(repeated, place) ?? finder.withHash(/^[\da-f]{7,64}\b/.exec(repeated)?.[0] ?? '');
    if (target !== undefined) named.push(target);
  }
  const kept = finder.withHash(KEPT_PARENT.exec(text)?.[1] ?? '');
  return [...new Set(named)]
    .filter((target) => target < place)
    .flatMap((target) => [target, ...finder.broughtInBy(target, named.length === 1 ? kept : undefined)]);
}

export interface Reverts {
  /** Whether a commit undoes any other. */
  isRevert: (commit: Commit) => boolean;
  /** Returns the ids of the commits that are undone, heeding only the reverts that `hasHappened` accepts. */
  undone: (hasHappened: (commit: Commit) => boolean) => Set<string>;
}

/** Finds the reverts among `commits`, in which every parent comes before its children. */
export function findReverts(commits: readonly Commit[]): Reverts {
  const finder = once(() => new CommitFinder(commits));
  /** By the id of a revert, oldest first: the commits that it undoes. */
  const targets = new Map<string, { revert: Commit; undoes: number[] }>();
  for (const [place, commit] of commits.entries()) {
    if (!/revert/i.test(commit.message.slice(0, LONGEST_MESSAGE))) continue;
    // A merge that repeats what a revert inside it says must not go on undoing once that revert is itself undone.
    const repeatsRevert = finder()
      .broughtInBy(place)
      .some((inner) => targets.has(at(commits, inner).id));
    const undoes = repeatsRevert ? [] : namedAsReverted(finder(), commit, place);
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
