// Plans that share people. Development has 25 working days from `TODAY`, so a plan with 20 days of work has 5 to spare.
import { saying } from '../../support/core.js';
import { naiveAdd } from '../../support/plans.js';
import { memoryHistory } from '../../support/progress.js';
import { repositoryWith, runPlans, TODAY } from '../../support/several-plans.js';

/** A plan whose only milestone is assigned to `ana`. `keys` is more keys for that milestone. */
const forAna = (id, days, keys = {}, settings = {}) => ({
  rows: [[id, days, [], { assignee: 'ana', ...keys }]],
  ...settings,
});
const startedDaysAgo = (days) => ({ status: 'in_progress', started_at: naiveAdd(TODAY, -days) });
const TWO_PLANS = { shop: forAna('a1', 20), blog: forAna('b1', 20) };

/** Runs all of `plans`, and returns their margins in the order in which they are given. */
async function marginsOf(plans, top) {
  const result = await runPlans(repositoryWith(plans, top));
  return Object.keys(plans).map((name) => result[name].margin);
}

describe('two plans that each need 20 of the same 25 days', () => {
  let result;
  beforeAll(async () => {
    result = await runPlans(repositoryWith(TWO_PLANS));
  });

  test('the first has 5 days to spare, and the second is 15 days late', () => {
    expect(result.shop).toMatchObject({
      margin: 5,
      standing: 'on-track',
      said: [],
      outlook: { waits_for: [] },
    });
    expect(result.blog).toMatchObject({
      margin: -15,
      standing: 'late',
      outlook: {
        earliest_deploy_date: '2027-05-21',
        waits_for: [{ member: 'ana', project: 'shop', days: 20 }],
      },
    });
  });

  test('the report says whom the second waits for', () => {
    expect(result.markdown).toContain('### ℹ️ 1 of 2 plans is late');
    expect(result.markdown).toContain(
      '**`b1` waits 20 days for `ana`, who is on `shop`.** With its people to itself, this plan would have 5 working days to spare.',
    );
    expect(result.markdown).toMatch(/^\s*On shop\b/m);
  });

  test('that is only a notice, which offers different names, and every other check passes', () => {
    expect(result.json.status).toBe('pass');
    expect(result.blog.findings).toMatchObject([
      { check: 'shared-members', severity: 'notice', line: 3, remedy: saying('different names') },
    ]);
  });

  test('the files are those that separate teams would get', async () => {
    const alone = await runPlans(repositoryWith({ blog: TWO_PLANS.blog }));
    expect(String(result.written['blog/delivery/timeline.yaml'])).toBe(
      String(alone.written['blog/delivery/timeline.yaml']),
    );
  });

  test.each([
    ['warning', 'warn'],
    ['error', 'fail'],
    ['off', 'pass'],
  ])('`checks` can set `shared-members` to %s', async (level, status) => {
    const { shop, blog } = await runPlans(repositoryWith(TWO_PLANS, { checks: { 'shared-members': level } }));
    expect([shop.status, blog.status, blog.margin]).toEqual(['pass', status, -15]);
  });

  test('`deploy-date-reachable` judges the plan with its people to itself', async () => {
    const { json } = await runPlans(
      repositoryWith(TWO_PLANS, { checks: { 'deploy-date-reachable': 'error' } }),
    );
    expect(json.status).toBe('pass');
  });
});

