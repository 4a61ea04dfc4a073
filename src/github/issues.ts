import * as z from 'zod/mini';
import type { Api } from './api.js';
import { post } from './comment.js';
import { tolerating } from './errors.js';
import { isSameAccount, type Repository } from './repository.js';

const issue = z.extend(post, {
  number: z.number(),
  html_url: z.string(),
  state: z.string(),
  comments: z.optional(z.number()),
  closed_by: z.nullish(z.object({ login: z.string() })),
  pull_request: z.optional(z.unknown()),
});

export type Issue = z.output<typeof issue>;

/** Our issue that starts with `marker`: the oldest that is open, or else the latest. */
export async function findOwnIssue(repository: Repository, marker: string): Promise<Issue | undefined> {
  const us = await repository.viewer();
  // By author, since a busy repository has more pages than a run may ask for.
  const by = (login: string): Promise<Issue[]> =>
    repository.api.everyPage(
      `issues?state=all&creator=${encodeURIComponent(login)}&sort=created&direction=asc`,
      issue,
    );
  // GraphQL may leave "[bot]" off an app's login. The spelling that nobody has may be refused, but not both.
  const [asGiven, asApp] = await Promise.all([
    tolerating(by(us), 'rejected'),
    us.endsWith('[bot]') ? undefined : tolerating(by(`${us}[bot]`), 'rejected'),
  ]);
  const listed = (asGiven ?? asApp) ? [...(asGiven ?? []), ...(asApp ?? [])] : await by(us);
  const ours = listed.filter(
    ({ body, user, pull_request }) =>
      !pull_request && body?.startsWith(marker) && isSameAccount(user?.login, us),
  );
  return ours.find(({ state }) => state === 'open') ?? ours.at(-1);
}

/** `body` starts with `marker`. */
export function openIssue(
  repository: Repository,
  marker: string,
  draft: { title: string; body: string },
): Promise<Issue> {
  const { api } = repository;
  return api.retrying(
    () => api.once('POST', 'issues', issue, draft),
    () => findOwnIssue(repository, marker),
  );
}

export async function editIssue(
  api: Api,
  { number, state }: Issue,
  body: string,
  isOpen: boolean,
): Promise<void> {
  const next = isOpen ? { state: 'open' } : { state: 'closed', state_reason: 'completed' };
  // Only a change of state is sent, so that an edit does not undo a person's closing of a moment ago.
  await api.send('PATCH', `issues/${String(number)}`, z.unknown(), {
    body,
    ...(next.state !== state && next),
  });
}

/** Whether GitHub names another account as the one that closed it. */
export async function wasClosedByOther(repository: Repository, { number }: Issue): Promise<boolean> {
  const { closed_by } = await repository.api.send('GET', `issues/${String(number)}`, issue);
  return !!closed_by && !isSameAccount(closed_by.login, await repository.viewer());
}
