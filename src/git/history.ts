/**
 * Reads a plan's history from a local repository. Only git's plumbing commands are used: unlike `git log`, they ignore
 * how a user has set git up.
 */
import {
  NO_LOG,
  once,
  UserError,
  type Commit,
  type FileVersion,
  type History,
  type Log,
} from '../core/index.js';
import { OFFLINE_ENV, PARTIAL_CLONE, runGit, type GitContext } from './process.js';

const UTF_8 = '--encoding=UTF-8';
/**
 * A record of `git diff-tree`: the commit, its time and its parents; the file's modes and hashes in each parent and in
 * the commit; and the file's path.
 */
const CHANGE_RECORD = /(\w+) (\d*) ([\w ]*)[\0\n]+:+([\w ]+) \w+\0([^\0]*)\0/g;
/** A record of `git rev-list`: the commit, its time, its parents and its message. */
const COMMIT_RECORD = /commit (\w+)\n(\d*) ([\w ]*)\n([^\0]*)\0/g;
/** A rename in the output of `--name-status`: the old path and the new path. */
const RENAME_RECORD = /R\d+\0([^\0]*)\0([^\0]*)\0/g;

const SHALLOW_CLONE = {
  message: 'This clone is shallow.',
  remedy: 'Run `git fetch --unshallow`, or give `actions/checkout` the input `fetch-depth: 0`.',
};

/** A commit that changed a file, before the file's content is read. */
type FileChange = Required<Omit<FileVersion, 'read'>>;

const secondsToInstant = (seconds = ''): number => Number(seconds) * 1000;
const splitWords = (text = ''): string[] => text.split(' ').filter(Boolean);

/** Runs git without letting it use the network, and returns its output as text. */
async function readGitText(git: GitContext, args: string[], input?: string): Promise<string> {
  return (await runGit(git, args, { input, env: OFFLINE_ENV })).toString();
}

/** Returns the content of the blobs with these hashes, by hash. A blob that the clone lacks is left out. */
async function readBlobs(git: GitContext, hashes: string[]): Promise<Map<string, Buffer>> {
  const input = hashes.map((hash) => `${hash}\n`).join('');
  const output = await runGit(git, ['cat-file', '--batch'], { input, env: OFFLINE_ENV });
  const blobs = new Map<string, Buffer>();
  let offset = 0;
  while (offset < output.length) {
    // Each blob is a line "hash type size", the content and a newline. A missing blob is just "hash missing".
    const headerEnd = output.indexOf('\n', offset);
    const [hash = '', , size] = splitWords(output.toString('latin1', offset, headerEnd));
    offset = headerEnd + 1;
    if (size === undefined) continue;
    const contentEnd = offset + Number(size);
    blobs.set(hash, output.subarray(offset, contentEnd));
    offset = contentEnd + 1;
  }
  return blobs;
}

/** Says whether a commit that git lists with no parents does have some, which a shallow clone hides. */
async function hasHiddenParents(git: GitContext, commit: string): Promise<boolean> {
  return /^tree \w+\nparent /.test(await readGitText(git, ['cat-file', 'commit', commit]));
}

/** Runs one of git's diff commands, and returns the path that `path` was renamed from, or undefined if it was not. */
async function findOldPath(
  git: GitContext,
  path: string,
  command: 'diff-index' | 'diff-tree',
  ...args: string[]
): Promise<string | undefined> {
  const onlyRenames = ['-M', '-l1000', '--diff-filter=R', '--name-status', '--relative', '-z'];
  const output = await readGitText(git, [command, ...onlyRenames, ...args, '--']);
  return [...output.matchAll(RENAME_RECORD)].find(([, , newPath]) => newPath === path)?.[1];
}

