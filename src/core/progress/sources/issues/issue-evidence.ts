/** What a milestone's issues and pull requests say of it. */
import type { Instant } from '../../../base/history.js';
import type { TrackerItem, TrackerMilestone } from '../../../base/tracker.js';
import { count, number } from '../../../base/words.js';
import type { Day } from '../../../input/calendar/day.js';
import {
  activityAt,
  endOfDay,
  finishesOf,
  latestOf,
  type Activity,
  type Evidence,
  type EvidenceLink,
  type ScopeChange,
  type TeamDays,
} from '../evidence.js';

/** The issues that one milestone of the plan names. */
export interface LinkedIssues {
  /** The numbers that it names itself, and those of its GitHub milestone's issues. */
  numbers: number[];
  /** How many others it names that cannot be read, and so count as open. */
  unknown: number;
  milestone?: TrackerMilestone;
  line: number;
}

/** All that was read of the tracker for one plan. */
export interface Issues {
  repository: string;
  /** By milestone id. */
  linked: Map<string, LinkedIssues>;
  /** The issues and pull requests, with their sub-issues, by number. */
  items: Map<number, TrackerItem>;
}

export const isSameRepository = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Whether an item was closed at or before `time`. */
const isClosedBy = ({ closed = Infinity }: Pick<TrackerItem, 'closed'>, time: Instant): boolean =>
  closed <= time;

/**
 * Returns the issues that made up a milestone at `time`. An open issue's sub-issues count instead of it. One that had been
 * dropped, or not yet opened, does not count. `undefined` stands for one that cannot be read.
 */
export function issuesToCount(
  { repository, items }: Issues,
  linked: LinkedIssues,
  time: Instant,
): (TrackerItem | undefined)[] {
  /** Whether an item was not yet opened, or already dropped, at `time`. One that cannot be read is kept. */
  const isLeftOut = (item: TrackerItem | undefined): boolean =>
    item !== undefined && (item.opened > time || (item.isDropped && isClosedBy(item, time)));
  const counted = Array.from<TrackerItem | undefined>({ length: linked.unknown });
  const reached = new Set(linked.numbers);
  for (const reachedNumber of reached) {
    const item = items.get(reachedNumber);
    if (isLeftOut(item)) continue;
    const { subIssues = [], hiddenSubIssues = 0 } = item && !isClosedBy(item, time) ? item : {};
    const local = subIssues.filter((sub) => isSameRepository(sub.repository, repository));
    const kept = local.filter((sub) => !isLeftOut(items.get(sub.number)));
    const unreadable = hiddenSubIssues + subIssues.length - local.length;
    for (const sub of kept) reached.add(sub.number);
    counted.push(...Array.from<undefined>({ length: unreadable }));
    // An open issue whose sub-issues were all dropped is itself still to be done.
    if (kept.length === 0 && unreadable === 0) counted.push(item);
  }
  return counted;
}

/** Compares the issues that a milestone has now with those that it had at `since`. */
function compareIssues(
  issues: Issues,
  linked: LinkedIssues,
  now: (TrackerItem | undefined)[],
  since: Instant,
): ScopeChange {
  const countThen = issuesToCount(issues, linked, since).length;
  const added = now.filter((item) => item && item.opened > since).length;
  // A pull request that the plan lists is the work itself, so to open one adds nothing.
  const addedPulls = now.filter((item) => item?.isPull && item.opened > since).length;
  return { sizeThen: countThen + addedPulls, sizeNow: now.length, countThen, added: added - addedPulls };
}

const linkTo = (item: TrackerItem): EvidenceLink => ({ label: `#${item.number}`, url: item.url });

/** Returns what one milestone's issues said of it on `asOf`. */
function evidenceOfIssues(issues: Issues, linked: LinkedIssues, days: TeamDays, asOf: Day): Evidence {
  const now = endOfDay(asOf, days);
  /** Returns the activity at `time`, or undefined if there is no time or it is after the day `asOf`. */
  const ifHappened = (time: Instant | undefined): Activity | undefined =>
    time !== undefined && time <= now ? activityAt(time, days) : undefined;
  const { milestone } = linked;
  const counted = issuesToCount(issues, linked, now);
  const readable = counted.filter((item) => item !== undefined);
  const parts = counted.map((item) => ({ weight: 1, finished: ifHappened(item?.closed) }));
  const closings = finishesOf(parts);
  const pulls = readable.flatMap((item) => (item.isPull ? [item] : item.pulls));
  const pullsOpened = pulls
    .filter((pull) => !(pull.isDropped && isClosedBy(pull, now)))
    .flatMap(({ opened }) => ifHappened(opened) ?? []);
  const milestoneClosed = ifHappened(milestone?.closed);
  const isAllClosed = parts.length > 0 && closings.length === parts.length;

  const noun = readable.length > 0 && readable.every(({ isPull }) => isPull) ? 'pull request' : 'issue';
  const hasOnlyPull = closings.length === 0 && pullsOpened.length > 0;
  const tally = `${number(closings.length)} of ${count(parts.length, noun)} closed${hasOnlyPull ? ', and a pull request is opened' : ''}`;
  const openFirst = new Set([...readable.filter((item) => !isClosedBy(item, now)), ...readable]);
  return {
    source: 'issues',
    activity: [...pullsOpened, ...closings, ...(milestoneClosed ? [milestoneClosed] : [])],
    // To close the GitHub milestone after its last issue moves no date, but it can still overrule a status.
    done: isAllClosed
      ? { ...latestOf(closings), time: latestOf([...closings, milestoneClosed ?? {}]).time }
      : milestoneClosed,
    parts,
    scopeSince: (since) => compareIssues(issues, linked, counted, Math.min(since, now)),
    summary: milestoneClosed && !isAllClosed ? 'its GitHub milestone is closed' : tally,
    links: [
      ...(milestone ? [{ label: milestone.title, url: milestone.url }] : []),
      ...[...openFirst].map(linkTo),
    ],
    toFinish: milestone
      ? 'close its issues, or close its GitHub milestone to leave the open ones out'
      : `close its ${noun}${parts.length > 1 ? 's' : ''}`,
  };
}

/** Returns the issues' evidence on `asOf`, by milestone id. */
export function issueEvidence(issues: Issues, days: TeamDays, asOf: Day): Map<string, Evidence> {
  return new Map(
    [...issues.linked].map(([id, linked]) => [id, evidenceOfIssues(issues, linked, days, asOf)]),
  );
}
