// The built command on a clone, beside the built action on the same commits through GitHub's API.
import { gitRepository } from '../support/git.js';
import { pushCommits } from '../support/github-commits.js';
import { startHub, WORKFLOW } from '../support/github.js';
import { cli } from '../support/processes.js';
import { APRIL, on, planCommit } from '../support/progress.js';
import { asProcess } from '../support/runner.js';

/** Returns the margins that the action and the command give for `commits`. */
async function marginsOf(commits, settings) {
  const hub = await startHub({ [WORKFLOW]: 'name: v1\n' });
  await pushCommits(hub, commits);
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const [{ outputs }, { stdout }] = await Promise.all([
    hub.run(hub.pushEvent(), settings, { start: asProcess }),
    cli(gitRepository(commits).root, [...flags, '--format=json']),
  ]);
  return { action: Number(outputs['margin-days']), command: JSON.parse(stdout).plans[0].outlook.margin_days };
}

test.each([
  // All is done, so the deploy could be today, Tuesday 13 April. That is 13 working days before Friday 30 April.
  ['Closes search', 13],
  // Nothing has begun, and the work had to begin on Wednesday 31 March, which is 9 working days ago.
  ['Tidy up', -9],
])(
  "both read %j on a branch that is listed after the plan's rebased first commit",
  async (message, margin) => {
    const commits = [
      { date: on('02-26'), files: { 'README.md': 'Shop' } },
      { date: on('03-03'), branch: 'side', message, files: { 'search.ts': 'x' } },
      { ...planCommit(on('03-01'), [['search', 10]]), committed: on('03-05') },
      { date: on('03-08'), merge: 'side', files: { 'search.ts': 'x' } },
    ];
    const settings = { ...APRIL, 'as-of': on('04-13'), 'progress-from': 'commits' };
    expect(await marginsOf(commits, settings)).toEqual({ action: margin, command: margin });
  },
);
