/** Turns the YAML of milestones.yaml into a checked plan. It goes on after a fault, so that one run reports them all. */
import { hasErrors, type Finding } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { at } from '../../base/lists.js';
import { code, number, oneLine } from '../../base/words.js';
import { isBlank, textOf, type Node } from '../files/yaml-tree.js';
import { finalPhaseIds } from '../settings/phases.js';
import { memberKey, readConstraints } from './constraints.js';
import { readDeliveryProgress } from './delivery-progress.js';
import { readDependencies } from './dependencies.js';
import { estimateReader } from './estimate.js';
import { Faults, Fields, type MilestoneEntry } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { readProgress } from './milestone-progress.js';
import { readMilestoneEstimate } from './milestone-estimate.js';
import { orderByDependencies } from './order.js';
import type { Milestone, Plan, PlanRules, Strategy } from './plan.js';
import { findPlanWideMaps, readStrategy } from './strategy.js';
import { reportIgnoredKeys } from './typos/ignored-keys.js';
import { reportMisindentedKeys } from './typos/misindented-keys.js';
import { findMisplacedMilestones } from './typos/misplaced-plan.js';
import { reportStrayLinks, type LinkedMilestone } from './typos/stray-links.js';

/** The result of reading a plan. The strategy and ids are given even if it has errors, so that later checks can run. */
interface PlanReading {
  /** Absent if the plan has errors. */
  plan?: Plan;
  strategy?: Strategy;
  ids: { id: string; line: number }[];
}

/** An item under `milestones`, which may not be a map. */
interface MilestoneItem {
  node: Node;
  line: number;
  /** The item's key, where `milestones` is a map from id to milestone. */
  key?: string;
}

const KEYS = PLAN_KEYS.milestone;
const LIST_REMEDY =
  'List them under `milestones:`, each like `- { id: m0, name: Set-up, estimated_duration: 3 days }`.';
/** A plan with fewer milestones than this gets no notice for having no dependencies. */
const FEWEST_TO_ORDER = 3;
const LONGEST_CYCLE_SHOWN = 20;

/** Records an error for a plan with no milestones, and says where they are if they seem to be elsewhere in the file. */
function reportNoMilestones(root: Node, line: number, faults: Faults): void {
  const misplaced = findMisplacedMilestones(root);
  if (misplaced) {
    faults.error(
      misplaced.line,
      `The plan has no milestones at its top level: ${misplaced.reason}.`,
      misplaced.remedy,
    );
  } else {
    faults.error(line, 'The plan has no milestones.', LIST_REMEDY);
  }
}

/**
 * Gives a notice that all the milestones run at once, if none has a `dependencies` key, not even an empty
 * one. Does nothing if `team` is set, or if there are fewer than `FEWEST_TO_ORDER` milestones.
 */
function reportNoOrder(entries: MilestoneEntry[], { hasTeam }: PlanRules, faults: Faults): void {
  if (hasTeam || entries.length < FEWEST_TO_ORDER) return;
  if (entries.some(({ fields }) => fields.has(KEYS.dependencies.spellings))) return;
  faults.notice(
    at(entries, 1).line,
    `No milestone has \`dependencies\`, so all ${number(entries.length)} start on day 0 and run at once.`,
    `To order them, add lines like ${code(`dependencies: [${at(entries, 0).id}]`)}, or set \`team\`. If that is meant, write \`dependencies: []\`.`,
  );
}

/** Returns the items under `milestones`. Returns none, with an error, if there are none or too many. */
function readMilestoneItems(top: Fields, faults: Faults): MilestoneItem[] {
  const { name, spellings } = PLAN_KEYS.top.milestones;
  const pair = top.get(...spellings);
  const node = pair?.value;
  let items: MilestoneItem[] = [];
  if (node?.kind === 'list') items = node.items.map((item) => ({ node: item, line: item.line }));
  if (node?.kind === 'map') items = node.pairs.map(({ key, value, line }) => ({ node: value, line, key }));
  const line = pair?.line ?? top.node.line;
  if (items.length > LIMITS.milestones) {
    const message = `The plan has ${number(items.length)} milestones; the limit is ${number(LIMITS.milestones)}.`;
    faults.error(line, message, 'Split it into several plans.');
    return [];
  }
  if (items.length === 0) {
    const typo = pair ? undefined : top.findTypo(...spellings);
    if (typo) faults.misspelt(typo, name);
    else reportNoMilestones(top.node, line, faults);
  }
  return items;
}

/** Returns a milestone's `name`, or else its `title`, or undefined if it has neither. The two may differ. */
function readName(fields: Fields): string | undefined {
  for (const spelling of KEYS.name.spellings) {
    const name = textOf(fields.get(spelling)?.value);
    if (name !== undefined) return name;
  }
  return undefined;
}

/**
 * Returns an item with its id and name, or undefined, with an error, if it is not a map or has no id. Where
 * `milestones` is a map, the item's key is its id. A different `id` inside it, or a key with no colon, is an
 * error too, but still gives the entry. The name defaults to the id.
 */
