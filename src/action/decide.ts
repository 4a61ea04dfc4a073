/** One pass over a trigger: read, judge and deliver, again if a branch moves meanwhile. */
import { join } from 'node:path';
import { asUnwritten, code, problemText, shouldFail, writesOf, type PlanResult } from '../core/index.js';
import { explain } from '../github/errors.js';
import { deliver } from './delivery/commit.js';
import { hasFailed, outcomeOf, type Outcome } from './job.js';
import { LOST_RACE, type Delivery, type Proposal } from './delivery/bot-pull-request.js';
import type { Audience } from './reporting/publish.js';
import { excusing, judgeView, look, type Remote, type View } from './trigger/commits-to-read.js';
import { runInWorkspace, workspaceSource, writeWorkspace } from './delivery/workspace.js';
import { readIfThere } from '../disk/source.js';
import { botBranch, CLOSED } from './trigger/event.js';
import { hasOldInputs, currentPull } from './trigger/changed-since-event.js';

/** An outcome, and where to publish it. */
interface Result {
  outcome: Outcome;
  audience?: Audience;
  proposal?: Proposal;
}

const TRIES = 3;
const UNRELATED = { unrelated: true, notes: ["This pull request changes none of a plan's files."] };

export const nothingToDo = (why: string): Result => ({
  outcome: outcomeOf([], { notes: [`${why}, so there is nothing to do.`] }),
});

function audienceOf({ trigger }: Remote, { head, watched }: View, commitSha?: string): Audience {
  return {
    head: commitSha ?? head,
    parent: head,
    branch: trigger.branch,
    pull: trigger.pull?.number,
    watched,
  };
}

async function inWorkspace(remote: Remote): Promise<Result> {
  const { runner, trigger, repository } = remote;
  // By default the checkout is GitHub's test merge, which holds the base's newer changes as well as ours.
  const isTestMerge =
    trigger.pull &&
    runner.sha !== trigger.sha &&
    readIfThere(join(runner.workspace, '.git/HEAD'))?.trim() === runner.sha;
  const mergedInto = isTestMerge ? (await repository.commit(runner.sha)).parents[0]?.sha : undefined;
  const view = await look(remote, trigger.sha, { source: workspaceSource(remote), mergedInto });
  // Later steps want the files whether or not this change touches them.
  const outcome = writeWorkspace(
    remote,
    excusing(await judgeView(remote, view, view.subjects, 'write'), view.subjects),
  );
  const isUnrelated = trigger.pull && !view.subjects.some(({ touched }) => touched);
  return {
    outcome: isUnrelated ? { ...outcome, ...UNRELATED } : outcome,
    audience: audienceOf(remote, view),
  };
}

/** The commit to read: the event's own in check mode, otherwise the branch as it is now. */
async function currentHead({ inputs, trigger, repository }: Remote): Promise<string | undefined> {
  if (trigger.branch === undefined) return trigger.sha;
  const tip = await repository.tip(trigger.branch);
  // A token that cannot see the repository is also told "not found". That must fail, not pass.
  if (tip === undefined) await repository.commit(trigger.sha);
  return tip !== undefined && inputs.mode === 'check' ? trigger.sha : tip;
}

/** Why this run writes no file, if that is so. */
async function whyReadOnly({ inputs, trigger, repository }: Remote): Promise<string | undefined> {
  const { readOnly, pull, branch = '' } = trigger;
  if (pull) return readOnly ?? (inputs.mode === 'pull-request' ? 'The mode is `pull-request`' : undefined);
  const prefix = botBranch(inputs.name, '');
  // A person's branch can have the same prefix, but then the rest of its name is no branch.
  const isBots =
    branch.startsWith(prefix) && (await repository.tip(branch.slice(prefix.length))) !== undefined;
  return isBots ? "This is the bot's own branch" : readOnly;
}

function staleNotes({ trigger }: Remote, readOnly: string | undefined, plans: PlanResult[]): string[] {
  if (readOnly === undefined || writesOf(plans).length === 0) return [];
  const when = (trigger.pull ?? trigger.since) ? 'after the merge' : 'by the next run on a branch';
  return [`${readOnly}, so no file was written. The timeline will be regenerated ${when}.`];
}

