/** Handles `workflow_run`, by which a second workflow reports on a fork's pull request, whose own run may not post. */
import { doing } from '../../github/errors.js';
import { openPullsFrom, type Pull } from '../../github/pulls.js';
import type { ConnectedJob } from '../job.js';
import { proceed, stop, type StageResult } from '../stage-result.js';
import { findMergeBase, outwaitLag } from './branch-head.js';
import type { Fork, Trigger } from './event.js';

/**
 * Finds the open pull request from the fork's branch, which the payload does not list, and adds it to the
 * trigger. Nothing else of the finished run is used, since the fork wrote that run's workflow. If there are
 * several, one to the default branch is preferred and the rest become `twins`. Returns a stop if none is
 * open, or the branch has moved on from the event's commit.
 */
export async function findForkPull(remote: ConnectedJob, fork: Fork): Promise<StageResult<Trigger>> {
  const { repository, runner, trigger } = remote;
  /** Lists the open pull requests from the fork's branch. */
  const read = (): Promise<Pull[]> =>
    doing("find the fork's pull request", 'pull-requests: read', () =>
      openPullsFrom(repository.api, fork.repository, fork.branch),
    );
  const isAtCommit = ({ head }: Pull): boolean => head.sha === trigger.sha;
  // Even a head that looks newer may be one that a force-push has removed.
  const pulls = await outwaitLag(remote, await read(), read, (found) => found.some(isAtCommit));
  const otherHead = pulls.some(isAtCommit) ? undefined : pulls[0]?.head.sha;
  // On a first run, a head that is an ancestor of the event's commit means that GitHub's list still lags.
  const isLagging =
    otherHead && runner.attempt === 1 && (await findMergeBase(remote, trigger.sha, otherHead)) === otherHead;

  // One commit has one verdict, however many bases it is proposed to. A pull request to the default branch goes first.
  const toDefaultBranch = pulls.filter(({ base }) => base.ref === trigger.defaultBranch);
  const [pull, ...otherPulls] = [...new Set([...toDefaultBranch, ...pulls])].map(({ number, base }) => ({
    number,
    base: base.ref,
    isBots: false,
    isKnownOpen: true,
  }));
  if (!pull || (otherHead && !isLagging))
    return stop("The fork's pull request is closed, or has a newer commit");
  return proceed({ ...trigger, before: otherHead, pull, twins: otherPulls });
}
