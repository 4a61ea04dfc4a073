/** One issue that holds the default branch's report. An edit notifies nobody, so only a comment is news. */
import { dayAt, problemText, renderMarkdown, saysTheSame, type PlanResult } from '../../core/index.js';
import { addComment, markerFor, ownComments } from '../../github/comment.js';
import { explain } from '../../github/errors.js';
import { editIssue, findOwnIssue, openIssue, wasClosedByOther, type Issue } from '../../github/issues.js';
import type { Remote } from '../job.js';
import { outcomeOf, type Outcome } from '../outcome.js';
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

interface StatusIssueContext {
  remote: Remote;
  audience: Audience;
  plans: PlanResult[];
  warn: (doing: string, error: unknown) => void;
}

const NOTHING_LEFT = 'There is nothing left to follow, so this issue is closed. It reopens if that changes.';

async function isOnDefaultBranch({ runner, trigger, repository }: Remote): Promise<boolean> {
  const { branch, pull, defaultBranch } = trigger;
  if (pull || branch === undefined || !BRANCH_EVENTS.includes(runner.eventName ?? '')) return false;
  // A schedule runs on no other.
  if (runner.eventName === 'schedule') return true;
  return branch === (defaultBranch ?? (await repository.about()).default_branch);
}

/** It says nothing of this very run, so that the next one finds the same text. */
function renderIssueBody(
  { remote, audience, plans }: StatusIssueContext,
  memory: IssueMemory,
  last = '',
): string {
  const blocks = [
    `${markerFor(remote.inputs.name)}\n${formatMemory(memory)}`,
    standingLines(plans, 'is') ||
      '⚪ No plan was found: it has been deleted, or the settings no longer point to it.',
    ...(memory.closed ? [NOTHING_LEFT] : []),
    ...trendBlocks(last, plans, remote.inputs.asOf ?? dayAt(remote.startedAt)),
  ];
  const head = `${blocks.join('\n\n')}\n\n`;
  if (plans.length === 0) return head;
  const report = outcomeOf(plans.map((plan) => ({ ...plan, overwritten: undefined })));
  const budget = REPORT_BUDGET - Buffer.byteLength(head);
  return head + renderMarkdown(report, { budget, link: createLinker(remote, audience) });
}

async function openStatusIssue(context: StatusIssueContext): Promise<Issue | undefined> {
  const { remote, audience, plans } = context;
  const { name } = remote.inputs;
  if (plans.every(isPlanOver) || !(await isReportCurrent(remote, audience))) return undefined;
  return openIssue(remote.repository, markerFor(name), {
    title: name === RUN_INPUTS.name ? 'Delivery status' : `Delivery status: ${name}`,
    body: renderIssueBody(context, { ...findStandingChanges(EMPTY_MEMORY, plans).next, turn: 0 }),
  });
}

/** Each comment carries the memory too, for a run that commented and then could not edit the issue. */
async function readLatestMemory(
  { repository }: Remote,
  issue: Issue,
  inBody: IssueMemory,
): Promise<IssueMemory> {
  const comments = issue.comments === 0 ? [] : await ownComments(repository, issue.number, MEMORY_MARKER);
  return comments
    .flatMap(({ body }) => parseMemory(body ?? '') ?? [])
    .reduce((latest, other) => (other.turn > latest.turn ? other : latest), inBody);
}

async function updateStatusIssue(context: StatusIssueContext, issue: Issue): Promise<void> {
  const { remote, audience, plans, warn } = context;
  const { repository } = remote;
  const inBody = parseMemory(issue.body ?? '') ?? EMPTY_MEMORY;
  const wasOpen = issue.state === 'open';
  if (!wasOpen && (!inBody.closed || (await wasClosedByOther(repository, issue)))) return;

  // Of a broken plan, there is no telling whether it is still over.
  const isOpen = plans.some((plan) => !isPlanOver(plan) && (wasOpen || plan.schedule));
  const bodyWith = (memory: IssueMemory): string =>
    renderIssueBody(context, { ...memory, closed: isOpen ? undefined : true }, issue.body ?? '');
  const isAsWanted = (body: string): boolean => isOpen === wasOpen && saysTheSame(issue.body ?? '', body);
  const known = await readLatestMemory(remote, issue, inBody);
  const { turned, next } = findStandingChanges(known, plans);
  let body = bodyWith(next);
  if (isAsWanted(body) || !(await isReportCurrent(remote, audience))) return;

  if (turned.length > 0) {
    const text = `\n${standingLines(turned, 'turned')}\n\nThe report is at the top of this issue.`;
    await addComment(repository, issue.number, formatMemory(next), text).catch((error: unknown) => {
      // The report is still kept up to date, and the next run tries again.
      warn('comment on the status issue', error);
      body = bodyWith(known);
    });
  }
  if (!isAsWanted(body)) await editIssue(repository.api, issue, body, isOpen);
}

/** `plans` have all their faults, whichever of them this run's push touched. */
export async function syncStatusIssue(
  remote: Remote,
  plans: PlanResult[],
  audience: Audience,
): Promise<Pick<Outcome, 'issue' | 'warnings'>> {
  const warnings: string[] = [];
  const warn: StatusIssueContext['warn'] = (doing, error) => {
    warnings.push(problemText(explain(error, doing, 'issues: write')));
  };
  const context = { remote, audience, plans, warn };
  let issue: Issue | undefined;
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
