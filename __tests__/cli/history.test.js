// The built command, on real repositories.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { saying } from '../support/core.js';
import { cloneOf, git, gitRepository } from '../support/git.js';
import { PLAN } from '../support/plans.js';
import { cli } from '../support/processes.js';
import { APRIL, on, planCommit } from '../support/progress.js';

async function command(cwd, args = [], env = {}) {
  const flags = Object.entries({ ...APRIL, 'as-of': on('04-13'), format: 'json' }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  const { exit, stdout } = await cli(cwd, [...flags, ...args], env);
  const [{ outlook, findings, change }] = JSON.parse(stdout).plans;
  const notices = findings.filter(({ severity }) => severity === 'notice').map(({ message }) => message);
  return { exit, notices, change, starts: outlook?.milestones.map(({ start_date }) => start_date), outlook };
}

const WIP = { status: 'in_progress' };
const both = (date, a, b, more) => ({
  ...planCommit(on(date), [
    ['a', 10, [], a],
    ['b', 10, [], b],
  ]),
  ...more,
});
const moved = ({ files, ...commit }) => ({
  ...commit,
  files: { [PLAN]: null, [`app/${PLAN}`]: files[PLAN] },
});
const STARTS = [on('03-31'), on('04-02')];

test.each([
  [
    'a parallel branch that lacks the edit',
    [
      both('03-01'),
      both('03-31', WIP),
      both('04-02', {}, WIP, { branch: 'side', parents: [0] }),
      both('04-09', WIP, WIP, { merge: 'side' }),
    ],
  ],
  ['a rebase', [both('03-01'), both('04-02', {}, WIP), both('03-31', WIP, WIP, { committed: on('04-09') })]],
  ['a rename', [both('03-01'), both('03-31', WIP), moved(both('04-02', WIP, WIP))]],
  [
    'a rename on a branch, while the old path was edited',
    [
      both('03-01'),
      both('03-31', WIP),
      moved(both('04-02', {}, WIP, { branch: 'side', parents: [0] })),
      moved(both('04-09', WIP, WIP, { merge: 'side' })),
    ],
  ],
  [
    'reformatting',
    [
      both('03-01'),
      both('03-31', WIP),
      both('04-02', WIP, WIP),
      {
        date: on('04-09'),
        files: {
          [PLAN]: Buffer.from(`\ufeff${both('', { status: '"In Progress"' }, WIP).files[PLAN]}`, 'utf16le'),
        },
      },
    ],
  ],
])('%s moves no date', async (_, commits) => {
  expect(await command(gitRepository(commits).root)).toMatchObject({ starts: STARTS, notices: [] });
});

describe('on a line of commits', () => {
  const { root } = gitRepository([
    both('03-01'),
    both('03-31', WIP),
    both('04-01', WIP, { name: 'B' }),
    both('04-02', WIP, WIP),
  ]);

  test('what is beyond a shallow clone is undated, and its commits are no source', async () => {
    const clone = cloneOf(root, '--depth=2');
    expect(await command(clone)).toMatchObject({
      starts: [null, on('04-02')],
      notices: [saying('`a` is in progress')],
    });
    expect(await command(clone, ['--progress-from=commits'])).toMatchObject({
      exit: 0,
      outlook: null,
      notices: [saying('--unshallow')],
    });
  });

  test('a rename that is only staged moves no date', async () => {
    const clone = cloneOf(root);
    git(clone, 'mv', PLAN, 'milestones.yaml');
    expect(await command(clone)).toMatchObject({ starts: STARTS, notices: [] });
  });

  test('with no git, all is undated', async () => {
    const { exit, starts, notices } = await command(cloneOf(root), [], { PATH: '' });
    expect([exit, starts, notices[0]]).toEqual([0, [null, null], saying('Git is not installed')]);
  });

  test('an edit that is not committed is measured from the last one that is', async () => {
    const file = join(cloneOf(root), PLAN);
    writeFileSync(file, `${readFileSync(file)}    remaining: 6 days\n`);
    const { change } = await command(join(file, '../..'), ['--against=HEAD']);
    expect(change.since).toEqual({ date: on('04-02'), forecast_days: 3 });
  });
});

test('a plan that records no progress needs no git', async () => {
  expect(await command(gitRepository([both('03-01')]).root, [], { PATH: '' })).toMatchObject({ notices: [] });
});

test('commits count from the first of a plan that was renamed, on every merged branch', async () => {
  const { root } = gitRepository([
    { date: on('02-01'), message: 'Closes b' },
    both('03-01'),
    { date: on('03-31'), message: 'feat(a): begin', branch: 'side' },
    moved(both('04-01')),
    { date: on('04-02'), message: 'b: merge', merge: 'side' },
  ]);
  const { outlook } = await command(root, ['--progress-from', 'commits']);
  expect(outlook.milestones).toMatchObject([
    { state: 'in_progress', start_date: on('03-31'), source: 'commits' },
    { state: 'waiting' },
  ]);
});
