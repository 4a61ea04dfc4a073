// A status issue that a release wrote carries on: its trend is kept, and nothing is announced twice.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TOKENS } from '../support/github-server.js';
import { listed, read, ROOT } from '../support/project.js';
import { marginsIn, startWithStatusIssue } from '../support/trend.js';

const records = listed('__tests__/fixtures/releases')
  .map((release) => `${release}/status-issue.json`)
  .filter((path) => existsSync(join(ROOT, path)));

test.each(records)('%s gains a week, and keeps the earlier ones', async (path) => {
  const { files, days, title, body, comments } = JSON.parse(read(path));
  const { hub, on } = await startWithStatusIssue(files);
  const issue = await hub.ask('POST', 'issues', { title, body }, TOKENS.bot);
  for (const comment of comments)
    await hub.ask('POST', `issues/${issue.number}/comments`, { body: comment }, TOKENS.bot);
  const [recorded] = marginsIn(body);
  expect(recorded).toHaveLength(days.length);

  // No work has begun, so a week later the plan has five working days less.
  const weekLater = new Date(Date.parse(days.at(-1)) + 7 * 86_400_000).toISOString().slice(5, 10);
  expect(marginsIn(await on(weekLater))).toEqual([[...recorded, recorded.at(-1) - 5]]);
  expect([(await hub.issues()).length, await hub.comments(issue)]).toEqual([1, comments]);
});
