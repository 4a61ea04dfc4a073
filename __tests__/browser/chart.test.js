import fc from 'fast-check';
import { mermaidBlock } from '../../src/core/format/chart/mermaid.js';
import { renderMarkdown } from '../../src/core/report/markdown.js';
import { draw, launch } from '../support/browser.js';
import { run } from '../support/core.js';
import { AWKWARD_NAMES, chain, CONFIG, DIAMOND, edited, PLAN, planOf, SETTINGS } from '../support/plans.js';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser.close());

const WIDE = '"DejaVu Sans", Verdana, sans-serif';

async function chartOf(rows, strategy, { fontFamily, ...options } = {}, files) {
  const { report } = await run({ [PLAN]: planOf(rows, strategy), ...files }, options);
  const page = await draw(browser, renderMarkdown(report), { fontFamily });
  const chart = await page.evaluate(() => {
    const all = (selector) =>
      [...document.querySelectorAll(`svg ${selector}`)].map((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        return {
          text: element.textContent.trim(),
          classes: [...element.classList],
          left,
          right,
          top,
          bottom,
        };
      });
    return {
      frame: document.querySelector('svg').getBoundingClientRect().toJSON(),
      labels: all('text[id$="-text"]').sort((a, b) => a.top - b.top),
      bars: all('rect.task').sort((a, b) => a.top - b.top),
      ticks: all('.tick text'),
      sections: all('.sectionTitle'),
    };
  });
  // Nothing is clipped by the frame, and the axis is clear of itself and of the rows.
  expect(
    [...chart.labels, ...chart.ticks].filter(
      ({ left, right }) => left < chart.frame.left || right > chart.frame.right,
    ),
  ).toEqual([]);
  expect(chart.ticks.slice(1).filter((tick, index) => tick.left < chart.ticks[index].right + 2)).toEqual([]);
  expect(chart.bars.filter(({ bottom }) => bottom > chart.ticks[0].top)).toEqual([]);
  const margin = Math.max(...chart.sections.map(({ right }) => right));
  expect(margin).toBeLessThanOrEqual(chart.frame.left + 90);
  expect(chart.labels.filter(({ left }) => left < margin)).toEqual([]);
  expect(chart.bars).toHaveLength(chart.labels.length);
  return { ...chart, texts: chart.labels.map(({ text }) => text) };
}

test.each(['risk-first', 'multi-pr'])(
  'every label is whole under %s, awkward names included',
  async (strategy) => {
    const rows = chain(...AWKWARD_NAMES.map(() => 3)).map((row, index) => [
      ...row,
      { name: AWKWARD_NAMES[index] },
    ]);
    const { texts, sections } = await chartOf(rows, strategy);
    const review =
      strategy === 'multi-pr'
        ? AWKWARD_NAMES.map((name) => `${name} review`)
        : ['PR Review', 'Review Feedback Implementation'];
    expect(texts).toEqual([
      ...AWKWARD_NAMES,
      ...review,
      'Deployment',
      'QA round',
      'Signoff',
      'Production Deploy',
    ]);
    expect(sections.map(({ text }) => text)).toEqual(['Development', 'Review', 'QA']);
  },
);

const marksOf = ({ bars }) =>
  bars.map(({ classes }) =>
    classes
      .filter((name) => /^(crit|done|active|milestone)/.test(name))
      .join(' ')
      .replace(/\d/g, ''),
  );

test('in a timeline, critical milestones are marked, and the deploy is a diamond', async () => {
  const marks = marksOf(await chartOf(DIAMOND));
  expect([...marks.slice(0, 5), marks.at(-1)]).toEqual(['crit', '', 'crit', 'crit', '', 'milestone']);
});

const UNDER_WAY = edited(
  edited(DIAMOND, 'a', { 3: { status: 'done', started_at: '2027-02-22', completed_at: '2027-03-01' } }),
  'b',
  { 3: { status: 'in_progress', started_at: '2027-03-02' } },
);

test('under way, it draws done, active and coming work, and the three dates in their order', async () => {
  const chart = await chartOf(UNDER_WAY, undefined, { asOf: '2027-03-04' });
  expect(marksOf(chart).slice(0, 4)).toEqual(['done', 'activeCrit', '', 'crit']);
  // `a` took two days too many.
  expect(chart.texts.slice(-3)).toEqual([
    'As of Thu 4 Mar',
    'Deploy date, Fri 26 Mar',
    'Forecast deploy, Tue 30 Mar',
  ]);
  const [asOf, deploy, forecast] = chart.bars.slice(-3).map(({ left, right }) => (left + right) / 2);
  expect([chart.bars[1].left < asOf, asOf < chart.bars[1].right, deploy < forecast]).toEqual([
    true,
    true,
    true,
  ]);
});

test('in the dark theme, the label beside work in progress is light', async () => {
  const rows = edited(UNDER_WAY, 'b', {
    3: { name: 'A name far too long to fit inside its bar', status: 'in_progress' },
  });
  const { report } = await run({ [PLAN]: planOf(rows) }, { asOf: '2027-03-04' });
  const page = await draw(browser, renderMarkdown(report), { colorScheme: 'dark' });
  const fill = await page
    .locator('svg text', { hasText: 'far too long' })
    .evaluate((label) => window.getComputedStyle(label).fill);
  expect(Math.min(...fill.match(/\d+/g).map(Number))).toBeGreaterThan(150);
});

