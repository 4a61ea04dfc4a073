import { code, fileList, problemText, writesOf, type PlanResult } from '../../core/index.js';
import { isRule, moveBranch } from '../../github/branch.js';
import { createCommit } from '../../github/commit.js';
import { doing, Failure } from '../../github/errors.js';
import type { Remote } from '../job.js';
import type { View } from '../trigger/commits-to-read.js';
import { propose } from './bot-pull-request.js';
import { LOST_RACE, type Delivery } from './result.js';

async function commitOrPropose(
  remote: Remote,
  view: View,
  branch: string,
  plans: PlanResult[],
): Promise<Delivery | typeof LOST_RACE> {
  const { repository, inputs, trigger } = remote;
  const writes = writesOf(plans);
  // That the same content makes no commit is what prevents loops.
  if (inputs.mode === 'pull-request' || writes.length === 0) return propose(remote, view, branch, plans);
  const commitSha = await createCommit(repository, {
    message: inputs.commitMessage,
    base: view.head,
    parents: [view.head],
    writes,
  });
  const moved = await moveBranch(repository, { branch, from: view.head, to: commitSha });
  if (moved === 'lost-race') return LOST_RACE;
  if (moved !== 'landed') {
    const proposed = await propose(remote, view, branch, plans);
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
  const warnings: string[] = [];
  await doing("tidy up the bot's pull request", 'pull-requests: write', () =>
    propose(remote, { ...view, head: commitSha }, branch, settled),
  ).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    warnings.push(problemText(error.problem));
  });
  return { ...committed, warnings };
}

/** Gets the regenerated files onto `branch`, or says why it could not. */
export async function deliverToBranch(
  remote: Remote,
  view: View,
  branch: string,
  plans: PlanResult[],
): Promise<Delivery | typeof LOST_RACE> {
  try {
    return await doing('commit the files', 'contents: write', () =>
      commitOrPropose(remote, view, branch, plans),
    );
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // With no file to write, only tidying up has failed.
    return writesOf(plans).length > 0
      ? { failures: [error.problem] }
      : { warnings: [problemText(error.problem)] };
  }
}
