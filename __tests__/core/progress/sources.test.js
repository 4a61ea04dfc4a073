import { UserError } from '../../../src/core/base/finding.js';
import { saying } from '../../support/core.js';
import { commitIdAt } from '../../support/memory-history.js';
import { naiveAdd, PLAN, planOf, TIMELINE } from '../../support/plans.js';
import { runAsOf, memoryTracker, on, planCommit } from '../../support/progress.js';

/** Options for a run whose config sets `progress-from` to `sources`. `more` is more lines of config. */
const progressFrom = (sources, more = '') => ({ config: `progress-from: [${sources}]\n${more}` });
/** A commit on `date` with `message`. */
const commitSaying = (date, message, more) => ({ date, message, ...more });
/** Rows for `m1`, `search` and `m10`, each depending on the one before. `keys` has more keys for any of them, by id. */
const threeInAChain = (keys = {}) => [
  ['m1', 5, [], keys.m1],
  ['search', 10, ['m1'], keys.search],
  ['m10', 5, ['search'], keys.m10],
];
const FIRST_COMMIT = planCommit('03-01', threeInAChain());

describe('commits', () => {
  const after = async (message, more) => {
    const { m1, search, m10 } = await runAsOf(
      [FIRST_COMMIT, commitSaying('03-02', message, more)],
      '03-02',
      progressFrom('commits'),
    );
    return [m1, search, m10]
      .filter(({ state }) => state !== 'waiting')
      .map(({ id, state }) => `${id} ${state}`)
      .join();
  };

  test.each([
    [
      'search in_progress',
      [
        'feat(search): x',
        'Search: x',
        '[search] x',
        'feat(api, SEARCH)!: x',
        'feat(search): complete search indexing',
      ],
    ],
    [
      'm1 in_progress',
      [
        'm1-003: x',
        'Add x (M1.4)',
        'feat: finish the m1 scaffolding',
        'close M1.1',
        'Complete m1-003',
        'Complete m1?',
        'Not finished m1',
      ],
    ],
    ['m10 in_progress', ['Start m10']],
    [
      'search done',
      ['Closes search', 'docs: x\n\nfinished Search.', 'Closes: search', 'Closed search (at last)'],
    ],
    ['m1 done', ['feat: complete m1 milestone', 'Complete m1: the lot', 'fix: closing m1, at last']],
    [
      '',
      [
        'Speed up search',
        'research: x',
        'm100 x',
        'fix(search): x',
        'docs: m1',
        '[m1] chore: x',
        'Revert "m1: x"',
        'x\n\nm1: y',
        'x\n\nThis closes search',
        'x\n\nThere is a great deal that is left to do here before we can\nfinish search.',
      ],
    ],
  ])('give "%s"', async (expected, messages) => {
    const results = [];
    for (const message of messages) results.push([message, await after(message)]);
    expect(results).toEqual(messages.map((message) => [message, expected]));
  });

  test('a merge is no work, but can close', async () => {
    expect([
      await after('m1: x', { isMerge: true }),
      await after('Merge\n\nCloses m1', { isMerge: true }),
    ]).toEqual(['', 'm1 done']);
  });

  const WORK = [
    FIRST_COMMIT,
    commitSaying('03-02', 'm1: a'),
    commitSaying('03-04', 'm1: b'),
    commitSaying('03-05', 'search: a'),
    commitSaying('03-08', 'm10: a'),
  ];

  test('work is done once two commits have moved on, on the day of its last', async () => {
    expect((await runAsOf(WORK, '03-05', progressFrom('commits'))).m1.state).toBe('in_progress');
    const result = await runAsOf(WORK, '03-08', progressFrom('commits'));
    expect(result.m1).toMatchObject({
      state: 'done',
      start_date: on('03-02'),
      completion_date: on('03-04'),
      source: 'commits',
    });
    expect([result.search.state, result.outlook.pace]).toEqual(['in_progress', null]);
    expect(result.text).toContain('1 of 3 done, by the commits');
  });

  test('more work reopens it, and it then needs three quiet days as well', async () => {
    const commits = [
      ...WORK,
      commitSaying('03-09', 'm1: c'),
      commitSaying('03-10', 'search: b'),
      commitSaying('03-10', 'search: c'),
    ];
    const states = [];
    for (const asOf of ['03-09', '03-11', '03-12'])
      states.push((await runAsOf(commits, asOf, progressFrom('commits'))).m1.state);
    expect(states).toEqual(['in_progress', 'overdue', 'done']);
  });

  test('but not once it is closed', async () => {
    const commits = [FIRST_COMMIT, commitSaying('03-02', 'Closes m1'), commitSaying('03-09', 'm1: c')];
    expect((await runAsOf(commits, '03-09', progressFrom('commits'))).m1).toMatchObject({
      state: 'done',
      completion_date: on('03-02'),
    });
  });

  test('a close that is repeated keeps its day, and one that is reverted is undone', async () => {
    const closed = [FIRST_COMMIT, commitSaying('03-02', 'Closes m1')];
    const again = await runAsOf(
      [...closed, commitSaying('03-09', 'chore: release\n\nCloses m1')],
      '03-09',
      progressFrom('commits'),
    );
    expect(again.m1.completion_date).toBe(on('03-02'));
    const id = commitIdAt(1);
    const revert = commitSaying('03-03', `Revert "Closes m1"\n\nThis reverts commit ${id}.`);
    expect((await runAsOf([...closed, revert], '03-09', progressFrom('commits'))).m1.state).toBe('waiting');
  });

  test('the commit that adds the plan may list its milestones', async () => {
    expect(
      (await runAsOf([{ ...FIRST_COMMIT, message: 'Plan m1 and m10' }], '03-02', progressFrom('commits')))
        .states,
    ).toEqual(Array(3).fill('waiting'));
  });

  test('count only from the plan on, and only if asked for', async () => {
    expect(
      (await runAsOf([commitSaying('02-01', 'Closes m1'), FIRST_COMMIT], '03-08', progressFrom('commits')))
        .m1,
    ).toMatchObject({
      state: 'waiting',
      source: null,
    });
    expect(await runAsOf(WORK, '04-01')).toMatchObject({
      m1: { state: 'waiting' },
      asked: [],
      text: saying('set `progress-from`'),
    });
  });

  test('an id that two plans share names neither', async () => {
    const other = { date: '03-01', files: { 'api/milestones.yaml': planOf([['M1', 2]]) } };
    const result = await runAsOf([other, ...WORK], '03-08', {
      ...progressFrom('commits', 'plans: [., api]'),
      flags: { 'base-directory': '.' },
    });
    expect(result).toMatchObject({
      states: ['waiting', 'in_progress', 'in_progress'],
      messages: [saying('Another plan has `m1`')],
    });
  });

  test('after the deploy date, ten quiet days end the forecast', async () => {
    const commits = [FIRST_COMMIT, commitSaying('04-26', 'm1: a')];
    expect([
      (await runAsOf(commits, '05-10', progressFrom('commits'))).standing,
      (await runAsOf(commits, '05-11', progressFrom('commits'))).outlook,
    ]).toEqual(['late', null]);
  });

  test('a status overrules them until there is newer evidence, and a close that it overruled stays so', async () => {
    const blocked = [
      FIRST_COMMIT,
      commitSaying('03-02', 'Closes m1'),
      planCommit('03-03', threeInAChain({ m1: { status: 'blocked' } })),
    ];
    expect(await runAsOf(blocked, '03-04', progressFrom('commits'))).toMatchObject({
      m1: { status: 'blocked', source: 'plan' },
      text: saying('overrules'),
    });
    const resumed = await runAsOf(
      [...blocked, commitSaying('03-08', 'm1: more')],
      '03-09',
      progressFrom('commits'),
    );
    // One day before it was blocked, and one since.
    expect(resumed.m1).toMatchObject({
      state: 'in_progress',
      status: null,
      source: 'commits',
      completion_date: on('03-12'),
    });
  });

  test('a newer remaining overrules them even with no status', async () => {
    const commits = [
      FIRST_COMMIT,
      commitSaying('03-02', 'Closes m1'),
      planCommit('03-03', threeInAChain({ m1: { remaining: '3 days' } })),
    ];
    const { m1, findings } = await runAsOf(commits, '03-04', progressFrom('commits'));
    expect([m1.state, m1.completion_date, findings]).toEqual(['in_progress', on('03-08'), []]);
  });

  test('an old status gives way, but done, cancelled and typed dates stand', async () => {
    const typed = (m1) =>
      runAsOf(
        [planCommit('03-01', threeInAChain({ m1 })), ...WORK.slice(1)],
        '03-08',
        progressFrom('commits'),
      );
    expect((await typed({ status: 'in_progress', started_at: on('02-26') })).m1).toMatchObject({
      state: 'done',
      start_date: on('02-26'),
    });
    expect((await typed({ status: 'cancelled' })).m1.state).toBe('cancelled');
    expect((await typed({ status: 'done', completed_at: on('03-03') })).m1).toMatchObject({
      completion_date: on('03-03'),
      source: 'plan',
    });
  });

  test('catching up on the plan later moves no date', async () => {
    const commits = [...WORK, planCommit('03-22', threeInAChain({ m1: { status: 'done' } }))];
    expect((await runAsOf(commits, '03-22', progressFrom('commits'))).m1.completion_date).toBe(on('03-04'));
  });

  test('are no edit, trip no max-slip, and change no file', async () => {
    const result = await runAsOf(WORK, '04-12', { ...progressFrom('commits', 'max-slip: 0'), against: 1 });
    expect(result).toMatchObject({ change: { edits: [], forecast_days: 0 }, failed: [] });
    expect(result.written).toEqual((await runAsOf(WORK, '04-12')).written);
  });
});

