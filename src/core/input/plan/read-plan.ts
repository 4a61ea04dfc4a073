import { hasErrors, type Finding } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { at } from '../../base/lists.js';
import { code, number, oneLine } from '../../base/words.js';
import { isBlank, textOf, type Node } from '../files/yaml-tree.js';
import { readDependencies } from './dependencies.js';
import { finalPhaseIds } from '../settings/phases.js';
import { memberKey, readConstraints } from './constraints.js';
import { readDeliveryProgress } from './delivery-progress.js';
import { estimateReader } from './estimate.js';
import { Faults, Fields, type Named } from './fields.js';
import { hasNote, readSizing } from './milestone.js';
import { whereabouts } from './typos/misplaced-plan.js';
import { reportMisspelt } from './typos/ignored-keys.js';
import { orderByDependencies } from './order.js';
import type { Milestone, Plan, PlanRules, Strategy } from './plan.js';
import { readProgress } from './milestone-progress.js';
import { reportSlippedKeys } from './typos/misindented-keys.js';
import { DEPENDENCY_KEYS } from './typos/stray-links.js';
import { homesOf, readStrategy } from './strategy.js';

/** What can be said of a plan even if it has faults, so that further ones can be reported with them. */
export interface PlanReading {
  plan?: Plan;
  strategy?: Strategy;
  ids: { id: string; line: number }[];
}

interface Item {
  node: Node;
  line: number;
  key?: string;
}

const EXAMPLE =
  'List them under `milestones:`, each like `- { id: m0, name: Set-up, estimated_duration: 3 days }`.';
const FEWEST_TO_ORDER = 3;
const LONGEST_CYCLE_SHOWN = 20;

function reportNoMilestones(root: Node, line: number, faults: Faults): void {
  const [found, what, remedy = EXAMPLE] = whereabouts(root) ?? [];
  faults.add(found ?? line, `The plan has no milestones${what ? ` at its top level: ${what}` : ''}.`, remedy);
}

/** With a team, its size orders the work. An empty `dependencies` says that no order is meant. */
function reportNoOrder(named: Named[], { hasTeam }: PlanRules, faults: Faults): void {
  if (hasTeam || named.length < FEWEST_TO_ORDER || named.some(({ fields }) => fields.has(DEPENDENCY_KEYS)))
    return;
  faults.notice(
    at(named, 1).line,
    `No milestone has \`dependencies\`, so all ${number(named.length)} start on day 0 and run at once.`,
    `To order them, add lines like ${code(`dependencies: [${at(named, 0).id}]`)}, or set \`team\`. If that is meant, write \`dependencies: []\`.`,
  );
}

function itemsOf(top: Fields, faults: Faults): Item[] {
  const pair = top.get('milestones');
  const node = pair?.value;
  let items: Item[] = [];
  if (node?.kind === 'list') items = node.items.map((item) => ({ node: item, line: item.line }));
  if (node?.kind === 'map') items = node.pairs.map(({ key, value, line }) => ({ node: value, line, key }));
  const line = pair?.line ?? top.node.line;
  if (items.length > LIMITS.milestones) {
    const message = `The plan has ${number(items.length)} milestones; the limit is ${number(LIMITS.milestones)}.`;
    faults.add(line, message, 'Split it into several plans.');
    return [];
  }
  if (items.length === 0) {
    const typo = pair ? undefined : top.nearMiss('milestones');
    if (typo) faults.misspelt(typo, 'milestones');
    else reportNoMilestones(top.node, line, faults);
  }
  return items;
}

