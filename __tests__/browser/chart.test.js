import { renderMarkdown } from '../../src/core/report/markdown.js';
import { draw, launch } from '../support/browser.js';
import { run } from '../support/core.js';
import { AWKWARD_NAMES, chain, DIAMOND, edited, PLAN, planOf, SETTINGS } from '../support/plans.js';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser.close());

async function chartOf(rows, strategy, options) {
  const { report } = await run({ [PLAN]: planOf(rows, strategy) }, options);
  const page = await draw(browser, renderMarkdown(report));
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
  await page.close();
  // Nothing is clipped by the frame, and the axis is clear of itself and of the rows.
  expect(
    [...chart.labels, ...chart.ticks].filter(
      ({ left, right }) => left < chart.frame.left || right > chart.frame.right,
    ),
  ).toEqual([]);
  expect(chart.ticks.slice(1).filter((tick, index) => tick.left < chart.ticks[index].right + 2)).toEqual([]);
  expect(chart.bars.filter(({ bottom }) => bottom > chart.ticks[0].top)).toEqual([]);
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

test('critical and done milestones are marked, and the deploy is a diamond', async () => {
  const { bars } = await chartOf(edited(DIAMOND, 'c', { 3: { status: 'done' } }));
  const marks = bars.map(({ classes }) =>
    classes.find((name) => /^(crit|done|milestone)/.test(name))?.replace(/\d/, ''),
  );
  expect([...marks.slice(0, 5), marks.at(-1)]).toEqual([
    'crit',
    'done',
    'crit',
    'crit',
    undefined,
    'milestone',
  ]);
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

test('200 milestones and 50 QA rounds make a chart of a few rows', async () => {
  const rows = [
    ...chain(...Array(100).fill(2)),
    ...Array.from({ length: 100 }, (_, index) => [`side${index}`, 3]),
  ];
  const { texts } = await chartOf(rows, undefined, { flags: { ...SETTINGS, 'qa-rounds': '50' } });
  expect(texts).toEqual(
    expect.arrayContaining(['Part m0 and 4 more', '100 milestones with slack', 'QA rounds 1 to 7']),
  );
  expect(texts.length).toBeLessThan(40);
});

test('the verdict, the change, the margin and the edit fit on the first screen', async () => {
  const base = { [PLAN]: planOf(DIAMOND) };
  const { report } = await run(
    { [PLAN]: planOf(edited(DIAMOND, 'b', { 1: '8-40 days' })) },
    { base, asOf: '2027-02-22' },
  );
  const page = await draw(browser, renderMarkdown(report));
  for (const text of ['1 check failed', 'Delivery grows by 35', 'missed by 35', 'On the critical path']) {
    const { y, height } = await page.getByText(text).first().boundingBox();
    expect(y + height).toBeLessThan(350);
  }
});
