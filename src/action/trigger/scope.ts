/** Which plans one pass judges, and whether it may write their files. */
import { join } from 'node:path';
import { evaluatePlans, applyBasePolicy, type Mode, type PlanResult } from '../../core/index.js';
import { readIfThere } from '../../disk/source.js';
import { tolerating } from '../../github/errors.js';
import { pastVerdicts, type CheckResult } from '../../github/verdict.js';
import { workspaceSource } from '../delivery/workspace.js';
import { requestFor, usesCheckout, type Remote } from '../job.js';
import { currentHead } from './branch-head.js';
import { currentPull, hasOldInputs } from './changed-since-event.js';
import { look, lookAhead, sourceOf, type View } from './commits-to-read.js';
import { botBranch } from './event.js';
import { readPlanAhead } from './read-ahead.js';

export interface Scope {
  view: View;
  targets: View['targets'];
  mode: Mode;
  /** The files are the checkout's, not a commit's. */
  inCheckout?: boolean;
  /** Why no file may be written, as the start of a sentence. */
  readOnly?: string;
  /** The running workflow has been edited since the event. */
  isOutdated?: boolean;
  /** GitHub does not show the commit on its branch. */
  isUnconfirmed?: boolean;
  /** The verdicts that the commit already has, if they have been read. */
  past?: CheckResult[];
}

async function checkoutScope(remote: Remote): Promise<Scope> {
  const { runner, trigger, repository } = remote;
  // By default the checkout is GitHub's test merge, which holds the base's newer changes as well as ours.
  const isTestMerge =
    trigger.pull &&
    runner.sha !== trigger.sha &&
    readIfThere(join(runner.workspace, '.git/HEAD'))?.trim() === runner.sha;
  const mergedInto = isTestMerge ? (await repository.commit(runner.sha)).parents[0]?.sha : undefined;
  const view = await look(remote, trigger.sha, { source: workspaceSource(remote), mergedInto });
  // Later steps want the files whether or not this change touches them.
  return { view, targets: view.targets, mode: 'write', inCheckout: true };
}

async function whyReadOnly({ inputs, trigger, repository }: Remote): Promise<string | undefined> {
  const { readOnly, pull, branch = '' } = trigger;
  if (pull) return readOnly ?? (inputs.mode === 'pull-request' ? 'The mode is `pull-request`' : undefined);
  const prefix = botBranch(inputs.name, '');
  // A person's branch can have the same prefix, but then the rest of its name is no branch.
  const isBots =
    branch.startsWith(prefix) && (await repository.tip(branch.slice(prefix.length))) !== undefined;
  return isBots ? "This is the bot's own branch" : readOnly;
}

/**
 * The later the commit's verdicts are read, the fewer can arrive unseen. A pull request that edits a plan reads them
 * while it posts its comment; any other would have to wait for them, so it reads them now.
 */
async function verdictsAhead(
  { inputs, repository, trigger }: Remote,
  sha: string,
): Promise<CheckResult[] | undefined> {
  const { publishCheck: as, name } = inputs;
  if (!trigger.pull || as === 'none') return undefined;
  const { paths = [] } = await repository.forkPoint(trigger.pull.base, sha);
  if (inputs.comment && paths.some((path) => /milestones\.ya?ml$/.test(path))) return undefined;
  return tolerating(pastVerdicts(repository.api, { as, name }, sha));
}

/** The scope; or, as text, why there is nothing to do. */
export async function scopeOf(remote: Remote, attempt: number): Promise<Scope | string> {
  const { inputs, trigger } = remote;
  if (usesCheckout(remote)) return checkoutScope(remote);
  const [head] = await Promise.all([currentHead(remote, attempt > 1), lookAhead(remote)]);
  if (head === undefined) return 'The branch was deleted';
  const { sha, isUnconfirmed } = head;
  const [view, past] = await Promise.all([look(remote, sha), verdictsAhead(remote, sha)]);
  const targets = view.targets.filter(({ touched }) => touched || !trigger.pull);
  const [isOutdated, readOnly] = await Promise.all([hasOldInputs(remote, view), whyReadOnly(remote)]);
  const mayWrite = readOnly === undefined && !isOutdated && !isUnconfirmed;
  const mode = inputs.mode === 'check' ? 'check' : mayWrite ? 'write' : 'preview';
  return { view, targets, mode, readOnly, isOutdated, isUnconfirmed, past };
}

/** Asks only where it matters. A merged pull request looks unrelated, since the base has all its changes. */
export async function hasClosed(remote: Remote, { view, targets, inCheckout }: Scope): Promise<boolean> {
  if (inCheckout || remote.trigger.pull?.isKnownOpen) return false;
  return (targets.length > 0 || view.isContained) && (await currentPull(remote))?.state === 'closed';
}

export async function judgeScope(remote: Remote, { view, targets, mode }: Scope): Promise<PlanResult[]> {
  const request = requestFor(remote, mode, view.sides);
  const base =
    remote.trigger.isFromFork && view.baseTip && sourceOf(remote, remote.repository.tree(view.baseTip));
  const [judged] = await Promise.all([
    base ? applyBasePolicy(base, request.options, targets) : targets,
    ...targets.map((target) => readPlanAhead(request, target)),
  ]);
  return evaluatePlans(request, judged);
}
