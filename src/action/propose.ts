/** The bot's own pull request, through its whole life. */
import { code } from '../base/words.js';
import type { GitTree } from '../files/git-source.js';
import { urlPath } from '../github/api.js';
import { inspectBranch, overlay, type BranchState, type OwnFiles } from '../github/bot-branch.js';
import { createCommit, moveBranch, type Draft } from '../github/commit.js';
import { doing, explain, Failure, isApiError } from '../github/errors.js';
import { addLabels, closePull, latestPull, openPull, wasDeclined, type Pull } from '../github/pulls.js';
import { judge } from '../pipeline/judge.js';
import { writesOf, type PlanResult } from '../pipeline/result.js';
import { survey } from '../pipeline/survey.js';
import { exportPath } from '../settings/project.js';
import { EXPORT_FORMATS } from '../settings/schema.js';
import { botBranch } from './event.js';
import { requestFor, type Outcome } from './job.js';
import { sourceOf, type Remote, type View } from './view.js';

/** The bot's pull request as it now stands, for the report and the verdict to be published on. */
export interface Proposal {
  number: number;
  branch: string;
  head: string;
  plans: PlanResult[];
}

export type Delivery = Partial<Outcome> & { proposal?: Proposal };

/** A branch moved while we worked, so all must be read again. */
export const LOST_RACE = 'lost-race';

interface Context {
  remote: Remote;
  view: View;
  base: string;
  branch: string;
  /** The results at the base's tip. */
  plans: PlanResult[];
}

/** What the bot's branch is to hold, and the commit that takes it there unless it is there already. */
interface Target {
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

async function chooseTarget(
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

async function open({ remote, base, branch }: Context, warnings: string[]): Promise<Pull> {
  const { repository, inputs, runner } = remote;
  const body =
    'This brings the delivery timeline up to date with the plan.\n\n' +
    'It is updated when the plan changes, and closed when it is no longer needed. Commits that you add here are kept.';
  try {
    const pull = await openPull(repository.api, { head: branch, base, title: inputs.pullRequestTitle, body });
    await addLabels(repository.api, pull, inputs.labels).catch((error: unknown) => {
      const { message, remedy } = explain(error, 'label the pull request', 'pull-requests: write');
      warnings.push(`${message} ${remedy}`);
    });
    return pull;
  } catch (error) {
    const { message, remedy } = explain(error, 'open the pull request', 'pull-requests: write');
    const setting =
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, and re-run this job.';
    const url = `${runner.webUrl}/compare/${urlPath(base)}...${urlPath(branch)}?expand=1`;
    throw new Failure({
      message,
      remedy: `${/not permitted to create/i.test(message) ? setting : remedy} Or open it yourself:`,
      url,
    });
  }
}

/** Brings the bot's branch to its target, moving it once. Nothing if something else moved first. */
async function advance(
  { remote, view, base, branch }: Context,
  tip: string | undefined,
  target: Target,
): Promise<string | undefined> {
  const { repository, inputs } = remote;
  if (!target.draft) return tip;
  const to = await createCommit(repository, { ...target.draft, message: inputs.commitMessage });
  // A forced move cannot be made conditional, so look as late as possible.
  const [baseNow, tipNow] = await Promise.all([repository.tip(base), repository.tip(branch)]);
  if (baseNow !== view.head || tipNow !== tip) return undefined;
  const moved = await moveBranch(repository, { branch, from: tip, to, force: !target.hasWork });
  if (moved === 'protected') {
    throw new Failure({
      message: `A rule protects the bot's branch, ${code(branch)}.`,
      remedy: 'Leave that branch out of the rule, or set another `name`.',
    });
  }
  return moved === 'landed' ? to : undefined;
}

async function converge(
  context: Context,
  pull: Pull | undefined,
  tip: string | undefined,
): Promise<Delivery | typeof LOST_RACE> {
  const { remote, view, branch, plans } = context;
  const { repository } = remote;
  if (pull && wasDeclined(pull)) {
    const declined = await inspectBranch(repository, view.head, pull.head.sha, await ownFiles(context)).catch(
      (error: unknown) => {
        if (isApiError(error, 'not-found')) return undefined;
        throw error;
      },
    );
    if (declined && (await isAlreadyRight(context, declined))) {
      return {
        notes: [
          `Pull request ${String(pull.number)} had this content and was closed, so it is not opened again.`,
        ],
      };
    }
  }
  const isOpen = pull?.state === 'open';
  const target = await chooseTarget(context, tip, pull);
  if (isOpen && !target.hasWork && writesOf(plans).length === 0) {
    await doing('close the pull request', 'pull-requests: write', () =>
      closePull(repository.api, pull, branch),
    );
    return {
      operation: 'pull-request-closed',
      pull,
      done: `Closed pull request ${String(pull.number)}, which is no longer needed.`,
    };
  }
  const head = await advance(context, tip, target);
  if (head === undefined) return LOST_RACE;
  const warnings = target.warning ? [target.warning] : [];
  const current = isOpen ? pull : await open(context, warnings);
  const delivery = {
    pull: current,
    warnings,
    proposal: { number: current.number, branch, head, plans: target.plans },
  };
  if (isOpen && head === tip) return delivery;
  const done = `${isOpen ? 'Updated' : 'Opened'} pull request ${String(current.number)}.`;
  return {
    ...delivery,
    operation: isOpen ? 'pull-request-updated' : 'pull-request-created',
    commitSha: head,
    done,
  };
}

/** Opens, updates or closes the pull request that brings `plans`' files to `base`. */
export async function propose(
  remote: Remote,
  view: View,
  base: string,
  plans: PlanResult[],
): Promise<Delivery | typeof LOST_RACE> {
  const { repository, inputs } = remote;
  const branch = botBranch(inputs.name, base);
  const isNeeded = writesOf(plans).length > 0;
  // While a plan is broken, there is no telling whether the pull request is still needed.
  if (!isNeeded && plans.some(({ schedule, change }) => !schedule && change?.kind !== 'deleted-plan'))
    return {};
  const tip = await repository.tip(branch);
  if (!isNeeded && tip === undefined) return {};
  const pull = await doing("find the bot's pull request", 'pull-requests: write', () =>
    latestPull(repository.api, branch, base),
  );
  return isNeeded || pull?.state === 'open' ? converge({ remote, view, base, branch, plans }, pull, tip) : {};
}
