/** Commits the regenerated files to their branch, falling back to a pull request if the branch refuses them. */
import { code, fileList, problemText, writesOf } from '../../core/index.js';
import { isRule, moveBranch } from '../../github/branch.js';
import { createCommit } from '../../github/commit.js';
import { explainFailure } from '../../github/errors.js';
import { deliverByPullRequest } from './bot-pull-request.js';
import { LOST_RACE, type Delivery, type DeliveryAttempt, type DeliveryRequest } from './result.js';

/**
 * Proposes the files in a pull request after GitHub has refused the commit, and adds a note that gives
 * `reason`.
 */
async function fallBackToPullRequest(request: DeliveryRequest, reason: string): Promise<DeliveryAttempt> {
  const proposed = await deliverByPullRequest(request);
  if (proposed === LOST_RACE) return LOST_RACE;
  return {
    ...proposed,
    notes: [`${reason}, so the files go through a pull request.`, ...(proposed.notes ?? [])],
  };
}

/**
 * Closes a pull request of the bot's that a direct commit has made unnecessary, such as one from when the
 * branch was protected. A failure is returned as a warning, since the commit stands either way.
 */
async function tidyUpAfterCommit(request: DeliveryRequest, commitSha: string): Promise<Delivery> {
  const view = { ...request.view, head: commitSha };
  const plans = request.plans.map((plan) => ({ ...plan, writes: [] }));
  try {
    await deliverByPullRequest({ ...request, view, plans });
    return {};
  } catch (error) {
    const problem = explainFailure(error, "tidy up the bot's pull request", 'pull-requests: write');
    return { warnings: [problemText(problem)] };
  }
}

/**
 * Commits the files to the branch, or proposes them in a pull request if the mode or the branch requires
 * that. With no file to write, or after a commit outside a pull request, it closes a pull request of the
 * bot's that is no longer needed. Returns `LOST_RACE` if a branch moved meanwhile.
 */
async function commitOrPropose(request: DeliveryRequest): Promise<DeliveryAttempt> {
  const { remote, view, base: branch, plans } = request;
  const { repository, inputs, trigger } = remote;
  const writes = writesOf(plans);
  // Unchanged files make no commit, which is what keeps the bot from triggering itself in a loop.
  if (inputs.mode === 'pull-request' || writes.length === 0) return deliverByPullRequest(request);
  const commitSha = await createCommit(repository, {
    message: inputs.commitMessage,
    base: view.head,
    parents: [view.head],
    writes,
  });
  const moved = await moveBranch(repository, { branch, from: view.head, to: commitSha });
  if (moved === 'lost-race') return LOST_RACE;
  if (moved !== 'landed') {
    const reason = isRule(moved)
      ? 'The branch is protected'
      : `GitHub would not move the branch (${code(moved.message, 300)})`;
    return fallBackToPullRequest(request, reason);
  }
  const committed = {
    operation: 'committed',
    commitSha,
    done: `Committed ${fileList(writes)} as ${commitSha.slice(0, 7)}.`,
  } as const;
  if (trigger.pull) return committed;
  return { ...committed, ...(await tidyUpAfterCommit(request, commitSha)) };
}

/** Gets the regenerated files onto their branch. An error is returned as a failure or a warning, not thrown. */
export function deliverToBranch(request: DeliveryRequest): Promise<DeliveryAttempt> {
  return commitOrPropose(request).catch((error: unknown) => {
    const problem = explainFailure(error, 'commit the files', 'contents: write');
    // With no file to write, only tidying up has failed.
    return writesOf(request.plans).length > 0
      ? { failures: [problem] }
      : { warnings: [problemText(problem)] };
  });
}
