import { saying } from '../support/core.js';
import { refuse, TOKENS } from '../support/github-server.js';
import { planWith, SET_UP, startHub, WORKFLOW } from '../support/github.js';
import {
  CONFIG,
  DIAMOND,
  edited,
  PLAN,
  planOf,
  SETTINGS,
  SETTINGS_YAML,
  TIMELINE,
} from '../support/plans.js';
import { directoryWith, filesIn } from '../support/processes.js';

const RERUN = { env: { GITHUB_RUN_ATTEMPT: '2' } };
const without = (files, ...paths) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)));
const manyFiles = Object.fromEntries(
  Array.from({ length: 400 }, (_, index) => [`app/${index}.txt`, String(index)]),
);

test('a planning pull request gets one commit and one comment, and a re-run adds nothing', async () => {
  const hub = await startHub();
  const branch = 'plan/#12+(v2)';
  const pull = await hub.propose(branch, planWith(8));
  const theirs = await hub.push(branch, planWith(8), { mode: '100755' });
  const [event, before] = [await hub.pullEvent(pull), await hub.entries(branch)];
  const sent = [];
  hub.intercept = ({ data }) => void sent.push(data);
  const first = await hub.run(event);

  const tip = await hub.tip(branch);
  expect(first).toMatchObject({ exit: 0, commands: [] });
  expect(first.outputs).toMatchObject({
    status: 'pass',
    changed: 'true',
    operation: 'committed',
    'commit-sha': tip,
    'total-delivery-days': '27',
  });
  expect(await hub.commit(tip)).toMatchObject({
    message: 'Update the delivery timeline',
    parents: [{ sha: theirs }],
  });
  expect(sent.filter((data) => data?.author ?? data?.committer ?? data?.force)).toEqual([]);
  const after = await hub.entries(branch);
  expect(without(after, PLAN, TIMELINE)).toEqual(without(before, PLAN, TIMELINE));
  expect(after[PLAN].mode).toBe('100755');
  expect(await hub.deliveryDays(branch)).toBe(27);
  expect(await hub.comments(pull)).toEqual([
    saying('Delivery grows by 3 working days: work must start on Wed 17 Feb, not Mon 22 Feb.'),
  ]);
  expect(hub.statuses).toMatchObject([{ sha: tip, state: 'success', context: 'delivery-timeline' }]);
  expect(hub.requests.length).toBeLessThanOrEqual(20);

  for (const again of [event, hub.pullEvent(pull)]) {
    expect((await hub.run(again)).outputs).toMatchObject({
      changed: 'false',
      operation: 'none',
      'commit-sha': '',
    });
    expect(hub.writes()).toEqual([]);
    expect(hub.requests.length).toBeLessThanOrEqual(20);
  }
});

test("a cross fails the step and stands on the bot's commit, until the fix clears both", async () => {
  const hub = await startHub({ ...SET_UP, [CONFIG]: `${SETTINGS_YAML}exports: [markdown, ics]` });
  const pull = await hub.propose('plan', planWith(0));
  const failed = await hub.run(hub.pullEvent(pull));
  expect(failed).toMatchObject({ exit: 1, outputs: { status: 'fail', 'commit-sha': await hub.tip('plan') } });
  expect(failed.commands).toEqual([saying(`::error title=no-zero-duration,file=${PLAN},line=10::`)]);
  expect(await hub.status('plan')).toBe('failure');
  expect(await hub.comments(pull)).toEqual([saying(`/blob/plan/${PLAN}#L11)`)]);

  await hub.push('plan', planWith(6));
  expect((await hub.run(hub.pullEvent(pull))).exit).toBe(0);
  expect(hub.requests.length).toBeLessThanOrEqual(20);
  expect(await hub.status('plan')).toBe('success');
  expect(await hub.comments(pull)).toEqual([expect.not.stringContaining('✗')]);
});

test('unusable input writes nothing and fails, whatever fail-on says', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith('soon'));
  expect((await hub.run(hub.pullEvent(pull), { 'fail-on': 'never' })).exit).toBe(1);
  expect([await hub.tip('plan'), await hub.status('plan')]).toEqual([pull.head.sha, 'failure']);
  await hub.push('plan', planWith(0));
  expect(await hub.run(hub.pullEvent(pull), { 'fail-on': 'never' })).toMatchObject({
    exit: 0,
    outputs: { status: 'fail' },
  });
  expect(await hub.status('plan')).toBe('success');
});

