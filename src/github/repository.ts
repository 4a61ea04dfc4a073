import * as z from 'zod/mini';
import { DIRECTORY, once, type GitEntry, type GitTree } from '../core/index.js';
import { urlPath, type Api } from './api.js';
import { ApiError, isApiError, tolerating } from './errors.js';

const sha = z.object({ sha: z.string() });
const listing = z.object({
  truncated: z.optional(z.boolean()),
  tree: z.array(
    z.object({ path: z.string(), mode: z.string(), sha: z.string(), size: z.nullish(z.number()) }),
  ),
});
const actual = z.nullish(z.object({ login: z.optional(z.string()), type: z.optional(z.string()) }));
const commit = z.object({
  sha: z.string(),
  author: actual,
  parents: z.array(sha),
  commit: z.object({ tree: sha, author: z.nullish(z.object({ name: z.optional(z.string()) })) }),
});
const comparison = z.object({
  base_commit: commit,
  merge_base_commit: commit,
  commits: z.array(commit),
  files: z.optional(z.array(z.object({ filename: z.string(), previous_filename: z.nullish(z.string()) }))),
});
const viewer = z.object({ data: z.object({ viewer: z.object({ login: z.string() }) }) });

export type Commit = z.output<typeof commit>;

export interface Divergence {
  baseTip: string;
  mergeBase: string;
  /** The commits that only the head has. */
  commits: Commit[];
  /** The paths that the head has changed; nothing if GitHub cut the list short. */
  paths?: string[];
}

const MOST_COMPARED_FILES = 300;

/** REST and GraphQL do not always agree on whether an app's login ends in `[bot]`. */
export function isSameAccount(login: string | undefined, other: string): boolean {
  return (
    login !== undefined && [other, `${other}[bot]`].some((name) => name.toLowerCase() === login.toLowerCase())
  );
}

/** Asks once for each key. Only "not found" is forgotten, since a commit can be pushed and not yet be readable. */
function remembering<T>(ask: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const answers = new Map<string, Promise<T>>();
  return (key) => {
    const answer =
      answers.get(key) ??
      ask(key).catch((error: unknown) => {
        if (isApiError(error, 'not-found')) answers.delete(key);
        throw error;
      });
    answers.set(key, answer);
    return answer;
  };
}

/** Reads a repository. What a hash names cannot change, so each such object is fetched once. */
export class Repository {
  private readonly treeShas = new Map<string, string>();

  constructor(readonly api: Api) {}

  about(): Promise<{ node_id: string; default_branch: string }> {
    return this.api.send('GET', '', z.object({ node_id: z.string(), default_branch: z.string() }));
  }

  /** Nothing if there is no such branch. */
  async tip(branch: string): Promise<string | undefined> {
    const ref = this.api.send('GET', `git/ref/heads/${urlPath(branch)}`, z.object({ object: sha }));
    return (await tolerating(ref, 'not-found'))?.object.sha;
  }

  /** A second opinion, for when `tip` may lag. */
  async tipByBranchesApi(branch: string): Promise<string | undefined> {
    const found = this.api.send('GET', `branches/${urlPath(branch)}`, z.object({ commit: sha }));
    return (await tolerating(found, 'not-found'))?.commit.sha;
  }

  /** As `compare`, but perhaps without the files and some commits: GitHub refuses a diff that is too large. */
  async forkPoint(base: string, head: string): Promise<Divergence> {
    const whole = await tolerating(this.compare(base, head), 'rejected', 'unavailable');
    // Only the first page has the files.
    return whole ?? this.compare(base, head, '?per_page=1&page=2');
  }

  /** A base that is given by name is taken as it first was in this run. */
  private readonly comparison = remembering((query) => this.api.send('GET', `compare/${query}`, comparison));

  async compare(base: string, head: string, query = ''): Promise<Divergence> {
    const reply = await this.comparison(`${urlPath(base)}...${head}${query}`);
    for (const known of [reply.base_commit, reply.merge_base_commit, ...reply.commits]) {
      this.treeShas.set(known.sha, known.commit.tree.sha);
    }
    const { files = [] } = reply;
    const paths = files.flatMap(({ filename, previous_filename: was }) => (was ? [filename, was] : filename));
    return {
      baseTip: reply.base_commit.sha,
      mergeBase: reply.merge_base_commit.sha,
      commits: reply.commits,
      paths: !query && files.length < MOST_COMPARED_FILES ? paths : undefined,
    };
  }

  readonly commit = remembering((id: string) =>
    this.api.send('GET', `git/commits/${id}`, z.object({ tree: sha, parents: z.array(sha) })),
  );

  async treeSha(commitSha: string): Promise<string> {
    return this.treeShas.get(commitSha) ?? (await this.commit(commitSha)).tree.sha;
  }

  /** The login that the token acts as. `GET /user` is refused for app tokens; this is not. */
  readonly viewer = once(async () => {
    const body = { query: '{ viewer { login } }' };
    return (await this.api.send('POST', this.api.connection.graphqlUrl, viewer, body)).data.viewer.login;
  });

  /** Blobs, and not the contents API, which gives a file above 1 MB as empty. */
  private readonly blob = remembering(async (id: string) => {
    const { content, size } = await this.api.send(
      'GET',
      `git/blobs/${id}`,
      z.object({ content: z.string(), size: z.number() }),
    );
    const bytes = Buffer.from(content, 'base64');
    if (bytes.length !== size) throw new ApiError('unavailable', `blob ${id} came back incomplete`);
    return bytes;
  });

  private readonly list = remembering(async (query: string) => {
    const { tree, truncated } = await this.api.send('GET', `git/trees/${query}`, listing);
    const entries = new Map(tree.map(({ path, size, ...entry }) => [path, { ...entry, size: size ?? 0 }]));
    return { entries, truncated };
  });

  /** The files of a commit. One request lists them all, unless there are too many; then it goes by directory. */
  tree(commitSha: string): GitTree {
    const whole = (): ReturnType<typeof this.list> => this.list(`${commitSha}?recursive=1`);
    const entry = async (path: string): Promise<GitEntry | undefined> => {
      const { entries, truncated } = await whole();
      if (entries.has(path) || !truncated) return entries.get(path);
      const slash = path.lastIndexOf('/');
      const parent = slash < 0 ? { sha: commitSha, mode: DIRECTORY } : await entry(path.slice(0, slash));
      return parent?.mode === DIRECTORY
        ? (await this.list(parent.sha)).entries.get(path.slice(slash + 1))
        : undefined;
    };
    return {
      entry,
      blob: this.blob,
      async paths() {
        const { entries, truncated } = await whole();
        return truncated ? undefined : [...entries.keys()];
      },
    };
  }
}
