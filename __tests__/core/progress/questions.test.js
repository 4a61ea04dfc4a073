// Where the verdict rests on a guess, the report asks one question, and says what to type to answer it.
import { standingOf } from '../../../src/core/report/result.js';
import { saying } from '../../support/core.js';
import { TIMELINE } from '../../support/plans.js';
import { memoryTracker, planCommit, runAsOf } from '../../support/progress.js';
import { listing, planning, runStory, shop, toDo, work } from '../../support/stories.js';
import { growing, SCAFFOLDING } from '../../support/story-cases.js';

const headingOf = ({ markdown }) => /^### (.*)/m.exec(markdown)[1];
const findingsOf = ({ findings }, wanted) => findings.filter(({ check }) => check === wanted);
const WITH_ODDS = { config: 'odds: true\nprogress-from: [commits, tasks]' };

describe('a guess that a milestone is finished', () => {
  test('is asked about in the heading and in a notice, and shows no odds', async () => {
    const result = await runStory({ commits: SCAFFOLDING, asOf: '04-05' }, WITH_ODDS);
    expect(headingOf(result)).toBe('ℹ️ 3 working days to spare, if `billing` is finished · shop');
    const sentences = [
      'If it is not, the plan is 6 working days late.',
      'Nobody has said that `billing` is finished: it had 1 commit, and then work moved on.',
      'Commit the line `Closes billing`, or give it `status: in_progress`.',
    ];
    for (const sentence of sentences) expect(result.markdown).toContain(sentence);
    expect(result.markdown + result.text).not.toMatch(/\d in (10|5)/);
    expect([result.json.status, standingOf(result.report.plans[0])]).toEqual(['pass', 'unknown']);
    expect(findingsOf(result, 'progress-current')).toMatchObject([{ severity: 'notice' }]);
  });

  test('is marked in the chart, and says nothing of the days taken or of the pace', async () => {
    const asked = await runStory({ commits: SCAFFOLDING, asOf: '04-05' });
    const answered = await runStory({
      commits: [...SCAFFOLDING, work('04-05', 'Closes billing')],
      asOf: '04-05',
    });
    expect(asked.markdown).toMatch(/billing \(unconfirmed\) :done/i);
    expect(answered.markdown).toMatch(/billing \(took 1 day, estimate \d+\) :done/i);
    expect(asked.outlook.pace?.milestones ?? 0).toBe(answered.outlook.pace.milestones - 1);
  });

  test('is not asked about if the plan is on time either way', async () => {
    // Four weeks more make 20 days more.
    const flags = { 'deploy-date': '2027-05-28' };
    const result = await runStory({ commits: SCAFFOLDING, asOf: '04-05' }, { flags });
    expect(headingOf(result)).toBe('✅ 23 working days to spare · shop');
    expect(result.outlook).toMatchObject({ unconfirmed: ['billing'], cautious_margin_days: 14 });
    expect(findingsOf(result, 'progress-current')).toEqual([]);
  });

  test('names three milestones at most, and one line answers for all', async () => {
    const ids = ['a', 'b', 'c', 'd', 'e'];
    const commits = [
      planning('03-01', [...ids.map((id) => [id, 20]), ['launch', 5, ids]]),
      ...[...ids, 'launch', 'launch'].map((id) => work('04-01', `${id}: x`)),
    ];
    const asked = await runStory({ commits, asOf: '04-02' });
    expect(headingOf(asked)).toContain('if `a`, `b`, `c` and 2 more are finished');
    expect(asked.markdown).toContain('`Closes a, b, c, d, e`');
    const answered = await runStory({
      commits: [...commits, work('04-02', 'Closes a, b, c, d, e')],
      asOf: '04-02',
    });
    expect(headingOf(answered)).toBe('✅ 4 working days to spare · shop');
  });
});

