// What GraphQL can read of the repository: the history in the emulator, and the issues of `issuesOf`.
import { isUtf8 } from 'node:buffer';
import { compareTrees, gitLog } from './git-log.js';
import { issuesOf } from './github-issues.js';

const MOST_TEXT = 512_000;

const fail = (type, message) => {
  throw { type, message };
};
const forbidden = () => fail('FORBIDDEN', 'Resource not accessible by integration');

/** Returns one page of `all` as a GraphQL connection, with GitHub's limits on the page size. */
function connection(all, { first, after }) {
  if (first === undefined)
    fail('MISSING_PAGINATION_BOUNDARIES', 'You must provide a `first` or `last` value.');
  if (first < 1 || first > 100)
    fail('EXCESSIVE_PAGINATION', `Requesting ${first} records exceeds the limit.`);
  const end = Number(after ?? 0) + first;
  const nodes = all.slice(end - first, end);
  const pageInfo = { hasNextPage: end < all.length, endCursor: nodes.length > 0 ? String(end) : null };
  return { nodes, pageInfo, totalCount: all.length };
}

const objects = new WeakMap();

/** Fetches a commit, tree or blob. What a hash names cannot change, so the emulator is asked only once. */
function gitObject(github, path) {
  if (!objects.has(github)) objects.set(github, new Map());
  const known = objects.get(github);
  if (!known.has(path)) known.set(path, github.ask('GET', `git/${path}`));
  return known.get(path);
}

/** Returns every entry in the tree of the commit `sha`. */
async function entriesAt(github, sha) {
  const { tree } = await gitObject(github, `commits/${sha}`);
  return (await gitObject(github, `trees/${tree.sha}?recursive=1`)).tree;
}

const bytesOf = async (github, sha) =>
  Buffer.from((await gitObject(github, `blobs/${sha}`)).content, 'base64');

const entryAt = async (github, sha, path) =>
  (await entriesAt(github, sha)).find((entry) => entry.path === path);

/** Compares the commit `sha` with the commit `base`, or with nothing. See `compareTrees` for the result. */
export async function compareCommits(github, base, sha) {
  const filesAt = async (commit) => {
    const entries = commit ? await entriesAt(github, commit) : [];
    return new Map(entries.filter(({ type }) => type === 'blob').map((entry) => [entry.path, entry.sha]));
  };
  return compareTrees(await filesAt(base), await filesAt(sha), (hash) => bytesOf(github, hash));
}

/** Lists the commits of GraphQL's `history`, in the order of `git log`. */
function log(github, head, { path, since }) {
  if (since) throw new Error('The stand-in has no `since`, which stops at any commit whose clock was wrong.');
  return gitLog(head, {
    parentsOf: ({ parents }) => Promise.all(parents.map(({ sha }) => gitObject(github, `commits/${sha}`))),
    timeOf: ({ committer }) => Date.parse(committer.date),
    fileAt: path === undefined ? undefined : async ({ sha }) => (await entryAt(github, sha, path))?.sha,
  });
}

/** Returns the GraphQL node of a tree entry. As on GitHub, a long text is cut short and a binary file has none. */
async function blobNode(github, { sha, type }) {
  if (type !== 'blob') return { __typename: 'Tree' };
  const bytes = await bytesOf(github, sha);
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1', 0, MOST_TEXT);
  return { __typename: 'Blob', text: bytes.includes(0) ? null : text };
}

/** Returns the GraphQL node of a commit. */
const commitNode = (github, commit) => ({
  __typename: 'Commit',
  oid: commit.sha,
  url: `${github.url}/acme/shop/commit/${commit.sha}`,
  message: commit.message,
  authoredDate: commit.author.date,
  committedDate: commit.committer.date,
  changedFilesIfAvailable: async () =>
    (await compareCommits(github, commit.parents[0]?.sha, commit.sha)).count,
  parents: (args) =>
    connection(
      commit.parents.map(async ({ sha }) => commitNode(github, await gitObject(github, `commits/${sha}`))),
      args,
    ),
  history: async (args) =>
    connection(
      (await log(github, commit, args)).map((ancestor) => commitNode(github, ancestor)),
      args,
    ),
  async file({ path }) {
    const entry = await entryAt(github, commit.sha, path);
    if (!entry) fail('NOT_FOUND', `Could not resolve file for path '${path}'.`);
    return { oid: entry.sha, mode: parseInt(entry.mode, 8), object: () => blobNode(github, entry) };
  },
});

/** Returns the resolvers of the repository's fields for issues, pull requests and milestones. */
function issueFields(github) {
  const { items, milestones, access } = issuesOf(github);
  const all = [...items.values()];
  const visible = (found) => {
    if (access === 'forbidden') forbidden();
    return access === 'hidden' ? [] : found;
  };
  const itemNode = (item) => ({
    ...item,
    __typename: item.isPull ? 'PullRequest' : 'Issue',
    url: `${github.url}/acme/shop/${item.isPull ? 'pull' : 'issues'}/${item.number}`,
    subIssues: (args) =>
      connection(
        item.subIssues.map((name) => {
          const [number, nameWithOwner = 'acme/shop'] = String(name).split('#').reverse();
          return { number: Number(number), repository: { nameWithOwner } };
        }),
        args,
      ),
    closedByPullRequestsReferences: (args) =>
      connection(
        all.filter(
          ({ closes, closed }) => closes?.includes(item.number) && (args.includeClosedPrs || !closed),
        ),
        args,
      ),
  });
  const issues = (holds) => (args) =>
    connection(visible(all.filter((item) => !item.isPull && holds(item))).map(itemNode), args);
  const milestoneNodes = milestones.map((milestone) => ({
    ...milestone,
    url: `${github.url}/acme/shop/milestone/${milestone.number}`,
    issues: issues((item) => item.milestone === milestone.title),
  }));
  return {
    issues: issues(() => true),
    milestones: (args) => connection(milestoneNodes, args),
    milestone: ({ number }) => milestoneNodes[number - 1],
    issueOrPullRequest({ number }) {
      const [item] = items.get(number)?.isPull ? [items.get(number)] : visible([items.get(number)]);
      if (!item)
        fail('NOT_FOUND', `Could not resolve to an issue or pull request with the number of ${number}.`);
      return itemNode(item);
    },
  };
}

/** The body of GitHub's reply to a query on `repository`. */
export async function readRepository(github, query, variables) {
  const { hasSubIssues, isPrivate } = issuesOf(github);
  if (!hasSubIssues && query.includes('subIssues'))
    return { errors: [{ message: "Field 'subIssues' doesn't exist on type 'Issue'" }] };
  const { executeQuery } = await globalThis.importOnce(new URL('github-schema.js', import.meta.url).href);
  return executeQuery(query, variables, {
    repository({ owner, name }) {
      if (`${owner}/${name}`.toLowerCase() !== 'acme/shop')
        fail('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
      return {
        nameWithOwner: 'acme/shop',
        isPrivate,
        ...issueFields(github),
        async object({ oid }) {
          const commit = await gitObject(github, `commits/${oid}`);
          if (commit) return commitNode(github, commit);
          return (await gitObject(github, `blobs/${oid}`)) && blobNode(github, { sha: oid, type: 'blob' });
        },
      };
    },
  });
}
