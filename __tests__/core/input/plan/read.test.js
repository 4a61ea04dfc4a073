import { faults, run, saying } from '../../../support/core.js';
import { chain, PLAN, planOf } from '../../../support/plans.js';

const read = (text) => run({ [PLAN]: text });
const refuse = (text) => faults({ [PLAN]: text });
const ONE = 'milestones: [{ id: a, duration: 1d }]\n';
const second = (keys) =>
  `milestones:\n  - { id: m0, name: Base, duration: 2d }\n  - { id: m1, duration: 3d }\n  - id: z\n    duration: 1d\n    ${keys}\n`;

describe('dependencies', () => {
  test.each([
    ['dependencies: [m0, m1]', ['m0', 'm1']],
    ['dependencies: m0, m1', ['m0', 'm1']],
    ['dependencies: ["m0; m1"]', ['m0', 'm1']],
    ['dependencies: m1', ['m1']],
    ['depends_on: [M0]', ['m0']],
    ['dependsOn: [m0, m0]', ['m0']],
    ['DEPENDENCIES: [" base "]', ['m0']],
    ['dependencies: [{ id: m1, why: data }]', ['m1']],
    ['dependencies: None', []],
    ['dependencies: [none]', []],
    ['dependencies:', []],
    ['dependencies: null', []],
    ['requires: a signed contract', []],
  ])('%s', async (keys, expected) => {
    const { timeline } = await read(second(keys));
    expect(timeline.timeline.find(({ id }) => id === 'z').dependencies).toEqual(expected);
  });

  test.each([
    ['dependancies: [m0]', 'Rename it to `dependencies`'],
    ['depend_on: [m0]', 'Rename it to `dependencies`'],
    ['dependency: m0', 'Rename it to `dependencies`'],
    ['prerequisite: m0', 'Rename it to `dependencies`'],
    ['starts_after: Base', 'Rename it to `dependencies`'],
    ['blocked_by: [m0]', 'Rename it to `dependencies`'],
    ['dependencies: [bases]', 'not in the plan'],
    ['dependencies: [m00]', 'Did you mean `m0`?'],
    ['dependencies: [[m0]]', 'not a list of ids'],
    ['dependencies: [z]', '`z → z`'],
  ])('%s is refused', async (keys, message) => {
    expect(await refuse(second(keys))).toEqual([[6, saying(message)]]);
  });

  test.each(['dependencies: []\n    blocked_by: m0', 'blocks: [m1]', 'x: 1\ndependencies: { z: [m0] }'])(
    '%s is a warning',
    async (keys) => {
      expect(
        (await read(second(keys))).findings.filter(({ check }) => check === 'valid-input'),
      ).toMatchObject([{ severity: 'warning', message: saying('starts on day 0') }]);
    },
  );

  test('an id in another case does not silently outrank a name', async () => {
    const rows = [
      ['a', 1, [], { name: 'API' }],
      ['api', 1],
      ['c', 1, ['API']],
    ];
    expect(await refuse(planOf(rows))).toEqual([[13, saying('could be `api` or `a`')]]);
  });

  test('two keys that disagree, or a name that two milestones have, are ambiguous', async () => {
    expect(await refuse(second('dependencies: [m0]\n    depends_on: [m1]'))).toEqual([
      [7, saying('they differ')],
    ]);
    const twins = planOf([
      ['a', 1, [], { name: 'API' }],
      ['b', 1, [], { name: 'api' }],
      ['c', 1, ['API']],
    ]);
    expect(await refuse(twins)).toEqual([[13, saying('could be `a` or `b`')]]);
  });
});

