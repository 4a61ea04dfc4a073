/** Lists the changes to many files through GitHub's API, with many files in each request. */
import * as z from 'zod/mini';
import type { FileChange, FileVersion } from '../core/index.js';
import { PAGE_SIZE, type Api } from './api.js';
import { findContentHash, inBatches, queryCommit, treeEntrySchema } from './history-query.js';
import { instantSchema, PAGE_INFO, pageSchema, presentNodesSchema, type QueryVariables } from './query.js';

/** Most files have changed only a few times, so the first page of each is short. */
const FIRST_PAGE_SIZE = 20;
/** GitHub counts the changed files of each commit that is asked for, and gives up on a query that takes too long. */
const COMMITS_PER_QUERY = 500;

const changeSchema = z.object({
  oid: z.string(),
  authoredDate: instantSchema,
  changedFilesIfAvailable: z.nullable(z.number()),
  file: treeEntrySchema,
  parents: z.object({
    totalCount: z.number(),
    nodes: presentNodesSchema(z.object({ file: treeEntrySchema })),
  }),
});
const pagesSchema = z.record(z.string(), pageSchema(changeSchema));

/** One file's changes, as far as they have been fetched. */
interface ChangeListing {
  path: string;
  changes: FileChange[];
  /** Where the next page starts; null for the first page. */
  after: string | null;
  isComplete: boolean;
}

/** Returns the field that asks for a page of the changes to the file at `index` of a batch. */
function historyField(index: number): string {
  const file = `file(path: $path${index}) { oid mode }`;
  return `page${index}: history(path: $path${index}, first: $size, after: $after${index}) {
    ${PAGE_INFO}
    nodes { oid authoredDate changedFilesIfAvailable ${file} parents(first: 100) { totalCount nodes { ${file} } } }
  }`;
}

/** Returns what a commit did to a path, or nothing if that was a regular file neither before nor after it. */
function changeOf(node: z.output<typeof changeSchema>): FileChange[] {
  const content = findContentHash(node.file);
  const contentsBefore = node.parents.nodes.flatMap(({ file }) => findContentHash(file) ?? []);
  if (content === undefined && contentsBefore.length === 0) return [];
  const filesChanged = node.parents.totalCount > 1 ? undefined : (node.changedFilesIfAvailable ?? undefined);
  return [{ commit: node.oid, authored: node.authoredDate, content, contentsBefore, filesChanged }];
}

/**
 * Returns the changes to each of `paths`, from the commit `head` back to `first`, by path. Some changes from
 * before `first` may be included.
 */
export async function fetchChanges(
  api: Api,
  head: string,
  first: FileVersion,
  paths: readonly string[],
): Promise<Map<string, FileChange[]>> {
  /** Adds a page to each listing of a batch, with one query. */
  async function fetchNextPages(batch: ChangeListing[], size: number): Promise<void> {
    const variables: QueryVariables = { size: ['Int!', size] };
    for (const [index, { path, after }] of batch.entries()) {
      variables[`path${index}`] = ['String!', path];
      variables[`after${index}`] = ['String', after];
    }
    const fields = batch.map((_, index) => historyField(index)).join(' ');
    const pages = await queryCommit(api, head, fields, pagesSchema, variables);
    for (const [index, listing] of batch.entries()) {
      const { nodes = [], pageInfo } = pages[`page${index}`] ?? {};
      listing.changes.push(...nodes.flatMap(changeOf));
      listing.after = pageInfo?.hasNextPage ? pageInfo.endCursor : null;
      // One older change may only have had a wrong clock, so it takes a whole page of them to end the listing. The filter
      // `since:` is not used, because it stops at the first.
      listing.isComplete =
        listing.after === null || nodes.every(({ authoredDate }) => authoredDate < first.authored);
    }
  }

  const listings = paths.map((path): ChangeListing => ({
    path,
    changes: [],
    after: null,
    isComplete: false,
  }));
  let incomplete = listings;
  for (let size = FIRST_PAGE_SIZE; incomplete.length > 0; size = PAGE_SIZE) {
    const batches = inBatches(incomplete, COMMITS_PER_QUERY / size);
    await Promise.all(batches.map((batch) => fetchNextPages(batch, size)));
    incomplete = incomplete.filter(({ isComplete }) => !isComplete);
  }
  return new Map(listings.map(({ path, changes }) => [path, changes]));
}
