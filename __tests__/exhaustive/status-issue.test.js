// The status issue when people meddle with it, plans break or move, and GitHub refuses or loses a request.
import { saying } from '../support/core.js';
import { refuse, TOKENS } from '../support/github-server.js';
import { planWith, SET_UP, planThatIs } from '../support/github.js';
import { CONFIG, PLAN, SETTINGS_YAML } from '../support/plans.js';
import { ON, UNDER_WAY, watching, troubles, LATE, RECOVERED } from '../support/status-issue.js';

test.each([
  ['plan', planWith('soon'), UNDER_WAY],
  ['config', { [CONFIG]: 'plans: [' }, { [CONFIG]: SETTINGS_YAML }],
])('a broken %s is no return to on track, and does not make the bot forget', async (_, broken, mended) => {
  const { on, change, news } = await watching();
  await on('early');
  await on('late');
  await change(broken, 'late');
  await change(mended, 'late');
  expect(await news()).toEqual([LATE]);
  await change(broken, 'late');
  await change(mended, 'early');
  expect(await news()).toEqual([LATE, RECOVERED]);
});

test('so does one that the bot closed, and a person reopened and closed', async () => {
  const { on, change, issue, setState } = await watching();
  await on('early');
  await change(planThatIs('done'), 'afterwards');
  await setState('open');
  await setState('closed');
  await change(UNDER_WAY, 'afterwards');
  expect((await issue()).state).toBe('closed');
});

test("with a person's own token, their closing is still not taken for the bot's", async () => {
  const { hub, on } = await watching();
  const inputs = { 'github-token': TOKENS.person };
  const path = `issues/${(await on('early', inputs)).outputs['issue-number']}`;
  await hub.ask('PATCH', path, { state: 'closed' });
  await on('late', inputs);
  expect([hub.writes(), (await hub.ask('GET', path)).state]).toEqual([[], 'closed']);
});

test("it is found on the second page, behind a person's copy and a pull request with its text", async () => {
  const { hub, on } = await watching();
  await on('early', { name: 'other' });
  const body = (await hub.issues())[0].body.replace(':other', ':delivery-timeline');
  await hub.ask('POST', 'issues', { title: 'A copy', body });
  await hub.push('branch', { 'a.txt': 'a' });
  await hub.ask('POST', 'pulls', { title: 'A change', head: 'branch', base: 'main', body }, TOKENS.bot);
  for (let index = 0; index < 100; index++) await hub.ask('POST', 'issues', { title: 'Other' }, TOKENS.bot);
  expect((await on('early')).outputs['issue-number']).toBe('104');
  await on('late');
  expect(hub.writes()).toEqual(['POST issues/104/comments', 'PATCH issues/104']);
});

test('it is found where GraphQL leaves "[bot]" off our login', async () => {
  const { hub, on } = await watching();
  await on('early');
  hub.once(/graphql/, () => ({ status: 200, body: { data: { viewer: { login: 'github-actions' } } } }));
  expect([(await on('early')).outputs['issue-number'], hub.writes()]).toEqual(['1', []]);
});

test('a lost reply makes no second issue or comment', async () => {
  const { hub, on, news } = await watching();
  for (const day of ['early', 'late']) {
    hub.once(/^POST issues/, async ({ pass }) => (await pass()) && 'reset');
    expect(troubles(await on(day))).toEqual([]);
  }
  expect(await news()).toEqual([LATE]);
});

test('news that was posted is remembered, though the edit after it failed', async () => {
  const { hub, on, news } = await watching();
  await on('early');
  hub.intercept = ({ line }) => (line.startsWith('PATCH issues') ? refuse(500, 'Server Error') : undefined);
  await on('late');
  hub.intercept = undefined;
  await on('early');
  expect(await news()).toEqual([LATE, RECOVERED]);
});

test('a body that a person has spoilt is written afresh', async () => {
  const { hub, on, issue } = await watching();
  await on('early');
  const { number, body } = await issue();
  await hub.ask('PATCH', `issues/${number}`, { body: body.replace(/state:\S+/, 'state:spoilt') });
  expect([troubles(await on('early')), (await issue()).body]).toEqual([[], body]);
});

test('a refusal is a warning that names the permission', async () => {
  const { hub, on } = await watching();
  hub.readOnly = ['issues'];
  const result = await on('early');
  expect(result).toMatchObject({ exit: 0, outputs: { status: 'pass', 'issue-number': '' } });
  expect(troubles(result)).toEqual([saying(/^::warning.*status issue.*`issues: write`/)]);
});

