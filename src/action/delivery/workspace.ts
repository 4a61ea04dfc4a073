/** Reads plans from the runner's checkout and writes their files there, with no request to GitHub. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { diskSource, realPath } from '../../disk/source.js';
import { writeFiles } from '../../disk/write.js';
import { fileList, evaluatePlans, writesOf, type PlanResult, type Source } from '../../core/index.js';
import { gitHistory } from '../../git/history.js';
import { buildRequest, type Job } from '../job.js';
import { createOutcome, type Outcome } from '../outcome.js';
import type { Delivery } from './result.js';

/** Returns the checkout as a source of files. */
export function workspaceSource({ runner }: Job): Source {
  return diskSource(runner.workspace, runner.name);
}

/**
 * Writes the plans' regenerated files to the checkout, except in check mode. If the workspace is empty, it
 * writes nothing and returns a note that asks for a checkout. A failed write is returned, not thrown.
 */
export function writeWorkspace({ inputs, runner }: Job, plans: PlanResult[]): Delivery {
  if (readdirSync(runner.workspace).length === 0) {
    return { notes: ['The workspace is empty: run `actions/checkout` before this step.'] };
  }
  const writes = writesOf(plans);
  if (inputs.mode === 'check' || writes.length === 0) return {};
  const failure = writeFiles(realPath(runner.workspace), writes);
  if (failure) return { failures: [failure] };
  return { operation: 'written', done: `Wrote ${fileList(writes)} in the workspace.` };
}

/** Does the whole run on the checkout, without GitHub. `why` starts the report's note that explains this. */
export async function runInWorkspace(job: Job, why: string): Promise<Outcome> {
  const request = buildRequest(job, job.inputs.mode === 'check' ? 'check' : 'write', {
    source: workspaceSource(job),
    history: existsSync(join(job.runner.workspace, '.git'))
      ? gitHistory(job.runner.workspace, job.log)
      : undefined,
  });
  const plans = await evaluatePlans(request);
  const outcome = createOutcome(plans, writeWorkspace(job, plans));
  return {
    ...outcome,
    notes: [`${why}, so this run worked on the workspace and posted nothing.`, ...outcome.notes],
  };
}