describe('tasks', () => {
  const FILE = 'implementation/tasks/search.yaml';
  const plan = (keys, date = '03-01') =>
    planCommit(date, [
      ['search', 10, [], { tasks_file: 'search.yaml', ...keys }],
      ['b', 1, ['search']],
    ]);
  const tasks = (date, ...marks) => ({
    date,
    files: {
      [FILE]: JSON.stringify({
        tasks: [60, 60, 120, 360].map((minutes, n) => ({
          id: `search-00${n}`,
          estimate_minutes: minutes,
          ...marks[n],
        })),
      }),
    },
  });
  const DONE = { status: 'done' };
  const daysLeft = ({ search }, asOf) =>
    Array.from({ length: 20 }, (_, days) => naiveAdd(on(asOf), days)).indexOf(search.completion_date);

  test('leave their unfinished share, by minutes', async () => {
    const result = await runAsOf(
      [plan(), tasks('03-02', DONE, { status: 'skipped' }, { status: 'cancelled' })],
      '03-15',
      progressFrom('tasks'),
    );
    expect([daysLeft(result, '03-15'), result.search.source, result.findings]).toEqual([6, 'tasks', []]);
    expect(result.text).toContain('`search` has 3 of 4 tasks finished');
  });

  test("which runs down from the last one's day, by one task's share at most", async () => {
    const commits = [plan(), tasks('03-02', { ...DONE, completed_at: on('03-02') })];
    const left = [];
    for (const asOf of ['03-02', '03-04', '03-05', '03-12', '04-12'])
      left.push(daysLeft(await runAsOf(commits, asOf, progressFrom('tasks')), asOf));
    expect(left).toEqual([9, 7, 6, 6, 6]);
  });

  test('are finished by a commit that names them, whatever its type', async () => {
    const commits = [
      plan(),
      tasks('03-02', DONE, DONE),
      commitSaying('03-03', 'Index it (SEARCH-002)'),
      commitSaying('03-04', 'fix: search-003'),
      commitSaying('03-05', 'search: more'),
    ];
    expect((await runAsOf(commits, '03-05', progressFrom('commits, tasks'))).search).toMatchObject({
      state: 'done',
      completion_date: on('03-04'),
      source: 'tasks',
    });
    expect((await runAsOf(commits, '03-05', progressFrom('tasks'))).search.state).toBe('in_progress');
  });

  test('an id that could mean anything needs its milestone beside it', async () => {
    const file = { date: '03-01', files: { [FILE]: 'tasks: [{ id: 1.2 }]' } };
    const after = async (message) =>
      (await runAsOf([plan(), file, commitSaying('03-02', message)], '03-02', progressFrom('commits, tasks')))
        .search.state;
    expect([await after('Bump to 1.2'), await after('search: 1.2')]).toEqual(['waiting', 'done']);
  });

  test.each([
    ['status: complete\ntasks: [{ id: a }]', 'done'],
    ['tasks: []', 'waiting'],
    ['tasks: [{ status: done, completed_date: 2027-03-09 }]', 'waiting'],
  ])('a file with %j makes it %s', async (text, state) => {
    expect(
      (await runAsOf([plan(), { date: '03-02', files: { [FILE]: text } }], '03-08', progressFrom('tasks')))
        .search.state,
    ).toBe(state);
  });

  test('a date that cannot be read is left out, with a notice', async () => {
    const ambiguous = { ...DONE, completed_at: '03/02/2027' };
    const result = await runAsOf(
      [plan(), tasks('03-02', ambiguous, ambiguous)],
      '03-15',
      progressFrom('tasks'),
    );
    expect([daysLeft(result, '03-15'), result.messages]).toEqual([8, [saying(/`search-000`.*ambiguous/)]]);
  });

  test('with no dates, the later of the status and the file decides', async () => {
    const all = (date) => tasks(date, DONE, DONE, DONE, DONE);
    const wip = (date) => plan({ status: 'in_progress' }, date);
    expect(
      (await runAsOf([plan(), wip('03-02'), all('03-03')], '03-04', progressFrom('tasks'))).search.state,
    ).toBe('done');
    expect(
      (await runAsOf([plan(), all('03-02'), wip('03-03')], '03-04', progressFrom('tasks'))).search.state,
    ).toBe('in_progress');
  });

  test('an edit that ticks nothing off does not undo an overruling, and a tick that is not committed does', async () => {
    const [three, four] = [tasks('03-02', DONE, DONE, DONE), tasks('03-02', DONE, DONE, DONE, DONE)];
    const [wip, touched] = [
      plan({ status: 'in_progress' }, '03-03'),
      { date: '03-04', files: { [FILE]: `${four.files[FILE]} # typo` } },
    ];
    expect((await runAsOf([plan(), four, wip, touched], '03-04', progressFrom('tasks'))).search.state).toBe(
      'in_progress',
    );
    expect(
      (await runAsOf([plan(), three, wip], '03-04', { ...progressFrom('tasks'), edits: four.files })).search
        .state,
    ).toBe('done');
  });

  test('an older remaining gives way to a task finished since, and not to mere work', async () => {
    const commits = [
      plan(),
      tasks('03-01'),
      plan({ status: 'in_progress', remaining: '15 days' }, '03-02'),
      commitSaying('03-03', 'search: x'),
    ];
    expect(daysLeft(await runAsOf(commits, '03-04', progressFrom('commits, tasks')), '03-04')).toBe(13);
    expect(
      daysLeft(
        await runAsOf(
          [...commits, commitSaying('03-04', 'search-003')],
          '03-04',
          progressFrom('commits, tasks'),
        ),
        '03-04',
      ),
    ).toBe(4);
  });

  test.each([
    [{}, 'No task file was found for `search`'],
    [{ [FILE]: 'tasks: [' }, 'This task file is not read'],
    [{ [FILE]: '\0\0\0' }, 'This task file is not read'],
  ])('a file that is missing or broken is only a notice (%#)', async (files, message) => {
    expect(await runAsOf([plan(), { date: '03-02', files }], '03-02', progressFrom('tasks'))).toMatchObject({
      states: ['waiting', 'waiting'],
      messages: [saying(message)],
    });
    expect(
      (await runAsOf([plan(DONE), { date: '03-02', files }], '03-02', progressFrom('tasks'))).findings,
    ).toEqual([]);
  });
});

