import type { Day } from '../calendar/day.js';
import type { Mapping, Pair } from '../files/yaml-tree.js';
import type { Estimate } from './estimate.js';

export const STRATEGIES = [
  'multi-pr',
  'single-feature-branch',
  'value-first',
  'risk-first',
  'vertical-slice',
  'foundation-first',
] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface Milestone {
  id: string;
  name: string;
  /** Positions in the plan's list of milestones. */
  dependencies: number[];
  estimate: Estimate;
  /** Absent if the milestone has no `status`. */
  progress?: 'done' | 'in-progress' | 'waiting';
  startedAt?: Day;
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
}
