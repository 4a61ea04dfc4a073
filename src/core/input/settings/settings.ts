/** Resolves layers of settings into the final settings of one plan, with the defaults filled in. */
import { inputError, type Finding } from '../../base/finding.js';
import { code, oneLine, shorten } from '../../base/words.js';
import { formatDay, fromIso, toIso, weekday, WEEKDAYS, type Day } from '../calendar/day.js';
import { openTimeZone, type TimeZone } from '../calendar/time-zone.js';
import type { PlanRules } from '../plan/plan.js';
import type { Availability } from './load-availability.js';
import { membersOf } from './team.js';
import { workweekOf } from './load-calendar.js';
import { DEFAULT_CONFIG } from './config.js';
import {
  decidingLayer,
  placeOfSetting,
  formatSetting,
  settingValue,
  type Layer,
  type LayerOrigin,
  type SettingOrigin,
} from './layer.js';
import {
  REQUIRED_SETTINGS,
  SOURCE_NAMES,
  type ExportFormat,
  type PHASE_KEYS,
  type RequiredSetting,
  type SourceName,
  type ParsedSettings,
} from './schema.js';

/** The final settings of one plan. */
export interface Settings extends PlanRules, Availability {
  /** Always a working day, outside any freeze. */
  deployDate: Day;
  /** The date that was asked for, if `on-day-off` moved it. */
  movedFrom?: Day;
  qaDays: number;
  /** Where each required setting came from. */
  origins: Record<RequiredSetting, LayerOrigin>;
  handoffDays: number;
  phases: Record<(typeof PHASE_KEYS)[number], number>;
  country?: string;
  /** The `days-off` list as it was written. `calendar` has its effect. */
  daysOff: string[];
  /** The `working-days` list as it was written. */
  workingDays: string[];
  checks: NonNullable<ParsedSettings['checks']>;
  odds: boolean;
  progressFrom: SourceName[];
  timeZone: TimeZone;
  maxSlip?: number;
  exports: ExportFormat[];
}

const DEFAULT_PHASES: Settings['phases'] = {
  'pr-review': 2,
  'review-feedback': 2,
  deployment: 1,
  signoff: 1,
};

/** The value that a remedy shows for each required setting. */
const EXAMPLES: Record<RequiredSetting, string> = {
  'deploy-date': 'YYYY-MM-DD',
  'qa-rounds': '2',
  'qa-days': '5',
};

/**
 * Returns the settings that reading a plan needs. Each has a fallback, so a plan can be checked even if its settings
 * are wrong.
 */
export function planRules(layers: readonly Layer[]): PlanRules {
  return {
    qaRounds: settingValue(layers, 'qa-rounds') ?? 1,
    members: membersOf(settingValue(layers, 'team')).map(({ name }) => name),
    hasTeam: decidingLayer(layers, 'team') !== undefined,
    range: settingValue(layers, 'range') ?? 'high',
    hoursPerDay: settingValue(layers, 'hours-per-day') ?? 8,
    daysPerWeek: workweekOf(layers).length,
  };
}

/** Returns an error for each required setting that no layer gives. */
export function reportMissingSettings(layers: readonly Layer[], settingOrigin: SettingOrigin): Finding[] {
  return REQUIRED_SETTINGS.filter((name) => !decidingLayer(layers, name)).map((name) => {
    const inConfig = formatSetting(name, EXAMPLES[name], 'config');
    const remedy =
      settingOrigin === 'flag'
        ? `Pass ${formatSetting(name, EXAMPLES[name], settingOrigin)}, or put ${inConfig} in ${code(DEFAULT_CONFIG)}.`
        : `Add ${inConfig} to the step's \`with:\`, or to ${code(DEFAULT_CONFIG)}.`;
    return inputError({}, { message: `${code(name)} is not set.`, remedy }, { setting: name });
  });
}

/**
 * Returns the day to deploy on. A date on a day off or in a freeze moves if `on-day-off` says which way. Otherwise this
 * adds an error that offers the nearest dates, and returns undefined.
 */
