import { findingsOf, problemText, runVerdict, worstFirst } from '../../core/index.js';
import { publishCheckRun, publishStatus, type Annotation } from '../../github/verdict.js';
import type { Remote } from '../job.js';
import { hasFailed, type Outcome } from '../outcome.js';
import { markdownFor, type Audience } from './audience.js';
import { remember, verdictsOn, type Published } from './earlier-verdicts.js';

function annotations({ plans }: Outcome): Annotation[] {
  return worstFirst(findingsOf(...plans)).flatMap((finding) => {
    const { file, line = 1, severity, check } = finding;
    const level = severity === 'error' ? 'failure' : severity;
    return file === undefined
      ? []
      : [{ path: file, line, level, title: check, message: problemText(finding) }];
  });
}

/** Puts the verdict on the commit, as a status or a check run. */
export async function postVerdict(remote: Remote, outcome: Outcome, audience: Audience): Promise<void> {
  const { inputs, runner, repository } = remote;
  const { head: sha, parent = sha } = audience;
  const post = async (published: Published, report?: Outcome): Promise<void> => {
    remember(runner, published);
    if (published.as === 'status') return publishStatus(repository.api, published);
    const summary = report ? markdownFor(remote, report, audience) : published.title;
    return publishCheckRun(repository.api, published, summary, report ? annotations(report) : []);
  };
  const { name, publishCheck: as } = inputs;
  const inherited = parent === sha ? [] : verdictsOn(runner, parent).filter((other) => other.name !== name);
  const own = {
    sha,
    name,
    passed: !hasFailed(remote, outcome),
    title: runVerdict(outcome),
    detailsUrl: runner.runUrl,
  };
  await Promise.all([
    ...inherited.map((other) => post({ ...other, sha })),
    as !== 'none' && post({ ...own, as }, outcome),
  ]);
}