test('a list that is refused is never taken for an empty one', async () => {
  const { hub, on } = await watching();
  await on('early');
  hub.intercept = ({ line }) =>
    line.startsWith('GET issues?') ? refuse(422, 'Validation Failed') : undefined;
  expect([troubles(await on('early')), hub.writes()]).toEqual([[saying('Validation Failed')], []]);
});

test('a locked issue is still kept up to date, and gets its news once it is unlocked', async () => {
  const { hub, on, issue, news } = await watching();
  await on('early');
  hub.once(/^POST issues/, () => refuse(403, 'Unable to create comment because issue is locked.'));
  expect([troubles(await on('late')), (await issue()).body]).toEqual([
    [saying('locked')],
    saying('is **late**'),
  ]);
  await on('late');
  expect(await news()).toEqual([LATE]);
});

test('a run that a newer push has overtaken leaves it alone', async () => {
  const { hub, change, issue } = await watching(SET_UP);
  const old = await hub.pushEvent();
  await change({ [PLAN]: UNDER_WAY[PLAN].replace('Part b', 'Checkout') });
  await hub.run(old, { ...ON, mode: 'check' });
  expect([hub.writes(), (await issue()).body]).toEqual([[], saying('Checkout')]);
});

test('it is found below a line that someone has added', async () => {
  const { hub, on, issue, news } = await watching();
  await on('early');
  const { number, body } = await issue();
  await hub.ask('PATCH', `issues/${number}`, { body: `Read this first. ${body}` });
  await on('late');
  expect([(await issue()).body, await news()]).toEqual([saying('is **late**'), [LATE]]);
});

test.each([
  ['a personal token', TOKENS.person, 'acme', 'acme', 0],
  ["an app's token", TOKENS.bot, 'github-actions', 'github-actions%5Bbot%5D', 0],
  ["an app's token, under a login that nobody has,", TOKENS.bot, 'github-actions', 'github-actions', 1],
])('where the list for %s is refused and the other is empty', async (_, token, login, refused, opened) => {
  const { hub, on } = await watching();
  hub.intercept = ({ line }) => {
    if (line.includes('graphql')) return { status: 200, body: { data: { viewer: { login } } } };
    return line.includes(`creator=${refused}&`) ? refuse(422, 'Validation Failed') : undefined;
  };
  const warnings = troubles(await on('early', { 'github-token': token }));
  expect([(await hub.ask('GET', 'issues')).length, warnings.length]).toEqual([opened, 1 - opened]);
});

test('subscribers hear of a plan that is late when it is first mended', async () => {
  const { on, change, news } = await watching({ ...SET_UP, ...planWith('soon') });
  await on('late');
  await change(UNDER_WAY, 'late');
  expect(await news()).toEqual([LATE]);
});

test('a plan that is moved is news only if it turns', async () => {
  const { on, change, news } = await watching({ [CONFIG]: SETTINGS_YAML, [`a/${PLAN}`]: UNDER_WAY[PLAN] });
  const move = (from, to, day) =>
    change({ [`${from}/${PLAN}`]: null, [`${to}/${PLAN}`]: UNDER_WAY[PLAN] }, day);
  await on('early');
  await move('a', 'b', 'late');
  await move('b', 'c', 'late');
  await move('c', 'd', 'early');
  expect(await news()).toEqual([LATE, RECOVERED]);
});

test.each([
  ['the push', ({ change }) => change({ [PLAN]: null })],
  ['a later run', async ({ hub, on }) => (await hub.push('main', { [PLAN]: null })) && on('early')],
])('when %s finds the plan deleted, it says so and closes, until the plan is back', async (_, remove) => {
  const watched = await watching();
  const { hub, on, change, issue } = watched;
  await on('early');
  await remove(watched);
  expect(await issue()).toMatchObject({ state: 'closed', body: saying(/deleted[^]*nothing left to follow/) });
  await on('late');
  expect([hub.writes(), (await issue()).body.includes('on track')]).toEqual([[], false]);
  await change(UNDER_WAY);
  expect((await issue()).state).toBe('open');
});

test('so it does for a plan with no status that is past its date, but not while GitHub cannot be read', async () => {
  const { hub, on, issue } = await watching(SET_UP);
  await on('early');
  hub.once(/^GET git\/blobs/, () => refuse(403, 'Forbidden'));
  await on('afterwards');
  expect((await issue()).state).toBe('open');
  await on('afterwards');
  expect(await issue()).toMatchObject({
    state: 'closed',
    body: saying(/past its deploy date[^]*nothing left to follow/),
  });
});
