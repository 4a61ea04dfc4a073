/** Tells which milestone an id in a commit means. That depends on when it was written: milestones are added and renamed. */
import type { Commit } from '../../../base/history.js';
import { groupBy } from '../../../base/lists.js';
import type { IdChange } from '../../history/key-changes.js';

/** One id that a milestone has had. Commits are known by their places in the order of author date. */
interface Name {
  /** In lower case. */
  written: string;
  /** The id that the milestone has today. */
  milestone: string;
  /** The place of the commit that gave the milestone this id; -1 if it had the id before any of them. */
  from: number;
  /** The milestone came into the plan with this id. */
  isFirst: boolean;
}

export class MilestoneNames {
  private readonly byWritten: Map<string, Name[]>;
  /** The place of the commit that added each milestone to the plan, where the history reaches that far. */
  private readonly addedAt = new Map<string, number>();

  /**
   * `ids` has, for each of the plan's milestones, the ids that it has had, newest first. `commits` are in order of author
   * date. `shared` are the ids, in lower case, that another plan has too.
   */
  constructor(
    ids: ReadonlyMap<string, readonly IdChange[]>,
    commits: readonly Commit[],
    private readonly shared: ReadonlySet<string>,
  ) {
    const places = new Map(commits.map(({ id }, place) => [id, place]));
    /**
     * Returns the index of the commit that gave the id: -1 if it is not listed, Infinity if not committed
     * yet.
     */
    const placeOf = ({ kind, commit = '', time }: IdChange): number => {
      if (kind === 'out-of-reach') return -1;
      // An edit that is not committed yet comes after every commit.
      if (time === Infinity) return Infinity;
      return places.get(commit) ?? -1;
    };
    const names = [...ids].flatMap(([milestone, changes]) =>
      changes.map((change) => ({
        written: change.id.toLowerCase(),
        milestone,
        from: placeOf(change),
        isFirst: change.kind === 'first',
      })),
    );
    for (const { milestone, from, isFirst } of names) if (isFirst) this.addedAt.set(milestone, from);
    this.byWritten = groupBy(
      names.sort((a, b) => b.from - a.from),
      ({ written }) => written,
    );
  }

  /** Every id that any milestone has had, in lower case. */
  get all(): Iterable<string> {
    return this.byWritten.keys();
  }

  /**
   * Returns the milestone that `written` meant in the commit at `place`: the last one to have been given that
   * id. Failing that, it is one that was in the plan and took the id later, since people rename a milestone
   * to match their commits. Returns undefined if there is none, if another plan has the id too, or if two
   * milestones have it in different letter case.
   */
  resolve(written: string, place: number): string | undefined {
    const all = this.byWritten.get(written) ?? [];
    const given = all.filter(({ from }) => from <= place);
    const [name, rival] =
      given.length > 0
        ? given
        : all.filter(({ milestone }) => (this.addedAt.get(milestone) ?? -1) <= place).reverse();
    // Two ids that differ only in letter case cannot be told apart.
    const isAmbiguous =
      rival?.milestone.toLowerCase() === written &&
      name?.milestone.toLowerCase() === written &&
      rival.milestone !== name.milestone;
    return this.shared.has(written) || isAmbiguous ? undefined : name?.milestone;
  }

  /** Returns the place of the commit that added the milestone to the plan, or undefined if the history does not say. */
  placeOfAdding(milestone: string): number | undefined {
    return this.addedAt.get(milestone);
  }
}
