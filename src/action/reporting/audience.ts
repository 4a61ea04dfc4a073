/**
 * Describes the commit and pull request that a report is posted on, renders the report for them, and tells
 * whether a newer push has made it stale.
 */
import { anyDiffers, renderMarkdown, type Place } from '../../core/index.js';
import { urlPath } from '../../github/api.js';
import { getPull } from '../../github/pulls.js';
import type { CheckResult } from '../../github/verdict.js';
import type { ConnectedJob } from '../job.js';
import type { Outcome } from '../outcome.js';
import { follows, outwaitLag } from '../trigger/branch-head.js';
import { workflowDiffers } from '../trigger/commits-to-read.js';

/** Where a report is posted: a commit, and the pull request whose head it is, if there is one. */
export interface Audience {
  /** The commit that gets the verdict. */
  head: string;
  /** The commit that was evaluated. It differs from `head` if the bot then committed on top of it. */
  parent?: string;
  branch?: string;
  pull?: number;
  /** The files whose change would change the report. */
  watched: string[];
  /** Post only the verdict, because the run has no report that could replace the one in the comment. */
  verdictOnly?: boolean;
  /** The verdicts that the commit already had, if they have been read. */
  past?: CheckResult[];
}

/**
 * The most bytes that a posted report may have. This is well under GitHub's 65,536 characters for a comment
 * and 65,535 bytes for a check's summary.
 */
export const REPORT_BUDGET = 60_000;

/**
 * Returns a function that gives the URL of a file's line on GitHub. It links by branch where it can, so that
 * a push that changes nothing in the report does not change its links either. That function returns undefined
 * for a place that lacks a file or a line.
 */
export function createLinker(
  { runner }: ConnectedJob,
  { branch, head }: Audience,
): (place: Place) => string | undefined {
  const files = `${runner.webUrl}/blob/${branch === undefined ? head : urlPath(branch)}`;
  return ({ file, line }) =>
    file === undefined || line === undefined ? undefined : `${files}/${urlPath(file)}#L${line}`;
}

/** Renders the report as Markdown that fits in a comment or a check run's summary. */
export function renderReport(remote: ConnectedJob, outcome: Outcome, audience: Audience): string {
  const link = createLinker(remote, audience);
  return renderMarkdown(outcome, { budget: REPORT_BUDGET, fullReportUrl: remote.runner.runUrl, link });
}

/**
 * Returns whether the report is still true of the tip of the branch or pull request. It is not once a later
 * push has changed the workflow or a watched file; the run for that push reports instead. A tip that may only
 * be lagging is waited for and read again. A missing branch counts as current.
 */
export async function isReportCurrent(
  remote: ConnectedJob,
  { head, parent, branch, pull = 0, watched }: Audience,
): Promise<boolean> {
  const { repository } = remote;
  /**
   * Reads the branch's tip, or the pull request's if there is no branch. Undefined if the branch is missing.
   */
  const readTip = async (): Promise<string | undefined> =>
    branch === undefined ? (await getPull(repository.api, pull)).head.sha : repository.tip(branch);
  /** Whether the workflow and the watched files at `tip` are as reported. A missing tip counts as yes. */
  const isCurrentAt = async (tip: string | undefined): Promise<boolean> => {
    // A read can lag behind our own commit, or our own new branch.
    if (tip === undefined || tip === head || tip === parent) return true;
    const reportedTree = repository.tree(head);
    const tipTree = repository.tree(tip);
    if (await workflowDiffers(remote, reportedTree, tipTree)) return false;
    return !(await anyDiffers(reportedTree, tipTree, watched));
  };
  const tip = await readTip();
  if (await isCurrentAt(tip)) return true;
  // A read can also lag behind the push that this run evaluated.
  const latestTip = await outwaitLag(remote, tip, readTip, (found) => follows(remote, found, head));
  // The tip from before that push counts as lag only on a first run. By the time of a re-run, someone may
  // really have put the branch back.
  const isStillLagging = latestTip === remote.trigger.before && remote.runner.attempt === 1;
  return isStillLagging || isCurrentAt(latestTip);
}
