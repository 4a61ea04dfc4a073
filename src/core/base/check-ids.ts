/** The checks that the `checks` setting can tune, in the order in which they are reported. */
export const TUNABLE_CHECKS = [
  'clear-input',
  'milestones-included',
  'dependency-order',
  'estimated-days-added',
  'no-zero-duration',
  'long-milestone-explained',
  'duration-conversion',
  'project-size',
  'qa-rounds',
  'qa-days',
  'strategy-resolved',
  'delivery-model',
  'multi-pr-phases',
  'single-pr-phases',
  'sequential-days',
  'parallel-days',
  'phases-follow-development',
  'total-delivery-days',
  'project-start-date',
  'deploy-entry',
  'working-days',
  'workback-entries',
  'signoff-date',
  'up-to-date',
  'schedule-slip',
  'deploy-date-reachable',
] as const;

export type TunableCheck = (typeof TUNABLE_CHECKS)[number];
export type CheckId = TunableCheck | 'valid-input';
