// The payloads that GitHub gives as examples of its events, for github.com and for Enterprise Server.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRunner } from '../../../src/action/trigger/environment.js';
import { readTrigger } from '../../../src/action/trigger/event.js';
import { directoryWith } from '../../support/processes.js';
import { read, ROOT } from '../../support/project.js';

const EXAMPLES = 'node_modules/@octokit/webhooks-examples';
const SERVERS = readdirSync(join(ROOT, EXAMPLES)).filter((name) => /^(api|ghes)/.test(name));
const SHA = 'a'.repeat(40);
const eventPath = join(directoryWith(), 'event.json');

function triggerFor(eventName, payload) {
  writeFileSync(eventPath, JSON.stringify(payload));
  const environment = {
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_EVENT_NAME: eventName,
    GITHUB_EVENT_PATH: eventPath,
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: SHA,
  };
  return readTrigger(readRunner(environment, ROOT), { token: 'token', name: 'delivery-timeline' });
}

test.each(SERVERS)('every example for %s is read', (server) => {
  const events = JSON.parse(read(`${EXAMPLES}/${server}/index.json`)).flatMap(({ name, examples }) =>
    examples.map((payload) => ({ name, kind: triggerFor(name, payload).kind })),
  );
  expect(events.filter(({ kind }) => kind === 'offline')).toEqual([]);
  expect(events.length).toBeGreaterThan(40);
});

test.each(['repository', 'issue', 'merge_group', 'workflow_run', 'pull_request'])(
  'a `%s` that is null is as good as none',
  (key) => {
    expect(triggerFor('deployment', { [key]: null })).toMatchObject({
      kind: 'proceed',
      value: { sha: SHA, branch: 'main', readOnly: 'This run is for the `deployment` event' },
    });
  },
);
