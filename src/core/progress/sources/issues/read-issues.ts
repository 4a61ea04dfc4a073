/** Fetches the issues that the milestones name, with their sub-issues. */
import { UserError } from '../../../base/finding.js';
import { LIMITS } from '../../../base/limits.js';
import { once } from '../../../base/lists.js';
import type { Tracker, TrackerItem } from '../../../base/tracker.js';
import { code, codeList, number } from '../../../base/words.js';
import type { Faults } from '../../../input/plan/fields.js';
import { isFinished, type Milestone } from '../../../input/plan/plan.js';
import type { Viewpoint } from '../../history/plan-actuals.js';
import { endOfDay } from '../evidence.js';
import { isSameRepository, issuesToCount, type Issues } from './issue-evidence.js';
import { linkIssues, readIssueKeys } from './issue-keys.js';

/**
 * Fetches the issues that have `numbers`, and their sub-issues in the same repository at any depth, and
 * returns them by number. Throws a `UserError` if there are more than the limit.
 */
async function fetchWithSubIssues(tracker: Tracker, numbers: number[]): Promise<Map<number, TrackerItem>> {
  const items = new Map<number, TrackerItem>();
  const asked = new Set<number>();
  let level = [...new Set(numbers)];
  while (level.length > 0) {
    for (const wanted of level) asked.add(wanted);
    if (asked.size > LIMITS.issues) {
      const message = `The plan has over ${number(LIMITS.issues)} of them.`;
      throw new UserError(
        {},
        { message, remedy: 'Give finished milestones `status: done` and `completed_at`.' },
      );
    }
    const found = await tracker.items(level);
    for (const item of found) items.set(item.number, item);
    const subIssues = found
      .flatMap((item) => item.subIssues)
      .filter((sub) => isSameRepository(sub.repository, tracker.repository));
    level = [...new Set(subIssues.map((sub) => sub.number))].filter((wanted) => !asked.has(wanted));
  }
  return items;
}

/**
 * Adds a notice if a milestone can never be finished by its issues: one is missing, a sub-issue cannot be
 * read, or all of them were dropped. It does nothing for a milestone that the plan has as done or cancelled.
 */
function noticeUnfinishable(
  issues: Issues,
  { id, progress }: Milestone,
  view: Viewpoint,
  notices: Faults,
): void {
  const linked = issues.linked.get(id);
  if (!linked || isFinished(progress)) return;
  const { numbers, line, unknown } = linked;
  const now = endOfDay(view.asOf, view);
  const counted = issuesToCount(issues, linked, now);
  const missing = numbers.filter((named) => !issues.items.has(named)).map((named) => `#${named}`);
  const wereAllOpened = numbers.every((named) => (issues.items.get(named)?.opened ?? now) <= now);
  if (missing.length > 0) {
    const message = `${code(issues.repository)} has no ${codeList(missing, 'or')}, so for ${code(id)} it counts as open.`;
    notices.notice(
      line,
      message,
      'Correct the number. An issue that was deleted or transferred is not read.',
    );
  } else if (counted.filter((item) => !item).length > unknown) {
    const message = `A sub-issue of ${code(id)} is in another repository, or cannot be read, so it counts as open.`;
    notices.notice(line, message, 'Close its parent when the work is done.');
  } else if (
    counted.length === 0 &&
    numbers.length > 0 &&
    wereAllOpened &&
    linked.milestone?.closed === undefined
  ) {
    const message = `All that ${code(id)} names was closed without being done, so it still counts in full.`;
    notices.notice(line, message, 'Reopen it, or if the work is dropped, write `status: cancelled`.');
  }
}

/**
 * Fetches the issues that `milestones` name, and adds notices about those that cannot be used. If none of
 * them names any, it makes no request and returns undefined. Otherwise, without `connect` it throws a
 * `UserError`.
 */
export async function readIssues(
  connect: (() => Promise<Tracker>) | undefined,
  milestones: readonly Milestone[],
  planText: string,
  view: Viewpoint,
  notices: Faults,
): Promise<Issues | undefined> {
  const lines = once(() => planText.split(/\r\n?|\n/));
  const allKeys = milestones.flatMap((milestone) => readIssueKeys(milestone, lines, notices) ?? []);
  if (allKeys.length === 0) return undefined;
  if (!connect) {
    const remedy = 'Give it a token, or take `issues` out of `progress-from`.';
    throw new UserError({}, { message: 'This run has no access to GitHub.', remedy });
  }
  const tracker = await connect();
  const { repository } = tracker;
  const githubMilestones = allKeys.some((keys) => keys.githubMilestone) ? await tracker.milestones() : [];
  const all = await Promise.all(
    allKeys.map(
      async (keys) =>
        [keys.milestone.id, await linkIssues(keys, repository, githubMilestones, notices)] as const,
    ),
  );
  const linked = new Map(
    all.filter(([, { numbers, unknown, milestone }]) => numbers.length + unknown > 0 || milestone),
  );
  const items = await fetchWithSubIssues(
    tracker,
    all.flatMap(([, { numbers }]) => numbers),
  );
  const issues = { repository, linked, items };
  for (const milestone of milestones) noticeUnfinishable(issues, milestone, view, notices);
  return issues;
}
