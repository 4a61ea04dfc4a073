/** Looks up commits in the ways that a message can name one. Commits are known by their places in the list. */
import type { Commit } from '../../../base/history.js';
import { at, groupBy } from '../../../base/lists.js';
import { mergedTitle } from './message.js';
import { withoutPullNumber } from './revert-message.js';
import { subjectOf } from './subject.js';

/** Git abbreviates a hash to no fewer characters than this. */
const SHORTEST_HASH = 4;
const PULL_NUMBER = /^merge pull request #(\d+)|^merged pr (\d+):|\(#(\d+)\)$/;

/** Returns the texts by which a revert may repeat a commit: its subject, with or without its trimmings, or its title. */
function titlesOf({ message }: Commit): Set<string> {
  const { line, description } = mergedTitle(message) ?? subjectOf(message);
  const texts = [subjectOf(message).line, line, description];
  return new Set([...texts, ...texts.map(withoutPullNumber)].filter((text) => text !== ''));
}

export class CommitFinder {
  private readonly places: Map<string, number>;
  private readonly byHashStart: Map<string, number[]>;
  private readonly byTitle: Map<string, { place: number }[]>;
  private readonly byPullNumber: Map<string, number[]>;
  private readonly brought = new Map<string, number[]>();

  /** In `commits`, every parent comes before its children. */
  constructor(private readonly commits: readonly Commit[]) {
    const all = [...commits.keys()];
    this.places = new Map(commits.map(({ id }, place) => [id, place]));
    this.byHashStart = groupBy(all, (place) => at(commits, place).id.slice(0, SHORTEST_HASH));
    this.byTitle = groupBy(
      commits.flatMap((commit, place) => [...titlesOf(commit)].map((title) => ({ title, place }))),
      ({ title }) => title,
    );
    this.byPullNumber = groupBy(
      all,
      (place) =>
        PULL_NUMBER.exec(subjectOf(at(commits, place).message).line)
          ?.slice(1)
          .join('') ?? '',
    );
  }

  /** Finds the commit that has a hash, whole or abbreviated. */
  withHash(hash: string): number | undefined {
    return this.byHashStart
      .get(hash.slice(0, SHORTEST_HASH))
      ?.find((place) => at(this.commits, place).id.startsWith(hash));
  }

  /** Finds the last commit before the place `before` that has a subject, or that merged a pull request with that title. */
  withTitle(title: string, before: number): number | undefined {
    return this.byTitle.get(title)?.findLast(({ place }) => place < before)?.place;
  }

  /** Finds the commit that merged or squashed a pull request. */
  ofPull(number: string): number | undefined {
    return this.byPullNumber.get(number)?.[0];
  }

  /**
   * Returns the places of the commits that a merge brought in: its ancestors that the commit at `kept`, by
   * default its first parent, did not have. The list is empty for a commit that is no merge.
   */
  broughtInBy(merge: number, kept?: number): number[] {
    const parents = at(this.commits, merge).parents ?? [];
    if (parents.length < 2) return [];
    const keptId = kept === undefined ? at(parents, 0) : at(this.commits, kept).id;
    const key = `${merge} ${keptId}`;
    const brought = this.brought.get(key) ?? this.ancestorsApartFrom(keptId, merge);
    this.brought.set(key, brought);
    return brought;
  }

  /** Returns the commits that a merge brought in, apart from other merges. */
  mergedBy({ id }: Commit): Commit[] {
    return this.broughtInBy(this.places.get(id) ?? 0)
      .map((place) => at(this.commits, place))
      .filter(({ parents = [] }) => parents.length < 2);
  }

  /** Returns the ancestors of the commit at `child` that are neither the commit `keptId` nor among its ancestors. */
  private ancestorsApartFrom(keptId: string, child: number): number[] {
    const isListed = (id: string): boolean => this.places.has(id);
    const pending = new Set(at(this.commits, child).parents?.filter((id) => id !== keptId && isListed(id)));
    const kept = new Set([keptId]);
    const found: number[] = [];
    // Parents come before their children in the list, so one sweep backwards reaches every ancestor in time.
    for (let place = child - 1; place >= 0 && pending.size > 0; place--) {
      const { id, parents = [] } = at(this.commits, place);
      const wasPending = pending.delete(id);
      if (kept.has(id)) for (const parent of parents) kept.add(parent);
      else if (wasPending) {
        found.push(place);
        for (const parent of parents.filter(isListed)) pending.add(parent);
      }
    }
    return found;
  }
}
