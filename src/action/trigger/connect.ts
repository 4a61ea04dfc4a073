import { Api } from '../../github/api.js';
import { Repository } from '../../github/repository.js';
import type { Job, Remote } from '../job.js';
import type { Trigger } from './event.js';

export function connect(job: Job, trigger: Trigger): Remote {
  const { inputs, runner, clock } = job;
  const { repository = '', apiUrl, graphqlUrl, timeoutMs } = runner;
  const api = new Api({ token: inputs.token, repository, apiUrl, graphqlUrl, timeoutMs, clock });
  return { ...job, trigger, repository: new Repository(api) };
}
