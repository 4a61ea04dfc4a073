// Makes the product's API client for the stand-in for GitHub.
import { Api } from '../../src/github/api.js';
import { REPOSITORY, TOKENS } from './github-server.js';

/** A client of `hub` that never waits between tries. */
export const apiOf = ({ url }, changes) =>
  new Api({
    token: TOKENS.bot,
    repository: REPOSITORY,
    apiUrl: url,
    graphqlUrl: `${url}/graphql`,
    timeoutMs: 60_000,
    clock: { now: Date.now, sleep: async () => undefined },
    ...changes,
  });
