import * as z from 'zod/mini';
import { tolerating } from './errors.js';
import { isSameAccount, type Repository } from './repository.js';

const comment = z.object({
  id: z.number(),
  body: z.nullish(z.string()),
  user: z.nullish(z.object({ login: z.string() })),
});
type Comment = z.output<typeof comment>;

export interface Sticky {
  pull: number;
  /** Keeps two uses of the action apart. */
  name: string;
  text: string;
  /** Update a comment that is there, but add none. */
  updateOnly: boolean;
  /** Whether the text that is there already says all that `text` does. */
  isEquivalent(existing: string): boolean;
  /** Asked just before writing: has no newer run been given something newer to say? */
  isCurrent(): Promise<boolean>;
}

/** Keeps one comment of ours on a pull request. */
export async function upsertComment(repository: Repository, sticky: Sticky): Promise<void> {
  const { api } = repository;
  const marker = `<!-- delivery-timeline:${encodeURIComponent(sticky.name)} -->`;
  const list = `issues/${String(sticky.pull)}/comments`;
  const one = ({ id }: Comment): string => `issues/comments/${String(id)}`;
  // Anyone can paste the marker, so the author must be us as well.
  const findOurs = async (): Promise<Comment[]> => {
    const marked = (await api.everyPage(list, comment)).filter(({ body }) => body?.startsWith(marker));
    const us = marked.length > 0 ? await repository.viewer() : '';
    return marked.filter(({ user }) => isSameAccount(user?.login, us));
  };
  const body = `${marker}\n${sticky.text}`;
  const create = (): Promise<Comment> =>
    api.retrying(
      () => api.once('POST', list, comment, { body }),
      async () => (await findOurs())[0],
    );

  const [first, ...duplicates] = await findOurs();
  const needsWrite = first
    ? !sticky.isEquivalent((first.body ?? '').slice(marker.length))
    : !sticky.updateOnly;
  if (needsWrite && (await sticky.isCurrent())) {
    const updated =
      first && (await tolerating(api.send('PATCH', one(first), z.unknown(), { body }), 'not-found'));
    if (updated === undefined && !sticky.updateOnly) await create();
  }
  for (const duplicate of duplicates) {
    await tolerating(api.send('DELETE', one(duplicate), z.unknown()), 'not-found');
  }
}
