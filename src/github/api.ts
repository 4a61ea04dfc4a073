/** The client through which every request to GitHub goes. It adds time-outs, retries, limits and the debug log. */
import { getOctokit } from '@actions/github';
import pLimit from 'p-limit';
import type * as z from 'zod/mini';
import { NO_LOG, UserError, type Log, type Problem } from '../core/index.js';
import { ApiError, isApiError } from './errors.js';
import { findHttpStatus, findPassingGraphqlFailure, toApiError } from './failed-request.js';

/** The time of day and a way to wait. Tests supply one whose waits take no time. */
export interface SystemClock {
  /** Returns the milliseconds since 1970. */
  now: () => number;
  sleep: (ms: number) => Promise<unknown>;
}

/** All that is needed to send requests about one repository. */
interface Connection {
  token: string;
  /** `owner/name`. */
  repository: string;
  apiUrl: string;
  graphqlUrl: string;
  /** How long one request may take. */
  timeoutMs: number;
  clock: SystemClock;
  log?: Log;
  /** The most requests that may be sent, and the problem to report when a run wants more. */
  allowance?: { requests: number; exceeded: Problem };
}

type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

/** How often a request is sent in an outage or under a rate limit. */
const MAX_TRIES = 3;
/** The wait after each try that GitHub did not answer. */
const OUTAGE_WAITS_MS = [250, 500, 1000];
/** The waits between tries, while one part of GitHub lags behind a write to another. */
export const LAG_WAITS_MS = [500, 1000, 2000, 4000];
/** An upload has this much longer than the time-out, for each megabyte. */
const MS_PER_MEGABYTE = 1000;
/** The longest that one run waits for rate limits, in all. */
const MAX_RATE_LIMIT_WAIT_MS = 120_000;
/** The largest page that GitHub gives. */
export const PAGE_SIZE = 100;
/** The most requests in flight at once. GitHub allows 100, shared by all the jobs that share a token's limits. */
const MAX_IN_FLIGHT = 20;
/** The last requests of an allowance, which are kept for publishing the failure. */
const RESERVED_FOR_REPORTING = 20;
/** Reads that a run can do without leave this many requests of an allowance for the rest of the run. */
const RESERVED_FOR_THE_RUN = 60;
/** The paths of the requests that read the repository, which may not use that reserve. */
const READS_REPOSITORY = /^(git\/|compare\/|https?:)/;

/** Escapes a branch name or the like for use in a URL's path. Its slashes stay. */
export function urlPath(name: string): string {
  // Parentheses are escaped too, since they would end a Markdown link.
  return name.split('/').map(encodeURIComponent).join('/').replaceAll('(', '%28').replaceAll(')', '%29');
}

/**
 * Sends requests about one repository, with time-outs and bounded retries. Octokit's own retry plugins are not used:
 * they would repeat a request that creates something without checking whether the first try had succeeded.
 *
 * A `path` is relative to the repository's address in the API, unless it is a whole URL. Each response is parsed with
 * `schema`, and each failure is thrown as an `ApiError`.
 */
export class Api {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private readonly log: Log;
  private readonly limitInFlight = pLimit(MAX_IN_FLIGHT);
  /** When the latest wait for a rate limit ends, and how long all such waits have taken. */
  private readonly rateLimitWaits = { endsAt: 0, totalMs: 0 };
  private requestsSent = 0;
  /** How many requests of the allowance are closed to reads of the repository. */
  private reserved = RESERVED_FOR_REPORTING;

  constructor(readonly connection: Connection) {
    const ignore = (): void => undefined;
    const silent = { debug: ignore, info: ignore, warn: ignore, error: ignore };
    this.octokit = getOctokit(connection.token, { baseUrl: connection.apiUrl, log: silent });
    this.log = connection.log ?? NO_LOG;
  }

  /** Sends a request that must not take effect twice. It is repeated only after a rate limit, which has no effect. */
  async once<T>(method: Method, path: string, schema: z.ZodMiniType<T>, data?: object): Promise<T> {
    const body = await this.limitInFlight(() => this.sendPastRateLimits(method, path, data));
    // Octokit gives an empty body, not an error, when the connection breaks half way.
    const parsed = schema.safeParse(body);
    if (parsed.success) return parsed.data;
    throw new ApiError('unavailable', `the reply to ${method} ${path} was incomplete`);
  }

  /** Sends a request that does no harm if it takes effect twice, and retries it after a passing failure. */
  send<T>(method: Method, path: string, schema: z.ZodMiniType<T>, data?: object): Promise<T> {
    return this.retrying(() => this.once(method, path, schema, data));
  }

