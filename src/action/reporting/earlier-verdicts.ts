/**
 * Verdicts that earlier steps of this job published under other names. When a later step commits, they must
 * follow to the new head: no run starts there to publish them again.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { readJson } from '../../disk/source.js';
import type { Runner } from '../trigger/environment.js';

const publishedVerdictSchema = z.object({
  as: z.enum(['status', 'check-run']),
  sha: z.string(),
  name: z.string(),
  passed: z.boolean(),
  title: z.string(),
  detailsUrl: z.optional(z.string()),
});

export type PublishedVerdict = z.output<typeof publishedVerdictSchema>;

const verdictsFile = ({ temp }: Runner): string => join(temp, 'delivery-timeline-verdicts.json');
const readVerdicts = (runner: Runner): PublishedVerdict[] =>
  z.array(publishedVerdictSchema).safeParse(readJson(verdictsFile(runner))).data ?? [];

export function findEarlierVerdicts(runner: Runner, sha: string): PublishedVerdict[] {
  return readVerdicts(runner).filter(
    (verdict) => verdict.sha === sha && verdict.detailsUrl === runner.runUrl,
  );
}

export function recordVerdict(runner: Runner, verdict: PublishedVerdict): void {
  const others = readVerdicts(runner).filter(({ name, sha }) => name !== verdict.name || sha !== verdict.sha);
  mkdirSync(runner.temp, { recursive: true });
  writeFileSync(verdictsFile(runner), JSON.stringify([...others, verdict]));
}
