/** Puts the report on GitHub. What GitHub refuses is a warning, and cannot change the verdict. */
import { explain, lacksPermission } from '../../github/errors.js';
import { usesBaseWorkflow, type Remote } from '../job.js';
import type { Outcome } from '../outcome.js';
import type { Audience } from './audience.js';
import { postComment } from './comment.js';
import type { Conclusion } from './conclusion.js';
import { syncStatusIssue } from './status-issue.js';
import { postVerdict } from './verdict.js';

/** Gives a warning for each part that GitHub refused. */
async function postCommentAndVerdict(
  remote: Remote,
  outcome: Outcome,
  audience: Audience,
): Promise<string[]> {
  const { inputs, trigger } = remote;
  const permission = inputs.publishCheck === 'status' ? 'statuses: write' : 'checks: write';
  const isOutsider = trigger.isFromFork && !usesBaseWorkflow(remote);
  const orWarn = (work: Promise<string[]>, what: string, needs: string): Promise<string[]> =>
    work.catch((error: unknown) => {
      const { message, remedy } = explain(error, what, needs);
      const fork = `It needs \`${needs}\`, which a fork's \`pull_request\` run never has. The job summary holds the report, and a second workflow on \`workflow_run\` can post it.`;
      return [`${message} ${isOutsider && lacksPermission(error) ? fork : remedy}`];
    });
  const warnings = await Promise.all([
    orWarn(
      postComment(remote, outcome, audience).then(() => []),
      'comment',
      'pull-requests: write',
    ),
    orWarn(postVerdict(remote, outcome, audience), 'publish the verdict', permission),
  ]);
  return warnings.flat();
}

export async function publish(remote: Remote, conclusion: Conclusion): Promise<Outcome> {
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
