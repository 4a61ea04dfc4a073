/** Moves and deletes branches without losing a push. */
import * as z from 'zod/mini';
import { urlPath } from './api.js';
import { isApiError, type ApiError } from './errors.js';
import type { Repository } from './repository.js';
import { updateRef } from './update-ref.js';

/** An error is GitHub's refusal to move this branch, to a token that may write. */
export type Moved = 'landed' | 'lost-race' | ApiError;

/** Whether a refusal can be put down to a rule. A bare 403 has many other causes. */
export function isRule({ why, message }: ApiError): boolean {
  return why !== 'forbidden' || /protect|rule|pull request/i.test(message);
}

export interface Move {
  branch: string;
  /** Where the branch is known to be; nothing to create it. */
  from: string | undefined;
  /** Nothing to delete it. */
  to: string | undefined;
  /** Only ever for the bot's own branch. */
  force?: boolean;
}

function sendByRest({ api }: Repository, { branch, from, to, force = false }: Move): Promise<unknown> {
  const path = `git/refs/heads/${urlPath(branch)}`;
  if (to === undefined) return api.once('DELETE', path, z.unknown());
  if (from === undefined)
    return api.once('POST', 'git/refs', z.unknown(), { ref: `refs/heads/${branch}`, sha: to });
  return api.once('PATCH', path, z.unknown(), { sha: to, force });
}

/** When a move fails, the branch's state says why: error texts are not promised. */
export async function moveBranch(repository: Repository, move: Move): Promise<Moved> {
  const { api } = repository;
  const { branch, from, to, force } = move;
  const look = async (): Promise<Moved | undefined> => {
    const tip = await repository.tip(branch);
    if (tip === to) return 'landed';
    return tip === from ? undefined : 'lost-race';
  };
  const answer = force && from !== undefined ? await updateRef(repository, branch, from, to) : 'unsupported';
  if (answer === 'landed') return answer;

  // As late as possible, since REST has no conditional move: a forced one overwrites anything, and a fast-forward
  // would undo a person's winding back of the branch.
  const found = await look();
  if (found) return found;
  try {
    // The condition may be what failed, and the look may have lagged. A write does not lag: this one changes
    // nothing, and is no fast-forward if anyone has pushed.
    if (answer === 'refused') await api.retrying(() => sendByRest(repository, { branch, from, to: from }));
    return await api.retrying(() => sendByRest(repository, move).then((): Moved => 'landed'), look);
  } catch (error) {
    if (!isApiError(error, 'rejected', 'not-ready', 'forbidden', 'not-found')) throw error;
    const state = await look();
    if (state) return state;
    // A read can lag behind the push that beat us.
    if (/fast.?forward/i.test(error.message)) return 'lost-race';
    // The token could write the commit, so the trouble is with this branch, unless GitHub says otherwise.
    if (from === undefined || /not accessible by|without `?workflows`? permission/i.test(error.message))
      throw error;
    return error;
  }
}
