// The action reads the history through GitHub's API and the command through git, and the two must agree.
import { gitRepository } from '../support/git.js';
import { pushCommits } from '../support/github-commits.js';
import { startHub, WORKFLOW } from '../support/github.js';
import { APRIL, on, planCommit } from '../support/progress.js';
import { randomHistory } from '../support/random-history.js';
import { action } from '../support/runner.js';
import { expectSameHistory } from '../support/same-history.js';

test("a branch counts though it is listed after the plan's first commit, which was rebased", async () => {
  const plan = { ...planCommit(on('03-01'), [['search', 10]]), committed: on('03-05') };
  const commits = [
    { date: on('02-26'), files: { 'README.md': 'Shop' } },
    { date: on('03-03'), branch: 'side', message: 'Closes search', files: { 'search.ts': 'x' } },
    plan,
    { date: on('03-08'), merge: 'side', files: { 'search.ts': 'x' } },
  ];
  const hub = await startHub({ [WORKFLOW]: 'name: v1\n' });
  await pushCommits(hub, commits);
  const inputs = { ...APRIL, 'as-of': on('03-09'), 'progress-from': 'commits' };
  const throughApi = await hub.run(hub.pushEvent(), inputs);
  // With no token, the action reads the checkout as the command does.
  const throughGit = await action(gitRepository(commits).root, inputs);
  // Development had to end on Wednesday 14 April, and ended on Wednesday 3 March: six weeks of five days early.
  expect([throughApi, throughGit].map(({ outputs }) => outputs['margin-days'])).toEqual(['30', '30']);
});

test.each([1, 2, 3, 4])('git and GitHub agree on the random history of seed %i', async (seed) => {
  await expectSameHistory(randomHistory(seed));
});
