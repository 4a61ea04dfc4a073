/** What the commits say of each milestone: that it has begun, that it is closed, or that work has moved on from it. */
import type { Commit } from '../../../base/history.js';
import { at, groupBy } from '../../../base/lists.js';
import { code, count } from '../../../base/words.js';
import type { Day } from '../../../input/calendar/day.js';
import type { Plan } from '../../../input/plan/plan.js';
import { activityAt, type Evidence, type EvidenceLink, type TeamDays } from '../evidence.js';
import type { Mention } from './mentions.js';

/** A milestone that was reopened is done again only after this many working days without work on it. */
const QUIET_DAYS = 3;

/**
 * What has happened to the milestones that depend on one, directly or not. Commits are known by their places in the order
 * of date, and a set of them is a number with a bit for each place, so that sets are cheap to join.
 */
interface Dependents {
  work: bigint;
  closings: bigint;
  areAllDone: boolean;
}

/** The places of the commits that name one milestone. */
interface OwnCommits {
  work: { place: number; isUpkeep: boolean }[];
  closings: number[];
}

/** Returns `bits` with the bit at each of the places set. */
const withBits = (bits: bigint, places: readonly number[]): bigint =>
  places.reduce((all, place) => all | (1n << BigInt(place)), bits);

/** Returns the bits that lie strictly between two places. */
function bitsBetween(bits: bigint, after: number, before: number): bigint {
  return before - after > 1 ? BigInt.asUintN(before - after - 1, bits >> BigInt(after + 1)) : 0n;
}

/** Whether, between two places, the dependents had two commits of work or one that closes. */
function showsMoveBetween({ work, closings }: Dependents, after: number, before: number): boolean {
  const commits = bitsBetween(work, after, before);
  // Taking away the lowest bit leaves something only if there were two.
  const hasTwo = commits > 0n && (commits & (commits - 1n)) !== 0n;
  return hasTwo || bitsBetween(closings, after, before) !== 0n;
}

/**
 * Returns the places of the commits that count as work on a milestone. Once work has moved on to its
 * dependents, upkeep no longer counts, and the first real work after that is `reopenedAt`, which is Infinity
 * if there is none.
 */
function countWork(own: OwnCommits, dependents: Dependents): { work: number[]; reopenedAt: number } {
  const work: number[] = [];
  let hasMovedOn = false;
  let reopenedAt = Infinity;
  for (const { place, isUpkeep } of own.work) {
    const last = work.at(-1);
    hasMovedOn ||= last !== undefined && showsMoveBetween(dependents, last, place);
    if (hasMovedOn && isUpkeep) continue;
    if (hasMovedOn) reopenedAt = Math.min(reopenedAt, place);
    work.push(place);
  }
  return { work, reopenedAt };
}

const linkTo = ({ id, url }: Commit): EvidenceLink => ({ label: id.slice(0, 7), url });

/** The commits up to one day, from which the evidence for each milestone is drawn. */
class CommitLog {
  constructor(
    private readonly mentions: readonly Mention[],
    private readonly days: TeamDays,
    private readonly asOf: Day,
  ) {}

  /** Returns what the commits say of one milestone, and the places of those that count as work on it. */
  evidenceFor(id: string, own: OwnCommits, dependents: Dependents): { evidence?: Evidence; work: number[] } {
    const { work, reopenedAt } = countWork(own, dependents);
    const lastClosing = own.closings.at(-1);
    const last = lastClosing ?? work.at(-1);
    if (last === undefined) return { work };

    // Work after the last closing reopens nothing. Closing it again, as release notes do, moves no date.
    const lastWork = work.findLast((place) => place <= last);
    const closing = own.closings.find((place) => place >= (lastWork ?? 0));
    const hasMovedOn =
      lastWork !== undefined && this.hasMovedOn(lastWork, closing, lastWork >= reopenedAt, dependents);
    const commits = `${count(work.length, 'commit')} of work`;
    const openSummary = hasMovedOn ? `${commits}, then work moved on to what depends on it` : commits;
    const evidence: Evidence = {
      source: 'commits',
      activity: [...work, last].map((place) => this.activityAt(place)),
      done:
        closing === undefined ? undefined : { ...this.activityAt(last), day: this.activityAt(closing).day },
      movedOn: hasMovedOn ? { ...this.activityAt(lastWork), commits: work.length } : undefined,
      lastWorked: lastWork === undefined ? undefined : this.activityAt(lastWork).day,
      parts: [],
      summary: closing === undefined ? openSummary : 'closed by a commit',
      links: [...new Set([work[0] ?? last, last])].map((place) => linkTo(at(this.mentions, place).commit)),
      toFinish: `commit with the line ${code(`Closes ${id}`)}`,
    };
    return { evidence, work };
  }

