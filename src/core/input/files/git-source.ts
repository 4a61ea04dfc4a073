/** Reads the files of a git commit as a `Source`, following symbolic links as a checkout would. */
import { posix } from 'node:path';
import { cleanPath, isPlanPath, whyForbidden, type SourceEntry, type Source } from '../../base/source.js';

/** A file, directory, symbolic link or submodule in a git tree. `mode` says which. */
export interface GitEntry {
  mode: string;
  sha: string;
  size: number;
}

/** The objects of one commit, wherever they are kept. */
export interface GitTree {
  /** Returns the entry at exactly this path, without following links, or undefined if there is none. */
  entry(path: string): Promise<GitEntry | undefined>;
  /** Returns every path, or undefined if they cannot all be listed. */
  paths(): Promise<string[] | undefined>;
  /** Returns the content of a file, or the target of a link. */
  blob(sha: string): Promise<Buffer>;
}

// Git's modes for the entries that are not ordinary files.
const LINK = '120000';
export const DIRECTORY = '040000';
export const SUBMODULE = '160000';
const MOST_LINKS = 20;

/** Where a path leads, with no `entry` if the file is missing; or the reason why the path is refused. */
type ResolvedPath = { path: string; entry?: GitEntry } | { reason: string };

/**
 * Walks a path as a file system would, through any symbolic links, and returns the real path with its entry,
 * or with none if the file is missing. Returns a reason instead if the path is forbidden, is a directory, or
 * leads into a submodule, through a file or through too many links. `links` counts the links followed so far.
 */
async function resolvePath(tree: GitTree, path: string, links = 0): Promise<ResolvedPath> {
  const reason = links > MOST_LINKS ? 'leads through a loop of symbolic links' : whyForbidden(path);
  if (reason) return { reason };
  const parts = path.split('/');
  for (let depth = 1; depth <= parts.length; depth++) {
    const here = parts.slice(0, depth).join('/');
    const entry = await tree.entry(here);
    if (entry?.mode === SUBMODULE) return { reason: 'leads into a submodule' };
    if (entry?.mode === LINK) {
      const target = (await tree.blob(entry.sha)).toString();
      const next = posix.isAbsolute(target) ? target : posix.join(posix.dirname(here), target);
      return resolvePath(tree, cleanPath(posix.join(next, ...parts.slice(depth))), links + 1);
    }
    if (depth === parts.length)
      return entry?.mode === DIRECTORY ? { reason: 'is a directory' } : { path, entry };
    if (entry && entry.mode !== DIRECTORY) return { reason: 'leads through a file' };
  }
  return { path };
}

/** Returns a source that reads its files from a git tree. */
export function gitSource(name: string, tree: GitTree): Source {
  return {
    name,
    async open(path): Promise<SourceEntry> {
      const found = await resolvePath(tree, path);
      if ('reason' in found) return { kind: 'refused', reason: found.reason };
      const { entry } = found;
      if (!entry) return { kind: 'missing', path: found.path };
      return { kind: 'file', path: found.path, size: entry.size, read: () => tree.blob(entry.sha) };
    },
    findPlans: async () => (await tree.paths())?.filter(isPlanPath).sort(),
  };
}

/**
 * Whether any of `paths` differs between two trees. Compares hashes, so it reads only the targets of links.
 */
export async function anyDiffers(
  firstTree: GitTree,
  secondTree: GitTree,
  paths: readonly string[],
): Promise<boolean> {
  /**
   * Returns the hash of the file that a path leads to, the reason if it is refused, or undefined if it is
   * missing.
   */
  const contentId = async (tree: GitTree, path: string): Promise<string | undefined> => {
    const found = await resolvePath(tree, path);
    return 'reason' in found ? found.reason : found.entry?.sha;
  };
  const differences = await Promise.all(
    paths.map(async (path) => {
      const [first, second] = await Promise.all([contentId(firstTree, path), contentId(secondTree, path)]);
      return first !== second;
    }),
  );
  return differences.includes(true);
}
