/**
 * Decides what the branch of the bot's pull request should hold, without losing what a person has added to
 * it.
 */
import {
  code,
  evaluatePlans,
  createBotChangeDetector,
  discoverPlans,
  writesOf,
  type GitTree,
  type PlanResult,
  type Problem,
} from '../../core/index.js';
import { inspectBranch, overlay, type BranchState } from '../../github/bot-branch.js';
import type { Draft } from '../../github/commit.js';
import { tolerating } from '../../github/errors.js';
import type { Pull } from '../../github/pulls.js';
import { buildRequest } from '../job.js';
import { sourceOf } from '../trigger/commits-to-read.js';
import type { DeliveryRequest } from './result.js';

/** A delivery that goes through the bot's branch and pull request. */
export interface BotBranchContext extends DeliveryRequest {
  /** The name of the bot's branch. */
  branch: string;
}

/** What the bot's branch should hold, and how to get it there. */
export interface BranchTarget {
  /** The plans as they will be on the bot's branch. */
  plans: PlanResult[];
  /** The commit to make, or undefined if the branch is already right. */
  draft?: Omit<Draft, 'message'>;
  /** A person has added something to the branch, so it must not be force-pushed or deleted. */
  hasWork: boolean;
  /** Why the branch cannot be brought up to date with the base. */
  obstacle?: Problem;
}

/** Compares the bot's branch at `tip` with the base, telling the bot's changes from a person's. */
async function inspectBotBranch(
  { remote, view, plans }: BotBranchContext,
  tip: string,
): Promise<BranchState> {
  const isOwnChange = await createBotChangeDetector(
    view.sides.source,
    plans.flatMap((plan) => plan.files ?? []),
  );
  return inspectBranch(remote.repository, view.head, tip, isOwnChange);
}

/**
 * Evaluates the plans again on the files of `tree`, to learn which files to write there. The results have no
 * comparison with a base, and take no account of people shared with other plans. A pull request's run keeps
 * to the plans that it already has; any other run takes every plan in `tree`.
 */
async function evaluateOnTree(
  { remote, view, plans }: BotBranchContext,
  tree: GitTree,
): Promise<PlanResult[]> {
  const request = buildRequest(remote, 'write', {
    ...view.sides,
    source: sourceOf(remote, tree),
    base: undefined,
  });
  /** Takes a milestones file. A pull request's run evaluates only those of `plans`; any other run, all. */
  const shouldEvaluate = (file?: string): boolean =>
    !remote.trigger.pull || plans.some(({ files }) => files?.milestonesFile === file);
  const targets = (await discoverPlans(request)).filter(({ spec }) =>
    shouldEvaluate(spec.files?.milestonesFile),
  );
  // Only the files are wanted, and no file depends on the plans that share people with these.
  const onTheirOwn = targets.map((target) => ({ ...target, spec: { ...target.spec, sharing: undefined } }));
  return evaluatePlans(request, onTheirOwn);
}

/** Returns whether the branch would merge into the base cleanly and leave no file to regenerate. */
async function wouldMergeSuffice(
  context: BotBranchContext,
  { changes, isOvertaken }: BranchState,
): Promise<boolean> {
  if (!changes || isOvertaken) return false;
  const merged = overlay(context.remote.repository.tree(context.view.head), changes);
  return writesOf(await evaluateOnTree(context, merged)).length === 0;
}

/**
 * Returns the target for a branch that holds a person's work. The files are regenerated on top of that work,
 * and the same commit merges the base in if the branch is behind and can be merged. If it is behind and
 * cannot be merged, the target has an `obstacle`. There is no commit if no file needs writing, unless the
 * base has overtaken the branch's changes and can be merged in.
 */
async function targetKeepingWork(
  context: BotBranchContext,
  tip: string,
  { changes, isBehind, isOvertaken }: BranchState,
): Promise<BranchTarget> {
  const { remote, view, base, branch } = context;
  const mergesBase = changes !== undefined && isBehind;
  const tree = mergesBase ? overlay(remote.repository.tree(view.head), changes) : remote.repository.tree(tip);
  const plans = await evaluateOnTree(context, tree);
  const writes = writesOf(plans);
  const draft = mergesBase
    ? { base: view.head, parents: [tip, view.head], carried: changes, writes }
    : { base: tip, parents: [tip], writes };
  const needsCommit = writes.length > 0 || (mergesBase && isOvertaken);
  const conflict = {
    message: `A person's work on ${code(branch)} could not be merged with ${code(base)} here, so this timeline lacks the latest changes.`,
    remedy: `Merge ${code(base)} into it, and re-run the job on ${code(base)}.`,
  };
  return {
    plans,
    draft: needsCommit ? draft : undefined,
    hasWork: true,
    obstacle: isBehind && !changes ? conflict : undefined,
  };
}

/**
 * Decides whether to leave the bot's branch alone, add a commit to a person's work on it, or start it again
 * from the base. `tip` is undefined if the branch does not exist, and `pull` is its latest pull request. A
 * branch whose tip that pull request has merged is always started again, even if it holds a person's work.
 */
export async function chooseTarget(
  context: BotBranchContext,
  tip: string | undefined,
  pull: Pull | undefined,
): Promise<BranchTarget> {
  const { view, plans } = context;
  const freshStart = {
    plans,
    hasWork: false,
    draft: { base: view.head, parents: [view.head], writes: writesOf(plans) },
  };
  if (tip === undefined || (pull?.merged_at && pull.head.sha === tip)) return freshStart;
  const state = await inspectBotBranch(context, tip);
  if (state.hasWork) return targetKeepingWork(context, tip, state);
  // The branch may change more files than are needed, such as an export that the settings do not ask for.
  const hasSameFileCount = state.changes?.size === freshStart.draft.writes.length;
  const isAlreadyRight = hasSameFileCount && (await wouldMergeSuffice(context, state));
  return isAlreadyRight ? { plans, hasWork: false } : freshStart;
}

/** Returns whether a closed pull request proposed the very files that the base needs. */
export async function proposedSameContent(context: BotBranchContext, pull: Pull): Promise<boolean> {
  const comparison = inspectBotBranch(context, pull.head.sha).then((state) =>
    wouldMergeSuffice(context, state),
  );
  // The pull request's commits may have gone with its branch.
  return (await tolerating(comparison, 'not-found')) ?? false;
}
