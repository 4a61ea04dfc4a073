import { randomUUID } from 'node:crypto';
import * as z from 'zod/mini';
import { shorten } from '../core/index.js';
import type { Api } from './api.js';
import { tolerating } from './errors.js';

/** Where verdicts go. */
export interface Channel {
  as: 'status' | 'check-run';
  name: string;
}

export interface CheckResult {
  passed: boolean;
  title: string;
}

export interface Verdict extends CheckResult {
  sha: string;
  name: string;
  detailsUrl?: string;
}

export interface Annotation {
  path: string;
  line: number;
  level: 'failure' | 'warning' | 'notice';
  title: string;
  message: string;
}

const DESCRIPTION_LENGTH = 140;
const ANNOTATIONS_PER_REQUEST = 50;
const MOST_ANNOTATIONS = 250;

const pastStatus = z.object({ context: z.string(), state: z.string(), description: z.nullish(z.string()) });
const checkRun = z.object({
  id: z.number(),
  external_id: z.nullish(z.string()),
  conclusion: z.nullish(z.string()),
  output: z.nullish(z.object({ title: z.nullish(z.string()) })),
});
const checkRuns = z.pipe(
  z.object({ check_runs: z.array(checkRun) }),
  z.transform((page) => page.check_runs),
);

const runsPath = (sha: string, name: string): string =>
  `commits/${sha}/check-runs?check_name=${encodeURIComponent(name)}`;

const saidBy = (state?: string | null, title?: string | null): CheckResult[] =>
  state === 'success' || state === 'failure' ? [{ passed: state === 'success', title: title ?? '' }] : [];

/** Every pass and failure that a commit has had under this name, the latest first. */
export async function pastVerdicts(api: Api, { as, name }: Channel, sha: string): Promise<CheckResult[]> {
  if (as === 'check-run') {
    const path = `${runsPath(sha, name)}&filter=all`;
    const runs = (await tolerating(api.everyPage(path, checkRuns), 'not-found')) ?? [];
    return runs.sort((a, b) => b.id - a.id).flatMap((run) => saidBy(run.conclusion, run.output?.title));
  }
  const statuses =
    (await tolerating(api.everyPage(`commits/${sha}/statuses`, z.array(pastStatus)), 'not-found')) ?? [];
  return statuses
    .filter(({ context }) => context.toLowerCase() === name.toLowerCase())
    .flatMap(({ state, description }) => saidBy(state, description));
}

export async function publishStatus(
  api: Api,
  { sha, name, passed, title, detailsUrl }: Verdict,
): Promise<void> {
  await api.send('POST', `statuses/${sha}`, z.unknown(), {
    context: name,
    state: passed ? 'success' : 'failure',
    description: shorten(title, DESCRIPTION_LENGTH),
    target_url: detailsUrl,
  });
}

export async function publishCheckRun(
  api: Api,
  verdict: Verdict,
  summary: string,
  annotations: readonly Annotation[],
): Promise<void> {
  const { sha, name, passed, title, detailsUrl } = verdict;
  const output = (from: number): object => ({
    title,
    summary,
    annotations: annotations.slice(from, from + ANNOTATIONS_PER_REQUEST).map(({ line, level, ...rest }) => ({
      ...rest,
      start_line: line,
      end_line: line,
      annotation_level: level,
    })),
  });
  const externalId = randomUUID();
  const conclusion = passed ? 'success' : 'failure';
  const draft = {
    name,
    head_sha: sha,
    status: 'completed',
    conclusion,
    details_url: detailsUrl,
    external_id: externalId,
    output: output(0),
  };
  const { id } = await api.retrying(
    () => api.once('POST', 'check-runs', checkRun, draft),
    async () =>
      (await api.send('GET', runsPath(sha, name), checkRuns)).find((run) => run.external_id === externalId),
  );
  // Updates append, so one that may have landed is not sent again.
  const end = Math.min(annotations.length, MOST_ANNOTATIONS);
  for (let from = ANNOTATIONS_PER_REQUEST; from < end; from += ANNOTATIONS_PER_REQUEST) {
    await api.once('PATCH', `check-runs/${id}`, z.unknown(), { output: output(from) });
  }
}
