// Real git repositories, made in one go from a list of commits.
import { execFileSync } from 'node:child_process';
import { directoryWith } from './processes.js';

const PERSON = 'Tester <tester@example.com>';
const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
const run = (cwd, args, input) =>
  execFileSync('git', ['-c', 'user.name=Tester', '-c', 'user.email=tester@example.com', ...args], {
    cwd,
    env,
    input,
    stdio: 'pipe',
  })
    .toString()
    .trim();

/** Runs git in `cwd`, and returns what it printed. */
export const git = (cwd, ...args) => run(cwd, args);

/** Converts a date or a timestamp to milliseconds. A date alone stands for its noon in UTC. */
export const instantOf = (date) => Date.parse(date.includes('T') ? date : `${date}T12:00:00Z`);

/**
 * Fills in what a list of commits leaves out. Each may have:
 * - `files`: path → content, or null to delete. They are changes to its first parent, in a merge too.
 * - `message`, `date` (by default that of the commit before it) and `committed` (by default `date`).
 * - `branch`, by default main. A new branch starts at the tip of main.
 * - `merge`, a branch to be its second parent; or `parents`, as places in the list.
 */
export function withCommitDefaults(commits) {
  const tips = {};
  let date = '2027-01-04';
  return commits.map(({ branch = 'main', merge, ...commit }, index) => {
    const parents = [tips[branch] ?? tips.main, tips[merge]].filter((parent) => parent !== undefined);
    tips[branch] = index;
    date = commit.date ?? date;
    return { files: {}, message: 'A change', committed: date, parents, ...commit, date, branch };
  });
}

// These format the parts of a `git fast-import` stream.
const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
const quoted = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
const stamp = (date) =>
  `${instantOf(date) / 1000} ${/([+-]\d\d):(\d\d)$/.exec(date)?.slice(1).join('') ?? '+0000'}`;

/**
 * Creates a repository of `commits` (see `withCommitDefaults`) with the last one's branch checked out. Returns its root
 * and the commits' hashes. `initFlags` are for `git init`.
 */
export function gitRepository(commits, ...initFlags) {
  const root = directoryWith();
  const all = withCommitDefaults(commits);
  const stream = all.flatMap(({ branch, files, message, date, committed, parents }, index) => [
    `reset refs/heads/${branch}\ncommit refs/heads/${branch}\nmark :${index + 1}\n`,
    `author ${PERSON} ${stamp(date)}\ncommitter ${PERSON} ${stamp(committed)}\n`,
    ...data(message),
    ...parents.map((parent, place) => `${place === 0 ? 'from' : 'merge'} :${parent + 1}\n`),
    ...Object.entries(files).flatMap(([path, content]) =>
      content === null ? [`D ${quoted(path)}\n`] : [`M 100644 inline ${quoted(path)}\n`, ...data(content)],
    ),
    `\nget-mark :${index + 1}\n`,
  ]);
  git(
    root,
    'init',
    '--quiet',
    '--template=',
    `--initial-branch=${all.at(-1)?.branch ?? 'main'}`,
    ...initFlags,
  );
  if (all.length === 0) return { root, ids: [] };
  const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
  const ids = run(root, ['fast-import', '--quiet'], input).split('\n');
  git(root, 'reset', '--quiet', '--hard');
  return { root, ids };
}

/** A clone of the repository at `root`, made with `flags` such as `--depth=2`. */
export function cloneOf(root, ...flags) {
  const clone = directoryWith();
  git(root, 'config', 'uploadpack.allowFilter', 'true');
  git(clone, 'clone', '--quiet', '--template=', ...flags, `file://${root}`, '.');
  return clone;
}
