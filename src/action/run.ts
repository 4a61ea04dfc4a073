/** The action from start to finish. The stages that talk to GitHub are in `stages.ts`. */
import { formatCrash } from '../disk/debug/crash.js';
import { runInWorkspace } from './delivery/workspace.js';
import { startJob, type Host, type Job } from './job.js';
import { crashOutcome, nothingToDoOutcome, type Outcome } from './outcome.js';
import { finishStep } from './reporting/step-result.js';
import type { Stop } from './stage-result.js';
import { readTrigger } from './trigger/event.js';

/** Works on the checkout alone, and posts nothing. `reason` tells the report why. */
function runOffline(job: Job, reason: string): Promise<Outcome> {
  job.log.debug(`Working without GitHub: ${reason}`);
  return job.log.stage('work in the workspace', () => runInWorkspace(job, reason));
}

/**
 * Ends a run that has nothing to do. In `workspace` mode it instead evaluates the checkout's plans and writes
 * their files, without GitHub, since later steps want them.
 */
async function stopEarly(job: Job, { reason }: Stop): Promise<Outcome> {
  job.log.debug(`Stopping: ${reason}`);
  return job.inputs.mode === 'workspace' ? runOffline(job, reason) : nothingToDoOutcome(reason);
}

/** Reads the event, does the work that it calls for, and returns what came of that. */
async function handleEvent(job: Job): Promise<Outcome> {
  const { runner, inputs, log } = job;
  log.debug(`The event is ${runner.eventName ?? 'unknown'}, and the mode is ${inputs.mode}`);
  const trigger = await log.stage('read the event', () => readTrigger(runner, inputs));
  if (trigger.kind === 'stop') return stopEarly(job, trigger);
  if (trigger.kind === 'offline') return runOffline(job, trigger.reason);

  // GitHub's client is large, so only a run that will use it loads it.
  const { runOnGitHub } = await log.stage('load the GitHub client', () => import('./stages.js'));
  const result = await runOnGitHub(job, trigger.value);
  return result.kind === 'stop' ? stopEarly(job, result) : result.value;
}

/** Runs the action and returns its exit status. A crash prints its stack, and is then reported like any failure. */
export async function runAction(host: Host): Promise<number> {
  const job = startJob(host);
  let outcome: Outcome;
  try {
    outcome = await handleEvent(job);
  } catch (error) {
    job.toolkit.info(formatCrash(error));
    outcome = crashOutcome(error);
  }
  return job.log.stage('finish the step', () => finishStep(job, outcome));
}
