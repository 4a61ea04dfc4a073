import { getOctokit } from '@actions/github';
import * as z from 'zod/mini';
import { messageOf, UserError, type Problem } from '../core/index.js';
import { ApiError, isApiError, type Cause } from './errors.js';

export interface Clock {
  /** Milliseconds since 1970. */
  now: () => number;
  sleep: (ms: number) => Promise<unknown>;
}

export interface Connection {
  token: string;
  /** `owner/name`. */
  repository: string;
  apiUrl: string;
  graphqlUrl: string;
  /** How long one request may take. */
  timeoutMs: number;
  clock: Clock;
  /** The most requests that may be sent, and what to say to a run that wants more. */
  allowance?: { requests: number; exceeded: Problem };
}

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

const TRIES = 3;
/** The wait after each try that GitHub did not answer. */
const OUTAGE_WAITS_MS = [250, 500, 1000];
/** The waits between tries, while one part of GitHub lags behind a write to another. */
export const LAG_WAITS_MS = [500, 1000, 2000, 4000];
const NOT_READY = /reference cannot be updated|could not resolve to a node/i;
/** An upload has this much longer than the time-out, for each megabyte. */
const MS_PER_MEGABYTE = 1000;
/** The most that one run waits for rate limits, in all. */
const RATE_LIMIT_PATIENCE_MS = 120_000;
/** What GitHub asks for when a secondary limit names no time. */
const UNSTATED_WAIT_MS = 60_000;
export const PAGE_SIZE = 100;
/** GitHub allows 100 at once, to all the jobs that share a token's limits. */
const MOST_IN_FLIGHT = 20;
/** Reading the repository may not use the last of an allowance, which it takes to publish the failure. */
const KEPT_FOR_REPORTING = 20;
const READS_REPOSITORY = /^(git\/|compare\/|https?:)/;

const refusal = z.object({
  status: z.number(),
  response: z.object({ headers: z.record(z.string(), z.unknown()) }),
});

function rateLimitWait(
  headers: Record<string, unknown>,
  status: number,
  message: string,
  now: number,
): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const [after, reset] = [Number(headers['retry-after'] ?? NaN), Number(headers['x-ratelimit-reset'] ?? NaN)];
  if (after >= 0) return after * 1000;
  const isLimit = status === 429 || /rate limit|abuse/i.test(message);
  const remaining = headers['x-ratelimit-remaining'];
  // The reset time comes with every reply; it applies only when nothing is left.
  if (reset > 0 && (remaining === '0' || (isLimit && remaining === undefined)))
    return Math.max(1000, reset * 1000 - now);
  return isLimit ? UNSTATED_WAIT_MS : undefined;
}

function classify(error: unknown, { token, clock }: Connection): ApiError {
  const message = messageOf(error)
    .replaceAll(token, '***')
    .replace(/ - https?:\S+$/, '');
  const { status, response } = refusal.safeParse(error).data ?? {};
  if (status === undefined || !response) return new ApiError('unavailable', message);
  const waitMs = rateLimitWait(response.headers, status, message, clock.now());
  if (waitMs !== undefined) return new ApiError('rate-limit', message, waitMs);
  const causes: Partial<Record<number, Cause>> = {
    401: 'unauthorized',
    403: 'forbidden',
    404: 'not-found',
    408: 'unavailable',
    422: NOT_READY.test(message) ? 'not-ready' : 'rejected',
  };
  return new ApiError(causes[status] ?? (status >= 500 ? 'unavailable' : 'rejected'), `${status} ${message}`);
}

/** A branch name or the like as part of a URL: its slashes stay, and `#` and `%` are escaped. */
export function urlPath(name: string): string {
  // Brackets too, which would end a Markdown link.
  return name.split('/').map(encodeURIComponent).join('/').replaceAll('(', '%28').replaceAll(')', '%29');
}

/**
 * Requests to one repository, with time-outs and bounded retries. Octokit's own plugins would send a create again
 * without looking whether it had landed.
 */
export class Api {
  private readonly octokit: ReturnType<typeof getOctokit>;
  private readonly patience = { waitedUntil: 0, waitedMs: 0 };
  private readonly waiting: (() => void)[] = [];
  private inFlight = 0;
  private sent = 0;

