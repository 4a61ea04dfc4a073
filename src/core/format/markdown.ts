/** Builds Markdown for GitHub, in which a user's text stays text and never becomes markup. */
import { oneLine } from '../base/words.js';

const INVISIBLE_BREAK = '\u200b';

const hasSeveralDollars = (text: string): boolean => text.indexOf('$') !== text.lastIndexOf('$');

/**
 * Replaces ✗ with a look-alike. The mark is kept for failed checks, so that a search for it finds nothing
 * else.
 */
export function replaceFailureMark(text: string): string {
  return text.replaceAll('✗', '×');
}

/**
 * Escapes text so that GitHub shows it as it is, with no markup, HTML, mention, reference, link, emoji code
 * or formula. `dollar` is what to write for each dollar sign.
 */
function escapeProse(text: string, dollar: string): string {
  return (
    replaceFailureMark(text)
      .replace(/[\\`*_[\]|~]/g, '\\$&')
      // Escapes do not stop these, which GitHub looks for after rendering.
      .replace(/[@#](?=\S)|:(?=[\w/+\\-])|\b(?:gh-|www)(?=[\d.])/gi, `$&${INVISIBLE_BREAK}`)
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('$', () => dollar)
  );
}

/**
 * Renders a message, in which backticks mark code, as one line of Markdown. However the backticks pair up,
 * each part is made safe as the code or the prose that it becomes.
 */
export function renderInline(message: string): string {
  const parts = replaceFailureMark(oneLine(message)).split('`');
  const isBetweenBackticks = (index: number): boolean => index > 0 && index < parts.length - 1;
  /** Whether a part lies inside a pair of backticks and is not blank. */
  const isCode = (index: number): boolean =>
    index % 2 === 1 && isBetweenBackticks(index) && parts[index]?.trim() !== '';
  // GitHub pairs dollar signs after it has read the backslashes; only an element keeps two apart.
  const prose = parts.filter((_, index) => !isCode(index)).join('');
  const dollar = hasSeveralDollars(prose) ? '<span>$</span>' : '\\$';
  const rendered = parts.map((part, index) => {
    if (isCode(index)) return `\`${part}\``;
    // Two code spans must not touch, or their backticks would read as one longer fence.
    if (part === '' && isBetweenBackticks(index)) return ' ';
    return escapeProse(part, dollar);
  });
  return rendered.join('');
}

/**
 * Keeps GitHub from reading two dollar signs in a paragraph as a formula. `renderInline` does that within one
 * message, but a paragraph can hold several messages with a dollar sign each.
 */
export function preventFormulas(markdown: string): string {
  const wrapDollar = (token: string): string => (token === '\\$' ? '<span>$</span>' : token);
  // Code spans are matched too, so that what is inside them is left alone.
  return markdown
    .split('\n\n')
    .map((paragraph) =>
      hasSeveralDollars(paragraph) ? paragraph.replace(/\\.|`[^`]*`/g, wrapDollar) : paragraph,
    )
    .join('\n\n');
}

/** Renders a Markdown table. The cells of `rows` are messages, and are escaped; those of `head` are not. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  // A table is split into cells before its code spans are read, so a bar inside one needs a stand-in.
  const cell = (message: string): string =>
    renderInline(message.replace(/`[^`]*`/g, (span) => span.replaceAll('|', '¦')));
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [line(head), line(head.map(() => '---')), ...rows.map((row) => line(row.map(cell)))].join('\n');
}

/** Renders a collapsed section. `summary` is HTML, so it must hold none of a user's text. */
export function renderCollapsed(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function bullets(lines: readonly string[]): string {
  return lines.map((line) => `- ${line}`).join('\n');
}
