/** One pass over a trigger: read, judge and deliver, again if a branch moves meanwhile. */
import { join } from 'node:path';
import { code } from '../base/words.js';
import { explain } from '../github/errors.js';
import { getPull } from '../github/pulls.js';
import { asUnwritten, writesOf } from '../pipeline/result.js';
import { deliver } from './deliver.js';
import { outcomeOf, type Outcome } from './job.js';
import { LOST_RACE, type Proposal } from './propose.js';
import type { Audience } from './publish.js';
import { judgeView, look, workflowDiffers, type Remote, type View } from './view.js';
import { runInWorkspace, workspaceSource, writeWorkspace } from './workspace.js';
import { readIfThere } from '../disk/source.js';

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
  const outcome = writeWorkspace(remote, await judgeView(remote, view, view.subjects, 'write'));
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
function whyReadOnly({ inputs, trigger }: Remote): string | undefined {
  return (
    trigger.readOnly ??
    (inputs.mode === 'pull-request' && trigger.pull ? 'The mode is `pull-request`' : undefined)
  );
}

async function attempt(remote: Remote, isLast: boolean): Promise<Result | typeof LOST_RACE> {
  const { inputs, trigger, repository } = remote;
  const head = await currentHead(remote);
  if (head === undefined) return nothingToDo('The branch was deleted');
  const view = await look(remote, head);
  const subjects = view.subjects.filter(({ touched }) => touched || !trigger.pull);
  const audience = audienceOf(remote, view);
  if (subjects.length === 0) return { outcome: outcomeOf([], UNRELATED), audience };

  const readOnly = whyReadOnly(remote);
  const isOutdated =
    head !== trigger.sha &&
    (await workflowDiffers(remote, repository.tree(trigger.sha), repository.tree(head)));
  const mode = inputs.mode === 'check' ? 'check' : readOnly !== undefined || isOutdated ? 'preview' : 'write';
  const [plans, pull] = await Promise.all([
    judgeView(remote, view, subjects, mode),
    // The event is as old as the job's first run. Without `pull-requests: read`, its word must do.
    trigger.pull && getPull(repository.api, trigger.pull.number).catch(() => undefined),
  ]);
  if (pull?.state === 'closed') return nothingToDo('The pull request is closed');
  if (isOutdated) {
    const note = `${code(remote.runner.workflow ?? '')} has changed since this run's commit, so its inputs may be out of date. Nothing was written or posted; the newer run does that.`;
    return { outcome: outcomeOf(plans, { notes: [note] }) };
  }
  if (mode !== 'write' || trigger.branch === undefined) {
    const when = (trigger.pull ?? trigger.since) ? 'after the merge' : 'by the next run on a branch';
    const isStale = mode === 'preview' && writesOf(plans).length > 0;
    const notes = isStale
      ? [`${readOnly ?? ''}, so no file was written. The timeline will be regenerated ${when}.`]
      : [];
    return { outcome: outcomeOf(plans, { notes }), audience };
  }

  let delivery = await deliver(remote, view, trigger.branch, plans);
  if (delivery === LOST_RACE) {
    if (!isLast) return LOST_RACE;
    const message = `${code(trigger.branch)} moved ${String(TRIES)} times while the files were being committed.`;
    delivery = { failures: [{ message, remedy: 'Re-run this job once the pushes have stopped.' }] };
  }
  const { proposal, ...rest } = delivery;
  const committed = rest.operation === 'committed' ? rest.commitSha : undefined;
  const outcome = outcomeOf(committed ? plans : plans.map(asUnwritten), rest);
  return { outcome, audience: audienceOf(remote, view, committed), proposal };
}

export async function decide(remote: Remote): Promise<Result> {
  try {
    if (remote.inputs.mode === 'workspace') return await inWorkspace(remote);
    for (let tries = 1; ; tries++) {
      const result = await attempt(remote, tries === TRIES);
      if (result !== LOST_RACE) return result;
    }
  } catch (error) {
    const problem = explain(error, 'read the repository', 'contents: read');
    const audience = { head: remote.trigger.sha, watched: [] };
    if (remote.inputs.mode !== 'workspace')
      return { outcome: outcomeOf([], { failures: [problem] }), audience };
    const outcome = await runInWorkspace(remote, 'GitHub could not be read');
    return { outcome: { ...outcome, warnings: [`${problem.message} ${problem.remedy}`] } };
  }
}
