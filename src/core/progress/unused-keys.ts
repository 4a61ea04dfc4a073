/** Progress keys that are typed, and that the forecast does not use. */
import type { Finding } from '../base/finding.js';
import { at } from '../base/lists.js';
import { code, codeList } from '../base/words.js';
import { Faults } from '../input/plan/fields.js';
import { isFinished, type Keyed, type Milestone, type Plan } from '../input/plan/plan.js';
import type { MilestoneActuals, PlanActuals } from './actuals.js';

/** The `remaining` or the percentage, unless it only repeats what `status` says. */
function amountOf(
  { progress: { remaining, percent } }: Milestone,
  { status }: MilestoneActuals,
): Keyed | undefined {
  if (status === 'waiting') return remaining ?? (percent?.done === 0 ? undefined : percent);
  if (remaining) return remaining.days === 0 ? undefined : remaining;
  return percent?.done === 100 ? undefined : percent;
}

function reportUnused(milestone: Milestone, actual: MilestoneActuals, notices: Faults): void {
  const { id, progress } = milestone;
  const { startedAt, completedAt, remaining, percent, remainingAt } = progress;
  const amount = amountOf(milestone, actual);
  const unused = (given: Keyed | undefined, why: string, remedy: string): void => {
    if (given)
      notices.notice(given.line, `The ${code(given.key)} of ${code(id)} is not used, since ${why}.`, remedy);
  };
  if (actual.status === 'waiting') {
    const given = completedAt ?? startedAt ?? amount;
    const status = code(`status: ${completedAt ? 'done' : 'in_progress'}`);
    if (progress.status)
      unused(given, 'its `status` counts as not started', `Write ${status}, or remove it.`);
    else if (given)
      notices.notice(
        given.line,
        `${code(id)} has ${code(given.key)} but no \`status\`, so it counts as not started.`,
        `Add ${status}.`,
      );
    return;
  }
  if (actual.status !== 'done') unused(completedAt, 'it is not done', 'Write `status: done`, or remove it.');
  if (isFinished(actual)) return;
  if (remaining) unused(percent, `it has ${code(remaining.key)} too`, 'Keep one of them.');
  else if (!percent)
    unused(remainingAt, 'it has no `remaining`', 'Add one, like `remaining: 3 days`, or remove it.');
  if (actual.status === 'in-review' && !actual.remaining)
    unused(
      amount,
      remaining ? 'it is from before the review' : 'it is in review',
      'Remove it, or give the days until it is done as a new `remaining`.',
    );
}

export function unusedKeys({ file, milestones }: Plan, { byMilestone }: PlanActuals): Finding[] {
  const notices = new Faults(file, []);
  // People leave these behind on one milestone after another, so they get one notice for all.
  const leftovers = milestones.flatMap((milestone, position) => {
    reportUnused(milestone, at(byMilestone, position), notices);
    const amount = isFinished(milestone.progress)
      ? amountOf(milestone, at(byMilestone, position))
      : undefined;
    return amount ? [{ id: milestone.id, ...amount }] : [];
  });
  if (leftovers[0]) {
    const [keys, ids] = [[...new Set(leftovers.map(({ key }) => key))], leftovers.map(({ id }) => id)];
    const message = `The ${codeList(keys, 'or')} of ${codeList(ids)} is not used, since finished work has nothing left.`;
    notices.notice(leftovers[0].line, message, 'Remove it, or write `status: in_progress` if work is left.');
  }
  return notices.findings;
}
