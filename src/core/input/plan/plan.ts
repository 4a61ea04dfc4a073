/** The types of a plan that has been read and checked. */
import type { Finding } from '../../base/finding.js';
import type { Day } from '../calendar/day.js';
import type { Mapping, Node, Pair } from '../files/yaml-tree.js';
import type { Estimate, EstimateRules } from './estimate.js';

/** The values of `ordering_strategy`. Only `multi-pr` changes the schedule. */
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
  /** Whether `team` is set, as a number or as names. */
  hasTeam: boolean;
}

/** Where a value is written: its key as typed, and its line. */
export interface Keyed {
  key: string;
  line: number;
}

/** A date, and where it is written. */
export interface Dated extends Keyed {
  day: Day;
}

/** How far a milestone has got. `waiting` is work that has not started. */
export type MilestoneStatus = 'waiting' | 'in-progress' | 'blocked' | 'in-review' | 'done' | 'cancelled';

/** What the plan itself says of a milestone's progress. */
export interface Progress {
  /** `waiting` for a status that we do not know, and absent if the plan gives none. */
  status?: MilestoneStatus;
  /** The letters and digits of the status as it is written. */
  word?: string;
  /** The line of the status. */
  line?: number;
  startedAt?: Dated;
  completedAt?: Dated;
  remaining?: Estimate & Keyed;
  percent?: { done: number } & Keyed;
  /** The date on which `remaining` or `percent` was true. */
  remainingAt?: Dated;
}

/** What `delivery_progress` says: the closing phase that is under way. */
export interface DeliveryProgress {
  /** A closing phase's whole id, or `deployed`. */
  phase: string;
  line: number;
  startedAt?: Dated;
}

/** Who a milestone needs, and the dates that it waits for or is wanted by. */
export interface Constraints {
  /** The people who do the work. A member's name is spelt as the team spells it. */
  assignees: string[];
  notBefore?: Dated;
  due?: Dated;
  /** A `start_date`, which moves nothing. */
  startDate?: Omit<Dated, 'key'>;
}

/** One piece of work in the plan. */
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
  /** The map in which the milestone is written, for adding `estimated_days` to it. */
  node: Mapping;
  /** The `estimated_duration` pair. */
  duration?: Pair;
  /** The `estimated_days` pair. */
  statedDays?: Pair;
}

/** A plan with no errors. */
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

/** A plan, with the text and the YAML that it was read from. */
export interface PlanFile {
  text: string;
  root: Node;
  plan: Plan;
}

/** Returns whether a milestone needs no more work, because it is done or cancelled. */
export function isFinished({ status }: { status?: MilestoneStatus }): boolean {
  return status === 'done' || status === 'cancelled';
}
