import { deliver } from './delivery/destination.js';
import { LOST_RACE } from './delivery/result.js';
import { runInWorkspace } from './delivery/workspace.js';
import { connect, startJob, type Host, type Job } from './job.js';
import { crashed, nothingToDo, type Outcome } from './outcome.js';
import { conclude, unreadable, type Conclusion } from './reporting/conclusion.js';
import { publish } from './reporting/publish.js';
import { finishStep } from './reporting/step-result.js';
import { catchUp, hasClosed } from './trigger/changed-since-event.js';
import { CLOSED, readTrigger } from './trigger/event.js';
import { findForkPull } from './trigger/finished-run.js';
import { judgeScope, scopeOf } from './trigger/scope.js';

/** The whole flow. A stage that finds nothing to do says why, as text. */
async function flow(job: Job): Promise<Outcome> {
  // In `workspace` mode, later steps want the files whatever the event.
  const stop = async (why: string): Promise<Outcome> =>
    job.inputs.mode === 'workspace' ? runInWorkspace(job, why) : nothingToDo(why);

  // What is this run about?
  const trigger = readTrigger(job);
  if (typeof trigger === 'string') return stop(trigger);
  if ('offline' in trigger) return runInWorkspace(job, trigger.offline);
  let remote = await connect(job, trigger);

  let conclusion: Conclusion | undefined;
  try {
    const current = await (trigger.fork ? findForkPull(remote, trigger.fork) : catchUp(remote));
    if (typeof current === 'string') return await stop(current);
    remote = { ...remote, trigger: current };

    // Read, judge and deliver; again if a branch moves meanwhile.
    for (let attempt = 1; !conclusion; attempt++) {
      const scope = await scopeOf(remote, attempt);
      if (typeof scope === 'string') return await stop(scope);
      const [plans, isClosed] = await Promise.all([judgeScope(remote, scope), hasClosed(remote, scope)]);
      if (isClosed) return await stop(CLOSED);
      const delivery = await deliver(remote, scope, plans, attempt);
      if (delivery !== LOST_RACE) conclusion = conclude(remote, scope, plans, delivery);
    }
  } catch (error) {
    conclusion = await unreadable(remote, error);
  }

  // Who is told?
  return publish(remote, conclusion);
}

/** Runs the action and gives its exit status. */
export async function run(host: Host): Promise<number> {
  const job = startJob(host);
  return finishStep(job, await flow(job).catch(crashed));
}
