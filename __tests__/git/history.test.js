import { appendFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readCommitsSince } from '../../src/core/progress/sources/commits/read-commits.js';
import { versionAtRef } from '../../src/git/base.js';
import { gitHistory } from '../../src/git/history.js';
import { saying } from '../support/core.js';
import { hashOf } from '../support/git-log.js';
import { cloneOf, git, gitRepository, instantOf } from '../support/git.js';
import {
  edit,
  FILE,
  historyContract,
  listed,
  oldestVersion,
  other,
  refusalOf,
  TASKS,
  textsOf,
} from '../support/history-contract.js';
import { PLAN, planOf } from '../support/plans.js';
import { directoryWith } from '../support/processes.js';
import { forecastFrom } from '../support/same-history.js';

const versionsAt = (root, path = FILE) => listed(gitHistory(root).versions(path, 100));
const THREE = [edit('one'), edit('two'), edit('three')];

/** Returns the history of the repository at `root`, and a list that gets a line for each git command that it runs. */
function loggedHistory(root) {
  const commands = [];
  return { history: gitHistory(root, { debug: (line) => commands.push(line) }), commands };
}

const environment = { ...process.env };
afterEach(() => (process.env = { ...environment }));

historyContract((commits) => {
  const { root, ids } = gitRepository(commits);
  return { history: gitHistory(root), ids };
});

test('a repository with no commit has no versions and no commits', async () => {
  const { root } = gitRepository([]);
  expect([await versionsAt(root), await listed(gitHistory(root).commits())]).toEqual([[], []]);
});

test('as in `git log`, a commit whose clock was behind can come after its parent', async () => {
  const { root } = gitRepository([
    edit('base', { date: '2027-03-05' }),
    edit('side', { branch: 'side', date: '2027-03-01' }),
    edit('main', { date: '2027-03-06' }),
    edit('both', { merge: 'side' }),
  ]);
  expect(await textsOf(await versionsAt(root))).toEqual(['both', 'main', 'base', 'side']);
});

test('a rebase keeps the author date', async () => {
  const { root } = gitRepository([
    edit('one'),
    other('x'),
    edit('two', { branch: 'work', parents: [0], date: '2020-03-02' }),
  ]);
  git(root, 'rebase', 'main');
  const [{ authored, parents }] = await versionsAt(root);
  expect([authored, parents[0].commit]).toEqual([instantOf('2020-03-02'), git(root, 'rev-parse', 'main')]);
});

test('the first commit has no parents, and those at the end of a shallow clone are unknown', async () => {
  const { root } = gitRepository(THREE);
  const counts = async (at) => (await versionsAt(at)).map(({ parents }) => parents?.length);
  expect(await counts(root)).toEqual([1, 1, 0]);
  expect(await counts(cloneOf(root, '--depth=2'))).toEqual([1, undefined]);
});

test('what the commit at the end of a shallow clone changed is unknown', async () => {
  const { root, ids } = gitRepository(THREE);
  const history = gitHistory(cloneOf(root, '--depth=2'));
  expect((await listed(history.commits())).map(({ parents }) => parents)).toEqual([[ids[1]], undefined]);
  const changes = await history.changesSince(await oldestVersion(history), [FILE]);
  expect(changes.get(FILE)).toMatchObject([{ commit: ids[2] }]);
});

test('commits are read a page at a time, and each page once', async () => {
  const { root, ids } = gitRepository(Array(600).fill({}));
  const { history, commands } = loggedHistory(root);
  const pages = () => commands.filter((line) => line.includes('--skip')).length;
  await history.commits().next();
  expect(pages()).toBe(1);
  expect((await listed(history.commits())).map(({ id }) => id)).toEqual(ids.toReversed());
  expect(pages()).toBe(2);
});

test('a change is listed although a wrong clock puts it behind hundreds of commits from before the plan', async () => {
  const { root, ids } = gitRepository([
    ...Array(300).fill({ date: '2027-02-01' }),
    edit('one', { date: '2027-03-01' }),
    { files: { [TASKS]: 'ticked' }, branch: 'side', date: '2027-03-02' },
    other('x', { branch: 'side', date: '2001-01-01' }),
    { files: { [TASKS]: 'ticked' }, merge: 'side', date: '2027-03-03' },
  ]);
  const history = gitHistory(root);
  const changes = await history.changesSince(await oldestVersion(history), [TASKS]);
  expect(changes.get(TASKS)).toMatchObject([{ commit: ids[301] }]);
});

