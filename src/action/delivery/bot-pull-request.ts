/** The bot's own pull request, through its whole life. */
import { code, problemText, UserError, writesOf } from '../../core/index.js';
import { urlPath } from '../../github/api.js';
import { isRule, moveBranch } from '../../github/branch.js';
import { createCommit } from '../../github/commit.js';
import { doing, explain, isApiError, tolerating } from '../../github/errors.js';
import {
  addLabels,
  closePull,
  latestPull,
  openPull,
  reopenPull,
  wasDeclined,
  type Pull,
} from '../../github/pulls.js';
import { outcomeOf } from '../outcome.js';
import { botBranch } from '../trigger/event.js';
import {
  chooseTarget,
  proposedSameContent,
  type BotBranchContext,
  type BranchTarget,
} from './bot-branch-content.js';
import { LOST_RACE, type DeliveryAttempt, type DeliveryRequest } from './result.js';

async function openBotPull({ remote, base, branch }: BotBranchContext, warnings: string[]): Promise<Pull> {
  const { repository, inputs, runner } = remote;
  const body =
    'This brings the delivery timeline up to date with the plan.\n\n' +
    'It is updated when the plan changes, and closed when it is no longer needed. Commits that you add here are kept.';
  try {
    const pull = await openPull(repository.api, { head: branch, base, title: inputs.pullRequestTitle, body });
    await addLabels(repository.api, pull, inputs.labels).catch((error: unknown) => {
      // The token has just opened a pull request, so what it lacks is the right to create a label.
      warnings.push(problemText(explain(error, 'create or add the labels', 'issues: write')));
    });
    return pull;
  } catch (error) {
    const { message, remedy } = explain(error, 'open the pull request', 'pull-requests: write');
    const setting =
      'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, and re-run this job.';
    const url = `${runner.webUrl}/compare/${urlPath(base)}...${urlPath(branch)}?expand=1`;
    const advice = /not permitted to create/i.test(message) ? setting : remedy;
    throw new UserError({}, { message, remedy: `${advice} Or open it yourself:`, url });
  }
}

/** Brings the bot's branch to its target, moving it once. Nothing if something else moved first. */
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
      const { message } = explain(error, `create ${code(branch)}`, 'contents: write');
      const remedy = `A rule may forbid it, or a branch called ${code(branch.split('/', 1).join())} may be in its way. Remove that, or set another \`name\`.`;
      throw new UserError({}, { message, remedy });
    },
  );
  if (typeof moved === 'string') return moved === 'landed' ? to : undefined;
  if (!isRule(moved)) throw moved;
  const message = `A rule protects the bot's branch, ${code(branch)}.`;
  throw new UserError({}, { message, remedy: 'Leave that branch out of the rule, or set another `name`.' });
}

/** Closes the pull request and deletes its branch, unless someone has pushed to it since we looked. */
async function closeBotPull(
  { remote: { repository }, branch }: BotBranchContext,
  pull: Pull,
  tip: string | undefined,
): Promise<DeliveryAttempt> {
  if ((await repository.tip(branch)) !== tip) return LOST_RACE;
  // Closing comes first: GitHub would close it with its branch, and it would then look turned down.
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
  const outcome = outcomeOf(target.plans, {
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

/** Opens, updates or closes the pull request that brings `plans`' files to `base`. */
export async function deliverByPullRequest(shipment: DeliveryRequest): Promise<DeliveryAttempt> {
  const { remote, base, plans } = shipment;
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
  return isNeeded || pull?.state === 'open' ? syncPullRequest({ ...shipment, branch }, pull, tip) : {};
}
