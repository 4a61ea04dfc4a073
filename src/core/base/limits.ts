/** The limits on the size of the input and on how much is read, which keep a run's time and memory bounded. */

export const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  /** The size of a file that a user writes, such as a plan or a config. */
  fileBytes: 5 * MEGABYTE,
  /** The size of a timeline or an export. It can be many times its plan's, and we must be able to read it back. */
  generatedFileBytes: 100 * MEGABYTE,
  milestones: 10_000,
  /** The YAML values in a plan or a config, not counting keys: 50 for each milestone of the largest plan. */
  values: 500_000,
  /** The values in a timeline that we wrote, where a milestone can have 60 as well as its dependencies. */
  timelineValues: 2_000_000,
  lines: 1_000_000,
  /** The depth to which YAML may be nested. */
  nesting: 100,
  /** The values that a file's YAML aliases may expand to. */
  aliasedNodes: 2_000_000,
  qaRounds: 50,
  qaDays: 250,
  members: 200,
  /** The working days in a row on which a member is away, or deploys are frozen. */
  absence: 1000,
  /** The working days of an estimate, or of the whole delivery. */
  days: 100_000,
  /** The earlier versions of a plan that are read from its history. */
  versions: 100,
  /** The total size of those versions. */
  historyBytes: 5 * MEGABYTE,
  commits: 5000,
  /** The task files that are read for one plan. */
  taskFiles: 200,
  /** The total size of those files. */
  taskBytes: 5 * MEGABYTE,
  issues: 5000,
} as const;
