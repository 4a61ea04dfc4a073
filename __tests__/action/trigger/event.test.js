import { saying } from '../../support/core.js';
import { planWith, startHub } from '../../support/github.js';

const ALL = ['contents', 'pull-requests', 'statuses'];
const fromFork = (pull) => ({ head: { ...pull.head, ref: 'main', repo: { full_name: 'someone/shop' } } });

test.each(['push', 'schedule', 'workflow_dispatch'])(
  '%s commits to the branch, with no comment',
  async (name) => {
    const hub = await startHub();
    await hub.push('main', planWith(8));
    const { outputs } = await hub.run(
      { ...(await hub.pushEvent()), name },
      { 'commit-message': 'chore: timeline' },
    );
    expect([outputs.operation, await hub.deliveryDays('main'), await hub.status('main')]).toEqual([
      'committed',
      27,
      'success',
    ]);
    expect((await hub.commit(await hub.tip('main'))).message).toBe('chore: timeline');
    expect(hub.writes()).toEqual(['POST git/trees', 'POST git/commits', 'PATCH git/refs/heads/main']);
    await hub.run(hub.pushEvent());
    expect(hub.writes()).toEqual([]);
  },
);

test('a fork is judged and gets no file; its read-only token is a warning', async () => {
  const hub = await startHub();
  const [pull, main] = [await hub.propose('plan', planWith(8)), await hub.tip('main')];
  hub.readOnly = ALL;
  const event = await hub.pullEvent(pull, fromFork(pull));
  expect(await hub.run(event)).toMatchObject({
    exit: 0,
    outputs: { status: 'pass' },
    summary: saying(/grows by 3[^]*regenerated after the merge/),
    commands: [saying(/^::warning.*pull-requests: write/), saying(/^::warning.*statuses: write/)],
  });
  expect((await hub.run(event, { mode: 'check' })).exit).toBe(1);

  hub.readOnly = [];
  await hub.run({ ...event, name: 'pull_request_target', ref: 'refs/heads/main', sha: main });
  expect(hub.writes()).toEqual([`POST issues/${pull.number}/comments`]);
  expect(await hub.comments(pull)).toEqual([saying('grows by 3')]);
});

test('Dependabot is judged and gets no file', async () => {
  const hub = await startHub();
  const pull = await hub.propose('dependabot/x', planWith(0));
  expect((await hub.run(hub.pullEvent(pull, { user: { login: 'dependabot[bot]' } }))).exit).toBe(1);
  expect(await hub.tip('dependabot/x')).toBe(pull.head.sha);
});

test('a tag and a merge queue are judged, and get no file', async () => {
  const hub = await startHub();
  const base = await hub.tip('main');
  const sha = await hub.push('queue', planWith(8));
  const queue = (head_sha, base_sha) => ({
    name: 'merge_group',
    ref: 'refs/heads/queue',
    sha: head_sha,
    payload: { merge_group: { head_sha, base_sha } },
  });
  for (const event of [{ name: 'push', ref: 'refs/tags/v1', sha, payload: {} }, queue(sha, base)]) {
    expect(await hub.run(event)).toMatchObject({
      exit: 0,
      outputs: { 'total-delivery-days': '27' },
      summary: saying('will be regenerated'),
    });
    expect([hub.writes(), await hub.status('queue')]).toEqual([[], 'success']);
  }
  const broken = await hub.push('queue', planWith(0));
  expect((await hub.run(queue(broken, sha))).exit).toBe(1);
  expect((await hub.run(queue(await hub.push('queue', { 'a.txt': 'a' }), broken))).exit).toBe(0);
});

test('a closed pull request or a deleted branch is nothing to do', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(0));
  const [whileOpen, push] = [await hub.pullEvent(pull), await hub.pushEvent('plan')];
  const expectNothing = async (event) => {
    expect(await hub.run(event)).toMatchObject({ exit: 0, summary: saying('nothing to do') });
    expect([hub.writes(), hub.statuses]).toEqual([[], []]);
  };
  await hub.ask('PATCH', `pulls/${pull.number}`, { state: 'closed' });
  await expectNothing(whileOpen);
  await expectNothing(hub.pullEvent(pull));
  await hub.ask('DELETE', 'git/refs/heads/plan');
  await expectNothing(push);
  await expectNothing({ ...push, payload: { deleted: true } });
});