  /**
   * Calls `send`, and tries again a few times while GitHub is unavailable or not ready, before throwing the
   * last error. Any other error is thrown at once. A try can take effect although its response is lost, so
   * `findResult`, if given, is called after each such failure. If it finds a result, that is returned.
   */
  async retrying<T>(send: () => Promise<T>, findResult?: () => Promise<T | undefined>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send();
      } catch (error) {
        if (!isApiError(error, 'unavailable', 'not-ready')) throw error;
        const isLag = error.why === 'not-ready';
        const waits = isLag ? LAG_WAITS_MS : OUTAGE_WAITS_MS;
        const maxTries = isLag ? LAG_WAITS_MS.length + 1 : MAX_TRIES;
        const isLastTry = attempt >= maxTries;
        this.log.debug(`Try ${attempt} of ${maxTries} failed: ${error.message}`);

        if (!isLastTry || findResult) {
          const next = findResult ? 'checking whether the request took effect' : 'trying again';
          await this.wait(waits[attempt - 1] ?? 0, `before ${next}`);
        }
        const result = await findResult?.();
        if (result !== undefined) return result;
        if (isLastTry) throw error;
      }
    }
  }

  /** Gets every page of a list, and returns all the items. `pageSchema` parses one page into its items. */
  async everyPage<T>(path: string, pageSchema: z.ZodMiniType<T[]>): Promise<T[]> {
    const items: T[] = [];
    const separator = path.includes('?') ? '&' : '?';
    for (let page = 1; ; page++) {
      const batch = await this.send(
        'GET',
        `${path}${separator}per_page=${PAGE_SIZE}&page=${page}`,
        pageSchema,
      );
      items.push(...batch);
      if (batch.length < PAGE_SIZE) return items;
    }
  }

  /**
   * Runs `read` and returns its result. Meanwhile, any request that reads the repository is refused once only
   * `RESERVED_FOR_THE_RUN` requests of the allowance are left, so that the run can still finish.
   */
  async sparingly<T>(read: () => Promise<T>): Promise<T> {
    this.reserved = RESERVED_FOR_THE_RUN;
    try {
      return await read();
    } finally {
      this.reserved = RESERVED_FOR_REPORTING;
    }
  }

  /** Waits, and logs why. `purpose` completes "Waiting 250 ms …". */
  async wait(ms: number, purpose: string): Promise<void> {
    this.log.debug(`Waiting ${ms} ms ${purpose}`);
    await this.connection.clock.sleep(ms);
  }

  /** Sends a request and returns the response's body. A rate limit is waited out, if the wait is short enough. */
  private async sendPastRateLimits(method: Method, path: string, data?: object): Promise<unknown> {
    for (let attempt = 1; ; attempt++) {
      this.countAgainstAllowance(path);
      try {
        return await this.sendHttpRequest(method, path, data);
      } catch (error) {
        if (!isApiError(error, 'rate-limit')) throw error;
        if (attempt === MAX_TRIES || !this.reserveRateLimitWait(error.waitMs)) {
          this.log.debug(`Giving up on a rate limit that asks for ${error.waitMs} ms, after try ${attempt}`);
          throw error;
        }
        await this.wait(error.waitMs, 'for the rate limit, before trying again');
      }
    }
  }

  /** Sends exactly one HTTP request, logs its status and time, and returns the response's body. */
  private async sendHttpRequest(method: Method, path: string, data?: object): Promise<unknown> {
    const { token, repository, graphqlUrl, timeoutMs, clock } = this.connection;
    const url = /^https?:/.test(path) ? path : `/repos/${repository}${path && '/'}${path}`;
    const megabytes = Math.floor(JSON.stringify(data ?? {}).length / 1_000_000);
    const startedAt = clock.now();
    const logOutcome = (status: number | undefined, error?: ApiError): void => {
      const summary = `${method} ${url}: ${status ?? 'no response'} in ${clock.now() - startedAt} ms`;
      this.log.debug(error ? `${summary} (${error.why}: ${error.message})` : summary);
    };

    const request = { signal: AbortSignal.timeout(timeoutMs + megabytes * MS_PER_MEGABYTE) };
    let response;
    try {
      response = await this.octokit.request({ method, url, request, ...(data && { data }) });
    } catch (thrown) {
      const error = toApiError(thrown, token, clock.now());
      logOutcome(findHttpStatus(thrown), error);
      throw error;
    }
    const error = path === graphqlUrl ? findPassingGraphqlFailure(response, token, clock.now()) : undefined;
    logOutcome(response.status, error);
    if (error) throw error;
    return response.data;
  }

  /**
   * Counts a request that is about to be sent. Throws a `UserError` if the allowance has no room for it. A
   * request that reads the repository may not use the part of the allowance that is reserved.
   */
  private countAgainstAllowance(path: string): void {
    const { allowance } = this.connection;
    const reserved = READS_REPOSITORY.test(path) ? this.reserved : 0;
    if (allowance && this.requestsSent >= allowance.requests - reserved)
      throw new UserError({}, allowance.exceeded);
    this.requestsSent++;
  }

  /** Adds a wait to the run's total, or returns false if the total would be too long. Overlapping waits count once. */
  private reserveRateLimitWait(waitMs: number): boolean {
    const waits = this.rateLimitWaits;
    const now = this.connection.clock.now();
    const endsAt = now + waitMs;
    const extraMs = Math.max(0, endsAt - Math.max(waits.endsAt, now));
    if (waits.totalMs + extraMs > MAX_RATE_LIMIT_WAIT_MS) return false;
    waits.totalMs += extraMs;
    waits.endsAt = Math.max(endsAt, waits.endsAt);
    return true;
  }
}