function readEntry({ node, line, key }: MilestoneItem, faults: Faults): MilestoneEntry | undefined {
  if (node.kind !== 'map') {
    faults.error(line, 'This milestone is not a map of keys and values.', LIST_REMEDY);
    return undefined;
  }
  for (const pair of node.pairs.filter(({ isBare }) => isBare)) {
    const message = `${code(pair.key)} stands alone: inside braces, a comma ends a value.`;
    faults.error(pair.line, message, 'Put the whole value in quotes, or a list in `[ ]`.');
  }
  const fields = new Fields(node, faults);
  const idPair = fields.get(...KEYS.id.spellings);
  const writtenId = textOf(idPair?.value);
  const id = key?.trim() ?? writtenId;
  const name = oneLine(readName(fields) ?? id ?? '');
  if (!id) {
    faults.error(line, `The milestone ${name ? `${code(name)} ` : ''}has no id.`, 'Add one, like `id: m0`.');
    return undefined;
  }
  if (idPair?.owner === node && !isBlank(idPair.value) && writtenId !== id) {
    faults.error(
      idPair.line,
      `The milestone under ${code(id)} has another id inside it.`,
      'Remove the `id` line.',
    );
  }
  return { id, name, fields, line };
}

/**
 * Returns the milestones that have an id, in file order. One that repeats an id gets an error, but is kept.
 * Errors are also recorded for items that are malformed, and for a plan with no milestones or too many.
 */
export function readMilestoneEntries(top: Fields, faults: Faults): MilestoneEntry[] {
  const firstLines = new Map<string, number>();
  return readMilestoneItems(top, faults).flatMap((item) => {
    const entry = readEntry(item, faults);
    if (!entry) return [];
    const { id, line } = entry;
    const firstLine = firstLines.get(id);
    if (firstLine === undefined) firstLines.set(id, line);
    else
      faults.error(
        line,
        `The id ${code(id)} is also used on line ${firstLine}.`,
        'Give each milestone its own id.',
      );
    return entry;
  });
}

/** Returns the name that `project` gives, as text or as a map with `name`, or undefined if it gives none. */
function readProjectName(top: Fields, faults: Faults): string | undefined {
  let node = top.get(...PLAN_KEYS.top.project.spellings)?.value;
  if (node?.kind === 'map') node = new Fields(node, faults).get(...PLAN_KEYS.project.name.spellings)?.value;
  const name = textOf(node);
  return name && oneLine(name);
}

/** Returns whether a milestone has notes that are not empty, under any spelling of the key. */
function hasNote(fields: Fields): boolean {
  return KEYS.notes.spellings.some((spelling) => {
    const node = fields.get(spelling)?.value;
    if (node?.kind === 'list') return !node.items.every(isBlank);
    return node?.kind === 'map' ? node.pairs.length > 0 : !isBlank(node);
  });
}

/** Formats a cycle as `a → b → a`, with a long one cut short. */
function formatCycle(ids: string[]): string {
  const shown = ids.length > LONGEST_CYCLE_SHOWN ? [...ids.slice(0, LONGEST_CYCLE_SHOWN), '…'] : ids;
  return code([...shown, ids[0]].join(' → '), 1000);
}

/** Returns the milestones' positions, each after its dependencies, and records an error for each cycle. */
function orderMilestones(linked: LinkedMilestone[], faults: Faults): number[] {
  const { order, cycles } = orderByDependencies(linked.map(({ dependencies }) => dependencies));
  for (const cycle of cycles) {
    const members = cycle.map((position) => at(linked, position));
    const message = `The dependencies form a cycle: ${formatCycle(members.map(({ id }) => id))}.`;
    faults.error(at(members, 0).dependenciesLine, message, 'Remove one of these dependencies.');
  }
  return order;
}

/**
 * Reads the plan in `root`, and adds what is wrong with it to `findings`. The result has no `plan` if this
 * call found an error. Notices about progress go to the plan's `progressNotices` instead of `findings`.
 */
export function readPlan(root: Node, file: string, rules: PlanRules, findings: Finding[]): PlanReading {
  const faults = new Faults(file, findings);
  const alreadyFound = findings.length;
  if (root.kind !== 'map') {
    reportNoMilestones(root, root.line, faults);
    return { ids: [] };
  }
  const top = new Fields(root, faults);
  const project = readProjectName(top, faults);
  const planWideMaps = findPlanWideMaps(top, faults);
  const strategyFields = readStrategy(top, planWideMaps, faults);
  const { strategy } = strategyFields;
  const entries = readMilestoneEntries(top, faults);
  const parse = estimateReader(rules);
  const team = new Map(rules.members.map((name) => [memberKey(name), name]));
  const { linked, findMilestones } = readDependencies(entries, parse, faults);

  reportStrayLinks(top, linked, findMilestones, faults);
  reportMisindentedKeys(top, linked, findMilestones, faults);
  reportNoOrder(entries, rules, faults);
  reportIgnoredKeys(top, entries, team, faults);

  const notices = new Faults(file, []);
  const namesMilestone = (node: Node): boolean => findMilestones(node).length > 0;
  const milestones = linked.flatMap((entry): Milestone | [] => {
    const estimateFields = readMilestoneEstimate(entry, parse, faults);
    const progress = readProgress(entry, parse, faults, notices);
    const constraints = readConstraints(entry, team, namesMilestone, faults);
    if (!estimateFields) return [];
    const { id, name, line, fields, dependencies, lags } = entry;
    return {
      id,
      name,
      line,
      node: fields.node,
      dependencies,
      lags,
      progress,
      hasNote: hasNote(fields),
      ...estimateFields,
      ...constraints,
    };
  });
  const deliveryProgress = readDeliveryProgress(
    planWideMaps,
    finalPhaseIds(strategy, rules.qaRounds),
    notices,
  );
  const order = orderMilestones(linked, faults);

  if (hasErrors(findings.slice(alreadyFound))) return { strategy, ids: entries };
  const progressNotices = notices.findings;
  const plan = { file, project, ...strategyFields, milestones, order, deliveryProgress, progressNotices };
  return { plan, strategy, ids: entries };
}
