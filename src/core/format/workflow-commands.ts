/** Makes text safe to print in the log of a GitHub Actions job. */

/**
 * Breaks up anything that a GitHub runner would obey as a command: `::` at a line's start, or `##[` anywhere.
 */
export function escapeWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}