function resolveDeployDate(
  asked: Day,
  { calendar, freezes }: Availability,
  layers: readonly Layer[],
  settingOrigin: SettingOrigin,
  findings: Finding[],
): Day | undefined {
  const isWorking = calendar.isWorking(asked);
  if (isWorking && freezes.on(asked) === undefined) return asked;
  const policy = settingValue(layers, 'on-day-off') ?? 'fail';
  if (policy !== 'fail') return freezes.nextOpen(calendar, asked, policy === 'next' ? 1 : -1);
  const around = { previous: freezes.nextOpen(calendar, asked, -1), next: freezes.nextOpen(calendar, asked) };
  const holiday = calendar.holiday(asked);
  const dayOff =
    holiday === undefined ? `a ${WEEKDAYS[weekday(asked)] ?? ''}` : shorten(oneLine(holiday), 80);
  const obstacle = isWorking
    ? `is in the deploy freeze ${code(freezes.on(asked) ?? '')}`
    : `is not a working day (${dayOff})`;
  const origin = decidingLayer(layers, 'deploy-date')?.origin === 'config' ? 'config' : settingOrigin;
  const problem = {
    message: `The deploy date, ${toIso(asked)}, ${obstacle}.`,
    remedy:
      `Use ${code(toIso(around.previous))} or ${code(toIso(around.next))}, ` +
      `or set ${formatSetting('on-day-off', 'previous', origin)} or \`next\`.`,
  };
  const choices = Object.entries(around).map(([value, day]) => ({
    value,
    label: `${toIso(day)} (${formatDay(day, day)})`,
  }));
  findings.push(
    inputError(placeOfSetting(layers, 'deploy-date'), problem, { setting: 'on-day-off', choices }),
  );
  return undefined;
}

/**
 * Returns the final settings, or undefined if a required setting is missing or unusable. The first layer that
 * gives a setting decides it, except that `phases` and `checks` are merged key by key. A deploy date on a day
 * off or in a freeze is moved if `on-day-off` allows, and otherwise adds an error to `findings`.
 */
export function resolveSettings(
  layers: readonly Layer[],
  availability: Availability,
  settingOrigin: SettingOrigin,
  findings: Finding[],
): Settings | undefined {
  const asked = fromIso(settingValue(layers, 'deploy-date'));
  const deployDate =
    asked === undefined ? undefined : resolveDeployDate(asked, availability, layers, settingOrigin, findings);
  const qaRounds = settingValue(layers, 'qa-rounds');
  const qaDays = settingValue(layers, 'qa-days');
  if (deployDate === undefined || qaRounds === undefined || qaDays === undefined) return undefined;
  const origin = (name: RequiredSetting): LayerOrigin => decidingLayer(layers, name)?.origin ?? settingOrigin;
  // A plan's `phases` and `checks` add to the top level's, key by key.
  const merged = <Name extends 'phases' | 'checks'>(name: Name): ParsedSettings[Name] & object =>
    layers.reduce((upper, layer) => ({ ...layer.values[name], ...upper }), {});
  return {
    ...planRules(layers),
    ...availability,
    deployDate,
    movedFrom: asked === deployDate ? undefined : asked,
    qaRounds,
    qaDays,
    origins: {
      'deploy-date': origin('deploy-date'),
      'qa-rounds': origin('qa-rounds'),
      'qa-days': origin('qa-days'),
    },
    handoffDays: settingValue(layers, 'handoff-days') ?? 1,
    phases: { ...DEFAULT_PHASES, ...merged('phases') },
    country: settingValue(layers, 'country'),
    daysOff: settingValue(layers, 'days-off') ?? [],
    workingDays: settingValue(layers, 'working-days') ?? [],
    checks: merged('checks'),
    odds: settingValue(layers, 'odds') ?? true,
    progressFrom: SOURCE_NAMES.filter((name) => settingValue(layers, 'progress-from')?.includes(name)),
    timeZone: openTimeZone(settingValue(layers, 'time-zone')),
    maxSlip: settingValue(layers, 'max-slip'),
    exports: [...new Set(settingValue(layers, 'exports'))],
  };
}
