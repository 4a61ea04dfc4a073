import type { Finding } from '../../base/finding.js';
import type { Day } from '../calendar/day.js';
import type { Mapping, Node, Pair } from '../files/yaml-tree.js';
import type { Estimate, EstimateRules } from './estimate.js';

export const STRATEGIES = [
  'multi-pr',
  'single-feature-branch',
  'value-first',
  'risk-first',
  'vertical-slice',
  'foundation-first',
] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** What reading a plan needs to know of the settings. */
export interface PlanRules extends EstimateRules {
  qaRounds: number;
  /** The team's names; none if it has no named members. */
  members: readonly string[];
  hasTeam: boolean;
}

/** Where a value is written. */
export interface Keyed {
  key: string;
  line: number;
}

export interface Dated extends Keyed {
  day: Day;
}

export type MilestoneStatus = 'waiting' | 'in-progress' | 'blocked' | 'in-review' | 'done' | 'cancelled';

/** What the plan itself says of a milestone's progress. */
export interface Progress {
  /** `waiting` for any that we do not know, and absent if none is given. */
  status?: MilestoneStatus;
  /** The status's letters and digits, and its line. */
  word?: string;
  line?: number;
  startedAt?: Dated;
  completedAt?: Dated;
  remaining?: Estimate & Keyed;
  percent?: { done: number } & Keyed;
  remainingAt?: Dated;
}

/** `delivery_progress`. */
export interface DeliveryProgress {
  /** A closing phase's whole id, or `deployed`. */
  phase: string;
  line: number;
  startedAt?: Dated;
}

export interface Constraints {
  /** Where members are named, as the team spells them. */
  assignees: string[];
  notBefore?: Dated;
  due?: Dated;
  /** A `start_date`, which moves nothing. */
  startDate?: Omit<Dated, 'key'>;
}

export interface Milestone extends Constraints {
  id: string;
  name: string;
  /** Positions in the plan's list of milestones. */
  dependencies: number[];
  /** Days of lag, by a dependency's position. Absent if it has none. */
  lags?: ReadonlyMap<number, number>;
  estimate: Estimate;
  progress: Progress;
  hasNote: boolean;
  line: number;
  estimateLine: number;
  /** Where it is written, for the `estimated_days` splice. */
  node: Mapping;
  duration?: Pair;
  statedDays?: Pair;
}

export interface Plan {
  file: string;
  project?: string;
  strategy: Strategy;
  /** A strategy that the file names and we do not know. */
  unknownStrategy?: { written: string; line: number };
  /** In file order. */
  milestones: Milestone[];
  /** Positions in `milestones`, each after those it depends on. */
  order: number[];
  deliveryProgress?: DeliveryProgress;
  /** Notices about the progress keys, which matter only until the plan is delivered. */
  progressNotices: Finding[];
}

export interface PlanFile {
  text: string;
  root: Node;
  plan: Plan;
}

export function isFinished({ status }: { status?: MilestoneStatus }): boolean {
  return status === 'done' || status === 'cancelled';
}
