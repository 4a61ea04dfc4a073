// The table of stories, run by the action twice: on a real checkout, as the command reads it, and through the API.
import { readFileSync } from 'node:fs';
import { gitRepository } from '../support/git.js';
import { pushCommits } from '../support/github-commits.js';
import { startHub, WORKFLOW } from '../support/github.js';
import { APRIL, on } from '../support/progress.js';
import { action } from '../support/runner.js';
import { configOf, outcomeOf, withMessage } from '../support/stories.js';
import { STORIES } from '../support/story-cases.js';

const commitsOf = (story) => story.commits.map((commit) => ({ ...commit, date: on(commit.date) }));
const inputsOf = ({ asOf }) => ({ ...APRIL, 'as-of': on(asOf) });
const outcomeOfRun = ({ outputs }) => outcomeOf(JSON.parse(readFileSync(outputs['json-file'])).plans[0]);

async function throughGit(story) {
  const setUp = { files: configOf(story) };
  const commits = [];
  for (const commit of commitsOf(story)) {
    // The same commits always get the same hashes, so a repository of the earlier ones tells theirs.
    const hashes =
      typeof commit.message === 'function' ? gitRepository([setUp, ...commits]).ids.slice(1) : [];
    commits.push(withMessage(commit, hashes));
  }
  return outcomeOfRun(await action(gitRepository([setUp, ...commits]).root, inputsOf(story)));
}

async function throughApi(story) {
  const hub = await startHub({ [WORKFLOW]: 'name: v1\n', ...configOf(story) });
  const hashes = [];
  for (const commit of commitsOf(story))
    hashes.push(...(await pushCommits(hub, [withMessage(commit, hashes)])));
  return outcomeOfRun(await hub.run(hub.pushEvent(), inputsOf(story)));
}

describe.each(Object.entries(STORIES))('%s', (_, stories) => {
  test.each(stories.map((story) => [story.name, story]))('%s', async (_name, story) => {
    const local = await throughGit(story);
    expect(local).toMatchObject(story.expected);
    expect(await throughApi(story)).toEqual(local);
  });
});