test('the history is not searched for a file that the last commit lacks', async () => {
  const { history, commands } = loggedHistory(gitRepository(THREE).root);
  expect(await listed(history.versions('new.yaml', 100))).toEqual([]);
  expect(commands).not.toContainEqual(saying('rev-list'));
});

test('the number of git processes does not grow with the number of task files', async () => {
  async function countProcesses(length) {
    const ids = Array.from({ length }, (_, index) => `m${index}`);
    const taskFile = (id, status) => ({
      [`${id}/tasks.yaml`]: `tasks: [{ id: ${id}-001, status: ${status} }]`,
    });
    const filesWith = (status) =>
      Object.assign(
        { [PLAN]: planOf(ids.map((id) => [id, 1, [], { tasks_file: `${id}/tasks.yaml` }])) },
        ...ids.map((id) => taskFile(id, status)),
      );
    const repository = gitRepository([
      { files: filesWith('pending'), date: '2027-03-01' },
      ...ids.map((id) => ({ files: taskFile(id, 'done'), date: '2027-03-09' })),
    ]);
    const { history, commands } = loggedHistory(repository.root);
    const { outlook } = await forecastFrom({ history, ids: repository.ids }, filesWith('done'));
    // Only a file's own history can give this date.
    expect(outlook.milestones.map(({ completion_date }) => completion_date)).toEqual(
      ids.map(() => '2027-03-09'),
    );
    return commands.length;
  }
  expect(await countProcesses(200)).toBe(await countProcesses(2));
});

test('the commits from before the plan are not paged through', async () => {
  const files = {
    [PLAN]: planOf([['search', 5, [], { tasks_file: 'search.yaml' }]]),
    'search.yaml': 'tasks: [{ id: search-001 }]',
  };
  const repository = gitRepository([
    ...Array(600).fill({ date: '2027-02-01' }),
    { files, date: '2027-03-01' },
    { message: 'Closes search', date: '2027-03-09' },
  ]);
  const { history, commands } = loggedHistory(repository.root);
  const { outlook } = await forecastFrom({ history, ids: repository.ids }, files);
  expect(outlook.milestones).toMatchObject([{ completion_date: '2027-03-09' }]);
  // A page has 500 commits, so there is a second one to leave unread.
  expect(new Set(commands.join().match(/--skip=\d+/g))).toEqual(new Set(['--skip=0']));
});

test("a submodule's change counts as a file, though the user's settings hide it", async () => {
  const { root, ids } = gitRepository([
    { files: { [FILE]: 'one', '.gitmodules': '[submodule "lib"]\npath = lib\nurl = ./lib\nignore = all\n' } },
  ]);
  appendFileSync(join(root, FILE), ' more');
  git(root, 'update-index', '--add', '--cacheinfo', `160000,${ids[0]},lib`, FILE);
  git(root, 'commit', '-m', 'Work');
  const history = gitHistory(root);
  const changes = await history.changesSince(await oldestVersion(history), [FILE]);
  expect(changes.get(FILE)[0].filesChanged).toBe(2);
});

test('a shallow clone that has the first version but not all of a merged branch is refused', async () => {
  const side = ['a', 'b', 'c'].map((text) => other(text, { branch: 'side', date: '2027-03-01' }));
  const { root } = gitRepository([other('x'), edit('one'), ...side, other('c', { merge: 'side' })]);
  const history = gitHistory(cloneOf(root, '--depth=3'));
  const [first] = await listed(history.versions(FILE, 1));
  expect((await refusalOf(readCommitsSince(history, first))).remedy).toContain('git fetch --unshallow');
});

test('a partial clone fetches nothing', async () => {
  const clone = cloneOf(gitRepository(THREE).root, '--filter=blob:none');
  const before = git(clone, 'count-objects', '-v');
  const versions = await versionsAt(clone);
  expect(versions).toHaveLength(3);
  expect((await refusalOf(versions[1].read())).remedy).toContain('--filter');
  expect(git(clone, 'count-objects', '-v')).toBe(before);
});

test('contents that the clone lacks are a refusal, and are not passed over', async () => {
  const history = gitHistory(gitRepository(THREE).root);
  expect((await refusalOf(history.contents([hashOf('one'), hashOf('lacking')]))).remedy).toContain(
    '--filter',
  );
});

test('a partial clone lists changes, where a rename with an edit counts as two files', async () => {
  const { root } = gitRepository([
    edit('one'),
    { files: { 'old.yaml': 'a\nb\nc\n' } },
    { files: { 'old.yaml': null, [TASKS]: 'a\nb\nc\nd\n' } },
  ]);
  const history = gitHistory(cloneOf(root, '--filter=blob:none'));
  const changes = await history.changesSince(await oldestVersion(history), [TASKS]);
  expect(changes.get(TASKS)).toMatchObject([{ filesChanged: 2 }]);
});

