/** What the queries of a repository's history have in common. */
import * as z from 'zod/mini';
import type { Api } from './api.js';
import { explainFailure } from './errors.js';
import { queryRepository, rethrowWithRemedy, type QueryVariables } from './query.js';

/** Rethrows a failed request for the history as a `UserError`. */
export const refuseHistory = rethrowWithRemedy(
  (error) => explainFailure(error, 'read the history', 'contents: read').remedy,
);

/** A commit's `file`, which is null if it has none at that path. */
export const treeEntrySchema = z.nullable(z.object({ oid: z.string(), mode: z.number() }));

/** Returns the hash of a regular file, or undefined for a link, a directory or a missing file. */
export const findContentHash = (file: z.output<typeof treeEntrySchema>): string | undefined =>
  file?.mode.toString(8).startsWith('100') ? file.oid : undefined;

/**
 * Asks for `fields` of the commit `id`, and parses them with `schema`. Throws a `UserError` if the request
 * fails.
 */
export async function queryCommit<T>(
  api: Api,
  id: string,
  fields: string,
  schema: z.ZodMiniType<T>,
  variables: QueryVariables,
): Promise<T> {
  const response = queryRepository(
    api,
    `object(oid: $from) { ... on Commit { ${fields} } }`,
    z.object({ object: schema }),
    {
      from: ['GitObjectID!', id],
      ...variables,
    },
  );
  return (await response.catch(refuseHistory)).object;
}

/** Splits `items` into batches of at most `size`, one for each query. */
export function inBatches<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
