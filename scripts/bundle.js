// Builds dist/ and schemas/ from src/.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';

const BUNDLES = { 'src/cli/index.ts': 'dist/cli' };

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

rmSync('dist', { recursive: true, force: true });
for (const [entry, directory] of Object.entries(BUNDLES)) {
  const { code, assets } = await ncc(resolve(entry), { cache: false, quiet: true, license: 'licenses.txt' });
  write(join(directory, 'index.js'), code);
  for (const [name, { source }] of Object.entries(assets)) write(join(directory, name), source);
}
chmodSync('dist/cli/index.js', 0o755);
