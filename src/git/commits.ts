/** Lists a local repository's commits, a page at a time. */
import { memoize, type Commit, type Instant } from '../core/index.js';
import { findShallowEnds, readGitText, secondsToInstant, splitWords, UTF_8_OUTPUT } from './objects.js';
import type { GitContext } from './process.js';

/** A record of `git rev-list`: the commit, its author and committer times, its parents and its message. */
const COMMIT_RECORD = /commit (\w+)\n(\d*) (\d*) ([\w ]*)\n([^\0]*)\0/g;

/** Git walks past all the earlier pages to reach a later one, so each page is several times as long as the last. */
const FIRST_PAGE_SIZE = 500;
const PAGE_GROWTH = 4;

/** A commit with its committer date, by which git orders it. */
export interface LocalCommit extends Commit {
  committed: Instant;
}

/**
 * Reads the commits that `selection` picks. It holds arguments for `git rev-list`, such as a range. Where a
 * shallow clone ends, a commit's `parents` is undefined.
 */
export async function readCommits(git: GitContext, selection: string[]): Promise<LocalCommit[]> {
  const format = ['--format=%at %ct %P%n%B%x00', UTF_8_OUTPUT];
  const output = await readGitText(git, ['rev-list', ...format, '--ignore-missing', ...selection, '--']);
  const commits = [...output.matchAll(COMMIT_RECORD)].map(
    ([, id = '', authored, committed, parents, message = '']) => ({
      id,
      authored: secondsToInstant(authored),
      committed: secondsToInstant(committed),
      message: message.trimEnd(),
      parents: splitWords(parents),
    }),
  );
  const parentless = commits.filter(({ parents }) => parents.length === 0).map(({ id }) => id);
  const shallowEnds = await findShallowEnds(git, parentless);
  return commits.map((commit) => (shallowEnds.has(commit.id) ? { ...commit, parents: undefined } : commit));
}

/** Returns a function that lists the commits up to `head`. However often it is called, each page is read once. */
export function createCommitLister(git: GitContext, head: string): () => AsyncIterable<LocalCommit> {
  const sizeOf = (page: number): number => FIRST_PAGE_SIZE * PAGE_GROWTH ** page;
  const startOf = (page: number): number => (page === 0 ? 0 : startOf(page - 1) + sizeOf(page - 1));
  const getPage = memoize((page: number) =>
    readCommits(git, [`--skip=${startOf(page)}`, `--max-count=${sizeOf(page)}`, head]),
  );
  return async function* listCommits() {
    for (let page = 0; ; page++) {
      const commits = await getPage(page);
      yield* commits;
      if (commits.length < sizeOf(page)) return;
    }
  };
}
