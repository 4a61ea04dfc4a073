/** Lists the versions of one file in a local repository, and finds what a file was called before a rename. */
import { once, UserError, type FileVersion } from '../core/index.js';
import {
  findShallowEnds,
  hashIfRegularFile,
  readGitText,
  readObjects,
  secondsToInstant,
  splitWords,
  UTF_8_OUTPUT,
} from './objects.js';
import { PARTIAL_CLONE, type GitContext } from './process.js';

/**
 * A record of `git diff-tree`: the commit, its time and its parents; the file's modes and hashes in each parent and in
 * the commit; and the file's path.
 */
const CHANGE_RECORD = /(\w+) (\d*) ([\w ]*)[\0\n]+:+([\w ]+) \w+\0([^\0]*)\0/g;
/** A rename in the output of `--name-status`: the old path and the new path. */
const RENAME_RECORD = /R\d+\0([^\0]*)\0([^\0]*)\0/g;

/** A commit that changed a file, before the file's content is read. */
type VersionRecord = Required<Omit<FileVersion, 'read'>>;

/** Runs one of git's diff commands, and returns the path that `path` was renamed from, or undefined if it was not. */
export async function findOldPath(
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
function parseVersions(output: string, path: string): VersionRecord[] {
  const changes: VersionRecord[] = [];
  for (const record of output.matchAll(CHANGE_RECORD)) {
    const [, commit = '', seconds, parentIds, modesAndHashes, changedPath = ''] = record;
    const fields = splitWords(modesAndHashes);
    const modes = fields.slice(0, fields.length / 2);
    const hashes = fields.slice(modes.length).map((hash, index) => hashIfRegularFile(modes[index], hash));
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

/**
 * Returns `path` if the commit `from` has it, or if git cannot tell. Otherwise, if `from` is `HEAD` and a
 * rename to `path` is staged, returns the file's old path. Returns undefined in any other case.
 */
async function findCommittedPath(git: GitContext, path: string, from: string): Promise<string | undefined> {
  // This fails in a repository with no commit yet. If the cause is another, the next command reports it.
  const entry = await readGitText(git, ['ls-tree', from, '--', path]).catch(() => undefined);
  if (entry !== '') return path;
  // A file that the last commit lacks may have just been moved with `git mv`.
  return from === 'HEAD'
    ? findOldPath(git, path, 'diff-index', '--cached', from).catch(() => undefined)
    : undefined;
}

/**
 * Lists the commits up to `from` that changed the file at `currentPath`, back to the one that added it. A
 * staged rename is followed, and deletions are left out. The list is empty if the file is not in `from`.
 */
async function listVersionRecords(
  git: GitContext,
  currentPath: string,
  from: string,
): Promise<VersionRecord[]> {
  // Git would search the whole history for a file that was never committed.
  const path = await findCommittedPath(git, currentPath, from);
  if (path === undefined) return [];
  // `--remove-empty` ends the walk where the file was added, so the commits before that cost nothing.
  // `--ignore-missing` is for a repository with no commit yet, which has no HEAD.
  const output = await readGitText(git, ['rev-list', '--remove-empty', '--ignore-missing', from, '--', path]);
  const commits = output.split('\n').filter(Boolean);
  if (commits.length === 0) return [];

  const format = ['--root', '-r', '-c', '--raw', '-z', '--no-abbrev', '--format=%H %at %P', UTF_8_OUTPUT];
  return parseVersions(
    await readGitText(git, ['diff-tree', '--stdin', ...format, '--', path], commits),
    path,
  );
}

/**
 * Lists the versions of `path` up to the commit `from`, newest first. Only the first `toRead` can be read.
 * Where a shallow clone ends, a version has no `parents`.
 */
export async function* listLocalVersions(
  git: GitContext,
  path: string,
  toRead: number,
  from: string,
): AsyncGenerator<FileVersion> {
  const records = await listVersionRecords(git, path, from);
  // One process reads every version that may be wanted, when the first is asked for.
  const wantedHashes = records.slice(0, toRead).map(({ content }) => content);
  const getBlobs = once(() => readObjects(git, wantedHashes));
  for (const { parents, ...record } of records) {
    /** Returns this version's content. Throws a `UserError` if it was not fetched, as in a partial clone. */
    const read = async (): Promise<Buffer> => {
      const bytes = (await getBlobs()).get(record.content);
      if (!bytes) throw new UserError({}, PARTIAL_CLONE);
      return bytes;
    };
    const isShallowEnd = parents.length === 0 && (await findShallowEnds(git, [record.commit])).size > 0;
    yield isShallowEnd ? { ...record, read } : { ...record, read, parents };
  }
}
