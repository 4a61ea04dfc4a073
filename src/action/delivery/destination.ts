/** Chooses where the regenerated files go: to the checkout, to a branch, or nowhere. */
import { code, writesOf, type PlanResult } from '../../core/index.js';
import type { ConnectedJob } from '../job.js';
import type { Scope } from '../trigger/scope.js';
import { deliverToBranch } from './commit.js';
import { LOST_RACE, type DeliveryAttempt, type Delivery } from './result.js';
import { writeWorkspace } from './workspace.js';

/** How many times a run tries to deliver to a branch that keeps moving. */
const MAX_ATTEMPTS = 3;

/** Returns a note or a warning that says why changed files are not written, if the run has one to give. */
function explainUnwritten({ trigger }: ConnectedJob, scope: Scope, plans: PlanResult[]): Delivery {
  const { mode, readOnly, isUnconfirmed } = scope;
  if (mode !== 'preview' || writesOf(plans).length === 0) return {};
  if (readOnly !== undefined) {
    const when = (trigger.pull ?? trigger.since) ? 'after the merge' : 'by the next run on a branch';
    return { notes: [`${readOnly}, so no file was written. The timeline will be regenerated ${when}.`] };
  }
  const lag = `GitHub does not show this run's commit on ${code(trigger.branch ?? '')}, so it was judged and no file was written. Re-run the job.`;
  return { warnings: isUnconfirmed ? [lag] : [] };
}

/**
 * Writes the plans' files wherever `scope` allows. Returns `LOST_RACE` if a branch moved meanwhile and the
 * caller should start again; on the last attempt, that is a failure instead. `attempt` counts from 1.
 */
export async function deliver(
  remote: ConnectedJob,
  scope: Scope,
  plans: PlanResult[],
  attempt: number,
): Promise<DeliveryAttempt> {
  const { branch } = remote.trigger;
  if (scope.inCheckout) return writeWorkspace(remote, plans);
  if (scope.mode !== 'write' || branch === undefined || plans.length === 0)
    return explainUnwritten(remote, scope, plans);
  const delivery = await deliverToBranch({ remote, view: scope.view, base: branch, plans });
  if (delivery !== LOST_RACE || attempt < MAX_ATTEMPTS) return delivery;
  const message = `${code(branch)} moved ${MAX_ATTEMPTS} times while the files were being committed.`;
  return { failures: [{ message, remedy: 'Re-run this job once the pushes have stopped.' }] };
}