describe('who is shared', () => {
  test.each([
    ['a name in any letter case', ['ANA'], -15],
    ['not another name', ['bob'], 5],
    ['not a team that is only a number', 1, 5],
  ])('%s', async (_, team, margin) => {
    expect(await marginsOf({ shop: { rows: [['a1', 20]], team }, blog: forAna('b1', 20) })).toEqual([
      5,
      margin,
    ]);
  });

  test('a plan that is not in the config shares nobody', async () => {
    const files = repositoryWith(TWO_PLANS);
    const { wiki } = await runPlans(
      { ...files, 'wiki/milestones.yaml': files['blog/milestones.yaml'] },
      { only: 'wiki' },
    );
    expect(wiki.margin).toBe(5);
  });

  test('each plan keeps its own days for a person', async () => {
    // 2 days a week in one plan and 3 in the other never clash. Five weeks have 10 and 15 of them, and the last is a Friday.
    const { blog } = await runPlans(
      repositoryWith({
        shop: forAna('a1', 10, {}, { team: [{ name: 'ana', workweek: 'mon-tue' }] }),
        blog: forAna('b1', 15, {}, { team: [{ name: 'ana', workweek: 'wed-fri' }] }),
      }),
    );
    expect(blog).toMatchObject({ margin: 2, outlook: { waits_for: [] } });
  });

  test('a plan books no day after its `until` for a person', async () => {
    const team = [{ name: 'ana', until: naiveAdd(TODAY, 9) }, 'bob'];
    // The timeline has days 5 to 24, of which `ana` is there for five.
    expect((await marginsOf({ shop: forAna('a1', 20, {}, { team }), blog: forAna('b1', 20) }))[1]).toBe(0);
  });
});

describe('what a plan books', () => {
  test('the earlier deploy date has first call, whatever the order', async () => {
    const later = { 'deploy-date': '2027-05-03' };
    expect(await marginsOf({ shop: forAna('a1', 20, {}, later), blog: forAna('b1', 20) })).toEqual([-14, 5]);
  });

  test("until it has begun, its timeline's days, so that work can be done before them", async () => {
    expect(await marginsOf({ shop: forAna('a1', 10), blog: forAna('b1', 15) })).toEqual([15, 10]);
  });

  test("once it has begun, its forecast's days", async () => {
    expect(await marginsOf({ shop: forAna('a1', 10, startedDaysAgo(0)), blog: forAna('b1', 15) })).toEqual([
      15, 0,
    ]);
  });

  test('a third plan waits for both of the others', async () => {
    // Sixty days of work cannot end before day 60.
    expect(await marginsOf({ ...TWO_PLANS, wiki: forAna('c1', 20) })).toEqual([5, -15, -35]);
  });

  test('plans that have not begun do not all count on the same free days', async () => {
    // Each fits in the days before the first plan's timeline, but together they need 30 of the 25 days.
    const plans = { shop: forAna('a1', 10), blog: forAna('b1', 10), wiki: forAna('c1', 10) };
    expect(await marginsOf(plans)).toEqual([15, 15, -5]);
  });

  test.each([
    ['in review', forAna('a1', 20, { status: 'in_review', remaining: '10 days' })],
    [
      'delivered',
      {
        text: 'delivery_progress: { phase: deployed }\nmilestones: [{ id: a1, name: A, estimated_duration: 20 days }]',
      },
    ],
    ['past its date with no forecast', forAna('a1', 20, {}, { 'deploy-date': '2027-03-05' })],
  ])('a plan that is %s books nobody', async (_, shop) => {
    const { blog } = await runPlans(repositoryWith({ shop, blog: forAna('b1', 20) }));
    expect(blog).toMatchObject({ margin: 5, said: [] });
  });

  test('unassigned work goes to whoever is free', async () => {
    const blog = { rows: [['b1', 20]], team: ['ana', 'bob'] };
    expect(await marginsOf({ shop: forAna('a1', 20), blog })).toEqual([5, 5]);
  });

  test.each([[['ana', 'bob']], [['bob', 'ana']]])(
    'so does unassigned work in progress, in the team %j',
    async (team) => {
      const blog = { rows: [['b1', 20, [], startedDaysAgo(10)]], team };
      expect(await marginsOf({ shop: forAna('a1', 20, startedDaysAgo(10)), blog })).toEqual([15, 15]);
    },
  );

  test('a plan that must be done before the booked days is told when to start', async () => {
    // `shop` has the last 10 of the 25 days, so the 12 of `blog` must start by day 3.
    const { markdown } = await runPlans(repositoryWith({ shop: forAna('a1', 10), blog: forAna('b1', 12) }));
    expect(markdown).toContain(
      'Start work by Mon 15 Mar, ahead of the timeline: `ana` is on `shop` from Wed 31 Mar.',
    );
    expect(markdown).toContain('Start work by Wed 31 Mar.');
  });

  test("a notice says when the booked days make a leaver's work go to someone else", async () => {
    const team = [{ name: 'ana', until: naiveAdd(TODAY, 26) }, 'bob'];
    const { blog } = await runPlans(
      repositoryWith({ shop: forAna('a1', 20), blog: forAna('b1', 20, {}, { team }) }),
    );
    expect(blog).toMatchObject({ margin: 5, said: [{ message: saying('gives `b1` to whoever is free') }] });
  });

  test('the remedy names booked work that has no assignee', async () => {
    const { blog } = await runPlans(repositoryWith({ shop: { rows: [['a1', 20]] }, blog: forAna('b1', 20) }));
    expect(blog.said).toMatchObject([{ remedy: saying('`a1` in `shop` has no assignee') }]);
  });

  test('if the days left to a leaver are taken, there is no forecast, and the heading is not green', async () => {
    const blog = forAna('b1', 20, {}, { team: [{ name: 'ana', until: '2027-04-14' }] });
    const result = await runPlans(repositoryWith({ shop: forAna('a1', 20), blog }), { only: 'blog' });
    expect(result.blog).toMatchObject({
      status: 'pass',
      outlook: null,
      said: [{ message: saying('Nobody stays') }],
    });
    expect(result.markdown).toContain('### ℹ️ No forecast');
  });
});

