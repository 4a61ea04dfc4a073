import { getInput } from '@actions/core';
import { code, messageOf } from '../core/index.js';
import { finish } from './reporting/step-result.js';
import { readInputs } from './trigger/inputs.js';
import { outcomeOf, type Job, type Outcome } from './job.js';
import { readRunner } from './trigger/environment.js';
import { runInWorkspace } from './delivery/workspace.js';

async function work(job: Job): Promise<Outcome> {
  const { repository, eventName } = job.runner;
  if (repository === undefined || eventName === undefined)
    return runInWorkspace(job, 'This is not a GitHub workflow');
  if (job.inputs.token === '') return runInWorkspace(job, 'There is no token');
  // Octokit is loaded only by a run that will use it.
  return (await import('./remote.js')).runOnGitHub(job, repository);
}

export async function run(): Promise<void> {
  const job = {
    inputs: readInputs(getInput),
    runner: readRunner(process.env, process.cwd()),
    clock: new Date(),
  };
  const outcome = await work(job).catch((error: unknown) => {
    const message = `delivery-timeline stopped unexpectedly: ${code(messageOf(error), 500)}.`;
    return outcomeOf([], {
      failures: [{ message, remedy: 'Re-run the job; if it happens again, please report it.' }],
    });
  });
  await finish(job, outcome);
}
