// What a task file says, as tables of cases.
import fc from 'fast-check';
import { saying } from '../../support/core.js';
import { planning, runStory, shop, taskFile, TASKS } from '../../support/stories.js';

/** Runs on 3 March, when `billing` has a task file with this content. */
async function withFile(content) {
  const commits = [
    planning('03-01', shop({ api: { status: 'cancelled' } })),
    { files: { [TASKS]: content } },
  ];
  const result = await runStory({ commits, asOf: '03-03' });
  expect([result.failed, result.warned]).toEqual([[], []]);
  return { ...result, notices: result.findings.filter(({ file }) => file === TASKS) };
}

const withTasks = (...tasks) => withFile(taskFile(...tasks)[TASKS]);

describe('a task', () => {
  const STATUSES = {
    done: ['done', 'Done', 'complete', 'COMPLETED', 'cancelled', 'canceled', 'skipped', '"won\'t do"'],
    in_progress: ['in_progress', 'in-progress', 'In Progress', 'in_review'],
    waiting: ['pending', 'todo', 'To Do', 'open', 'planned', 'not started', 'not_started', 'blocked', '""'],
  };
  const OTHER_KEYS = {
    done: ['done: true', 'completed: true', 'state: done', 'completed_at: 2027-03-02', 'done: yes'],
    in_progress: ['state: in_progress'],
    waiting: [
      '',
      'done: false',
      'completed: false',
      'completed_at: null',
      'completed_at: TBD',
      'state: open',
    ],
  };
  const cases = Object.entries(STATUSES).flatMap(([state, words]) =>
    [...words.map((word) => `status: ${word}`), ...OTHER_KEYS[state]].map((keys) => [keys, state]),
  );

  test.each(cases)('with "%s" leaves its milestone %s, with no notice', async (keys, state) => {
    const { billing, notices } = await withTasks(keys);
    expect([billing.state, notices]).toEqual([state, []]);
  });
});

describe('a size', () => {
  // Beside a finished task of 18 hours, each of these leaves a third, or half, of the 10 days.
  test.each([
    ['estimate_minutes: 540', 4],
    ['estimate_minutes: 9h', 4],
    ['estimate_minutes: "9 hours"', 4],
    ['estimate_hours: 9', 4],
    ['estimate: 9h', 4],
    ['estimate: 540 minutes', 4],
    ['estimate: 540m', 4],
    ['estimate_minutes: "1,080"', 5],
    ['estimate_hours: 1.5', 1],
    ['estimate_hours: 72', 8],
  ])('of "%s" leaves %i days', async (keys, days) => {
    const { margin, notices } = await withTasks('status: done, estimate_minutes: 1080', keys);
    // From 3 March there are 30 days, of which the handoff and `launch` take 6.
    expect([margin, notices]).toEqual([24 - days, []]);
  });
});

describe('what is not understood gets one notice for the file', () => {
  test.each([
    ['an unknown status', 'tasks: [{ id: a, status: merged }, { id: b, status: shipped }]'],
    ['an unknown state', 'tasks: [{ id: a, state: closed }]'],
    ['a status that is a tick', 'tasks: [{ id: a, status: ✅ }]'],
    ['a status that is true', 'tasks: [{ id: a, status: true }]'],
    ['a status that is a map', 'tasks: [{ id: a, status: { code: done } }]'],
    ['a status that is a list', 'tasks: [{ id: a, status: [done] }]'],
    ['a misspelt key', 'tasks: [{ id: a, staus: done }]'],
    ['another key', 'tasks: [{ id: a, stage: done }]'],
    ['another flag', 'tasks: [{ id: a, merged: true }]'],
    ['a percentage', 'tasks: [{ id: a, progress: 100% }]'],
    ['a flag with no meaning', 'tasks: [{ id: a, done: mostly }]'],
    ['a date with no meaning', 'tasks: [{ id: a, completed_at: yesterday }]'],
    ['an unknown status of the file', 'status: shipped\ntasks: [{ id: a }]'],
    ['subtasks', 'tasks: [{ id: a, subtasks: [{ id: b, status: done }] }]'],
    ['groups', 'groups: [{ name: a, tasks: [{ id: b, status: done }] }]'],
    ['groups in the list', 'tasks: [{ group: a, items: [{ id: b, status: done }] }]'],
    ['groups in a map', 'tasks: { backend: [{ id: b, status: done }] }'],
    ['tasks by id', 'tasks: { a: { status: done } }'],
    ['a second list', 'tasks: [{ id: a }]\ncompleted_tasks: [a]'],
    ['a status of the file under another key', 'meta: { status: done }\ntasks: [{ id: a }]'],
    ['a bare list', '- { id: a, status: done }'],
    ['a list of texts', 'tasks: ["[x] a", "[ ] b"]'],
    ['a Markdown checklist', '# Billing\n\n- [x] Add tax\n- [ ] Add invoices\n'],
    ['a size in points', 'tasks: [{ id: a, estimate: XL }]'],
    ['broken YAML', 'tasks: [{ id: a'],
    ['an empty file', ''],
    ['a great many blank lines', `${'\n'.repeat(500_000)}- x`],
    ['bytes that are no text', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff])],
    ['endless nesting', `tasks: ${'['.repeat(100_000)}`],
    ['an alias of itself', 'tasks: &all [*all]'],
  ])('%s', async (_, content) => {
    const { billing, notices } = await withFile(content);
    expect([billing.state, notices]).toEqual([
      'waiting',
      [expect.objectContaining({ severity: 'notice', remedy: saying(/\w/) })],
    ]);
  });
});

test('no task file fails a run, or gets more than one notice', async () => {
  const key = fc.constantFrom(
    'tasks',
    'id',
    'status',
    'done',
    'completed_at',
    'estimate',
    'estimate_minutes',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('done', 'skipped', '2027-02-30', '2027-03-02', '1e308', '-1', '0', '9h', null, true),
      fc.string(),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const files = fc.record(
    { status: value, tasks: fc.array(fc.dictionary(key, value)) },
    { requiredKeys: ['tasks'] },
  );
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const { margin, notices } = await withFile(JSON.stringify(file));
      expect(Number.isInteger(margin)).toBe(true);
      expect(notices.length).toBeLessThanOrEqual(1);
    }),
    { seed: 4, numRuns: 60 },
  );
});
