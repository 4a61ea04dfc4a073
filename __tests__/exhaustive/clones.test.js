// However a repository was cloned or is set up, its forecast is the same, or a notice says why it cannot be.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitHistory } from '../../src/git/history.js';
import { saying } from '../support/core.js';
import { cloneOf, git, gitRepository } from '../support/git.js';
import { PLAN, planOf } from '../support/plans.js';
import { on } from '../support/progress.js';
import { forecastFrom } from '../support/same-history.js';

const TASKS = 'implementation/tâches.yaml';
const plan = (keysOfC) =>
  planOf([
    ['a', 5],
    ['b', 5, [], { tasks_file: 'tâches.yaml' }],
    ['c', 20, [], keysOfC],
    ['d', 1],
  ]);
const tasks = (status) => `tasks:\n  - { id: b-001, status: ${status} }\n`;

const COMMITS = [
  { date: '02-01', files: { 'README.md': 'Shop' } },
  { date: '02-02', files: { 'README.md': 'A shop' } },
  { date: '03-01', files: { 'old.yaml': plan(), [TASKS]: tasks('pending') } },
  { date: '03-02', files: { 'a.ts': 'a' }, message: 'feat(a): start' },
  { date: '03-03', files: { 'old.yaml': null, [PLAN]: plan() }, message: 'd: move the plan' },
  { date: '03-04', files: { 'a.ts': 'b' }, message: 'Closes a' },
  { date: '03-09', files: { [TASKS]: tasks('done') } },
  { date: '03-10', files: { [TASKS]: `# All done.\n${tasks('done')}` } },
  { date: '04-06', files: { [PLAN]: plan({ status: 'in_progress' }) } },
].map((commit) => ({ ...commit, date: on(commit.date) }));
const FILES = { [PLAN]: COMMITS.at(-1).files[PLAN], [TASKS]: COMMITS.at(-2).files[TASKS] };

const forecastAt = (root, ids) => forecastFrom({ history: gitHistory(root), ids }, FILES);
const noticesOf = ({ findings }) => findings.filter(({ severity }) => severity === 'notice');

let usual;
beforeAll(async () => {
  const { root, ids } = gitRepository(COMMITS);
  usual = await forecastAt(root, ids);
});

test('a whole clone dates each milestone by the commits, a task file or the plan', () => {
  expect(usual.outlook.milestones.toSorted((a, b) => a.id.localeCompare(b.id))).toMatchObject([
    { id: 'a', state: 'done', start_date: on('03-02'), completion_date: on('03-04') },
    { id: 'b', state: 'done', completion_date: on('03-09') },
    { id: 'c', state: 'in_progress', start_date: on('04-06') },
    { id: 'd', state: 'waiting' },
  ]);
});

test('SHA-256 changes nothing', async () => {
  const { root, ids } = gitRepository(COMMITS, '--object-format=sha256');
  expect(ids[0]).toHaveLength(64);
  expect(await forecastAt(root, ids)).toEqual(usual);
});

test.each([
  [
    'settings for the output',
    (root) => {
      const settings = [
        '[log]\nshowSignature = true\nfollow = true',
        '[diff]\nrenames = false\nnoprefix = true',
        '[core]\nquotePath = true',
        '[color]\nui = always\n',
      ];
      appendFileSync(join(root, '.git/config'), settings.join('\n'));
    },
  ],
  [
    'a replaced commit',
    (root, ids) => {
      git(root, 'replace', '--graft', ids[6], ids[4]);
      git(root, 'config', 'core.useReplaceRefs', 'true');
    },
  ],
  [
    'a replaced file',
    (root, ids) => git(root, 'replace', `${ids[2]}:${TASKS}`, git(root, 'rev-parse', `${ids[6]}:${TASKS}`)),
  ],
  [
    'a graft',
    (root, ids) => {
      mkdirSync(join(root, '.git/info'), { recursive: true });
      writeFileSync(join(root, '.git/info/grafts'), `${ids[6]} ${ids[4]}\n`);
    },
  ],
])('nor does it matter that a user has %s', async (_, setUp) => {
  const { root, ids } = gitRepository(COMMITS);
  setUp(root, ids);
  expect(await forecastAt(root, ids)).toEqual(usual);
});

test("a shallow clone that goes back beyond the plan's first commit changes nothing", async () => {
  const { root, ids } = gitRepository(COMMITS);
  expect(await forecastAt(cloneOf(root, '--depth=8'), ids)).toEqual(usual);
});

test.each([1, 4, 7])('a clone of depth %i has no forecast, and says what to fetch', async (depth) => {
  const { root, ids } = gitRepository(COMMITS);
  const forecast = await forecastAt(cloneOf(root, `--depth=${depth}`), ids);
  expect(forecast.outlook).toBeFalsy();
  expect(noticesOf(forecast)).toContainEqual(expect.objectContaining({ remedy: saying('--unshallow') }));
});

test('a partial clone that has every version that is needed changes nothing', async () => {
  const { root, ids } = gitRepository(COMMITS);
  const clone = cloneOf(root, '--filter=blob:none');
  git(clone, 'log', '--patch', '--', 'implementation', 'old.yaml');
  expect(await forecastAt(clone, ids)).toEqual(usual);
});

test.each([
  ['the plan', [TASKS], "The plan's history could not be read"],
  ['a task file', [PLAN, 'old.yaml'], 'The history of the task files could not be read'],
])('a partial clone that lacks the old versions of %s says so', async (_, fetched, message) => {
  const { root, ids } = gitRepository(COMMITS);
  const clone = cloneOf(root, '--filter=blob:none');
  git(clone, 'log', '--patch', '--', ...fetched);
  expect(noticesOf(await forecastAt(clone, ids))).toContainEqual(
    expect.objectContaining({ message: saying(message), remedy: saying('without `--filter`') }),
  );
});
