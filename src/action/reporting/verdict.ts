import { code, findingsOf, list, problemText, runVerdict, worstFirst } from '../../core/index.js';
import { publishCheckRun, publishStatus, type Annotation } from '../../github/verdict.js';
import type { Remote } from '../job.js';
import { hasFailed, type Outcome } from '../outcome.js';
import { renderReport, type Audience } from './audience.js';
import { recordVerdict, findEarlierVerdicts, type PublishedVerdict } from './earlier-verdicts.js';
import { reconcileVerdict, formatPullNumber } from './shared-commit.js';

function buildAnnotations({ plans }: Outcome): Annotation[] {
  return worstFirst(findingsOf(...plans)).flatMap((finding) => {
    const { file, line = 1, severity, check } = finding;
    const level = severity === 'error' ? 'failure' : severity;
    return file === undefined
      ? []
      : [{ path: file, line, level, title: check, message: problemText(finding) }];
  });
}

/** Puts the verdict on the commit, as a status or a check run. Gives a warning for a pass that must wait. */
export async function postVerdict(remote: Remote, outcome: Outcome, audience: Audience): Promise<string[]> {
  const { inputs, runner, repository } = remote;
  const { head: sha, parent = sha } = audience;
  const post = async (published: PublishedVerdict, report?: Outcome): Promise<string[]> => {
    recordVerdict(runner, published);
    const { said, heldBy } = await reconcileVerdict(remote, published, audience, report && audience.past);
    const verdict = { ...published, ...said };
    if (said && published.as === 'status') await publishStatus(repository.api, verdict);
    else if (said) {
      const summary = report ? renderReport(remote, report, audience) : verdict.title;
      await publishCheckRun(repository.api, verdict, summary, report ? buildAnnotations(report) : []);
    }
    const held = `This run passed, but did not turn ${code(published.name)} green: the same commit fails for pull request ${list(heldBy.map(formatPullNumber))}. Fix or close that, then re-run this job.`;
    return heldBy.length > 0 ? [held] : [];
  };
  const { name, publishCheck: as } = inputs;
  const inherited =
    parent === sha ? [] : findEarlierVerdicts(runner, parent).filter((other) => other.name !== name);
  const own = {
    sha,
    name,
    passed: !hasFailed(remote, outcome),
    title: runVerdict(outcome),
    detailsUrl: runner.runUrl,
  };
  const warnings = await Promise.all([
    ...inherited.map((other) => post({ ...other, sha })),
    as === 'none' ? [] : post({ ...own, as }, outcome),
  ]);
  return warnings.flat();
}
