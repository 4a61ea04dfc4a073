import { LOST_RACE } from './delivery/result.js';
import { runInWorkspace } from './delivery/workspace.js';
import { startJob, type Host, type Job, type Remote } from './job.js';
import { crashed, nothingToDo, type Outcome } from './outcome.js';
import type { Conclusion } from './reporting/conclusion.js';
import { finishStep } from './reporting/step-result.js';
import { CLOSED, readTrigger } from './trigger/event.js';

/** The whole flow. A stage that finds nothing to do says why, as text. */
async function flow(job: Job): Promise<Outcome> {
  // In `workspace` mode, later steps want the files whatever the event.
  const stop = async (why: string): Promise<Outcome> =>
    job.inputs.mode === 'workspace' ? runInWorkspace(job, why) : nothingToDo(why);

  // What is this run about?
  const trigger = readTrigger(job.runner, job.inputs);
  if (typeof trigger === 'string') return stop(trigger);
  if ('offline' in trigger) return runInWorkspace(job, trigger.offline);
  // Loaded only by a run that will use them.
  const stages = await import('./stages.js');
  let remote = stages.connect(job, trigger);

  // Read, judge and deliver; again if a branch moves meanwhile.
  const settle = async (subject: Remote, attempt = 1): Promise<Conclusion | string> => {
    const scope = await stages.scopeOf(subject, attempt);
    if (typeof scope === 'string') return scope;
    const [plans, isClosed] = await Promise.all([
      stages.judgeScope(subject, scope),
      stages.hasClosed(subject, scope),
    ]);
    if (isClosed) return CLOSED;
    const delivery = await stages.deliver(subject, scope, plans, attempt);
    return delivery === LOST_RACE
      ? settle(subject, attempt + 1)
      : stages.conclude(subject, scope, plans, delivery);
  };

  let conclusion: Conclusion | string;
  try {
    const current = await (trigger.fork ? stages.findForkPull(remote, trigger.fork) : stages.catchUp(remote));
    if (typeof current === 'string') return await stop(current);
    remote = { ...remote, trigger: current };
    conclusion = await settle(remote);
  } catch (error) {
    conclusion = await stages.unreadable(remote, error);
  }
  if (typeof conclusion === 'string') return stop(conclusion);

  // Who is told?
  const outcome = await stages.publish(remote, conclusion);
  for (const twin of await stages.failingPullsAtSameCommit(remote)) {
    const other = { ...remote, trigger: twin };
    const settled = await settle(other).catch((error: unknown) => stages.unreadable(other, error));
    if (typeof settled !== 'string')
      outcome.warnings.push(...(await stages.publish(other, settled)).warnings);
  }
  return outcome;
}

/** Runs the action and gives its exit status. */
export async function run(host: Host): Promise<number> {
  const job = startJob(host);
  return finishStep(job, await flow(job).catch(crashed));
}
