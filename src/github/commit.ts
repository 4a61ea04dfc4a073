import { isUtf8 } from 'node:buffer';
import * as z from 'zod/mini';
import { SUBMODULE, type FileWrite, type GitEntry } from '../core/index.js';
import { urlPath } from './api.js';
import { isApiError } from './errors.js';
import type { Repository } from './repository.js';

const created = z.object({ sha: z.string() });

export interface Draft {
  message: string;
  /** The commit whose files the new one starts from. */
  base: string;
  parents: string[];
  writes: readonly FileWrite[];
  /** Files to take over from another commit; nothing for one to delete. */
  carried?: ReadonlyMap<string, GitEntry | undefined>;
}

/** Makes one commit of all the files, and moves no branch. */
export async function createCommit(repository: Repository, draft: Draft): Promise<string> {
  const { api } = repository;
  const baseTree = repository.tree(draft.base);
  const written = draft.writes.map(async ({ path, bytes }) => {
    const mode = (draft.carried?.get(path) ?? (await baseTree.entry(path)))?.mode ?? '100644';
    // A tree's inline `content` is text; any other bytes must go as a blob.
    if (isUtf8(bytes) && !bytes.includes(0)) return { path, mode, type: 'blob', content: bytes.toString() };
    const blob = await api.send('POST', 'git/blobs', created, {
      content: bytes.toString('base64'),
      encoding: 'base64',
    });
    return { path, mode, type: 'blob', sha: blob.sha };
  });
  const carried = [...(draft.carried ?? [])]
    .filter(([path]) => !draft.writes.some((write) => write.path === path))
    .map(([path, entry]) => ({
      path,
      mode: entry?.mode ?? '100644',
      type: entry?.mode === SUBMODULE ? 'commit' : 'blob',
      sha: entry?.sha ?? null,
    }));
  const [baseTreeSha, ...entries] = await Promise.all([repository.treeSha(draft.base), ...written]);
  const changes = [...carried, ...entries];
  // Without `base_tree`, every other file would be deleted.
  const tree =
    changes.length === 0
      ? baseTreeSha
      : (await api.send('POST', 'git/trees', created, { base_tree: baseTreeSha, tree: changes })).sha;
  // With no author or committer given, GitHub signs the commit.
  return (
    await api.send('POST', 'git/commits', created, { message: draft.message, tree, parents: draft.parents })
  ).sha;
}

export type Moved = 'landed' | 'lost-race' | 'protected';

export interface Move {
  branch: string;
  /** Where the branch is known to be; nothing to create it. */
  from: string | undefined;
  to: string;
  /** Only ever for the bot's own branch. */
  force?: boolean;
}

/** Moves a branch. When that fails, the branch's state says why: error texts are not promised. */
export async function moveBranch(
  repository: Repository,
  { branch, from, to, force = false }: Move,
): Promise<Moved> {
  const { api } = repository;
  const send = async (): Promise<Moved> => {
    if (from === undefined)
      await api.once('POST', 'git/refs', z.unknown(), { ref: `refs/heads/${branch}`, sha: to });
    else await api.once('PATCH', `git/refs/heads/${urlPath(branch)}`, z.unknown(), { sha: to, force });
    return 'landed';
  };
  const look = async (): Promise<Moved | undefined> => {
    const tip = await repository.tip(branch);
    if (tip === to) return 'landed';
    return tip === from ? undefined : 'lost-race';
  };
  // As late as possible, since no move is conditional: a forced one overwrites anything, and a fast-forward would
  // undo a person's winding back of the branch.
  if ((await repository.tip(branch)) !== from) return 'lost-race';
  try {
    return await api.retrying(send, look);
  } catch (error) {
    if (!isApiError(error, 'rejected', 'permission', 'not-found')) throw error;
    const state = await look();
    if (state) return state;
    // A read can lag behind the push that beat us.
    if (/fast.?forward/i.test(error.message)) return 'lost-race';
    // The token could write the commit, so what stops the branch is a rule, unless GitHub says otherwise.
    if (from === undefined || /not accessible by|without `?workflows`? permission/i.test(error.message))
      throw error;
    return 'protected';
  }
}
