/** Reads the earlier version of a local repository that `--against` compares with. */
import {
  code,
  gitSource,
  NO_LOG,
  UserError,
  type GitEntry,
  type Log,
  type Problem,
  type RepositoryVersion,
} from '../core/index.js';
import { gitHistory } from './history.js';
import { runGit, tryGit, type GitContext } from './process.js';

/** A row of `git ls-tree -l`: the mode, type, hash and size, then a tab and the path. */
const TREE_ROW = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s;

/** Lists every file and directory of a commit, by path. */
async function listTree(git: GitContext, commit: string): Promise<Map<string, GitEntry>> {
  const output = await runGit(git, ['ls-tree', '-r', '-t', '-l', '-z', commit]);
  const entries = new Map<string, GitEntry>();
  for (const row of output.toString().split('\0')) {
    const [, mode = '', sha = '', size, path] = TREE_ROW.exec(row) ?? [];
    if (path !== undefined) entries.set(path, { mode, sha, size: Number(size) });
  }
  return entries;
}

/** Returns the merge base of `ref` and HEAD, or `ref`'s own commit if they have none. Throws a `UserError` if it cannot. */
async function findBaseCommit(git: GitContext, ref: string): Promise<string> {
  if ((await tryGit(git, 'rev-parse', '--git-dir')) === undefined) {
    const remedy = 'Run it inside one, or leave the flag out.';
    throw new UserError({}, { message: '`--against` needs git and a git repository.', remedy });
  }
  const refCommit = await tryGit(
    git,
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${ref}^{commit}`,
  );
  if (!refCommit) {
    const remedy = 'Name a branch, tag or commit; fetch it first if need be.';
    throw new UserError({}, { message: `\`--against\`: git knows no commit ${code(ref)}.`, remedy });
  }
  return (await tryGit(git, 'merge-base', refCommit, 'HEAD')) ?? refCommit;
}

/**
 * Returns the files and the history that `--against` compares with. Returns a problem if `root` is not a repository,
 * `ref` names no commit, or git refuses to work. `name` is the name to give the source.
 */
export async function versionAtRef(
  root: string,
  name: string,
  ref: string,
  log: Log = NO_LOG,
): Promise<RepositoryVersion | Problem> {
  const git = { root, log };
  try {
    const commit = await findBaseCommit(git, ref);
    const entries = await listTree(git, commit);
    const source = gitSource(name, {
      entry: (path) => Promise.resolve(entries.get(path)),
      paths: () => Promise.resolve([...entries.keys()]),
      blob: (sha) => runGit(git, ['cat-file', 'blob', sha]),
    });
    return { source, history: gitHistory(root, log, commit) };
  } catch (error) {
    if (error instanceof UserError) return error.problem;
    throw error;
  }
}
