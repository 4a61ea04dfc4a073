import { renderText } from '../../../src/core/report/text.js';
import { faults, run, saying } from '../../support/core.js';
import { CONFIG, DIAMOND, PLAN, planOf, TIMELINE } from '../../support/plans.js';
import { DEPLOY, inJune, JUNE, recordsOf } from '../../support/projects.js';

const FOUR_INDEPENDENT = ['a', 'b', 'c', 'd'].map((id) => [id, 10]);
const PAIR = [
  ['a', 5],
  ['b', 5, ['a']],
];
const TEAM_OF_TWO = 'team: [backend, mobile]';
/** Rows for two independent milestones that both have `keys`. */
const twoWithKeys = (keys) => [
  ['a', 5, [], keys],
  ['b', 3, [], keys],
];
/** The text report down to where the project's facts begin. */
const firstScreen = ({ report }) => renderText(report).split('Project:')[0];
/** The date on which the timeline starts the entry `id`. */
const startOf = ({ timeline }, id) => timeline.workback.schedule.find((row) => row.id === id).start_date;
/** Expects the input to be refused, and returns its findings as `[line, message]`. */
const inputErrorsOf = (rows, config, flags = JUNE) =>
  faults({ [PLAN]: planOf(rows), [CONFIG]: config }, { flags });

describe('a team', () => {
  test.each([
    ['', {}, 34, undefined],
    ['team: 2', {}, 45, 2],
    [TEAM_OF_TWO, {}, 45, 2],
    ['', { team: '2' }, 45, 2],
    ['team: 1', { team: 'backend, mobile' }, 45, 2],
  ])('of %j %j does four milestones of 10 days in %i', async (config, flags, days, size) => {
    const { summary } = (await inJune(FOUR_INDEPENDENT, { config, flags: { ...JUNE, ...flags } })).timeline;
    expect([summary.total_delivery_days, summary.team_size]).toEqual([days, size]);
  });

  test.each([
    [{ assignee: 'mobile' }, ['mobile']],
    [{ assigned_to: 'mobile' }, ['mobile']],
    [{ owner: 'mobile' }, ['mobile']],
    [{ owner: 'backend', assignee: 'mobile' }, ['mobile']],
    [{ assignees: '[backend, mobile]' }, ['backend', 'mobile']],
  ])('takes work with %j in turn', async (keys, assignees) => {
    const { timeline, spans } = await inJune(twoWithKeys(keys), { config: TEAM_OF_TWO });
    expect(spans.slice(0, 2)).toEqual(['a 0-5', 'b 6-9']);
    expect(recordsOf(timeline)).toMatchObject({ a: { assignees }, b: { assignees } });
  });

  test('ignores an owner who is no member', async () => {
    const { spans, findings } = await inJune(twoWithKeys({ owner: 'legal' }), { config: TEAM_OF_TWO });
    expect([spans.slice(0, 2), findings]).toEqual([['b 0-3', 'a 0-5'], []]);
  });

  test.each(['', 'team: 2'])(
    'without names (%j), assignees move nothing, but a clash is pointed out',
    async (config) => {
      const { timelineText, recommendations } = await inJune(twoWithKeys({ assignee: 'mobile' }), { config });
      expect(timelineText).toBe((await inJune(twoWithKeys({}), { config })).timelineText);
      expect(timelineText).not.toContain('assignees');
      expect(recommendations).toEqual([saying('team: [mobile]')]);
    },
  );

  test('makes a wait for a member critical, says whose it is, and what one more would save', async () => {
    const { slack, critical_path, report } = await inJune(
      [
        ['a', 5],
        ['b', 3],
      ],
      { config: 'team: [backend]' },
    );
    expect([slack, critical_path]).toEqual([{ a: 0, b: 0 }, ['a', 'b']]);
    expect(renderText(report)).toMatch(/`b` waits 6 days for backend.*save 4 /);
  });

  test('may idle for a milestone where the rule would not', async () => {
    const rows = [
      ['a', 1, [], { assignee: 'mobile' }],
      ['b', 1, ['a'], { assignee: 'backend' }],
      ['c', 9, ['b'], { assignee: 'mobile' }],
      ['d', 8, [], { assignee: 'backend' }],
    ];
    expect((await inJune(rows, { config: TEAM_OF_TWO })).spans.slice(0, 4)).toEqual([
      'a 0-1',
      'b 2-3',
      'd 4-12',
      'c 4-13',
    ]);
  });

  test('is named in the exports', async () => {
    const rows = [['a', 5, [], { assignees: '[backend, mobile]' }]];
    const { written } = await inJune(rows, { config: `${TEAM_OF_TWO}\nexports: [markdown, ics, csv]` });
    const text = (extension) => written[`delivery/timeline.${extension}`].toString();
    expect(text('csv')).toMatch(/,assignees\r\na,.*,"backend, mobile"\r\n/);
    expect(text('ics')).toMatch(/DESCRIPTION:.*backend\\, mobile/);
    expect(text('md')).toMatch(/Part a.*\| backend, mobile \|/);
  });
});

