import { isUtf8 } from 'node:buffer';
import * as z from 'zod/mini';
import { code, UserError, SUBMODULE, type FileWrite, type GitEntry } from '../core/index.js';
import { isApiError } from './errors.js';
import type { Repository } from './repository.js';

const created = z.object({ sha: z.string() });

const MEBIBYTE = 1024 * 1024;
/** A request for a tree times out if it holds much text. */
const MOST_INLINE_BYTES = MEBIBYTE / 2;
/** GitHub's API takes about this much as one blob, though git itself may push 100 MiB. */
const MOST_BLOB_MEBIBYTES = 40;

export interface Draft {
  message: string;
  /** The commit whose files the new one starts from. */
  base: string;
  parents: string[];
  writes: readonly FileWrite[];
  /** Files to take over from another commit; nothing for one to delete. */
  carried?: ReadonlyMap<string, GitEntry | undefined>;
}

function tooLarge({ path, bytes }: FileWrite): UserError {
  const size = Math.ceil(bytes.length / MEBIBYTE);
  const message = `${code(path)} would be ${size} MiB, and GitHub's API takes a file of about ${MOST_BLOB_MEBIBYTES} MiB at most.`;
  const remedy =
    'Split the plan or drop that export; or use `mode: workspace`, and commit with git in a later step.';
  return new UserError({}, { message, remedy });
}

async function upload({ api }: Repository, write: FileWrite): Promise<string> {
  try {
    const blob = { content: write.bytes.toString('base64'), encoding: 'base64' };
    return (await api.send('POST', 'git/blobs', created, blob)).sha;
  } catch (error) {
    throw isApiError(error, 'rejected') && /too large/i.test(error.message) ? tooLarge(write) : error;
  }
}

/** The tree's entries for the files to write. Small texts go inline, which saves a request each. */
async function entriesFor(repository: Repository, { base, writes, carried }: Draft): Promise<object[]> {
  const entries: object[] = [];
  let room = MOST_INLINE_BYTES;
  for (const write of writes) {
    const { path, bytes } = write;
    const mode = (carried?.get(path) ?? (await repository.tree(base).entry(path)))?.mode ?? '100644';
    const isInline = bytes.length <= room && isUtf8(bytes) && !bytes.includes(0);
    if (isInline) room -= bytes.length;
    const content = isInline ? { content: bytes.toString() } : { sha: await upload(repository, write) };
    entries.push({ path, mode, type: 'blob', ...content });
  }
  return entries;
}

/** Makes one commit of all the files, and moves no branch. */
export async function createCommit(repository: Repository, draft: Draft): Promise<string> {
  const { api } = repository;
  const oversized = draft.writes.find(({ bytes }) => bytes.length > MOST_BLOB_MEBIBYTES * MEBIBYTE);
  if (oversized) throw tooLarge(oversized);
  const carried = [...(draft.carried ?? [])]
    .filter(([path]) => !draft.writes.some((write) => write.path === path))
    .map(([path, entry]) => ({
      path,
      mode: entry?.mode ?? '100644',
      type: entry?.mode === SUBMODULE ? 'commit' : 'blob',
      sha: entry?.sha ?? null,
    }));
  const [baseTreeSha, entries] = await Promise.all([
    repository.treeSha(draft.base),
    entriesFor(repository, draft),
  ]);
  const changes = [...carried, ...entries];
  // Without `base_tree`, every other file would be deleted.
  const tree =
    changes.length === 0
      ? baseTreeSha
      : (await api.send('POST', 'git/trees', created, { base_tree: baseTreeSha, tree: changes })).sha;
  // With no author or committer given, GitHub signs the commit of a job's or an App's token.
  return (
    await api.send('POST', 'git/commits', created, { message: draft.message, tree, parents: draft.parents })
  ).sha;
}
