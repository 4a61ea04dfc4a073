/** Publishes a run's pass or failure on a commit, as a status or a check run, and reads earlier ones back. */
import { randomUUID } from 'node:crypto';
import * as z from 'zod/mini';
import { shorten } from '../core/index.js';
import type { Api } from './api.js';
import { tolerating } from './errors.js';

/** Where verdicts are published: as commit statuses or as check runs, and under what name. */
export interface Channel {
  as: 'status' | 'check-run';
  name: string;
}

/** A pass or a failure, with the line of text that GitHub shows beside it. */
export interface CheckResult {
  passed: boolean;
  title: string;
}

/** A result to publish on the commit `sha`. */
interface Verdict extends CheckResult {
  sha: string;
  name: string;
  detailsUrl?: string;
}

/** A finding that a check run shows on a line of a file. */
export interface Annotation {
  path: string;
  line: number;
  level: 'failure' | 'warning' | 'notice';
  title: string;
  message: string;
}

/** The longest description that GitHub takes for a commit status. */
const MAX_DESCRIPTION_LENGTH = 140;
const ANNOTATIONS_PER_REQUEST = 50;
const MAX_ANNOTATIONS = 250;

const statusSchema = z.object({ context: z.string(), state: z.string(), description: z.nullish(z.string()) });
const checkRunSchema = z.object({
  id: z.number(),
  external_id: z.nullish(z.string()),
  conclusion: z.nullish(z.string()),
  output: z.nullish(z.object({ title: z.nullish(z.string()) })),
});
const checkRunsSchema = z.pipe(
  z.object({ check_runs: z.array(checkRunSchema) }),
  z.transform((page) => page.check_runs),
);

const checkRunsPath = (sha: string, name: string): string =>
  `commits/${sha}/check-runs?check_name=${encodeURIComponent(name)}`;

/** Returns a list of one result for a success or a failure, and an empty list for any other state. */
const toCheckResults = (state?: string | null, title?: string | null): CheckResult[] =>
  state === 'success' || state === 'failure' ? [{ passed: state === 'success', title: title ?? '' }] : [];

/** Returns every pass and failure that a commit has had in this channel, the latest first. */
export async function pastVerdicts(api: Api, { as, name }: Channel, sha: string): Promise<CheckResult[]> {
  if (as === 'check-run') {
    const path = `${checkRunsPath(sha, name)}&filter=all`;
    const runs = (await tolerating(api.everyPage(path, checkRunsSchema), 'not-found')) ?? [];
    return runs
      .sort((a, b) => b.id - a.id)
      .flatMap((run) => toCheckResults(run.conclusion, run.output?.title));
  }
  const statuses =
    (await tolerating(api.everyPage(`commits/${sha}/statuses`, z.array(statusSchema)), 'not-found')) ?? [];
  return statuses
    .filter(({ context }) => context.toLowerCase() === name.toLowerCase())
    .flatMap(({ state, description }) => toCheckResults(state, description));
}

/** Publishes the verdict as a commit status. */
export async function publishStatus(
  api: Api,
  { sha, name, passed, title, detailsUrl }: Verdict,
): Promise<void> {
  await api.send('POST', `statuses/${sha}`, z.unknown(), {
    context: name,
    state: passed ? 'success' : 'failure',
    description: shorten(title, MAX_DESCRIPTION_LENGTH),
    target_url: detailsUrl,
  });
}

/**
 * Publishes the verdict as a completed check run, with the report as its summary and with annotations.
 * Annotations after the first `MAX_ANNOTATIONS` are dropped.
 */
export async function publishCheckRun(
  api: Api,
  verdict: Verdict,
  summary: string,
  annotations: readonly Annotation[],
): Promise<void> {
  const { sha, name, passed, title, detailsUrl } = verdict;
  // A request takes only so many annotations, so each output holds the batch that begins at `start`.
  const buildOutput = (start: number): object => ({
    title,
    summary,
    annotations: annotations
      .slice(start, start + ANNOTATIONS_PER_REQUEST)
      .map(({ line, level, ...rest }) => ({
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
    output: buildOutput(0),
  };
  /** Returns the check run if an attempt that seemed to fail did create it, or else undefined. */
  const findCreatedRun = async (): Promise<z.output<typeof checkRunSchema> | undefined> => {
    const runs = await api.send('GET', checkRunsPath(sha, name), checkRunsSchema);
    return runs.find((run) => run.external_id === externalId);
  };
  const { id } = await api.retrying(
    () => api.once('POST', 'check-runs', checkRunSchema, draft),
    findCreatedRun,
  );
  // Each update appends its annotations, so an update that may have taken effect is not sent again.
  const end = Math.min(annotations.length, MAX_ANNOTATIONS);
  for (let start = ANNOTATIONS_PER_REQUEST; start < end; start += ANNOTATIONS_PER_REQUEST) {
    await api.once('PATCH', `check-runs/${id}`, z.unknown(), { output: buildOutput(start) });
  }
}
