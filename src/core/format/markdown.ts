import { oneLine } from '../base/words.js';

const INVISIBLE_BREAK = '\u200b';

/** The mark is kept for failed checks, so that a search for it finds nothing else. */
export function withoutCross(text: string): string {
  return text.replaceAll('✗', '×');
}

/** Text that GitHub shows as it is: no markup, HTML, mention, reference, link, emoji code or formula. */
function escapeProse(text: string, dollar: string): string {
  return (
    withoutCross(text)
      .replace(/[\\`*_[\]|~]/g, '\\$&')
      // Escapes do not stop these, which GitHub looks for after rendering.
      .replace(/[@#](?=\S)|:(?=[\w/+\\-])|\b(?:gh-|www)(?=[\d.])/gi, `$&${INVISIBLE_BREAK}`)
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('$', () => dollar)
  );
}

/** A message in which backticks mark code. However they pair up, each part is made safe for what it becomes. */
export function inline(message: string): string {
  const parts = withoutCross(oneLine(message)).split('`');
  const isCode = (index: number): boolean =>
    index % 2 === 1 && index < parts.length - 1 && parts[index]?.trim() !== '';
  // GitHub pairs dollar signs after it has read the backslashes; only an element keeps two apart.
  const prose = parts.filter((_, index) => !isCode(index)).join('');
  const dollar = prose.indexOf('$') === prose.lastIndexOf('$') ? '\\$' : '<span>$</span>';
  // Two code spans must not touch, or their backticks would read as one longer fence.
  return parts
    .map((part, index) =>
      isCode(index)
        ? `\`${part}\``
        : escapeProse(part, dollar) || (index > 0 && index < parts.length - 1 ? ' ' : ''),
    )
    .join('');
}

/** `inline` sees one message, and a paragraph can hold several with a dollar sign each. This sees the whole text. */
export function withoutFormulas(markdown: string): string {
  const apart = (token: string): string => (token === '\\$' ? '<span>$</span>' : token);
  return markdown
    .split('\n\n')
    .map((block) =>
      block.indexOf('$') === block.lastIndexOf('$') ? block : block.replace(/\\.|`[^`]*`/g, apart),
    )
    .join('\n\n');
}

/** Cells are messages. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  // A table is split into cells before its code spans are read, so a bar inside one needs a stand-in.
  const cell = (message: string): string =>
    inline(message.replace(/`[^`]*`/g, (span) => span.replaceAll('|', '¦')));
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [line(head), line(head.map(() => '---')), ...rows.map((row) => line(row.map(cell)))].join('\n');
}

/** `summary` is HTML, so it must hold none of a user's text. */
export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function bullets(lines: readonly string[]): string {
  return lines.map((line) => `- ${line}`).join('\n');
}
