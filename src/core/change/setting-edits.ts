/** Finds the edits to the settings between two versions of a plan. */
import { toIso, type Day } from '../input/calendar/day.js';
import type { Settings } from '../input/settings/settings.js';
import type { Member, Team } from '../input/settings/team.js';
import { weekdayNames } from '../input/settings/value-schemas.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import type { Edit } from './edit.js';

/** Settings by their config keys, each in a form that can be compared and shown. */
type SettingValues = Record<string, string | number>;

/** Returns the items sorted and joined with commas, or "none". */
const formatList = (items: readonly string[]): string => items.toSorted().join(', ') || 'none';

/** Returns the members' names, the team's size if it has no names, or "none" if there is no team. */
function formatTeam(team: Team | undefined): string {
  if (team?.members.length === 0) return String(team.size);
  return formatList(team?.members.map(({ name }) => name) ?? []);
}

/** Returns the settings that can move a date, as a person would write them. */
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

/** Returns a member's own settings, as a person would write them. */
function describeMember({ daysOff, workweek, from, until }: Member): SettingValues {
  return {
    'days-off': formatList(daysOff),
    workweek: workweek ? weekdayNames(workweek) : "the project's",
    from: from === undefined ? 'none' : toIso(from),
    until: until === undefined ? 'none' : toIso(until),
  };
}

/** Returns an edit for each key whose value differs. Its id is the key, after `prefix`. */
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

/**
 * Compares two calendars from `first` to `last`, inclusive. Returns one edit that lists the dates that are
 * off on only one side, or no edit if the calendars agree. An undefined calendar has no days off.
 */
function daysOffEdit(
  id: string,
  [first, last]: [Day, Day],
  previous: Member['leave'],
  current: Member['leave'],
): Edit[] {
  const only = { before: [] as string[], after: [] as string[] };
  for (let day = first; day <= last; day++) {
    const wasIn = previous?.isWorking(day) ?? true;
    const isIn = current?.isWorking(day) ?? true;
    if (wasIn !== isIn) only[isIn ? 'before' : 'after'].push(toIso(day));
  }
  if (only.before.length + only.after.length === 0) return [];
  return [{ kind: 'setting', id, before: formatList(only.before), after: formatList(only.after) }];
}

/**
 * Lists the edits to the members who are on both teams. If no edited setting explains a change in a member's
 * days off, as after an edit inside an .ics file, the dates that differ are listed.
 */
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

/** Lists the edits to the strategy, the settings, the days off and the members. */
export function findSettingEdits(before: Schedule, after: Schedule): Edit[] {
  const previous = before.settings;
  const current = after.settings;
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
