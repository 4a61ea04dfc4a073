/** When each of a plan's progress keys came to have its value. Like `git blame`, it follows whichever parent agrees. */
import { DAY_MS } from '../../input/calendar/day.js';
import type { Milestone, Progress, MilestoneStatus } from '../../input/plan/plan.js';
import type { Instant } from '../../base/history.js';
import type { Revision } from './plan-versions.js';
import type { Snapshot } from './snapshot.js';

/** The edit that gave a key its value. */
export interface KeyChange {
  /** The edit's time; or where it is `out-of-reach`, a time by which it had been made. */
  time: Instant;
  /** `first`: the plan or the milestone came with that value. */
  kind: 'edit' | 'first' | 'out-of-reach';
}

export interface StatusHistory {
  /** Its statuses, the latest first. */
  statuses: (KeyChange & { status: MilestoneStatus })[];
  remaining?: KeyChange;
}

/** `valueOf` gives nothing for a version that lacks the thing that has the value. */
export async function lastChangeOf(
  from: Revision,
  valueOf: (snapshot: Snapshot) => string | undefined,
): Promise<KeyChange & { before?: Revision }> {
  const value = valueOf(from.snapshot);
  for (let revision = from; ;) {
    const parents = await revision.parents();
    const agreeing = parents.find((parent) => parent && valueOf(parent.snapshot) === value);
    if (!agreeing) {
      const { time } = revision;
      if (parents.includes(undefined)) return { time, kind: 'out-of-reach' };
      const before = parents.find((parent) => parent && valueOf(parent.snapshot) !== undefined);
      return { time, kind: before ? 'edit' : 'first', before };
    }
    revision = agreeing;
  }
}

function remainingText({ remaining, percent, remainingAt }: Progress): string {
  return String([remaining ? [remaining.low, remaining.high] : percent?.done, remainingAt?.day]);
}

export async function statusHistoryOf(
  current: Revision,
  { id, progress }: Milestone,
): Promise<StatusHistory> {
  const reading = (text: (progress: Progress) => string) => (snapshot: Snapshot) => {
    const found = snapshot.progressOf(id);
    return found && text(found);
  };
  const statuses: StatusHistory['statuses'] = [];
  const wordOf = reading(({ word = '' }) => word);
  // What came before the day of a typed start does not matter.
  const start = ((progress.startedAt?.day ?? -Infinity) + 1) * DAY_MS;
  for (let revision: Revision | undefined = current; revision;) {
    const { time, kind, before }: KeyChange & { before?: Revision } = await lastChangeOf(revision, wordOf);
    const status = revision.snapshot.progressOf(id)?.status ?? 'waiting';
    // A rebase can put commits out of the order of their dates.
    statuses.push({ status, kind, time: Math.min(time, statuses.at(-1)?.time ?? time) });
    revision = time < start ? undefined : before;
  }
  const hasRemaining = progress.remaining ?? progress.percent;
  return { statuses, remaining: hasRemaining && (await lastChangeOf(current, reading(remainingText))) };
}
