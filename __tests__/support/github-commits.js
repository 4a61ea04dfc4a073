// Commits with dates and messages on the stand-in for GitHub, and the renames among them.
import { withCommitDefaults, instantOf } from './git.js';
import { compareCommits } from './github-reads.js';

const person = (date) => ({
  name: 'Tester',
  email: 'tester@example.com',
  date: new Date(instantOf(date)).toISOString(),
});

/** Creates the tree of `parent` with `files` changed, and returns its hash. A null content deletes the file. */
async function treeWith(hub, parent, files) {
  const base_tree = parent && (await hub.commit(parent)).tree.sha;
  const tree = [];
  for (const [path, content] of Object.entries(files)) {
    const blob = content !== null && { content: Buffer.from(content).toString('base64'), encoding: 'base64' };
    const sha = blob ? (await hub.ask('POST', 'git/blobs', blob)).sha : null;
    tree.push({ path, mode: '100644', type: 'blob', sha });
  }
  return tree.length > 0 ? (await hub.ask('POST', 'git/trees', { base_tree, tree })).sha : base_tree;
}

/** Returns a comparison's `files` with each renamed file as one entry, and not one removed and one added. */
async function markRenames(hub, base, head, files) {
  const { renames } = await compareCommits(hub, base, head);
  const oldPaths = new Set(renames.values());
  return files
    .filter(({ filename }) => !oldPaths.has(filename))
    .map((file) =>
      renames.has(file.filename)
        ? { ...file, status: 'renamed', previous_filename: renames.get(file.filename) }
        : file,
    );
}

/** Makes the hub's comparisons report a rename with an edit. The emulator's report only one without. */
function teachRenames(hub) {
  if (Object.hasOwn(hub, 'reply')) return;
  const reply = hub.reply.bind(hub);
  hub.reply = async (call, token) => {
    const answer = await reply(call, token);
    const head = /^compare\/.+\.\.\.([\da-f]{40})$/.exec(call.path)?.[1];
    if (head && answer.body.files)
      answer.body.files = await markRenames(hub, answer.body.merge_base_commit.sha, head, answer.body.files);
    return answer;
  };
}

/** Pushes `commits`, written as for `gitRepository`, on top of what `hub` has, unless the first has `parents: []`. Returns their hashes. */
export async function pushCommits(hub, commits) {
  teachRenames(hub);
  const ids = [];
  const tips = new Map();
  const tipOf = async (branch) => tips.get(branch) ?? (await hub.tip(branch));
  for (const [index, { branch, files, message, date, committed }] of withCommitDefaults(commits).entries()) {
    const { merge, parents: places } = commits[index];
    const parents = places?.map((place) => ids[place]) ?? [
      (await tipOf(branch)) ?? (await tipOf('main')),
      ...(merge ? [await tipOf(merge)] : []),
    ];
    const tree = await treeWith(hub, parents[0], files);
    const people = { author: person(date), committer: person(committed) };
    const { sha } = await hub.ask('POST', 'git/commits', { message, tree, parents, ...people });
    ids.push(sha);
    tips.set(branch, sha);
  }
  for (const [branch, sha] of tips) {
    if (await hub.tip(branch))
      await hub.ask('PATCH', `git/refs/heads/${encodeURIComponent(branch)}`, { sha, force: true });
    else await hub.ask('POST', 'git/refs', { ref: `refs/heads/${branch}`, sha });
  }
  return ids;
}
