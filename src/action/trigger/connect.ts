/** Connects a job to GitHub's API. */
import { Api } from '../../github/api.js';
import { Repository } from '../../github/repository.js';
import type { Job, ConnectedJob } from '../job.js';
import type { Trigger } from './event.js';

/**
 * The limit on a run for a fork's pull request. Anyone can start such a run, and a job's token has 1,000 requests an
 * hour for the whole repository.
 */
const FORK_ALLOWANCE = {
  requests: 300,
  exceeded: {
    message:
      'This pull request comes from a fork, and judging it would take more than 300 requests to GitHub.',
    remedy:
      'List fewer plans and calendars in the config, or have a maintainer propose it from a branch of this repository.',
  },
};

/**
 * Returns the job with a client for its repository. It sends no request yet. For a fork's pull request, the
 * client is limited by `FORK_ALLOWANCE`.
 */
export function connect(job: Job, trigger: Trigger): ConnectedJob {
  const { inputs, runner, clock, log } = job;
  const { repository = '', apiUrl, graphqlUrl, timeoutMs } = runner;
  const allowance = trigger.isFromFork ? FORK_ALLOWANCE : undefined;
  const api = new Api({
    token: inputs.token,
    repository,
    apiUrl,
    graphqlUrl,
    timeoutMs,
    clock,
    log,
    allowance,
  });
  return { ...job, trigger, repository: new Repository(api) };
}
