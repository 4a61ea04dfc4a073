/** Text that a GitHub runner prints and does not obey: `::` at a line's start, or `##[` anywhere, is a command. */
export function inert(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}
