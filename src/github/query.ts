/** Sends GraphQL queries that read one repository, and pages through their results. */
import * as z from 'zod/mini';
import { code, memoize, memoizeWeakly, UserError } from '../core/index.js';
import type { Api } from './api.js';
import { ApiError, isApiError, type FailureCause } from './errors.js';

/** The fields to ask for in every paged list. */
export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

/** One page of a GraphQL list. */
export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** A query's variables by name, each with its GraphQL type and its value. */
export type QueryVariables = Record<string, [type: string, value: unknown]>;

/** Returns the schema for a page of nodes. */
export const pageSchema = <T>(node: z.ZodMiniType<T>): z.ZodMiniType<Page<T>> =>
  z.object({
    nodes: z.array(node),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.nullable(z.string()) }),
  });

/** Parses an ISO timestamp into milliseconds since 1970. */
export const instantSchema = z.pipe(z.pipe(z.string(), z.transform(Date.parse)), z.number());

const errorSchema = z.object({
  message: z.string(),
  type: z.optional(z.string()),
  path: z.nullish(z.array(z.unknown())),
});
const responseSchema = z.object({
  data: z.nullish(z.object({ repository: z.unknown() })),
  errors: z.optional(z.array(errorSchema)),
});

const CAUSE_BY_ERROR_TYPE: Partial<Record<string, FailureCause>> = {
  FORBIDDEN: 'forbidden',
  INSUFFICIENT_SCOPES: 'forbidden',
  NOT_FOUND: 'not-found',
  RATE_LIMIT: 'rate-limit',
  RATE_LIMITED: 'rate-limit',
};
/** The longest that GraphQL's rate limit lasts. */
const HOUR_MS = 3_600_000;

/**
 * Returns a function that sends a query, given as JSON, and remembers the response. Several plans, and both sides of a
 * change, can want the same thing, and one run sends each query once.
 */
const getCachedSender = memoizeWeakly((api: Api) =>
  memoize((body: string) =>
    api.send('POST', api.connection.graphqlUrl, responseSchema, JSON.parse(body) as object),
  ),
);

/** Says whether an error only reports that something inside the repository, such as an issue, does not exist. */
function isMissingItem({ type, path }: z.output<typeof errorSchema>): boolean {
  return type === 'NOT_FOUND' && (path?.length ?? 0) >= 2;
}

/**
 * Asks for `fields` of the repository, and parses them with `schema`. Something missing inside the repository is null,
 * if `schema` allows that. Any other error is thrown as an `ApiError`, whatever data came with it.
 */
export async function queryRepository<T>(
  api: Api,
  fields: string,
  schema: z.ZodMiniType<T>,
  variables: QueryVariables = {},
): Promise<T> {
  const [owner, name] = api.connection.repository.split('/');
  const allVariables = Object.entries({ owner: ['String!', owner], name: ['String!', name], ...variables });
  const declarations = allVariables.map(([key, [type = '']]) => `$${key}: ${type}`).join(', ');
  const body = {
    query: `query(${declarations}) { repository(owner: $owner, name: $name) { ${fields} } }`,
    variables: Object.fromEntries(allVariables.map(([key, [, value]]) => [key, value])),
  };
  const { data, errors = [] } = await getCachedSender(api)(JSON.stringify(body));
  const error = errors.find((candidate) => !isMissingItem(candidate));
  if (error) {
    // GraphQL reports its errors with the status 200, so the request's own line in the log does not show them.
    api.connection.log?.debug(`The GraphQL query failed: ${error.message}`);
    throw new ApiError(CAUSE_BY_ERROR_TYPE[error.type ?? ''] ?? 'unavailable', error.message, HOUR_MS);
  }
  const parsed = schema.safeParse(data?.repository);
  if (!parsed.success) throw new ApiError('unavailable', 'the reply was incomplete');
  return parsed.data;
}

/** Yields the nodes of every page. A page is fetched only when its first node is wanted. */
export async function* paginate<T>(fetchPage: (after: string | null) => Promise<Page<T>>): AsyncGenerator<T> {
  let after: string | null = null;
  do {
    const { nodes, pageInfo }: Page<T> = await fetchPage(after);
    yield* nodes;
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after !== null);
}

/** Says what the user should do about a failed request. */
export type RemedyFinder = (error: ApiError) => string;

/** Returns a handler for `catch` that rethrows a failed request as a `UserError` with a remedy. */
export function rethrowWithRemedy(findRemedy: RemedyFinder): (error: unknown) => never {
  return (error) => {
    if (!isApiError(error)) throw error;
    const message = `The request to GitHub failed: ${code(error.message, 300)}.`;
    throw new UserError({}, { message, remedy: findRemedy(error) });
  };
}
