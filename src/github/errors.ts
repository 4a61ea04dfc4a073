import { code, UserError, type Problem } from '../core/index.js';

export type Cause =
  | 'unavailable' // 5xx, a reset, a time-out or a garbled reply: the request may or may not have landed
  | 'not-ready' // a 422 that can pass: one part of GitHub has yet to hear of another's write
  | 'rate-limit'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'rejected';

export class ApiError extends Error {
  constructor(
    readonly why: Cause,
    message: string,
    /** For a rate limit: how long GitHub asks us to wait. */
    readonly waitMs = 0,
  ) {
    super(message);
  }
}

export function isApiError(error: unknown, ...causes: Cause[]): error is ApiError {
  return error instanceof ApiError && (causes.length === 0 || causes.includes(error.why));
}

/** Nothing if `work` fails for one of `causes`, or with none given, for any cause of GitHub's. */
export async function tolerating<T>(work: Promise<T>, ...causes: Cause[]): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (isApiError(error, ...causes)) return undefined;
    throw error;
  }
}

/** A 403 has many other causes, such as an archived repository or an organisation's policy. */
export function lacksPermission(error: unknown): boolean {
  return isApiError(error, 'forbidden') && /not accessible by|not have permission/i.test(error.message);
}

/** `doing` completes "Could not …"; `permission` is the line of `permissions:` that it needs. */
export function explain(error: unknown, doing: string, permission: string): Problem {
  if (error instanceof UserError) return error.problem;
  if (!isApiError(error)) throw error;
  const remedies: Record<Cause, string> = {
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
  return { message: `Could not ${doing}: ${code(error.message, 300)}.`, remedy: remedies[error.why] };
}

/** Runs `work`, naming what it was for if GitHub refuses. */
export async function doing<T>(what: string, permission: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new UserError({}, explain(error, what, permission));
  }
}
