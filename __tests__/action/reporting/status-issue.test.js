import { saying } from '../../support/core.js';
import { openPlanningPull, planWith, SET_UP, startHub, planThatIs } from '../../support/github.js';
import { CONFIG, PLAN, SETTINGS_YAML } from '../../support/plans.js';
import { directoryWith } from '../../support/processes.js';
import { ON, UNDER_WAY, watching, troubles, LATE, RECOVERED } from '../../support/status-issue.js';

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
