/**
 * Connects the command to a repository's issues, which is its only use of the network. The client is slow to load, so
 * this file is loaded with `import()`.
 */
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { code, NO_LOG, UserError, type Log, type Tracker } from '../core/index.js';
import { registerSecret } from '../disk/debug/secrets.js';
import { tryGit } from '../git/process.js';
import type { FailureCause } from '../github/errors.js';
import { githubTracker } from '../github/tracker.js';
import { githubAddress, tokenVariablesFor } from './github-address.js';

/** How long one request, or `gh`, may take. */
const TIMEOUT_MS = 15_000;

/** Returns the token that the GitHub CLI keeps for `host`, or an empty string if it has none or is not installed. */
function readTokenFromGh(host: string, log: Log): string {
  const { status, stdout } = spawnSync('gh', ['auth', 'token', '--hostname', host], {
    env: process.env,
    timeout: TIMEOUT_MS,
  });
  log.debug(`gh auth token --hostname ${host}: exit status ${status ?? 'none'}`);
  return status === 0 ? stdout.toString().trim() : '';
}

/** Returns the URL of the remote `origin`, or undefined if there is none. Throws a `UserError` if git refuses to say. */
async function readOrigin(root: string, log: Log): Promise<string | undefined> {
  try {
    return await tryGit({ root, log }, 'remote', 'get-url', 'origin');
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { message, remedy } = error.problem;
    const withoutGit = 'Or set `GITHUB_REPOSITORY` to the owner and name, as in `acme/shop`.';
    throw new UserError({}, { message, remedy: `${remedy} ${withoutGit}` });
  }
}

/**
 * Returns a `Tracker` for the GitHub repository that `root` is a clone of. Throws a `UserError` if there is
 * no token. `GITHUB_REPOSITORY` wins over the clone's remote. The token comes from the environment, or else
 * from `gh`.
 */
export async function openTracker(root: string, log: Log = NO_LOG): Promise<Tracker> {
  const { env } = process;
  const origin = env.GITHUB_REPOSITORY ? undefined : await readOrigin(root, log);
  const { repository, graphqlUrl, host } = githubAddress(env, origin);
  const variables = tokenVariablesFor(host);
  const variable = variables.find((name) => env[name]?.trim()) ?? variables[0];
  const token = env[variable]?.trim() || readTokenFromGh(host, log);
  registerSecret(token);
  log.debug(`Issues are read from ${repository} on ${host}`);

  const access = `Set ${code(variable)} to a token that can read the issues and pull requests of ${code(repository)}`;
  const signIn = `${access}, or run ${code(`gh auth login --hostname ${host}`)}.`;
  if (!token) throw new UserError({}, { message: 'There is no GitHub token.', remedy: signIn });
  const remedies: Partial<Record<FailureCause, string>> = {
    unauthorized: signIn,
    forbidden: `${access}.`,
    'not-found': `${access}. If that is the wrong repository, set \`GITHUB_REPOSITORY\`.`,
    'rate-limit': "The API's rate limit is used up; try again later.",
  };

  // The client's HTTP parser is WebAssembly, and optimising that takes more processor time than all the requests.
  setFlagsFromString('--liftoff-only');
  const { Api } = await import('../github/api.js');
  const clock = { now: Date.now, sleep };
  const api = new Api({
    token,
    repository,
    apiUrl: graphqlUrl,
    graphqlUrl,
    timeoutMs: TIMEOUT_MS,
    clock,
    log,
  });
  return githubTracker(
    api,
    ({ why }) => remedies[why] ?? `Check that ${code(host)} can be reached, and try again.`,
  );
}
