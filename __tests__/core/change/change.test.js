import { renderText } from '../../../src/core/report/text.js';
import { run } from '../../support/core.js';
import { CONFIG, DIAMOND, edited, PLAN, planOf, SETTINGS_YAML } from '../../support/plans.js';

const base = { [PLAN]: planOf(DIAMOND), [CONFIG]: SETTINGS_YAML };
/** Runs a change that adds or replaces `files` in `before`, and returns the result with the report's `text`. */
const compareFiles = async (files, before = base) => {
  const result = await run({ ...before, ...files }, { base: before, flags: {} });
  return { ...result, text: renderText(result.report) };
};
/** Runs a change from the diamond to `rows`. `more` is any other files that change with it. */
const compareRows = (rows, more) => compareFiles({ [PLAN]: planOf(rows), ...more });

test('a longer critical milestone moves the start', async () => {
  const { change, text } = await compareRows(edited(DIAMOND, 'b', { 1: 8 }));
  expect(change).toEqual({
    delivery_days: 3,
    forecast_days: 3,
    since: null,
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
  const { change, text } = await compareRows(rows);
  expect([change.delivery_days, change.edits.length]).toEqual([days, 1]);
  expect(text).toContain(said);
});

test('another spelling or order is no edit', async () => {
  const { change, text } = await compareRows(
    edited(edited(DIAMOND, 'b', { 1: '1 week' }), 'd', { 2: ['c', 'b'] }).reverse(),
  );
  expect(change.edits).toEqual([]);
  expect(text).toContain('work still starts on Mon 22 Feb.');
});

test('the strategy and the settings are edits', async () => {
  const config = 'deploy-date: 2027-04-02\nqa-rounds: 1\nqa-days: 3\nphases: { signoff: 2 }';
  const { change } = await compareFiles({ [PLAN]: planOf(DIAMOND, 'multi-pr'), [CONFIG]: config });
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
  const { change } = await compareFiles({ 'a.ics': ics('20270301') }, before);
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
  const { checks } = await compareRows(edited(DIAMOND, 'b', { 1: 8 }), {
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

/**
 * Compares two versions of a plan on the date `asOf`. Each has `rows`, and may have more `config` and `top`-level keys.
 */
async function compareVersions({ asOf, before, after }) {
  const filesOf = ({ rows, config = '', top = '' }) => ({
    [PLAN]: planOf(rows) + top,
    [CONFIG]: `${SETTINGS_YAML}${config}`,
  });
  const result = await run(filesOf(after), { base: filesOf(before), flags: {}, asOf });
  return { ...result, text: renderText(result.report) };
}
/** Returns `rows` with `keys`, such as a status, on the milestone `id`. */
const withKeys = (id, keys, rows = DIAMOND) => edited(rows, id, { 3: keys });

test.each([
  ['not_before', withKeys('a', { not_before: '2027-02-22' }), 0],
  ['due', withKeys('a', { due: '2027-03-01' }), 0],
  ['lag', edited(DIAMOND, 'b', { 2: ['{ id: a, lag: 2 days }'] }), 2],
  ['assignee', withKeys('a', { assignee: 'mobile' }), 0],
])('a new %s is a constraint', async (_, rows, days) => {
  const team = 'team: [backend, mobile]';
  const { change } = await compareVersions({
    asOf: '2027-02-22',
    before: { rows: DIAMOND, config: team },
    after: { rows, config: team },
  });
  expect(change).toMatchObject({ delivery_days: days, forecast_days: days, edits: [{ kind: 'constraint' }] });
});

test.each([
  ['team', '', 'team: 1', 3],
  ['deploy-freezes', '', 'deploy-freezes: [mon]', 0],
  ['team.backend.days-off', 'team: [backend]', 'team: [{ name: backend, days-off: [2027-03-01] }]', 1],
])('%s is a setting', async (id, before, after, days) => {
  const { change } = await compareVersions({
    asOf: '2027-02-22',
    before: { rows: DIAMOND, config: before },
    after: { rows: DIAMOND, config: after },
  });
  expect(change).toMatchObject({
    delivery_days: days,
    forecast_days: days,
    edits: [{ kind: 'setting', id }],
  });
});

describe('once work has begun', () => {
  const BEGUN = withKeys('a', { status: 'done' });
  const slip = ({ checks }) => checks.find(({ id }) => id === 'schedule-slip').status;
  const changeTo = (rows, top) =>
    compareVersions({
      asOf: '2027-03-01',
      before: { rows: BEGUN, config: 'max-slip: 1' },
      after: { rows, config: 'max-slip: 1', top },
    });

  test('marking work as done is an edit, which claims no gain without a forecast that people saw', async () => {
    const { change, text } = await compareVersions({
      asOf: '2027-03-01',
      before: { rows: DIAMOND },
      after: { rows: BEGUN },
    });
    expect(change).toMatchObject({
      delivery_days: 0,
      forecast_days: -4,
      since: null,
      edits: [{ kind: 'progress', id: 'a' }],
    });
    expect(text).toMatch(/Change: +`a` is done\.\n/);
  });

  test('re-estimating finished work does not move the forecast, or fail max-slip', async () => {
    const result = await changeTo(edited(BEGUN, 'a', { 1: 10 }));
    expect(result.change).toMatchObject({ delivery_days: 7, forecast_days: 0 });
    expect(result.text).toContain('does not move');
    expect(result.text).not.toContain('Delivery grows');
    expect(slip(result)).toBe('pass');
  });

  test.each([
    ['honest progress', withKeys('b', { status: 'in_progress', remaining: '9 days' }, BEGUN), 0, 4, 'pass'],
    ['a longer estimate', edited(BEGUN, 'b', { 1: 7 }), 2, 2, 'fail'],
    ['one at the limit', edited(BEGUN, 'b', { 1: 6 }), 1, 1, 'pass'],
    [
      'one that progress makes up for',
      edited(BEGUN, 'b', { 1: 9, 3: { status: 'in_progress', started_at: '2027-02-24' } }),
      4,
      1,
      'pass',
    ],
  ])('max-slip needs both figures to exceed it: %s', async (_, rows, delivery, forecast, status) => {
    const result = await changeTo(rows);
    expect([result.change.delivery_days, result.change.forecast_days, slip(result)]).toEqual([
      delivery,
      forecast,
      status,
    ]);
  });

  test("each edit's effect is on the forecast", async () => {
    const { change, text } = await changeTo(edited(edited(BEGUN, 'a', { 1: 10 }), 'd', { 1: 4 }));
    expect(change).toMatchObject({ delivery_days: 9, forecast_days: 2 });
    expect(text).toMatch(/- `d`.*2 days later/);
    expect(text).not.toMatch(/- `a`.*(later|critical)/);
  });

  test('naming a phase is progress, and there is no figure where a side has no forecast', async () => {
    const edits = [{ kind: 'progress', id: 'delivery_progress' }];
    // Eight days of development and the four of the pull request are behind it.
    expect((await changeTo(BEGUN, 'delivery_progress: { phase: deployment }')).change).toMatchObject({
      forecast_days: -12,
      edits,
    });
    expect((await changeTo(BEGUN, 'delivery_progress: { phase: deployed }')).change).toMatchObject({
      forecast_days: null,
      edits,
    });
  });

  test('a start that is past is not spoken of', async () => {
    expect((await changeTo(edited(BEGUN, 'b', { 1: 6 }))).text).not.toMatch(/(still|must|can) start/);
  });
});
