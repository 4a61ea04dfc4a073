import { githubHistory } from '../../src/github/history.js';
import { Repository } from '../../src/github/repository.js';
import { saying } from '../support/core.js';
import { hashOf } from '../support/git-log.js';
import { apiOf } from '../support/github-api.js';
import { pushCommits } from '../support/github-commits.js';
import { refuse } from '../support/github-server.js';
import { startHub } from '../support/github.js';
import {
  edit,
  FILE,
  historyContract,
  listed,
  oldestVersion,
  other,
  refusalOf,
  textsOf,
} from '../support/history-contract.js';

async function open(commits) {
  const hub = await startHub({ 'README.md': 'Shop' });
  const ids = await pushCommits(hub, commits);
  return { hub, ids, history: githubHistory(new Repository(apiOf(hub)), ids.at(-1)) };
}

historyContract(open);

test('one request brings the versions with their texts, and only a text that is not whole takes another', async () => {
  const wide = Buffer.from('\ufeffone', 'utf16le');
  const { hub, history } = await open([edit(wide), edit('two'), edit('three')]);
  const unread = history.versions(FILE, 100);
  expect(hub.requests).toEqual([]);
  const versions = await listed(unread);
  expect(await textsOf(versions.slice(0, 2))).toEqual(['three', 'two']);
  expect(hub.requests).toEqual(['POST /graphql']);
  await versions[2].read();
  expect(hub.requests).toEqual(['POST /graphql', `GET git/blobs/${hashOf(wide)}`]);
});

test('two histories of one repository ask about a rename once', async () => {
  const { hub, ids } = await open([other('one'), { files: { 'other.txt': null, [FILE]: 'one' } }]);
  const repository = new Repository(apiOf(hub));
  const ask = () => githubHistory(repository, ids[1]).renamedFrom(FILE, ids[1], ids[0]);
  expect([await ask(), await ask(), hub.requests.length]).toEqual(['other.txt', 'other.txt', 1]);
});

test('one request brings the changes to 25 files, and one brings all their contents', async () => {
  const paths = Array.from({ length: 26 }, (_, index) => `tasks/${index}.yaml`);
  const { hub, history } = await open([
    edit('one'),
    { files: Object.fromEntries(paths.map((path) => [path, path])) },
  ]);
  const first = await oldestVersion(history);
  hub.requests = [];
  const changes = await history.changesSince(first, paths);
  expect(hub.requests).toHaveLength(2);
  const contents = await history.contents(paths.map((path) => changes.get(path)[0].content));
  expect([...contents.values()].map(String)).toEqual(paths);
  expect(hub.requests).toHaveLength(3);
});

test.each([
  ['are all older than the first version', '2027-02-01', 20, 1],
  ['end in one whose clock was wrong', '2027-03-02', 21, 2],
])("if a file's latest 20 changes %s", async (_, date, length, requests) => {
  const { hub, history } = await open([
    edit('one', { date: '2027-03-01' }),
    other('oldest', { date }),
    other('wrong clock', { date: '2027-02-01' }),
    ...Array.from({ length: 19 }, (_, index) => other(`v${index}`, { date })),
  ]);
  const first = await oldestVersion(history);
  hub.requests = [];
  expect((await history.changesSince(first, ['other.txt'])).get('other.txt')).toHaveLength(length);
  expect(hub.requests).toHaveLength(requests);
});

test("null is accepted wherever GitHub's schema allows it", async () => {
  const { hub, history, ids } = await open([edit('one')]);
  const file = { oid: hashOf('one'), mode: 0o100644, object: null };
  const commit = { oid: ids[0], url: hub.url, authoredDate: '2027-03-01T12:00:00Z', message: 'Plan', file };
  const answerWith = (repository) => {
    hub.intercept = ({ path }) =>
      path.endsWith('graphql') ? { status: 200, body: { data: { repository } } } : undefined;
  };
  const pageOf = (nodes) => ({ nodes, pageInfo: { hasNextPage: false, endCursor: null } });
  const page = pageOf([
    null,
    { ...commit, changedFilesIfAvailable: null, parents: { totalCount: 1, nodes: [null] } },
  ]);

  answerWith({ object: { history: page } });
  const versions = await listed(history.versions(FILE, 9));
  expect(await textsOf(versions)).toEqual(['one']);
  expect(await listed(history.commits())).toMatchObject([{ id: ids[0], parents: [] }]);

  answerWith({ object: { page0: page, page1: pageOf(null) } });
  expect([...(await history.changesSince(versions[0], [FILE, 'other.txt'])).values()]).toEqual([
    [{ commit: ids[0], authored: versions[0].authored, content: hashOf('one'), contentsBefore: [] }],
    [],
  ]);

  answerWith({ blob0: { text: null }, blob1: null });
  expect([...(await history.contents([hashOf('one'), hashOf('two')])).values()].map(String)).toEqual(['one']);
});

test.each([
  [refuse(403, 'Resource not accessible by integration'), 'not accessible', '`contents: read`'],
  [refuse(502, 'Bad Gateway'), 'Bad Gateway', 're-run the job'],
])('whatever is asked, a failure is a refusal: %j', async (reply, message, remedy) => {
  const { hub, history, ids } = await open([edit('one'), edit(Buffer.from([0]))]);
  const [last] = await listed(history.versions(FILE, 100));
  hub.intercept = () => reply;
  for (const ask of [
    () => listed(history.versions(FILE, 99)),
    () => last.read(),
    () => history.renamedFrom(FILE, ids[1], ids[0]),
    () => listed(history.commits()),
    () => history.changesSince(last, [FILE]),
    () => history.contents([hashOf('one')]),
  ])
    expect(await refusalOf(ask())).toEqual({ message: saying(message), remedy: saying(remedy) });
});

test('a commit that GitHub does not have is a refusal, not an empty history', async () => {
  const { history } = await open([edit('one')]);
  expect(await refusalOf(listed(history.versions(FILE, 100, 'f'.repeat(40))))).toHaveProperty('remedy');
});
