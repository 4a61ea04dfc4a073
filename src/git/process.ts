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

/** Turns git's error output into a message and a remedy. */
function explainGitFailure(errorText: string, root: string): Problem {
  if (/^spawn.* ENOENT$/.test(errorText))
    return { message: 'Git is not installed.', remedy: 'Install it, and put it on the `PATH`.' };
  if (/promisor|lazy fetch/.test(errorText)) return PARTIAL_CLONE;
  if (/dubious ownership|unsafe repository/.test(errorText)) {
    return {
      message: 'Git does not trust this repository, which belongs to another user.',
      remedy: `If you do, run ${code(`git config --global --add safe.directory "${root}"`)}.`,
    };
  }
  const lastLine = errorText.trim().split('\n').at(-1) ?? '';
  return { message: `Git said ${code(lastLine)}.`, remedy: 'Check that `git log` works in this repository.' };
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
  throw new UserError({}, explainGitFailure(errorText, root));
}

/** Runs git and returns its output as trimmed text, or undefined if git fails. */
export function tryGit(context: GitContext, ...args: string[]): Promise<string | undefined> {
  return runGit(context, args).then(
    (output) => output.toString().trim(),
    () => undefined,
  );
}
