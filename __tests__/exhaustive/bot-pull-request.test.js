// The bot's own pull request when people push to it or close it at awkward times, and when GitHub refuses.
import { saying } from '../support/core.js';
import { refuse, TOKENS } from '../support/github-server.js';
import { BOT_BRANCH, planWith, SET_UP, startHub, withOpenPull } from '../support/github.js';
import { CONFIG, PLAN, SETTINGS_YAML, TIMELINE } from '../support/plans.js';
import { states, parentsOf } from '../support/bot-pull-request.js';

test("a person's push while the bot is working survives", async () => {
  const { hub, change } = await withOpenPull({ mode: 'pull-request' });
  let theirs;
  hub.once(
    /^POST git\/commits/,
    async () => void (theirs = await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' })),
  );
  await change(planWith(10));
  expect([await hub.contains(BOT_BRANCH, theirs), await hub.deliveryDays(BOT_BRANCH)]).toEqual([true, 29]);
});

test('"Update branch" is no work of a person\'s', async () => {
  const { hub, change } = await withOpenPull();
  const main = await hub.push('main', { 'a.txt': 'a' });
  await hub.push(BOT_BRANCH, { 'a.txt': 'a' }, { parents: [await hub.tip(BOT_BRANCH), main] });
  await change(planWith(10));
  expect([await parentsOf(hub), await hub.deliveryDays(BOT_BRANCH)]).toEqual([[await hub.tip('main')], 29]);
});

test('where creating pull requests is switched off, it says so, and a re-run opens it', async () => {
  const hub = await startHub();
  await hub.push('main', planWith(8));
  hub.mayCreatePulls = false;
  const refused = await hub.run(hub.pushEvent(), { mode: 'pull-request' });
  expect(refused).toMatchObject({
    exit: 1,
    commands: [saying('Allow GitHub Actions to create and approve pull requests')],
  });
  expect(refused.summary).toContain(`<${hub.url}/acme/shop/compare/main...${BOT_BRANCH}?expand=1>`);

  const tip = await hub.tip(BOT_BRANCH);
  hub.mayCreatePulls = true;
  expect((await hub.run(hub.pushEvent(), { mode: 'pull-request' })).outputs.operation).toBe(
    'pull-request-created',
  );
  expect([await states(hub), await hub.tip(BOT_BRANCH)]).toEqual([['open'], tip]);
});

test('an unrelated push to the base leaves the cross on the pull request', async () => {
  const { hub, change } = await withOpenPull();
  await change(planWith(0));
  expect((await change({ 'a.txt': 'a' })).exit).toBe(0);
  expect(await hub.status(BOT_BRANCH)).toBe('failure');
});

test.each([
  [
    'an estimate that is only estimated_days',
    PLAN,
    (text) => text.replace('estimated_days: 3', 'estimated_days: 9'),
    'estimated_days: 9',
  ],
  [
    'a note in the timeline',
    TIMELINE,
    (text) => text.replace('dependencies: []', '$&\n    notes: Mine'),
    'notes: Mine',
  ],
  ['a file of their own that is named like an export', 'delivery/timeline.md', () => 'Mine', 'Mine'],
])('with their own token in use, a person does not lose %s', async (_, path, edit, kept) => {
  const { hub, change } = await withOpenPull({ 'github-token': TOKENS.person });
  await change({ [PLAN]: 'milestones:\n- { id: a, estimated_days: 3 }\n' });
  await hub.push(BOT_BRANCH, { [path]: edit(String(await hub.file(BOT_BRANCH, path))) });
  await change({ [CONFIG]: SETTINGS_YAML.replace('qa-days: 3', 'qa-days: 4') });
  expect([String(await hub.file(BOT_BRANCH, path)), String(await hub.file(BOT_BRANCH, TIMELINE))]).toEqual([
    saying(kept),
    saying('qa_days_per_round: 4'),
  ]);
});

test('a push just before the pull request would be closed survives', async () => {
  const { hub, change } = await withOpenPull();
  hub.once(/^GET pulls/, async () => void (await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' })));
  await change({ [PLAN]: SET_UP[PLAN] });
  expect([await states(hub), String(await hub.file(BOT_BRANCH, 'notes.md'))]).toEqual([['open'], 'Mine']);
});

test('one that a person added to and then closed stays closed, and keeps their commit', async () => {
  const { hub, change, pull } = await withOpenPull();
  const theirs = await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' });
  await hub.ask('PATCH', `pulls/${pull.number}`, { state: 'closed' });
  await change({ 'a.txt': 'a' });
  expect([await states(hub), await hub.tip(BOT_BRANCH)]).toEqual([['closed'], theirs]);
  await change(planWith(9));
  expect([await states(hub), await hub.contains(BOT_BRANCH, theirs)]).toEqual([['closed', 'open'], true]);
});

test("a person's branch with the bot's prefix is theirs, and one that is in the way is named", async () => {
  const hub = await startHub();
  await hub.push('delivery-timeline/setup', planWith(8));
  expect((await hub.run(hub.pushEvent('delivery-timeline/setup'))).outputs.operation).toBe('committed');
  await hub.push('main', planWith(8));
  hub.once(/^POST git\/refs/, () => refuse(422, 'Reference update failed'));
  expect(await hub.run(hub.pushEvent(), { mode: 'pull-request' })).toMatchObject({
    exit: 1,
    summary: saying('a branch called `delivery-timeline`'),
  });
});

test.each([
  ['was not opened', () => undefined],
  ['was opened all the same', ({ pass }) => pass()],
])('where GitHub cannot yet resolve the branch and it %s, there is one pull request', async (_, act) => {
  const hub = await startHub();
  await hub.push('main', planWith(8));
  hub.once(/^POST pulls/, async (call) => {
    await act(call);
    return refuse(422, "Could not resolve to a node with the global id of 'PR_1'.");
  });
  const { exit } = await hub.run(hub.pushEvent(), { mode: 'pull-request' });
  expect([exit, await states(hub)]).toEqual([0, ['open']]);
  expect(hub.requests[hub.requests.indexOf('POST pulls') + 1]).toMatch(/^GET pulls/);
});

test('a label that must be created names issues: write, and one that exists needs no more', async () => {
  const hub = await startHub();
  hub.readOnly = ['issues'];
  await hub.ask('POST', 'labels', { name: 'planning' });
  await hub.push('main', planWith(8));
  const run = (labels) => hub.run(hub.pushEvent(), { mode: 'pull-request', name: labels, labels });
  expect(await run('new')).toMatchObject({ exit: 0, commands: [saying(/^::warning.*`issues: write`/)] });
  expect(await run('planning')).toMatchObject({ exit: 0, commands: [] });
});

describe.each([
  ['replaced', planWith(10), 29],
  ['deleted', { [PLAN]: SET_UP[PLAN] }, 24],
])('as the branch is %s', (_, files, days) => {
  const MOVE = /updateRefs|^(PATCH|DELETE) git\/refs/;

  test.each([
    ['at once', 0],
    ['only later', 1],
  ])('a push in the last instant survives, when reads show it %s', async (_, staleReads) => {
    const { hub, change } = await withOpenPull({ mode: 'pull-request' });
    let theirs;
    hub.once(MOVE, async () => {
      hub.lag(BOT_BRANCH, await hub.tip(BOT_BRANCH), staleReads);
      theirs = await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' });
    });
    expect((await change(files)).exit).toBe(0);
    expect([await hub.contains(BOT_BRANCH, theirs), await hub.deliveryDays(BOT_BRANCH)]).toEqual([
      true,
      days,
    ]);
    expect(await hub.botPulls()).toMatchObject([
      { state: 'open', body: expect.not.stringContaining('Closed') },
    ]);
  });
});

test("a rule that protects the bot's branch is named", async () => {
  const { hub, change } = await withOpenPull();
  hub.protectedBranches.push(BOT_BRANCH);
  expect(await change(planWith(9))).toMatchObject({ exit: 1, commands: [saying('A rule protects')] });
  expect(await hub.deliveryDays(BOT_BRANCH)).toBe(27);
});
