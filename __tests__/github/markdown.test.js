import MarkdownIt from 'markdown-it';
import { inline } from '../../src/core/format/markdown.js';

/** GitHub looks for formulas once the Markdown is rendered, in each run of text outside code. */
function formulasIn(markdown) {
  const html = new MarkdownIt({ html: true }).renderInline(markdown).replace(/<code>.*?<\/code>/g, '<code>');
  return html.split(/<[^>]+>/).flatMap((text) => text.match(/\$.*\$/g) ?? []);
}

test('a backslash does not stop a formula', () => expect(formulasIn('\\$5-\\$9')).toEqual(['$5-$']));

test.each(['Tiers $5-$9', '$$x$$', '$`x`$', 'From \\$5 to \\$9', '<span>$</span>5 or $9'])(
  '%s stays text',
  (name) => {
    expect(formulasIn(inline(name))).toEqual([]);
    const html = new MarkdownIt({ html: true }).renderInline(inline(name));
    const shown = html.replace(/<\/?code>/g, '`').replace(/<\/?span>/g, '');
    expect(shown.replaceAll('&lt;', '<').replaceAll('&gt;', '>')).toBe(name);
  },
);

test('text that cannot be a formula keeps the bytes that committed exports have', () => {
  expect(['The $5 tier', '`$a` and `$b` cost $5'].map(inline)).toEqual([
    'The \\$5 tier',
    '`$a` and `$b` cost \\$5',
  ]);
});