test('an unrelated pull request gets silence and a pass, even beside a broken plan on a base that moved', async () => {
  const hub = await startHub({ ...SET_UP, ...planWith('soon') });
  const pull = await hub.propose('feature', manyFiles);
  await hub.push('main', planWith(9));
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({
    exit: 0,
    commands: [],
    outputs: { status: 'pass', changed: 'false' },
  });
  expect([hub.writes(), await hub.status('feature')]).toEqual([[], 'success']);
  expect(hub.requests.length).toBeLessThanOrEqual(8);
});

test('a plan edit among 400 other files is noticed', async () => {
  const hub = await startHub();
  await hub.run(hub.pullEvent(await hub.propose('big', { ...manyFiles, ...planWith(7) })));
  expect(await hub.deliveryDays('big')).toBe(26);
});

test('a reverted change updates the comment', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(0));
  await hub.run(hub.pullEvent(pull));
  await hub.push('plan', { [PLAN]: SET_UP[PLAN] });
  await hub.run(hub.pullEvent(pull));
  expect(await hub.entries('plan')).toEqual(await hub.entries('main'));
  await hub.run(hub.pullEvent(pull));
  expect(await hub.comments(pull)).toEqual([saying('No plan is affected')]);
});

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

test('a slow run does not overwrite the report of a newer one', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(8));
  hub.once(/^GET issues/, async () => {
    await hub.push('plan', planWith(9));
    await hub.run(hub.pullEvent(pull));
  });
  await hub.run(hub.pullEvent(pull));
  expect(await hub.comments(pull)).toEqual([saying('grows by 4')]);
});

test("a branch from before the set-up passes, and uses the base's config once it touches the plan", async () => {
  const hub = await startHub({ 'docs/plan.yaml': planWith(5)[PLAN] });
  const pull = await hub.propose('old', { 'a.txt': 'a' });
  await hub.push('main', {
    [CONFIG]: `${SETTINGS_YAML}milestones-file: docs/plan.yaml`,
    [WORKFLOW]: 'name: v1',
  });
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({ exit: 0, commands: [] });
  expect([hub.writes(), hub.requests.length <= 8]).toEqual([[], true]);

  await hub.push('old', { 'docs/plan.yaml': planWith(6)[PLAN] });
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({
    exit: 0,
    summary: saying('grows by 1 working day:'),
  });
  expect([await hub.deliveryDays('old', `docs/${TIMELINE}`), await hub.file('old', CONFIG)]).toEqual([
    25,
    undefined,
  ]);
});

test('new inputs are compared with the old timeline, and a re-run with the old ones writes nothing', async () => {
  const hub = await startHub(without(SET_UP, CONFIG));
  const pull = await hub.propose('plan', planWith(6));
  const oldEvent = await hub.pullEvent(pull);
  await hub.run(oldEvent, SETTINGS);
  await hub.push('plan', { [WORKFLOW]: 'name: v2\n' });
  await hub.run(hub.pullEvent(pull), { ...SETTINGS, 'qa-days': '7' });
  expect(await hub.comments(pull)).toEqual([saying(/grows by 5 working days[^]*`qa-days` \| 3 → 7/)]);

  const statuses = hub.statuses.length;
  expect(await hub.run(oldEvent, SETTINGS)).toMatchObject({
    exit: 0,
    summary: saying('inputs may be out of date'),
  });
  expect([hub.writes(), hub.statuses.length, await hub.deliveryDays('plan')]).toEqual([[], statuses, 29]);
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

test("a re-run writes nothing once the base's workflow has other inputs", async () => {
  const hub = await startHub(without(SET_UP, CONFIG));
  const pull = await hub.propose('plan', planWith(6));
  const oldEvent = await hub.pullEvent(pull);
  await hub.run(oldEvent, SETTINGS);
  await hub.push('main', { [WORKFLOW]: 'name: v2\n' });
  await hub.run(hub.pullEvent(pull), { ...SETTINGS, 'qa-days': '7' });
  await hub.run(oldEvent, SETTINGS, RERUN);
  expect([hub.writes(), await hub.deliveryDays('plan')]).toEqual([[], 29]);
});

test('a re-run follows a pull request to its new base', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(6));
  const oldEvent = hub.pullEvent(pull, { base: { ref: 'merged-and-deleted' } });
  expect((await hub.run(oldEvent, {}, RERUN)).outputs.operation).toBe('committed');
});

