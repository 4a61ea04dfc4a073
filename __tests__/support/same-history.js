// Holds git, the stand-in for GitHub and the history in memory to the same answers.
import { readCommitsSince } from '../../src/core/progress/sources/commits/read-commits.js';
import { gitHistory } from '../../src/git/history.js';
import { githubHistory } from '../../src/github/history.js';
import { Repository } from '../../src/github/repository.js';
import { run } from './core.js';
import { git, gitRepository } from './git.js';
import { apiOf } from './github-api.js';
import { pushCommits } from './github-commits.js';
import { startHub } from './github.js';
import { listed } from './history-contract.js';
import { commitIdAt, historyInMemory } from './memory-history.js';
import { CONFIG, PLAN } from './plans.js';
import { APRIL } from './progress.js';
import { TASK_FILES } from './random-history.js';

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

/** Returns the forecast and findings from `history`. Each history has hashes of its own, so places stand for them. */
export async function forecastFrom({ history, ids }, files) {
  const { outlook, findings } = await run(
    { ...files, [CONFIG]: 'odds: false\nprogress-from: [commits, tasks]\n' },
    { flags: APRIL, asOf: '2027-04-13', history },
  );
  const placeOf = (hash) => ids.findIndex((id) => id.startsWith(hash));
  // Only GitHub gives a commit a link.
  const text = JSON.stringify({ outlook, findings }, (key, value) => (key === 'url' ? undefined : value));
  return JSON.parse(text.replace(/\b([\da-f]{7}|[\da-f]{40,})\b/g, (hash) => `commit ${placeOf(hash)}`));
}

/** Returns what is read from `history`, with each commit as its place in the list. */
async function readFrom({ history, ids }, firstPlace) {
  const versions = await listed(history.versions(PLAN, 0));
  const first = versions.find(({ commit }) => commit === ids[firstPlace]);
  const changes = await history.changesSince(first, [PLAN, ...TASK_FILES]);
  return {
    commits: (await readCommitsSince(history, first)).map(({ id }) => ids.indexOf(id)),
    changes: [...changes.values()].map((own) =>
      own
        .filter(({ authored }) => authored >= first.authored)
        .map((change) => ({ ...change, commit: ids.indexOf(change.commit) })),
    ),
  };
}

/**
 * Expects all three histories of `commits` to give the commits and changes that git's own commands list, and one forecast,
 * which is returned. `first` is the place of the commit that added the plan, and `files` are those of the last commit.
 */
export async function expectSameHistory({ commits, first, files }) {
  const { root, ids } = gitRepository(commits);
  const hub = await startHub({ 'README.md': 'Shop' });
  const idsOnHub = await pushCommits(hub, commits);
  const local = { history: gitHistory(root), ids };
  const others = [
    { history: githubHistory(new Repository(apiOf(hub)), idsOnHub.at(-1)), ids: idsOnHub },
    { history: historyInMemory(commits), ids: commits.map((_, place) => commitIdAt(place)) },
  ];

  // Whole lists are subtracted, because a range such as `a..b` can itself be misled by wrong clocks.
  const revList = (...args) =>
    git(root, 'rev-list', ...args)
      .split('\n')
      .map((id) => ids.indexOf(id));
  const before = revList(ids[first]).slice(1);
  const isAuthoredSince = (place) => Date.parse(commits[place].date) >= Date.parse(commits[first].date);
  const read = await readFrom(local, first);
  // Where a clock was wrong, some of the first commit's ancestors can be read as well.
  const isSince = (place) => !before.includes(place);
  expect(ascending(read.commits.filter(isSince))).toEqual(ascending(revList('HEAD').filter(isSince)));
  expect(read.changes.map((own) => own.map(({ commit }) => commit))).toEqual(
    [PLAN, ...TASK_FILES].map((path) =>
      revList('HEAD', '--', path).filter((place) => place >= 0 && isAuthoredSince(place)),
    ),
  );

  const forecast = await forecastFrom(local, files);
  expect(forecast.outlook.milestones).not.toEqual([]);
  for (const other of others) {
    expect(await readFrom(other, first)).toEqual(read);
    expect(await forecastFrom(other, files)).toEqual(forecast);
  }
  return forecast;
}
