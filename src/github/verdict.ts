import { randomUUID } from 'node:crypto';
import * as z from 'zod/mini';
import { shorten } from '../core/index.js';
import type { Api } from './api.js';

export interface Verdict {
  sha: string;
  name: string;
  passed: boolean;
  title: string;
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
  const checkRun = z.object({ id: z.number(), external_id: z.nullish(z.string()) });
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
    async () => {
      const path = `commits/${sha}/check-runs?check_name=${encodeURIComponent(name)}`;
      const { check_runs } = await api.send('GET', path, z.object({ check_runs: z.array(checkRun) }));
      return check_runs.find((run) => run.external_id === externalId);
    },
  );
  // Updates append, so one that may have landed is not sent again.
  for (
    let from = ANNOTATIONS_PER_REQUEST;
    from < Math.min(annotations.length, MOST_ANNOTATIONS);
    from += ANNOTATIONS_PER_REQUEST
  ) {
    await api.once('PATCH', `check-runs/${String(id)}`, z.unknown(), { output: output(from) });
  }
}
