/** Writes a timeline as YAML text, in the fixed layout that `input/timeline/own-layout.ts` reads back. */
import { oneLine } from '../base/words.js';
import { GENERATED_BY, scalar } from '../input/timeline/own-layout.js';
import type { Timeline } from './document.js';

const isMap = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Appends the YAML for a map to `lines`. The first key starts with `firstIndent`, which holds the dash if the
 * map is an item of a list. A list of scalars goes on one line.
 */
function writeMap(map: object, indent: string, lines: string[], firstIndent = indent): void {
  let prefix = firstIndent;
  for (const [key, value] of Object.entries(map) as [string, unknown][]) {
    const items: unknown[] | undefined = Array.isArray(value) ? value : undefined;
    // A top-level section has a blank line before it.
    const sectionPrefix = indent === '' ? '\n' : prefix;
    if (isMap(value)) {
      lines.push(`${sectionPrefix}${key}:`);
      writeMap(value, `${indent}  `, lines);
    } else if (items && isMap(items[0])) {
      lines.push(`${sectionPrefix}${key}:`);
      for (const item of items) {
        // Joined at once, an item's lines take a fraction of the memory.
        const itemLines: string[] = [];
        writeMap(item as object, `${indent}    `, itemLines, `${indent}  - `);
        lines.push(itemLines.join('\n'));
      }
    } else if (items) {
      lines.push(`${prefix}${key}: [${items.map(scalar).join(', ')}]`);
    } else {
      lines.push(`${prefix}${key}: ${scalar(value)}`);
    }
    prefix = indent;
  }
}

/** Returns the text of `timeline.yaml`, starting with the comment that marks the file as generated. */
export function writeTimeline(timeline: Timeline): string {
  const lines = [
    `# ${GENERATED_BY} from ${oneLine(timeline.milestones_file)}.`,
    "# Edit that file, not this one: only an entry's `notes` are kept when it is regenerated.",
  ];
  writeMap(timeline, '', lines);
  return [...lines, ''].join('\n');
}
