/** A milestone's keys that a slip of indentation has put where they are not read. */
import { code, fold } from '../../../base/words.js';
import { plainText, textOf, type Mapping, type Node, type Pair, type Text } from '../../files/yaml-tree.js';
import type { Faults, Fields, Named } from '../fields.js';
import { NOTE_KEYS } from '../milestone.js';
import { ESTIMATE_KEYS, KIND_OF } from './value-kinds.js';
import { noticeOnce, type Remark } from './grouped-notices.js';
import { DEPENDENCY_KEYS, FOLLOWS, type Linked } from './stray-links.js';

const NAME_KEYS = ['name', 'title'];
const MILESTONE_KEYS = new Set([
  // A whole plan has these too, so they do not mark the keys around them as a milestone's.
  ...[...KIND_OF.keys()].filter((key) => !/^(progress|issues?)$/.test(key)),
  ...DEPENDENCY_KEYS,
  ...NAME_KEYS,
  ...NOTE_KEYS,
  'owner',
]);

interface Sighting extends Pick<Pair, 'key' | 'value' | 'line'> {
  /** To follow the key in a sentence. */
  where: string;
  remedy?: string;
  /** Among other things, where only a dependency is worth a word, and only if the milestone has none. */
  isAmid?: boolean;
  isAtTop?: boolean;
}