describe('leave', () => {
  const ics =
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART;VALUE=DATE:20270426\nDTEND;VALUE=DATE:20270501\nEND:VEVENT\nEND:VCALENDAR\n';
  const off = (days) => `team: [{ name: backend, days-off: [${days}] }]`;

  test.each(['2027-04-26..2027-04-30', 'leave.ics'])(
    'of %s leaves spare days before the phases',
    async (days) => {
      const result = await inJune(PAIR, { config: off(days), files: { 'leave.ics': ics } });
      expect(recordsOf(result.timeline)).toMatchObject({
        a: { start: '2027-04-09' },
        b: { completion: '2027-04-26' },
      });
      expect([startOf(result, 'post-pr-creation'), result.findings]).toEqual(['2027-05-03', []]);
    },
  );

  test('of years is not worked across, and the checks agree', async () => {
    const result = await inJune([['a', 5]], { config: off('2022-01-03..2027-04-28') });
    expect([startOf(result, 'a'), result.failed]).toEqual(['2021-12-27', []]);
  });

  test('stretches a milestone, but not the phases', async () => {
    const { spans } = await inJune([['a', 5]], { config: off('2027-04-28, 2027-05-03..2027-06-04') });
    expect([spans[0], spans.at(-1)]).toEqual(['a 0-6', 'post-signoff 29-30']);
  });
});

describe('a lag', () => {
  const lagged = (link) =>
    inJune([
      ['a', 5],
      ['b', 3, [`{ id: a, ${link} }`]],
    ]);

  test.each([
    ['lag: 4 days', 'b 10-13'],
    ['lag: 4', 'b 10-13'],
    ['lag: 1 week, type: finish-to-start', 'b 11-14'],
  ])('of %s is added to the handoff', async (link, span) => {
    const { spans, findings } = await lagged(link);
    expect([spans[1], findings]).toEqual([span, []]);
  });

  test('belongs to one link', async () => {
    const { spans } = await inJune([
      ['a', 5],
      ['b', 7],
      ['c', 1, ['{ id: a, lag: 3 days }', 'b']],
    ]);
    expect(spans[2]).toBe('c 9-10');
  });

  test.each(['lag: -2 days', 'lag: a while', 'type: start-to-start'])('%s is a notice', async (link) => {
    const { spans, findings } = await lagged(link);
    expect(spans[1]).toBe('b 6-9');
    expect(findings).toMatchObject([
      { check: 'clear-input', severity: 'notice', at: saying(link), message: saying('not read') },
    ]);
  });
});