test('a run on a merged pull request leaves its report alone', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(0));
  await hub.run(hub.pullEvent(pull));
  const event = await hub.pullEvent(pull);
  await hub.ask('PATCH', 'git/refs/heads/main', { sha: await hub.tip('plan') });
  await hub.ask('PATCH', `pulls/${pull.number}`, { state: 'closed' });
  await hub.run(event);
  expect([hub.writes(), await hub.status('plan')]).toEqual([[], 'failure']);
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

test('a diff too large for GitHub to list is no obstacle', async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(8));
  hub.once(/^GET compare/, () => refuse(422, 'Sorry, this diff is taking too long to generate.'));
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({ exit: 0, summary: saying('grows by 3') });
});

test('in a repository too large to search, no pull request is called unrelated', async () => {
  const hub = await startHub({ [`docs/${PLAN}`]: SET_UP[PLAN], [CONFIG]: SETTINGS_YAML });
  const pull = await hub.propose('plan', { [`docs/${PLAN}`]: planWith(0)[PLAN] });
  hub.truncatesTrees = true;
  expect(await hub.run(hub.pullEvent(pull))).toMatchObject({ exit: 1, summary: saying('base-directory') });
});

test("one step's cross follows a later step's commit", async () => {
  const hub = await startHub({ [CONFIG]: SETTINGS_YAML });
  const pull = await hub.propose('plan', {
    [`web/${PLAN}`]: planWith(0)[PLAN],
    [`api/${PLAN}`]: planWith(5)[PLAN],
  });
  const [event, env] = [await hub.pullEvent(pull), { RUNNER_TEMP: directoryWith() }];
  for (const name of ['web', 'api']) await hub.run(event, { name, 'base-directory': name }, { env });
  const tip = await hub.tip('plan');
  const onTip = hub.statuses
    .filter(({ sha }) => sha === tip)
    .map(({ context, state }) => `${context} ${state}`);
  expect(onTip.sort()).toEqual(['api success', 'web failure']);
});

test("an unrelated push's run does not turn the pull request's cross green", async () => {
  const hub = await startHub();
  const pull = await hub.propose('plan', planWith(0));
  await hub.run(hub.pullEvent(pull));
  await hub.push('plan', { 'a.txt': 'a' });
  await hub.run(hub.pullEvent(pull));
  expect([(await hub.run(hub.pushEvent('plan'))).exit, await hub.status('plan')]).toEqual([0, 'failure']);
});

test('deleting a plan passes', async () => {
  const hub = await startHub();
  const pull = await hub.propose('gone', { [PLAN]: null });
  expect((await hub.run(hub.pullEvent(pull))).exit).toBe(0);
  expect([await hub.tip('gone'), await hub.comments(pull)]).toEqual([
    pull.head.sha,
    [saying('Plan deleted')],
  ]);
});

test('of several plans, only those that it touches are judged', async () => {
  const hub = await startHub({
    [`a/${PLAN}`]: 'broken',
    [`b/${PLAN}`]: planWith(5)[PLAN],
    [CONFIG]: `${SETTINGS_YAML}plans: [a, b]`,
  });
  const { exit, outputs } = await hub.run(
    hub.pullEvent(await hub.propose('plan', { [`b/${PLAN}`]: planWith(6)[PLAN] })),
  );
  expect([exit, outputs['timeline-file']]).toEqual([0, `b/${TIMELINE}`]);
});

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

