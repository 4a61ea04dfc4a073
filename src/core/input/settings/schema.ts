/** The table of a plan's settings, each with its schema and its line of help, and the groups that they fall into. */
import * as z from 'zod/mini';
import { TUNABLE_CHECKS } from '../../base/check-ids.js';
import { LIMITS } from '../../base/limits.js';
import { checkTimeZone } from '../calendar/time-zone.js';
import { freezeList } from './freezes.js';
import { team } from './team.js';
import * as value from './value-schemas.js';

/** A pattern for the unit that may follow a number of days, such as "d" or "working days". */
const DAYS = '(?:working |business )?d(?:ays?)?';
const days = value.wholeNumber(0, LIMITS.days, DAYS);

/** The phases whose length the `phases` setting can change. */
export const PHASE_KEYS = ['pr-review', 'review-feedback', 'deployment', 'signoff'] as const;
export const EXPORT_FORMATS = ['markdown', 'ics', 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** The sources of progress that `progress-from` can name. */
export const SOURCE_NAMES = ['commits', 'tasks', 'issues'] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];

/** Returns the schema of a map with any of `keys`, whose values all match `schema`. `example` is shown in the error. */
function mapOf<K extends string, V extends z.ZodMiniType>(
  keys: readonly K[],
  schema: V,
  example: string,
): z.ZodMiniType<Partial<Record<K, z.output<V>>>> {
  const shape = Object.fromEntries(keys.map((key) => [key, z.optional(schema)]));
  const map = z.strictObject(shape, { error: `Write a map, like \`${example}\`.` });
  return map as z.ZodMiniType as z.ZodMiniType<Partial<Record<K, z.output<V>>>>;
}

/** Every setting of a plan. `about` is its line in `--help` and in the JSON Schema. */
export const SETTINGS = {
  'base-directory': { schema: value.path, about: 'Directory that holds implementation/milestones.yaml' },
  'milestones-file': { schema: value.path, about: 'The plan, for other layouts' },
  'timeline-file': { schema: value.path, about: 'Default: <base>/delivery/timeline.yaml' },
  'deploy-date': { schema: value.date, about: 'Production deploy date, such as 2027-03-26' },
  'qa-rounds': { schema: value.wholeNumber(1, LIMITS.qaRounds, 'rounds?'), about: 'Number of QA rounds' },
  'qa-days': { schema: value.wholeNumber(1, LIMITS.qaDays, DAYS), about: 'Working days in each QA round' },
  'on-day-off': {
    schema: value.choice(['fail', 'previous', 'next']),
    about: 'Deploy date on a day off: fail, previous or next',
  },
  country: { schema: value.text, about: 'Skip public holidays, such as US or DE-BY' },
  team: { schema: team, about: 'Who does the work: a number, or names' },
  'progress-from': {
    // `none` lets an input or a flag turn off what the config turns on.
    schema: value.listOf(value.choice([...SOURCE_NAMES, 'none'])),
    about: 'Where to find progress: commits, tasks, issues',
  },
  'time-zone': {
    schema: value.fromText(checkTimeZone, z.string({ error: 'Write one name, such as `Europe/Berlin`.' })),
    about: "The team's, such as America/Denver. Default: UTC",
  },
  range: { schema: value.choice(['low', 'mid', 'high']), about: 'Which end of "2-3 days" is scheduled' },
  'hours-per-day': { schema: value.hours, about: 'Hours in a working day' },
  'handoff-days': { schema: days, about: "Days between a dependency's finish and the next start" },
  phases: { schema: mapOf(PHASE_KEYS, days, 'pr-review: 3'), about: `Days for ${PHASE_KEYS.join(', ')}` },
  workweek: { schema: value.workweek, about: 'The working days of the week' },
  'days-off': {
    schema: value.daysOffList,
    about: 'Dates, ranges such as 2027-12-24..2027-12-31, and .ics paths',
  },
  'working-days': {
    schema: value.workingDaysList,
    about: 'Dates, ranges and holiday names that are worked after all',
  },
  'deploy-freezes': { schema: freezeList, about: 'Dates, ranges and weekdays on which nothing ships' },
  odds: { schema: value.yesOrNo, about: 'Whether to work out the odds of the deploy date' },
  checks: {
    schema: mapOf(
      TUNABLE_CHECKS,
      value.choice(['error', 'warning', 'notice', 'off'], { warn: 'warning', false: 'off' }),
      'no-zero-duration: warning',
    ),
    about: 'Check id to error, warning, notice or off',
  },
  'max-slip': { schema: days, about: 'Days by which one pull request may delay delivery' },
  exports: {
    schema: value.listOf(value.choice(EXPORT_FORMATS, { md: 'markdown', ical: 'ics' })),
    about: 'Files to write beside the timeline',
  },
} as const;

export type SettingName = keyof typeof SETTINGS;

/** The parsed values of any of the settings, by name. */
export type ParsedSettings = { [Name in SettingName]?: z.output<(typeof SETTINGS)[Name]['schema']> };

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** The settings that say where a plan's files are. */
export const LOCATION_SETTINGS = ['base-directory', 'milestones-file', 'timeline-file'] as const;

/** The settings that have no default. An existing timeline's summary can supply them. */
export const REQUIRED_SETTINGS = ['deploy-date', 'qa-rounds', 'qa-days'] as const;
export type RequiredSetting = (typeof REQUIRED_SETTINGS)[number];

/** The settings that are also action inputs and flags. */
export const FLAG_SETTINGS = [
  ...LOCATION_SETTINGS,
  ...REQUIRED_SETTINGS,
  'on-day-off',
  'country',
  'team',
  'progress-from',
  'time-zone',
] as const;
export type FlagValues = Partial<Record<(typeof FLAG_SETTINGS)[number], string>>;

/** What the timeline's `summary` calls the required settings. The config accepts these names too. */
export const SUMMARY_KEYS = {
  'deploy-date': 'production_deploy_date',
  'qa-rounds': 'qa_rounds',
  'qa-days': 'qa_days_per_round',
} as const;

/** The schema of the `fail-on` option: the least severe finding that fails the run. */
export const failOn = value.choice(['error', 'warning', 'never']);
export type FailOn = z.output<typeof failOn>;

/**
 * Returns the schema of the whole config file, for editors. A run reads the file key by key, so as to report every
 * fault.
 */
export function configSchema(): z.ZodMiniType {
  const plan = Object.fromEntries(
    SETTING_NAMES.map((name) => [
      name,
      z.optional(SETTINGS[name].schema).check(z.describe(SETTINGS[name].about)),
    ]),
  );
  const plans = z
    .optional(z.array(z.strictObject(plan)))
    .check(z.describe('Several plans, with the keys above as defaults'));
  return z.strictObject({ ...plan, plans });
}