/** `isKnownOpen` saves asking again whether the pull request is. */
async function attempt(
  remote: Remote,
  isKnownOpen: boolean,
  isLast: boolean,
): Promise<Result | typeof LOST_RACE> {
  const { inputs, trigger } = remote;
  const head = await currentHead(remote);
  if (head === undefined) return nothingToDo('The branch was deleted');
  const view = await look(remote, head);
  const subjects = view.subjects.filter(({ touched }) => touched || !trigger.pull);
  const [isOutdated, readOnly] = await Promise.all([hasOldInputs(remote, view), whyReadOnly(remote)]);
  const mode = inputs.mode === 'check' ? 'check' : readOnly !== undefined || isOutdated ? 'preview' : 'write';
  // A merged pull request looks unrelated, since the base has all its changes.
  const mayHaveClosed = !isKnownOpen && (subjects.length > 0 || view.isContained);
  const [plans, pull] = await Promise.all([
    judgeView(remote, view, subjects, mode),
    mayHaveClosed ? currentPull(remote) : undefined,
  ]);
  if (pull?.state === 'closed') return nothingToDo(CLOSED);
  if (isOutdated) {
    const note = `${code(remote.runner.workflow ?? '')} has changed since this run's commit, so its inputs may be out of date. Nothing was written or posted; a newer run does that.`;
    return { outcome: outcomeOf(excusing(plans, subjects), { notes: [note] }) };
  }
  if (subjects.length === 0) return { outcome: outcomeOf([], UNRELATED), audience: audienceOf(remote, view) };

  let delivery: Delivery | typeof LOST_RACE = {
    notes: mode === 'preview' ? staleNotes(remote, readOnly, plans) : [],
  };
  if (mode === 'write' && trigger.branch !== undefined)
    delivery = await deliver(remote, view, trigger.branch, plans);
  if (delivery === LOST_RACE) {
    if (!isLast) return LOST_RACE;
    const message = `${code(trigger.branch ?? '')} moved ${String(TRIES)} times while the files were being committed.`;
    delivery = { failures: [{ message, remedy: 'Re-run this job once the pushes have stopped.' }] };
  }
  const { proposal, ...rest } = delivery;
  const committed = rest.operation === 'committed' ? rest.commitSha : undefined;
  const outcome = outcomeOf(excusing(committed ? plans : plans.map(asUnwritten), subjects), rest);
  // A pull request's run may have failed this very commit, and an excuse must not turn that green.
  const keepsQuiet = trigger.isSideBranch && shouldFail(plans, inputs.failOn) && !hasFailed(remote, outcome);
  return { outcome, audience: keepsQuiet ? undefined : audienceOf(remote, view, committed), proposal };
}

async function throughApi(remote: Remote): Promise<Result> {
  const { runner, trigger } = remote;
  // Since the first run, the pull request may have been closed or given another base.
  const pull = runner.attempt > 1 ? await currentPull(remote) : undefined;
  if (pull?.state === 'closed') return nothingToDo(CLOSED);
  const current =
    pull && trigger.pull
      ? { ...remote, trigger: { ...trigger, pull: { ...trigger.pull, base: pull.base.ref } } }
      : remote;
  for (let tries = 1; ; tries++) {
    const result = await attempt(current, pull !== undefined, tries === TRIES);
    if (result !== LOST_RACE) return result;
  }
}

export async function decide(remote: Remote): Promise<Result> {
  try {
    return await (remote.inputs.mode === 'workspace' ? inWorkspace(remote) : throughApi(remote));
  } catch (error) {
    const problem = explain(error, 'read the repository', 'contents: read');
    const audience = { head: remote.trigger.sha, watched: [] };
    if (remote.inputs.mode !== 'workspace')
      return { outcome: outcomeOf([], { failures: [problem] }), audience };
    const outcome = await runInWorkspace(remote, 'GitHub could not be read');
    return { outcome: { ...outcome, warnings: [problemText(problem)] } };
  }
}
