// Counts the requests of a run, and sets up the project for which they are counted.
import { jest } from '@jest/globals';
import { Api } from '../../src/github/api.js';
import { SET_UP, startHub, without } from './github.js';
import { pushCommits } from './github-commits.js';
import { issuesOf } from './github-issues.js';
import { CONFIG, PLAN, planOf, SETTINGS_YAML } from './plans.js';

/**
 * Holds each request until the run can go no further, then answers all that are held at once. The number of such
 * rounds is the longest chain of requests, however fast the machine.
 */
export async function measure(hub, event, inputs, options) {
  const { once } = Api.prototype;
  const seen = { inAll: 0, inARow: 0 };
  const held = [];
  async function round() {
    // No more than this many are in flight.
    const requests = held.splice(0, 20);
    const isQueued = held.length > 0;
    seen.inARow++;
    seen.inAll += requests.length;
    const replies = requests.map(({ send }) => send());
    await Promise.allSettled(replies);
    requests.forEach(({ resolve }, index) => resolve(replies[index]));
    if (isQueued) setImmediate(round);
  }
  const spy = jest.spyOn(Api.prototype, 'once').mockImplementation(function (...args) {
    if (held.length === 0) setImmediate(round);
    return new Promise((resolve) => held.push({ resolve, send: () => once.apply(this, args) }));
  });
  const { exit } = await hub.run(event, inputs, options).finally(() => spy.mockRestore());
  expect([exit, seen.inAll]).toEqual([0, hub.requests.length]);
  return seen;
}

export function expectAtMost(seen, inAll, inARow) {
  expect(seen.inAll).toBeLessThanOrEqual(inAll);
  expect(seen.inARow).toBeLessThanOrEqual(inARow);
}

/** The inputs for a run on the project of `startProjectUnderWay`. */
export const UNDER_WAY = { 'as-of': '2027-01-11' };

/**
 * Starts a GitHub with some `earlier` commits, and then a plan that has `commits` in all and a milestone for each of its
 * `taskFiles`. The last ten milestones have ten issues each. The first `edits` commits of work each edit every task file.
 * Returns the `hub`, and the files of one more `edit` of the plan.
 */
export async function startProjectUnderWay({ taskFiles, commits, edits, earlier = 0 }) {
  const ids = Array.from({ length: taskFiles }, (_, index) => `m${index}`);
  const withoutIssues = taskFiles - 10;
  const issuesFor = (index) =>
    Array.from({ length: 10 }, (_, nth) => 101 + (index - withoutIssues) * 10 + nth);
  const keysOf = (index, started) => ({
    tasks_file: `m${index}.yaml`,
    ...(index >= withoutIssues && { issues: `[${issuesFor(index)}]` }),
    ...(index < started && { status: 'in_progress' }),
  });
  const plan = (started) => ({ [PLAN]: planOf(ids.map((id, index) => [id, 2, [], keysOf(index, started)])) });
  const taskFile = (id, version) => `tasks: [{ id: ${id}-001 }, { id: ${id}-002, name: Version ${version} }]`;
  const tasks = (version) => Object.fromEntries(ids.map((id) => [`${id}.yaml`, taskFile(id, version)]));

  const planning = [{ files: { ...plan(0), ...tasks(0) } }, { files: plan(1) }, { files: plan(2) }];
  const work = Array.from({ length: commits - planning.length }, (_, index) => ({
    date: '2027-01-08',
    message: `m${index % withoutIssues}-001: work`,
    files: index < edits ? tasks(index + 1) : {},
  }));
  const hub = await startHub({
    ...without(SET_UP, PLAN),
    [CONFIG]: `${SETTINGS_YAML}progress-from: [commits, tasks, issues]`,
  });
  for (let number = 101; number <= 200; number++) issuesOf(hub).open(number);
  await pushCommits(hub, [...Array(earlier).fill({ date: '2026-12-01' }), ...planning, ...work]);
  return { hub, edit: plan(3) };
}
