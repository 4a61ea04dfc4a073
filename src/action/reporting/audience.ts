/** Whom a report is for, how it reads there, and whether it still holds. */
import { anyDiffers, renderMarkdown, type Place } from '../../core/index.js';
import { urlPath } from '../../github/api.js';
import { getPull } from '../../github/pulls.js';
import type { CheckResult } from '../../github/verdict.js';
import type { Remote } from '../job.js';
import type { Outcome } from '../outcome.js';
import { follows, outwaitLag } from '../trigger/branch-head.js';
import { workflowDiffers } from '../trigger/commits-to-read.js';

/** A commit that was judged, and the pull request whose head it is. */
export interface Audience {
  head: string;
  /** The commit that was read, if the bot then made `head` on top of it. */
  parent?: string;
  branch?: string;
  pull?: number;
  watched: string[];
  /** There is no report that could replace the comment's. */
  verdictOnly?: boolean;
  /** The verdicts that the commit already had, if they have been read. */
  past?: CheckResult[];
}

/** Well under GitHub's 65,536 characters for a comment and 65,535 bytes for a check's summary. */
export const REPORT_BUDGET = 60_000;

/** Links by branch, so that a push that changes nothing in the report does not change its links either. */
export function createLinker(
  { runner }: Remote,
  { branch, head }: Audience,
): (place: Place) => string | undefined {
  const files = `${runner.webUrl}/blob/${branch === undefined ? head : urlPath(branch)}`;
  return ({ file, line }) =>
    file === undefined || line === undefined ? undefined : `${files}/${urlPath(file)}#L${line}`;
}

export function renderReport(remote: Remote, outcome: Outcome, audience: Audience): string {
  const link = createLinker(remote, audience);
  return renderMarkdown(outcome, { budget: REPORT_BUDGET, fullReportUrl: remote.runner.runUrl, link });
}

/** Whether the report still holds for the head. If not, a newer run has the word. */
export async function isReportCurrent(
  remote: Remote,
  { head, parent, branch, pull = 0, watched }: Audience,
): Promise<boolean> {
  const { repository } = remote;
  const read = async (): Promise<string | undefined> =>
    branch === undefined ? (await getPull(repository.api, pull)).head.sha : repository.tip(branch);
  const holdsAt = async (tip: string | undefined): Promise<boolean> => {
    // A read can lag behind our own commit, or our own new branch.
    if (tip === undefined || tip === head || tip === parent) return true;
    const [then, now] = [repository.tree(head), repository.tree(tip)];
    return !(await workflowDiffers(remote, then, now)) && !(await anyDiffers(then, now, watched));
  };
  const tip = await read();
  if (await holdsAt(tip)) return true;
  // Or behind the push that we judged.
  const last = await outwaitLag(remote, tip, read, (found) => follows(remote, found, head));
  // By the time of a re-run, someone may really have put the branch back.
  return (last === remote.trigger.before && remote.runner.attempt === 1) || holdsAt(last);
}
