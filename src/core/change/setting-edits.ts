import { toIso, type Day } from '../input/calendar/day.js';
import type { Settings } from '../input/settings/settings.js';
import type { Member, Team } from '../input/settings/team.js';
import { weekdayNames } from '../input/settings/values.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import type { Edit } from './edit.js';

type SettingValues = Record<string, string | number>;

const formatList = (items: readonly string[]): string => items.toSorted().join(', ') || 'none';

function formatTeam(team: Team | undefined): string {
  if (team?.members.length === 0) return String(team.size);
  return formatList(team?.members.map(({ name }) => name) ?? []);
}

/** The settings that can move a date, as a person would write them. */
function describeSettings(settings: Settings): SettingValues {
  return {
    'deploy-date': toIso(settings.deployDate),
    'qa-rounds': settings.qaRounds,
    'qa-days': settings.qaDays,
    range: settings.range,
    'hours-per-day': settings.hoursPerDay,
    'handoff-days': settings.handoffDays,
    ...Object.fromEntries(Object.entries(settings.phases).map(([key, days]) => [`phases.${key}`, days])),
    workweek: weekdayNames(settings.calendar.workweek),
    country: settings.country?.toUpperCase() ?? 'none',
    'days-off': formatList(settings.daysOff),
    'working-days': formatList(settings.workingDays),
    team: formatTeam(settings.team),
    'deploy-freezes': formatList(settings.freezes.written),
  };
}

function describeMember({ daysOff, workweek, from, until }: Member): SettingValues {
  return {
    'days-off': formatList(daysOff),
    workweek: workweek ? weekdayNames(workweek) : "the project's",
    from: from === undefined ? 'none' : toIso(from),
    until: until === undefined ? 'none' : toIso(until),
  };
}

function differences(previous: SettingValues, current: SettingValues, prefix = ''): Edit[] {
  return Object.keys(current)
    .filter((key) => previous[key] !== current[key])
    .map((key) => ({
      kind: 'setting',
      id: prefix + key,
      before: String(previous[key]),
      after: String(current[key]),
    }));
}

/** The dates that are off on only one side, over the days that either schedule reaches. */
function daysOffEdit(
  id: string,
  [first, last]: [Day, Day],
  previous: Member['leave'],
  current: Member['leave'],
): Edit[] {
  const only = { before: [] as string[], after: [] as string[] };
  for (let day = first; day <= last; day++) {
    const [wasIn, isIn] = [previous?.isWorking(day) ?? true, current?.isWorking(day) ?? true];
    if (wasIn !== isIn) only[isIn ? 'before' : 'after'].push(toIso(day));
  }
  if (only.before.length + only.after.length === 0) return [];
  return [{ kind: 'setting', id, before: formatList(only.before), after: formatList(only.after) }];
}

function memberEdits(before: Settings, after: Settings, span: [Day, Day]): Edit[] {
  return (after.team?.members ?? []).flatMap((current): Edit[] => {
    const previous = before.team?.members.find(({ name }) => name === current.name);
    if (!previous) return [];
    const prefix = `team.${current.name}.`;
    const edits = differences(describeMember(previous), describeMember(current), prefix);
    const isExplained = edits.some(({ id }) => id !== `${prefix}until`);
    if (isExplained || !current.leave) return edits;
    return [...edits, ...daysOffEdit(`${prefix}days-off`, span, previous.leave, current.leave)];
  });
}

export function findSettingEdits(before: Schedule, after: Schedule): Edit[] {
  const [previous, current] = [before.settings, after.settings];
  const edits = differences(describeSettings(previous), describeSettings(current));
  if (before.plan.strategy !== after.plan.strategy) {
    edits.unshift({
      kind: 'strategy',
      id: 'ordering_strategy',
      before: before.plan.strategy,
      after: after.plan.strategy,
    });
  }
  // An edit inside an .ics file changes no setting, only what the setting means.
  const span: [Day, Day] = [Math.min(startDate(before), startDate(after)), current.deployDate];
  const isExplained = edits.some(({ id }) =>
    ['workweek', 'country', 'days-off', 'working-days'].includes(id),
  );
  const inCalendars = isExplained ? [] : daysOffEdit('days-off', span, previous.calendar, current.calendar);
  return [...edits, ...inCalendars, ...memberEdits(previous, current, span)];
}
