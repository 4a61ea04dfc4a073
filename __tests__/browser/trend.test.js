import { renderTrend } from '../../src/core/format/chart/trend-chart.js';
import { draw, launch } from '../support/browser.js';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser.close());

const MONDAY = Date.UTC(2027, 0, 4) / 86_400_000;

describe.each(['light', 'dark'])('in %s', (colorScheme) => {
  test.each([
    ['2 weeks', [12, 9], undefined],
    ['2 weeks at zero', [0, 0], undefined],
    ['2 late weeks', [-3, -8], 1],
    ['10 weeks', [6, 5, 5, 2, -1, -4, 11, 10, 10, 8], 6],
    [
      '53 weeks',
      Array.from({ length: 53 }, (_, week) => 40 - 2 * week + (week % 3) + (week >= 30 ? 45 : 0)),
      30,
    ],
  ])('%s are drawn against zero, with labels that do not touch', async (_, margins, movedIn) => {
    const past = margins.map((margin, week) => ({
      day: MONDAY + 7 * week,
      margin,
      deploy: MONDAY + (week >= movedIn ? 420 : 399),
    }));
    const today = past.pop();
    const page = await draw(browser, renderTrend({ project: 'shop', past, today }, false), { colorScheme });
    const { lines, labels, bands, frame } = await page.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(`svg ${selector}`)];
      const box = (element) => element.getBoundingClientRect().toJSON();
      return {
        frame: box(document.querySelector('svg')),
        lines: all('.plot path').map((path) =>
          [...path.getAttribute('d').matchAll(/([\d.]+),([\d.]+)/g)].map(([, x, y]) => [+x, +y]),
        ),
        labels: all('.bottom-axis .label text')
          .filter((text) => /\d/.test(text.textContent))
          .map(box),
        bands: all('.plot rect').map((rect) => box(rect).height > 0),
      };
    });
    const [zero, line] = lines;
    expect(new Set(line.map(([x]) => x)).size).toBe(margins.length);
    expect(line.map(([, y]) => Math.sign(zero[0][1] - y))).toEqual(margins.map(Math.sign));
    expect(bands.flatMap((isDrawn, week) => (isDrawn ? [week] : []))).toEqual(movedIn ? [movedIn] : []);
    const edges = [frame.left, ...labels.flatMap(({ left, right }) => [left, right]), frame.right];
    expect(labels.length).toBeGreaterThan(1);
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  });
});
