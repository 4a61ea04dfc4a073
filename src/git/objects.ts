/** Reads a local repository's objects, without letting git use the network. */
import { UserError, type Instant } from '../core/index.js';
import { OFFLINE_ENV, PARTIAL_CLONE, runGit, type GitContext } from './process.js';

/** Makes git print commits as UTF-8, whatever the user has set. */
export const UTF_8_OUTPUT = '--encoding=UTF-8';

export const secondsToInstant = (seconds = ''): Instant => Number(seconds) * 1000;
export const splitWords = (text = ''): string[] => text.split(' ').filter(Boolean);

/** Returns `hash` if `mode` is that of a regular file. A link or a missing file has no content. */
export const hashIfRegularFile = (mode = '', hash?: string): string | undefined =>
  mode.startsWith('100') ? hash : undefined;

/**
 * Environment variables that make git ignore replacement refs and grafts. They rewrite history in one clone only, so the
 * command would disagree with the action. `GIT_NO_REPLACE_OBJECTS` is not used, since in older gits a setting overrules it.
 */
const TRUE_HISTORY_ENV = { GIT_REPLACE_REF_BASE: 'refs/no-replacements/', GIT_GRAFT_FILE: 'no-grafts/none' };

/**
 * Runs git with `inputLines` as its standard input, and returns its output. Git may not use the network, and
 * ignores replacement refs and grafts.
 */
function readGit(git: GitContext, args: readonly string[], inputLines: readonly string[]): Promise<Buffer> {
  const input = inputLines.map((line) => `${line}\n`).join('');
  return runGit(git, args, { input, env: { ...OFFLINE_ENV, ...TRUE_HISTORY_ENV } });
}

/** Does the same as `readGit`, and returns the output as text. */
export async function readGitText(
  git: GitContext,
  args: readonly string[],
  inputLines: readonly string[] = [],
): Promise<string> {
  return (await readGit(git, args, inputLines)).toString();
}

/** Returns the content of the objects with these hashes, by hash. An object that the clone lacks is left out. */
export async function readObjects(git: GitContext, hashes: readonly string[]): Promise<Map<string, Buffer>> {
  const objects = new Map<string, Buffer>();
  if (hashes.length === 0) return objects;
  const output = await readGit(git, ['cat-file', '--batch'], hashes);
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

/** Does the same as `readObjects`, but throws a `UserError` if the clone lacks any, as older gits do by themselves. */
export async function readAllObjects(
  git: GitContext,
  hashes: readonly string[],
): Promise<Map<string, Buffer>> {
  const objects = await readObjects(git, hashes);
  if (hashes.some((hash) => !objects.has(hash))) throw new UserError({}, PARTIAL_CLONE);
  return objects;
}

/** Of commits that git lists with no parents, returns those that do have some, which a shallow clone hides. */
export async function findShallowEnds(git: GitContext, parentless: readonly string[]): Promise<Set<string>> {
  const commits = [...(await readObjects(git, parentless))];
  return new Set(
    commits.filter(([, bytes]) => /^tree \w+\nparent /.test(bytes.toString())).map(([id]) => id),
  );
}
