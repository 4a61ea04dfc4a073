/** The ids of the checks, as users write them in the settings and see them in reports. */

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
  'team-capacity',
  'project-start-date',
  'deploy-entry',
  'working-days',
  'workback-entries',
  'signoff-date',
  'up-to-date',
  'start-dates',
  'due-dates',
  'schedule-slip',
  'deploy-date-reachable',
  'shared-members',
  'progress-current',
] as const;

export type TunableCheck = (typeof TUNABLE_CHECKS)[number];
/** The id of any check. `valid-input` cannot be tuned or turned off. */
export type CheckId = TunableCheck | 'valid-input';
