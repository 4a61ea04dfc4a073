import { saying } from '../../support/core.js';
import { schemaFaults } from '../../support/github-graphql.js';
import { TOKENS } from '../../support/github-server.js';
import { BOT_BRANCH, planWith, SET_UP, withOpenPull } from '../../support/github.js';
import { DIAMOND, edited, PLAN, planOf } from '../../support/plans.js';
import { states, parentsOf, squashMerge } from '../../support/bot-pull-request.js';

test.each(['commit', 'pull-request'])(
  'in %s mode: one pull request, later updated, later closed',
  async (mode) => {
    const { hub, first, change, pull } = await withOpenPull({
      mode,
      labels: 'planning, bot work',
      'pull-request-title': 'New dates',
    });
    expect(first).toMatchObject({ exit: 0, commands: [] });
    expect(first.outputs).toMatchObject({
      operation: 'pull-request-created',
      'pull-request-number': String(pull.number),
      'pull-request-url': pull.html_url,
      'commit-sha': await hub.tip(BOT_BRANCH),
    });
    expect(pull).toMatchObject({ title: 'New dates', base: { ref: 'main' } });
    expect((await hub.ask('GET', `issues/${pull.number}/labels`)).map(({ name }) => name).sort()).toEqual([
      'bot work',
      'planning',
    ]);
    expect([
      await hub.deliveryDays('main'),
      await hub.deliveryDays(BOT_BRANCH),
      await hub.status(BOT_BRANCH),
    ]).toEqual([24, 27, 'success']);

    const tip = await hub.tip(BOT_BRANCH);
    expect((await change({ 'a.txt': 'a' })).outputs).toMatchObject({
      operation: 'none',
      'pull-request-number': String(pull.number),
    });
    expect(await hub.tip(BOT_BRANCH)).toBe(tip);

    expect((await change(planWith(9))).outputs.operation).toBe('pull-request-updated');
    expect(hub.writes().filter((line) => line.includes(BOT_BRANCH))).toHaveLength(1);
    expect([await hub.deliveryDays(BOT_BRANCH), await parentsOf(hub)]).toEqual([28, [await hub.tip('main')]]);
    expect(await hub.comments(pull)).toEqual([saying('**Total Delivery Days**: 28')]);

    expect((await change({ [PLAN]: SET_UP[PLAN] })).outputs.operation).toBe('pull-request-closed');
    expect([await states(hub), await hub.tip(BOT_BRANCH)]).toEqual([['closed'], undefined]);

    expect((await change(planWith(9))).outputs.operation).toBe('pull-request-created');
  },
);

test.each([
  ['another token', TOKENS.bot],
  ['their own token', TOKENS.person],
])("a person's commit survives, when the bot uses %s", async (_, token) => {
  const { hub, change } = await withOpenPull({ 'github-token': token });
  const theirs = await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' });
  await change({ ...planWith(10), 'a.txt': 'a' });
  expect([
    await hub.contains(BOT_BRANCH, theirs),
    await hub.contains(BOT_BRANCH, await hub.tip('main')),
  ]).toEqual([true, true]);
  expect([
    String(await hub.file(BOT_BRANCH, 'notes.md')),
    String(await hub.file(BOT_BRANCH, 'a.txt')),
  ]).toEqual(['Mine', 'a']);
  expect(await hub.deliveryDays(BOT_BRANCH)).toBe(29);

  const tip = await hub.tip(BOT_BRANCH);
  await change({ 'b.txt': 'b' });
  expect(await hub.tip(BOT_BRANCH)).toBe(tip);

  await change({ [PLAN]: SET_UP[PLAN] });
  expect([
    await states(hub),
    await hub.contains(BOT_BRANCH, theirs),
    await hub.deliveryDays(BOT_BRANCH),
  ]).toEqual([['open'], true, 24]);
});

test("a person's edit of the plan there is kept and scheduled, even when the base's collides with it", async () => {
  const { hub, change } = await withOpenPull();
  const theirs = await hub.push(BOT_BRANCH, { [PLAN]: planOf(edited(DIAMOND, 'b', { 1: 12 })) });
  await change({ 'a.txt': 'a' });
  expect([await hub.contains(BOT_BRANCH, theirs), await hub.deliveryDays(BOT_BRANCH)]).toEqual([true, 31]);
  expect((await change(planWith(9))).commands).toEqual([saying(/^::warning.*Merge `main` into it/)]);
  expect(String(await hub.file(BOT_BRANCH, PLAN))).toContain('12 days');
  expect(await hub.status(BOT_BRANCH)).toBe('failure');
});

test('after a squash merge the branch starts afresh', async () => {
  const { hub, change, pull } = await withOpenPull();
  await hub.push(BOT_BRANCH, { 'notes.md': 'Mine' });
  await squashMerge(hub, pull);
  await hub.run(hub.pushEvent());
  expect(hub.writes()).toEqual([]);
  await change(planWith(10));
  expect([await states(hub), await parentsOf(hub)]).toEqual([['closed', 'open'], [await hub.tip('main')]]);
});

test('one that a person closed is not opened again for the same content', async () => {
  const { hub, change, pull } = await withOpenPull();
  await hub.ask('PATCH', `pulls/${pull.number}`, { state: 'closed' });
  await hub.ask('DELETE', `git/refs/heads/${BOT_BRANCH}`);
  expect(await change({ 'a.txt': 'a' })).toMatchObject({ exit: 0, summary: saying('not opened again') });
  expect(await states(hub)).toEqual(['closed']);
  await change(planWith(9));
  expect(await states(hub)).toEqual(['closed', 'open']);
});

test("runs on the bot's own pull request and branch never commit", async () => {
  const { hub, pull } = await withOpenPull();
  await hub.run(hub.pullEvent(pull));
  expect(hub.writes()).toEqual([]);
  const tip = await hub.push(BOT_BRANCH, planWith(12));
  for (const event of [hub.pullEvent(pull), hub.pushEvent(BOT_BRANCH)]) await hub.run(event);
  expect([await hub.tip(BOT_BRANCH), await states(hub), (await hub.comments(pull)).length]).toEqual([
    tip,
    ['open'],
    1,
  ]);
});

test('it stays open while the plan is broken, and closes once a direct commit is possible', async () => {
  const { hub, change } = await withOpenPull();
  expect([(await change(planWith('soon'))).exit, await states(hub)]).toEqual([1, ['open']]);
  hub.protectedBranches = [];
  expect([(await change(planWith(9))).outputs.operation, await states(hub)]).toEqual([
    'committed',
    ['closed'],
  ]);
});

test("both GraphQL queries fit GitHub's published schema, which would notice a slip", async () => {
  const { hub, change } = await withOpenPull();
  await change(planWith(9));
  const queries = [...hub.queries];
  expect(await Promise.all(queries.map(schemaFaults))).toEqual([[], []]);
  for (const query of queries)
    expect(await schemaFaults(query.replace(/login|beforeOid/, 'slip'))).toContainEqual(saying('slip'));
});
