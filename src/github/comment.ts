/** Posts and updates our comments on pull requests and issues. A hidden marker tells each from the others. */
import * as z from 'zod/mini';
import { tolerating } from './errors.js';
import { isSameAccount, type Repository } from './repository.js';

/** The fields that a comment and an issue have in common. */
export const postSchema = z.object({
  id: z.number(),
  body: z.nullish(z.string()),
  user: z.nullish(z.object({ login: z.string() })),
});
type Comment = z.output<typeof postSchema>;

/** A comment that is kept up to date in place, so that a pull request only ever has one. */
interface StickyComment {
  pull: number;
  /** The action's `name` input, which keeps the comments of two uses of the action apart. */
  name: string;
  text: string;
  /** An existing comment is updated, but none is added. */
  updateOnly: boolean;
  /** Says whether the existing comment already says all that `text` does. */
  isEquivalent(existing: string): boolean;
  /** Says whether this run's report is still the latest. It is asked just before writing. */
  isCurrent(): Promise<boolean>;
}

/** Returns the hidden marker that identifies our comment or issue of this name. */
export const markerFor = (name: string): string => `<!-- delivery-timeline:${encodeURIComponent(name)} -->`;
/** Matches a marker of any name. Only the first in a text counts, since users' text further down can imitate one. */
export const ANY_MARKER = /<!-- delivery-timeline:\S+ -->/;

const commentsPath = (number: number): string => `issues/${number}/comments`;

/**
 * Returns the comments that carry `marker`. In a bot's comment it may start any line, since someone may have added text
 * above it. In a person's it must come first, since the person may have pasted our comment into their own.
 */
async function findMarkedComments({ api }: Repository, number: number, marker: string): Promise<Comment[]> {
  const comments = await api.everyPage(commentsPath(number), z.array(postSchema));
  return comments.filter(({ body, user }) =>
    user?.login.endsWith('[bot]') ? `\n${body ?? ''}`.includes(`\n${marker}`) : body?.startsWith(marker),
  );
}

/** Returns the comments that the token's own account wrote. Anyone can paste a marker. */
async function keepOwnComments(repository: Repository, marked: Comment[]): Promise<Comment[]> {
  const ownLogin = marked.length > 0 ? await repository.viewer() : '';
  return marked.filter(({ user }) => isSameAccount(user?.login, ownLogin));
}

/** Returns our comments on an issue or a pull request that carry `marker`. */
export async function ownComments(
  repository: Repository,
  number: number,
  marker: string,
): Promise<Comment[]> {
  return keepOwnComments(repository, await findMarkedComments(repository, number, marker));
}

/**
 * Adds a comment made of `marker` and `text` exactly once, even if a response is lost. The caller must make
 * sure that no earlier comment of ours carries `marker`, since it would be taken for this one.
 */
export async function addComment(
  repository: Repository,
  number: number,
  marker: string,
  text: string,
): Promise<void> {
  const { api } = repository;
  await api.retrying(
    () => api.once('POST', commentsPath(number), postSchema, { body: `${marker}\n${text}` }),
    async () => (await ownComments(repository, number, marker))[0],
  );
}

/**
 * Creates or updates our one comment on a pull request, and deletes any duplicates of it. The text is not
 * written if the comment already says the same, or if this run's report is no longer the latest. With
 * `updateOnly`, no comment is created.
 */
export async function upsertComment(repository: Repository, sticky: StickyComment): Promise<void> {
  const { api } = repository;
  const marker = markerFor(sticky.name);
  const commentPath = ({ id }: Comment): string => `issues/comments/${id}`;
  const isOutdated = ({ body }: Comment): boolean => !sticky.isEquivalent((body ?? '').slice(marker.length));

  const marked = await findMarkedComments(repository, sticky.pull, marker);
  const [[existing, ...duplicates], isCurrent] = await Promise.all([
    keepOwnComments(repository, marked),
    // A marked comment is almost always ours, so this check starts before its author is confirmed.
    marked.some(isOutdated) ? sticky.isCurrent() : undefined,
  ]);
  const needsWrite = existing ? isOutdated(existing) : !sticky.updateOnly;
  if (needsWrite && (isCurrent ?? (await sticky.isCurrent()))) {
    const body = `${marker}\n${sticky.text}`;
    // Someone may have deleted the comment since it was read.
    const updated =
      existing &&
      (await tolerating(api.send('PATCH', commentPath(existing), z.unknown(), { body }), 'not-found'));
    if (updated === undefined && !sticky.updateOnly)
      await addComment(repository, sticky.pull, marker, sticky.text);
  }
  for (const duplicate of duplicates) {
    await tolerating(api.send('DELETE', commentPath(duplicate), z.unknown()), 'not-found');
  }
}
