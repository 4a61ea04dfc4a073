import { code, messageOf, UserError, type Problem } from '../core/index.js';

/** A partial clone would fetch what it lacks. Older gits know only the second of these. */
export const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

export const INCOMPLETE: Problem = {
  message: 'This clone lacks the older versions of its files.',
  remedy: 'Clone the repository again, without `--filter`.',
};

function problemOf(said: string, root: string): Problem {
  if (/^spawn.* ENOENT$/.test(said))
    return { message: 'Git is not installed.', remedy: 'Install it, and put it on the `PATH`.' };
  if (/promisor|lazy fetch/.test(said)) return INCOMPLETE;
  if (/dubious ownership|unsafe repository/.test(said)) {
    return {
      message: 'Git does not trust this repository, which belongs to another user.',
      remedy: `If you do, run ${code(`git config --global --add safe.directory "${root}"`)}.`,
    };
  }
  return {
    message: `Git said ${code(said.trim().split('\n').at(-1) ?? '')}.`,
    remedy: 'Check that `git log` works in this repository.',
  };
}

/** What git prints when it is run in `root`. If it fails, that is a `Refusal`. */
export async function git(
  root: string,
  args: readonly string[],
  { input, env }: { input?: string; env?: Record<string, string> } = {},
): Promise<Buffer> {
  // Slow to load, and most runs start no process.
  const { spawnSync } = await import('node:child_process');
  const { status, stdout, stderr, error } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: root,
    input,
    maxBuffer: Infinity,
    // Its errors are told apart by their English words.
    env: { ...process.env, LC_ALL: 'C', ...env },
  });
  if (status === 0) return stdout;
  throw new UserError({}, problemOf(error && status === null ? messageOf(error) : stderr.toString(), root));
}

/** Git's one-line answer, or nothing if it has none. */
export function askGit(root: string, ...args: string[]): Promise<string | undefined> {
  return git(root, args).then(
    (answer) => answer.toString().trim(),
    () => undefined,
  );
}