describe('issues', () => {
  const withIssues = (keys, items, { milestones, asOf = '03-10', commits = [], config = '' } = {}) =>
    runAsOf(
      [
        planCommit('03-01', [
          ['a', 10, [], keys],
          ['b', 1, ['a']],
        ]),
        ...commits,
      ],
      asOf,
      { ...progressFrom('commits, issues', config), tracker: memoryTracker(items, milestones) },
    );
  const CLOSED = { closed: '03-03' };
  const DROPPED = { closed: '03-04', isDropped: true };

  test.each([
    { issue: 41 },
    { issue: '"#41"' },
    { issues: '[41]' },
    { issue: 'https://github.com/Acme/shop/issues/41' },
    { issue: 'acme/shop#41' },
  ])('are named by %j', async (keys) => {
    expect(await withIssues(keys, { 41: CLOSED })).toMatchObject({
      a: { state: 'done', completion_date: on('03-03'), source: 'issues' },
      findings: [],
    });
  });

  test.each([
    ['an open issue', { 1: {}, 2: {} }, 'waiting', null],
    ['one closed', { 1: CLOSED, 2: {} }, 'in_progress', '03-03'],
    ['one closed after as-of', { 1: CLOSED, 2: { closed: '03-11' } }, 'in_progress', '03-03'],
    [
      'a pull request that closes one',
      { 1: { pulls: [{ opened: '03-02' }] }, 2: {} },
      'in_progress',
      '03-02',
    ],
    ['one that was not merged', { 1: { pulls: [DROPPED] }, 2: {} }, 'waiting', null],
    ['a pull request as a part', { 1: { isPull: true, opened: '03-05' }, 2: {} }, 'in_progress', '03-05'],
    ['one not planned', { 1: CLOSED, 2: DROPPED }, 'done', '03-03'],
    [
      'closed sub-issues',
      { 1: CLOSED, 2: { subIssues: [3] }, 3: { subIssues: [4, 1] }, 4: CLOSED },
      'done',
      '03-03',
    ],
    [
      'sub-issues that were all dropped',
      { 1: CLOSED, 2: { subIssues: [3] }, 3: DROPPED },
      'in_progress',
      '03-03',
    ],
    ['a closed parent', { 1: CLOSED, 2: { ...CLOSED, subIssues: [3] }, 3: {} }, 'done', '03-03'],
  ])('with %s', async (_, items, state, start) => {
    const { a, findings } = await withIssues({ issues: '[1, 2]' }, items);
    expect([a.state, a.start_date, findings]).toEqual([state, on(start ?? '03-10'), []]);
  });

  test.each([
    [{ issues: '[1, 99]' }, {}, 'has no `#99`'],
    [{ issues: '[1, PROJ-7]' }, {}, '`PROJ-7` is not an issue'],
    [{ issues: '[1, other/repo#1]' }, {}, '`other/repo#1` is not an issue'],
    [{ issues: '1 #2' }, {}, 'for a comment'],
    [
      { issues: '[1, 2]' },
      { 2: { subIssues: [{ repository: 'other/repo', number: 1 }] } },
      'in another repository',
    ],
    [{ issue: 2 }, { 2: { subIssues: [1], hiddenSubIssues: 1 } }, 'cannot be read'],
    [{ issue: 1, github_milestone: 'Beta' }, {}, 'has no milestone `Beta`'],
  ])('what cannot be read in %j counts as open', async (keys, items, message) => {
    expect(await withIssues(keys, { 1: CLOSED, ...items })).toMatchObject({
      a: { state: expect.stringMatching(/in_progress|overdue/) },
      messages: expect.arrayContaining([saying(message)]),
    });
  });

  test('an unquoted number and a stale bot each get a notice, and finish nothing', async () => {
    expect(await withIssues({ issue: '#41' }, { 41: CLOSED })).toMatchObject({
      a: { state: 'waiting' },
      messages: [saying('`"#41"`')],
    });
    expect(await withIssues({ issue: 1 }, { 1: DROPPED })).toMatchObject({
      a: { state: 'waiting' },
      messages: [saying('`status: cancelled`')],
    });
  });

  test('nine open issues are not nearly done because time has passed', async () => {
    const items = Object.fromEntries(Array.from({ length: 10 }, (_, n) => [n + 1, n === 0 ? CLOSED : {}]));
    const milestones = [{ title: 'Checkout beta', issues: Object.keys(items).map(Number) }];
    const { a } = await withIssues({ github_milestone: 'checkout beta' }, items, {
      milestones,
      asOf: '04-12',
    });
    expect(a.completion_date).toBe(naiveAdd(on('04-12'), 8));
  });

  test('a closed GitHub milestone is done, and its title stays text', async () => {
    const milestones = [{ title: '<b>@all</b>](x)`', issues: [1], closed: '03-08' }];
    const { a, markdown } = await withIssues({ github_milestone: 1 }, { 1: {} }, { milestones });
    expect(a).toMatchObject({ state: 'done', completion_date: on('03-08') });
    expect(markdown).toContain(
      "[`<b>@all</b>](x)'`](https://example.com/milestone/1) · [`#1`](https://example.com/issues/1)",
    );
  });

  test('decide alone for a milestone that has them', async () => {
    expect(
      (await withIssues({ issue: 1 }, { 1: {} }, { commits: [commitSaying('03-02', 'Closes a')] })).a.state,
    ).toBe('waiting');
  });

  test('overrule a `pending` from before them, and give way to one typed since', async () => {
    expect((await withIssues({ issue: 1, status: 'pending' }, { 1: CLOSED })).a.state).toBe('done');
    const typed = planCommit('03-04', [
      ['a', 10, [], { issue: 1, status: 'not_started' }],
      ['b', 1, ['a']],
    ]);
    expect((await withIssues({ issue: 1 }, { 1: CLOSED }, { commits: [typed] })).a).toMatchObject({
      state: 'waiting',
      source: 'plan',
    });
  });
});

