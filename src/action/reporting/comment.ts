/** Posts the report as a comment on a pull request. */
import { isSameReport } from '../../core/index.js';
import { upsertComment } from '../../github/comment.js';
import type { ConnectedJob } from '../job.js';
import type { Outcome } from '../outcome.js';
import { isReportCurrent, renderReport, type Audience } from './audience.js';

/**
 * Creates or updates the one comment that holds the report. A report with no plans, as for a pull request
 * that touches none, only replaces an existing comment. Does nothing if `comment` is off, if there is no pull
 * request, or if the audience gets only the verdict. Nor does it post if the comment already has the same
 * report, or a later push has made the report stale.
 */
export async function postComment(remote: ConnectedJob, outcome: Outcome, audience: Audience): Promise<void> {
  const { inputs, repository } = remote;
  if (!inputs.comment || audience.pull === undefined || audience.verdictOnly) return;
  const shown = outcome.unrelated ? { ...outcome, plans: [], done: undefined } : outcome;
  const text = renderReport(remote, shown, audience);
  await upsertComment(repository, {
    pull: audience.pull,
    name: inputs.name,
    text,
    updateOnly: shown.plans.length === 0,
    isEquivalent: (existing) => isSameReport(existing, text),
    isCurrent: () => isReportCurrent(remote, audience),
  });
}
