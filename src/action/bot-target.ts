/** What the bot's own branch should hold. */
import { code } from '../base/words.js';
import type { GitTree } from '../files/git-source.js';
import { inspectBranch, overlay, type BranchState, type OwnFiles } from '../github/bot-branch.js';
import type { Draft } from '../github/commit.js';
import { isApiError } from '../github/errors.js';
import type { Pull } from '../github/pulls.js';
import { judge } from '../pipeline/judge.js';
import { writesOf, type PlanResult } from '../pipeline/result.js';
import { survey } from '../pipeline/survey.js';
import { exportPath } from '../settings/project.js';
import { EXPORT_FORMATS } from '../settings/schema.js';
import { requestFor } from './job.js';
import { sourceOf, type Remote, type View } from './view.js';

export interface Context {
  remote: Remote;
  view: View;
  base: string;
  branch: string;
  /** The results at the base's tip. */
  plans: PlanResult[];
}

/** What the bot's branch is to hold, and the commit that takes it there unless it is there already. */
export interface Target {
  plans: PlanResult[];
  draft?: Omit<Draft, 'message'>;
  hasWork: boolean;
  warning?: string;
}

async function ownFiles({ view, plans }: Context): Promise<OwnFiles> {
  const real = (paths: string[]): Promise<string[]> =>
    Promise.all(
      paths.map(async (path) => {
        const entry = await view.sides.source.open(path);
        return entry.kind === 'refused' ? path : entry.path;
      }),
    );
  const files = plans.flatMap((plan) => plan.files ?? []);
  const generated = files.flatMap(({ timelineFile }) => [
    timelineFile,
    ...EXPORT_FORMATS.map((format) => exportPath(timelineFile, format)),
  ]);
  return {
    plans: await real(files.map(({ milestonesFile }) => milestonesFile)),
    generated: await real(generated),
  };
}

/** The same plans, judged on other files. */
async function regenerate({ remote, view, plans }: Context, tree: GitTree): Promise<PlanResult[]> {
  const request = requestFor(remote, 'write', {
    source: sourceOf(remote, tree),
    configSource: view.sides.configSource,
  });
  const isOurs = (file?: string): boolean =>
    !remote.trigger.pull || plans.some(({ files }) => files?.milestonesFile === file);
  const subjects = (await survey(request)).filter(({ spec }) => isOurs(spec.files?.milestonesFile));
  return Promise.all(subjects.map((subject) => judge(request, subject)));
}

/** Whether merging the branch would bring the base just what it needs, the time of generation aside. */
async function isAlreadyRight(context: Context, { changes, isOvertaken }: BranchState): Promise<boolean> {
  const needed = writesOf(context.plans).map(({ path }) => path);
  if (!changes || isOvertaken || changes.size !== needed.length || needed.some((path) => !changes.has(path)))
    return false;
  const merged = overlay(context.remote.repository.tree(context.view.head), changes);
  return writesOf(await regenerate(context, merged)).length === 0;
}

/** Keeps a person's commits, merging the base in beneath the regenerated files. */
async function keepingWork(
  context: Context,
  tip: string,
  { changes, isBehind, isOvertaken }: BranchState,
): Promise<Target> {
  const { remote, view, base, branch } = context;
  const merges = changes !== undefined && isBehind;
  const plans = await regenerate(
    context,
    merges ? overlay(remote.repository.tree(view.head), changes) : remote.repository.tree(tip),
  );
  const writes = writesOf(plans);
  const draft = merges
    ? { base: view.head, parents: [tip, view.head], carried: changes, writes }
    : { base: tip, parents: [tip], writes };
  const warning =
    isBehind && !changes
      ? `A person's work on ${code(branch)} could not be merged with ${code(base)} here. Merge ${code(base)} into it, and re-run this job.`
      : undefined;
  return {
    plans,
    draft: writes.length > 0 || (merges && isOvertaken) ? draft : undefined,
    hasWork: true,
    warning,
  };
}

export async function chooseTarget(
  context: Context,
  tip: string | undefined,
  pull: Pull | undefined,
): Promise<Target> {
  const { remote, view, plans } = context;
  const afresh = {
    plans,
    hasWork: false,
    draft: { base: view.head, parents: [view.head], writes: writesOf(plans) },
  };
  // What a closed or merged pull request held is finished with, and stays on record there.
  if (tip === undefined || (pull?.state === 'closed' && pull.head.sha === tip)) return afresh;
  const state = await inspectBranch(remote.repository, view.head, tip, await ownFiles(context));
  if (state.hasWork) return keepingWork(context, tip, state);
  return (await isAlreadyRight(context, state)) ? { plans, hasWork: false } : afresh;
}

/** Whether a closed pull request proposed just what is needed now. */
export async function heldSameContent(context: Context, pull: Pull): Promise<boolean> {
  const { remote, view } = context;
  try {
    return await isAlreadyRight(
      context,
      await inspectBranch(remote.repository, view.head, pull.head.sha, await ownFiles(context)),
    );
  } catch (error) {
    // Its commits may be gone with its branch.
    if (isApiError(error, 'not-found')) return false;
    throw error;
  }
}
