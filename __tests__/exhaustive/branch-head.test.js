// A ref that is read just after a push can give the tip from before it, or a 404.
import { saying } from '../support/core.js';
import { refuse } from '../support/github-server.js';
import { expectConverged, planWith, SET_UP, startHub } from '../support/github.js';

const BROKEN = planWith('soon');

/** A pull request whose last push has `files`, with the tip from before that push. */
async function pushedTo(files) {
  const hub = await startHub();
  const pull = await hub.propose('plan', { 'a.txt': 'a' });
  await hub.push('plan', files);
  return { hub, pull, old: pull.head.sha, event: await hub.pullEvent(pull) };
}

describe.each([
  ['the old tip', (old) => old],
  ['a 404', () => null],
])('where a read gives %s', (_, stale) => {
  test.each([1, 3, 100])('%i times, a broken plan still fails its pull request', async (reads) => {
    const { hub, old, event } = await pushedTo(BROKEN);
    hub.lag('plan', stale(old), reads);
    const { exit, waits } = await hub.run(event);
    expect([exit, hub.statuses]).toMatchObject([1, [{ sha: await hub.tip('plan'), state: 'failure' }]]);
    expect(waits.reduce((sum, ms) => sum + ms)).toBeLessThan(20_000);
  });

  test.each([
    ['main', 'commit'],
    ['main', 'check'],
    ['side', 'commit'],
  ])('for good, a broken plan still fails its push to %s in %s mode', async (branch, mode) => {
    const hub = await startHub();
    const old = await hub.tip('main');
    await hub.push(branch, BROKEN);
    hub.lag(branch, stale(old));
    const { exit } = await hub.run(hub.pushEvent(branch), { mode });
    expect([exit, await hub.status(branch)]).toEqual([1, 'failure']);
  });

  test('for a while, the files are committed on the new tip', async () => {
    const { hub, pull, old, event } = await pushedTo(planWith(8));
    hub.lag('plan', stale(old), 2);
    expect((await hub.run(event)).exit).toBe(0);
    await expectConverged(hub, { ...pull, head: event.payload.pull_request.head });
  });

  test('for good, a sound plan is judged and nothing is committed', async () => {
    const { hub, old, event } = await pushedTo(planWith(8));
    hub.lag('plan', stale(old));
    expect(await hub.run(event)).toMatchObject({
      exit: 0,
      outputs: { operation: 'none', 'total-delivery-days': '27' },
      summary: saying('Re-run the job'),
    });
    expect(await hub.tip('plan')).toBe(event.payload.pull_request.head.sha);
  });

  test('only after a good read, the old tip is still not what is judged', async () => {
    const { hub, old, event } = await pushedTo(planWith(0));
    hub.once(/^POST git\/commits/, () => hub.lag('plan', stale(old), 3));
    expect([(await hub.run(event)).exit, await hub.status('plan')]).toEqual([1, 'failure']);
  });
});

test('the tip from before a forced push is not judged in its place', async () => {
  const { hub, pull } = await pushedTo({ 'b.txt': 'b' });
  const before = await hub.tip('plan');
  await hub.push('plan', BROKEN, { onto: await hub.tip('main') });
  const event = await hub.pullEvent(pull);
  hub.lag('plan', before);
  const { exit } = await hub.run({ ...event, payload: { ...event.payload, before } });
  expect([exit, await hub.status('plan')]).toEqual([1, 'failure']);
});

test('a commit that cannot be read at first is read once the branch shows it', async () => {
  const { hub, old, event } = await pushedTo(planWith(8));
  hub.lag('plan', old, 1);
  hub.once(/^GET git\/trees/, () => refuse(404, 'Not Found'));
  expect((await hub.run(event)).outputs.operation).toBe('committed');
});

test('a branch that has moved on is followed without a wait, and one that was rewritten after one', async () => {
  const { hub, event } = await pushedTo(planWith(8));
  await hub.push('plan', planWith(9));
  expect([(await hub.run(event)).waits, await hub.deliveryDays('plan')]).toEqual([[], 28]);
  await hub.push('plan', planWith(10), { onto: await hub.tip('main') });
  await hub.run(event);
  expect(await hub.deliveryDays('plan')).toBe(29);
});

test('in check mode, a read that lags does not cost the comment', async () => {
  const { hub, pull, old, event } = await pushedTo(BROKEN);
  hub.lag('plan', old, 3);
  await hub.run(event, { mode: 'check' });
  expect(await hub.comments(pull)).toEqual([saying('soon')]);
});

describe('after a force-push back to an ancestor', () => {
  /** The push removes two commits, each with a sound plan. */
  async function forcedBack(files) {
    const hub = await startHub();
    const pull = await hub.propose('plan', files);
    const { sha } = pull.head;
    const removed = [await hub.push('plan', planWith(9)), await hub.push('plan', SET_UP)];
    await hub.ask('PATCH', 'git/refs/heads/plan', { sha, force: true });
    const [event, push] = [await hub.pullEvent(pull), await hub.pushEvent('plan')];
    for (const { payload } of [event, push]) payload.before = removed[1];
    return { hub, pull, sha, removed, event, push };
  }

  test.each([
    [1, 1],
    [100, 1],
    [2, 0],
  ])('%i stale reads of removed commit %i do not pass a broken plan', async (reads, index) => {
    const { hub, pull, sha, removed, event, push } = await forcedBack(BROKEN);
    for (const one of [event, push]) {
      hub.lag('plan', removed[index], reads);
      expect([(await hub.run(one)).exit, await hub.tip('plan')]).toEqual([1, sha]);
    }
    expect(await hub.comments(pull)).toEqual([saying('soon')]);
  });

  test('two stale reads do not put the removed commits back', async () => {
    const { hub, pull, removed, event } = await forcedBack(planWith(8));
    hub.lag('plan', removed[1], 2);
    await hub.run(event);
    await expectConverged(hub, pull);
  });

  test.each(['1', '2'])(
    'nor do both endpoints, from the last look before the move, in attempt %s',
    async (attempt) => {
      const { hub, sha, removed, event } = await forcedBack(planWith(8));
      hub.intercept = ({ line }) => {
        if (line === 'POST git/commits') hub.lag('plan', removed[1]);
        return line === 'GET branches/plan'
          ? { status: 200, body: { commit: { sha: removed[1] } } }
          : undefined;
      };
      const { outputs } = await hub.run(event, {}, { env: { GITHUB_RUN_ATTEMPT: attempt } });
      expect([outputs['total-delivery-days'], await hub.tip('plan')]).toEqual(['27', sha]);
    },
  );

  test('a stale read just before the comment does not cost it', async () => {
    const { hub, pull, removed, event } = await forcedBack(BROKEN);
    hub.once(/^GET issues/, () => hub.lag('plan', removed[1], 1));
    await hub.run(event);
    expect(await hub.comments(pull)).toEqual([saying('soon')]);
  });
});