describe('days that are already worked', () => {
  test('10 days on a milestone in each of two plans are 5 days of each', async () => {
    const { shop, blog, markdown } = await runPlans(
      repositoryWith({
        shop: forAna('a1', 20, startedDaysAgo(10)),
        blog: forAna('b1', 12, startedDaysAgo(10)),
      }),
    );
    expect([shop.margin, blog.margin]).toEqual([25 - 15, 25 - 15 - 7]);
    expect(markdown).toContain('`ana` has split 10 days between `a1` and work on `blog`.');
  });

  test('finished work had its share too', async () => {
    const done = { ...startedDaysAgo(10), status: 'done', completed_at: naiveAdd(TODAY, -4) };
    const margins = await marginsOf({
      shop: forAna('a1', 6, done),
      blog: forAna('b1', 20, startedDaysAgo(10)),
    });
    expect(margins[1]).toBe(25 - (20 - 3 - 4));
  });

  test('work that would be overdue alone does not gain by sharing', async () => {
    // Alone, 12 days of 8 leave a quarter: 2. Shared, 3 + 4 days of 8 would leave only 1.
    const other = { ...startedDaysAgo(12), status: 'done', completed_at: naiveAdd(TODAY, -2) };
    const { shop } = await runPlans(
      repositoryWith({ shop: forAna('a1', 8, startedDaysAgo(12)), blog: forAna('b1', 5, other) }),
    );
    expect([shop.margin, shop.outlook.milestones[0].completion_date]).toEqual([23, naiveAdd(TODAY, 2)]);
    expect(shop.findings).toMatchObject([{ message: saying('counts in full the days that it shared') }]);
  });

  test('a day that a part-timer gives to one plan alone is not split', async () => {
    const on = (workweek) => ({ team: [{ name: 'ana', workweek }] });
    const { markdown } = await runPlans(
      repositoryWith({
        shop: forAna('a1', 12, startedDaysAgo(10), on('mon-wed')),
        blog: forAna('b1', 8, startedDaysAgo(10), on('tue-fri')),
      }),
    );
    // Two weeks have two Tuesdays and two Wednesdays.
    expect(markdown.match(/has split \d+ days/g)).toEqual(expect.arrayContaining(['has split 4 days']));
    expect(markdown).not.toMatch(/has split [^4]/);
  });
});

