/**
 * Keeps the default branch's report in one issue. Editing an issue notifies nobody, so a plan that turns late
 * or recovers is also announced in a comment.
 */
import { dayAt, problemText, renderMarkdown, isSameReport, type PlanResult } from '../../core/index.js';
import { addComment, markerFor, ownComments } from '../../github/comment.js';
import { explainFailure } from '../../github/errors.js';
import {
  editIssue,
  findOwnIssue,
  openIssue,
  wasClosedByOther,
  type GitHubIssue,
} from '../../github/issues.js';
import type { ConnectedJob } from '../job.js';
import { createOutcome, type Outcome } from '../outcome.js';
import { BRANCH_EVENTS } from '../trigger/event.js';
import { RUN_INPUTS } from '../trigger/inputs.js';
import { REPORT_BUDGET, isReportCurrent, createLinker, type Audience } from './audience.js';
import {
  isPlanOver,
  MEMORY_MARKER,
  parseMemory,
  formatMemory,
  EMPTY_MEMORY,
  standingLines,
  findStandingChanges,
  type IssueMemory,
} from './standings.js';
import { trendBlocks } from './trend.js';

/** What each step of keeping the status issue needs. */
interface StatusIssueContext {
  remote: ConnectedJob;
  audience: Audience;
  plans: PlanResult[];
  /** Records a warning that `error` kept the run from `doing` something. */
  warn: (doing: string, error: unknown) => void;
}

const NOTHING_LEFT = 'There is nothing left to follow, so this issue is closed. It reopens if that changes.';

/**
 * Returns whether this run is for the default branch itself, and not for a pull request or another branch.
 * The event must also be one of `BRANCH_EVENTS`.
 */
async function isOnDefaultBranch({ runner, trigger, repository }: ConnectedJob): Promise<boolean> {
  const { branch, pull, defaultBranch } = trigger;
  if (pull || branch === undefined || !BRANCH_EVENTS.includes(runner.eventName ?? '')) return false;
  // GitHub runs a schedule only on the default branch.
  if (runner.eventName === 'schedule') return true;
  return branch === (defaultBranch ?? (await repository.about()).default_branch);
}

/**
 * Renders the issue's body: the hidden memory, the standings, the trends and the report. `previousBody` holds
 * the trends' earlier figures. The body does not mention this run, so that the next run can find it
 * unchanged.
 */
function renderIssueBody(
  { remote, audience, plans }: StatusIssueContext,
  memory: IssueMemory,
  previousBody = '',
): string {
  // A forecast's today is in the team's time zone.
  const today = plans.find(({ forecast }) => forecast)?.forecast?.today.asOf;
  const blocks = [
    `${markerFor(remote.inputs.name)}\n${formatMemory(memory)}`,
    standingLines(plans, 'is') ||
      '⚪ No plan was found: it has been deleted, or the settings no longer point to it.',
    ...(memory.closed ? [NOTHING_LEFT] : []),
    ...trendBlocks(previousBody, plans, today ?? remote.inputs.asOf ?? dayAt(remote.startedAt)),
  ];
  const head = `${blocks.join('\n\n')}\n\n`;
  if (plans.length === 0) return head;
  const report = createOutcome(plans.map((plan) => ({ ...plan, overwritten: undefined })));
  const budget = REPORT_BUDGET - Buffer.byteLength(head);
  return head + renderMarkdown(report, { budget, link: createLinker(remote, audience) });
}

/** Opens the status issue and returns it. Returns undefined if every plan is over, or the report is stale. */
async function openStatusIssue(context: StatusIssueContext): Promise<GitHubIssue | undefined> {
  const { remote, audience, plans } = context;
  const { name } = remote.inputs;
  if (plans.every(isPlanOver) || !(await isReportCurrent(remote, audience))) return undefined;
  return openIssue(remote.repository, markerFor(name), {
    title: name === RUN_INPUTS.name ? 'Delivery status' : `Delivery status: ${name}`,
    body: renderIssueBody(context, { ...findStandingChanges(EMPTY_MEMORY, plans).next, turn: 0 }),
  });
}

