/** Reads a plan's history through GitHub's API, for a run that has no checkout. */
import { createHash } from 'node:crypto';
import * as z from 'zod/mini';
import { PAGE_SIZE } from './api.js';
import type { Commit, History } from '../core/index.js';
import { explainFailure } from './errors.js';
import {
  instantSchema,
  paginate,
  PAGE_INFO,
  pageSchema,
  queryRepository,
  type QueryVariables,
  rethrowWithRemedy,
  type Page,
} from './query.js';
import type { Repository } from './repository.js';

const VERSION_FIELDS = `oid authoredDate
  file(path: $path) { oid mode object @include(if: $withText) { ... on Blob { text } } }
  parents(first: 100) { nodes { oid file(path: $path) { oid mode } } }`;
const COMMIT_FIELDS = 'oid url authoredDate message parents(first: 1) { totalCount }';

const entrySchema = z.nullable(
  z.object({
    oid: z.string(),
    mode: z.number(),
    object: z.nullish(z.object({ text: z.nullish(z.string()) })),
  }),
);
const versionSchema = z.object({
  oid: z.string(),
  authoredDate: instantSchema,
  file: entrySchema,
  parents: z.object({ nodes: z.array(z.object({ oid: z.string(), file: entrySchema })) }),
});
const commitSchema = z.object({
  oid: z.string(),
  url: z.string(),
  authoredDate: instantSchema,
  message: z.string(),
  parents: z.object({ totalCount: z.number() }),
});
const comparisonSchema = z.object({
  files: z.optional(
    z.array(z.object({ filename: z.string(), status: z.string(), previous_filename: z.nullish(z.string()) })),
  ),
});

const throwUserError = rethrowWithRemedy(
  (error) => explainFailure(error, 'read the history', 'contents: read').remedy,
);

/** Returns the hash of a regular file, or undefined for a link, a directory or a missing file. */
const findContentHash = (file: z.output<typeof entrySchema>): string | undefined =>
  file?.mode.toString(8).startsWith('100') ? file.oid : undefined;

/**
 * Says whether `bytes` are exactly the blob with this hash. GraphQL cuts a long text short, and converts or withholds a
 * text that is not UTF-8.
 */
function matchesBlobHash(bytes: Buffer, hash: string): boolean {
  const header = `blob ${bytes.length}\0`;
  return createHash('sha1').update(header).update(bytes).digest('hex') === hash;
}

/** Returns the `History` of `repository`, up to the commit `head`. */
export function githubHistory(repository: Repository, head: string): History {
  const { api } = repository;

  /** Fetches one page of the commits up to `$from`. `filter` holds any further arguments for GraphQL's `history`. */
  async function fetchPage<T>(
    filter: string,
    fields: string,
    node: z.ZodMiniType<T>,
    variables: QueryVariables,
  ): Promise<Page<T>> {
    const history = `history(${filter} first: $size, after: $after) { ${PAGE_INFO} nodes { ${fields} } }`;
    const schema = z.object({ object: z.object({ history: pageSchema(node) }) });
    const response = queryRepository(
      api,
      `object(oid: $from) { ... on Commit { ${history} } }`,
      schema,
      variables,
    );
    return (await response.catch(throwUserError)).object.history;
  }

  return {
    async *versions(path, toRead, from = head) {
      const nodes = paginate((after) => {
        // The texts of the versions that may be read come with the first page, which saves a request for each.
        const withText = after === null && toRead > 0;
        return fetchPage('path: $path,', VERSION_FIELDS, versionSchema, {
          from: ['GitObjectID!', from],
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
          async read() {
            const bytes = Buffer.from(file?.object?.text ?? '');
            return matchesBlobHash(bytes, content)
              ? bytes
              : repository.tree(oid).blob(content).catch(throwUserError);
          },
        };
      }
    },

    async renamedFrom(path, id, parent) {
      // A comparison is used, since a commit's own list of files is only against its first parent.
      const { files } = await api
        .send('GET', `compare/${parent}...${id}`, comparisonSchema)
        .catch(throwUserError);
      const renamed = files?.find(({ filename, status }) => filename === path && status === 'renamed');
      return renamed?.previous_filename ?? undefined;
    },

    async commitsSince(first, limit) {
      // The filter `since:` is not used, because it stops at any commit whose clock was wrong.
      const nodes = paginate((after) =>
        fetchPage('', COMMIT_FIELDS, commitSchema, {
          from: ['GitObjectID!', head],
          size: ['Int!', PAGE_SIZE],
          after: ['String', after],
        }),
      );
      const commits: Commit[] = [];
      for await (const { oid: id, url, authoredDate, message, parents } of nodes) {
        commits.push({
          id,
          url,
          authored: authoredDate,
          message: message.trimEnd(),
          isMerge: parents.totalCount > 1,
        });
        if (id === first.commit || commits.length >= limit) break;
      }
      return commits;
    },
  };
}
