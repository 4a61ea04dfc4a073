import { code, fileList, problemText, writesOf } from '../../core/index.js';
import { isRule, moveBranch } from '../../github/branch.js';
import { createCommit } from '../../github/commit.js';
import { explain } from '../../github/errors.js';
import { deliverByPullRequest } from './bot-pull-request.js';
import { LOST_RACE, type DeliveryAttempt, type DeliveryRequest } from './result.js';

async function commitOrPropose(shipment: DeliveryRequest): Promise<DeliveryAttempt> {
  const { remote, view, base: branch, plans } = shipment;
  const { repository, inputs, trigger } = remote;
  const writes = writesOf(plans);
  // That the same content makes no commit is what prevents loops.
  if (inputs.mode === 'pull-request' || writes.length === 0) return deliverByPullRequest(shipment);
  const commitSha = await createCommit(repository, {
    message: inputs.commitMessage,
    base: view.head,
    parents: [view.head],
    writes,
  });
  const moved = await moveBranch(repository, { branch, from: view.head, to: commitSha });
  if (moved === 'lost-race') return LOST_RACE;
  if (moved !== 'landed') {
    const proposed = await deliverByPullRequest(shipment);
    if (proposed === LOST_RACE) return LOST_RACE;
    const why = isRule(moved)
      ? 'The branch is protected'
      : `GitHub would not move the branch (${code(moved.message, 300)})`;
    return {
      ...proposed,
      notes: [`${why}, so the files go through a pull request.`, ...(proposed.notes ?? [])],
    };
  }
  const committed = {
    operation: 'committed',
    commitSha,
    done: `Committed ${fileList(writes)} as ${commitSha.slice(0, 7)}.`,
  } as const;
  if (trigger.pull) return committed;
  // A pull request from the time when the branch was protected has now been overtaken. The commit stands either way.
  const settled = plans.map((plan) => ({ ...plan, writes: [] }));
  try {
    await deliverByPullRequest({ ...shipment, view: { ...view, head: commitSha }, plans: settled });
    return committed;
  } catch (error) {
    const problem = explain(error, "tidy up the bot's pull request", 'pull-requests: write');
    return { ...committed, warnings: [problemText(problem)] };
  }
}

/** Gets the regenerated files onto their branch, or says why it could not. */
export function deliverToBranch(shipment: DeliveryRequest): Promise<DeliveryAttempt> {
  return commitOrPropose(shipment).catch((error: unknown) => {
    const problem = explain(error, 'commit the files', 'contents: write');
    // With no file to write, only tidying up has failed.
    return writesOf(shipment.plans).length > 0
      ? { failures: [problem] }
      : { warnings: [problemText(problem)] };
  });
}
