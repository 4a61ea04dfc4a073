/** Runs the stages that talk to GitHub, in their order. With Octokit, they are one chunk of the bundle. */
import { deliver } from './delivery/destination.js';
import { LOST_RACE } from './delivery/result.js';
import type { Job, ConnectedJob } from './job.js';
import type { Outcome } from './outcome.js';
import { conclude, concludeUnreadable, type Conclusion } from './reporting/conclusion.js';
import { publish } from './reporting/publish.js';
import { failingPullsAtSameCommit } from './reporting/shared-commit.js';
import { proceed, stop, type StageResult } from './stage-result.js';
import { refreshTrigger } from './trigger/changed-since-event.js';
import { connect } from './trigger/connect.js';
import { PULL_IS_CLOSED, type Trigger } from './trigger/event.js';
import { findForkPull } from './trigger/finished-run.js';
import { evaluateScope, findScope, hasPullClosed } from './trigger/scope.js';

/**
 * Reads the repository, evaluates the plans and delivers their files. It starts again if a branch moves
 * meanwhile. Returns the conclusion to publish, or a stop if the branch is deleted or the pull request is
 * closed.
 */
async function evaluateAndDeliver(remote: ConnectedJob, attempt = 1): Promise<StageResult<Conclusion>> {
  const { log } = remote;
  const found = await log.stage('read the repository', () => findScope(remote, attempt));
  if (found.kind === 'stop') return found;
  const scope = found.value;
  log.debug(`Plans to evaluate at ${scope.view.head}: ${scope.targets.length}, in ${scope.mode} mode`);
  if (scope.readOnly !== undefined) log.debug(`No file may be written: ${scope.readOnly}`);

  const [plans, isClosed] = await Promise.all([
    log.stage('evaluate the plans', () => evaluateScope(remote, scope)),
    hasPullClosed(remote, scope),
  ]);
  if (isClosed) return stop(PULL_IS_CLOSED);

  const delivery = await log.stage('deliver the files', () => deliver(remote, scope, plans, attempt));
  if (delivery === LOST_RACE) {
    log.debug(`A branch moved during attempt ${attempt}, so the run starts again`);
    return evaluateAndDeliver(remote, attempt + 1);
  }
  return proceed(conclude(remote, scope, plans, delivery));
}

/**
 * Evaluates and reports on the other pull requests from a fork's branch, if they have failed at this commit and so
 * need this run to clear the failure. Returns the warnings from publishing their reports.
 */
async function recheckOtherPulls(remote: ConnectedJob): Promise<string[]> {
  const warnings: string[] = [];
  for (const trigger of await failingPullsAtSameCommit(remote)) {
    const otherRemote = { ...remote, trigger };
    const result = await evaluateAndDeliver(otherRemote).catch(async (error: unknown) =>
      proceed(await concludeUnreadable(otherRemote, error)),
    );
    if (result.kind === 'stop') {
      remote.log.debug(`Skipping another pull request at this commit: ${result.reason}`);
      continue;
    }
    const outcome = await remote.log.stage('publish for another pull request', () =>
      publish(otherRemote, result.value),
    );
    warnings.push(...outcome.warnings);
  }
  return warnings;
}

/**
 * Does all the work for an event through GitHub's API, and publishes the report. It then rechecks a fork's
 * other pull requests that are failing at the same commit. An error before publishing is reported as a
 * failure to read the repository. Returns a stop, and publishes nothing, if there is nothing to do.
 */
export async function runOnGitHub(job: Job, trigger: Trigger): Promise<StageResult<Outcome>> {
  const { log } = job;
  let remote = connect(job, trigger);
  let result: StageResult<Conclusion>;
  try {
    const current = await log.stage('bring the event up to date', () =>
      trigger.fork ? findForkPull(remote, trigger.fork) : refreshTrigger(remote),
    );
    if (current.kind === 'stop') return current;
    remote = { ...remote, trigger: current.value };
    result = await evaluateAndDeliver(remote);
  } catch (error) {
    result = proceed(await concludeUnreadable(remote, error));
  }
  if (result.kind === 'stop') return result;

  const conclusion = result.value;
  const outcome = await log.stage('publish the report', () => publish(remote, conclusion));
  outcome.warnings.push(...(await recheckOtherPulls(remote)));
  return proceed(outcome);
}
