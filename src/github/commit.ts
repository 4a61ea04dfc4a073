/** Creates a commit through GitHub's API, with no checkout. */
import { isUtf8 } from 'node:buffer';
import * as z from 'zod/mini';
import { code, UserError, SUBMODULE, type FileWrite, type GitEntry } from '../core/index.js';
import { isApiError } from './errors.js';
import type { Repository } from './repository.js';

const createdSchema = z.object({ sha: z.string() });

/** Git's mode for a file that is not executable. */
const REGULAR_FILE = '100644';
const MEBIBYTE = 1024 * 1024;
/** The most text that is sent inside the request for a tree, which times out if it holds much more. */
const MAX_INLINE_BYTES = MEBIBYTE / 2;
/** The largest file that GitHub's API takes, roughly. Git itself may push 100 MiB. */
const MAX_BLOB_MEBIBYTES = 40;

/** A commit that is yet to be created. */
export interface Draft {
  message: string;
  /** The commit whose files the new one starts from. */
  base: string;
  parents: string[];
  writes: readonly FileWrite[];
  /** Files to take over from another commit, by path. An entry of undefined deletes the file. */
  carried?: ReadonlyMap<string, GitEntry | undefined>;
}

function fileTooLargeError({ path, bytes }: FileWrite): UserError {
  const size = Math.ceil(bytes.length / MEBIBYTE);
  const message = `${code(path)} would be ${size} MiB, and GitHub's API takes a file of about ${MAX_BLOB_MEBIBYTES} MiB at most.`;
  const remedy =
    'Split the plan or drop that export; or use `mode: workspace`, and commit with git in a later step.';
  return new UserError({}, { message, remedy });
}

/** Uploads a file's content and returns its hash. Throws a `UserError` if GitHub refuses it as too large. */
async function uploadBlob({ api }: Repository, write: FileWrite): Promise<string> {
  try {
    const blob = { content: write.bytes.toString('base64'), encoding: 'base64' };
    return (await api.send('POST', 'git/blobs', createdSchema, blob)).sha;
  } catch (error) {
    throw isApiError(error, 'rejected') && /too large/i.test(error.message)
      ? fileTooLargeError(write)
      : error;
  }
}

/**
 * Returns the tree entries for the files to write, each with the mode that the file already has. Small texts
 * go inline, which saves a request for each, and the other files are uploaded as blobs.
 */
async function buildWrittenEntries(
  repository: Repository,
  { base, writes, carried }: Draft,
): Promise<object[]> {
  const entries: object[] = [];
  let inlineBytesLeft = MAX_INLINE_BYTES;
  for (const write of writes) {
    const { path, bytes } = write;
    const existing = carried?.get(path) ?? (await repository.tree(base).entry(path));
    const mode = existing?.mode ?? REGULAR_FILE;
    const isInline = bytes.length <= inlineBytesLeft && isUtf8(bytes) && !bytes.includes(0);
    if (isInline) inlineBytesLeft -= bytes.length;
    const content = isInline ? { content: bytes.toString() } : { sha: await uploadBlob(repository, write) };
    entries.push({ path, mode, type: 'blob', ...content });
  }
  return entries;
}

/** Returns the tree entries for the files that are taken over from another commit and not written afresh. */
function buildCarriedEntries({ writes, carried }: Draft): object[] {
  return [...(carried ?? [])]
    .filter(([path]) => !writes.some((write) => write.path === path))
    .map(([path, entry]) => ({
      path,
      mode: entry?.mode ?? REGULAR_FILE,
      type: entry?.mode === SUBMODULE ? 'commit' : 'blob',
      sha: entry?.sha ?? null,
    }));
}

/**
 * Creates one commit that has the files of the draft's `base` with its `carried` and `writes` applied, and
 * returns its hash. A write wins over a carried file. It moves no branch. Throws a `UserError` if a file is
 * too large for GitHub's API.
 */
export async function createCommit(repository: Repository, draft: Draft): Promise<string> {
  const { api } = repository;
  const { message, base, parents, writes } = draft;
  const oversized = writes.find(({ bytes }) => bytes.length > MAX_BLOB_MEBIBYTES * MEBIBYTE);
  if (oversized) throw fileTooLargeError(oversized);

  const [baseTree, writtenEntries] = await Promise.all([
    repository.treeSha(base),
    buildWrittenEntries(repository, draft),
  ]);
  const entries = [...buildCarriedEntries(draft), ...writtenEntries];
  let tree = baseTree;
  if (entries.length > 0) {
    // Without `base_tree`, every other file would be deleted.
    tree = (await api.send('POST', 'git/trees', createdSchema, { base_tree: baseTree, tree: entries })).sha;
  }
  // With no author or committer given, GitHub signs the commit of a job's or an App's token.
  const commit = await api.send('POST', 'git/commits', createdSchema, { message, tree, parents });
  return commit.sha;
}
