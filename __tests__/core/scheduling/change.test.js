import { renderText } from '../../../src/core/report/text.js';
import { run } from '../../support/core.js';
import { CONFIG, DIAMOND, edited, PLAN, planOf, SETTINGS_YAML } from '../../support/plans.js';

const base = { [PLAN]: planOf(DIAMOND), [CONFIG]: SETTINGS_YAML };
const against = async (files, before = base) => {
  const result = await run({ ...before, ...files }, { base: before, flags: {} });
  return { ...result, text: renderText(result.report) };
};
const withRows = (rows, more) => against({ [PLAN]: planOf(rows), ...more });

test('a longer critical milestone moves the start', async () => {
  const { change, text } = await withRows(edited(DIAMOND, 'b', { 1: 8 }));
  expect(change).toEqual({
    delivery_days: 3,
    start_date_before: '2027-02-22',
    start_date_after: '2027-02-17',
    edits: [{ kind: 're-estimated', id: 'b', before: '5 days', after: '8 days', critical: true }],
    became_critical: [],
  });
  expect(text).toContain('Delivery grows by 3 working days: work must start on Wed 17 Feb, not Mon 22 Feb.');
});

test.each([
  [edited(DIAMOND, 'c', { 1: 4 }), 0, '2 days → 4 days. Absorbed by slack (1 day left).'],
  [
    edited(DIAMOND, 'c', { 1: '1.2 weeks' }),
    1,
    '2 days → 1.2 weeks (6 days). Now on the critical path.\n  Became critical: `c`.',
  ],
  [
    edited(DIAMOND, 'b', { 1: 1 }),
    -3,
    'Delivery shrinks by 3 working days: work can start on Thu 25 Feb, not Mon 22 Feb.',
  ],
  [edited(DIAMOND, 'c', { 2: ['b'] }), 3, 'Depends on `a` → `b`. Now on the critical path.'],
  [[...DIAMOND, ['e', 2, ['d']]], 3, 'Added: 2 days. On the critical path.'],
  [DIAMOND.slice(0, 3), -3, 'Removed: 2 days. Was on the critical path.'],
])('edit %#', async (rows, days, said) => {
  const { change, text } = await withRows(rows);
  expect([change.delivery_days, change.edits.length]).toEqual([days, 1]);
  expect(text).toContain(said);
});

test('another spelling or order is no edit', async () => {
  const { change, text } = await withRows(
    edited(edited(DIAMOND, 'b', { 1: '1 week' }), 'd', { 2: ['c', 'b'] }).reverse(),
  );
  expect(change.edits).toEqual([]);
  expect(text).toContain('work still starts on Mon 22 Feb.');
});

test('the strategy and the settings are edits', async () => {
  const config = 'deploy-date: 2027-04-02\nqa-rounds: 1\nqa-days: 3\nphases: { signoff: 2 }';
  const { change } = await against({ [PLAN]: planOf(DIAMOND, 'multi-pr'), [CONFIG]: config });
  expect(change.edits.map(({ id, before, after }) => `${id} ${before} ${after}`)).toEqual([
    'ordering_strategy foundation-first multi-pr',
    'deploy-date 2027-03-26 2027-04-02',
    'phases.signoff 1 2',
  ]);
  expect(change.delivery_days).toBe(2 * 4 + 1);
});

test('an edit inside a calendar is named', async () => {
  const ics = (date) =>
    `BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART;VALUE=DATE:${date}\nEND:VEVENT\nEND:VCALENDAR\n`;
  const before = { ...base, [CONFIG]: `${SETTINGS_YAML}days-off: [a.ics]`, 'a.ics': ics('20200101') };
  const { change } = await against({ 'a.ics': ics('20270301') }, before);
  expect(change).toMatchObject({
    delivery_days: 0,
    start_date_after: '2027-02-19',
    edits: [{ id: 'days-off', after: '2027-03-01' }],
  });
});

test.each([
  [3, 'pass'],
  [2, 'fail'],
  [0, 'fail'],
])('three days under max-slip %i: %s', async (most, status) => {
  const { checks } = await withRows(edited(DIAMOND, 'b', { 1: 8 }), {
    [CONFIG]: `${SETTINGS_YAML}max-slip: ${most}`,
  });
  expect(checks).toContainEqual({ id: 'schedule-slip', status });
});

test.each([
  ['new-plan', {}, base, 'This is a new plan'],
  ['broken-base', { ...base, [PLAN]: 'milestones: [' }, base, 'nothing to compare with'],
  ['broken-base', { ...base, [CONFIG]: 'a: [' }, base, 'nothing to compare with'],
  ['deleted-plan', base, { [CONFIG]: SETTINGS_YAML }, 'is deleted'],
  [
    'deleted-plan',
    { [`a/${PLAN}`]: base[PLAN], [CONFIG]: 'base-directory: a' },
    { [CONFIG]: 'base-directory: a' },
    'is deleted',
  ],
])('%s is stated, and is no failure', async (kind, before, files, said) => {
  const result = await run(files, { base: before, flags: {} });
  expect(result).toMatchObject({ comparison: kind, change: null, status: 'pass' });
  expect(renderText(result.report)).toContain(said);
});

test('an edit that is taken back restores the timeline byte for byte', async () => {
  const original = (await run(base, { flags: {} })).after;
  const changed = await run(
    { ...original, [PLAN]: planOf(edited(DIAMOND, 'b', { 1: 8 })) },
    { flags: {}, now: '2026-02-01' },
  );
  const reverted = await run(
    { ...changed.after, [PLAN]: original[PLAN] },
    { base: original, flags: {}, now: '2026-03-01' },
  );
  expect(reverted.after).toEqual(original);
});