describe('a plan that cannot be counted', () => {
  test.each([
    ['is broken', { text: 'milestones: [' }],
    ['has a source that cannot be read', forAna('a1', 20, {}, { 'progress-from': ['commits'] })],
  ])('if one %s, the others get a forecast without it, and a notice', async (_, shop) => {
    const files = repositoryWith(
      { shop, blog: forAna('b1', 20), wiki: forAna('c1', 20) },
      { checks: { 'shared-members': 'error' } },
    );
    for (const only of [undefined, 'blog']) {
      const { blog, markdown } = await runPlans(files, { only });
      expect(blog).toMatchObject({
        margin: 5,
        status: 'pass',
        said: [{ severity: 'notice', message: saying('`shop` shares people') }],
      });
      expect(markdown).toContain('ℹ️ 5 working days to spare');
    }
    expect((await runPlans(files, { only: 'wiki' })).wiki.margin).toBe(-15);
  });
});

describe('one plan run alone', () => {
  test('writes only its own files', async () => {
    const { blog, written } = await runPlans(repositoryWith(TWO_PLANS), { only: 'blog' });
    expect(blog.margin).toBe(-15);
    expect(Object.keys(written).filter((path) => !path.startsWith('blog/'))).toEqual([]);
  });

  test('does not give its deploy date to a plan that has its own', async () => {
    const { blog } = await runPlans(repositoryWith(TWO_PLANS), {
      only: 'blog',
      flags: { 'deploy-date': '2027-04-29' },
    });
    expect(blog.margin).toBe(4);
  });

  test('gives its settings to a plan that has none', async () => {
    const files = repositoryWith(TWO_PLANS, { 'deploy-date': undefined, team: undefined });
    const { blog } = await runPlans(files, {
      only: 'blog',
      flags: { 'deploy-date': '2027-04-30', team: 'ana' },
    });
    expect(blog.margin).toBe(-15);
  });
});

test('a plan that is late anyway is told of one date, which allows for the other plan', async () => {
  const { blog } = await runPlans(repositoryWith({ shop: forAna('a1', 20), blog: forAna('b1', 27) }));
  const advised = saying(`\`${naiveAdd('2027-04-30', 22)}\``);
  expect(blog.findings).toMatchObject([
    {
      check: 'deploy-date-reachable',
      message: saying(/^Even with its people to itself, .* missed by 2 /),
      remedy: advised,
    },
    { check: 'shared-members', message: saying('20 working days later still'), remedy: advised },
  ]);
});

test("a guess in one plan does not turn another's heading green", async () => {
  const rows = [
    ['billing', 15, [], { assignee: 'ana' }],
    ['export', 2, ['billing'], { assignee: 'bob' }],
  ];
  const files = repositoryWith({
    shop: { rows, team: ['ana', 'bob'], 'progress-from': ['commits'] },
    blog: forAna('b1', 20),
  });
  const commits = [
    { date: '03-05', files },
    { date: '03-08', message: 'feat(billing): begin', files: { 'a.ts': '1' } },
    { date: '03-09', message: 'feat(export): one', files: { 'a.ts': '2' } },
    { date: '03-09', message: 'feat(export): two', files: { 'a.ts': '3' } },
  ];
  const { blog, markdown } = await runPlans(files, { only: 'blog', history: memoryHistory(commits) });
  // If `billing` is not finished, it has 13 of its 15 days left.
  expect(blog).toMatchObject({
    margin: 5,
    standing: 'unknown',
    status: 'pass',
    outlook: { cautious_margin_days: -8 },
  });
  expect(markdown).toContain('### ℹ️ 5 working days to spare, if `billing` in `shop` is finished');

  const confirmed = memoryHistory([...commits, { date: '03-09', message: 'Closes billing' }]);
  expect((await runPlans(files, { only: 'blog', history: confirmed })).blog.standing).toBe('on-track');
});

