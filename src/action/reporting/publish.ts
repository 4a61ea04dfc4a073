/**
 * Posts the comment, the verdict and the status issue. If GitHub refuses any of them, the run gains a warning
 * and its result stays the same.
 */
import { explainFailure, lacksPermission } from '../../github/errors.js';
import { usesBaseWorkflow, type ConnectedJob } from '../job.js';
import type { Outcome } from '../outcome.js';
import type { Audience } from './audience.js';
import { postComment } from './comment.js';
import type { Conclusion } from './conclusion.js';
import { syncStatusIssue } from './status-issue.js';
import { postVerdict } from './verdict.js';

/**
 * Posts the comment and the verdict on one audience. Returns warnings, such as for a part that GitHub
 * refused.
 */
async function postCommentAndVerdict(
  remote: ConnectedJob,
  outcome: Outcome,
  audience: Audience,
): Promise<string[]> {
  const { inputs, trigger } = remote;
  const permission = inputs.publishCheck === 'status' ? 'statuses: write' : 'checks: write';
  const isOutsider = trigger.isFromFork && !usesBaseWorkflow(remote);
  /** Returns the warnings of `work`, or one warning if it fails. `needs` is the permission that it takes. */
  const warnOnError = (work: Promise<string[]>, what: string, needs: string): Promise<string[]> =>
    work.catch((error: unknown) => {
      const { message, remedy } = explainFailure(error, what, needs);
      const forkRemedy = `It needs \`${needs}\`, which a fork's \`pull_request\` run never has. The job summary holds the report, and a second workflow on \`workflow_run\` can post it.`;
      return [`${message} ${isOutsider && lacksPermission(error) ? forkRemedy : remedy}`];
    });
  const warnings = await Promise.all([
    warnOnError(
      postComment(remote, outcome, audience).then(() => []),
      'comment',
      'pull-requests: write',
    ),
    warnOnError(postVerdict(remote, outcome, audience), 'publish the verdict', permission),
  ]);
  return warnings.flat();
}

/**
 * Posts a conclusion on its audience, on the bot's pull request and in the status issue. Returns the outcome
 * with the status issue and any new warnings added.
 */
export async function publish(remote: ConnectedJob, conclusion: Conclusion): Promise<Outcome> {
  const { outcome, audience, proposal, plans } = conclusion;
  const watched = audience?.watched ?? [];
  const [status, ...refusals] = await Promise.all([
    audience && plans && syncStatusIssue(remote, plans, audience),
    audience ? postCommentAndVerdict(remote, outcome, audience) : [],
    proposal
      ? postCommentAndVerdict(remote, proposal.outcome, { ...proposal, pull: proposal.number, watched })
      : [],
  ]);
  const warnings = [...outcome.warnings, ...refusals.flat(), ...(status?.warnings ?? [])];
  return { ...outcome, issue: status?.issue, warnings: [...new Set(warnings)] };
}
