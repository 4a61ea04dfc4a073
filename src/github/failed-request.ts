/** Works out why a request to GitHub failed, from the error that Octokit threw or the errors in a GraphQL reply. */
import * as z from 'zod/mini';
import { errorMessageOf } from '../core/index.js';
import { ApiError, type FailureCause } from './errors.js';

/** The messages of a 422 that a later try may not get, because one part of GitHub lags behind another. */
const NOT_READY = /reference cannot be updated|could not resolve to a node/i;
/** The messages of a rate limit, and its types in GraphQL. */
const RATE_LIMIT = /rate[ _]limit|abuse/i;
/** The messages and the types with which GraphQL reports a fault or a time-out of GitHub's own. */
const GRAPHQL_OUTAGE = /something went wrong|timed? ?out|request in time|unavailable|^internal/i;
/** The wait that GitHub asks for when a secondary rate limit names no time. */
const DEFAULT_RATE_LIMIT_WAIT_MS = 60_000;

const CAUSE_BY_STATUS: Partial<Record<number, FailureCause>> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not-found',
  408: 'unavailable',
};

/** An error of Octokit's for a request that GitHub did answer. */
const httpErrorSchema = z.object({
  status: z.number(),
  response: z.object({ headers: z.record(z.string(), z.unknown()) }),
});

/** One entry of a GraphQL reply's `errors`. `path` leads to the field that failed. */
export const graphqlErrorSchema = z.object({
  message: z.string(),
  type: z.nullish(z.string()),
  path: z.nullish(z.array(z.unknown())),
});
export type GraphqlError = z.output<typeof graphqlErrorSchema>;

const graphqlFailureSchema = z.object({ errors: z.array(graphqlErrorSchema) });

type ResponseHeaders = Record<string, unknown>;

/**
 * Returns the milliseconds that a refusal asks us to wait, or undefined if it is not a rate limit.
 * `saysRateLimit` is whether its status or its message already shows that it is one. `retry-after` comes
 * first, then the limit's reset time if no requests are left, and then a default.
 */
function findRateLimitWait(
  headers: ResponseHeaders,
  saysRateLimit: boolean,
  now: number,
): number | undefined {
  const retryAfterSeconds = Number(headers['retry-after'] ?? NaN);
  if (retryAfterSeconds >= 0) return retryAfterSeconds * 1000;

  const resetAtSeconds = Number(headers['x-ratelimit-reset'] ?? NaN);
  const remaining = headers['x-ratelimit-remaining'];
  // The reset time comes with every response, but applies only when no requests are left.
  const isUsedUp = remaining === '0' || (saysRateLimit && remaining === undefined);
  if (resetAtSeconds > 0 && isUsedUp) return Math.max(1000, resetAtSeconds * 1000 - now);
  return saysRateLimit ? DEFAULT_RATE_LIMIT_WAIT_MS : undefined;
}

/** Returns the cause of a failed response that is not a rate limit. */
function findCause(status: number, message: string): FailureCause {
  if (status >= 500) return 'unavailable';
  if (status === 422 && NOT_READY.test(message)) return 'not-ready';
  return CAUSE_BY_STATUS[status] ?? 'rejected';
}

/** Returns the HTTP status of a failed request, or undefined if no response came. */
export function findHttpStatus(error: unknown): number | undefined {
  return httpErrorSchema.safeParse(error).data?.status;
}

/** Returns GitHub's message without the token, and without the link to its docs. */
export function cleanMessage(message: string, token: string): string {
  return message.replaceAll(token, '***').replace(/ - https?:\S+$/, '');
}

/**
 * Turns an error of Octokit's into an `ApiError`. It is `unavailable` if no response came, and holds the time
 * to wait if it is a rate limit. The token is masked in its message.
 */
export function toApiError(error: unknown, token: string, now: number): ApiError {
  const message = cleanMessage(errorMessageOf(error), token);
  const httpError = httpErrorSchema.safeParse(error).data;
  if (!httpError) return new ApiError('unavailable', message);
  const { status, response } = httpError;
  if (status === 403 || status === 429) {
    const waitMs = findRateLimitWait(response.headers, status === 429 || RATE_LIMIT.test(message), now);
    if (waitMs !== undefined) return new ApiError('rate-limit', message, waitMs);
  }
  return new ApiError(findCause(status, message), `${status} ${message}`);
}

/**
 * Returns the rate limit or the outage that a GraphQL reply reports, although its status is 200. Returns undefined if it
 * has no errors, or only such as another try would get again.
 */
export function findPassingGraphqlFailure(
  reply: { data: unknown; headers: ResponseHeaders },
  token: string,
  now: number,
): ApiError | undefined {
  const errors = graphqlFailureSchema.safeParse(reply.data).data?.errors ?? [];
  // A message can quote a user's text, so it is looked at only if the error has no type.
  const findError = (pattern: RegExp): GraphqlError | undefined =>
    errors.find(({ type, message }) => pattern.test(type ?? message));

  const limit = findError(RATE_LIMIT);
  if (limit) {
    const waitMs = findRateLimitWait(reply.headers, true, now);
    return new ApiError('rate-limit', cleanMessage(limit.message, token), waitMs);
  }
  const outage = findError(GRAPHQL_OUTAGE);
  return outage && new ApiError('unavailable', cleanMessage(outage.message, token));
}
