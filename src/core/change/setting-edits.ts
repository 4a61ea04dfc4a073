import { toIso, type Day } from '../input/calendar/day.js';
import type { Settings } from '../input/settings/settings.js';
import type { Member, Team } from '../input/settings/team.js';
import { weekdayNames } from '../input/settings/values.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import type { Edit } from './edit.js';

type Described = Record<string, string | number>;

const listed = (items: readonly string[]): string => items.toSorted().join(', ') || 'none';

function teamText(team: Team | undefined): string {
  if (team?.members.length === 0) return String(team.size);
  return listed(team?.members.map(({ name }) => name) ?? []);
}

/** The settings that can move a date, as a person would write them. */
function describe(settings: Settings): Described {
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
    'days-off': listed(settings.daysOff),
    'working-days': listed(settings.workingDays),
    team: teamText(settings.team),
    'deploy-freezes': listed(settings.freezes.written),
  };
}

function describeMember({ daysOff, workweek, from, until }: Member): Described {
  return {
    'days-off': listed(daysOff),
    workweek: workweek ? weekdayNames(workweek) : "the project's",
    from: from === undefined ? 'none' : toIso(from),
    until: until === undefined ? 'none' : toIso(until),
  };
}

function differences(was: Described, is: Described, prefix = ''): Edit[] {
  return Object.keys(is)
    .filter((key) => was[key] !== is[key])
    .map((key) => ({ kind: 'setting', id: prefix + key, before: String(was[key]), after: String(is[key]) }));
}

/** The dates that are off on only one side, over the days that either schedule reaches. */
function daysOffEdit(
  id: string,
  [first, last]: [Day, Day],
  was: Member['leave'],
  is: Member['leave'],
): Edit[] {
  const only = { before: [] as string[], after: [] as string[] };
  for (let day = first; day <= last; day++) {
    const [wasIn, isIn] = [was?.isWorking(day) ?? true, is?.isWorking(day) ?? true];
    if (wasIn !== isIn) only[isIn ? 'before' : 'after'].push(toIso(day));
  }
  if (only.before.length + only.after.length === 0) return [];
  return [{ kind: 'setting', id, before: listed(only.before), after: listed(only.after) }];
}

function memberEdits(before: Settings, after: Settings, span: [Day, Day]): Edit[] {
  return (after.team?.members ?? []).flatMap((is): Edit[] => {
    const was = before.team?.members.find(({ name }) => name === is.name);
    if (!was) return [];
    const prefix = `team.${is.name}.`;
    const edits = differences(describeMember(was), describeMember(is), prefix);
    const isExplained = edits.some(({ id }) => id !== `${prefix}until`);
    if (isExplained || !is.leave) return edits;
    return [...edits, ...daysOffEdit(`${prefix}days-off`, span, was.leave, is.leave)];
  });
}

export function settingEdits(before: Schedule, after: Schedule): Edit[] {
  const [was, is] = [before.settings, after.settings];
  const edits = differences(describe(was), describe(is));
  if (before.plan.strategy !== after.plan.strategy) {
    edits.unshift({
      kind: 'strategy',
      id: 'ordering_strategy',
      before: before.plan.strategy,
      after: after.plan.strategy,
    });
  }
  // An edit inside an .ics file changes no setting, only what the setting means.
  const span: [Day, Day] = [Math.min(startDate(before), startDate(after)), is.deployDate];
  const isExplained = edits.some(({ id }) =>
    ['workweek', 'country', 'days-off', 'working-days'].includes(id),
  );
  const inCalendars = isExplained ? [] : daysOffEdit('days-off', span, was.calendar, is.calendar);
  return [...edits, ...inCalendars, ...memberEdits(was, is, span)];
}
