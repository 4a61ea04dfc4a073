/** What the bot's own branch should hold. */
import {
  code,
  evaluatePlans,
  ownChangeJudge,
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
import { requestFor } from '../job.js';
import { sourceOf } from '../trigger/commits-to-read.js';
import type { DeliveryRequest } from './result.js';

export interface BotBranchContext extends DeliveryRequest {
  /** The bot's own. */
  branch: string;
}

/** What the bot's branch is to hold, and the commit that takes it there unless it is there already. */
export interface BranchTarget {
  plans: PlanResult[];
  draft?: Omit<Draft, 'message'>;
  hasWork: boolean;
  /** Why the branch cannot be brought up to date with the base. */
  obstacle?: Problem;
}

async function inspectBotBranch(
  { remote, view, plans }: BotBranchContext,
  tip: string,
): Promise<BranchState> {
  const isOwnChange = await ownChangeJudge(
    view.sides.source,
    plans.flatMap((plan) => plan.files ?? []),
  );
  return inspectBranch(remote.repository, view.head, tip, isOwnChange);
}

/** The same plans, judged on other files. */
async function evaluateOnTree(
  { remote, view, plans }: BotBranchContext,
  tree: GitTree,
): Promise<PlanResult[]> {
  const request = requestFor(remote, 'write', {
    ...view.sides,
    source: sourceOf(remote, tree),
    base: undefined,
  });
  const isOurs = (file?: string): boolean =>
    !remote.trigger.pull || plans.some(({ files }) => files?.milestonesFile === file);
  const targets = (await discoverPlans(request)).filter(({ spec }) => isOurs(spec.files?.milestonesFile));
  return evaluatePlans(request, targets);
}

/** Whether merging the branch would leave nothing to regenerate. */
async function wouldMergeSuffice(
  context: BotBranchContext,
  { changes, isOvertaken }: BranchState,
): Promise<boolean> {
  if (!changes || isOvertaken) return false;
  const merged = overlay(context.remote.repository.tree(context.view.head), changes);
  return writesOf(await evaluateOnTree(context, merged)).length === 0;
}

/** Keeps a person's commits, merging the base in beneath the regenerated files. */
async function targetKeepingWork(
  context: BotBranchContext,
  tip: string,
  { changes, isBehind, isOvertaken }: BranchState,
): Promise<BranchTarget> {
  const { remote, view, base, branch } = context;
  const merges = changes !== undefined && isBehind;
  const plans = await evaluateOnTree(
    context,
    merges ? overlay(remote.repository.tree(view.head), changes) : remote.repository.tree(tip),
  );
  const writes = writesOf(plans);
  const draft = merges
    ? { base: view.head, parents: [tip, view.head], carried: changes, writes }
    : { base: tip, parents: [tip], writes };
  const collision = {
    message: `A person's work on ${code(branch)} could not be merged with ${code(base)} here, so this timeline lacks the latest changes.`,
    remedy: `Merge ${code(base)} into it, and re-run the job on ${code(base)}.`,
  };
  return {
    plans,
    draft: writes.length > 0 || (merges && isOvertaken) ? draft : undefined,
    hasWork: true,
    obstacle: isBehind && !changes ? collision : undefined,
  };
}

export async function chooseTarget(
  context: BotBranchContext,
  tip: string | undefined,
  pull: Pull | undefined,
): Promise<BranchTarget> {
  const { view, plans } = context;
  const afresh = {
    plans,
    hasWork: false,
    draft: { base: view.head, parents: [view.head], writes: writesOf(plans) },
  };
  if (tip === undefined || (pull?.merged_at && pull.head.sha === tip)) return afresh;
  const state = await inspectBotBranch(context, tip);
  if (state.hasWork) return targetKeepingWork(context, tip, state);
  // It may hold more than is needed, such as an export that is no longer asked for.
  const isExact = state.changes?.size === afresh.draft.writes.length;
  return isExact && (await wouldMergeSuffice(context, state)) ? { plans, hasWork: false } : afresh;
}

/** Whether a closed pull request proposed what is needed now. */
export async function proposedSameContent(context: BotBranchContext, pull: Pull): Promise<boolean> {
  const held = inspectBotBranch(context, pull.head.sha).then((state) => wouldMergeSuffice(context, state));
  // Its commits may be gone with its branch.
  return (await tolerating(held, 'not-found')) ?? false;
}