test('from a subdirectory, the files that a commit changed outside it count too', async () => {
  const { root } = gitRepository([{ files: { [FILE]: 'one', [TASKS]: 'two', 'tasks/search.yaml': 'x' } }]);
  const history = gitHistory(join(root, 'plans'));
  const paths = ['milestones.yaml', 'tasks/search.yaml'];
  const changes = await history.changesSince(await oldestVersion(history, paths[0]), paths);
  expect([...changes.values()]).toMatchObject([
    [{ content: hashOf('one'), filesChanged: 3 }],
    [{ content: hashOf('two'), filesChanged: 3 }],
  ]);
});

test('the root may be a subdirectory or a linked worktree', async () => {
  const { root, ids } = gitRepository([
    { files: { 'plans/old.yaml': 'one' } },
    { files: { 'plans/old.yaml': null, [FILE]: 'one' } },
    edit('side', { branch: 'side', date: '2027-03-02' }),
    edit('both', { merge: 'side', date: '2027-03-03' }),
  ]);
  const inside = join(root, 'plans');
  expect(await textsOf(await versionsAt(inside, 'milestones.yaml'))).toEqual(['both', 'side', 'one']);
  expect(await gitHistory(inside).renamedFrom('milestones.yaml', ids[1], ids[0])).toBe('old.yaml');
  const linked = directoryWith();
  git(root, 'worktree', 'add', linked, 'side');
  expect(await textsOf(await versionsAt(linked))).toEqual(['side', 'one']);
});

test('a symbolic link has no versions', async () => {
  const { root } = gitRepository(THREE);
  symlinkSync(FILE, join(root, 'link.yaml'));
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Link');
  expect(await versionsAt(root, 'link.yaml')).toEqual([]);
});

test("a user's settings change nothing", async () => {
  const { root, ids } = gitRepository([
    { files: { 'plän.yaml': 'one' } },
    { files: { 'plän.yaml': null, [FILE]: 'one' }, message: 'Déplacer' },
    edit('two'),
  ]);
  git(root, 'notes', 'add', '-m', 'Closes search', ids[1]);
  const settings = [
    '[log]\nfollow = true\nshowSignature = true\nshowRoot = false\ndecorate = full\nmailmap = true',
    '[diff]\nrenames = copies\nrenameLimit = 1\norderFile = missing\nrelative = true',
    '[color]\nui = always\n[core]\nquotepath = true\nabbrev = 5\n[format]\npretty = oneline',
    '[i18n]\nlogOutputEncoding = UTF-16\n[notes]\ndisplayRef = refs/notes/*\n',
  ];
  appendFileSync(join(root, '.git/config'), settings.join('\n'));
  const [history, versions] = [gitHistory(root), await versionsAt(root)];
  expect(await textsOf(versions)).toEqual(['two', 'one']);
  expect(await textsOf(await listed(history.versions('plän.yaml', 9, ids[0])))).toEqual(['one']);
  expect(await history.renamedFrom(FILE, ids[1], ids[0])).toBe('plän.yaml');
  const commits = await listed(history.commits());
  expect(commits.map(({ message }) => message)).toEqual(['A change', 'Déplacer', 'A change']);
  const changes = await history.changesSince(versions[1], [FILE]);
  expect(changes.get(FILE).map(({ filesChanged }) => filesChanged)).toEqual([1, 1]);
});

test.each([
  ['git is missing', { PATH: '/nowhere' }, 'not installed', 'Install'],
  [
    'another user owns it',
    { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: '/dev/null' },
    'another user',
    'safe.directory',
  ],
  ['git fails', { GIT_DIR: 'nowhere' }, 'not a git repository', 'git log'],
])('it is refused if %s', async (_, env, message, remedy) => {
  const { root } = gitRepository(THREE);
  Object.assign(process.env, env);
  expect(await refusalOf(versionsAt(root))).toEqual({ message: saying(message), remedy: saying(remedy) });
});

test("the base's history ends at the merge base", async () => {
  const { root } = gitRepository([...THREE, edit('work', { branch: 'work', parents: [1] })]);
  const { history } = await versionAtRef(root, 'shop', 'main');
  expect(await textsOf(await listed(history.versions(FILE, 100)))).toEqual(['two', 'one']);
});
