/** Puts the report on GitHub. What GitHub refuses is a warning, and cannot change the verdict. */
import { explain } from '../../github/errors.js';
import type { Remote } from '../job.js';
import type { Outcome } from '../outcome.js';
import type { Audience } from './audience.js';
import { postComment } from './comment.js';
import type { Conclusion } from './conclusion.js';
import { postVerdict } from './verdict.js';

/** Gives a warning for each part that GitHub refused. */
async function tell(remote: Remote, outcome: Outcome, audience: Audience): Promise<string[]> {
  const { inputs, trigger } = remote;
  const permission = inputs.publishCheck === 'status' ? 'statuses: write' : 'checks: write';
  const isOutsider = trigger.pull !== undefined && trigger.branch === undefined;
  const orWarn = (work: Promise<void>, what: string, needs: string): Promise<string[]> =>
    work.then(
      () => [],
      (error: unknown) => {
        const { message, remedy } = explain(error, what, needs);
        const fork = `It needs \`${needs}\`, which a fork's \`pull_request\` run never has. The job summary holds the report.`;
        return [`${message} ${isOutsider && remedy.includes('permissions:') ? fork : remedy}`];
      },
    );
  const warnings = await Promise.all([
    orWarn(postComment(remote, outcome, audience), 'comment', 'pull-requests: write'),
    orWarn(postVerdict(remote, outcome, audience), 'publish the verdict', permission),
  ]);
  return warnings.flat();
}

export async function publish(remote: Remote, { outcome, audience, proposal }: Conclusion): Promise<Outcome> {
  const watched = audience?.watched ?? [];
  const warnings = await Promise.all([
    audience ? tell(remote, outcome, audience) : [],
    proposal ? tell(remote, proposal.outcome, { ...proposal, pull: proposal.number, watched }) : [],
  ]);
  return { ...outcome, warnings: [...new Set([...outcome.warnings, ...warnings.flat()])] };
}
