/** The error for a failed request to GitHub, and the ways to tolerate such a failure or explain it to the user. */
import { code, UserError, type Problem } from '../core/index.js';

/** Why a request failed. */
export type FailureCause =
  | 'unavailable' // 5xx, a reset, a time-out or a garbled reply: the request may or may not have taken effect
  | 'not-ready' // a 422 that can pass: one part of GitHub has yet to hear of another's write
  | 'rate-limit'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'rejected'; // any other 4xx: the request itself is wrong, or a rule forbids it

/** A request to GitHub that failed. Its message holds no token. */
export class ApiError extends Error {
  constructor(
    readonly why: FailureCause,
    message: string,
    /** For a rate limit: how long GitHub asks us to wait. */
    readonly waitMs = 0,
  ) {
    super(message);
  }
}

/** Says whether `error` is an `ApiError` with one of `causes`, or with any cause if none is given. */
export function isApiError(error: unknown, ...causes: FailureCause[]): error is ApiError {
  return error instanceof ApiError && (causes.length === 0 || causes.includes(error.why));
}

/**
 * Returns the result of `work`, or undefined if it fails with one of `causes`. With no causes given, any `ApiError` is
 * tolerated.
 */
export async function tolerating<T>(work: Promise<T>, ...causes: FailureCause[]): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (isApiError(error, ...causes)) return undefined;
    throw error;
  }
}

/**
 * Says whether a request failed because the token lacks a permission. A 403 has many other causes, such as an archived
 * repository or an organisation's policy.
 */
export function lacksPermission(error: unknown): boolean {
  return isApiError(error, 'forbidden') && /not accessible by|not have permission/i.test(error.message);
}

/**
 * Turns a failed request into a message and a remedy. A `UserError` gives its own problem, and any other
 * error that is not an `ApiError` is rethrown. `action` completes "Could not …", and `permission` is the line
 * of `permissions:` that the action needs.
 */
export function explainFailure(error: unknown, action: string, permission: string): Problem {
  if (error instanceof UserError) return error.problem;
  if (!isApiError(error)) throw error;
  const remedies: Record<FailureCause, string> = {
    unavailable: 'GitHub did not answer properly; re-run the job.',
    'not-ready': 'GitHub was not ready; re-run the job.',
    'rate-limit': `The API's rate limit is used up; re-run the job in ${Math.ceil(error.waitMs / 60_000)} min.`,
    unauthorized: 'Check that `github-token` is a token that has not expired.',
    forbidden: lacksPermission(error)
      ? `Give the job ${code(permission)} under \`permissions:\`, or pass a \`github-token\` that has it.`
      : 'GitHub gives no other reason. Re-run the job once that is dealt with.',
    'not-found': `Check that it still exists, and that the token has ${code(permission)} for this repository.`,
    rejected: "Check the repository's rules and settings, then re-run the job.",
  };
  return { message: `Could not ${action}: ${code(error.message, 300)}.`, remedy: remedies[error.why] };
}

/** Runs `work`. If a request fails, throws a `UserError` that says which action could not be done and why. */
export async function doing<T>(action: string, permission: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new UserError({}, explainFailure(error, action, permission));
  }
}
