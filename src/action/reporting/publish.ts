/** Puts the report on GitHub: the comment, and the verdict on a commit. Neither can change the verdict. */
import {
  anyDiffers,
  findingsOf,
  problemText,
  renderMarkdown,
  runVerdict,
  saysTheSame,
  worstFirst,
} from '../../core/index.js';
import { urlPath } from '../../github/api.js';
import { upsertComment } from '../../github/comment.js';
import { explain } from '../../github/errors.js';
import { getPull } from '../../github/pulls.js';
import { publishCheckRun, publishStatus, type Annotation } from '../../github/verdict.js';
import { hasFailed, type Outcome } from '../job.js';
import { remember, verdictsOn, type Published } from './earlier-verdicts.js';
import { workflowDiffers, type Remote } from '../trigger/commits-to-read.js';

/** A commit that was judged, and the pull request whose head it is. */
export interface Audience {
  head: string;
  /** The commit that was read, if the bot then made `head` on top of it. */
  parent?: string;
  branch?: string;
  pull?: number;
  watched: string[];
}

/** Well under GitHub's 65,536 characters for a comment and 65,535 bytes for a check's summary. */
const BUDGET = 60_000;

function markdown({ runner }: Remote, outcome: Outcome, { branch, head }: Audience): string {
  // By branch, so that a push that changes nothing in the report does not change its links either.
  const files = `${runner.webUrl}/blob/${branch === undefined ? head : urlPath(branch)}`;
  const link = ({ file, line }: { file?: string; line?: number }): string | undefined =>
    file === undefined || line === undefined ? undefined : `${files}/${urlPath(file)}#L${String(line)}`;
  return renderMarkdown(outcome, { budget: BUDGET, fullReportUrl: runner.runUrl, link });
}

/** Whether the report still holds for the head. If not, a newer run has the word. */
async function isCurrent(
  remote: Remote,
  { head, parent, branch, pull = 0, watched }: Audience,
): Promise<boolean> {
  const { repository } = remote;
  const tip =
    branch === undefined ? (await getPull(repository.api, pull)).head.sha : await repository.tip(branch);
  // A read can lag behind our own commit, or our own new branch.
  if (tip === undefined || tip === head || tip === parent) return true;
  const [then, now] = [repository.tree(head), repository.tree(tip)];
  return !(await workflowDiffers(remote, then, now)) && !(await anyDiffers(then, now, watched));
}

async function comment(remote: Remote, outcome: Outcome, audience: Audience): Promise<void> {
  const { inputs, repository } = remote;
  if (!inputs.comment || audience.pull === undefined) return;
  const shown = outcome.unrelated ? { ...outcome, plans: [], done: undefined } : outcome;
  const text = markdown(remote, shown, audience);
  await upsertComment(repository, {
    pull: audience.pull,
    name: inputs.name,
    text,
    updateOnly: shown.plans.length === 0,
    isEquivalent: (existing) => saysTheSame(existing, text),
    isCurrent: () => isCurrent(remote, audience),
  });
}

function annotations({ plans }: Outcome): Annotation[] {
  return worstFirst(findingsOf(...plans)).flatMap((finding) => {
    const { file, line = 1, severity, check } = finding;
    const level = severity === 'error' ? 'failure' : 'warning';
    return file === undefined
      ? []
      : [{ path: file, line, level, title: check, message: problemText(finding) }];
  });
}

async function verdict(remote: Remote, outcome: Outcome, audience: Audience): Promise<void> {
  const { inputs, runner, repository } = remote;
  const { head: sha, parent = sha } = audience;
  const post = async (published: Published, report?: Outcome): Promise<void> => {
    remember(runner, published);
    if (published.as === 'status') return publishStatus(repository.api, published);
    const summary = report ? markdown(remote, report, audience) : published.title;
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

/** Gives a warning for each part that GitHub refused. */
export async function publish(remote: Remote, outcome: Outcome, audience: Audience): Promise<string[]> {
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
    orWarn(comment(remote, outcome, audience), 'comment', 'pull-requests: write'),
    orWarn(verdict(remote, outcome, audience), 'publish the verdict', permission),
  ]);
  return warnings.flat();
}
