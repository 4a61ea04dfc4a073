import { code, UserError } from '../core/index.js';

export interface Address {
  /** `owner/name`. */
  repository: string;
  graphqlUrl: string;
  /** The name under which `gh` keeps its token. */
  host: string;
}

const GITHUB = 'github.com';
/** These have their API on a host of its own. An Enterprise Server has it under `/api`. */
const HOSTED = /(^github|\.ghe)\.com$/;
/** `scheme://user@host:port/path`, or as for scp, `user@host:path`. */
const REMOTE =
  /^(?:[\w+]+:\/\/(?:[^/]*@)?([^/:@]+)(?::\d*)?\/|(?:[^/]*@)?([^/:@]+):(?!\/\/)\/?)(.+?)(?:\.git)?\/*$/;

function refuse(message: string, remedy: string): never {
  throw new UserError({}, { message, remedy });
}

/** Which repository the command asks about, and where. A remote never decides who is sent the token. */
export function githubAddress(env: NodeJS.ProcessEnv, origin: string | undefined): Address {
  const get = (name: string): string | undefined => env[name]?.trim().replace(/\/$/, '') || undefined;
  const [, urlHost, scpHost, path] = REMOTE.exec(origin ?? '') ?? [];
  const given = get('GITHUB_REPOSITORY');
  const repository = given ?? path ?? '';
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    refuse(
      `${given ? '`GITHUB_REPOSITORY`' : 'The remote `origin`'} names no GitHub repository.`,
      'Set `GITHUB_REPOSITORY` to its owner and name, as in `acme/shop`.',
    );
  }

  const endpointOf = (host: string): string =>
    HOSTED.test(host) ? `https://api.${host}/graphql` : `https://${host}/api/graphql`;
  const [api, ghHost] = [
    get('GITHUB_API_URL'),
    get('GH_HOST')
      ?.toLowerCase()
      .replace(/^https:\/\//, ''),
  ];
  const named =
    get('GITHUB_GRAPHQL_URL') ??
    (api && `${api.replace(/\/v3$/, '')}/graphql`) ??
    (ghHost && endpointOf(ghHost));
  const remoteHost = (urlHost ?? scpHost ?? '').toLowerCase().replace(/^(ssh|www)\.(?=github\.com$)/, '');
  if (!named && !given && remoteHost !== GITHUB) {
    refuse(
      `The remote \`origin\` is on ${code(remoteHost)}, and your token is sent only to a host that you name.`,
      `If that is your GitHub server, set ${code(`GH_HOST=${remoteHost}`)}. If it is an SSH alias for github.com, set \`GH_HOST=github.com\`.`,
    );
  }

  const graphqlUrl = named ?? endpointOf(GITHUB);
  if (!/^https?:\/\//.test(graphqlUrl) || !URL.canParse(graphqlUrl)) {
    refuse(
      `${code(graphqlUrl)} is not a web address.`,
      'Correct `GITHUB_GRAPHQL_URL`, `GITHUB_API_URL` or `GH_HOST`.',
    );
  }
  const { host } = new URL(graphqlUrl);
  const site = host.replace(/^api\./, '');
  return { repository, graphqlUrl, host: HOSTED.test(site) ? site : host };
}
