/** What one version of a plan says of progress, in a form that reformatting does not change. */
import { once } from '../../base/lists.js';
import { fold, oneLine } from '../../base/words.js';
import type { Node } from '../../input/files/yaml-tree.js';
import type { EstimateReader } from '../../input/plan/estimate.js';
import { Faults, Fields } from '../../input/plan/fields.js';
import { DAYS_KEY, DURATION_KEYS } from '../../input/plan/milestone-estimate.js';
import type { Progress } from '../../input/plan/plan.js';
import { readMilestoneEntries } from '../../input/plan/read-plan.js';
import { findPlanWideMaps } from '../../input/plan/strategy.js';
import { readProgress } from '../../input/plan/milestone-progress.js';
import { readDeliveryProgress } from '../../input/plan/delivery-progress.js';

export interface Snapshot {
  /** Nothing for a milestone that it does not have. */
  progressOf: (id: string) => Progress | undefined;
  phase?: string;
  /** All that it says, but for the `estimated_days` that we write. */
  content: () => string;
}

/** What a snapshot is read by: today's settings, whatever they were then. */
export interface SnapshotRules {
  parse: EstimateReader;
  phaseIds: string[];
}

function contentOf(node: Node): unknown {
  if (node.kind === 'text') return node.isNull ? '' : oneLine(node.text);
  if (node.kind === 'list') return node.items.map(contentOf);
  const hasDuration = node.pairs.some(({ key }) => DURATION_KEYS.includes(fold(key)));
  return node.pairs
    .filter(({ key }) => !hasDuration || fold(key) !== DAYS_KEY)
    .toSorted((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ key, value }) => [key, contentOf(value)]);
}

/** Nothing if it is no plan. It need not be one that could be scheduled. */
export function snapshotOf(root: Node | undefined, { parse, phaseIds }: SnapshotRules): Snapshot | undefined {
  if (root?.kind !== 'map') return undefined;
  const unheard = new Faults('', []);
  const top = new Fields(root, unheard);
  const named = readMilestoneEntries(top, unheard);
  if (named.length === 0) return undefined;
  const progress = new Map(named.map((one) => [one.id, readProgress(one, parse, unheard, unheard)]));
  return {
    progressOf: (id) => progress.get(id),
    phase: readDeliveryProgress(findPlanWideMaps(top, unheard), phaseIds, unheard)?.phase,
    content: once(() => JSON.stringify(contentOf(root))),
  };
}