describe('the comment', () => {
  test("is found on the second page, behind a person's copy, and our duplicates go", async () => {
    const hub = await startHub();
    const [first, pull] = [await hub.propose('first', planWith(6)), await hub.propose('plan', planWith(8))];
    await hub.run(hub.pullEvent(first));
    const [body] = await hub.comments(first);
    const post = (text, token) => hub.ask('POST', `issues/${pull.number}/comments`, { body: text }, token);
    const copy = await post(body);
    for (let index = 0; index < 100; index++) await post('Nice');
    for (const text of [`> ${body}`, body, body]) await post(text, TOKENS.bot);
    await hub.run(hub.pullEvent(pull));
    expect(await hub.comments(pull)).toEqual([`> ${body}`, saying('grows by 3')]);
    expect((await hub.ask('GET', `issues/comments/${copy.id}`)).body).toBe(body);
  });

  test('is one for each name, or none', async () => {
    const hub = await startHub();
    const pull = await hub.propose('plan', planWith(8));
    await hub.run(hub.pullEvent(pull), { comment: 'false', 'publish-check': 'none' });
    expect([await hub.comments(pull), hub.statuses]).toEqual([[], []]);
    for (const name of ['web-2', 'web', 'web-2']) await hub.run(hub.pullEvent(pull), { name });
    expect([(await hub.comments(pull)).length, hub.statuses.map(({ context }) => context)]).toEqual([
      2,
      ['web-2', 'web', 'web-2'],
    ]);
  });

  test('is shortened to fit, as is a check run, which takes its annotations in batches', async () => {
    const hub = await startHub();
    const rows = Array.from({ length: 700 }, (_, index) => [
      `m${index}`,
      index < 120 ? 0 : 1,
      [],
      { name: 'é'.repeat(60) },
    ]);
    const pull = await hub.propose('plan', { [PLAN]: planOf(rows) });
    const { commands, summary } = await hub.run(hub.pullEvent(pull), { 'publish-check': 'check-run' });
    const [comment] = await hub.comments(pull);
    expect(Buffer.byteLength(comment)).toBeLessThanOrEqual(60_000);
    expect(comment).toMatch(/1 check failed[^]*\[job summary\]\(http.*\/actions\/runs\/7\)/);
    expect([summary.includes('`m699`'), commands.length]).toEqual([true, 10]);
    const { check_runs } = await hub.ask('GET', `commits/${await hub.tip('plan')}/check-runs`);
    expect(check_runs).toMatchObject([{ name: 'delivery-timeline', conclusion: 'failure' }]);
    expect(
      hub.requests.filter((line) => line.includes('check-runs')).map((line) => line.split(' ')[0]),
    ).toEqual(['POST', 'PATCH', 'PATCH']);
  });
});

describe('the other modes', () => {
  test('pull-request only comments', async () => {
    const hub = await startHub();
    const pull = await hub.propose('plan', planWith(8));
    expect(await hub.run(hub.pullEvent(pull), { mode: 'pull-request' })).toMatchObject({
      exit: 0,
      outputs: { changed: 'true', operation: 'none' },
    });
    expect([await hub.tip('plan'), await hub.comments(pull)]).toEqual([
      pull.head.sha,
      [saying('regenerated after the merge')],
    ]);
  });

  test("check audits the event's commit, and gives the command that mends it", async () => {
    const hub = await startHub();
    const pull = await hub.propose('plan', planWith(8));
    const event = await hub.pullEvent(pull);
    const inputs = { mode: 'check', 'deploy-date': '26 March 2027', country: 'US' };
    expect((await hub.run(event, inputs)).exit).toBe(1);
    expect([await hub.tip('plan'), await hub.status('plan')]).toEqual([pull.head.sha, 'failure']);
    expect(await hub.comments(pull)).toEqual([
      saying("`delivery-timeline --deploy-date '26 March 2027' --country US`"),
    ]);

    await hub.run(event, { country: 'US' });
    expect((await hub.run(hub.pullEvent(pull), inputs)).exit).toBe(0);
    expect([(await hub.run(event, inputs)).exit, hub.writes()]).toEqual([1, []]);
  });

  test('workspace writes the checkout and comments, and moves no branch', async () => {
    const hub = await startHub();
    const pull = await hub.propose('plan', planWith(8));
    const workspace = directoryWith({ ...SET_UP, ...planWith(8) });
    expect((await hub.run(hub.pullEvent(pull), { mode: 'workspace' }, { workspace })).outputs.operation).toBe(
      'written',
    );
    expect(filesIn(workspace)[TIMELINE]).toContain('total_delivery_days: 27');
    expect([await hub.tip('plan'), await hub.comments(pull)]).toEqual([
      pull.head.sha,
      [saying('grows by 3')],
    ]);
  });

  test("workspace does not blame a pull request for the base's part of the test merge", async () => {
    const hub = await startHub();
    const pull = await hub.propose('plan', { [PLAN]: planOf(edited(DIAMOND, 'd', { 1: 3 })) });
    const merged = { [PLAN]: planOf(edited(edited(DIAMOND, 'd', { 1: 3 }), 'b', { 1: 9 })) };
    const sha = await hub.push('test-merge', merged, {
      parents: [await hub.push('main', planWith(9)), pull.head.sha],
    });
    const workspace = directoryWith({ ...SET_UP, ...merged, '.git/HEAD': `${sha}\n` });
    const { summary } = await hub.run(
      { ...(await hub.pullEvent(pull)), sha },
      { mode: 'workspace' },
      { workspace },
    );
    expect(summary).toContain('grows by 1 working day:');
  });
});
