/** The name that git gives to a file's contents. */
import { createHash } from 'node:crypto';

/** Returns the hash by which git names a file with this content. */
export function blobHash(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
