/** Finds, opens and edits the status issue. */
import * as z from 'zod/mini';
import type { Api } from './api.js';
import { ANY_MARKER, postSchema } from './comment.js';
import { tolerating } from './errors.js';
import { isSameAccount, type Repository } from './repository.js';

const issueSchema = z.extend(postSchema, {
  number: z.number(),
  html_url: z.string(),
  state: z.string(),
  comments: z.optional(z.number()),
  closed_by: z.nullish(z.object({ login: z.string() })),
  pull_request: z.optional(z.unknown()),
});

/** An issue as the REST API gives it. */
export type GitHubIssue = z.output<typeof issueSchema>;

/** Lists the issues that one account opened, the oldest first. A busy repository has too many to list them all. */
function listIssuesBy(api: Api, login: string): Promise<GitHubIssue[]> {
  const path = `issues?state=all&creator=${encodeURIComponent(login)}&sort=created&direction=asc`;
  return api.everyPage(path, z.array(issueSchema));
}

/** Returns our issue that carries `marker`: the oldest open one, or else the latest. Returns undefined if there is none. */
export async function findOwnIssue(repository: Repository, marker: string): Promise<GitHubIssue | undefined> {
  const { api } = repository;
  const ownLogin = await repository.viewer();
  /**
   * Whether this is an issue, not a pull request, that our account opened and whose first marker is `marker`.
   */
  const isOurs = ({ body, user, pull_request }: GitHubIssue): boolean =>
    !pull_request && ANY_MARKER.exec(body ?? '')?.[0] === marker && isSameAccount(user?.login, ownLogin);

  // GraphQL may leave "[bot]" off an app's login, so both spellings are tried. GitHub may reject one that nobody has.
  const logins = ownLogin.endsWith('[bot]') ? [ownLogin] : [ownLogin, `${ownLogin}[bot]`];
  const lists = await Promise.all(logins.map((login) => tolerating(listIssuesBy(api, login), 'rejected')));
  let ours = lists.flatMap((list) => list ?? []).filter(isOurs);

  // Only the list for the token's real login can show that there is no issue, so a failure to read that list is not
  // tolerated. An app's token starts with `ghs_`, and its real login is the one with "[bot]".
  const realIndex = api.connection.token.startsWith('ghs_') ? logins.length - 1 : 0;
  if (ours.length === 0 && !lists[realIndex])
    ours = (await listIssuesBy(api, logins[realIndex] ?? ownLogin)).filter(isOurs);
  return ours.find(({ state }) => state === 'open') ?? ours.at(-1);
}

/** Opens an issue exactly once, even if a response is lost. The body must start with `marker`. */
export function openIssue(
  repository: Repository,
  marker: string,
  draft: { title: string; body: string },
): Promise<GitHubIssue> {
  const { api } = repository;
  return api.retrying(
    () => api.once('POST', 'issues', issueSchema, draft),
    () => findOwnIssue(repository, marker),
  );
}

/** Replaces an issue's body, and reopens or closes the issue to match `isOpen`. */
export async function editIssue(
  api: Api,
  { number, state }: GitHubIssue,
  body: string,
  isOpen: boolean,
): Promise<void> {
  const wanted = isOpen ? { state: 'open' } : { state: 'closed', state_reason: 'completed' };
  // Only a change of state is sent, so that an edit does not undo a person's closing of a moment ago.
  await api.send('PATCH', `issues/${number}`, z.unknown(), {
    body,
    ...(wanted.state !== state && wanted),
  });
}

/** Says whether an account other than ours closed the issue. */
export async function wasClosedByOther(repository: Repository, { number }: GitHubIssue): Promise<boolean> {
  const { closed_by } = await repository.api.send('GET', `issues/${number}`, issueSchema);
  if (!closed_by) return false;
  return !isSameAccount(closed_by.login, await repository.viewer());
}
