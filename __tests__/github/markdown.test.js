import MarkdownIt from 'markdown-it';
import { standingLines } from '../../src/action/reporting/standings.js';
import { renderInline, preventFormulas } from '../../src/core/format/markdown.js';
import { renderMarkdown } from '../../src/core/report/markdown.js';
import { run } from '../support/core.js';
import { CONFIG, DIAMOND, PLAN, planOf } from '../support/plans.js';

/** GitHub looks for formulas once the Markdown is rendered, in each run of text outside code. */
function formulasIn(markdown) {
  const html = new MarkdownIt({ html: true }).renderInline(markdown).replace(/<code>.*?<\/code>/g, '<code>');
  return html.split(/<[^>]+>/).flatMap((text) => text.match(/\$.*\$/g) ?? []);
}

test('a backslash does not stop a formula', () => expect(formulasIn('\\$5-\\$9')).toEqual(['$5-$']));

test.each(['Tiers $5-$9', '$$x$$', '$`x`$', 'From \\$5 to \\$9', '<span>$</span>5 or $9'])(
  '%s stays text',
  (name) => {
    expect(formulasIn(renderInline(name))).toEqual([]);
    const html = new MarkdownIt({ html: true }).renderInline(renderInline(name));
    const shown = html.replace(/<\/?code>/g, '`').replace(/<\/?span>/g, '');
    expect(shown.replaceAll('&lt;', '<').replaceAll('&gt;', '>')).toBe(name);
  },
);

test('text that cannot be a formula keeps the bytes that committed exports have', () => {
  expect(['The $5 tier', '`$a` and `$b` cost $5'].map(renderInline)).toEqual([
    'The \\$5 tier',
    '`$a` and `$b` cost \\$5',
  ]);
});

test('two names in one paragraph, with a dollar sign each, stay text', async () => {
  const calendar = ['20270301:Tier $1', '20270303:Tier $2'].map((event) => {
    const [date, name] = event.split(':');
    return `BEGIN:VEVENT\nDTSTART;VALUE=DATE:${date}\nSUMMARY:${name}\nEND:VEVENT\n`;
  });
  const { report } = await run({
    [PLAN]: planOf(DIAMOND),
    [CONFIG]: 'days-off: [off.ics]',
    'off.ics': `BEGIN:VCALENDAR\n${calendar.join('')}END:VCALENDAR\n`,
  });
  const daysOff = /^\*\*Days off.*/m.exec(renderMarkdown(report))[0];
  const standings = standingLines([{ project: 'Tier $1' }, { project: 'Tier $2' }], 'is').replace('\n', ' ');
  for (const paragraph of [daysOff, standings]) {
    expect([paragraph.match(/\$/g).length, formulasIn(paragraph)]).toEqual([2, []]);
  }
});

test('code keeps its backslashes', () => {
  expect(preventFormulas('`\\$a` \\` \\$1 \\\\\\$2')).toBe('`\\$a` \\` <span>$</span>1 \\\\<span>$</span>2');
});
