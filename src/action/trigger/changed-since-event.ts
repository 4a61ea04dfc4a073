/** An event is as old as its job's first run. What has changed since, that this run must heed? */
import { tolerating } from '../../github/errors.js';
import { getPull, type Pull } from '../../github/pulls.js';
import { workflowDiffers, type Remote, type View } from './commits-to-read.js';

/** The pull request as it is now. Without `pull-requests: read`, the event's word must do. */
export async function currentPull({ repository, trigger }: Remote): Promise<Pull | undefined> {
  return trigger.pull && tolerating(getPull(repository.api, trigger.pull.number), 'permission', 'not-found');
}

/** The base's commit that went into this run's workflow. */
async function baseOfRun({ runner, repository }: Remote, fallback: string): Promise<string> {
  // `pull_request_target` runs the base's own workflow; `pull_request` runs that of a test merge.
  if (runner.eventName === 'pull_request_target') return runner.sha;
  const merge = await tolerating(repository.commit(runner.sha), 'not-found', 'rejected');
  const [base, head] = merge?.parents ?? [];
  return base && head ? base.sha : fallback;
}

/** Whether the running workflow has been edited since, so that this run's inputs may be out of date. */
export async function hasOldInputs(remote: Remote, { head, baseTip }: View): Promise<boolean> {
  const { repository, runner, trigger } = remote;
  const differs = async (then: string, now: string): Promise<boolean> =>
    then !== now && workflowDiffers(remote, repository.tree(then), repository.tree(now));
  if (await differs(trigger.sha, head)) return true;
  // An edit on the base starts no run here, so it counts only where a later run may have seen it.
  const mayBeOvertaken = runner.attempt > 1 || head !== trigger.sha;
  const baseThen = trigger.pull?.baseSha;
  if (!mayBeOvertaken || baseThen === undefined || baseTip === undefined || baseThen === baseTip)
    return false;
  return differs(await baseOfRun(remote, baseThen), baseTip);
}
