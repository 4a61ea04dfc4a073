/** Opens, updates and closes the pull request in which the bot proposes the regenerated files. */
import { code, problemText, UserError, writesOf } from '../../core/index.js';
import { urlPath } from '../../github/api.js';
import { isRule, moveBranch } from '../../github/branch.js';
import { createCommit } from '../../github/commit.js';
import { doing, explainFailure, isApiError, tolerating } from '../../github/errors.js';
import {
  addLabels,
  closePull,
  latestPull,
  openPull,
  reopenPull,
  wasDeclined,
  type Pull,
} from '../../github/pulls.js';
import { createOutcome } from '../outcome.js';
import { botBranch } from '../trigger/event.js';
import {
  chooseTarget,
  proposedSameContent,
  type BotBranchContext,
  type BranchTarget,
} from './bot-branch-content.js';
import { LOST_RACE, type DeliveryAttempt, type DeliveryRequest } from './result.js';

/**
 * Opens the bot's pull request and labels it. A failure to label only adds to `warnings`; a failure to open
 * throws a `UserError` with a link for opening the pull request by hand.
 */
async function openBotPull({ remote, base, branch }: BotBranchContext, warnings: string[]): Promise<Pull> {
  const { repository, inputs, runner } = remote;
  const body =
    'This brings the delivery timeline up to date with the plan.\n\n' +
    'It is updated when the plan changes, and closed when it is no longer needed. Commits that you add here are kept.';
  try {
    const pull = await openPull(repository.api, { head: branch, base, title: inputs.pullRequestTitle, body });
    await addLabels(repository.api, pull, inputs.labels).catch((error: unknown) => {
      // The token has just opened a pull request, so what it lacks is the right to create a label.
      warnings.push(problemText(explainFailure(error, 'create or add the labels', 'issues: write')));
    });
    return pull;
  } catch (error) {
    const { message, remedy } = explainFailure(error, 'open the pull request', 'pull-requests: write');
    const setting =
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, and re-run this job.';
    const url = `${runner.webUrl}/compare/${urlPath(base)}...${urlPath(branch)}?expand=1`;
    const advice = /not permitted to create/i.test(message) ? setting : remedy;
    throw new UserError({}, { message, remedy: `${advice} Or open it yourself:`, url });
  }
}

/**
 * Commits the target's draft, if it has one, and moves the bot's branch to that commit. Returns the branch's
 * tip afterwards, or undefined if someone else moved the base or the bot's branch first. The move is forced
 * unless the branch holds a person's work. Throws if GitHub refuses the move, as for a protected branch.
 */
async function advanceBranch(
  { remote, view, base, branch }: BotBranchContext,
  tip: string | undefined,
  target: BranchTarget,
): Promise<string | undefined> {
  const { repository, inputs } = remote;
  if (!target.draft) return tip;
  const to = await createCommit(repository, { ...target.draft, message: inputs.commitMessage });
  if ((await repository.tip(base)) !== view.head) return undefined;
  const moved = await moveBranch(repository, { branch, from: tip, to, force: !target.hasWork }).catch(
    (error: unknown) => {
      if (!isApiError(error, 'rejected', 'not-ready')) throw error;
      const { message } = explainFailure(error, `create ${code(branch)}`, 'contents: write');
      const remedy = `A rule may forbid it, or a branch called ${code(branch.split('/', 1).join())} may be in its way. Remove that, or set another \`name\`.`;
      throw new UserError({}, { message, remedy });
    },
  );
  if (typeof moved === 'string') return moved === 'landed' ? to : undefined;
  if (!isRule(moved)) throw moved;
  const message = `A rule protects the bot's branch, ${code(branch)}.`;
  throw new UserError({}, { message, remedy: 'Leave that branch out of the rule, or set another `name`.' });
}

/**
 * Closes the pull request and deletes its branch. Returns `LOST_RACE` if someone has pushed to the branch
 * since `tip` was read, after reopening the pull request if it had just been closed.
 */
async function closeBotPull(
  { remote: { repository }, branch }: BotBranchContext,
  pull: Pull,
  tip: string | undefined,
): Promise<DeliveryAttempt> {
  if ((await repository.tip(branch)) !== tip) return LOST_RACE;
  // Close first: deleting the branch would close the pull request too, but it would then look declined.
  await doing('close the pull request', 'pull-requests: write', () => closePull(repository.api, pull));
  // A leftover branch does no harm: the next pull request starts it afresh.
  const deletion = { branch, from: tip, to: undefined, force: true };
  if (tip !== undefined && (await tolerating(moveBranch(repository, deletion))) === 'lost-race') {
    await doing('reopen the pull request', 'pull-requests: write', () => reopenPull(repository.api, pull));
    return LOST_RACE;
  }
  const done = `Closed pull request ${pull.number}, which is no longer needed.`;
  return { operation: 'pull-request-closed', pull, done };
}

/**
 * Brings the bot's branch and pull request into line with what the base needs. `pull` is the branch's latest
 * pull request, in any state, and `tip` is the branch's commit; either is undefined if there is none. Does
 * nothing but return a note if `pull` was declined and proposed the same files. An open pull request is
 * closed only if no file needs writing and the branch holds no person's work.
 */
async function syncPullRequest(
  context: BotBranchContext,
  pull: Pull | undefined,
  tip: string | undefined,
): Promise<DeliveryAttempt> {
  const { branch, plans } = context;
  if (pull && wasDeclined(pull) && (await proposedSameContent(context, pull))) {
    return {
      notes: [`Pull request ${pull.number} had this content and was closed, so it is not opened again.`],
    };
  }
  const isOpen = pull?.state === 'open';
  const target = await chooseTarget(context, tip, pull);
  if (isOpen && !target.hasWork && writesOf(plans).length === 0) return closeBotPull(context, pull, tip);
  const head = await advanceBranch(context, tip, target);
  if (head === undefined) return LOST_RACE;
  const failures = target.obstacle ? [target.obstacle] : [];
  const warnings = failures.map(problemText);
  const outcome = createOutcome(target.plans, {
    failures,
    done: `This pull request brings ${code(context.base)} the files for this plan.`,
  });
  const current = isOpen ? pull : await openBotPull(context, warnings);
  const delivery = {
    pull: current,
    warnings,
    proposal: { number: current.number, branch, head, outcome },
  };
  if (isOpen && head === tip) return delivery;
  const done = `${isOpen ? 'Updated' : 'Opened'} pull request ${current.number}.`;
  return {
    ...delivery,
    operation: isOpen ? 'pull-request-updated' : 'pull-request-created',
    commitSha: head,
    done,
  };
}

/**
 * Opens, updates or closes the pull request that brings the plans' files to the base branch. With no file to
 * write, it does nothing if a plan is broken or the bot has no open pull request.
 */
export async function deliverByPullRequest(request: DeliveryRequest): Promise<DeliveryAttempt> {
  const { remote, base, plans } = request;
  const { repository, inputs } = remote;
  const branch = botBranch(inputs.name, base);
  const isNeeded = writesOf(plans).length > 0;
  // While a plan is broken, there is no telling whether the pull request is still needed.
  const isAnyPlanBroken = plans.some(({ schedule, change }) => !schedule && change?.kind !== 'deleted-plan');
  if (!isNeeded && isAnyPlanBroken) return {};
  const tip = await repository.tip(branch);
  if (!isNeeded && tip === undefined) return {};
  const pull = await doing("find the bot's pull request", 'pull-requests: write', () =>
    latestPull(repository.api, branch, base),
  );
  return isNeeded || pull?.state === 'open' ? syncPullRequest({ ...request, branch }, pull, tip) : {};
}
