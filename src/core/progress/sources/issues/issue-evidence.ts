/** What a milestone's issues and pull requests say of it. */
import { count, number } from '../../../base/words.js';
import type { Day } from '../../../input/calendar/day.js';
import type { Instant } from '../../../base/history.js';
import type { TrackerItem, TrackerMilestone } from '../../../base/tracker.js';
import {
  finishedOf,
  latestOf,
  activityAt,
  type Evidence,
  type EvidenceLink,
  type Activity,
} from '../evidence.js';

/** What one milestone of the plan names. */
export interface LinkedIssues {
  /** Those that it names itself, and its GitHub milestone's. */
  numbers: number[];
  /** How many others it names that cannot be read, and so count as open. */
  unknown: number;
  milestone?: TrackerMilestone;
  line: number;
}

export interface Issues {
  repository: string;
  /** By milestone id. */
  linked: Map<string, LinkedIssues>;
  /** By number, with their sub-issues. */
  items: Map<number, TrackerItem>;
}

export const isSameRepository = (one: string, other: string): boolean =>
  one.toLowerCase() === other.toLowerCase();

/** The sign of something that had happened by `asOf`. */
function by(asOf: Day, time: Instant | undefined): Activity | undefined {
  const sign = time === undefined ? undefined : activityAt(time);
  return sign && sign.day <= asOf ? sign : undefined;
}

/** A milestone's parts. `undefined` stands for one that cannot be read. */
export function issuesToCount(
  { repository, items }: Issues,
  { numbers, unknown }: LinkedIssues,
  asOf: Day,
): (TrackerItem | undefined)[] {
  const isDropped = (item: TrackerItem | undefined): boolean => !!item?.isDropped && !!by(asOf, item.closed);
  const parts = Array.from<TrackerItem | undefined>({ length: unknown });
  const reached = new Set(numbers);
  for (const one of reached) {
    const item = items.get(one);
    const subIssues = item && !by(asOf, item.closed) ? item.subIssues : [];
    const own = subIssues.filter((sub) => isSameRepository(sub.repository, repository));
    const kept = own.filter((sub) => !isDropped(items.get(sub.number)));
    for (const sub of kept) reached.add(sub.number);
    parts.push(...Array.from<undefined>({ length: subIssues.length - own.length }));
    // An open issue whose sub-issues were all dropped is still to be done.
    if (kept.length === 0 && own.length === subIssues.length && !isDropped(item)) parts.push(item);
  }
  return parts;
}

const linkTo = ({ number: one, url }: TrackerItem): EvidenceLink => ({ label: `#${one}`, url });

export function issueEvidence(issues: Issues, asOf: Day): Map<string, Evidence> {
  const evidenceOf = (linked: LinkedIssues): Evidence => {
    const { milestone } = linked;
    const items = issuesToCount(issues, linked, asOf);
    const known = items.filter((item) => item !== undefined);
    const parts = items.map((item) => ({ weight: 1, finished: by(asOf, item?.closed) }));
    const pulls = known.flatMap((item) => (item.isPull ? [item] : item.pulls));
    const opened = pulls.flatMap((pull) =>
      pull.isDropped && by(asOf, pull.closed) ? [] : (by(asOf, pull.opened) ?? []),
    );
    const [finished, closed] = [finishedOf(parts), by(asOf, milestone?.closed)];
    const isAllClosed = parts.length > 0 && finished.length === parts.length;
    const noun = known.length > 0 && known.every(({ isPull }) => isPull) ? 'pull request' : 'issue';
    const tally = `${number(finished.length)} of ${count(parts.length, noun)} closed`;
    const open = known.filter((item) => !by(asOf, item.closed));
    return {
      source: 'issues',
      activity: [...opened, ...finished, ...(closed ? [closed] : [])],
      // Closing the GitHub milestone later is only tidying up, but it is still news.
      done: isAllClosed
        ? { ...latestOf(finished), time: latestOf([...finished, closed ?? {}]).time }
        : closed,
      parts,
      summary:
        closed && !isAllClosed
          ? 'its GitHub milestone is closed'
          : `${tally}${finished.length === 0 && opened.length > 0 ? ', and a pull request is opened' : ''}`,
      links: [
        ...(milestone ? [{ label: milestone.title, url: milestone.url }] : []),
        ...[...new Set([...open, ...known])].map(linkTo),
      ],
      toFinish: milestone
        ? 'close its issues or its GitHub milestone'
        : `close its ${noun}${parts.length > 1 ? 's' : ''}`,
    };
  };
  return new Map([...issues.linked].map(([id, linked]) => [id, evidenceOf(linked)]));
}
