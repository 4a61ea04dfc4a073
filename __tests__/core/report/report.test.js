import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { renderInline } from '../../../src/core/format/markdown.js';
import { renderMarkdown, isSameReport } from '../../../src/core/report/markdown.js';
import { renderText } from '../../../src/core/report/text.js';
import { run } from '../../support/core.js';
import { seeded } from '../../support/graphs.js';
import { AWKWARD_NAMES, chain, CONFIG, DIAMOND, PLAN, planOf } from '../../support/plans.js';

const markdownIt = new MarkdownIt({ html: true, linkify: true });
const reportOf = async (rows, options) => (await run({ [PLAN]: planOf(rows) }, options)).report;
/** Returns the part of a report that is in view before anything is unfolded. */
const withoutFolds = (markdown) => markdown.replace(/<details>[^]*?<\/details>/g, '');

test('a passing report has the facts and no cross, even if a name does', async () => {
  const report = await reportOf([
    ['a', '4-5 weeks', [], { name: '✗ marks' }],
    ['b', '48 hours'],
  ]);
  const facts = {
    Project: 'shop',
    'Delivery Model': 'foundation-first',
    'Total Development Days': '31 (6.2 weeks)',
    'Total Delivery Days': '37',
    'Project Size': 'Large (over 30 development days)',
    'QA Rounds': '1 × 3 days each',
    'Production Deploy': '2027-03-26 (Fri)',
    'Project Start': '2027-02-03 (Wed)',
    Issues: 'none',
    Recommendations: 'none',
  };
  const [markdown, text] = [renderMarkdown(report), renderText(report).replace(/: +/g, ': ')];
  for (const [label, value] of Object.entries(facts)) {
    expect(markdown).toContain(`**${label}**: ${value}`);
    expect(text).toContain(`${label}: ${value}`);
  }
  for (const rendered of [markdown, text]) {
    expect(rendered).toMatch(/^## Timeline Gap Analysis\n/);
    expect(rendered).not.toMatch(/✗|Ways forward/);
    expect(rendered.match(/Ranges are scheduled at their high end|Hours count at 8/g)).toHaveLength(2);
  }
});

test('a failing report keeps the failure in view, and closes on the ways forward', async () => {
  const markdown = withoutFolds(renderMarkdown(await reportOf(chain(0))));
  expect(markdown).toContain('**Checks**: ✗ `no-zero-duration`');
  expect(markdown).toContain(`\`${PLAN}:6\``);
  expect(markdown).not.toContain('signoff-date');
  expect(markdown).toMatch(
    /\*\*Ways forward\*\*: fix the issues.*adjust the estimates.*proceed as is.*--fail-on never.*\n$/,
  );
});

test('colour is only added when asked for', async () => {
  const report = await reportOf(DIAMOND);
  expect(renderText(report)).not.toContain('\x1b');
  expect(renderText(report, true)).toContain('\x1b[32m✓');
});

test('a long report drops whole sections, never the verdict', async () => {
  const report = await reportOf(
    Array.from({ length: 1500 }, (_, index) => [`m${index}`, 0, [], { name: 'é'.repeat(90) }]),
  );
  for (const budget of [300_000, 60_000, 4000]) {
    const markdown = renderMarkdown(report, { budget, fullReportUrl: 'https://example.com/run' });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(budget);
    expect(markdown).toMatch(
      /1 check failed[^]*\[job summary\]\(https:\/\/example.com\/run\)[^]*proceed as is/,
    );
    expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
    expect(markdown.split('```').length % 2).toBe(1);
  }
});

test('very many plans still fit, with the failing one first', async () => {
  const names = Array.from({ length: 150 }, (_, index) => `p${index}`);
  const files = Object.fromEntries(
    names.map((name) => [
      `${name}/milestones.yaml`,
      planOf(chain(name === 'p99' ? 0 : 1)).replace('shop', name),
    ]),
  );
  const { report } = await run({ ...files, [CONFIG]: `plans: [${names}]` });
  const markdown = renderMarkdown(report, { budget: 60_000 });
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(60_000);
  expect(markdown).toMatch(/1 of 150 plans failed\n\n.*\n.*\n\| p99 \|/);
});

describe("a plan's text stays text", () => {
  const HOSTILE = [
    ...AWKWARD_NAMES,
    '<!-- delivery-timeline:x -->',
    '</details><img src=x>',
    '![i](http://a.example/i)',
    'www.example.com GH-7 o/r#1 :tada:',
    '``` `` `',
    '\\`<i>`',
    '::error::x',
    'a\n::stop-commands::x',
    '##[error]x',
    '\x1b[31m',
  ];

  /** Outside code, where GitHub would act on it. */
  const liveHtml = (markdown) => markdownIt.render(markdown).replace(/<code[^>]*>[^<]*<\/code>/g, '');

  test.each(HOSTILE)('%j', async (text) => {
    const quoted = JSON.stringify(text);
    const plan = (duration) =>
      `project: ${quoted}\nordering_strategy: ${quoted}\nmilestones:\n- { id: ${quoted}, name: ${quoted}, duration: ${duration} }`;
    for (const duration of ['40d', quoted]) {
      const { report } = await run(
        { [PLAN]: plan(duration) },
        { base: { [PLAN]: plan('1d') }, asOf: '2027-03-01' },
      );
      const html = liveHtml(renderMarkdown(report));
      expect(html).not.toMatch(/<(a|img|b|i|em|!--)\b|<!--|@\w|#\d|GH-\d|:tada:/);
      expect(html.split('<details>').length).toBe(html.split('</details>').length);
      expect(renderText(report)).not.toMatch(/^\s*::|##\[/m);
      expect(renderText(report)).not.toContain('\x1b');
    }
  });

  test('whatever it is, it renders as text and code alone', () => {
    const pieces = fc.constantFrom(
      ...'` `` \\ * _ ~ < > <b> [ ] ( ) ! & &lt; @a #1 http://a.example | a'.split(' '),
      ' ',
      '\n',
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces }), (text) => {
        expect(liveHtml(`x ${renderInline(text)}`)).toMatch(/^<p>(?!.*(@\w|#\d))[^<]*<\/p>\n$/);
      }),
      seeded(3000),
    );
  });
});

test('a posted report is the same as a later one that has only nothing more to do', async () => {
  const report = await reportOf(DIAMOND);
  const [committed, idle] = [renderMarkdown({ ...report, done: 'Committed.' }), renderMarkdown(report)];
  expect(isSameReport(committed.replaceAll('\n', '\r\n'), idle)).toBe(true);
  expect(isSameReport(idle, committed)).toBe(false);
  expect(isSameReport(committed, renderMarkdown(await reportOf(chain(1))))).toBe(false);
});
