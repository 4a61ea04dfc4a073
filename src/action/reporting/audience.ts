/** Whom a report is for, how it reads there, and whether it still holds. */
import { anyDiffers, renderMarkdown } from '../../core/index.js';
import { urlPath } from '../../github/api.js';
import { getPull } from '../../github/pulls.js';
import type { Remote } from '../job.js';
import type { Outcome } from '../outcome.js';
import { workflowDiffers } from '../trigger/commits-to-read.js';

/** A commit that was judged, and the pull request whose head it is. */
export interface Audience {
  head: string;
  /** The commit that was read, if the bot then made `head` on top of it. */
  parent?: string;
  branch?: string;
  pull?: number;
  watched: string[];
}

/** Well under GitHub's 65,536 characters for a comment and 65,535 bytes for a check's summary. */
const BUDGET = 60_000;

export function markdownFor({ runner }: Remote, outcome: Outcome, { branch, head }: Audience): string {
  // By branch, so that a push that changes nothing in the report does not change its links either.
  const files = `${runner.webUrl}/blob/${branch === undefined ? head : urlPath(branch)}`;
  const link = ({ file, line }: { file?: string; line?: number }): string | undefined =>
    file === undefined || line === undefined ? undefined : `${files}/${urlPath(file)}#L${String(line)}`;
  return renderMarkdown(outcome, { budget: BUDGET, fullReportUrl: runner.runUrl, link });
}

/** Whether the report still holds for the head. If not, a newer run has the word. */
export async function isCurrent(
  remote: Remote,
  { head, parent, branch, pull = 0, watched }: Audience,
): Promise<boolean> {
  const { repository } = remote;
  const tip =
    branch === undefined ? (await getPull(repository.api, pull)).head.sha : await repository.tip(branch);
  // A read can lag behind our own commit, or our own new branch.
  if (tip === undefined || tip === head || tip === parent) return true;
  const [then, now] = [repository.tree(head), repository.tree(tip)];
  return !(await workflowDiffers(remote, then, now)) && !(await anyDiffers(then, now, watched));
}
