// When git refuses to work, the user is given its reason, and is not told that something is missing.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { openTracker } from '../../src/cli/tracker.js';
import { versionAtRef } from '../../src/git/base.js';
import { saying } from '../support/core.js';
import { git, gitRepository } from '../support/git.js';
import { refusalOf } from '../support/history-contract.js';
import { directoryWith, writeAll } from '../support/processes.js';

const environment = process.env;
const setEnvironment = (changes) => {
  process.env = { PATH: environment.PATH, GIT_CONFIG_NOSYSTEM: '1', ...changes };
};
beforeEach(() => setEnvironment());
afterEach(() => (process.env = environment));

const newRepository = () => gitRepository([{ files: { 'a.txt': 'a' } }]).root;

test.each([
  [
    'the directory belongs to another user',
    () => setEnvironment({ GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }),
    'belongs to another user',
  ],
  ['the config is broken', (root) => writeAll(root, { '.git/config': '[' }), 'bad config line'],
  [
    'a linked work tree has lost its repository',
    (root) => {
      rmSync(join(root, '.git'), { recursive: true });
      writeAll(root, { '.git': `gitdir: ${join(root, 'gone')}\n` });
    },
    'not a git repository: ',
  ],
  ['git is missing', () => setEnvironment({ PATH: '' }), 'Git is not installed'],
])('--against and the issues both say so if %s', async (_, spoil, reason) => {
  const root = newRepository();
  spoil(root);
  expect((await versionAtRef(root, 'shop', 'HEAD')).message).toContain(reason);
  expect(await refusalOf(openTracker(root))).toEqual({
    message: saying(reason),
    remedy: saying('`GITHUB_REPOSITORY`'),
  });
});

test('the command that trusts a repository has the whole path of its top directory', async () => {
  const root = join(directoryWith(), 'deep'.repeat(40));
  git(directoryWith(), 'init', '--quiet', '--template=', root);
  setEnvironment({ GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' });
  writeAll(root, { 'docs/a.txt': 'a' });
  for (const directory of [root, join(root, 'docs')])
    expect((await versionAtRef(directory, 'shop', 'HEAD')).remedy).toContain(`safe.directory "${root}"`);
});

test("--against gives git's reason if a commit's files cannot be listed", async () => {
  const root = newRepository();
  const person = 'Tester <tester@example.com> 0 +0000';
  writeAll(root, { commit: `tree ${'1'.repeat(40)}\nauthor ${person}\ncommitter ${person}\n\nNo tree\n` });
  const commit = git(root, 'hash-object', '-t', 'commit', '-w', 'commit');
  expect((await versionAtRef(root, 'shop', commit)).message).toMatch(/^Git said .*tree/);
});

test('what is only missing is no refusal', async () => {
  const root = newRepository();
  expect((await versionAtRef(directoryWith(), 'shop', 'HEAD')).message).toContain('a git repository');
  expect((await versionAtRef(root, 'shop', 'gone')).message).toContain('knows no commit');
  for (const directory of [root, directoryWith()])
    expect((await refusalOf(openTracker(directory))).message).toContain('names no GitHub repository');

  // A branch with no commit yet has no merge base, so the ref itself is read.
  git(root, 'checkout', '--quiet', '--orphan', 'new');
  const { source } = await versionAtRef(root, 'shop', 'main');
  expect((await source.open('a.txt')).kind).toBe('file');
});
