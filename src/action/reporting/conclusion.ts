/** Turns the evaluated plans and their delivery into the run's outcome, and decides where that is posted. */
import {
  asUnwritten,
  code,
  mapFindings,
  problemText,
  shouldFail,
  type PlanResult,
} from '../../core/index.js';
import { explainFailure } from '../../github/errors.js';
import type { Delivery, Proposal } from '../delivery/result.js';
import { runInWorkspace } from '../delivery/workspace.js';
import { usesCheckout, type ConnectedJob } from '../job.js';
import { hasFailed, createOutcome, type Outcome } from '../outcome.js';
import type { Scope } from '../trigger/scope.js';
import type { Audience } from './audience.js';

/** The outcome of a run, and what `publish` needs in order to post it. */
export interface Conclusion {
  outcome: Outcome;
  /** Where to post the outcome, or undefined if it is not to be posted. */
  audience?: Audience;
  proposal?: Proposal;
  /** The existing plans, with no error lowered to a warning, for the status issue. Undefined if not known. */
  plans?: PlanResult[];
}

/** What the outcome gains when a pull request touches no plan. */
const UNRELATED = { unrelated: true, notes: ["This pull request changes none of a plan's files."] };

/**
 * Lowers errors to warnings in the plans that the change did not touch, since they are not the change's
 * fault.
 */
function excuseUntouchedPlans(plans: PlanResult[], { targets }: Scope): PlanResult[] {
  return plans.map((plan, index) =>
    targets[index]?.touched
      ? plan
      : mapFindings(plan, (finding) =>
          finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding,
        ),
  );
}

/**
 * Builds the conclusion of a run from its evaluated plans and from what the delivery did with their files.
 * Errors in plans that the change did not touch become warnings. There is no audience, so nothing is posted
 * on the commit, if the workflow has been edited since the event, or if a side branch that was read through
 * the API passes only because errors became warnings.
 */
export function conclude(
  remote: ConnectedJob,
  scope: Scope,
  evaluated: PlanResult[],
  { proposal, ...delivered }: Delivery,
): Conclusion {
  const { inputs, runner, trigger } = remote;
  const { view, targets, inCheckout } = scope;
  if (scope.isOutdated) {
    const note = `${code(runner.workflow ?? '')} has changed since this run's commit, so its inputs may be out of date. Nothing was written or posted; a newer run does that.`;
    return { outcome: createOutcome(excuseUntouchedPlans(evaluated, scope), { notes: [note] }) };
  }
  const botCommit = delivered.operation === 'committed' ? delivered.commitSha : undefined;
  const plans = (botCommit ?? inCheckout) ? evaluated : evaluated.map(asUnwritten);
  const isUnrelated = trigger.pull && !targets.some(({ touched }) => touched);
  const outcome = createOutcome(excuseUntouchedPlans(plans, scope), {
    ...delivered,
    ...(isUnrelated && UNRELATED),
  });
  // A pull request's run may have failed this very commit. A run that passes only because it excused those
  // errors posts no verdict, so as not to turn the commit green.
  if (trigger.isSideBranch && !inCheckout && shouldFail(plans, inputs.failOn) && !hasFailed(remote, outcome))
    return { outcome, proposal };
  const audience = {
    head: botCommit ?? view.head,
    parent: view.head,
    branch: trigger.branch,
    pull: trigger.pull?.number,
    watched: view.watched,
    past: scope.past,
  };
  const isNoneLeft = targets.every(({ spec, deleted }) => deleted || (!spec.exists && spec.configReadable));
  const remainingPlans = isNoneLeft ? [] : plans.filter(({ change }) => change?.kind !== 'deleted-plan');
  return { outcome, audience, proposal, plans: remainingPlans };
}

/**
 * Builds the conclusion of a run that could not read the repository from GitHub. The run falls back to the
 * checkout if it uses one, and otherwise fails the event's commit.
 */
export async function concludeUnreadable(remote: ConnectedJob, error: unknown): Promise<Conclusion> {
  const problem = explainFailure(error, 'read the repository', 'contents: read');
  const { sha, branch, pull } = remote.trigger;
  const audience = { head: sha, branch, pull: pull?.number, verdictOnly: true, watched: [] };
  if (!usesCheckout(remote)) return { outcome: createOutcome([], { failures: [problem] }), audience };
  const outcome = await runInWorkspace(remote, 'GitHub could not be read');
  return { outcome: { ...outcome, warnings: [problemText(problem)] } };
}