/** Those that have an id. */
export function milestonesIn(top: Fields, faults: Faults): Named[] {
  const firstLines = new Map<string, number>();
  return itemsOf(top, faults).flatMap(({ node, line, key }) => {
    if (node.kind !== 'map') {
      faults.add(line, 'This milestone is not a map of keys and values.', EXAMPLE);
      return [];
    }
    for (const pair of node.pairs.filter(({ isBare }) => isBare)) {
      faults.add(
        pair.line,
        `${code(pair.key)} stands alone: inside braces, a comma ends a value.`,
        'Put the whole value in quotes, or a list in `[ ]`.',
      );
    }
    const fields = new Fields(node, faults);
    const idPair = fields.get('id');
    const written = textOf(idPair?.value);
    const id = key?.trim() ?? written;
    const name = oneLine(textOf(fields.get('name')?.value) ?? textOf(fields.get('title')?.value) ?? id ?? '');
    if (!id) {
      faults.add(line, `The milestone ${name ? `${code(name)} ` : ''}has no id.`, 'Add one, like `id: m0`.');
      return [];
    }
    if (idPair?.owner === node && !isBlank(idPair.value) && written !== id) {
      faults.add(
        idPair.line,
        `The milestone under ${code(id)} has another id inside it.`,
        'Remove the `id` line.',
      );
    }
    const first = firstLines.get(id);
    if (first === undefined) firstLines.set(id, line);
    else
      faults.add(
        line,
        `The id ${code(id)} is also used on line ${first}.`,
        'Give each milestone its own id.',
      );
    return [{ id, name, fields, line }];
  });
}

function projectName(top: Fields, faults: Faults): string | undefined {
  const node = top.get('project')?.value;
  const name = textOf(node?.kind === 'map' ? new Fields(node, faults).get('name')?.value : node);
  return name && oneLine(name);
}

function cyclePath(ids: string[]): string {
  const shown = ids.length > LONGEST_CYCLE_SHOWN ? [...ids.slice(0, LONGEST_CYCLE_SHOWN), '…'] : ids;
  return code([...shown, ids[0]].join(' → '), 1000);
}

export function readPlan(root: Node, file: string, rules: PlanRules, findings: Finding[]): PlanReading {
  const faults = new Faults(file, findings);
  const alreadyFound = findings.length;
  if (root.kind !== 'map') {
    reportNoMilestones(root, root.line, faults);
    return { ids: [] };
  }
  const top = new Fields(root, faults);
  const project = projectName(top, faults);
  const homes = homesOf(top, faults);
  const strategy = readStrategy(top, homes, faults);
  const named = milestonesIn(top, faults);
  const parse = estimateReader(rules);
  const { links, named: positionsIn } = readDependencies(top, named, parse, faults);
  reportSlippedKeys(top, links, positionsIn, faults);
  reportNoOrder(named, rules, faults);
  const namesMilestone = (node: Node): boolean => positionsIn(node).length > 0;
  const team = new Map(rules.members.map((name) => [memberKey(name), name]));
  reportMisspelt(named, team, faults);
  const notices = new Faults(file, []);
  const milestones = links.flatMap((item): Milestone | [] => {
    const sizing = readSizing(item, parse, faults);
    const progress = readProgress(item, parse, faults, notices);
    const constraints = readConstraints(item, team, namesMilestone, faults);
    const { id, name, line, fields, on: dependencies, lags } = item;
    if (!sizing) return [];
    const { node } = fields;
    return {
      id,
      name,
      line,
      node,
      dependencies,
      lags,
      progress,
      hasNote: hasNote(item),
      ...sizing,
      ...constraints,
    };
  });
  const deliveryProgress = readDeliveryProgress(
    homes,
    finalPhaseIds(strategy.strategy, rules.qaRounds),
    notices,
  );

  const { order, cycles } = orderByDependencies(links.map((link) => link.on));
  for (const cycle of cycles) {
    const message = `The dependencies form a cycle: ${cyclePath(cycle.map((position) => at(named, position).id))}.`;
    faults.add(at(links, at(cycle, 0)).linkLine, message, 'Remove one of these dependencies.');
  }
  const plan = hasErrors(findings.slice(alreadyFound))
    ? undefined
    : { file, project, ...strategy, milestones, order, deliveryProgress, progressNotices: notices.findings };
  return { plan, strategy: strategy.strategy, ids: named };
}
