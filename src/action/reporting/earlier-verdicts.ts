/**
 * Verdicts that earlier steps of this job published under other names. When a later step commits, they must
 * follow to the new head: no run starts there to publish them again.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { readJson } from '../../disk/source.js';
import type { Runner } from '../trigger/environment.js';

const published = z.object({
  as: z.enum(['status', 'check-run']),
  sha: z.string(),
  name: z.string(),
  passed: z.boolean(),
  title: z.string(),
  detailsUrl: z.optional(z.string()),
});

export type Published = z.output<typeof published>;

const fileIn = ({ temp }: Runner): string => join(temp, 'delivery-timeline-verdicts.json');
const readAll = (runner: Runner): Published[] =>
  z.array(published).safeParse(readJson(fileIn(runner))).data ?? [];

export function verdictsOn(runner: Runner, sha: string): Published[] {
  return readAll(runner).filter((verdict) => verdict.sha === sha && verdict.detailsUrl === runner.runUrl);
}

export function remember(runner: Runner, verdict: Published): void {
  const others = readAll(runner).filter(({ name, sha }) => name !== verdict.name || sha !== verdict.sha);
  mkdirSync(runner.temp, { recursive: true });
  writeFileSync(fileIn(runner), JSON.stringify([...others, verdict]));
}
