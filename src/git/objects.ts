/** Reads a local repository's objects, without letting git use the network. */
import type { Instant } from '../core/index.js';
import { OFFLINE_ENV, runGit, type GitContext } from './process.js';

/** Makes git print commits as UTF-8, whatever the user has set. */
export const UTF_8_OUTPUT = '--encoding=UTF-8';

export const secondsToInstant = (seconds = ''): Instant => Number(seconds) * 1000;
export const splitWords = (text = ''): string[] => text.split(' ').filter(Boolean);

/** Returns `hash` if `mode` is that of a regular file. A link or a missing file has no content. */
export const hashIfRegularFile = (mode = '', hash?: string): string | undefined =>
  mode.startsWith('100') ? hash : undefined;

const joinLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** Runs git with `inputLines` as its standard input, and returns its output as text. */
export async function readGitText(
  git: GitContext,
  args: readonly string[],
  inputLines: readonly string[] = [],
): Promise<string> {
  return (await runGit(git, args, { input: joinLines(inputLines), env: OFFLINE_ENV })).toString();
}

/** Returns the content of the objects with these hashes, by hash. An object that the clone lacks is left out. */
export async function readObjects(git: GitContext, hashes: readonly string[]): Promise<Map<string, Buffer>> {
  const objects = new Map<string, Buffer>();
  if (hashes.length === 0) return objects;
  const output = await runGit(git, ['cat-file', '--batch'], { input: joinLines(hashes), env: OFFLINE_ENV });
  let offset = 0;
  while (offset < output.length) {
    // Each object is a line "hash type size", the content and a newline. A missing one is just "hash missing".
    const headerEnd = output.indexOf('\n', offset);
    const [hash = '', , size] = splitWords(output.toString('latin1', offset, headerEnd));
    offset = headerEnd + 1;
    if (size === undefined) continue;
    const contentEnd = offset + Number(size);
    objects.set(hash, output.subarray(offset, contentEnd));
    offset = contentEnd + 1;
  }
  return objects;
}

/** Of commits that git lists with no parents, returns those that do have some, which a shallow clone hides. */
export async function findShallowEnds(git: GitContext, parentless: readonly string[]): Promise<Set<string>> {
  const commits = [...(await readObjects(git, parentless))];
  return new Set(
    commits.filter(([, bytes]) => /^tree \w+\nparent /.test(bytes.toString())).map(([id]) => id),
  );
}