describe('strategy', () => {
  test.each([
    'meta: { ordering_strategy: multi-pr }',
    'metadata: { ordering_strategy: Multi PR }',
    'project: { name: x, ordering_strategy: MULTI_PR }',
    'Ordering-Strategy: multi-pr',
    'meta: { ordering_strategy: multi-pr }\nordering_strategy: multi_pr',
  ])('%s', async (keys) => {
    expect((await read(`${keys}\n${ONE}`)).timeline.summary.delivery_model).toBe('multi-pr');
  });

  test.each([
    ['meta: { ordering_strategy: multi-pr }\nordering_strategy: risk-first', 'on line 1'],
    ['meta: { ordering_stratgey: multi-pr }', 'Rename it'],
    ['meta: { strategy: multi-pr }', 'not read from here'],
    ['summary: { ordering_strategy: multi-pr }', 'not read from here'],
    ['meta:\n  ordering_strategy:multi-pr', 'not read from here'],
    ['meta:\n  - ordering_strategy: multi-pr', 'not read from here'],
    ['strategy: { type: multi-pr }', 'not read from here'],
    ['ordering_strategy: [multi-pr]', 'one word'],
  ])('%s is refused', async (keys, message) => {
    expect(await refuse(`${keys}\n${ONE}`)).toEqual([[expect.any(Number), saying(message)]]);
  });
});

test('ids are text as typed', async () => {
  const ids = ['1', '1.1', '1.10', '007', 'M-001', '__proto__', 'constructor', 'true', '0x1F'];
  const result = await read(planOf(ids.map((id, index) => [id, 1, index ? [ids[index - 1]] : []])));
  expect(result.critical_path).toEqual(ids);
  expect(Object.keys(result.slack).sort()).toEqual([...ids].sort());
  expect((await run(result.after, { mode: 'check' })).status).toBe('pass');
});

test.each([
  [
    'a map keyed by id',
    'milestones:\n  a: { title: A, duration: 2d }\n  b:\n    depends_on: a\n    duration: 3d\n',
  ],
  ['JSON', '{"milestones":[{"id":"a","duration":"2d"},{"id":"b","dependencies":["a"],"estimated_days":3}]}'],
  [
    'merge keys',
    'x: &x { duration: 2d }\nmilestones:\n- &a { <<: *x, id: a }\n- <<: *a\n  id: b\n  duration: 3d\n  depends_on: a\n',
  ],
  [
    'document markers',
    '%YAML 1.1\n---\nMilestones:\n- {ID: a, Duration: 2d}\n- {ID: b, Duration: 3d, Depends On: a}\n...\n---\n# nothing\n',
  ],
  [
    'any order',
    planOf([
      ['b', 3, ['a']],
      ['a', 2],
    ]),
  ],
])('reads %s', async (_, text) => {
  expect((await read(text)).spans.slice(0, 2)).toEqual(['a 0-2', 'b 3-6']);
});

test.each([
  ['project: shop', PLAN, 'shop'],
  ['project: { name: Shop }', PLAN, 'Shop'],
  ['', `apps/web/${PLAN}`, 'web'],
  ['', PLAN, 'repo'],
])('the project is named from %j at %s', async (keys, path, name) => {
  expect((await run({ [path]: `${keys}\n${ONE}` })).timeline.project).toBe(name);
});

test('the duration wins over estimated_days, which alone is the estimate', async () => {
  const result = await read(
    'milestones:\n- { id: a, duration: 2d, estimated_days: 9 }\n- { id: b, estimated_days: 2.5 }\n',
  );
  expect(result.spans.slice(0, 2)).toEqual(['a 0-2', 'b 0-3']);
  expect(result.planText).toContain('estimated_days: 2.5');
  expect(result.status).toBe('pass');
});

test.each([
  'estimated_duration: TBD',
  'estimated_duration: ""',
  'estimated_duraton: 9d',
  'estimate: 9d',
  'duration: 1 week, 3 days',
])('estimated_days does not stand in for %s', async (keys) =>
  expect(await refuse(`milestones:\n- { id: a, ${keys}, estimated_days: 2 }`)).toHaveLength(1),
);

