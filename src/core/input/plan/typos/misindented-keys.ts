/** Finds a milestone's keys that wrong indentation, or a missing space, has put where they are not read. */
import { code, fold } from '../../../base/words.js';
import {
  plainText,
  textOf,
  type List,
  type Mapping,
  type Node,
  type Pair,
  type Text,
} from '../../files/yaml-tree.js';
import type { Faults, Fields, MilestoneEntry } from '../fields.js';
import { findKey, PLAN_KEYS, type PlanKey } from '../keys.js';
import { parseMilestoneStatus } from '../milestone-progress.js';
import { reportGrouped, type MilestoneNotice } from './grouped-notices.js';
import { WAITS_FOR, type LinkedMilestone, type MilestoneFinder } from './stray-links.js';
import { ISSUE_REFERENCE } from './value-kinds.js';

const KEYS = PLAN_KEYS.milestone;
const ESTIMATE_SPELLINGS = KEYS.estimated_days.equivalents;

/** A whole plan or a task has these keys too, so they do not mark the keys around them as a milestone's. */
const COMMON_KEYS = [KEYS.id, KEYS.progress, KEYS.issue, KEYS.start_date];
/** The spellings of the keys that are typical of a milestone. */
const TYPICAL_SPELLINGS = new Set(
  Object.values(KEYS).flatMap((key) => (COMMON_KEYS.includes(key) ? [] : key.spellings)),
);

/** A key that stands in or below a milestone, in a place where no key is read. */
interface StrayKey extends Pick<Pair, 'key' | 'value' | 'line'> {
  /** Where the key is, in words that follow it in a sentence. */
  where: string;
  remedy?: string;
  /** The key seems to belong to what surrounds it. It is reported only as a dependency of a milestone with none. */
  seemsAtHome?: boolean;
  isAtTop?: boolean;
}

/** The state of a search through the value of one of a milestone's keys. */
interface Search {
  where: string;
  hasDependencies: boolean;
  faults: Faults;
  /** The stray keys so far, to which the search adds. */
  found: StrayKey[];
}

