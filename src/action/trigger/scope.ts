/** Decides which plans a run evaluates and whether it may write their files, and then evaluates them. */
import { join } from 'node:path';
import { evaluatePlans, applyBasePolicy, type Mode, type PlanResult } from '../../core/index.js';
import { readTextIfPresent } from '../../disk/source.js';
import { tolerating } from '../../github/errors.js';
import { pastVerdicts, type CheckResult } from '../../github/verdict.js';
import { workspaceSource } from '../delivery/workspace.js';
import { buildRequest, usesCheckout, type ConnectedJob } from '../job.js';
import { proceed, stop, type StageResult } from '../stage-result.js';
import { findHeadToRead } from './branch-head.js';
import { fetchCurrentPull, hasOutdatedInputs } from './changed-since-event.js';
import { openView, prefetchEventCommit, sourceOf, type RepositoryView } from './commits-to-read.js';
import { botBranch } from './event.js';
import { prefetchPlan } from './prefetch.js';

/** What one attempt of a run evaluates, and what it may do with the result. */
export interface Scope {
  view: RepositoryView;
  /**
   * The plans to evaluate. For a pull request that is read through the API, they are only the plans that it touches.
   */
  targets: RepositoryView['targets'];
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

/** Returns the scope for `workspace` mode, in which every plan of the checkout is evaluated and written. */
async function findCheckoutScope(remote: ConnectedJob): Promise<Scope> {
  const { runner, trigger, repository } = remote;
  // By default the checkout is GitHub's test merge, which holds the base's newer changes as well as ours.
  const isTestMerge =
    trigger.pull &&
    runner.sha !== trigger.sha &&
    readTextIfPresent(join(runner.workspace, '.git/HEAD'))?.trim() === runner.sha;
  const mergedInto = isTestMerge ? (await repository.commit(runner.sha)).parents[0]?.sha : undefined;
  const view = await openView(remote, trigger.sha, { source: workspaceSource(remote), mergedInto });
  // Later steps want the files whether or not this change touches them.
  return { view, targets: view.targets, mode: 'write', inCheckout: true };
}

/** Returns why this run may write no file, as the start of a sentence, or undefined if it may write. */
async function findReadOnlyReason({
  inputs,
  trigger,
  repository,
}: ConnectedJob): Promise<string | undefined> {
  const { readOnly, pull, branch = '' } = trigger;
  if (pull) return readOnly ?? (inputs.mode === 'pull-request' ? 'The mode is `pull-request`' : undefined);
  const prefix = botBranch(inputs.name, '');
  // A person's branch can have the same prefix, but then the rest of its name is no branch.
  const isBots =
    branch.startsWith(prefix) && (await repository.tip(branch.slice(prefix.length))) !== undefined;
  return isBots ? "This is the bot's own branch" : readOnly;
}

/**
 * Returns the verdicts that a pull request's commit already has. Returns undefined if there is no pull
 * request, `publish-check` is `none`, or they cannot be read. It also does so if `comment` is on and the pull
 * request changes a milestones file: that run reads them later, while it posts its comment, so that fewer can
 * arrive unseen.
 */
async function prefetchVerdicts(
  { inputs, repository, trigger }: ConnectedJob,
  sha: string,
): Promise<CheckResult[] | undefined> {
  const { publishCheck: as, name } = inputs;
  if (!trigger.pull || as === 'none') return undefined;
  const { paths = [] } = await repository.forkPoint(trigger.pull.base, sha);
  if (inputs.comment && paths.some((path) => /milestones\.ya?ml$/.test(path))) return undefined;
  return tolerating(pastVerdicts(repository.api, { as, name }, sha));
}

/** Finds the commit to read, the plans to evaluate and the mode to evaluate them in. Stops if the branch is deleted. */
export async function findScope(remote: ConnectedJob, attempt: number): Promise<StageResult<Scope>> {
  const { inputs, trigger } = remote;
  if (usesCheckout(remote)) return proceed(await findCheckoutScope(remote));
  const [head] = await Promise.all([findHeadToRead(remote, attempt > 1), prefetchEventCommit(remote)]);
  if (head === undefined) return stop('The branch was deleted');
  const { sha, isUnconfirmed } = head;
  const [view, past] = await Promise.all([openView(remote, sha), prefetchVerdicts(remote, sha)]);
  const targets = view.targets.filter(({ touched }) => touched || !trigger.pull);
  const [isOutdated, readOnly] = await Promise.all([
    hasOutdatedInputs(remote, view),
    findReadOnlyReason(remote),
  ]);
  const mayWrite = readOnly === undefined && !isOutdated && !isUnconfirmed;
  let mode: Mode = mayWrite ? 'write' : 'preview';
  if (inputs.mode === 'check') mode = 'check';
  return proceed({ view, targets, mode, readOnly, isOutdated, isUnconfirmed, past });
}

/**
 * Says whether the pull request has been closed since the event. It returns false without asking GitHub if
 * the run uses the checkout, has already seen the pull request open, or has no plan to evaluate while the
 * base still lacks some of the head's commits.
 */
export async function hasPullClosed(
  remote: ConnectedJob,
  { view, targets, inCheckout }: Scope,
): Promise<boolean> {
  if (inCheckout || remote.trigger.pull?.isKnownOpen) return false;
  // A merged pull request seems to touch no plan, since the base has all its changes.
  const matters = targets.length > 0 || view.isContained;
  return matters && (await fetchCurrentPull(remote))?.state === 'closed';
}

/** Evaluates the plans in the scope. For a fork's pull request, the base branch's policy applies, not the fork's. */
export async function evaluateScope(
  remote: ConnectedJob,
  { view, targets, mode }: Scope,
): Promise<PlanResult[]> {
  const request = buildRequest(remote, mode, view.sides);
  const trustedBase =
    remote.trigger.isFromFork && view.baseTip && sourceOf(remote, remote.repository.tree(view.baseTip));
  const [allowedTargets] = await Promise.all([
    trustedBase ? applyBasePolicy(trustedBase, request.options, targets) : targets,
    ...targets.map((target) => prefetchPlan(request, target)),
  ]);
  return evaluatePlans(request, allowedTargets);
}