/** `a, b` for `[a, b]`, a list with dashes, or `[{ id: a }]`. */
const listed = (typed: string, line: number): Text =>
  plainText(typed.replace(/\s#.*/g, '').replace(/^\s*-\s|\bid:|[[\]{}"']/gm, ''), line);

function inBlockScalar({ block = '', line }: Text, where: string, found: Sighting[]): void {
  const rows = block.split('\n');
  for (const [index, row] of rows.entries()) {
    const [, key, rest = ''] = /^\s+([a-z][\w-]{0,40}):(?:\s(.*))?$/is.exec(row) ?? [];
    if (key === undefined) continue;
    let end = index + 1;
    while (/^\s+-\s/.test(rows[end] ?? '')) end++;
    const value = listed([rest, ...rows.slice(index + 1, end)].join('\n'), line + index);
    // Prose has its labels too, but gives them a capital.
    found.push({ key, value, line: line + index, where, isAmid: /^[A-Z]/.test(key) });
  }
}

function inValue(node: Node, where: string, hasLinks: boolean, faults: Faults, found: Sighting[]): void {
  if (node.kind === 'text') {
    if (node.block !== undefined) inBlockScalar(node, where, found);
  } else if (node.kind === 'list') {
    const last = node.items.at(-1);
    const isOwnThing =
      last?.kind === 'map' && last.pairs.some(({ key }) => /^(id|name|title|task|description)$/i.test(key));
    if (!last || (isOwnThing && hasLinks)) return;
    const before = found.length;
    inValue(last, where, hasLinks, faults, found);
    // A task has its own status and dates.
    if (isOwnThing) for (const sighting of found.slice(before)) sighting.isAmid = true;
  } else if (!node.flow) {
    // What slips into a map lands at its end.
    const lastOwn = node.pairs.findLastIndex(({ key }) => !MILESTONE_KEYS.has(faults.fold(key)));
    for (const [index, { key, value, line }] of node.pairs.entries()) {
      found.push({ key, value, line, where, isAmid: index < lastOwn });
      inValue(value, where, hasLinks, faults, found);
    }
  }
}

function within({ fields }: Named, faults: Faults): Sighting[] {
  const found: Sighting[] = [];
  const hasLinks = fields.has(DEPENDENCY_KEYS);
  for (const { key, value, line } of fields.node.pairs) {
    const colon = key.indexOf(':');
    if (colon > 0) {
      // With no plain space after it, a colon does not end a key: a later one does.
      const rest = listed(`${key.slice(colon + 1)}: ${textOf(value) ?? ''}`, line);
      const [where, remedy] = ['has no plain space after its colon', 'Type one there.'];
      found.push({ key: key.slice(0, colon), value: rest, line, where, remedy });
    }
    if (value.kind === 'text' && value.block === undefined) continue;
    const where = `is inside ${code(key)}`;
    // A link has an id, but unlike a task it has no status or dates of its own.
    const link =
      DEPENDENCY_KEYS.includes(faults.fold(key)) && value.kind === 'list' ? value.items.at(-1) : undefined;
    inValue(link ?? value, where, hasLinks, faults, found);
  }
  return found;
}

/** The top-level pairs below the milestones. Those that follow them directly may be the last one's. */
function below(top: Mapping): Sighting[] {
  const pairs = top.pairs.slice(top.pairs.findIndex(({ key }) => fold(key) === 'milestones') + 1);
  const firstOwn = pairs.findIndex(({ key }) => !MILESTONE_KEYS.has(fold(key)));
  return pairs.map(({ key, value, line }, index) => ({
    key,
    value,
    line,
    where: 'is at the top level',
    isAmid: firstOwn >= 0 && index > firstOwn,
    isAtTop: true,
  }));
}

/** Where the milestones are not indented, a key that slips out takes those below it along. */
function reportSwallowed({ key, value, line }: Sighting, faults: Faults): void {
  const isMilestone = (node: Node): boolean =>
    node.kind === 'map' && node.pairs.some((pair) => ESTIMATE_KEYS.includes(fold(pair.key)));
  const item =
    MILESTONE_KEYS.has(fold(key)) && value.kind === 'list' ? value.items.find(isMilestone) : undefined;
  if (item) {
    const message = `${code(key)} is at the top level, so the milestones below it are not read.`;
    faults.notice(line, message, 'Indent it like the other keys of its milestone.');
  }
  // `-` and an odd space begin a key, not an item.
  if (/^-[^\w-]/.test(key)) {
    faults.notice(line, 'This line is not read as a milestone.', 'Type a plain space after its dash.');
  }
}

/** `named` gives the positions of the milestones that a value names. */
export function reportSlippedKeys(
  top: Fields,
  milestones: Linked[],
  named: (node: Node) => number[],
  faults: Faults,
): void {
  const atTop = below(top.node);
  const remarks: Remark[] = [];
  for (const sighting of atTop) reportSwallowed(sighting, faults);
  for (const [position, milestone] of milestones.entries()) {
    const { id, fields, on } = milestone;
    const sightings = within(milestone, faults).concat(position === milestones.length - 1 ? atTop : []);
    if (sightings.length === 0) continue;
    const heeded = new Set([position, ...on]);
    const isMissed = ({ key: typed, value, isAmid, isAtTop }: Sighting): boolean => {
      const key = faults.fold(typed);
      const isLink = FOLLOWS.test(key) && named(value).some((other) => !heeded.has(other));
      if (isLink) return !isAmid || heeded.size === 1;
      if (isAmid || value.kind === 'map') return false;
      // A plan may have its own name, notes or owner, so these count only if all the other milestones have one.
      const usual = NAME_KEYS.includes(key)
        ? NAME_KEYS
        : NOTE_KEYS.includes(key) || key === 'owner'
          ? [key]
          : undefined;
      if (usual) return isAtTop === true && lacksAlone(usual, milestones);
      const kind = KIND_OF.get(key);
      return kind !== undefined && !fields.has(kind.keys) && kind.fits(textOf(value) ?? '');
    };
    const indent = `If it belongs to ${code(id)}, indent it like that milestone's other keys.`;
    for (const { key, line, where, remedy = indent } of sightings.filter(isMissed)) {
      const what = `${code(key)} ${where}, so it is not read for`;
      // Notices are not shown for a plan that is refused, and this is why it is.
      const isCause = ESTIMATE_KEYS.includes(faults.fold(key)) && !fields.has(ESTIMATE_KEYS);
      if (isCause) faults.add(line, `${what} ${code(id)}.`, remedy);
      else remarks.push([id, line, what, '.', remedy]);
    }
  }
  noticeOnce(remarks, faults);
}

function lacksAlone(keys: readonly string[], milestones: Named[]): boolean {
  return (
    milestones.length > 1 && milestones.findIndex(({ fields }) => !fields.has(keys)) === milestones.length - 1
  );
}
