// Short histories of one shop, and what its forecast must say after each. `story-cases.js` has the table of them.
import { commitIdAt } from './memory-history.js';
import { CONFIG } from './plans.js';
import { planCommit, runAsOf } from './progress.js';

/** The task file of `billing`. */
export const TASKS = 'implementation/billing.yaml';

/**
 * Rows for `api` (5 days), `billing` (10) and `launch` (5), each depending on the one before, with a day's handoff between
 * them. `keys` has more keys for any of them, by id. A key `days` replaces the estimate.
 */
export function shop(keys = {}) {
  const rows = [
    ['api', 5, []],
    ['billing', 10, ['api']],
    ['launch', 5, ['billing']],
  ];
  return rows.map(([id, usualDays, dependencies]) => {
    const { days = usualDays, ...others } = keys[id] ?? {};
    return [id, days, dependencies, { ...(id === 'billing' && { tasks_file: 'billing.yaml' }), ...others }];
  });
}

let changes = 0;

/** A commit that changes a file of code. `message` may be a function of the earlier commits' hashes. */
export function work(date, message, { files, ...more } = {}) {
  return { date, message, files: { 'shop.ts': `change ${++changes}`, ...files }, ...more };
}

/** A commit that changes only the plan. */
export const planning = (date, rows, message = 'Update the plan') => ({ ...planCommit(date, rows), message });

/** The task file, with the tasks `b-1`, `b-2` and so on. Each argument is one task's other keys, as YAML. */
export function taskFile(...tasks) {
  const items = tasks.map((keys, place) => `  - { id: b-${place + 1}${keys ? `, ${keys}` : ''} }\n`);
  return { [TASKS]: `tasks:\n${items.join('')}` };
}

/** The keys of `count` tasks that are still to do, for `taskFile`. */
export const toDo = (count) => Array(count).fill('');

/** A commit that changes only the task file. */
export const listing = (date, tasks, message = 'Update the tasks') => ({
  date,
  message,
  files: taskFile(...tasks),
});

/** Returns `commit` with its message as text. `hashes` are those of the commits before it. */
export function withMessage(commit, hashes) {
  return typeof commit.message === 'function' ? { ...commit, message: commit.message(hashes) } : commit;
}

/** Returns the config of a story, which reads its commits and tasks unless it names other sources. */
export function configOf({ sources = 'commits, tasks', config = '' }) {
  return { [CONFIG]: `odds: false\nprogress-from: [${sources}]\n${config}` };
}

/** Runs a story with its history in memory. `options` are as for `runAsOf`. */
export function runStory(story, options) {
  const hashes = story.commits.map((_, place) => commitIdAt(place));
  const commits = story.commits.map((commit) => withMessage(commit, hashes));
  return runAsOf(commits, story.asOf, { config: configOf(story)[CONFIG], ...options });
}

/** Words a milestone of the JSON report: "waiting", "in_progress 03-02" with its start, or "done 03-05" with its end. */
function describeMilestone({ state, start_date: start, completion_date: end }) {
  if (state === 'waiting' || state === 'cancelled') return state;
  return `${state} ${(state === 'done' ? end : start)?.slice(5) ?? 'undated'}`;
}

/** Returns what a story can expect of a plan's JSON report. */
export function outcomeOf({ outlook, checks }) {
  return {
    ...Object.fromEntries(outlook?.milestones.map((entry) => [entry.id, describeMilestone(entry)]) ?? []),
    margin: outlook?.margin_days,
    cautious: outlook?.cautious_margin_days,
    unconfirmed: outlook?.unconfirmed,
    warned: checks.filter(({ status }) => status === 'warn' || status === 'fail').map(({ id }) => id),
  };
}
