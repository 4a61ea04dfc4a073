import { faults, run, saying } from '../../../support/core.js';
import { CONFIG, PLAN } from '../../../support/plans.js';

// The last milestone ends on line 7.
const TWO =
  'milestones:\n  - id: a\n    name: First\n    notes: Some\n    duration: 2d\n  - id: b\n    duration: 1d\n';
const THREE = `${TWO}  - id: c\n    duration: 1d\n`;

async function notices(text, others = {}) {
  const { findings, status } = await run({ [PLAN]: text, ...others }, { mode: 'preview' });
  expect(status).toBe('pass');
  return findings.map(({ line, message }) => [line, message]);
}

describe('a key that slipped', () => {
  const KEYS = [
    'dependencies: [a]',
    'depends_on: a',
    'blocked_by: First',
    'status: done',
    'started_at: 2027-01-04',
    'completed_at: 2027-01-04',
    'remaining: 1 day',
    'assignee: web',
    'not_before: 2027-01-04',
    'due: 2027-03-01',
  ];
  const PLACES = [
    ['', 8, 'at the top level'],
    ['    extra:\n      size: 1\n      ', 10, 'inside `extra`'],
    ['    description: |\n      Text\n      ', 10, 'inside `description`'],
    ['    description: >-\n      Text\n\n      ', 11, 'inside `description`'],
    ['    links:\n      - url: x\n        ', 10, 'inside `links`'],
  ];
  test.each(PLACES)('after %j', async (lead, line, where) => {
    for (const pair of KEYS) {
      expect(await notices(`${TWO}${lead}${pair}\n`)).toEqual([
        [line, saying(`\`${pair.split(':')[0]}\` is ${where}, so it is not read for \`b\``)],
      ]);
    }
  });

  test.each([
    ['name: Second', 8, 'at the top level'],
    ['notes: More', 8, 'at the top level'],
    ['dependencies:\n- a\n', 8, 'at the top level'],
    ['    dependencies: []\ndependencies: [{ id: a }]', 9, 'at the top level'],
    ['    x: |\n      dependencies:\n        - a\n', 9, 'inside `x`'],
    ['    dependencies:\n      - id: a\n        status: done', 10, 'inside `dependencies`'],
    ['    dependencies:\u00a0[{id: a}]', 8, 'no-break space (U+00A0)'],
    ['-\u2003{id: c, }', 8, 'unusual space (U+2003)'],
  ])('%j', async (more, line, said) => expect(await notices(TWO + more)).toEqual([[line, saying(said)]]));

  test('and took milestones along', async () => {
    expect(await notices('milestones:\n- id: a\n  duration: 1d\nnotes:\n- id: b\n  duration: 1d\n')).toEqual([
      [4, saying('milestones below it are not read')],
    ]);
  });

  test('is named where it leaves no estimate', async () => {
    expect(await faults({ [PLAN]: 'milestones:\n  - id: a\nestimated_duration: 2d\n' })).toEqual([
      [2, saying('has no estimate')],
      [3, saying('at the top level')],
    ]);
  });

  test.each([
    'dependencies: [PostgreSQL, Redis]',
    'status: draft',
    'estimated_duration: 6 weeks',
    'summary: x\ndeadline: 2027-03-01',
    '    tasks:\n      - id: t1\n        status: done\n        due: 2027-01-04',
    '    description: |\n      Status: done in the old system',
    '    dependencies: [a]\n    description: |\n      dependencies: a',
  ])('%j is no slip', async (more) => expect(await notices(TWO + more)).toEqual([]));
});

test('no order at all is remarked on, unless there is a team or it is meant', async () => {
  expect(await notices(THREE)).toEqual([[6, saying('all 3 start on day 0')]]);
  expect(await notices(TWO)).toEqual([]);
  expect(await notices(`${THREE}    dependencies: []`)).toEqual([]);
  for (const team of ['2', '[web, api]'])
    expect(await notices(THREE, { [CONFIG]: `team: ${team}` })).toEqual([]);
});

test.each([
  ['duration_days: 5', 'estimated_duration: 5 days'],
  ['Estimated Hours: 12', 'estimated_duration: 12 hours'],
  ['weeks: 1-2', 'estimated_duration: 1-2 weeks'],
  ['effort: 3d', 'estimated_duration: 3d'],
  ['story_points: 8', 'a length of time'],
  ['size: M', 'a length of time'],
])('%s is named as the estimate that is not read', async (pair, remedy) => {
  const [[line, message], ...rest] = await faults({ [PLAN]: `milestones:\n- id: a\n  ${pair}` });
  expect([line, rest]).toEqual([3, []]);
  expect(message).toContain(`\`${pair.split(':')[0]}\` is not read`);
  expect(message).toContain(remedy);
});

test('such a key beside estimated_days is remarked on only if they differ', async () => {
  const plan = (hours) => `milestones:\n- id: a\n  estimated_days: 2\n  estimated_hours: ${hours}`;
  expect(await notices(plan(16))).toEqual([]);
  expect(await notices(plan(40))).toEqual([[4, saying('`estimated_duration: 40 hours`')]]);
});

test.each([
  ['x: 1\nplan:\n  q1:\n    milestones:\n    - id: a', 4, 'inside `plan.q1`'],
  ['- project: x\n  milestones: [{ id: a }]', 2, 'inside a list item'],
  ['# plan\n- id: a\n  duration: 1d', 2, 'the file is a list'],
  ['project: x\nphases:\n- id: a', 2, 'under `phases`'],
  ['a:\n  duration: 1d', 1, 'not under `milestones`'],
])('the place of the plan in %j is named', async (text, line, said) =>
  expect(await faults({ [PLAN]: text })).toEqual([[line, saying(said)]]),
);

describe('odd characters', () => {
  test.each(['00A0', '2003', '2009', '202F', '3000', '200B', '2060', 'FEFF'])(
    'U+%s in place of a space is named',
    async (point) => {
      const odd = String.fromCodePoint(Number.parseInt(point, 16));
      for (const [files, line] of [
        [{ [PLAN]: TWO, [CONFIG]: `handoff-days:${odd}2` }, 1],
        [{ [PLAN]: TWO, [CONFIG]: `odds: true\nhandoff-days:${odd}2\nrange: low\n` }, 2],
        [{ [PLAN]: TWO, [CONFIG]: `phases:\n${odd}${odd}signoff: 2\n` }, 2],
        [{ [PLAN]: TWO, [CONFIG]: `team: ${odd}[web, api]` }, 1],
        [{ [PLAN]: TWO, [CONFIG]: `checks:\n  due-dates:${odd}off` }, 2],
        [{ [PLAN]: `${TWO}    dependencies: [a]${odd}\n` }, 8],
        [{ [PLAN]: TWO.replace('- id: b', `-${odd}id: b`) }, 6],
        [{ [PLAN]: TWO.replace('name: ', `name:${odd}`) }, 3],
      ]) {
        expect(await faults(files)).toEqual([[line, saying(`U+${point}`)]]);
      }
    },
  );

  test.each(['\u200b', '\u200e', '\u202a', '\u2060', '\u00ad'])(
    '%j in a key or a value changes nothing',
    async (mark) => {
      const { spans, findings } = await run({
        [PLAN]: `${TWO.replace('2d', `2${mark}d`)}    dependencies${mark}: [a${mark}]\n    due: ${mark}2027-03-26\n`,
        [CONFIG]: `${mark}handoff-days: 2${mark}\n`,
      });
      expect([spans.slice(0, 2), findings]).toEqual([['a 0-2', 'b 4-5'], []]);
    },
  );
});
