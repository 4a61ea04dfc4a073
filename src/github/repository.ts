/** Reads a repository's branches, commits, trees and files through GitHub's API. */
import * as z from 'zod/mini';
import { blobHash, DIRECTORY, once, type GitEntry, type GitTree } from '../core/index.js';
import { urlPath, type Api } from './api.js';
import { ApiError, isApiError, tolerating } from './errors.js';

const shaSchema = z.object({ sha: z.string() });
const treeSchema = z.object({
  truncated: z.optional(z.boolean()),
  tree: z.array(
    z.object({ path: z.string(), mode: z.string(), sha: z.string(), size: z.nullish(z.number()) }),
  ),
});
const accountSchema = z.nullish(z.object({ login: z.optional(z.string()), type: z.optional(z.string()) }));
const commitSchema = z.object({
  sha: z.string(),
  author: accountSchema,
  parents: z.array(shaSchema),
  commit: z.object({ tree: shaSchema, author: z.nullish(z.object({ name: z.optional(z.string()) })) }),
});
const comparisonSchema = z.object({
  base_commit: commitSchema,
  merge_base_commit: commitSchema,
  commits: z.array(commitSchema),
  files: z.optional(z.array(z.object({ filename: z.string(), previous_filename: z.nullish(z.string()) }))),
});
const viewerSchema = z.object({ data: z.object({ viewer: z.object({ login: z.string() }) }) });

/** A commit as GitHub lists it in a comparison. */
export type ComparedCommit = z.output<typeof commitSchema>;

/** How a head commit differs from its base. */
interface Divergence {
  baseTip: string;
  mergeBase: string;
  /** The commits that only the head has. */
  commits: ComparedCommit[];
  /** The paths that the head has changed, or undefined if GitHub cut the list short. */
  paths?: string[];
}

/** The most files that GitHub lists in a comparison. */
const MAX_COMPARED_FILES = 300;

/**
 * Says whether `login` is `ownLogin`, or `ownLogin` followed by `[bot]`, ignoring case. REST and GraphQL do
 * not always agree on whether an app's login ends in `[bot]`.
 */
export function isSameAccount(login: string | undefined, ownLogin: string): boolean {
  if (login === undefined) return false;
  return [ownLogin, `${ownLogin}[bot]`].some((name) => name.toLowerCase() === login.toLowerCase());
}

/**
 * Returns `load` with its results and failures cached by key. Only "not found" is not cached, since a commit can be
 * pushed and not yet be readable.
 */
function cacheByKey<T>(load: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const cache = new Map<string, Promise<T>>();
  return (key) => {
    const cached = cache.get(key);
    if (cached) return cached;
    const loading = load(key).catch((error: unknown) => {
      if (isApiError(error, 'not-found')) cache.delete(key);
      throw error;
    });
    cache.set(key, loading);
    return loading;
  };
}

/** Reads a repository. What a hash names cannot change, so each such object is fetched once. */
export class Repository {
  /** The hash of each commit's tree, for the commits that a comparison has listed. */
  private readonly treeShas = new Map<string, string>();

  constructor(readonly api: Api) {}

  /** Fetches the repository's GraphQL id and the name of its default branch. */
  about(): Promise<{ node_id: string; default_branch: string }> {
    return this.api.send('GET', '', z.object({ node_id: z.string(), default_branch: z.string() }));
  }

  /** Returns the commit that a branch is at, or undefined if there is no such branch. */
  async tip(branch: string): Promise<string | undefined> {
    const ref = this.api.send('GET', `git/ref/heads/${urlPath(branch)}`, z.object({ object: shaSchema }));
    return (await tolerating(ref, 'not-found'))?.object.sha;
  }

  /** Does the same as `tip` through another endpoint, as a second opinion when `tip` may lag. */
  async tipByBranchesApi(branch: string): Promise<string | undefined> {
    const found = this.api.send('GET', `branches/${urlPath(branch)}`, z.object({ commit: shaSchema }));
    return (await tolerating(found, 'not-found'))?.commit.sha;
  }

