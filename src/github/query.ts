/** GraphQL queries that read one repository. */
import * as z from 'zod/mini';
import { code, memoize, memoizeWeakly, UserError } from '../core/index.js';
import type { Api } from './api.js';
import { ApiError, isApiError, type Cause } from './errors.js';

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export const pageOf = <T>(node: z.ZodMiniType<T>): z.ZodMiniType<Page<T>> =>
  z.object({
    nodes: z.array(node),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.nullable(z.string()) }),
  });

export const instant = z.pipe(z.pipe(z.string(), z.transform(Date.parse)), z.number());

const failure = z.object({
  message: z.string(),
  type: z.optional(z.string()),
  path: z.nullish(z.array(z.unknown())),
});
const reply = z.object({
  data: z.nullish(z.object({ repository: z.unknown() })),
  errors: z.optional(z.array(failure)),
});

const CAUSES: Partial<Record<string, Cause>> = {
  FORBIDDEN: 'forbidden',
  INSUFFICIENT_SCOPES: 'forbidden',
  NOT_FOUND: 'not-found',
  RATE_LIMIT: 'rate-limit',
  RATE_LIMITED: 'rate-limit',
};
/** The longest that GraphQL's rate limit lasts. */
const HOUR_MS = 3_600_000;

/** Several plans, and both sides of a change, can want the same thing. One run sends each query once. */
const askerFor = memoizeWeakly((api: Api) =>
  memoize((body: string) => api.send('POST', api.connection.graphqlUrl, reply, JSON.parse(body) as object)),
);

/**
 * Asks for `fields` of the repository. Each of `variables` is a GraphQL type and a value. Something missing within the
 * repository is null, if `schema` allows that; any other error fails it all, whatever data came with it.
 */
export async function query<T>(
  api: Api,
  fields: string,
  schema: z.ZodMiniType<T>,
  variables: Record<string, [type: string, value: unknown]> = {},
): Promise<T> {
  const [owner, name] = api.connection.repository.split('/');
  const all = Object.entries({ owner: ['String!', owner], name: ['String!', name], ...variables });
  const declared = all.map(([key, [type = '']]) => `$${key}: ${type}`).join(', ');
  const body = {
    query: `query(${declared}) { repository(owner: $owner, name: $name) { ${fields} } }`,
    variables: Object.fromEntries(all.map(([key, [, value]]) => [key, value])),
  };
  const { data, errors = [] } = await askerFor(api)(JSON.stringify(body));
  const error = errors.find(({ type, path }) => type !== 'NOT_FOUND' || (path?.length ?? 0) < 2);
  if (error) throw new ApiError(CAUSES[error.type ?? ''] ?? 'unavailable', error.message, HOUR_MS);
  const parsed = schema.safeParse(data?.repository);
  if (!parsed.success) throw new ApiError('unavailable', 'the reply was incomplete');
  return parsed.data;
}

/** The nodes of every page. A page is asked for only when its first node is wanted. */
export async function* nodesOf<T>(ask: (after: string | null) => Promise<Page<T>>): AsyncGenerator<T> {
  let after: string | null = null;
  do {
    const { nodes, pageInfo }: Page<T> = await ask(after);
    yield* nodes;
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after !== null);
}

export type Remedy = (error: ApiError) => string;

/** For `catch`: passes GitHub's failure on as a `Refusal`. */
export const refusing =
  (remedy: Remedy) =>
  (error: unknown): never => {
    if (!isApiError(error)) throw error;
    const message = `The request to GitHub failed: ${code(error.message, 300)}.`;
    throw new UserError({}, { message, remedy: remedy(error) });
  };