/**
 * Returns the latest of the memory in the issue's body and those in the bot's comments. A comment's is the
 * later if a run commented and then could not edit the issue.
 */
async function readLatestMemory(
  { repository }: ConnectedJob,
  issue: GitHubIssue,
  inBody: IssueMemory,
): Promise<IssueMemory> {
  const comments = issue.comments === 0 ? [] : await ownComments(repository, issue.number, MEMORY_MARKER);
  return comments
    .flatMap(({ body }) => parseMemory(body ?? '') ?? [])
    .reduce((latest, memory) => (memory.turn > latest.turn ? memory : latest), inBody);
}

/**
 * Announces any change of standing in a comment, and then updates the issue's body. It closes the issue when
 * every plan is over, and reopens it when one is not. An issue that a person closed is left alone. Nothing is
 * posted if the issue would not change, or if a later push has made the report stale.
 */
async function updateStatusIssue(context: StatusIssueContext, issue: GitHubIssue): Promise<void> {
  const { remote, audience, plans, warn } = context;
  const { repository } = remote;
  const previousBody = issue.body ?? '';
  const inBody = parseMemory(previousBody) ?? EMPTY_MEMORY;
  const wasOpen = issue.state === 'open';
  if (!wasOpen && (!inBody.closed || (await wasClosedByOther(repository, issue)))) return;

  // A broken plan does not reopen the issue, since there is no telling whether it is still over.
  const shouldBeOpen = plans.some((plan) => !isPlanOver(plan) && (wasOpen || plan.schedule));
  /** Renders the issue's body around `memory`, noting in it whether this run leaves the issue closed. */
  const bodyWith = (memory: IssueMemory): string =>
    renderIssueBody(context, { ...memory, closed: shouldBeOpen ? undefined : true }, previousBody);
  const isUnchanged = (body: string): boolean => shouldBeOpen === wasOpen && isSameReport(previousBody, body);
  const announced = await readLatestMemory(remote, issue, inBody);
  const { turned, next } = findStandingChanges(announced, plans);
  let body = bodyWith(next);
  if (isUnchanged(body) || !(await isReportCurrent(remote, audience))) return;

  if (turned.length > 0) {
    const text = `\n${standingLines(turned, 'turned')}\n\nThe report is at the top of this issue.`;
    await addComment(repository, issue.number, formatMemory(next), text).catch((error: unknown) => {
      // The report is still updated, but with the old memory, so that the next run tries the comment again.
      warn('comment on the status issue', error);
      body = bodyWith(announced);
    });
  }
  if (!isUnchanged(body)) await editIssue(repository.api, issue, body, shouldBeOpen);
}

/**
 * Opens or updates the status issue, if the inputs ask for one and the run is on the default branch. Errors
 * are returned as warnings. `plans` must have all their errors, even those of plans that this push did not
 * touch.
 */
export async function syncStatusIssue(
  remote: ConnectedJob,
  plans: PlanResult[],
  audience: Audience,
): Promise<Pick<Outcome, 'issue' | 'warnings'>> {
  const warnings: string[] = [];
  const warn: StatusIssueContext['warn'] = (doing, error) => {
    warnings.push(problemText(explainFailure(error, doing, 'issues: write')));
  };
  const context = { remote, audience, plans, warn };
  let issue: GitHubIssue | undefined;
  try {
    if (!remote.inputs.statusIssue || !(await isOnDefaultBranch(remote))) return { warnings };
    issue = await findOwnIssue(remote.repository, markerFor(remote.inputs.name));
    if (issue) await updateStatusIssue(context, issue);
    else issue = await openStatusIssue(context);
  } catch (error) {
    warn('keep the status issue up to date', error);
  }
  return { issue, warnings };
}
