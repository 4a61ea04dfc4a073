/** Finds the commit that a branch is at. Just after a push, GitHub can still give the old tip, or no branch at all. */
import { LAG_WAITS_MS } from '../../github/api.js';
import { tolerating } from '../../github/errors.js';
import type { ConnectedJob } from '../job.js';
import { fetchCurrentPull } from './changed-since-event.js';

/** The commit that a run reads. */
interface HeadCommit {
  sha: string;
  /** This is the event's commit, and GitHub does not show it on its branch. */
  isUnconfirmed?: boolean;
}

/** Returns the merge base of two commits, or undefined if they share no history or GitHub does not know one of them. */
export async function findMergeBase(
  { repository }: ConnectedJob,
  commit: string,
  tip: string,
): Promise<string | undefined> {
  return (await tolerating(repository.forkPoint(commit, tip), 'not-found', 'rejected'))?.mergeBase;
}

/**
 * Says whether the branch already held `tip` before the event. After a force-push to an ancestor, such an old
 * tip contains the event's commit and could be mistaken for a newer one. It is false if the event has no
 * earlier commit, as for a new branch.
 */
async function predatesEvent(remote: ConnectedJob, tip: string): Promise<boolean> {
  const { before } = remote.trigger;
  if (before === undefined || /^0+$/.test(before)) return false;
  return tip === before || (await findMergeBase(remote, tip, before)) === tip;
}

/** Says whether `tip` is `commit`, or was pushed on top of `commit` since the event. */
export async function follows(
  remote: ConnectedJob,
  tip: string | undefined,
  commit: string,
): Promise<boolean> {
  if (tip === undefined) return false;
  if (tip === commit) return true;
  if (await predatesEvent(remote, tip)) return false;
  const { repository, trigger } = remote;
  // A pull request's commits are fetched anyway, so looking among them can save a request.
  const pullCommits = trigger.pull && (await repository.forkPoint(trigger.pull.base, tip)).commits;
  if (pullCommits?.some(({ sha }) => sha === commit)) return true;
  return (await findMergeBase(remote, commit, tip)) === commit;
}

/**
 * Waits and calls `read` again, a few times at most, until an answer is fresh. Returns the last answer, fresh or not.
 */
export async function outwaitLag<T>(
  { repository }: ConnectedJob,
  first: T,
  read: () => Promise<T>,
  isFresh: (answer: T) => boolean | Promise<boolean>,
): Promise<T> {
  let answer = first;
  for (const waitMs of LAG_WAITS_MS) {
    if (await isFresh(answer)) break;
    await repository.api.wait(waitMs, 'for GitHub to show the latest push, before reading again');
    answer = await read();
  }
  return answer;
}

/**
 * Says whether a branch that cannot be found is really gone, and is not just too new to show. The default
 * branch, and the branch of an open pull request, never count as gone. Throws if the event's commit cannot be
 * read.
 */
async function isDeleted(remote: ConnectedJob): Promise<boolean> {
  const { trigger, repository } = remote;
  // A token that cannot see the repository is also told "not found". That must fail, not pass.
  await repository.commit(trigger.sha);
  // GitHub deletes no default branch, and closes a pull request whose branch is deleted.
  return trigger.branch !== trigger.defaultBranch && (await fetchCurrentPull(remote))?.state !== 'open';
}

/**
 * Returns the commit to read: the event's own in check mode, and otherwise the branch's current tip. Returns
 * undefined if the branch is deleted. `isRetry` says that this run has already seen the event's commit on the
 * branch. An event with no branch gives its own commit. So does a tip that may still lag after waiting, and
 * the result is then marked `isUnconfirmed`.
 */
export async function findHeadToRead(
  remote: ConnectedJob,
  isRetry: boolean,
): Promise<HeadCommit | undefined> {
  const { inputs, runner, trigger, repository } = remote;
  const { sha, branch } = trigger;
  if (branch === undefined) return { sha };
  const isCheck = inputs.mode === 'check';
  /**
   * Reads the branch's tip, or undefined if it is missing. In check mode the event's commit stands for any
   * tip.
   */
  const read = async (): Promise<string | undefined> => {
    const found = await repository.tip(branch);
    return isCheck && found !== undefined ? sha : found;
  };
  const tip = await outwaitLag(remote, await read(), read, (found) => follows(remote, found, sha));
  if (tip !== undefined && (await follows(remote, tip, sha))) return { sha: tip };

  // Either the branch was deleted or rewritten, or the read still lags. In doubt, the event's commit is evaluated.
  const unconfirmed = { sha, isUnconfirmed: true };
  if ((await repository.tipByBranchesApi(branch)) !== tip) return unconfirmed;
  if (tip === undefined) return (await isDeleted(remote)) ? undefined : unconfirmed;
  // If the tip is an ancestor of the event's commit, and the push has had time to show, someone has reset the branch.
  // Should that guess be wrong, GitHub refuses our commit. Any other tip is trusted only if it is newer than the event,
  // because GitHub would accept a commit on top of one that a force-push has removed.
  const isAncestor = ((await findMergeBase(remote, sha, tip)) ?? tip) === tip;
  const isFirstRead = !isRetry && runner.attempt === 1;
  const mayLag = isAncestor ? isFirstRead : await predatesEvent(remote, tip);
  return mayLag ? unconfirmed : { sha: tip };
}