describe('not_before', () => {
  const held = (keys, options) =>
    inJune(
      [
        ['a', 10],
        ['b', 2, [], keys],
      ],
      options,
    );

  test.each(['not_before', 'earliest_start', 'start_no_earlier_than', 'start_after'])(
    'as %s holds a milestone back',
    async (key) => {
      const result = await held({ [key]: '2027-04-26' });
      expect([startOf(result, 'a'), startOf(result, 'b'), result.findings]).toEqual([
        '2027-04-19',
        '2027-04-26',
        [],
      ]);
    },
  );

  test('that is too late is a warning with the date that would work, and is left out', async () => {
    const { findings, timelineText } = await held({ not_before: '2027-05-10' });
    expect(findings[0]).toMatchObject({
      check: 'start-dates',
      severity: 'warning',
      at: 'not_before: 2027-05-10',
      message: saying(/`b`.*2027-06-15/),
    });
    expect(timelineText).toBe((await held({})).timelineText);
    const moved = await held(
      { not_before: '2027-05-10' },
      { flags: { ...JUNE, 'deploy-date': '2027-06-15' } },
    );
    expect(moved.findings).toEqual([]);
  });

  test('that is too late is still a warning where later work waits for leave to end', async () => {
    const rows = [
      ['a', 1, [], { not_before: '2027-05-10' }],
      ['b', 1, ['a']],
    ];
    const { findings, failed } = await inJune(rows, {
      config: 'team: [{ name: backend, days-off: [2027-05-12] }]',
    });
    expect(failed).toEqual([]);
    expect(findings[0]).toMatchObject({ check: 'start-dates', message: saying(/`a`.*2027-06-17/) });
  });

  test('is met by doing other work first, however early leave makes that', async () => {
    const rows = [
      ['a', 2, [], { not_before: '2027-04-29' }],
      ['b', 3],
    ];
    const result = await inJune(rows, {
      config: 'team: [{ name: backend, days-off: [2027-03-01..2027-04-28] }]',
    });
    expect([startOf(result, 'a'), startOf(result, 'b'), result.findings]).toEqual([
      '2027-04-29',
      '2027-02-24',
      [],
    ]);
  });

  test('is offered for a start_date that the timeline is earlier than', async () => {
    expect((await held({ start_date: '2027-04-26' })).findings).toMatchObject([
      { severity: 'notice', at: 'start_date: 2027-04-26', remedy: saying('not_before: 2027-04-26') },
    ]);
    expect((await held({ start_date: '2027-04-19' })).findings).toEqual([]);
  });

  test.each(['not_before', 'due'])('an unreadable %s is a notice, and the files are written', async (key) => {
    const { findings, written } = await held({ [key]: 'Q3' });
    expect(findings).toMatchObject([{ check: 'clear-input', severity: 'notice', at: `${key}: Q3` }]);
    expect(Object.keys(written)).toEqual([PLAN, TIMELINE]);
  });
});

describe('a due date', () => {
  // In the timeline, a completes on 23 April and b on 3 May.
  const due = (keys, first = {}, options = {}) =>
    inJune(
      [
        ['a', 5, [], first],
        ['b', 5, ['a'], keys],
      ],
      options,
    );

  test.each(['due', 'due_date', 'deadline', 'target_date'])(
    'as %s moves nothing, and a miss is on the first screen',
    async (key) => {
      const result = await due({ [key]: '2027-04-29' });
      expect(result).toMatchObject({
        status: 'pass',
        timelineText: (await due({})).timelineText,
        findings: [
          { check: 'due-dates', severity: 'notice', at: saying(key), message: saying('by 2 working days') },
        ],
      });
      expect(firstScreen(result)).toMatch(/`b`.*29 Apr.*2 working days/);
    },
  );

  test('is met on the day, by the completion and not the merge, and by finished work', async () => {
    expect((await due({ due: '2027-05-03' })).findings).toEqual([]);
    expect((await due({ due: '2027-05-03' }, {}, { strategy: 'multi-pr' })).findings).toEqual([]);
    expect((await due({}, { due: '2020-01-01', status: 'done' })).findings).toEqual([]);
  });

  test('is held against the forecast once work has begun', async () => {
    const begun = (asOf) => due({ due: '2027-04-20' }, { status: 'done' }, { asOf });
    expect((await begun('2027-04-13')).findings).toEqual([]);
    expect((await begun('2027-04-16')).findings).toMatchObject([{ message: saying('by 3 working days') }]);
  });
});

describe('a deploy freeze', () => {
  test.each(['fri', '2027-06-04..2027-06-06'])(
    'of %s makes the deploy date one on a day off',
    async (freeze) => {
      const config = `deploy-freezes: [${freeze}]`;
      expect(await inputErrorsOf(PAIR, config)).toEqual([[null, saying(/freeze.*2027-06-03.*2027-06-07/)]]);
      for (const [way, date] of [
        ['previous', '2027-06-03'],
        ['next', '2027-06-07'],
      ]) {
        const { timeline } = await inJune(PAIR, { config: `${config}\non-day-off: ${way}` });
        expect(timeline.summary.production_deploy_date).toBe(date);
      }
    },
  );

  test('stops no work', async () => {
    const frozen = await inJune(PAIR, { config: 'deploy-freezes: [2027-04-01..2027-06-03]' });
    expect(frozen.timelineText).toBe((await inJune(PAIR)).timelineText);
  });

  test('rolls the forecast forward: the margin counts to signoff, and the heading to the deploy', async () => {
    const result = await inJune(PAIR, {
      config: 'deploy-freezes: [2027-06-07..2027-07-09]',
      asOf: '2027-04-20',
    });
    expect(result.outlook).toMatchObject({
      margin_days: -2,
      earliest_deploy_date: '2027-07-12',
      p50_date: '2027-07-12',
      p80_date: '2027-07-12',
    });
    expect(firstScreen(result)).toMatch(/26 working days late.*freeze[^]*2027-06-07\.\.2027-07-09/);
  });
});

