import { saying } from '../../support/core.js';
import { refuse } from '../../support/github-server.js';
import { BOT_BRANCH, planWith, startHub } from '../../support/github.js';
import { DIAMOND, edited, PLAN, planOf, TIMELINE } from '../../support/plans.js';

test('a person who pushes mid-run keeps their commit, and the timeline follows their plan', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(8));
  let theirs;
  hub.once(/^PATCH git\/refs/, async () => void (theirs = await hub.push('plan', planWith(11))));
  expect((await hub.run(hub.pullEvent(pull))).exit).toBe(0);
  expect((await hub.commit(await hub.tip('plan'))).parents).toMatchObject([{ sha: theirs }]);
  expect(await hub.deliveryDays('plan')).toBe(30);
  expect(await hub.comments(pull)).toEqual([saying('grows by 6')]);
});

test('a branch that never stands still is given up on after three tries', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(8));
  const theirs = [];
  hub.intercept = async ({ line, index }) => {
    if (line.startsWith('PATCH git/refs')) theirs.push(await hub.push('plan', { 'a.txt': String(index) }));
  };
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({ exit: 1, summary: saying('moved 3 times') });
  expect([theirs.length, await hub.tip('plan')]).toEqual([3, theirs[2]]);
});

test('a branch that is wound back mid-run stays wound back', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(8));
  await hub.push('plan', { 'mistake.txt': 'oops' });
  hub.once(
    /^POST git\/trees/,
    async () => void (await hub.ask('PATCH', 'git/refs/heads/plan', { sha: pull.head.sha, force: true })),
  );
  await hub.run(hub.pullEvent(pull));
  expect([await hub.file('plan', 'mistake.txt'), await hub.deliveryDays('plan')]).toEqual([undefined, 27]);
});

test.each(['ours', 'theirs', 'markers'])(
  'a second planning pull request heals after its conflict is left as %s',
  async (side) => {
    const hub = await startHub();
    const longerD = edited(DIAMOND, 'd', { 1: 4 });
    const second = await hub.propose('second', { [PLAN]: planOf(longerD) });
    await hub.run(hub.pullEvent(second));
    await hub.push('main', planWith(8));
    await hub.run(hub.pushEvent());
    const [ours, theirs] = [await hub.file('second', TIMELINE), await hub.file('main', TIMELINE)];
    const timeline = { ours, theirs, markers: `<<<<<<< HEAD\n${ours}=======\n${theirs}>>>>>>> main\n` }[side];
    const parents = [await hub.tip('second'), await hub.tip('main')];
    await hub.push(
      'second',
      { [PLAN]: planOf(edited(longerD, 'b', { 1: 8 })), [TIMELINE]: timeline },
      { parents },
    );
    expect((await hub.run(hub.pullEvent(second))).exit).toBe(0);
    expect(await hub.deliveryDays('second')).toBe(24 + 3 + 2);
    expect(await hub.comments(second)).toEqual([saying('grows by 2')]);
  },
);

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252 with CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')],
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['above 1 MB', (text) => Buffer.from(`# ${'long '.repeat(300_000)}\n${text}`)],
])('a plan saved as %s is committed with every other byte kept', async (_, save) => {
  const hub = await startHub();
  const plan = (more) => save(planOf([['a', 2, [], { name: 'Café', ...more }]]));
  await hub.run(hub.pullEvent(await hub.propose('plan', { [PLAN]: plan() })));
  expect((await hub.file('plan', PLAN)).equals(plan({ estimated_days: 2 }))).toBe(true);
});

test('a commit that the token may not make fails the run, and the report is still published', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(8));
  hub.readOnly = ['contents'];
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({
    exit: 1,
    outputs: { status: 'fail' },
    commands: [saying(/^::error.*contents: write/)],
  });
  expect(await hub.comments(pull)).toEqual([saying(/contents: write[^]*grows by 3/)]);
  expect([await hub.status('plan'), await hub.botPulls()]).toEqual(['failure', []]);
});

test('a symbolic link cannot lead a write into the workflows', async () => {
  const hub = await startHub();
  await hub.push('main', { [TIMELINE]: '../.github/workflows/new.yml' }, { mode: '120000' });
  expect(await hub.run(hub.pushEvent())).toMatchObject({
    exit: 1,
    summary: saying('leads into `.github/workflows`'),
  });
  expect(hub.writes()).toEqual([]);
});

test('"Reference cannot be updated" is tried again, and is a rule only if it lasts', async () => {
  const hub = await startHub();
  for (const [days, refusals, operation] of [
    [8, 2, 'committed'],
    [9, Infinity, 'pull-request-created'],
  ]) {
    let left = refusals;
    hub.intercept = ({ line }) =>
      line === 'PATCH git/refs/heads/main' && left-- > 0
        ? refuse(422, 'Reference cannot be updated')
        : undefined;
    await hub.push('main', planWith(days));
    expect((await hub.run(hub.pushEvent())).outputs.operation).toBe(operation);
  }
  expect([await hub.deliveryDays('main'), await hub.deliveryDays(BOT_BRANCH)]).toEqual([27, 28]);
});

test('a bare 403 for the branch sends the files through a pull request, and is not called protection', async () => {
  const hub = await startHub();
  await hub.push('main', planWith(8));
  hub.once(/^PATCH git\/refs/, () => refuse(403, 'Forbidden'));
  const { outputs, summary } = await hub.run(hub.pushEvent());
  expect([outputs.operation, summary]).toEqual(['pull-request-created', saying('403 Forbidden')]);
  expect(summary).not.toContain('protected');
});