describe('a change to one plan', () => {
  const begun = (days) => forAna('a1', days, startedDaysAgo(0));
  const BASE = { shop: begun(10), blog: forAna('b1', 12) };
  const change = (plans, options, top) =>
    runPlans(repositoryWith(plans, top), { base: repositoryWith(options?.from ?? BASE, top), ...options });

  test('tells what it does to the other, whose checks do not fail it', async () => {
    const strict = { 'max-slip': 10, checks: { 'shared-members': 'error' } };
    const { json, markdown } = await change({ ...BASE, shop: begun(15) }, { only: 'shop' }, strict);
    expect(markdown).toContain(
      '**`blog` moves 5 days later, and is now 2 days late.** It shares `ana` with this plan, and its earliest deploy is Tue 4 May, not Fri 30 Apr 2027.',
    );
    expect(markdown).toContain('**Next:** Agree the delay with the owners of `blog` before you merge.');
    expect([json.status, json.plans.length]).toEqual(['pass', 1]);
    expect(json.plans[0].moves).toEqual([{ project: 'blog', forecast_days: 5, margin_days: -2 }]);
  });

  test.each([
    [10, 12, '`blog` moves 2 days later, and still has 1 day to spare.'],
    [10, 13, '`blog` moves 3 days later, and now has no day to spare.'],
    [20, 15, '`blog` moves 5 days earlier, but is still 2 days late.'],
    [20, 10, '`blog` moves 10 days earlier, and now has 3 days to spare.'],
  ])('from %i days to %i: %s', async (before, after, sentence) => {
    const { text } = await change(
      { ...BASE, shop: begun(after) },
      { only: 'shop', from: { ...BASE, shop: begun(before) } },
    );
    expect(text).toContain(sentence);
  });

  test('says nothing of a plan that does not move', async () => {
    const { markdown } = await change({ ...BASE, blog: forAna('b1', 13) }, { only: 'blog' });
    expect(markdown).not.toContain('`shop` moves');
  });

  test('a new plan and a deleted one move the others too', async () => {
    const withoutShop = { blog: BASE.blog };
    expect((await change(BASE, { from: withoutShop })).text).toContain('`blog` moves 10 days later');
    expect((await change(withoutShop)).text).toContain('`blog` moves 10 days earlier');
  });

  test('so does giving different people different names', async () => {
    const shop = forAna('a1', 10, { ...startedDaysAgo(0), assignee: 'anna' }, { team: ['anna'] });
    expect((await change({ ...BASE, shop })).text).toContain('`blog` moves 10 days earlier');
  });

  test('and so does taking first call with an earlier date', async () => {
    const from = { shop: begun(10), blog: forAna('b1', 12, { status: 'in_progress' }) };
    const { text, blog } = await change(
      { ...from, blog: { ...from.blog, 'deploy-date': '2027-04-29' } },
      { from },
    );
    expect(text).toContain('`shop` moves 12 days later');
    expect(blog.change.forecast_days).toBe(-10);
  });

  test("with both plans in the report, each plan's own edits are told apart from the other's", async () => {
    const blogOf = (days) => forAna('b1', days, { status: 'in_progress' });
    const { blog, markdown } = await change(
      { shop: begun(15), blog: blogOf(13) },
      { from: { shop: begun(10), blog: blogOf(12) } },
    );
    expect(blog.change.forecast_days).toBe(1);
    expect(markdown).toContain('The changes to other plans move the forecast 5 days later.');
    expect(markdown).toContain('`blog` moves 5 days later, and is now 3 days late.');
    expect(markdown).toContain('| +6 days |');
  });

  test('`max-slip` judges the plan with its people to itself', async () => {
    // One more day takes `b1` into the 20 days that `shop` has booked.
    const plans = (days) => ({ shop: forAna('a1', 20), blog: forAna('b1', days, startedDaysAgo(0)) });
    const { blog } = await change(plans(6), { from: plans(5) }, { 'max-slip': 1 });
    expect([blog.change.forecast_days, blog.status]).toEqual([21, 'pass']);
  });
});