test('each member has a section with their work and their leave, whatever they are called', async () => {
  const names = ['QA', 'a: b #1'];
  const rows = DIAMOND.map(([id, days, links = []], index) => [
    id,
    days,
    links,
    { assignee: JSON.stringify(names[index % 2]) },
  ]);
  const config = `team: [QA, { name: "${names[1]}", days-off: [2027-02-25..2027-02-26] }]`;
  const { texts, sections } = await chartOf(rows, undefined, {}, { [CONFIG]: config });
  expect(sections.map(({ text }) => text.replace('\u200b', ''))).toEqual([...names, 'Review', 'QA']);
  expect(texts.slice(0, 5)).toEqual(['Part a', 'Part c', 'Part b', 'Away', 'Part d']);
});

test.each([1, 3, 20, 48, 50, 108, 110, 248, 250, 510, 770, 1550, 5000])(
  'the axis is legible with %i days of development',
  async (days) => {
    const { ticks } = await chartOf(chain(days), undefined, { flags: { ...SETTINGS, 'qa-days': '1' } });
    expect(ticks.length).toBeGreaterThanOrEqual(3);
  },
);

test('a name too long for the chart is shortened, not clipped', async () => {
  const name =
    'Move the billing records of every customer to the new ledger, with an audit trail for each one';
  const { texts } = await chartOf(chain(20, 15, 8).map((row) => [...row, { name }]));
  for (const text of texts.slice(0, 3))
    expect(name.startsWith(text.replace(/…$/, '')) && text.length > 30).toBe(true);
});

test.each([
  'Move the billing records of every customer to the new ledger, with an audit trail for each one',
  'WWW MIGRATION OF COMMON WORKFLOWS AND WAREHOUSE MANAGEMENT TO A NEW HOME ON AWS',
  'Широкомасштабное размещение международных мощностей в нашем новом помещении',
  'a: b: c: d: e: f: g: h: i: j: k: l: m: n: o: p: q: r: s: t: u: v: w: x: y: z',
])('in a wide font, names and members stay inside, and the days late stay whole: %s', async (name) => {
  const rows = chain(20, 20, 20, 5).map((row) => [...row, { name }]);
  const files = { [CONFIG]: `team: [${JSON.stringify(name.slice(0, 30))}]` };
  await chartOf(rows, 'multi-pr', { fontFamily: WIDE }, files);
  // These 65 days, 3 handoffs and the 12 days that close the project had to start on 4 December.
  const { texts } = await chartOf(rows, undefined, { fontFamily: WIDE, asOf: '2026-12-18' }, files);
  expect(texts.slice(0, 4)).toEqual(Array(4).fill(expect.stringMatching(/.{5}… \(10 days late\)$/)));
});

test('whatever a name is made of, it is drawn as it was written', async () => {
  const words =
    `accTitle accDescr accDescription axisFormat call click dateFormat excludes gantt href includes
    inclusiveEndDates section tickInterval title todayMarker topAxis weekday weekend monday friday 2027-01-01 crit
    style classDef %% %%{ }%% --- <br> </b> <a ="b" <!-- &amp; &#35; #35; #lt; ﬂ° ¶ß $$ \`\`\` \\n é 🚀`.split(
      /\s+/,
    );
  const marks = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~5'];
  const part = fc.tuple(fc.constantFrom(...words, ...marks), fc.constantFrom('', ' '));
  const mixed = fc.sample(fc.array(part, { minLength: 2, maxLength: 3 }), { seed: 1, numRuns: 400 });
  const names = [
    ...[...words, ...marks].flatMap((one) => [
      one,
      `${one} x`,
      `${one.toUpperCase()}-x`,
      `x${one}`,
      `x ${one} y`,
    ]),
    ...['weekday monday', 'Weekend Friday x', 'href "x"', 'accDescr{x}', '<a b="c">', 'style a:#b;'],
    ...mixed.map((parts) => parts.flat().join('').trim()),
  ];
  for (let from = 0; from < names.length; from += 100) {
    const some = names.slice(from, from + 100);
    const bars = some.map((label) => ({ label, start: 0, completion: 9, tags: [] }));
    const page = await draw(
      browser,
      mermaidBlock([['Work', bars]], (day) => 20_000 + day, ''),
    );
    expect(await page.locator('svg text[id$="-text"]').allTextContents()).toEqual(
      some.map((name) => `${name} `),
    );
  }
});

test('200 milestones and 50 QA rounds make a chart of a few rows', async () => {
  const rows = [
    ...chain(...Array(100).fill(2)),
    ...Array.from({ length: 100 }, (_, index) => [`side${index}`, 3]),
  ];
  const { texts } = await chartOf(rows, undefined, {
    flags: { ...SETTINGS, 'qa-rounds': '50' },
    asOf: '2024-01-08',
  });
  expect(texts).toEqual(
    expect.arrayContaining(['Part m0 and 4 more', '100 milestones with slack', 'QA rounds 1 to 7']),
  );
  expect(texts.length).toBeLessThan(40);
});

test('the verdict, the change, the margin, the advice and the edit fit on the first screen', async () => {
  const base = { [PLAN]: planOf(DIAMOND) };
  const { report } = await run(
    { [PLAN]: planOf(edited(DIAMOND, 'b', { 1: '8-40 days' })) },
    { base, asOf: '2027-02-22' },
  );
  const page = await draw(browser, renderMarkdown(report));
  for (const text of [
    '1 check failed',
    'Delivery grows by 35',
    '35 working days late',
    'What else would help',
    'On the critical path',
  ]) {
    const { y, height } = await page.getByText(text).first().boundingBox();
    expect(y + height).toBeLessThan(420);
  }
});
