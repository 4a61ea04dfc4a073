/** Uses GraphQL's `updateRefs`, the only way to force-push or delete a branch on condition that it has not moved. */
import * as z from 'zod/mini';
import { isApiError } from './errors.js';
import type { Repository } from './repository.js';

const UPDATE_REF = `mutation($repository: ID!, $name: GitRefname!, $before: GitObjectID!, $after: GitObjectID!) {
  updateRefs(input: {
    repositoryId: $repository,
    refUpdates: [{ name: $name, beforeOid: $before, afterOid: $after, force: true }]
  }) { clientMutationId }
}`;
/** The hash that stands for a deleted branch. */
const NO_COMMIT = '0'.repeat(40);
/** The error messages which mean that this server, or this token, cannot use `updateRefs`. */
const UNSUPPORTED =
  /doesn't exist on|cannot query|unknown|unsupported|not (accessible|supported|implemented)/i;

const responseSchema = z.object({
  data: z.nullish(z.object({ updateRefs: z.nullish(z.object({})) })),
  errors: z.optional(z.array(z.object({ message: z.string() }))),
});

/**
 * Moves a branch to `to`, or deletes it if `to` is undefined, provided that it is still at `from`. `refused`
 * may mean that the branch is not at `from`, but GitHub does not say. It is also the result of an outage or a
 * rate limit, since no `ApiError` is thrown. `unsupported` means that this server or token cannot make such a
 * move. The move is forced.
 */
export async function updateRef(
  repository: Repository,
  branch: string,
  from: string,
  to: string | undefined,
): Promise<'landed' | 'refused' | 'unsupported'> {
  const { api } = repository;
  try {
    const { node_id } = await repository.about();
    const variables = {
      repository: node_id,
      name: `refs/heads/${branch}`,
      before: from,
      after: to ?? NO_COMMIT,
    };
    // The condition makes it harmless to send this twice.
    const { data, errors = [] } = await api.send('POST', api.connection.graphqlUrl, responseSchema, {
      query: UPDATE_REF,
      variables,
    });
    if (errors.length === 0 && data?.updateRefs) return 'landed';
    return errors.every(({ message }) => UNSUPPORTED.test(message)) ? 'unsupported' : 'refused';
  } catch (error) {
    if (!isApiError(error)) throw error;
    return isApiError(error, 'not-found', 'forbidden', 'rejected') ? 'unsupported' : 'refused';
  }
}