/** Reads the changes to the regular file at `path` from the output of `git diff-tree`. Deletions are left out. */
function parseChanges(output: string, path: string): FileChange[] {
  const changes: FileChange[] = [];
  for (const record of output.matchAll(CHANGE_RECORD)) {
    const [, commit = '', seconds, parentIds, modesAndHashes, changedPath = ''] = record;
    const fields = splitWords(modesAndHashes);
    const modes = fields.slice(0, fields.length / 2);
    // Only a regular file has a mode that starts with 100. A link or a deleted file has no content.
    const hashes = fields
      .slice(modes.length)
      .map((hash, index) => (modes[index]?.startsWith('100') ? hash : undefined));
    const content = hashes.at(-1);
    // `path` may once have been a directory, and then the record is for a file inside it.
    if (content === undefined || !`/${changedPath}`.endsWith(`/${path}`)) continue;
    const parents = splitWords(parentIds).map((parent, index) => ({
      commit: parent,
      content: hashes[index],
    }));
    changes.push({ commit, authored: secondsToInstant(seconds), content, parents });
  }
  return changes;
}

/** Lists the commits up to `from` that changed the file at `currentPath`, each before its parents. */
async function listChanges(git: GitContext, currentPath: string, from: string): Promise<FileChange[]> {
  // `--ignore-missing` is for a repository with no commit yet, which has no HEAD.
  const listCommits = (path: string): Promise<string> =>
    readGitText(git, ['rev-list', '--date-order', '--ignore-missing', from, '--', path]);

  let path = currentPath;
  let commits = await listCommits(path);
  if (!commits && from === 'HEAD') {
    // A file that no commit has may have just been moved with `git mv`.
    const oldPath = await findOldPath(git, path, 'diff-index', '--cached', from).catch(() => undefined);
    if (oldPath === undefined) return [];
    path = oldPath;
    commits = await listCommits(path);
  }
  if (!commits) return [];

  const format = ['--root', '-r', '-c', '--raw', '-z', '--no-abbrev', '--format=%H %at %P', UTF_8];
  return parseChanges(await readGitText(git, ['diff-tree', '--stdin', ...format, '--', path], commits), path);
}

/** Returns the `History` of the repository at `root`, up to the commit `head`. */
export function gitHistory(root: string, log: Log = NO_LOG, head = 'HEAD'): History {
  const git = { root, log };
  return {
    async *versions(path, toRead, from = head) {
      const changes = await listChanges(git, path, from);
      // One process reads every version that may be wanted, when the first is asked for.
      const wantedHashes = changes.slice(0, toRead).map(({ content }) => content);
      const getBlobs = once(() => readBlobs(git, wantedHashes));
      for (const { parents, ...change } of changes) {
        const read = async (): Promise<Buffer> => {
          const bytes = (await getBlobs()).get(change.content);
          if (!bytes) throw new UserError({}, PARTIAL_CLONE);
          return bytes;
        };
        const isEndOfShallowClone = parents.length === 0 && (await hasHiddenParents(git, change.commit));
        yield isEndOfShallowClone ? { ...change, read } : { ...change, read, parents };
      }
    },

    renamedFrom: (path, commit, parent) => findOldPath(git, path, 'diff-tree', '-r', parent, commit),

    async commitsSince(first, limit) {
      const range = [head, ...(first.parents ?? []).map((parent) => `^${parent.commit}`)];
      const format = ['--date-order', `--max-count=${limit}`, '--format=%at %P%n%B%x00', UTF_8];
      const output = await readGitText(git, ['rev-list', ...format, ...range, '--']);
      const commits: Commit[] = [];
      for (const [, id = '', seconds, parents, message = ''] of output.matchAll(COMMIT_RECORD)) {
        const authored = secondsToInstant(seconds);
        // A shallow clone can reach the first commit by one branch, and still lack part of another.
        if (!parents && authored > first.authored && (await hasHiddenParents(git, id)))
          throw new UserError({}, SHALLOW_CLONE);
        commits.push({ id, authored, message: message.trimEnd(), isMerge: splitWords(parents).length > 1 });
      }
      return commits;
    },
  };
}
