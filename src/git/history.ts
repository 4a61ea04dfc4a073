/**
 * Reads a plan's history from a local repository. Only git's plumbing commands are used: unlike `git log`, they ignore
 * how a user has set git up.
 */
import { NO_LOG, type History, type Log } from '../core/index.js';
import { listLocalChanges } from './changes.js';
import { createCommitLister } from './commits.js';
import { readAllObjects } from './objects.js';
import { findOldPath, listLocalVersions } from './versions.js';

/** Returns the `History` of the repository at `root`, up to the commit `head`. */
export function gitHistory(root: string, log: Log = NO_LOG, head = 'HEAD'): History {
  const git = { root, log };
  return {
    versions: (path, toRead, from = head) => listLocalVersions(git, path, toRead, from),
    renamedFrom: (path, commit, parent) => findOldPath(git, path, 'diff-tree', '-r', parent, commit),
    commits: createCommitLister(git, head),
    changesSince: (first, paths) => listLocalChanges(git, head, first, paths),
    contents: (hashes) => readAllObjects(git, hashes),
  };
}
