/** What one version of a plan says of its milestones' progress, in a form that reformatting does not change. */
import { isProblem } from '../../base/finding.js';
import { memoize, once } from '../../base/lists.js';
import { fold, oneLine } from '../../base/words.js';
import { textOf, type Node } from '../../input/files/yaml-tree.js';
import { readDeliveryProgress } from '../../input/plan/delivery-progress.js';
import type { EstimateReader } from '../../input/plan/estimate.js';
import { Faults, Fields } from '../../input/plan/fields.js';
import { readProgress } from '../../input/plan/milestone-progress.js';
import { DAYS_KEY, DURATION_KEYS } from '../../input/plan/milestone-estimate.js';
import type { Progress } from '../../input/plan/plan.js';
import { readMilestoneEntries } from '../../input/plan/read-plan.js';
import { findPlanWideMaps } from '../../input/plan/strategy.js';
import { matchMilestones } from './renames.js';

/** One milestone in one version of the plan. */
export interface MilestoneSnapshot {
  id: string;
  name: string;
  progress: () => Progress;
  /** Returns its estimate as a text that is the same for two spellings of one length. */
  estimate: () => string;
}

export interface Snapshot {
  milestones: Map<string, MilestoneSnapshot>;
  /** Returns the id that each of its milestones has in another version, by the id that it has in this one. */
  idsIn: (other: Snapshot) => Map<string, string>;
  /** The `phase` of `delivery_progress`. */
  phase?: string;
  /** Returns all that the plan says, apart from the `estimated_days` that we write, as one text. */
  content: () => string;
}

/** How an old version is read: by today's settings, whatever they were then. */
export interface SnapshotRules {
  parse: EstimateReader;
  phaseIds: string[];
}

/** Returns a node as plain values, with the keys sorted and our own `estimated_days` left out. */
function normalise(node: Node): unknown {
  if (node.kind === 'text') return node.isNull ? '' : oneLine(node.text);
  if (node.kind === 'list') return node.items.map(normalise);
  const hasDuration = node.pairs.some(({ key }) => DURATION_KEYS.includes(fold(key)));
  return node.pairs
    .filter(({ key }) => !hasDuration || fold(key) !== DAYS_KEY)
    .toSorted((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ key, value }) => [key, normalise(value)]);
}

/** Returns the two ends of a milestone's estimate in days, or the text itself if it cannot be read. */
function estimateText(fields: Fields, parse: EstimateReader): string {
  const duration = fields.optional(DURATION_KEYS);
  const written = textOf((duration ?? fields.optional([DAYS_KEY]))?.value) ?? '';
  const estimate = parse(written, duration ? undefined : 'day');
  return isProblem(estimate) ? written : `${estimate.low}-${estimate.high}`;
}

/** Returns the snapshot of a parsed file, or undefined if it is no plan. It need not be one that could be scheduled. */
export function takeSnapshot(
  root: Node | undefined,
  { parse, phaseIds }: SnapshotRules,
): Snapshot | undefined {
  if (root?.kind !== 'map') return undefined;
  // Faults in an old version are of no use to anyone.
  const ignored = new Faults('', []);
  const top = new Fields(root, ignored);
  const milestones = readMilestoneEntries(top, ignored).map((named): MilestoneSnapshot => ({
    id: named.id,
    name: named.name,
    progress: once(() => readProgress(named, parse, ignored, ignored)),
    estimate: once(() => estimateText(named.fields, parse)),
  }));
  if (milestones.length === 0) return undefined;
  return {
    milestones: new Map(milestones.map((milestone) => [milestone.id, milestone])),
    idsIn: memoize((other: Snapshot) => matchMilestones(milestones, [...other.milestones.values()])),
    phase: readDeliveryProgress(findPlanWideMaps(top, ignored), phaseIds, ignored)?.phase,
    content: once(() => JSON.stringify(normalise(root))),
  };
}
