/** Finds, opens and closes pull requests. */
import * as z from 'zod/mini';
import type { Api } from './api.js';
import { isApiError } from './errors.js';

const pullSchema = z.object({
  number: z.number(),
  html_url: z.string(),
  state: z.string(),
  body: z.nullish(z.string()),
  merged_at: z.nullish(z.string()),
  head: z.object({ sha: z.string(), ref: z.string(), repo: z.nullish(z.object({ full_name: z.string() })) }),
  base: z.object({ ref: z.string() }),
});

/** A pull request as the REST API gives it. */
export type Pull = z.output<typeof pullSchema>;

/** A hidden marker that tells a pull request that we closed from one that a person turned down. */
const CLOSED_BY_US = '<!-- closed: no longer needed -->';

/** Returns the query parameter that selects pull requests from a branch. `repository` is `owner/name`. */
const headFilter = (repository: string, branch: string): string =>
  `head=${encodeURIComponent(`${repository.split('/')[0] ?? ''}:${branch}`)}`;

export function getPull(api: Api, number: number): Promise<Pull> {
  return api.send('GET', `pulls/${number}`, pullSchema);
}

/**
 * Returns the open pull request from `branch` to `base`, or else the latest closed one, or undefined if there is none.
 */
export async function latestPull(api: Api, branch: string, base: string): Promise<Pull | undefined> {
  const query = `state=all&${headFilter(api.connection.repository, branch)}&base=${encodeURIComponent(base)}&per_page=100`;
  const pulls = await api.send('GET', `pulls?${query}`, z.array(pullSchema));
  pulls.sort((a, b) => b.number - a.number);
  return pulls.find(({ state }) => state === 'open') ?? pulls[0];
}

/** Lists all the repository's open pull requests, the oldest first. */
export function openPulls(api: Api): Promise<Pull[]> {
  return api.everyPage('pulls?state=open&direction=asc', z.array(pullSchema));
}

/** Lists the open pull requests from a branch of `fork`, which is `owner/name`, the oldest first. */
export async function openPullsFrom(api: Api, fork: string, branch: string): Promise<Pull[]> {
  const pulls = await api.everyPage(`pulls?state=open&${headFilter(fork, branch)}`, z.array(pullSchema));
  // The filter knows the owner but not the repository, and is ignored if GitHub cannot use it.
  return pulls
    .filter(({ head }) => head.ref === branch && head.repo?.full_name.toLowerCase() === fork.toLowerCase())
    .sort((a, b) => a.number - b.number);
}

/** Says whether the pull request was closed without being merged, and not by `closePull`. */
export function wasDeclined({ state, merged_at, body }: Pull): boolean {
  return state === 'closed' && !merged_at && !body?.includes(CLOSED_BY_US);
}

/** Opens a pull request exactly once. If the branch already has an open one, returns that instead. */
export async function openPull(
  api: Api,
  draft: { head: string; base: string; title: string; body: string },
): Promise<Pull> {
  const findOpenPull = async (): Promise<Pull | undefined> => {
    const found = await latestPull(api, draft.head, draft.base);
    return found?.state === 'open' ? found : undefined;
  };
  try {
    return await api.retrying(() => api.once('POST', 'pulls', pullSchema, draft), findOpenPull);
  } catch (error) {
    // Another run may have opened it since we looked.
    const existing = isApiError(error, 'rejected') ? await findOpenPull() : undefined;
    if (existing) return existing;
    throw error;
  }
}

export async function addLabels(api: Api, { number }: Pull, labels: readonly string[]): Promise<void> {
  if (labels.length > 0) await api.send('POST', `issues/${number}/labels`, z.unknown(), { labels });
}

/** Closes the bot's pull request, and adds to its body that it was not needed any more. */
export async function closePull(api: Api, { number, body }: Pull): Promise<void> {
  const text = `${body ?? ''}\n\nClosed, because the base branch no longer needs it. ${CLOSED_BY_US}`;
  await api.send('PATCH', `pulls/${number}`, z.unknown(), { state: 'closed', body: text });
}

/** Undoes `closePull`, given the pull request as it was before. */
export async function reopenPull(api: Api, { number, body }: Pull): Promise<void> {
  await api.send('PATCH', `pulls/${number}`, z.unknown(), { state: 'open', body: body ?? '' });
}
