/** Publishes the run's pass or failure on the commit, as a commit status or a check run. */
import { code, findingsOf, list, problemText, runVerdict, worstFirst } from '../../core/index.js';
import { publishCheckRun, publishStatus, type Annotation } from '../../github/verdict.js';
import type { ConnectedJob } from '../job.js';
import { hasFailed, type Outcome } from '../outcome.js';
import { renderReport, type Audience } from './audience.js';
import { recordVerdict, findEarlierVerdicts, type PublishedVerdict } from './earlier-verdicts.js';
import { reconcileVerdict, formatPullNumber } from './shared-commit.js';

/** Returns a check run annotation for each finding that names a file, worst first. */
function buildAnnotations({ plans }: Outcome): Annotation[] {
  return worstFirst(findingsOf(...plans)).flatMap((finding) => {
    const { file, line = 1, severity, check } = finding;
    const level = severity === 'error' ? 'failure' : severity;
    return file === undefined
      ? []
      : [{ path: file, line, level, title: check, message: problemText(finding) }];
  });
}

/**
 * Publishes one verdict, as far as the other pull requests at the commit allow, and returns a warning if they
 * hold back a pass. `report` is undefined for a verdict that is copied from an earlier step. It first records
 * `wanted` for the job's later steps.
 */
async function publishVerdict(
  remote: ConnectedJob,
  audience: Audience,
  wanted: PublishedVerdict,
  report?: Outcome,
): Promise<string[]> {
  const { runner, repository } = remote;
  recordVerdict(runner, wanted);
  // The verdicts that were read ahead are those under this step's name only.
  const knownPast = report && audience.past;
  const { result, blockedBy } = await reconcileVerdict(remote, wanted, audience, knownPast);
  if (result) {
    const verdict = { ...wanted, ...result };
    if (wanted.as === 'status') {
      await publishStatus(repository.api, verdict);
    } else {
      const summary = report ? renderReport(remote, report, audience) : verdict.title;
      await publishCheckRun(repository.api, verdict, summary, report ? buildAnnotations(report) : []);
    }
  }
  if (blockedBy.length === 0) return [];
  return [
    `This run passed, but did not turn ${code(wanted.name)} green: the same commit fails for pull request ${list(blockedBy.map(formatPullNumber))}. Fix or close that, then re-run this job.`,
  ];
}

/**
 * Publishes this step's verdict on the audience's commit. If the bot made that commit, the verdicts of the
 * job's earlier steps are copied to it too. Returns a warning for each pass that another pull request holds
 * back. With `publish-check: none`, only the copies are published.
 */
export async function postVerdict(
  remote: ConnectedJob,
  outcome: Outcome,
  audience: Audience,
): Promise<string[]> {
  const { inputs, runner } = remote;
  const { head: sha, parent = sha } = audience;
  const { name, publishCheck: as } = inputs;
  const inherited =
    parent === sha ? [] : findEarlierVerdicts(runner, parent).filter((earlier) => earlier.name !== name);
  const own = {
    sha,
    name,
    passed: !hasFailed(remote, outcome),
    title: runVerdict(outcome, { isAnonymous: true }),
    detailsUrl: runner.runUrl,
  };
  const warnings = await Promise.all([
    ...inherited.map((earlier) => publishVerdict(remote, audience, { ...earlier, sha })),
    as === 'none' ? [] : publishVerdict(remote, audience, { ...own, as }, outcome),
  ]);
  return warnings.flat();
}
