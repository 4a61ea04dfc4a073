/** Reads the contents of files by their hashes, many in one request. */
import * as z from 'zod/mini';
import { blobHash, type GitTree } from '../core/index.js';
import type { Api } from './api.js';
import { inBatches, refuseHistory } from './history-query.js';
import { queryRepository, type QueryVariables } from './query.js';

const BLOBS_PER_QUERY = 100;

/** A blob, which is null if GitHub lacks it. A binary one has no text. */
export const blobSchema = z.nullish(z.object({ text: z.nullish(z.string()) }));

/**
 * Returns the bytes of the blob with this hash, given the `text` that GraphQL has for it. GraphQL cuts a long text short,
 * and converts or withholds one that is not UTF-8. So a text that does not match the hash is read again through `tree`.
 */
export async function exactBytes(tree: GitTree, hash: string, text?: string | null): Promise<Buffer> {
  const bytes = Buffer.from(text ?? '');
  return blobHash(bytes) === hash ? bytes : tree.blob(hash).catch(refuseHistory);
}

/** Fetches some blobs with one query, and returns those that exist, each with its hash. */
async function fetchBatch(api: Api, tree: GitTree, hashes: string[]): Promise<[string, Buffer][]> {
  const fields = hashes.map(
    (_, index) => `blob${index}: object(oid: $blob${index}) { ... on Blob { text } }`,
  );
  const variables: QueryVariables = Object.fromEntries(
    hashes.map((hash, index) => [`blob${index}`, ['GitObjectID!', hash]]),
  );
  const schema = z.record(z.string(), blobSchema);
  const blobs = await queryRepository(api, fields.join(' '), schema, variables).catch(refuseHistory);
  const found = hashes
    .map((hash, index) => ({ hash, blob: blobs[`blob${index}`] }))
    .filter(({ blob }) => blob);
  return Promise.all(found.map(async ({ hash, blob }) => [hash, await exactBytes(tree, hash, blob?.text)]));
}

/** Returns the contents that have these hashes, by hash. Any that the repository lacks is left out. */
export async function fetchBlobs(
  api: Api,
  tree: GitTree,
  hashes: readonly string[],
): Promise<Map<string, Buffer>> {
  const batches = inBatches(hashes, BLOBS_PER_QUERY).map((batch) => fetchBatch(api, tree, batch));
  return new Map((await Promise.all(batches)).flat());
}
