// A `History` held in memory. It passes the same contract as git's and GitHub's.
//
// Commits are listed oldest first, and written as for `gitRepository`:
//   { date, message }                           an empty commit
//   { date, files: { 'a.ts': 'x', old: null } } one that writes `a.ts` and deletes `old`
//   { date, branch: 'side' }                    one on a branch, which starts at the tip of main
//   { date, merge: 'side', files }              a merge. It has main's files and `files`, so repeat what it takes from the branch
//   { date, parents: [0, 2] }                   one whose parents are at these places in the list
//   { date, isMerge: true }                     a merge that brings in no commit
//   { date, committed }                         one that was rebased on the date `committed`
// The last commit is the head.
import { createHash } from 'node:crypto';
import { compareTrees, gitLog, hashOf } from './git-log.js';
import { instantOf, withCommitDefaults } from './git.js';

/** Returns the id of the commit at a place in the list, as to name it in a revert. */
export const commitIdAt = (index) => createHash('sha1').update(String(index)).digest('hex');

/** Links the commits to their parents, and gives each its tree. Also returns every content by its hash. */
function buildCommits(commits) {
  const built = [];
  const blobs = new Map();
  for (const { files, parents: places, isMerge, date, committed, message } of withCommitDefaults(commits)) {
    const parents = (isMerge ? [places[0], places[0]] : places).map((place) => built[place]);
    const tree = new Map(parents[0]?.tree);
    for (const [path, content] of Object.entries(files)) {
      if (content === null) {
        tree.delete(path);
        continue;
      }
      tree.set(path, hashOf(content));
      blobs.set(tree.get(path), Buffer.from(content));
    }
    const dates = { authored: instantOf(date), committed: instantOf(committed) };
    built.push({ id: commitIdAt(built.length), ...dates, message: message.trimEnd(), parents, tree });
  }
  return { built, blobs };
}

/** Returns the `History` of `commits`. Its `asked` records the paths whose versions were listed, and the commits of those read. */
export function historyInMemory(commits) {
  const { built, blobs } = buildCommits(commits);
  const head = built.at(-1);
  const commitWith = (id) => built.find((commit) => commit.id === id);
  const compare = (parent, commit) =>
    compareTrees(parent?.tree ?? new Map(), commit.tree, (hash) => blobs.get(hash));
  const asked = [];

  function log(from, path) {
    const walk = {
      parentsOf: ({ parents }) => parents,
      timeOf: ({ committed }) => committed,
      fileAt: path === undefined ? undefined : ({ tree }) => tree.get(path),
    };
    return from ? gitLog(from, walk) : [];
  }

  async function changeOf(commit, path) {
    const { id, authored, parents, tree } = commit;
    return {
      commit: id,
      authored,
      content: tree.get(path),
      contentsBefore: parents.flatMap((parent) => parent.tree.get(path) ?? []),
      filesChanged: parents.length > 1 ? undefined : (await compare(parents[0], commit)).count,
    };
  }

  return {
    asked,

    async *versions(path, _, from) {
      asked.push(path);
      for (const { id, authored, parents, tree } of await log(from ? commitWith(from) : head, path)) {
        if (!tree.has(path)) continue;
        yield {
          commit: id,
          authored,
          content: tree.get(path),
          parents: parents.map((parent) => ({ commit: parent.id, content: parent.tree.get(path) })),
          async read() {
            asked.push(id);
            return blobs.get(tree.get(path));
          },
        };
      }
    },

    async renamedFrom(path, commit, parent) {
      return (await compare(commitWith(parent), commitWith(commit))).renames.get(path);
    },

    async *commits() {
      for (const { id, authored, message, parents } of await log(head))
        yield { id, authored, message, parents: parents.map((parent) => parent.id) };
    },

    async changesSince(_, paths) {
      const changes = new Map();
      for (const path of paths)
        changes.set(path, await Promise.all((await log(head, path)).map((commit) => changeOf(commit, path))));
      return changes;
    },

    async contents(hashes) {
      return new Map(hashes.filter((hash) => blobs.has(hash)).map((hash) => [hash, blobs.get(hash)]));
    },
  };
}
