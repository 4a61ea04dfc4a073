// The status issue as a release leaves it: the body holds the trend and the standings, which later releases must read.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execute, writeAll } from './observe.js';

// Outside Jest, the stand-in for GitHub can load its libraries in the usual way.
globalThis.importOnce = (name) => import(name);
const { GitHubServer, REPOSITORY, TOKENS } = await import('../../__tests__/support/github-server.js');

async function commitToMain(github, files) {
  const parent = await github.tip('main');
  const entries = Object.entries(files).map(([path, content]) => ({
    path,
    content,
    mode: '100644',
    type: 'blob',
  }));
  const tree = await github.ask('POST', 'git/trees', { tree: entries });
  const { sha } = await github.ask('POST', 'git/commits', {
    message: 'plan',
    tree: tree.sha,
    parents: [parent],
  });
  await github.ask('PATCH', 'git/refs/heads/main', { sha });
}

/** Runs the action at `root` on a schedule, once on each of `days`, and gives the issue and comments that it leaves. */
export async function observeStatusIssue(root, { files, days }) {
  const github = await GitHubServer.start();
  const cwd = writeAll(mkdtempSync(join(tmpdir(), 'release-')), { 'event.json': '{}', output: '' });
  try {
    await commitToMain(github, files);
    for (const day of days) {
      await execute(process.execPath, [join(root, 'dist/index.js')], cwd, {
        GITHUB_ACTIONS: 'true',
        GITHUB_REPOSITORY: REPOSITORY,
        GITHUB_EVENT_NAME: 'schedule',
        GITHUB_EVENT_PATH: join(cwd, 'event.json'),
        GITHUB_OUTPUT: join(cwd, 'output'),
        GITHUB_REF: 'refs/heads/main',
        GITHUB_SHA: await github.tip('main'),
        GITHUB_API_URL: github.url,
        GITHUB_GRAPHQL_URL: `${github.url}/graphql`,
        'INPUT_GITHUB-TOKEN': TOKENS.bot,
        'INPUT_STATUS-ISSUE': 'true',
        'INPUT_AS-OF': day,
      });
    }
    const { title, body } = await github.ask('GET', 'issues/1');
    const comments = (await github.ask('GET', 'issues/1/comments')).map((comment) => comment.body);
    return { files, days, title, body, comments };
  } finally {
    await github.stop();
    rmSync(cwd, { recursive: true });
  }
}
