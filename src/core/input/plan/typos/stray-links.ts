/** Finds dependencies that are written where they are not read. Ignoring one would give an early date with no sign of it. */
import { code, fold } from '../../../base/words.js';
import type { Node, Pair } from '../../files/yaml-tree.js';
import type { Faults, Fields, MilestoneEntry } from '../fields.js';
import { PLAN_KEYS } from '../keys.js';

const DEPENDENCIES = PLAN_KEYS.milestone.dependencies;

/** Keys for what a milestone waits for. People use them for prose too, so each counts only if it names a milestone. */
export const WAITS_FOR =
  /^(deps|depend(?!ents)|prereq|predecessor|requires|needs|(starts?)?after|follows|blockedby|waits?(for|on))/;
/** Keys for what waits for a milestone. */
const COMES_BEFORE = /^(blocks|unblocks|dependents|successors?|precedes|before)$/;

/** A milestone whose dependencies have been read. */
export interface LinkedMilestone extends MilestoneEntry {
  /** Positions in the plan's list of milestones. */
  dependencies: number[];
  /** Days of lag, by a dependency's position. */
  lags?: Map<number, number>;
  /** The line of its `dependencies`, or its own first line if it has none. */
  dependenciesLine: number;
}

/** Returns the positions of the milestones that a value names. */
export type MilestoneFinder = (value: Node) => number[];

/**
 * Warns that `pair` is not read, so that the milestone `waiting` starts on day 0. Does nothing if `waiting`
 * is undefined or has any dependency.
 */
function warnIfUnlinked(pair: Pair, waiting: LinkedMilestone | undefined, faults: Faults): void {
  if (!waiting || waiting.dependencies.length > 0) return;
  const message = `${code(pair.key)} is not read here, so ${code(waiting.id)} starts on day 0.`;
  faults.warn(pair.line, message, `If it has to wait, give ${code(waiting.id)} \`dependencies\`.`);
}

/**
 * Reports the rows of a top-level `dependencies` that maps each id to the ids that it waits for. A row gets a
 * warning only if it names a milestone, and its own milestone has no dependencies.
 */
function reportTopLevelTable(
  top: Fields,
  milestones: LinkedMilestone[],
  findMilestones: MilestoneFinder,
  faults: Faults,
): void {
  const table = top.get(...DEPENDENCIES.spellings);
  if (table?.value.kind !== 'map') return;
  const byId = new Map(milestones.map((milestone) => [milestone.id, milestone]));
  for (const row of table.value.pairs) {
    if (findMilestones(row.value).length > 0)
      warnIfUnlinked({ ...row, key: table.key }, byId.get(row.key), faults);
  }
}

/**
 * Reports dependencies that are not read: under a misspelt key, under another word such as `requires`,
 * written in reverse as with `blocks`, or in a top-level table. Nothing is reported for a waiting milestone
 * that has dependencies which are read.
 */
export function reportStrayLinks(
  top: Fields,
  milestones: LinkedMilestone[],
  findMilestones: MilestoneFinder,
  faults: Faults,
): void {
  /**
   * Returns the pairs whose keys match `names` and whose values name a milestone, apart from the dependency
   * key.
   */
  const findUnreadLinks = (fields: Fields, names: RegExp): Pair[] =>
    fields
      .pairsMatching(names)
      .filter(
        (pair) => !DEPENDENCIES.spellings.includes(fold(pair.key)) && findMilestones(pair.value).length > 0,
      );

  for (const milestone of milestones) {
    const { fields, dependencies } = milestone;
    const [synonym] = dependencies.length === 0 ? findUnreadLinks(fields, WAITS_FOR) : [];
    if (!fields.has(DEPENDENCIES.spellings)) {
      const pair =
        fields.findTypo(...DEPENDENCIES.spellings, 'dependency') ?? fields.get('dependency') ?? synonym;
      if (pair) faults.misspelt(pair, DEPENDENCIES.name);
    } else if (synonym) {
      warnIfUnlinked(synonym, milestone, faults);
    }
    for (const pair of findUnreadLinks(fields, COMES_BEFORE)) {
      for (const position of findMilestones(pair.value)) warnIfUnlinked(pair, milestones[position], faults);
    }
  }
  reportTopLevelTable(top, milestones, findMilestones, faults);
}
