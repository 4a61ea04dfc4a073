/** What can still be read, line by line, from a timeline that does not parse. */
import { textOf } from '../files/yaml-tree.js';
import { parseYaml } from '../files/yaml.js';

/**
 * Finds a summary value (a number or a date) by its key. Returns undefined if no complete line gives it, or
 * if two lines disagree.
 */
export function salvageValue(text: string, key: string): string | undefined {
  const lines = text.matchAll(new RegExp(`^ {1,8}${key}: {1,8}["']?([\\d-]+)["']?(?: +#.*)?\\r?\\n`, 'gm'));
  const [value, conflicting] = new Set([...lines].map((match) => match[1]));
  return conflicting === undefined ? value : undefined;
}

/**
 * Parses a value as YAML text, or returns it as written if that fails. The value may be the very thing that
 * broke the file, as `Risk: vendor` would.
 */
function parseLooseValue(written: string): string {
  const root = parseYaml(`key: ${written}`, '', []);
  return (root?.kind === 'map' ? textOf(root.pairs[0]?.value) : undefined) ?? written.trim();
}

/**
 * Finds the notes in a damaged timeline, by entry id. Where two sides of a merge conflict differ, both are
 * kept.
 */
export function salvageNotes(text: string): Map<string, string> {
  const notes = new Map<string, string>();
  let id = '';
  // Each match is an entry's id, or a `notes` key with the more deeply indented lines after it.
  const matches = text.replaceAll('\r', '').matchAll(/^ *- id: (.+)|^( +)notes:(.*(?:\n\2 .*)*)/gm);
  for (const [, writtenId, , note] of matches) {
    id = writtenId ?? id;
    if (note === undefined) continue;
    const key = parseLooseValue(id);
    const value = parseLooseValue(note);
    const earlier = notes.get(key);
    if (value !== '')
      notes.set(key, earlier === undefined || earlier === value ? value : `${earlier}\n${value}`);
  }
  return notes;
}
