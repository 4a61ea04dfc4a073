/** Reads a plan's history through GitHub's API, for a run that has no checkout. */
import * as z from 'zod/mini';
import { memoize, memoizeWeakly, type History } from '../core/index.js';
import { PAGE_SIZE, type Api } from './api.js';
import { blobSchema, exactBytes, fetchBlobs } from './blobs.js';
import { fetchChanges } from './changes.js';
import { findContentHash, queryCommit, refuseHistory, treeEntrySchema } from './history-query.js';
import {
  instantSchema,
  paginate,
  PAGE_INFO,
  pageSchema,
  presentNodesSchema,
  type Page,
  type QueryVariables,
} from './query.js';
import type { Repository } from './repository.js';

const VERSION_FIELDS = `oid authoredDate
  file(path: $path) { oid mode object @include(if: $withText) { ... on Blob { text } } }
  parents(first: 100) { nodes { oid file(path: $path) { oid mode } } }`;
const COMMIT_FIELDS = 'oid url authoredDate message parents(first: 100) { nodes { oid } }';

const versionSchema = z.object({
  oid: z.string(),
  authoredDate: instantSchema,
  file: z.nullable(z.object({ oid: z.string(), mode: z.number(), object: blobSchema })),
  parents: z.object({ nodes: presentNodesSchema(z.object({ oid: z.string(), file: treeEntrySchema })) }),
});
const commitSchema = z.object({
  oid: z.string(),
  url: z.string(),
  authoredDate: instantSchema,
  message: z.string(),
  parents: z.object({ nodes: presentNodesSchema(z.object({ oid: z.string() })) }),
});
const comparisonSchema = z.object({
  files: z.optional(
    z.array(z.object({ filename: z.string(), status: z.string(), previous_filename: z.nullish(z.string()) })),
  ),
});

/** Returns a function that fetches a comparison once, since both sides of a change ask about the plan's first commit. */
const getCachedComparer = memoizeWeakly((api: Api) =>
  memoize((range: string) => api.send('GET', `compare/${range}`, comparisonSchema).catch(refuseHistory)),
);

/** Returns the `History` of `repository`, up to the commit `head`. */
export function githubHistory(repository: Repository, head: string): History {
  const { api } = repository;

  /** Fetches one page of the commits up to `from`. `filter` holds any further arguments for GraphQL's `history`. */
  async function fetchPage<T>(
    from: string,
    filter: string,
    fields: string,
    node: z.ZodMiniType<T>,
    variables: QueryVariables,
  ): Promise<Page<T>> {
    const history = `history(${filter} first: $size, after: $after) { ${PAGE_INFO} nodes { ${fields} } }`;
    const schema = z.object({ history: pageSchema(node) });
    return (await queryCommit(api, from, history, schema, variables)).history;
  }

  return {
    async *versions(path, toRead, from = head) {
      const nodes = paginate((after) => {
        // The texts of the versions that may be read come with the first page, which saves a request for each.
        const withText = after === null && toRead > 0;
        return fetchPage(from, 'path: $path,', VERSION_FIELDS, versionSchema, {
          path: ['String!', path],
          size: ['Int!', withText ? Math.min(toRead, PAGE_SIZE) : PAGE_SIZE],
          after: ['String', after],
          withText: ['Boolean!', withText],
        });
      });
      for await (const { oid, authoredDate, file, parents } of nodes) {
        const content = findContentHash(file);
        if (content === undefined) continue;
        yield {
          commit: oid,
          authored: authoredDate,
          content,
          parents: parents.nodes.map((parent) => ({
            commit: parent.oid,
            content: findContentHash(parent.file),
          })),
          read: () => exactBytes(repository.tree(oid), content, file?.object?.text),
        };
      }
    },

    async renamedFrom(path, id, parent) {
      // A comparison is used, since a commit's own list of files is only against its first parent.
      const { files } = await getCachedComparer(api)(`${parent}...${id}`);
      const renamed = files?.find(({ filename, status }) => filename === path && status === 'renamed');
      return renamed?.previous_filename ?? undefined;
    },

    async *commits() {
      const nodes = paginate((after) =>
        fetchPage(head, '', COMMIT_FIELDS, commitSchema, {
          size: ['Int!', PAGE_SIZE],
          after: ['String', after],
        }),
      );
      for await (const { oid, url, authoredDate, message, parents } of nodes) {
        yield {
          id: oid,
          url,
          authored: authoredDate,
          message: message.trimEnd(),
          parents: parents.nodes.map((parent) => parent.oid),
        };
      }
    },

    changesSince: (first, paths) => fetchChanges(api, head, first, paths),
    contents: (hashes) => fetchBlobs(api, repository.tree(head), hashes),
  };
}