test('every fault is reported at once, in line order', async () => {
  const rows = [
    ['a', 'soon'],
    ['a', 1],
    ['b', 1, ['c']],
    ['c', 1, ['d']],
    ['d', 1, ['b', 'zzz']],
    ['post-signoff', 1],
  ];
  expect(
    await faults({ [PLAN]: planOf(rows) }, { flags: { 'deploy-date': '2027-02-30', 'qa-rounds': '1' } }),
  ).toEqual([
    [null, saying('does not exist')],
    [null, saying('`qa-days` is not set')],
    [6, saying('`soon`')],
    [7, saying('also used on line 3')],
    [13, saying('`b → c → d → b`')],
    [21, saying('`zzz`, which is not in the plan')],
    [23, saying('collides')],
  ]);
});

test.each([
  ['', 1, 'no milestones'],
  ['milestones: []', 1, 'no milestones'],
  ['- id: a', 1, 'no milestones'],
  ['milestone:\n- id: a', 1, 'Rename it to `milestones`'],
  ['milestones:\n- just text', 2, 'not a map'],
  ['milestones:\n- name: A\n  duration: 1d', 2, 'has no id'],
  ['milestones:\n- id: a', 2, 'has no estimate'],
  ['milestones:\n  a: { id: b, duration: 1d }', 2, 'another id'],
  ['milestones:\n- id: a\n  name: Deploy: staging', 3, 'not valid YAML'],
  ['milestones:\n- id: a\n\tduration: 1d', 3, 'Indent with spaces'],
  ['milestones:\n- id: a\n  duration: 1d\n  id: b', 4, 'also on line 2'],
  [`${ONE}x: *nope`, 2, '`*nope`'],
  [`${ONE}x: &x [*x]`, 2, '`*x`'],
  [`${ONE}---\n${ONE}`, 2, 'second YAML document'],
  [`${ONE}<<<<<<< HEAD\n=======\n>>>>>>> main\n`, 2, 'merge-conflict'],
  ['```yaml\nmilestones:\n- id: a\n```\n', 1, 'code fence'],
  ['milestones:\n- id: a\n  name:\u00a0A\n  duration: 1d', 3, 'no-break space'],
  [
    planOf(
      [
        ['a', 1],
        ['a-merge', 1],
      ],
      'multi-pr',
    ),
    9,
    'collides',
  ],
  [planOf([['post-qa', 1]], 'multi-pr'), 5, '`post-qa-merge`'],
])('%j is refused', async (text, line, message) => {
  expect(await refuse(text)).toContainEqual([line, saying(message)]);
});

describe('limits', () => {
  const laughs = Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`).join(
    '\n',
  );
  const nested = (depth) => `${ONE}x: ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}`;
  test.each([
    ['size', `${ONE}#${'x'.repeat(5 * 1024 * 1024)}`, '5 MB'],
    ['milestones', `milestones: [${'a,'.repeat(10_001)}]`, 'limit is 10,000'],
    ['nesting', nested(101), 'more than 100 levels'],
    ['runaway nesting', '['.repeat(400_000), 'more than 100 levels'],
    ['aliases', `${ONE}l0: &l0 x\n${laughs}`, 'aliases expand'],
    ['days', planOf(chain(60_000, 60_000)), 'limit is 100,000'],
  ])('%s', async (_, text, message) =>
    expect((await refuse(text)).map(([, said]) => said)).toEqual([saying(message)]),
  );

  test('nesting at the limit is read', async () => expect((await read(nested(100))).status).toBe('pass'));

  test('a chain of 10,000, listed last first, is scheduled', async () => {
    const links = Array.from(
      { length: 10_000 },
      (_, n) => `- {id: m${n}, estimated_days: 1, depends_on: [${n < 9999 ? `m${n + 1}` : ''}]}`,
    );
    const { timeline } = await read(`milestones:\n${links.join('\n')}`);
    expect(timeline.summary.total_delivery_days).toBe(10_000 + 9999 + 12);
  });
});
