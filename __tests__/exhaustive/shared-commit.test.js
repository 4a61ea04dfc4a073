// A status belongs to a commit, which several pull requests can have as their head.
import { saying } from '../support/core.js';
import { refuse } from '../support/github-server.js';
import { planWith, RERUN, SET_UP, startHub } from '../support/github.js';
import { CONFIG, SETTINGS_YAML } from '../support/plans.js';
import { directoryWith } from '../support/processes.js';

const NO_COMMIT = { mode: 'pull-request' };

/** Pull request 1 adds 3 days to main's plan, where none is allowed. The same commit adds 0 to `same`'s, and -1 to `longer`'s. */
async function failingPull(inputs) {
  const hub = await startHub({ ...SET_UP, [CONFIG]: `${SETTINGS_YAML}max-slip: 0` });
  await hub.push('longer', planWith(9));
  await hub.push('same', planWith(8), { onto: await hub.tip('longer') });
  const sha = await hub.push('plan', { 'a.txt': 'a' }, { onto: await hub.tip('same') });
  const pull = await hub.ask('POST', 'pulls', { title: 'A change', head: 'plan', base: 'main' });
  expect((await hub.run(hub.pullEvent(pull), { ...NO_COMMIT, ...inputs })).exit).toBe(1);
  const copy = async (branch, base, fork) => {
    if (branch !== 'plan') await hub.ask('POST', 'git/refs', { ref: `refs/heads/${branch}`, sha });
    const other = await hub.ask('POST', 'pulls', { title: 'A copy', head: branch, base });
    if (fork)
      hub.forks.set(other.number, { ref: 'x', label: 'outsider:x', repo: { full_name: 'outsider/shop' } });
    return other;
  };
  return { hub, pull, sha, copy };
}

