import { saying } from '../../support/core.js';
import { refuse, TOKENS } from '../../support/github-server.js';
import { openPlanningPull, planWith, SET_UP, startHub, AS_OF, planThatIs } from '../../support/github.js';
import { CONFIG, PLAN, SETTINGS_YAML } from '../../support/plans.js';
import { directoryWith } from '../../support/processes.js';

const ON = { 'status-issue': 'true' };
const UNDER_WAY = planThatIs('in_progress');

/** A repository whose plan is under way, and a scheduled run of it on one of the days of `AS_OF`. */
async function watching(files = { ...SET_UP, ...UNDER_WAY }) {
  const hub = await startHub(files);
  const on = (day, inputs) => hub.run(hub.mainEvent('schedule'), { ...ON, 'as-of': AS_OF[day], ...inputs });
  const change = async (changed, day = 'early') => {
    await hub.push('main', changed);
    return hub.run(hub.pushEvent(), { ...ON, 'as-of': AS_OF[day] });
  };
  const issue = async () => {
    const issues = await hub.issues();
    expect(issues).toHaveLength(1);
    return issues[0];
  };
  const setState = async (state) => hub.ask('PATCH', `issues/${(await issue()).number}`, { state });
  return { hub, on, change, issue, setState, news: async () => hub.comments(await issue()) };
}

const troubles = ({ commands }) => commands.filter((line) => line.includes('Could not'));

const LATE = saying('is now **late**');
const RECOVERED = saying('is **back on track**');

test('one issue holds the report, is edited in place, and is not written when the text is the same', async () => {
  const { hub, on, change, issue, news } = await watching();
  const result = await on('early');
  const { exit, outputs } = result;
  const first = await issue();
  expect([exit, troubles(result), outputs.operation]).toEqual([0, [], 'committed']);
  expect(outputs).toMatchObject({ 'issue-number': String(first.number), 'issue-url': first.html_url });
  expect(first).toMatchObject({ state: 'open', body: saying(/shop is \*\*on track\*\*[^]*Part b/) });

  expect([(await on('early')).outputs['issue-number'], hub.writes()]).toEqual([String(first.number), []]);
  await change({ [PLAN]: UNDER_WAY[PLAN].replace('Part b', 'Checkout') });
  expect([await issue(), await news()]).toMatchObject([
    { number: first.number, body: saying('Checkout') },
    [],
  ]);
});

test('a fault reads the same whether or not the push touched the plan', async () => {
  const { hub, change } = await watching();
  await change(planWith(0));
  await change({ 'a.txt': 'a' });
  expect(hub.writes()).toEqual([]);
});

test('subscribers hear when a plan that nobody touches turns late, and when it recovers', async () => {
  const { hub, on, change, issue, news } = await watching();
  await on('early');
  await on('late');
  expect([(await issue()).body, await news()]).toEqual([saying('shop is **late**'), [LATE]]);
  await on('late');
  expect(hub.writes()).toEqual([]);
  await on('afterwards');
  expect(await news()).toEqual([LATE]);

  await change({ [CONFIG]: SETTINGS_YAML.replace('2027-03-26', '2027-06-25') }, 'late');
  await on('afterwards');
  expect(await news()).toEqual([LATE, RECOVERED, LATE]);
});

test('a plan that is late from the first gets no comment, nor does it once its deploy date has passed', async () => {
  const { on, issue, news } = await watching(SET_UP);
  await on('late');
  expect([(await issue()).body, await news()]).toEqual([saying('shop is **late**'), []]);
  await on('afterwards');
  expect(await news()).toEqual([]);
});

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

test('it closes when every plan is delivered, and reopens when one no longer is', async () => {
  const [web, api] = [`web/${PLAN}`, `api/${PLAN}`];
  const [open, done] = [UNDER_WAY[PLAN], planThatIs('done')[PLAN]];
  const { hub, on, change, issue, news } = await watching({
    [web]: open,
    [api]: open,
    [CONFIG]: `${SETTINGS_YAML}plans: [web, api]`,
  });
  const stateAfter = async (files) => {
    await change(files, 'afterwards');
    return (await issue()).state;
  };
  expect([await stateAfter({ [web]: done }), await stateAfter({ [api]: done })]).toEqual(['open', 'closed']);
  await on('afterwards');
  expect(hub.writes()).toEqual([]);
  // While a plan is broken, there is no telling.
  expect([await stateAfter({ [api]: 'broken' }), await stateAfter({ [api]: open })]).toEqual([
    'closed',
    'open',
  ]);
  expect(await news()).toEqual([]);
});

test('of several plans, only the one that turned is news, and its name stays text', async () => {
  const named = (project) => UNDER_WAY[PLAN].replace('project: shop', `project: ${JSON.stringify(project)}`);
  const { on, news } = await watching({
    [`web/${PLAN}`]: named('@all --> <b>'),
    [`api/${PLAN}`]: named('calm'),
    [CONFIG]: `${SETTINGS_YAML}plans: [web, { base-directory: api, deploy-date: 2027-12-17 }]`,
  });
  await on('early');
  await on('late');
  expect(await news()).toEqual([LATE]);
  expect((await news())[0]).not.toMatch(/@all|<b>|calm/);
});

test('a delivered project gets no issue', async () => {
  const { hub, on } = await watching({ ...SET_UP, ...planThatIs('done') });
  expect([(await on('afterwards')).outputs['issue-number'], await hub.issues()]).toEqual(['', []]);
});

test('one that a person closed stays closed and silent, until they reopen it', async () => {
  const { hub, on, issue, setState, news } = await watching();
  await on('early');
  await setState('closed');
  expect([(await on('late')).outputs['issue-number'], hub.writes()]).toEqual([
    String((await issue()).number),
    [],
  ]);
  await setState('open');
  await on('late');
  expect(await news()).toEqual([LATE]);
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

test.each(['check', 'pull-request', 'workspace'])('a manual run keeps it in %s mode too', async (mode) => {
  const hub = await startHub();
  // The payload does not say which branch is the default.
  await hub.run(
    hub.mainEvent('workflow_dispatch', {}),
    { ...ON, mode },
    { workspace: directoryWith(SET_UP) },
  );
  expect(await hub.issues()).toHaveLength(1);
});

test('no other run touches it, nor does one without the input', async () => {
  const hub = await startHub();
  const { pull, event } = await openPlanningPull(hub);
  const others = [
    event,
    await hub.pushEvent('plan'),
    { ...(await hub.pushEvent('plan')), name: 'workflow_dispatch', payload: {} },
    { ...(await hub.mainEvent('push')), ref: 'refs/tags/v1' },
    await hub.completionEvent(pull, { event: 'push' }),
  ];
  for (const other of others) await hub.run(other, ON);
  await hub.run(hub.mainEvent('schedule'));
  expect(await hub.issues()).toEqual([]);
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