describe('a source that cannot be read', () => {
  const down = () => Promise.reject(new UserError({}, { message: 'There is no token.', remedy: 'Set one.' }));
  const many = Array.from({ length: 5000 }, () => commitSaying('03-02', 'x'));
  const linked = planCommit('03-01', [['a', 10, [], { issue: 1, due: on('03-02') }]]);

  test.each([
    ['issues', [], { tracker: down }, 'There is no token. Set one.'],
    ['issues', [], { tracker: () => Promise.reject(new TypeError('odd')) }, '`odd`'],
    ['commits', [], { history: undefined }, 'not a git repository'],
    ['commits', many, {}, 'over 5,000'],
  ])(
    'gives no forecast and a notice, and the files are written (%s, %#)',
    async (source, commits, options, message) => {
      const result = await runAsOf([linked, ...commits], '04-26', { ...progressFrom(source), ...options });
      expect(result).toMatchObject({
        status: 'pass',
        outlook: null,
        standing: 'unknown',
        findings: [{ severity: 'notice', message: saying(message) }],
      });
      expect([Object.keys(result.written), result.markdown]).toEqual([
        [PLAN, TIMELINE],
        saying('### ℹ️ No forecast'),
      ]);
    },
  );

  test('fails where deploy-date-reachable is an error', async () => {
    const { failed } = await runAsOf([linked], '03-02', {
      ...progressFrom('issues', 'checks: { deploy-date-reachable: error }'),
      tracker: down,
    });
    expect(failed).toEqual(['deploy-date-reachable']);
  });
});
