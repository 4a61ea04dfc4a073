/** Finds the commit in which a key of the plan got its value. Like `git blame`, it follows whichever parent agrees. */
import type { Instant } from '../../base/history.js';
import type { MilestoneStatus, Progress } from '../../input/plan/plan.js';
import type { Revision } from './plan-versions.js';
import type { MilestoneSnapshot, Snapshot } from './snapshot.js';

/** The edit that gave a key its value. */
export interface KeyChange {
  /**
   * `edit`: the key had another value before. `first`: the plan or the milestone came with this value.
   * `out-of-reach`: the value is older than the history that was read.
   */
  kind: 'edit' | 'first' | 'out-of-reach';
  /** When the edit was authored; or if it is out of reach, a time by which it had been made. */
  time: Instant;
  /** Absent for an edit that is not committed. */
  commit?: string;
}

/** The edit that gave a milestone an id: by adding it to the plan, or by renaming it. */
export type IdChange = KeyChange & { id: string };

/** When a milestone's progress was typed. */
export interface StatusHistory {
  /** Each status that it has had, the latest first. */
  statuses: (KeyChange & { status: MilestoneStatus })[];
  /** The last edit of its `remaining` or percentage, if it has one. */
  remaining?: KeyChange;
}

/** Something that is followed back through the revisions, as it is in one of them: a milestone, or the whole plan. */
interface Traced<T> {
  revision: Revision;
  subject: T;
}

/** Finds what a subject was in a parent revision. Returns undefined if that revision does not have it. */
type Follow<T> = (child: Traced<T>, parent: Snapshot) => T | undefined;

const followPlan: Follow<Snapshot> = (_, parent) => parent;

/** Finds a milestone in a parent revision, under the id that it had there. */
const followMilestone: Follow<MilestoneSnapshot> = ({ revision, subject }, parent) =>
  parent.milestones.get(revision.snapshot.idsIn(parent).get(subject.id) ?? '');

/**
 * Returns the edit that gave `valueOf` the result that it has at `start`, going back through any parent in
 * which it is the same. For a change of kind `edit`, `before` is the subject as it was just before.
 */
async function findLastChange<T>(
  start: Traced<T>,
  follow: Follow<T>,
  valueOf: (subject: T) => string,
): Promise<KeyChange & { before?: Traced<T> }> {
  const value = valueOf(start.subject);
  const passed = new Set<Revision>();
  let current = start;
  for (;;) {
    passed.add(current.revision);
    const parents = await current.revision.parents();
    const earlier: Traced<T>[] = [];
    for (const revision of parents) {
      const subject = revision && !passed.has(revision) ? follow(current, revision.snapshot) : undefined;
      if (revision && subject !== undefined) earlier.push({ revision, subject });
    }
    const agreeing = earlier.find(({ subject }) => valueOf(subject) === value);
    if (!agreeing) {
      const { time, commit } = current.revision;
      if (parents.includes(undefined)) return { kind: 'out-of-reach', time, commit };
      return { kind: earlier[0] ? 'edit' : 'first', time, commit, before: earlier[0] };
    }
    current = agreeing;
  }
}

/** Yields every edit of one of a milestone's keys, the latest first, with the milestone as that edit left it. */
async function* changesOf(
  current: Revision,
  id: string,
  valueOf: (milestone: MilestoneSnapshot) => string,
): AsyncGenerator<KeyChange & { milestone: MilestoneSnapshot }, undefined> {
  const subject = current.snapshot.milestones.get(id);
  const passed = new Set<Revision>();
  let traced: Traced<MilestoneSnapshot> | undefined = subject && { revision: current, subject };
  while (traced && !passed.has(traced.revision)) {
    passed.add(traced.revision);
    const change: KeyChange & { before?: Traced<MilestoneSnapshot> } = await findLastChange(
      traced,
      followMilestone,
      valueOf,
    );
    yield { kind: change.kind, time: change.time, commit: change.commit, milestone: traced.subject };
    traced = change.before;
  }
}

/** Returns the last edit of something that belongs to the whole plan. */
export function lastPlanChange(
  current: Revision,
  valueOf: (snapshot: Snapshot) => string,
): Promise<KeyChange> {
  return findLastChange({ revision: current, subject: current.snapshot }, followPlan, valueOf);
}

/** Returns the last edit of a milestone's estimate, or undefined if the plan has no milestone `id`. */
export async function lastEstimateChange(current: Revision, id: string): Promise<KeyChange | undefined> {
  return (await changesOf(current, id, ({ estimate }) => estimate()).next()).value;
}

/** Returns the ids that a milestone has had, the latest first. */
export async function idChangesOf(current: Revision, id: string): Promise<IdChange[]> {
  const changes: IdChange[] = [];
  for await (const { milestone, ...change } of changesOf(current, id, (version) => version.id))
    changes.push({ ...change, id: milestone.id });
  return changes;
}

/** Returns what is left of a milestone as one text, which changes whenever a person says something new about that. */
function remainingText({ remaining, percent, remainingAt }: Progress): string {
  return String([remaining ? [remaining.low, remaining.high] : percent?.done, remainingAt?.day]);
}

/**
 * Returns when a milestone's statuses were typed, the latest first, and when its `remaining` or percentage
 * last was, if it has one. The list of statuses ends with the first that was typed before `since`.
 */
export async function statusHistoryOf(current: Revision, id: string, since: Instant): Promise<StatusHistory> {
  const statuses: StatusHistory['statuses'] = [];
  for await (const { kind, time, milestone } of changesOf(
    current,
    id,
    ({ progress }) => progress().word ?? '',
  )) {
    // A rebase can put commits out of the order of their dates.
    const inOrder = Math.min(time, statuses.at(-1)?.time ?? time);
    statuses.push({ kind, time: inOrder, status: milestone.progress().status ?? 'waiting' });
    if (time < since) break;
  }
  const { remaining, percent } = current.snapshot.milestones.get(id)?.progress() ?? {};
  if (!remaining && !percent) return { statuses };
  const lastTyped = await changesOf(current, id, ({ progress }) => remainingText(progress())).next();
  return { statuses, remaining: lastTyped.value };
}
