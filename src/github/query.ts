/** Sends GraphQL queries that read one repository, and pages through their results. */
import * as z from 'zod/mini';
import { code, memoize, memoizeWeakly, UserError } from '../core/index.js';
import type { Api } from './api.js';
import { ApiError, isApiError, type FailureCause } from './errors.js';
import { cleanMessage, graphqlErrorSchema, type GraphqlError } from './failed-request.js';

/** The fields to ask for in every paged list. */
export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

/** One page of a GraphQL list. */
export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** The page that stands for a list which GitHub gives as null. */
export const EMPTY_PAGE: Page<never> = { nodes: [], pageInfo: { hasNextPage: false, endCursor: null } };

/** A query's variables by name, each with its GraphQL type and its value. */
export type QueryVariables = Record<string, [type: string, value: unknown]>;

/** Returns the schema for a connection's `nodes`. GitHub may give null for any of them or for all, and those are left out. */
export function presentNodesSchema<T>(node: z.ZodMiniType<T>): z.ZodMiniType<T[]> {
  return z.pipe(
    z.nullable(z.array(z.nullable(node))),
    z.transform((nodes) => (nodes ?? []).filter((found) => found !== null)),
  );
}

/** Returns the schema for a page of nodes. */
export const pageSchema = <T>(node: z.ZodMiniType<T>): z.ZodMiniType<Page<T>> =>
  z.object({
    nodes: presentNodesSchema(node),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.nullable(z.string()) }),
  });

/** Parses an ISO timestamp into milliseconds since 1970. */
export const instantSchema = z.pipe(z.pipe(z.string(), z.transform(Date.parse)), z.number());

const responseSchema = z.object({
  data: z.nullish(z.object({ repository: z.unknown() })),
  errors: z.optional(z.array(graphqlErrorSchema)),
});

const CAUSE_BY_ERROR_TYPE: Partial<Record<string, FailureCause>> = {
  FORBIDDEN: 'forbidden',
  INSUFFICIENT_SCOPES: 'forbidden',
  NOT_FOUND: 'not-found',
};

/** Returns the cause that an error's type stands for. Any unknown type counts as `unavailable`. */
const causeOfError = ({ type }: GraphqlError): FailureCause =>
  CAUSE_BY_ERROR_TYPE[type ?? ''] ?? 'unavailable';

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
function isMissingItem({ type, path }: GraphqlError): boolean {
  return type === 'NOT_FOUND' && (path?.length ?? 0) >= 2;
}

/** Says whether an error only reports that the token may not see an entry of one of `lists`. */
function isHiddenEntry(error: GraphqlError, lists: readonly string[]): boolean {
  const path = error.path ?? [];
  const isInList = lists.some((list) => path.includes(list) && path[path.indexOf(list) + 1] === 'nodes');
  return isInList && causeOfError(error) === 'forbidden';
}

/**
 * Asks for `fields` of the repository, and parses them with `schema`. Something missing inside the repository is null,
 * if `schema` allows that. So is a hidden entry of `linkedLists`, the connections that can lead to other repositories.
 * Any other error is thrown as an `ApiError`, whatever data came with it.
 */
export async function queryRepository<T>(
  api: Api,
  fields: string,
  schema: z.ZodMiniType<T>,
  variables: QueryVariables = {},
  linkedLists: readonly string[] = [],
): Promise<T> {
  const [owner, name] = api.connection.repository.split('/');
  const allVariables = Object.entries({ owner: ['String!', owner], name: ['String!', name], ...variables });
  const declarations = allVariables.map(([key, [type = '']]) => `$${key}: ${type}`).join(', ');
  const body = {
    query: `query(${declarations}) { repository(owner: $owner, name: $name) { ${fields} } }`,
    variables: Object.fromEntries(allVariables.map(([key, [, value]]) => [key, value])),
  };
  const { data, errors = [] } = await getCachedSender(api)(JSON.stringify(body));
  const error = errors.find(
    (candidate) => !isMissingItem(candidate) && !isHiddenEntry(candidate, linkedLists),
  );
  if (error) {
    const message = cleanMessage(error.message, api.connection.token);
    // GraphQL reports its errors with the status 200, so the request's own line in the log does not show them.
    api.connection.log?.debug(`The GraphQL query failed: ${message}`);
    throw new ApiError(causeOfError(error), message);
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
