// Seeded random histories of a small project, with merges, rebases and clocks that are wrong.
import { seeded } from '../../bench/random.js';
import { PLAN, planOf } from './plans.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const IDS = ['m1', 'm2', 'm3', 'm4'];
const BRANCHES = ['main', 'main', 'one', 'two'];

/** The last milestone has no task file, so that only the plan and the commits speak of it. */
const taskFileOf = (id) => (id === 'm4' ? undefined : `implementation/tasks/${id}.yaml`);
export const TASK_FILES = IDS.flatMap((id) => taskFileOf(id) ?? []);

const taskLine = (id, number) => `  - { id: ${id}-00${number}, status: pending }\n`;

function planFiles() {
  const rows = IDS.map((id, index) => [
    id,
    5,
    index === 0 ? [] : [IDS[index >> 1]].filter((other) => other !== id),
    { ...(taskFileOf(id) && { tasks_file: `${id}.yaml` }), notes: `about ${id}` },
  ]);
  const tasks = TASK_FILES.map((path, index) => [
    path,
    `tasks:\n${[1, 2, 3].map((number) => taskLine(IDS[index], number)).join('')}`,
  ]);
  return { [PLAN]: planOf(rows), ...Object.fromEntries(tasks) };
}

/** Returns a commit's `message` and `files`: some work, or an edit of the planning files if `tree` has them. */
function randomEdit(below, tree, serial) {
  const pick = (items) => items[below(items.length)];
  const id = pick(IDS);
  const code = { [`src/${id}.ts`]: `version ${serial}` };
  const work = [
    { message: `feat(${id}): work`, files: code },
    { message: `feat(${id}): work`, files: {} },
    { message: `test(${id}): upkeep`, files: code },
    { message: `${id}-00${1 + below(3)}: a task`, files: code },
    { message: `Wrap up\n\nCloses ${id}`, files: code },
  ];
  if (!(PLAN in tree)) return pick(work);

  const status = pick(['in_progress', 'done', 'pending']);
  const plan = tree[PLAN].replace(new RegExp(`(about ${id}\n)( +status.*\n)?`), `$1    status: ${status}\n`);
  const planning = [{ message: `Update ${id}`, files: { [PLAN]: plan } }];
  const path = taskFileOf(id);
  if (path) {
    const ticked = { [path]: tree[path].replace('pending', 'done') };
    const added = { [path]: tree[path] + taskLine(id, tree[path].split('\n').length - 1) };
    planning.push(
      { message: `Tick a task of ${id}`, files: ticked },
      { message: `feat(${id}): work`, files: { ...ticked, ...code } },
      { message: `Add a task to ${id}`, files: added },
      { message: `Reopen a task of ${id}`, files: { [path]: tree[path].replace('done', 'pending') } },
    );
  }
  return pick([...work, ...planning]);
}

/** Returns what a merge takes from their side: every file that ours lacks, and about half of those that differ. */
function mergedFiles(below, ours, theirs) {
  const isTaken = ([path, content]) => !(path in ours) || (ours[path] !== content && below(2) === 0);
  return Object.fromEntries(Object.entries(theirs).filter(isTaken));
}

/** Returns the dates of a commit made at `now`. One in five is rebased, and one in five has a clock that is wrong. */
function randomDates(below, now) {
  const iso = (time) => new Date(time).toISOString();
  const kind = below(10);
  if (kind < 2) return { date: iso(now - (1 + below(6)) * DAY), committed: iso(now) };
  const error = kind < 4 ? [-4000, -9, -2, 2, 9][below(5)] * DAY : 0;
  return { date: iso(now + error), committed: iso(now + error) };
}

/**
 * Returns about `length` `commits` from March 2027, written as for `gitRepository`. The plan is added by the one at the
 * place `first`, on any branch. All branches are merged in the end, and `files` are those of the last commit.
 */
export function randomHistory(seed, length = 30) {
  const below = seeded(seed);
  const commits = [];
  const trees = [];
  const tips = {};
  let now = Date.UTC(2027, 2, 1);

  function commit(branch, parents, { message, files }) {
    // Some commits share a date. The serial number keeps their hashes apart.
    now += below(4) * 10 * HOUR;
    const unique = `${message}\n\nSerial: ${commits.length}`;
    tips[branch] = commits.length;
    trees.push({ ...trees[parents[0]], ...files });
    commits.push({ branch, parents, message: unique, files, ...randomDates(below, now) });
  }
  function merge(branch, other) {
    const parents = [tips[branch], tips[other]];
    if (parents.includes(undefined) || parents[0] === parents[1]) return;
    const files = mergedFiles(below, trees[parents[0]], trees[parents[1]]);
    commit(branch, parents, { message: `Merge ${other}`, files });
  }

  commit('main', [], { message: 'Start', files: { 'README.md': 'Shop' } });
  const planStep = below(length >> 1);
  let first;
  for (let step = 0; step < length; step++) {
    const branch = BRANCHES[below(BRANCHES.length)];
    const parent = tips[branch] ?? tips.main;
    if (step === planStep) {
      first = commits.length;
      commit(branch, [parent], { message: 'Plan', files: planFiles() });
    } else if (below(4) === 0) merge(branch, BRANCHES[below(BRANCHES.length)]);
    else commit(branch, [parent], randomEdit(below, trees[parent], commits.length));
  }
  merge('main', 'one');
  merge('main', 'two');
  return { commits, first, files: trees.at(-1) };
}