test.each([
  ['a team of 0', PAIR, '\nteam: 0', 2, '1 to 200'],
  ['a team of 201', PAIR, '\nteam: 201', 2, '1 to 200'],
  ['a team of nobody', PAIR, '\nteam: []', 2, '0 members'],
  ['two members of one name', PAIR, 'team:\n  - backend\n  - name: Backend', 3, 'two members'],
  ['an unknown assignee', [['a', 5, [], { assignee: 'mobil' }]], TEAM_OF_TWO, 7, 'Did you mean `mobile`'],
  ['a freeze on every day', PAIR, '\ndeploy-freezes: [mon, tue, wed, thu, fri]', 2, 'no day'],
  [
    'leave on every day',
    PAIR,
    'team:\n  - name: backend\n    days-off: [2020-01-01..2028-01-01]',
    3,
    'no day',
  ],
])('%s is an error with its line, and nothing is written', async (_, rows, config, line, said) => {
  expect(await inputErrorsOf(rows, config)).toEqual([[line, saying(said)]]);
});

test('a plan that uses none of this has none of its keys', async () => {
  const { timelineText } = await run({ [PLAN]: planOf(DIAMOND) }, { flags: JUNE });
  expect(timelineText).toContain(DEPLOY);
  expect(timelineText).not.toMatch(/assignees|team_size/);
});

test('work that anyone can do is not left waiting for a member who joins too late', async () => {
  const config = 'team: [backend, { name: mobile, days-off: [2026-06-01..2027-04-27] }]';
  const { timeline, failed } = await inJune(FOUR_INDEPENDENT, { config });
  // Three days before the closing phases are too few for any of them: 4 × 10 + 3 handoffs + 24.
  expect([timeline.summary.total_delivery_days, failed]).toEqual([67, []]);
});

test.each([
  [{ status: 'done' }, '2027-03-01'],
  [{ status: 'cancelled' }, '2027-03-01'],
  [{ status: 'done', completed_at: '2027-03-01' }, '2027-03-02'],
])('after finished work with %j, only its own date counts for the handoff', async (keys, start) => {
  const rows = [
    ['a', 5, [], { status: 'done', completed_at: '2027-03-01' }],
    ['b', 5, ['a'], keys],
    ['c', 5, ['b']],
  ];
  const { outlook } = await inJune(rows, { asOf: '2027-03-01', config: TEAM_OF_TWO });
  expect(outlook.milestones.at(-1).start_date).toBe(start);
});

test.each([
  ['not_befor', 'not_before'],
  ['asignee', 'assignee'],
  ['remaning', 'remaining'],
  ['stauts', 'status'],
  ['completed_by', undefined],
  ['stats', undefined],
  ['assignees', undefined],
])('the key %s is taken for a slip for %s', async (key, meant) => {
  const { findings } = await inJune([['a', 5, [], { [key]: 'mobile' }]], { config: TEAM_OF_TWO });
  expect(findings).toMatchObject(
    meant ? [{ severity: 'notice', at: saying(key), remedy: saying(meant) }] : [],
  );
});

test('the days that overdue work has left are days of work, without its leave', async () => {
  const rows = [['a', 8, [], { status: 'in_progress', started_at: '2027-03-01' }]];
  const config = 'team: [{ name: mobile, days-off: [2027-04-13..2027-04-16] }]';
  expect(firstScreen(await inJune(rows, { config, asOf: '2027-04-12' }))).toContain('gives it 2 days more');
});

test('a move that leaves signoff in the same freeze says so, and a new freeze is not called harmless', async () => {
  const plan = planOf([['a', 10, [], { status: 'in_progress' }]]);
  // Signoff is 34 days from 17 May, on 2 July. A round fewer gives 18 June, and half of `a` 25 June.
  const result = await run(
    { [PLAN]: plan, [CONFIG]: 'deploy-freezes: [2027-06-21..2027-07-09]' },
    { flags: JUNE, asOf: '2027-05-17', base: { [PLAN]: plan } },
  );
  expect(result.recommendations.slice(0, 2)).toEqual([
    saying(/10 working days\.$/),
    saying('5 working days, but the freeze'),
  ]);
  expect(firstScreen(result)).toContain('the signoff does not move');
});