  /**
   * Compares like `compare`. If GitHub rejects that or fails to answer, as it does for a very large diff,
   * asks again for a result that has no `paths` and at most one of the commits.
   */
  async forkPoint(base: string, head: string): Promise<Divergence> {
    const whole = await tolerating(this.compare(base, head), 'rejected', 'unavailable');
    // Only the first page has the files.
    return whole ?? this.compare(base, head, '?per_page=1&page=2');
  }

  /** Fetches a comparison once, so a base that is given by name stays where this run first saw it. */
  private readonly fetchComparison = cacheByKey((query) =>
    this.api.send('GET', `compare/${query}`, comparisonSchema),
  );

  /**
   * Compares the commit `head` with `base`, a branch or a commit. `query` is a query string that selects a
   * page. The result has no `paths` if `query` is given, or if GitHub may have cut the list of files short.
   */
  async compare(base: string, head: string, query = ''): Promise<Divergence> {
    const response = await this.fetchComparison(`${urlPath(base)}...${head}${query}`);
    for (const known of [response.base_commit, response.merge_base_commit, ...response.commits]) {
      this.treeShas.set(known.sha, known.commit.tree.sha);
    }
    const { files = [] } = response;
    const paths = files.flatMap(({ filename, previous_filename: oldName }) =>
      oldName ? [filename, oldName] : filename,
    );
    return {
      baseTip: response.base_commit.sha,
      mergeBase: response.merge_base_commit.sha,
      commits: response.commits,
      paths: !query && files.length < MAX_COMPARED_FILES ? paths : undefined,
    };
  }

  /** Fetches a commit's tree and parents. */
  readonly commit = cacheByKey((id: string) =>
    this.api.send('GET', `git/commits/${id}`, z.object({ tree: shaSchema, parents: z.array(shaSchema) })),
  );

  /** Returns the hash of a commit's tree. */
  async treeSha(commitSha: string): Promise<string> {
    return this.treeShas.get(commitSha) ?? (await this.commit(commitSha)).tree.sha;
  }

  /** Returns the login that the token acts as. It uses GraphQL, because `GET /user` is refused for an app's token. */
  readonly viewer = once(async () => {
    const body = { query: '{ viewer { login } }' };
    return (await this.api.send('POST', this.api.connection.graphqlUrl, viewerSchema, body)).data.viewer
      .login;
  });

  /** Fetches a file's content by its hash. The contents API is not used, since it gives a file above 1 MB as empty. */
  private readonly blob = cacheByKey(async (id: string) => {
    const { content, size } = await this.api.send(
      'GET',
      `git/blobs/${id}`,
      z.object({ content: z.string(), size: z.nullable(z.number()) }),
    );
    const bytes = Buffer.from(content, 'base64');
    const isComplete = size === null ? blobHash(bytes) === id : bytes.length === size;
    if (!isComplete) throw new ApiError('unavailable', `blob ${id} came back incomplete`);
    return bytes;
  });

  /** Fetches a tree's entries by path, and whether GitHub cut the list short. */
  private readonly listTree = cacheByKey(async (query: string) => {
    const { tree, truncated } = await this.api.send('GET', `git/trees/${query}`, treeSchema);
    const entries = new Map(tree.map(({ path, size, ...entry }) => [path, { ...entry, size: size ?? 0 }]));
    return { entries, truncated };
  });

  /** Returns the files of a commit. One request lists them all; if there are too many, each directory is listed alone. */
  tree(commitSha: string): GitTree {
    const listAll = (): ReturnType<typeof this.listTree> => this.listTree(`${commitSha}?recursive=1`);
    /**
     * Returns the entry at a path, or undefined if there is none. If the full list was cut short, asks its
     * directory.
     */
    const findEntry = async (path: string): Promise<GitEntry | undefined> => {
      const { entries, truncated } = await listAll();
      if (entries.has(path) || !truncated) return entries.get(path);
      const slash = path.lastIndexOf('/');
      const parent = slash < 0 ? { sha: commitSha, mode: DIRECTORY } : await findEntry(path.slice(0, slash));
      if (parent?.mode !== DIRECTORY) return undefined;
      const directory = await this.listTree(parent.sha);
      return directory.entries.get(path.slice(slash + 1));
    };
    return {
      entry: findEntry,
      blob: this.blob,
      async paths() {
        const { entries, truncated } = await listAll();
        return truncated ? undefined : [...entries.keys()];
      },
    };
  }
}
