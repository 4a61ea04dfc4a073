/**
 * Records the verdicts that this job's steps publish, in a temporary file. When a later step commits, it
 * copies the earlier steps' verdicts to the new commit, because no run starts there to publish them again.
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

/** A verdict that a step published on a commit, as a status or a check run. */
export type PublishedVerdict = z.output<typeof publishedVerdictSchema>;

const verdictsFile = ({ temp }: Runner): string => join(temp, 'delivery-timeline-verdicts.json');

/** Returns every recorded verdict, or none if the file is missing or malformed. */
function readVerdicts(runner: Runner): PublishedVerdict[] {
  return z.array(publishedVerdictSchema).safeParse(readJson(verdictsFile(runner))).data ?? [];
}

/** Returns the verdicts that this run has recorded for the commit `sha`. */
export function findEarlierVerdicts(runner: Runner, sha: string): PublishedVerdict[] {
  return readVerdicts(runner).filter(
    (verdict) => verdict.sha === sha && verdict.detailsUrl === runner.runUrl,
  );
}

/** Records a verdict for later steps, replacing any of the same name on the same commit. */
export function recordVerdict(runner: Runner, verdict: PublishedVerdict): void {
  const others = readVerdicts(runner).filter(({ name, sha }) => name !== verdict.name || sha !== verdict.sha);
  mkdirSync(runner.temp, { recursive: true });
  writeFileSync(verdictsFile(runner), JSON.stringify([...others, verdict]));
}
