/** Works out which GitHub server and repository the command reads issues from, and where its token may be. */
import { code, UserError } from '../core/index.js';

/** A repository on a GitHub server. */
interface GitHubAddress {
  /** `owner/name`. */
  repository: string;
  graphqlUrl: string;
  /** The name under which `gh` keeps its token. */
  host: string;
}

const GITHUB_HOST = 'github.com';
/** The sites that GitHub hosts, whose API is on a host of its own. An Enterprise Server has its API under `/api`. */
const HOSTED_BY_GITHUB = /(^github|\.ghe)\.com$/;
/** A git remote: `scheme://user@host:port/path`, or as for scp, `user@host:path`. */
const REMOTE_URL =
  /^(?:[\w+]+:\/\/(?:[^/]*@)?([^/:@]+)(?::\d*)?\/|(?:[^/]*@)?([^/:@]+):(?!\/\/)\/?)(.+?)(?:\.git)?\/*$/;
/** The environment variables that hold a token for a site that GitHub hosts, the preferred one first. */
const HOSTED_TOKEN_VARIABLES = ['GH_TOKEN', 'GITHUB_TOKEN'] as const;
/** Every variable that can hold a token, in the order that an Enterprise Server prefers them. */
export const TOKEN_VARIABLES = [
  'GH_ENTERPRISE_TOKEN',
  'GITHUB_ENTERPRISE_TOKEN',
  ...HOSTED_TOKEN_VARIABLES,
] as const;

/**
 * Returns the variables that may hold the token for `host`, the preferred one first. Unlike `gh`, the command falls back
 * to `GH_TOKEN` for an Enterprise Server, since scripts rely on that.
 */
export function tokenVariablesFor(host: string): readonly [string, ...string[]] {
  return HOSTED_BY_GITHUB.test(host) ? HOSTED_TOKEN_VARIABLES : TOKEN_VARIABLES;
}

function throwUserError(message: string, remedy: string): never {
  throw new UserError({}, { message, remedy });
}

/** Returns an environment variable without spaces or a final slash, or undefined if it is unset or blank. */
function readVariable(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return env[name]?.trim().replace(/\/$/, '') || undefined;
}

/**
 * Splits a remote's URL into its host and its path. Both are empty if the text is not such a URL. The path
 * loses any `.git` ending. The host is in lower case, and `ssh.` or `www.` is dropped before `github.com`.
 */
function parseRemote(url: string): { host: string; path: string } {
  const [, urlHost, scpHost, path = ''] = REMOTE_URL.exec(url) ?? [];
  const host = (urlHost ?? scpHost ?? '').toLowerCase().replace(/^(ssh|www)\.(?=github\.com$)/, '');
  return { host, path };
}

function graphqlUrlForHost(host: string): string {
  return HOSTED_BY_GITHUB.test(host) ? `https://api.${host}/graphql` : `https://${host}/api/graphql`;
}

/**
 * Returns the GraphQL endpoint that the environment names, or undefined if it names no server.
 * `GITHUB_GRAPHQL_URL` wins over `GITHUB_API_URL`, which wins over `GH_HOST`.
 */
function findConfiguredEndpoint(env: NodeJS.ProcessEnv): string | undefined {
  const graphqlUrl = readVariable(env, 'GITHUB_GRAPHQL_URL');
  if (graphqlUrl) return graphqlUrl;
  const apiUrl = readVariable(env, 'GITHUB_API_URL');
  if (apiUrl) return `${apiUrl.replace(/\/v3$/, '')}/graphql`;
  const host = readVariable(env, 'GH_HOST')?.toLowerCase();
  return host && graphqlUrlForHost(host.replace(/^https:\/\//, ''));
}

/**
 * Returns the repository and the server to ask. The repository is `GITHUB_REPOSITORY`, or else that of the
 * remote `origin`. The server is the one that the environment names, or else github.com: a remote never
 * decides which server is sent the token. Throws a `UserError` if either is malformed, or if the remote is on
 * another host and the environment names neither a server nor a repository.
 */
export function githubAddress(env: NodeJS.ProcessEnv, origin: string | undefined): GitHubAddress {
  const remote = parseRemote(origin ?? '');
  const configuredRepository = readVariable(env, 'GITHUB_REPOSITORY');
  const repository = configuredRepository ?? remote.path;
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    throwUserError(
      `${configuredRepository ? '`GITHUB_REPOSITORY`' : 'The remote `origin`'} names no GitHub repository.`,
      'Set `GITHUB_REPOSITORY` to its owner and name, as in `acme/shop`.',
    );
  }

  const configuredEndpoint = findConfiguredEndpoint(env);
  if (!configuredEndpoint && !configuredRepository && remote.host !== GITHUB_HOST) {
    throwUserError(
      `The remote \`origin\` is on ${code(remote.host)}, and your token is sent only to a host that you name.`,
      `If that is your GitHub server, set ${code(`GH_HOST=${remote.host}`)}. If it is an SSH alias for github.com, set \`GH_HOST=github.com\`.`,
    );
  }

  const graphqlUrl = configuredEndpoint ?? graphqlUrlForHost(GITHUB_HOST);
  if (!/^https?:\/\//.test(graphqlUrl) || !URL.canParse(graphqlUrl)) {
    throwUserError(
      `${code(graphqlUrl)} is not a web address.`,
      'Correct `GITHUB_GRAPHQL_URL`, `GITHUB_API_URL` or `GH_HOST`.',
    );
  }
  const { host } = new URL(graphqlUrl);
  const site = host.replace(/^api\./, '');
  return { repository, graphqlUrl, host: HOSTED_BY_GITHUB.test(site) ? site : host };
}