  /** Returns the day and time at which the commit at `place` was authored. */
  private activityAt(place: number): ReturnType<typeof activityAt> {
    return activityAt(at(this.mentions, place).commit.authored, this.days);
  }

  /**
   * Whether work had moved on to the dependents after the commit at `lastWork`, by the time of the closing,
   * or with none by today. A milestone that was reopened also needs `QUIET_DAYS` working days without work,
   * and for it, it is enough of a move that all its dependents are done.
   */
  private hasMovedOn(
    lastWork: number,
    closing: number | undefined,
    wasReopened: boolean,
    dependents: Dependents,
  ): boolean {
    const isShown = showsMoveBetween(dependents, lastWork, closing ?? this.mentions.length);
    if (!wasReopened) return isShown;
    const day = closing === undefined ? this.asOf : this.activityAt(closing).day;
    const quietDays = this.days.calendar.between(this.activityAt(lastWork).day + 1, day + 1);
    // Once all that depends on it is done, no later commits will come to show the move.
    return quietDays >= QUIET_DAYS && (isShown || dependents.areAllDone);
  }
}

/** Returns a function that gives the commits that name a milestone. */
function indexByMilestone(mentions: readonly Mention[]): (id: string) => OwnCommits {
  const work = groupBy(
    mentions.flatMap(({ workOn }, place) =>
      [...workOn].map(([id, kind]) => ({ id, place, isUpkeep: kind === 'upkeep' })),
    ),
    ({ id }) => id,
  );
  const closings = groupBy(
    mentions.flatMap(({ closes }, place) => closes.map((id) => ({ id, place }))),
    ({ id }) => id,
  );
  return (id) => ({ work: work.get(id) ?? [], closings: closings.get(id)?.map(({ place }) => place) ?? [] });
}

/**
 * Returns the commits' evidence, by milestone id. `mentions` are in order of date, and none is from after `asOf`.
 * `isDoneElsewhere` says whether the plan or another source has a milestone finished.
 */
export function commitEvidence(
  plan: Plan,
  mentions: readonly Mention[],
  days: TeamDays,
  asOf: Day,
  isDoneElsewhere: (position: number) => boolean,
): Map<string, Evidence> {
  const log = new CommitLog(mentions, days, asOf);
  const commitsOf = indexByMilestone(mentions);
  const dependentsOf = plan.milestones.map((): Dependents => ({ work: 0n, closings: 0n, areAllDone: true }));
  const all = new Map<string, Evidence>();
  // Backwards, so that each milestone comes after all that depend on it.
  for (const position of plan.order.toReversed()) {
    const { id, dependencies } = at(plan.milestones, position);
    const own = commitsOf(id);
    const dependents = at(dependentsOf, position);
    const { evidence, work } = log.evidenceFor(id, own, dependents);
    if (evidence) all.set(id, evidence);

    const isDone = (evidence?.done ?? evidence?.movedOn) !== undefined || isDoneElsewhere(position);
    const workFromHere = withBits(dependents.work, work);
    const closingsFromHere = withBits(dependents.closings, own.closings);
    for (const dependency of dependencies) {
      const theirs = at(dependentsOf, dependency);
      theirs.work |= workFromHere;
      theirs.closings |= closingsFromHere;
      theirs.areAllDone &&= isDone && dependents.areAllDone;
    }
  }
  return all;
}