  constructor(readonly connection: Connection) {
    const quiet = (): void => undefined;
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    this.octokit = getOctokit(connection.token, { baseUrl: connection.apiUrl, log });
  }

  /** Sends once, when its turn comes. */
  async once<T>(method: Method, path: string, schema: z.ZodMiniType<T>, data?: object): Promise<T> {
    if (this.inFlight < MOST_IN_FLIGHT) this.inFlight++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await this.request(method, path, schema, data);
    } finally {
      // The place is handed on, so that no newcomer takes it first.
      const next = this.waiting.shift();
      if (next) next();
      else this.inFlight--;
    }
  }

  /** A rate limit is waited out, since a request that met one did nothing. */
  private async request<T>(
    method: Method,
    path: string,
    schema: z.ZodMiniType<T>,
    data?: object,
  ): Promise<T> {
    const { repository, timeoutMs, clock, allowance } = this.connection;
    const kept = READS_REPOSITORY.test(path) ? KEPT_FOR_REPORTING : 0;
    const url = /^https?:/.test(path) ? path : `/repos/${repository}${path && '/'}${path}`;
    const megabytes = Math.floor(JSON.stringify(data ?? {}).length / 1_000_000);
    for (let attempt = 1; ; attempt++) {
      if (allowance && this.sent >= allowance.requests - kept) throw new UserError({}, allowance.exceeded);
      this.sent++;
      let reply: unknown;
      try {
        const request = { signal: AbortSignal.timeout(timeoutMs + megabytes * MS_PER_MEGABYTE) };
        reply = (await this.octokit.request({ method, url, request, ...(data && { data }) })).data;
      } catch (thrown) {
        const error = classify(thrown, this.connection);
        if (error.why !== 'rate-limit' || attempt === TRIES || !this.mayWait(error.waitMs)) throw error;
        await clock.sleep(error.waitMs);
        continue;
      }
      // Octokit gives an empty body, not an error, when the connection breaks half way.
      const parsed = schema.safeParse(reply);
      if (parsed.success) return parsed.data;
      throw new ApiError('unavailable', `the reply to ${method} ${path} was incomplete`);
    }
  }

  /** For a request that does no harm if it lands twice. */
  send<T>(method: Method, path: string, schema: z.ZodMiniType<T>, data?: object): Promise<T> {
    return this.retrying(() => this.once(method, path, schema, data));
  }

  /** Tries again while GitHub is unavailable or not ready. In between, `look` may find that a try landed. */
  async retrying<T>(send: () => Promise<T>, look?: () => Promise<T | undefined>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await send();
      } catch (error) {
        if (!isApiError(error, 'unavailable', 'not-ready')) throw error;
        const [waits, tries] =
          error.why === 'not-ready' ? [LAG_WAITS_MS, LAG_WAITS_MS.length + 1] : [OUTAGE_WAITS_MS, TRIES];
        if (attempt < tries || look) await this.connection.clock.sleep(waits[attempt - 1] ?? 0);
        const landed = await look?.();
        if (landed !== undefined) return landed;
        if (attempt >= tries) throw error;
      }
    }
  }

  /** `list` reads the items of one page. */
  async everyPage<T>(path: string, list: z.ZodMiniType<T[]>): Promise<T[]> {
    const items: T[] = [];
    const paged = `${path}${path.includes('?') ? '&' : '?'}per_page=${PAGE_SIZE}`;
    for (let page = 1; ; page++) {
      const batch = await this.send('GET', `${paged}&page=${page}`, list);
      items.push(...batch);
      if (batch.length < PAGE_SIZE) return items;
    }
  }

  /** Waits that overlap count once. */
  private mayWait(waitMs: number): boolean {
    const now = this.connection.clock.now();
    const until = now + waitMs;
    const extra = Math.max(0, until - Math.max(this.patience.waitedUntil, now));
    if (this.patience.waitedMs + extra > RATE_LIMIT_PATIENCE_MS) return false;
    this.patience.waitedMs += extra;
    this.patience.waitedUntil = Math.max(until, this.patience.waitedUntil);
    return true;
  }
}
