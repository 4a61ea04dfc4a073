/** Reads who a milestone needs, and the dates that it waits for or is wanted by. */
import { isProblem } from '../../base/finding.js';
import { code, fold, oneLine, suggest } from '../../base/words.js';
import { parseDate } from '../calendar/parse-date.js';
import { isBlank, textOf, type Node, type Pair } from '../files/yaml-tree.js';
import { Faults, type MilestoneEntry } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { optionalDate } from './optional-values.js';
import type { Constraints } from './plan.js';

const KEYS = PLAN_KEYS.milestone;

/** What people write where nobody is assigned. */
const NOBODY = /^(none|n\/a|tbd|tba|unassigned|anyone|nobody|\?*)$/;

/** Each member's name as the team spells it, by its `memberKey`. Empty if the team has no named members. */
export type MemberNames = ReadonlyMap<string, string>;

/** Returns the form in which people's names are compared. */
export const memberKey = (name: string): string => fold(name).replace(/^@/, '');

/**
 * Returns the names in a value: a name, a list, text with commas, or a map with `name`. A member's name is
 * spelt as the team spells it, and an item that is not text gives undefined. Blanks and stand-ins such as
 * "TBD" or "none" are left out, and a name that is not in `team` is kept.
 */
export function readNames(node: Node, team: MemberNames): (string | undefined)[] {
  if (node.kind === 'list') return node.items.flatMap((item) => readNames(item, team));
  if (isBlank(node)) return [];
  const text = textOf(node.kind === 'map' ? node.pairs.find(({ key }) => fold(key) === 'name')?.value : node);
  if (text === undefined) return [undefined];
  // A member's own name may have a comma in it.
  const names = team.has(memberKey(text)) ? [text] : text.split(/[,;]/);
  return names.flatMap((name) => {
    const key = memberKey(name);
    return team.get(key) ?? (NOBODY.test(key) ? [] : oneLine(name));
  });
}

/** Records an error for an assignee who is not in the team. `name` is undefined if the value is not text. */
function reportUnknownAssignee(
  id: string,
  name: string | undefined,
  line: number,
  team: MemberNames,
  faults: Faults,
): void {
  const suggestion = suggest(name ?? '', [...team.values()]);
  if (name === undefined) {
    faults.error(line, `The assignee of ${code(id)} is not a name.`, suggestion);
    return;
  }
  faults.error(
    line,
    `The assignee of ${code(id)} is ${code(name)}, who is not in \`team\`.`,
    `${suggestion} If they have left, keep them in \`team\`, with their last day as \`until\`.`,
  );
}

/**
 * Returns a milestone's assignees, or its owners if it has none, without repeats. If the team has named
 * members, any other name is left out: such an assignee gets an error, and such an owner does not.
 */
function readAssignees({ id, fields }: MilestoneEntry, team: MemberNames, faults: Faults): string[] {
  if (!fields.has(KEYS.owner.equivalents)) return [];
  const hasMembers = team.size > 0;
  // With no named members these keys move nothing, so their faults are dropped.
  const keyFaults = hasMembers ? faults : new Faults(faults.file, []);
  const assignee = fields.optional(KEYS.assignee.spellings, keyFaults);
  const owner = fields.optional(KEYS.owner.spellings, keyFaults);
  /** Whether a name is a member's. Any name counts if the team has no named members. */
  const isKnown = (name?: string): name is string =>
    name !== undefined && (!hasMembers || team.has(memberKey(name)));

  const assigned = assignee ? readNames(assignee.value, team) : [];
  if (assignee && hasMembers) {
    for (const name of assigned) {
      if (!isKnown(name)) reportUnknownAssignee(id, name, assignee.line, team, faults);
    }
  }
  const names = assigned.length === 0 && owner ? readNames(owner.value, team) : assigned;
  return [...new Set(names.filter(isKnown))];
}

/** Returns the date in a `start_date`, or undefined if it holds anything else, which is no fault. */
function readStartDate(pair: Pair | undefined): Constraints['startDate'] {
  if (!pair) return undefined;
  const day = parseDate(textOf(pair.value) ?? '');
  return isProblem(day) ? undefined : { day, line: pair.line };
}

/**
 * Reads a milestone's assignees and its `not_before`, `due` and `start_date`, and records their faults. A
 * `start_after` is read as `not_before`, unless `namesMilestone` says that its value names a milestone.
 */
export function readConstraints(
  entry: MilestoneEntry,
  team: MemberNames,
  namesMilestone: (node: Node) => boolean,
  faults: Faults,
): Constraints {
  const { id, fields } = entry;
  const startAfter = fields.optional(KEYS.start_after.spellings);
  const startsAfterDate = startAfter !== undefined && !namesMilestone(startAfter.value);
  const notBefore = fields.optional(
    startsAfterDate ? KEYS.not_before.equivalents : KEYS.not_before.spellings,
  );
  return {
    assignees: readAssignees(entry, team, faults),
    notBefore: optionalDate(notBefore, id, faults),
    due: optionalDate(fields.optional(KEYS.due.spellings), id, faults),
    startDate: readStartDate(fields.optional(KEYS.start_date.spellings)),
  };
}
