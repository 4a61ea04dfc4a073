/** The part of `--help` that lists a milestone's keys. */
import { list } from '../../base/words.js';
import { listedKeys, PLAN_KEYS, STATUS_NAMES, type Topic } from './keys.js';

const HEADINGS: [Topic, string][] = [
  ['work', 'the work'],
  ['order', 'its order (with any lag)'],
  ['dates', 'its dates'],
  ['people', 'who does it'],
  ['progress', 'its progress'],
  ['sources', 'where to find progress'],
];
const HEADING_WIDTH = 28;
const LINE_WIDTH = 80;

/** Returns a heading with `names` beside it, on as many lines as they need. */
function formatRow(heading: string, names: string[]): string {
  const lines: string[] = [];
  let line = `  ${heading}`.padEnd(HEADING_WIDTH);
  for (const [index, name] of names.entries()) {
    const item = index < names.length - 1 ? `${name}, ` : name;
    if (line.length + item.length > LINE_WIDTH) {
      lines.push(line.trimEnd());
      line = ' '.repeat(HEADING_WIDTH);
    }
    line += item;
  }
  return [...lines, line].join('\n');
}

/** Returns the lines that list a milestone's keys by topic, followed by the statuses. */
export function formatMilestoneKeys(): string {
  const keys = listedKeys(PLAN_KEYS.milestone);
  const rows = HEADINGS.map(([topic, heading]) => {
    const names = keys.filter((key) => key.topic === topic).map((key) => key.name);
    return formatRow(heading, names);
  });
  return [...rows, `A status is ${list(STATUS_NAMES, 'or')}.`].join('\n');
}
