// Reads this repository's own files, for the tests of its docs and metadata.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
/** Returns the paths, from the repository's root, of what is in one of its directories. */
export const listed = (directory) => readdirSync(join(ROOT, directory)).map((name) => `${directory}/${name}`);
/** Returns the text of each fenced YAML block in a page. */
export const yamlBlocks = (markdown) =>
  [...markdown.matchAll(/^```yaml\n([^]*?)^```/gm)].map((match) => match[1]);