/** Turns YAML that was not parsed into a plain list of ids: `a, b` for `[a, b]`, a list with dashes, or `[{ id: a }]`. */
function stripListSyntax(typed: string, line: number): Text {
  return plainText(typed.replace(/\s#.*/g, '').replace(/^\s*-\s|\bid:|[[\]{}"']/gm, ''), line);
}

/** Collects the lines of a `|` or `>` text that look like a key and its value. */
function searchBlockScalar({ block = '', line }: Text, { where, found }: Search): void {
  const rows = block.split('\n');
  for (const [index, row] of rows.entries()) {
    const [, key, rest = ''] = /^\s+([a-z][\w-]{0,40}):(?:\s(.*))?$/is.exec(row) ?? [];
    if (key === undefined) continue;
    let end = index + 1;
    while (/^\s+-\s/.test(rows[end] ?? '')) end++;
    const value = stripListSyntax([rest, ...rows.slice(index + 1, end)].join('\n'), line + index);
    // Prose has its labels too, but gives them a capital.
    found.push({ key, value, line: line + index, where, seemsAtHome: /^[A-Z]/.test(key) });
  }
}

/**
 * Adds to `search.found` the keys in the last item of a list, where a key that is indented too far lands. If
 * that item looks like a task, its keys are marked `seemsAtHome`, or are skipped if the milestone has
 * dependencies.
 */
function searchList({ items }: List, search: Search): void {
  const last = items.at(-1);
  const isTask =
    last?.kind === 'map' && last.pairs.some(({ key }) => /^(id|name|title|task|description)$/i.test(key));
  if (!last || (isTask && search.hasDependencies)) return;
  const countBefore = search.found.length;
  searchValue(last, search);
  if (!isTask) return;
  // A task has its own status and dates.
  for (const stray of search.found.slice(countBefore)) stray.seemsAtHome = true;
}

/**
 * Adds to `search.found` all the keys of a block map, at any depth. Only those at its end can have been
 * indented too far, so those before its last key that is not typical of a milestone are marked `seemsAtHome`.
 */
function searchMap({ pairs }: Mapping, search: Search): void {
  const lastOwn = pairs.findLastIndex(({ key }) => !TYPICAL_SPELLINGS.has(search.faults.fold(key)));
  for (const [index, { key, value, line }] of pairs.entries()) {
    search.found.push({ key, value, line, where: search.where, seemsAtHome: index < lastOwn });
    searchValue(value, search);
  }
}

/**
 * Adds to `search.found` the keys inside a list, a block map, or a `|` or `>` text. Other values add none.
 */
function searchValue(node: Node, search: Search): void {
  if (node.kind === 'list') searchList(node, search);
  else if (node.kind === 'map' && !node.flow) searchMap(node, search);
  else if (node.kind === 'text' && node.block !== undefined) searchBlockScalar(node, search);
}

/** Returns the keys that are hidden inside a milestone's other keys and values. */
function findKeysInside({ fields }: MilestoneEntry, faults: Faults): StrayKey[] {
  const found: StrayKey[] = [];
  const hasDependencies = fields.has(KEYS.dependencies.spellings);
  for (const { key, value, line } of fields.node.pairs) {
    const colon = key.indexOf(':');
    if (colon > 0) {
      // With no plain space after it, a colon does not end a key: a later one does.
      found.push({
        key: key.slice(0, colon),
        value: stripListSyntax(`${key.slice(colon + 1)}: ${textOf(value) ?? ''}`, line),
        line,
        where: 'has no plain space after its colon',
        remedy: 'Type one there.',
      });
    }
    if (value.kind === 'text' && value.block === undefined) continue;
    // A link has an id, but unlike a task it has no status or dates of its own.
    const isLinkList = value.kind === 'list' && KEYS.dependencies.spellings.includes(faults.fold(key));
    const lastLink = isLinkList ? value.items.at(-1) : undefined;
    searchValue(lastLink ?? value, { where: `is inside ${code(key)}`, hasDependencies, faults, found });
  }
  return found;
}

/**
 * Returns the top-level keys after `milestones`, which may be the last milestone's. Those after the first key
 * that is not typical of a milestone are marked `seemsAtHome`.
 */
function findKeysBelow(top: Mapping): StrayKey[] {
  const milestonesIndex = top.pairs.findIndex(({ key }) =>
    PLAN_KEYS.top.milestones.spellings.includes(fold(key)),
  );
  const pairs = top.pairs.slice(milestonesIndex + 1);
  const firstOwn = pairs.findIndex(({ key }) => !TYPICAL_SPELLINGS.has(fold(key)));
  return pairs.map(({ key, value, line }, index) => ({
    key,
    value,
    line,
    where: 'is at the top level',
    seemsAtHome: firstOwn >= 0 && index > firstOwn,
    isAtTop: true,
  }));
}

/**
 * Reports a top-level key that hides whole milestones. Where the list of milestones is not indented, a key
 * that loses its indentation takes the milestones below it as its value. Also reports a list item that was
 * read as a key, because no plain space follows its dash.
 */
function reportHiddenMilestones({ key, value, line }: StrayKey, faults: Faults): void {
  /** Whether a node is a map with a key for an estimate. */
  const isMilestone = (node: Node): boolean =>
    node.kind === 'map' && node.pairs.some((pair) => ESTIMATE_SPELLINGS.includes(fold(pair.key)));
  if (TYPICAL_SPELLINGS.has(fold(key)) && value.kind === 'list' && value.items.some(isMilestone)) {
    const message = `${code(key)} is at the top level, so the milestones below it are not read.`;
    faults.notice(line, message, 'Indent it like the other keys of its milestone.');
  }
  // `-` and an odd space begin a key, not an item.
  if (/^-[^\w-]/.test(key)) {
    faults.notice(line, 'This line is not read as a milestone.', 'Type a plain space after its dash.');
  }
}

/**
 * Returns whether `text` could be a value of `key`. The name is exactly the key's, so a rough test is enough.
 * It is always false for `id`, `dependencies` and `start_date`, and for a status that reads as waiting.
 */
function couldBeValueOf(key: PlanKey, text: string): boolean {
  if (key === KEYS.id || key === KEYS.dependencies || key === KEYS.start_date) return false;
  if (key === KEYS.progress) return /^[\d.]+ ?%$/.test(text);
  if (key.kind === 'status') return parseMilestoneStatus(text) !== 'waiting';
  if (key.kind === 'issues') return ISSUE_REFERENCE.test(text);
  const needsDigit = key.kind === 'date' || key.kind === 'percent' || key === KEYS.estimated_days;
  return !needsDigit || /\d/.test(text);
}

/** Returns whether there are several milestones, and only the last lacks a key with one of `spellings`. */
function isMissingFromLastOnly(spellings: readonly string[], milestones: MilestoneEntry[]): boolean {
  const firstWithout = milestones.findIndex(({ fields }) => !fields.has(spellings));
  return milestones.length > 1 && firstWithout === milestones.length - 1;
}

/**
 * Returns whether a stray key, other than a dependency, says something that the milestone `fields` lacks. A
 * key that seems at home, or holds a map, never does. A name, notes or an owner counts only at the top level,
 * and only if the last of `milestones` is the only one without it.
 */
function isMissingKey(stray: StrayKey, fields: Fields, milestones: MilestoneEntry[]): boolean {
  if (stray.seemsAtHome || stray.value.kind === 'map') return false;
  const spelling = fold(stray.key);
  const key = findKey(KEYS, spelling);
  if (!key) return false;
  // A plan may have its own name, notes or owner, so these count only if all the other milestones have one.
  if (key === KEYS.name || key === KEYS.notes || key === KEYS.owner) {
    const usual = key === KEYS.name ? key.spellings : [spelling];
    return stray.isAtTop === true && isMissingFromLastOnly(usual, milestones);
  }
  return !fields.has(key.equivalents) && couldBeValueOf(key, textOf(stray.value) ?? '');
}

/**
 * Reports the keys that were meant for a milestone, but stand inside another of its keys or at the top level.
 * Each is a notice, or an error if it leaves its milestone with no estimate. Also reports top-level keys that
 * hide whole milestones.
 */
export function reportMisindentedKeys(
  top: Fields,
  milestones: LinkedMilestone[],
  findMilestones: MilestoneFinder,
  faults: Faults,
): void {
  const keysBelow = findKeysBelow(top.node);
  for (const stray of keysBelow) reportHiddenMilestones(stray, faults);

  const notices: MilestoneNotice[] = [];
  for (const [position, milestone] of milestones.entries()) {
    const { id, fields, dependencies } = milestone;
    const isLast = position === milestones.length - 1;
    const strays = findKeysInside(milestone, faults).concat(isLast ? keysBelow : []);
    if (strays.length === 0) continue;

    const linked = new Set([position, ...dependencies]);
    /**
     * Whether a stray key gives the milestone a dependency or a value that it lacks, and so is worth
     * reporting.
     */
    const isMissed = (stray: StrayKey): boolean => {
      const addsDependency =
        WAITS_FOR.test(faults.fold(stray.key)) &&
        findMilestones(stray.value).some((target) => !linked.has(target));
      if (addsDependency) return !stray.seemsAtHome || linked.size === 1;
      return isMissingKey(stray, fields, milestones);
    };
    const indentRemedy = `If it belongs to ${code(id)}, indent it like that milestone's other keys.`;
    for (const { key, line, where, remedy = indentRemedy } of strays.filter(isMissed)) {
      const before = `${code(key)} ${where}, so it is not read for`;
      // A plan with no estimate is refused and its notices are not shown, so the cause must be an error.
      const leavesNoEstimate =
        ESTIMATE_SPELLINGS.includes(faults.fold(key)) && !fields.has(ESTIMATE_SPELLINGS);
      if (leavesNoEstimate) faults.error(line, `${before} ${code(id)}.`, remedy);
      else notices.push({ id, line, before, after: '.', remedy });
    }
  }
  reportGrouped(notices, faults);
}
