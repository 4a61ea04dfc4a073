import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
export const listed = (directory) => readdirSync(join(ROOT, directory)).map((name) => `${directory}/${name}`);
export const yamlBlocks = (markdown) =>
  [...markdown.matchAll(/^```yaml\n([^]*?)^```/gm)].map((match) => match[1]);
