// A real git repository of a project that is under way, at any scale.
import { execFileSync } from 'node:child_process';
import { ourFiles } from './formats.js';
import { randomGraph, SHAPES } from './graphs.js';

const TASKS_PER_FILE = 12;
const ISSUES_PER_MILESTONE = 10;
/** The project's commits are spread over the 40 days from this instant. */
const START = Date.UTC(2035, 0, 2);
const SPAN = 40 * 86_400_000;
/** The share of the task files' tasks that are finished by the last commit. */
const SHARE_FINISHED = 0.88;

/** Twelve tasks, of which the first `ticked` are done. Instructions fill the file to between 4 and 44 KB, as in real ones. */
function taskFile(index, ticked) {
  const kilobytes = 4 + (40 * ((index * 7) % 20)) / 19;
  const line = `      ${'word '.repeat(11)}ok\n`;
  const instructions = line.repeat(Math.floor((kilobytes * 1024) / TASKS_PER_FILE / line.length) - 1);
  const task = (_, nth) => `  - id: m${index}-${100 + nth}
    name: Task ${nth}
    status: ${nth < ticked ? 'done' : 'pending'}
    estimate_minutes: 60
    files: [a.ts, b.ts]
    instructions: |
${instructions}`;
  return `tasks:\n${Array.from({ length: TASKS_PER_FILE }, task).join('')}`;
}

/** Gives the first `taskFiles` milestones of `plan` a task file and the others issues, and marks the first `done` done. */
function withProgress(plan, taskFiles, done) {
  return plan.replace(/- id: m(\d+)\n/g, (line, index) => {
    const firstIssue = (index - taskFiles) * ISSUES_PER_MILESTONE + 1;
    const issues = Array.from({ length: ISSUES_PER_MILESTONE }, (_, nth) => firstIssue + nth);
    const source = index < taskFiles ? `tasks_file: m${index}.yaml` : `issues: [${issues}]`;
    return `${line}    ${source}\n${index < done ? '    status: done\n' : ''}`;
  });
}

/** Yields the project's commits. Each changes code; one that ends a task ticks it, and one that ends a milestone says so. */
function* projectCommits({ milestones, commits, taskFiles }) {
  const files = ourFiles(randomGraph(milestones, SHAPES.long), SHAPES.long);
  const planWith = (done) => withProgress(files['milestones.yaml'], taskFiles, done);
  const tasks = Array.from({ length: taskFiles }, (_, index) => [`tasks/m${index}.yaml`, taskFile(index, 0)]);
  yield {
    time: START,
    message: 'Plan',
    files: {
      ...files,
      ...Object.fromEntries(tasks),
      'milestones.yaml': planWith(0),
      'bare.yaml': planWith(0),
    },
  };

  const finishedBy = (commit) => Math.floor((commit / commits) * SHARE_FINISHED * taskFiles * TASKS_PER_FILE);
  for (let commit = 1; commit < commits; commit++) {
    const task = finishedBy(commit - 1);
    const index = Math.floor(task / TASKS_PER_FILE);
    const ticked = (task % TASKS_PER_FILE) + 1;
    const changed = { [`src/m${index}/code.ts`]: `version ${commit}\n` };
    if (finishedBy(commit) > task) {
      changed[`tasks/m${index}.yaml`] = taskFile(index, ticked);
      if (ticked === TASKS_PER_FILE) changed['milestones.yaml'] = planWith(index + 1);
    }
    yield { time: START + (commit / commits) * SPAN, message: `feat(m${index}): work`, files: changed };
  }
}

/** Yields `count` commits from before the plan, an hour apart. */
function* earlierCommits(count) {
  for (let left = count; left > 0; left--) {
    const files = { [`src/old/${left % 20}.ts`]: `version ${left}\n` };
    yield { time: START - left * 3_600_000, message: 'Earlier work', files };
  }
}

/** Returns a commit in the format of `git fast-import`. All of its text is ASCII, so a length is a count of bytes. */
function importText({ time, message, files }) {
  const data = (text) => `data ${text.length}\n${text}\n`;
  const changes = Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`);
  const committer = `committer bench <bench@example.com> ${Math.floor(time / 1000)} +0000`;
  return `commit refs/heads/main\n${committer}\n${data(message)}${changes.join('')}`;
}

/**
 * Creates a repository at `root`, with `earlier` commits and then those of a project of the given `size`. Its plan is
 * `milestones.yaml`, and `bare.yaml` is the same plan with no progress.
 */
export function createRepository(root, size, earlier = 0) {
  const git = (args, input) => execFileSync('git', args, { cwd: root, input });
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', root]);
  const commits = [...earlierCommits(earlier), ...projectCommits(size)];
  git(['fast-import', '--quiet'], commits.map(importText).join(''));
  // An import chains its deltas from the oldest version. A clone has them from the newest, which is what this gives.
  git(['repack', '-a', '-d', '-f', '--quiet']);
  git(['reset', '--quiet', '--hard']);
  return root;
}
