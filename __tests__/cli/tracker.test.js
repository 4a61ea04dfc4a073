import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { githubAddress, tokenVariablesFor } from '../../src/cli/github-address.js';
import { openTracker } from '../../src/cli/tracker.js';
import { saying } from '../support/core.js';
import { git, gitRepository } from '../support/git.js';
import { issuesOf } from '../support/github-issues.js';
import { GitHubServer, TOKENS } from '../support/github-server.js';
import { refusalOf } from '../support/history-contract.js';
import { directoryWith } from '../support/processes.js';

const ON_GITHUB = {
  repository: 'acme/shop',
  graphqlUrl: 'https://api.github.com/graphql',
  host: 'github.com',
};
const OWN_SERVER = 'git@git.example.com:acme/shop.git';

test.each([
  'https://github.com/acme/shop',
  'https://user:p@ss@GitHub.com:443/acme/shop.git/',
  'git@github.com:acme/shop.git',
  'github.com:/acme/shop',
  'ssh://git@ssh.github.com:443/acme/shop.git',
  'git+ssh://git@github.com/acme/shop',
])('the remote %s is on github.com', (origin) => {
  expect(githubAddress({ GH_HOST: '', GITHUB_API_URL: '' }, origin)).toEqual(ON_GITHUB);
});

test.each([
  [{ GH_HOST: 'git.example.com' }, 'https://git.example.com/api/graphql', 'git.example.com'],
  [{ GH_HOST: 'acme.ghe.com' }, 'https://api.acme.ghe.com/graphql', 'acme.ghe.com'],
  [{ GH_HOST: 'github.com' }, ON_GITHUB.graphqlUrl, 'github.com'],
  [{ GITHUB_REPOSITORY: 'acme/shop' }, ON_GITHUB.graphqlUrl, 'github.com'],
  [
    { GITHUB_API_URL: 'https://a.example/api/v3/', GH_HOST: 'b.example' },
    'https://a.example/api/graphql',
    'a.example',
  ],
  [
    { GITHUB_GRAPHQL_URL: 'https://a.example/q', GITHUB_API_URL: 'https://b.example' },
    'https://a.example/q',
    'a.example',
  ],
])('with %j, the remote has no say in the host', (env, graphqlUrl, host) => {
  expect(githubAddress(env, OWN_SERVER)).toEqual({ repository: 'acme/shop', graphqlUrl, host });
});

test.each([
  [{}, OWN_SERVER, '`GH_HOST=git.example.com`'],
  [{}, 'https://me:secret@github.com.example.com/acme/shop', '`GH_HOST=github.com.example.com`'],
  [{}, 'https://github.com:secret@example.com/acme/shop', '`GH_HOST=example.com`'],
  [{}, undefined, 'Set `GITHUB_REPOSITORY`'],
  [{}, '../shop', 'Set `GITHUB_REPOSITORY`'],
  [{}, 'file:///acme/shop', 'Set `GITHUB_REPOSITORY`'],
  [{ GITHUB_REPOSITORY: 'shop' }, OWN_SERVER, 'Set `GITHUB_REPOSITORY`'],
  [{ GITHUB_API_URL: 'a.example' }, OWN_SERVER, '`GITHUB_API_URL`'],
])('%j with the remote %s is refused', async (env, origin, remedy) => {
  const problem = await refusalOf((async () => githubAddress(env, origin))());
  expect(problem.remedy).toContain(remedy);
  expect(JSON.stringify(problem)).not.toContain('secret');
});

test.each(['github.com', 'acme.ghe.com'])("%s is never sent an Enterprise Server's token", (host) => {
  const address = githubAddress({ GH_HOST: host }, OWN_SERVER);
  expect(tokenVariablesFor(address.host)).toEqual(['GH_TOKEN', 'GITHUB_TOKEN']);
});

describe('the token', () => {
  const environment = process.env;
  let hub, root;
  beforeAll(async () => {
    hub = await GitHubServer.start();
    issuesOf(hub).open(1);
    ({ root } = gitRepository([]));
    git(root, 'remote', 'add', 'origin', OWN_SERVER);
  });
  afterAll(() => hub.stop());
  afterEach(() => (process.env = environment));

  /** `script` stands in for `gh`. */
  async function read(env, script = 'exit 1') {
    const bin = directoryWith({ gh: `#!/bin/sh\n${script}\n` });
    chmodSync(join(bin, 'gh'), 0o755);
    process.env = { PATH: `${bin}:${environment.PATH}`, GITHUB_API_URL: hub.url, ...env };
    return (await openTracker(root)).items([1]);
  }

  test('comes from GH_TOKEN, else GITHUB_TOKEN, else gh for that host', async () => {
    const gh = `[ "$*" = "auth token --hostname ${new URL(hub.url).host}" ] && echo ${TOKENS.person}`;
    expect(await read({ GH_TOKEN: TOKENS.person, GITHUB_TOKEN: 'stale' })).toHaveLength(1);
    expect(await read({ GH_TOKEN: '', GITHUB_TOKEN: TOKENS.person }, 'echo stale')).toHaveLength(1);
    expect(await read({}, gh)).toHaveLength(1);
  });

  test('for an Enterprise Server comes from its own variables first', async () => {
    const stale = { GH_TOKEN: 'stale', GITHUB_TOKEN: 'stale', GITHUB_ENTERPRISE_TOKEN: 'stale' };
    expect(await read({ ...stale, GH_ENTERPRISE_TOKEN: TOKENS.person })).toHaveLength(1);
    expect(
      await read({ ...stale, GH_ENTERPRISE_TOKEN: ' ', GITHUB_ENTERPRISE_TOKEN: TOKENS.person }),
    ).toHaveLength(1);
  });

  test.each([
    [{}, 'no GitHub token', 'gh auth login'],
    [{}, 'no GitHub token', 'Set `GH_ENTERPRISE_TOKEN`'],
    [
      { GH_ENTERPRISE_TOKEN: 'stale', GH_TOKEN: TOKENS.person },
      'Bad credentials',
      'Set `GH_ENTERPRISE_TOKEN`',
    ],
    [{ GH_TOKEN: 'stale' }, 'Bad credentials', 'Set `GH_TOKEN`'],
    [{ GH_TOKEN: TOKENS.person, GITHUB_REPOSITORY: 'acme/other' }, 'acme/other', '`GITHUB_REPOSITORY`'],
  ])('with %j, the remedy is one for the command', async (env, message, remedy) => {
    expect(await refusalOf(read(env))).toEqual({ message: saying(message), remedy: saying(remedy) });
  });
});
