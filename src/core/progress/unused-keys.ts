/** Notices for progress keys that are typed in the plan, and that the forecast does not use. */
import type { Finding } from '../base/finding.js';
import { at } from '../base/lists.js';
import { code, codeList } from '../base/words.js';
import { Faults } from '../input/plan/fields.js';
import { isFinished, type Keyed, type Milestone, type Plan } from '../input/plan/plan.js';
import type { MilestoneActuals, PlanActuals } from './actuals.js';

/** Returns a milestone's `remaining` or percentage, unless that only repeats its status, as 100% does for `done`. */
function typedAmount(
  { progress: { remaining, percent } }: Milestone,
  { status }: MilestoneActuals,
): Keyed | undefined {
  if (status === 'waiting') return remaining ?? (percent?.done === 0 ? undefined : percent);
  if (remaining) return remaining.days === 0 ? undefined : remaining;
  return percent?.done === 100 ? undefined : percent;
}

/** Adds a notice that the key `typed` of a milestone is not used, if it has that key. */
function noticeUnused(
  { id }: Milestone,
  typed: Keyed | undefined,
  why: string,
  remedy: string,
  notices: Faults,
): void {
  if (typed)
    notices.notice(typed.line, `The ${code(typed.key)} of ${code(id)} is not used, since ${why}.`, remedy);
}

/** Adds a notice if a milestone that counts as not started has a key which says that it has. */
function checkWaiting(milestone: Milestone, actual: MilestoneActuals, notices: Faults): void {
  const { id, progress } = milestone;
  const typed = progress.completedAt ?? progress.startedAt ?? typedAmount(milestone, actual);
  if (!typed) return;
  const status = code(`status: ${progress.completedAt ? 'done' : 'in_progress'}`);
  if (progress.status) {
    noticeUnused(
      milestone,
      typed,
      'its `status` counts as not started',
      `Write ${status}, or remove it.`,
      notices,
    );
    return;
  }
  const message = `${code(id)} has ${code(typed.key)} but no \`status\`, so it counts as not started.`;
  notices.notice(typed.line, message, `Add ${status}.`);
}

/**
 * Adds a notice for each unused key of a milestone that is not waiting: a date of completion when it is not
 * done; and while it is unfinished, a percentage beside `remaining`, a date for an amount left that is not
 * given, or an amount left that does not apply to its review.
 */
function checkStarted(milestone: Milestone, actual: MilestoneActuals, notices: Faults): void {
  const { completedAt, remaining, percent, remainingAt } = milestone.progress;
  const noticeIfPresent = (typed: Keyed | undefined, why: string, remedy: string): void => {
    noticeUnused(milestone, typed, why, remedy, notices);
  };
  if (actual.status !== 'done')
    noticeIfPresent(completedAt, 'it is not done', 'Write `status: done`, or remove it.');
  if (isFinished(actual)) return;
  if (remaining) noticeIfPresent(percent, `it has ${code(remaining.key)} too`, 'Keep one of them.');
  else if (!percent)
    noticeIfPresent(remainingAt, 'it has no `remaining`', 'Add one, like `remaining: 3 days`, or remove it.');
  if (actual.status === 'in-review' && !actual.remaining) {
    const why = remaining ? 'it is from before the review' : 'it is in review';
    noticeIfPresent(
      typedAmount(milestone, actual),
      why,
      'Remove it, or give the days until it is done as a new `remaining`.',
    );
  }
}

/** Adds one notice for every `remaining` on finished work, since people leave these behind on one milestone after another. */
function checkLeftovers({ milestones }: Plan, { byMilestone }: PlanActuals, notices: Faults): void {
  const leftovers = milestones.flatMap((milestone, position) => {
    const amount = isFinished(milestone.progress)
      ? typedAmount(milestone, at(byMilestone, position))
      : undefined;
    return amount ? [{ id: milestone.id, ...amount }] : [];
  });
  if (!leftovers[0]) return;
  const keys = [...new Set(leftovers.map(({ key }) => key))];
  const ids = leftovers.map(({ id }) => id);
  const message = `The ${codeList(keys, 'or')} of ${codeList(ids)} is not used, since finished work has nothing left.`;
  notices.notice(leftovers[0].line, message, 'Remove it, or write `status: in_progress` if work is left.');
}

/** Returns the notices about all of a plan's unused progress keys. */
export function unusedKeyNotices(plan: Plan, actuals: PlanActuals): Finding[] {
  const notices = new Faults(plan.file, []);
  for (const [position, milestone] of plan.milestones.entries()) {
    const actual = at(actuals.byMilestone, position);
    if (actual.status === 'waiting') checkWaiting(milestone, actual, notices);
    else checkStarted(milestone, actual, notices);
  }
  checkLeftovers(plan, actuals, notices);
  return notices.findings;
}
