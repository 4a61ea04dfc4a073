/** Moves and deletes branches without losing a push. */
import * as z from 'zod/mini';
import { urlPath } from './api.js';
import { isApiError, type ApiError } from './errors.js';
import type { Repository } from './repository.js';
import { updateRef } from './update-ref.js';

/**
 * What came of moving a branch. `lost-race` means that someone else moved it first. An error is GitHub's refusal to
 * move this particular branch, although the token may write.
 */
type MoveResult = 'landed' | 'lost-race' | ApiError;

/**
 * Says whether a refused move can be put down to a rule that protects the branch. Every refusal can, except a
 * 403 whose message mentions no protection, rule or pull request, since a 403 has many other causes.
 */
export function isRule({ why, message }: ApiError): boolean {
  return why !== 'forbidden' || /protect|rule|pull request/i.test(message);
}

/** A request to create, move or delete a branch. */
interface BranchMove {
  branch: string;
  /** The commit that the branch is known to be at, or undefined to create the branch. */
  from: string | undefined;
  /** The commit to move the branch to, or undefined to delete the branch. */
  to: string | undefined;
  /** Allows a move that is not a fast-forward. It is only ever set for the bot's own branch. */
  force?: boolean;
}

/** Sends the one REST request that creates, moves or deletes the branch. */
function moveByRest({ api }: Repository, { branch, from, to, force = false }: BranchMove): Promise<unknown> {
  const path = `git/refs/heads/${urlPath(branch)}`;
  if (to === undefined) return api.once('DELETE', path, z.unknown());
  if (from === undefined)
    return api.once('POST', 'git/refs', z.unknown(), { ref: `refs/heads/${branch}`, sha: to });
  return api.once('PATCH', path, z.unknown(), { sha: to, force });
}

/**
 * Creates, moves or deletes a branch, provided that it is still at `from`. Returns `landed` if the branch is
 * now at `to`, even if it was already, `lost-race` if someone else moved it, or the error if GitHub refuses
 * to move this branch. Other failures, and a refusal to create it, are thrown. After a failure the branch is
 * read again to learn why, since GitHub's error texts can change.
 */
export async function moveBranch(repository: Repository, move: BranchMove): Promise<MoveResult> {
  const { api } = repository;
  const { branch, from, to, force } = move;
  // Returns the move's result if the branch is anywhere but at `from`, or undefined if the move is still to be made.
  const checkTip = async (): Promise<MoveResult | undefined> => {
    const tip = await repository.tip(branch);
    if (tip === to) return 'landed';
    return tip === from ? undefined : 'lost-race';
  };
  const conditionalMove =
    force && from !== undefined ? await updateRef(repository, branch, from, to) : 'unsupported';
  if (conditionalMove === 'landed') return 'landed';

  // The tip is checked as late as possible, since REST has no conditional move: a forced move overwrites anything,
  // and a fast-forward would undo a person's reset of the branch.
  const resultBefore = await checkTip();
  if (resultBefore) return resultBefore;
  try {
    // The conditional move may have been refused because of a push that the read does not show yet. Writes do not
    // lag, so the branch is moved to where it should be: that changes nothing, and fails if anyone has pushed.
    if (conditionalMove === 'refused')
      await api.retrying(() => moveByRest(repository, { branch, from, to: from }));
    return await api.retrying(() => moveByRest(repository, move).then((): MoveResult => 'landed'), checkTip);
  } catch (error) {
    if (!isApiError(error, 'rejected', 'not-ready', 'forbidden', 'not-found')) throw error;
    const resultAfter = await checkTip();
    if (resultAfter) return resultAfter;
    // A read can lag behind the push that beat us.
    if (/fast.?forward/i.test(error.message)) return 'lost-race';
    // The token could write the commit, so the trouble is with this branch, unless GitHub says otherwise.
    if (from === undefined || /not accessible by|without `?workflows`? permission/i.test(error.message))
      throw error;
    return error;
  }
}