const rebase = (hub, { number }, base) => hub.ask('PATCH', `pulls/${number}`, { base });
const HELD = saying(/^::warning.*same commit fails for pull request #1\./);

test.each(['status', 'check-run'])('no other run turns its failing %s into a pass', async (as) => {
  const inputs = { ...NO_COMMIT, 'publish-check': as };
  const { hub, sha, copy } = await failingPull(inputs);
  const [unrelated, passing, forked] = [
    await copy('one', 'same'),
    await copy('two', 'longer'),
    await copy('three', 'same', true),
  ];
  const repository = { default_branch: 'one' };
  const onBranch = (name, payload) => ({
    name,
    ref: 'refs/heads/one',
    sha,
    payload: { repository, ...payload },
  });
  const events = [
    await hub.pullEvent(unrelated),
    await hub.pullEvent(passing),
    await hub.completionEvent(forked),
    await hub.mainEvent('pull_request_target', (await hub.pullEvent(forked)).payload),
    await hub.pushEvent('plan'),
    { name: 'push', ref: 'refs/tags/v1', sha, payload: {} },
    onBranch('schedule'),
    onBranch('workflow_run', { workflow_run: { event: 'push' } }),
    onBranch('merge_group', { merge_group: { head_sha: sha } }),
  ];
  for (const event of events) {
    const { exit, commands } = await hub.run(event, inputs);
    expect([event.name, exit, commands]).toEqual([event.name, 0, [HELD]]);
  }
  const { check_runs } = await hub.ask('GET', `commits/${sha}/check-runs`);
  const verdicts = [...hub.statuses.filter((status) => status.sha === sha), ...check_runs];
  expect(verdicts.map(({ state, conclusion }) => state ?? conclusion)).toEqual(['failure']);
});

test("nor does a later failure that is cleared, another check's hundred statuses, or a refusal to list them", async () => {
  const { hub, sha, copy } = await failingPull();
  const other = await copy('one', 'same');
  hub.once(/^GET git\/blobs/, () => refuse(403, 'Forbidden'));
  expect((await hub.run(hub.pullEvent(other))).exit).toBe(1);
  hub.statuses.push(...Array(100).fill({ sha, context: 'ci', state: 'success' }));
  await hub.run(hub.pullEvent(other));
  hub.intercept = ({ line }) => (/^GET.*statuses/.test(line) ? refuse(500, 'Server Error') : undefined);
  expect((await hub.run(hub.pullEvent(other))).commands).toEqual([saying('Could not publish the verdict')]);
  const ours = hub.statuses.filter(({ context }) => context !== 'ci');
  expect(ours.map(({ state }) => state)).toEqual(['failure', 'failure', 'failure']);
});

test("the failure follows a commit that another run makes on its branch, with earlier steps' verdicts", async () => {
  const { hub, sha } = await failingPull();
  const [event, env] = [await hub.pushEvent('plan'), { RUNNER_TEMP: directoryWith() }];
  await hub.run(event, NO_COMMIT, { env });
  await hub.run(event, { name: 'second', 'commit-message': 'Second' }, { env });
  const tip = await hub.tip('plan');
  const onTip = hub.statuses
    .filter((status) => status.sha === tip)
    .map(({ context, state }) => `${context} ${state}`);
  expect([tip === sha, onTip.sort()]).toEqual([false, ['delivery-timeline failure', 'second success']]);
});

test('it does not follow a commit on another branch', async () => {
  const { hub, copy } = await failingPull();
  expect((await hub.run(hub.pullEvent(await copy('one', 'longer')))).outputs.operation).toBe('committed');
  expect([await hub.status('one'), await hub.status('plan')]).toEqual(['success', 'failure']);
});

test('a failure that arrives while a plan is being judged is seen', async () => {
  const { hub, copy } = await failingPull();
  const failure = hub.statuses.pop();
  hub.once(/^GET pulls\/\d/, () => void hub.statuses.push(failure));
  await hub.run(hub.pullEvent(await copy('one', 'longer')), NO_COMMIT);
  expect(await hub.status('plan')).toBe('failure');
});

test.each([
  ['has closed', (hub, { number }) => hub.ask('PATCH', `pulls/${number}`, { state: 'closed' })],
  ['has moved on', (hub) => hub.push('plan', planWith(5))],
])('the other passes once it %s', async (_, happen) => {
  const { hub, pull, copy } = await failingPull();
  const event = await hub.pullEvent(await copy('one', 'same'));
  await hub.run(event);
  const held = await hub.status('one');
  await happen(hub, pull);
  expect([held, (await hub.run(event, {}, RERUN)).commands, await hub.status('one')]).toEqual([
    'failure',
    [],
    'success',
  ]);
});

test.each([
  ['name it', () => undefined],
  ['are from an earlier release', (status) => (status.description = '1 check failed')],
])(
  'each of two clears its own failure, and the last clears the commit, where the failures %s',
  async (_, reword) => {
    const { hub, pull, copy } = await failingPull();
    const other = await copy('one', 'main');
    await hub.run(hub.pullEvent(other), NO_COMMIT);
    hub.statuses.forEach(reword);
    const states = [];
    for (const one of [pull, other]) {
      const event = await hub.pullEvent(one);
      await rebase(hub, one, 'same');
      await hub.run(event, NO_COMMIT, RERUN);
      states.push(await hub.status('plan'));
    }
    expect(states).toEqual(['failure', 'success']);
  },
);

test('a push that failed is cleared by its re-run, though its branch has a pull request', async () => {
  const hub = await startHub();
  await hub.propose('feature', { 'a.txt': 'a' });
  hub.once(/^GET git\/blobs/, () => refuse(403, 'Forbidden'));
  await hub.run(hub.pushEvent('feature'));
  await hub.run(hub.pushEvent('feature'), {}, RERUN);
  expect(hub.statuses.map(({ state }) => state)).toEqual(['failure', 'success']);
});

test("a fork's branch with two pull requests has the failing one judged again", async () => {
  const { hub, pull, copy } = await failingPull();
  const other = await copy('plan', 'same', true);
  hub.forks.set(pull.number, hub.forks.get(other.number));
  const event = await hub.completionEvent(pull);
  event.payload.repository.default_branch = 'same';
  await hub.run(event);
  const held = await hub.status('plan');
  await rebase(hub, pull, 'longer');
  await hub.run(event);
  expect([held, await hub.status('plan')]).toEqual(['failure', 'success']);
});
