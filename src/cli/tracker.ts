// The command's only use of the network. The client is slow to load, so this file is loaded with `import()`.
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { code, UserError, type Tracker } from '../core/index.js';
import { askGit } from '../git/process.js';
import type { Cause } from '../github/errors.js';
import { githubTracker } from '../github/tracker.js';
import { githubAddress } from './github-address.js';

const TIMEOUT_MS = 15_000;

function tokenFromGh(host: string): string {
  const { status, stdout } = spawnSync('gh', ['auth', 'token', '--hostname', host], {
    env: process.env,
    timeout: TIMEOUT_MS,
  });
  return status === 0 ? stdout.toString().trim() : '';
}

/** The issues of the repository at `root`. */
export async function openTracker(root: string): Promise<Tracker> {
  const { env } = process;
  const origin = env.GITHUB_REPOSITORY ? undefined : await askGit(root, 'remote', 'get-url', 'origin');
  const { repository, graphqlUrl, host } = githubAddress(env, origin);
  const token = env.GH_TOKEN?.trim() || env.GITHUB_TOKEN?.trim() || tokenFromGh(host);
  const access = `Set \`GH_TOKEN\` to a token that can read the issues and pull requests of ${code(repository)}`;
  const signIn = `${access}, or run ${code(`gh auth login --hostname ${host}`)}.`;
  if (!token) throw new UserError({}, { message: 'There is no GitHub token.', remedy: signIn });
  const remedies: Partial<Record<Cause, string>> = {
    unauthorized: signIn,
    forbidden: `${access}.`,
    'not-found': `${access}. If that is the wrong repository, set \`GITHUB_REPOSITORY\`.`,
    'rate-limit': "The API's rate limit is used up; try again later.",
  };
  // The client's HTTP parser is WebAssembly, and optimising that takes more processor time than all the requests.
  setFlagsFromString('--liftoff-only');
  const { Api } = await import('../github/api.js');
  const clock = { now: Date.now, sleep };
  const api = new Api({ token, repository, apiUrl: graphqlUrl, graphqlUrl, timeoutMs: TIMEOUT_MS, clock });
  return githubTracker(
    api,
    ({ why }) => remedies[why] ?? `Check that ${code(host)} can be reached, and try again.`,
  );
}
