/** Runs git as a child process, and turns its failures into messages for the user. */
import { code, errorMessageOf, UserError, type Log, type Problem } from '../core/index.js';

/** A local repository to run git in, and the log that records each command. */
export interface GitContext {
  root: string;
  log: Log;
}

/** Environment variables that stop a partial clone from fetching what it lacks. Older gits know only the second. */
export const OFFLINE_ENV = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

/** What to tell a user whose clone was made with `--filter`. */
export const PARTIAL_CLONE: Problem = {
  message: 'This clone lacks the older versions of its files.',
  remedy: 'Clone the repository again, without `--filter`.',
};

/** How git says that there is no repository around a directory, no such remote, or no commit yet on the branch. */
const NOTHING_THERE = /not a git repository \(or any|no such remote|not a valid object name '?HEAD/i;

/** A git command that failed. */
class GitError extends UserError {
  constructor(
    problem: Problem,
    /** Git did its work, and what it was asked for does not exist. */
    readonly foundNothing: boolean,
  ) {
    super({}, problem);
  }
}

/** Turns git's error output into a message and a remedy. */
function explainGitFailure(errorText: string, root: string): Problem {
  if (/^spawn.* ENOENT$/.test(errorText))
    return { message: 'Git is not installed.', remedy: 'Install it, and put it on the `PATH`.' };
  if (/promisor|lazy fetch/.test(errorText)) return PARTIAL_CLONE;
  if (/dubious ownership|unsafe repository/.test(errorText)) {
    // The directory to trust is the one that git names, which can be above `root`.
    const directory = /(?:repository at |repository \()'(.+)'/.exec(errorText)?.[1] ?? root;
    return {
      message: 'Git does not trust this repository, which belongs to another user.',
      remedy: `If you do, run ${code(`git config --global --add safe.directory "${directory}"`, Infinity)}.`,
    };
  }
  // Warnings can come before the reason, and the reason can take several lines.
  const reason = /^fatal: .*/ms.exec(errorText)?.[0] ?? errorText.trim().split('\n').at(-1) ?? '';
  return {
    message: `Git said ${code(reason, 300)}.`,
    remedy: 'Check that `git log` works in this repository.',
  };
}

/** Runs git and returns its standard output. Throws a `UserError` if git fails. */
export async function runGit(
  { root, log }: GitContext,
  args: readonly string[],
  { input, env }: { input?: string; env?: Record<string, string> } = {},
): Promise<Buffer> {
  // This module is slow to load, and most runs start no process.
  const { spawnSync } = await import('node:child_process');
  const startedAt = Date.now();
  const { status, stdout, stderr, error } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: root,
    input,
    maxBuffer: Infinity,
    // Git's errors are told apart by their English words.
    env: { ...process.env, LC_ALL: 'C', ...env },
  });
  // The output is never logged: a remote's URL can hold a token.
  const summary = `git ${args.join(' ')}: exit status ${status ?? 'none'} in ${Date.now() - startedAt} ms`;
  if (status === 0) {
    log.debug(summary);
    return stdout;
  }
  const errorText = error && status === null ? errorMessageOf(error) : stderr.toString();
  log.debug(errorText ? `${summary}: ${errorText}` : summary);
  // A query exits with 1 when its answer is "none".
  throw new GitError(explainGitFailure(errorText, root), status === 1 || NOTHING_THERE.test(errorText));
}

/**
 * Asks git for something, and returns its output as trimmed text, or undefined if there is no such thing. Throws a
 * `UserError` with git's reason if it refuses to answer.
 */
export async function tryGit(context: GitContext, ...args: string[]): Promise<string | undefined> {
  try {
    return (await runGit(context, args)).toString().trim();
  } catch (error) {
    if (error instanceof GitError && error.foundNothing) return undefined;
    throw error;
  }
}
