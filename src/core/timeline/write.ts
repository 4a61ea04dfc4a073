import { oneLine } from '../base/words.js';
import { GENERATED_BY, scalar } from '../input/timeline/own-layout.js';
import type { Timeline } from './document.js';

const isMap = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function writeMap(map: object, indent: string, lines: string[], firstIndent = indent): void {
  let prefix = firstIndent;
  for (const [key, value] of Object.entries(map) as [string, unknown][]) {
    const items: unknown[] | undefined = Array.isArray(value) ? value : undefined;
    if (isMap(value) || isMap(items?.[0])) {
      lines.push(`${indent === '' ? '\n' : prefix}${key}:`);
      if (isMap(value)) writeMap(value, `${indent}  `, lines);
      for (const item of items ?? []) {
        // Joined at once, an item's lines take a fraction of the memory.
        const own: string[] = [];
        writeMap(item as object, `${indent}    `, own, `${indent}  - `);
        lines.push(own.join('\n'));
      }
    } else {
      lines.push(`${prefix}${key}: ${items ? `[${items.map(scalar).join(', ')}]` : scalar(value)}`);
    }
    prefix = indent;
  }
}

export function writeTimeline(timeline: Timeline): string {
  const lines = [
    `# ${GENERATED_BY} from ${oneLine(timeline.milestones_file)}.`,
    "# Edit that file, not this one: only an entry's `notes` are kept when it is regenerated.",
  ];
  writeMap(timeline, '', lines);
  return [...lines, ''].join('\n');
}