describe('growth', () => {
  test('is asked about', async () => {
    const result = await runStory({ commits: growing(toDo(4), toDo(8)), asOf: '03-25' });
    expect(headingOf(result)).toBe('ℹ️ 1 working day to spare, if `billing` fits its estimate · shop');
    expect(result.markdown).toContain('`billing` has grown by 100% since it began.');
  });

  test('of work that has resumed since it was blocked is answered with a status too', async () => {
    const [planned, ...later] = growing(toDo(4), toDo(8));
    const commits = [planned, planning('03-02', shop({ billing: { status: 'blocked' } })), ...later];
    const { markdown } = await runStory({ commits, asOf: '03-25' });
    expect(markdown).toContain('`status: in_progress` and `remaining: 7 days` if that is all that is left');
  });

  test('is not mentioned where there was too little to measure from', async () => {
    const { markdown } = await runStory({ commits: growing(toDo(1), toDo(3)), asOf: '03-25' });
    expect(markdown).not.toMatch(/after it began|has grown/);
  });

  describe('of issues', () => {
    // Ten issues from the start, of which six are closed; five more on 10 March, and one on the 20th.
    const numbers = Array.from({ length: 16 }, (_, place) => place + 1);
    const issueOf = (number) => {
      if (number > 10) return { opened: number > 15 ? '03-20' : '03-10' };
      return number > 6 ? {} : { closed: number > 1 ? '03-12' : '03-04' };
    };
    const runWith = (days) =>
      runAsOf([planCommit('03-01', [['search', days, [], { issues: `[${numbers}]` }]])], '03-12', {
        config: 'progress-from: issues',
        tracker: memoryTracker(Object.fromEntries(numbers.map((number) => [number, issueOf(number)]))),
      });

    test.each([
      // From 12 March there are 23 days. Nine fifteenths of the estimate are left, or of one half as large again.
      ['on time', 10, 17, 14, '17 working days to spare ·'],
      ['in doubt', 30, 5, -4, 'to spare, if `search` fits its estimate'],
      ['late', 40, -1, null, '1 working day late ·'],
    ])('is in the progress line of a plan that is %s', async (_, days, margin, cautious, verdict) => {
      const result = await runWith(days);
      expect(result.markdown).toContain('`search` has 6 of 15 issues closed; 5 were added after it began');
      expect(result.outlook).toMatchObject({ margin_days: margin, cautious_margin_days: cautious });
      expect(headingOf(result)).toContain(verdict);
    });
  });
});

describe('a plan that is late', () => {
  test('only by the day of a tick gets a notice, not a warning', async () => {
    const commits = [
      planning('03-01', shop({ api: { status: 'cancelled' } })),
      listing('03-03', ['']),
      listing('04-09', ['status: done']),
    ];
    expect(findingsOf(await runStory({ commits, asOf: '04-09' }), 'deploy-date-reachable')).toMatchObject([
      { severity: 'warning' },
    ]);
    // With a dependency that ended sooner, `launch` could start today and end on the 14th.
    const shorter = [
      planning('03-01', shop({ api: { status: 'cancelled' }, launch: { days: 3 } })),
      ...commits.slice(1),
    ];
    expect(
      findingsOf(await runStory({ commits: shorter, asOf: '04-09' }), 'deploy-date-reachable'),
    ).toMatchObject([{ severity: 'notice', remedy: saying('`completed_at`') }]);
  });

  test('because its last milestone was closed days after its work is offered the real day', async () => {
    const commits = [planning('03-01', [['api', 5]]), work('04-12', 'api: a'), work('04-19', 'Closes api')];
    const result = await runStory({ commits, asOf: '04-19' });
    expect([result.margin, findingsOf(result, 'deploy-date-reachable')]).toMatchObject([
      -3,
      [{ remedy: saying('`completed_at: 2027-04-12`') }],
    ]);
  });
});

describe('the time zone', () => {
  const commits = [planning('03-01', shop()), work('03-02T17:30:00-08:00', 'Closes api')];
  const now = '2027-03-03T01:45:00Z';
  const runIn = (zone, asOf = '03-04') => runStory({ commits, asOf, config: `time-zone: ${zone}` }, { now });

  test('decides what today is', async () => {
    const todayIn = async (zone) =>
      (await runStory({ commits, asOf: '03-04', config: `time-zone: ${zone}` }, { now, asOf: null })).outlook
        .as_of;
    expect([await todayIn('UTC'), await todayIn('America/Los_Angeles')]).toEqual([
      '2027-03-03',
      '2027-03-02',
    ]);
  });

  test('decides the day of an issue', async () => {
    const { search } = await runAsOf([planCommit('03-01', [['search', 5, [], { issue: 1 }]])], '03-04', {
      config: 'progress-from: issues\ntime-zone: America/Los_Angeles',
      tracker: memoryTracker({ 1: { closed: '03-03T01:30:00Z' } }),
    });
    expect(search.completion_date).toBe('2027-03-02');
  });

  test('changes no file', async () => {
    const [utc, california] = [await runIn('UTC'), await runIn('America/Los_Angeles')];
    expect(Object.keys(utc.written)).toContain(TIMELINE);
    expect(california.written).toEqual(utc.written);
  });

  test('that is unknown is an error that offers the nearest', async () => {
    const { failed, findings } = await runIn('America/Los_Angelos');
    expect([failed, findings]).toMatchObject([['valid-input'], [{ remedy: saying('America/Los_Angeles') }]]);
  });
});
