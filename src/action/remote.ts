/** A run on GitHub, from its event to its published report. */
import { readJson } from '../disk/source.js';
import { Api } from '../github/api.js';
import { Repository } from '../github/repository.js';
import { readTrigger } from './trigger/event.js';
import type { Job, Outcome } from './job.js';
import { publish } from './reporting/publish.js';
import { runInWorkspace } from './delivery/workspace.js';
import { nothingToDo, decide } from './decide.js';

export async function runOnGitHub(job: Job, repositoryName: string): Promise<Outcome> {
  const { inputs, runner } = job;
  const trigger = readTrigger(
    runner.eventPath === undefined ? {} : readJson(runner.eventPath),
    runner,
    inputs.name,
  );
  if (trigger === undefined) return runInWorkspace(job, "The event is not one of GitHub's");
  if (typeof trigger === 'string')
    return inputs.mode === 'workspace' ? runInWorkspace(job, trigger) : nothingToDo(trigger).outcome;
  const { apiUrl, graphqlUrl, timeoutMs } = runner;
  const repository = new Repository(
    new Api({ token: inputs.token, repository: repositoryName, apiUrl, graphqlUrl, timeoutMs }),
  );
  const remote = { ...job, trigger, repository };

  const { outcome, audience, proposal } = await decide(remote);
  const warnings = await Promise.all([
    audience ? publish(remote, outcome, audience) : [],
    proposal
      ? publish(remote, proposal.outcome, {
          ...proposal,
          pull: proposal.number,
          watched: audience?.watched ?? [],
        })
      : [],
  ]);
  return { ...outcome, warnings: [...new Set([...outcome.warnings, ...warnings.flat()])] };
}
