/** Works out why a request to GitHub failed, from the error that Octokit threw. */
import * as z from 'zod/mini';
import { errorMessageOf } from '../core/index.js';
import { ApiError, type FailureCause } from './errors.js';

/** The messages of a 422 that a later try may not get, because one part of GitHub lags behind another. */
const NOT_READY = /reference cannot be updated|could not resolve to a node/i;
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

/** Returns the milliseconds that a rate limit asks us to wait, or undefined if the response is not a rate limit. */
function findRateLimitWait(
  headers: Record<string, unknown>,
  status: number,
  message: string,
  now: number,
): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const retryAfterSeconds = Number(headers['retry-after'] ?? NaN);
  if (retryAfterSeconds >= 0) return retryAfterSeconds * 1000;

  const isRateLimit = status === 429 || /rate limit|abuse/i.test(message);
  const resetAtSeconds = Number(headers['x-ratelimit-reset'] ?? NaN);
  const remaining = headers['x-ratelimit-remaining'];
  // The reset time comes with every response, but applies only when no requests are left.
  const isUsedUp = remaining === '0' || (isRateLimit && remaining === undefined);
  if (resetAtSeconds > 0 && isUsedUp) return Math.max(1000, resetAtSeconds * 1000 - now);
  return isRateLimit ? DEFAULT_RATE_LIMIT_WAIT_MS : undefined;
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

/** Turns an error of Octokit's into an `ApiError`, whose message has neither the token nor GitHub's link to its docs. */
export function toApiError(error: unknown, token: string, now: number): ApiError {
  const message = errorMessageOf(error)
    .replaceAll(token, '***')
    .replace(/ - https?:\S+$/, '');
  const httpError = httpErrorSchema.safeParse(error).data;
  if (!httpError) return new ApiError('unavailable', message);
  const { status, response } = httpError;
  const waitMs = findRateLimitWait(response.headers, status, message, now);
  if (waitMs !== undefined) return new ApiError('rate-limit', message, waitMs);
  return new ApiError(findCause(status, message), `${status} ${message}`);
}
