/** What a pass comes to, and who should hear of it. */
import {
  asUnwritten,
  code,
  mapFindings,
  problemText,
  shouldFail,
  type PlanResult,
} from '../../core/index.js';
import { explain } from '../../github/errors.js';
import type { Delivery, Proposal } from '../delivery/result.js';
import { runInWorkspace } from '../delivery/workspace.js';
import { usesCheckout, type Remote } from '../job.js';
import { hasFailed, outcomeOf, type Outcome } from '../outcome.js';
import type { Scope } from '../trigger/scope.js';
import type { Audience } from './audience.js';

export interface Conclusion {
  outcome: Outcome;
  /** Absent if nothing is to be posted. */
  audience?: Audience;
  proposal?: Proposal;
  /** The plans that there are, with no fault excused. Absent if that is not known. */
  plans?: PlanResult[];
}

const UNRELATED = { unrelated: true, notes: ["This pull request changes none of a plan's files."] };

/** What is wrong with a plan that this change did not touch is not the change's fault, and only warns. */
function excuseUntouchedPlans(plans: PlanResult[], { targets }: Scope): PlanResult[] {
  return plans.map((plan, index) =>
    targets[index]?.touched
      ? plan
      : mapFindings(plan, (finding) =>
          finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding,
        ),
  );
}

export function conclude(
  remote: Remote,
  scope: Scope,
  judged: PlanResult[],
  { proposal, ...delivered }: Delivery,
): Conclusion {
  const { inputs, runner, trigger } = remote;
  const { view, targets, inCheckout } = scope;
  if (scope.isOutdated) {
    const note = `${code(runner.workflow ?? '')} has changed since this run's commit, so its inputs may be out of date. Nothing was written or posted; a newer run does that.`;
    return { outcome: outcomeOf(excuseUntouchedPlans(judged, scope), { notes: [note] }) };
  }
  const committed = delivered.operation === 'committed' ? delivered.commitSha : undefined;
  const plans = (committed ?? inCheckout) ? judged : judged.map(asUnwritten);
  const isUnrelated = trigger.pull && !targets.some(({ touched }) => touched);
  const outcome = outcomeOf(excuseUntouchedPlans(plans, scope), {
    ...delivered,
    ...(isUnrelated && UNRELATED),
  });
  // A pull request's run may have failed this very commit, and an excuse must not turn that green.
  if (trigger.isSideBranch && !inCheckout && shouldFail(plans, inputs.failOn) && !hasFailed(remote, outcome))
    return { outcome, proposal };
  const audience = {
    head: committed ?? view.head,
    parent: view.head,
    branch: trigger.branch,
    pull: trigger.pull?.number,
    watched: view.watched,
    past: scope.past,
  };
  const isNoneLeft = targets.every(({ spec, deleted }) => deleted || (!spec.exists && spec.configReadable));
  const left = isNoneLeft ? [] : plans.filter(({ change }) => change?.kind !== 'deleted-plan');
  return { outcome, audience, proposal, plans: left };
}

/** GitHub could not be read. That fails the event's commit, unless there is a checkout to work on. */
export async function unreadable(remote: Remote, error: unknown): Promise<Conclusion> {
  const problem = explain(error, 'read the repository', 'contents: read');
  const { sha, branch, pull } = remote.trigger;
  const audience = { head: sha, branch, pull: pull?.number, verdictOnly: true, watched: [] };
  if (!usesCheckout(remote)) return { outcome: outcomeOf([], { failures: [problem] }), audience };
  const outcome = await runInWorkspace(remote, 'GitHub could not be read');
  return { outcome: { ...outcome, warnings: [problemText(problem)] } };
}
