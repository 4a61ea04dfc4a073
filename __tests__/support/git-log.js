// The walk that `git log` makes, for the histories that have no git behind them.
import { createHash } from 'node:crypto';

/** Git's name for a file's content. */
export const hashOf = (content) =>
  createHash('sha1')
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest('hex');

/**
 * Lists commits from `head` as `git log` does: of those that it has reached, the one that was committed last comes next.
 * With `fileAt`, it lists only the commits whose file differs from that of every parent, and at any other commit it follows
 * only the first parent that has the same file.
 *
 * `parentsOf` gives a commit's parents, `timeOf` its committer date, and `fileAt` a value that stands for its file.
 */
export async function gitLog(head, { parentsOf, timeOf, fileAt }) {
  const listed = [];
  const reached = new Set();
  const queue = [head];
  while (queue.length > 0) {
    const commit = queue.sort((a, b) => timeOf(b) - timeOf(a)).shift();
    let parents = await parentsOf(commit);
    if (fileAt) {
      const [own, ...theirs] = await Promise.all([commit, ...parents].map(fileAt));
      if (theirs.includes(own)) parents = [parents[theirs.indexOf(own)]];
      else if (own !== undefined || parents.length > 0) listed.push(commit);
    } else listed.push(commit);
    for (const parent of parents) {
      if (!reached.has(parent)) queue.push(parent);
      reached.add(parent);
    }
  }
  return listed;
}

/** Says whether an added file is a removed one under a new name: as in git, it must share half its lines with it. */
function isRenamed(removed, added) {
  const [before, now] = [removed, added].map((content) => String(content).split('\n'));
  return now.filter((line) => before.includes(line)).length * 2 >= now.length;
}

/** Pairs `removed` files with `added` ones, each given as `[path, content]`. Returns the old paths by the new. */
function findRenames(removed, added) {
  const unpaired = new Map(removed);
  const oldPaths = new Map();
  for (const [path, content] of added) {
    const [oldPath] = [...unpaired].find(([, oldContent]) => isRenamed(oldContent, content)) ?? [];
    if (unpaired.delete(oldPath)) oldPaths.set(path, oldPath);
  }
  return oldPaths;
}

/**
 * Compares two trees, each a map from path to hash. `read` gives the content of a hash. Returns the old paths of the
 * `renames` by their new paths, and the `count` of changed files, in which a rename is one.
 */
export async function compareTrees(before, after, read) {
  const onlyIn = (tree, other) =>
    Promise.all(
      [...tree].filter(([path]) => !other.has(path)).map(async ([path, hash]) => [path, await read(hash)]),
    );
  const removed = await onlyIn(before, after);
  const renames = findRenames(removed, removed.length > 0 ? await onlyIn(after, before) : []);
  const written = [...after].filter(([path, hash]) => before.get(path) !== hash);
  return { renames, count: written.length + removed.length - renames.size };
}
