/** Finds what has changed since the event. A re-run is given the same event as the job's first run, however old. */
import { tolerating } from '../../github/errors.js';
import { getPull, type Pull } from '../../github/pulls.js';
import { usesBaseWorkflow, type ConnectedJob } from '../job.js';
import { proceed, stop, type StageResult } from '../stage-result.js';
import { workflowDiffers, type RepositoryView } from './commits-to-read.js';
import { PULL_IS_CLOSED, type Trigger } from './event.js';

/**
 * Fetches the current state of the event's pull request. Returns undefined if the event has none, or if the token lacks
 * `pull-requests: read`.
 */
export async function fetchCurrentPull({ repository, trigger }: ConnectedJob): Promise<Pull | undefined> {
  return trigger.pull && tolerating(getPull(repository.api, trigger.pull.number), 'forbidden', 'not-found');
}

/**
 * Returns a re-run's trigger with its pull request's current base, or a stop if the pull request has closed.
 * The trigger is returned as it is on a first run, in `workspace` mode, or if there is no pull request that
 * can be read.
 */
export async function refreshTrigger(remote: ConnectedJob): Promise<StageResult<Trigger>> {
  const { inputs, runner, trigger } = remote;
  const pull = runner.attempt > 1 && inputs.mode !== 'workspace' ? await fetchCurrentPull(remote) : undefined;
  if (!pull || !trigger.pull) return proceed(trigger);
  if (pull.state === 'closed') return stop(PULL_IS_CLOSED);
  return proceed({ ...trigger, pull: { ...trigger.pull, base: pull.base.ref, isKnownOpen: true } });
}

/** Returns the base's commit in GitHub's test merge, whose workflow a `pull_request` run uses; or else `fallback`. */
async function findBaseOfTestMerge({ runner, repository }: ConnectedJob, fallback: string): Promise<string> {
  const merge = await tolerating(repository.commit(runner.sha), 'not-found', 'rejected');
  const [base, head] = merge?.parents ?? [];
  return base && head ? base.sha : fallback;
}

/** Says whether the running workflow has been edited since the event, so that this run's inputs may be out of date. */
export async function hasOutdatedInputs(
  remote: ConnectedJob,
  { head, baseTip }: RepositoryView,
): Promise<boolean> {
  const { repository, runner, trigger } = remote;
  const workflowChangedBetween = async (oldCommit: string, newCommit: string): Promise<boolean> =>
    oldCommit !== newCommit &&
    workflowDiffers(remote, repository.tree(oldCommit), repository.tree(newCommit));
  // An edit on another branch starts no run here, so it counts only where a later run may have seen it.
  const mayBeOvertaken = runner.attempt > 1 || head !== trigger.sha;
  if (trigger.pull && usesBaseWorkflow(remote)) {
    // These events run the default branch's workflow, whatever the base; on an older server, the base's.
    const branch = runner.workflowBranch ?? trigger.defaultBranch ?? trigger.pull.base;
    if (!mayBeOvertaken) return false;
    const tip = branch === trigger.pull.base ? baseTip : await repository.tip(branch);
    return workflowChangedBetween(runner.sha, tip ?? runner.sha);
  }
  if (await workflowChangedBetween(trigger.sha, head)) return true;
  const baseAtEvent = trigger.pull?.baseSha;
  if (!mayBeOvertaken || baseAtEvent === undefined || baseTip === undefined || baseAtEvent === baseTip)
    return false;
  return workflowChangedBetween(await findBaseOfTestMerge(remote, baseAtEvent), baseTip);
}
