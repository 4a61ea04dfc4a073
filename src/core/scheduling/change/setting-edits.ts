import { toIso, WEEKDAYS, type Day } from '../../input/calendar/day.js';
import type { Settings } from '../../input/settings/settings.js';
import type { Team } from '../../input/settings/team.js';
import { startDate, type Schedule } from '../schedule.js';
import type { Edit } from './edit.js';

const listed = (items: readonly string[]): string => items.toSorted().join(', ') || 'none';

function teamText(team: Team | undefined): string {
  if (team?.members.length === 0) return String(team.size);
  return listed(team?.members.map(({ name }) => name) ?? []);
}

/** The settings that can move a date, as a person would write them. */
function describe(settings: Settings): Map<string, string> {
  const workweek = WEEKDAYS.filter((_, day) => settings.calendar.workweek.includes(day));
  const values = {
    'deploy-date': toIso(settings.deployDate),
    'qa-rounds': settings.qaRounds,
    'qa-days': settings.qaDays,
    range: settings.range,
    'hours-per-day': settings.hoursPerDay,
    'handoff-days': settings.handoffDays,
    ...Object.fromEntries(Object.entries(settings.phases).map(([key, days]) => [`phases.${key}`, days])),
    workweek: workweek.map((name) => name.slice(0, 3).toLowerCase()).join(', '),
    country: settings.country?.toUpperCase() ?? 'none',
    'days-off': listed(settings.daysOff),
    'working-days': listed(settings.workingDays),
    team: teamText(settings.team),
    'deploy-freezes': listed(settings.freezes.written),
  };
  return new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
}

/** The dates that are off on only one side, over the days that either schedule reaches. */
function daysOffEdit(
  id: string,
  [first, last]: [Day, Day],
  wasIn: (day: Day) => boolean,
  isIn: (day: Day) => boolean,
): Edit[] {
  const only = { before: [] as string[], after: [] as string[] };
  for (let day = first; day <= last; day++) {
    if (wasIn(day) !== isIn(day)) only[isIn(day) ? 'before' : 'after'].push(toIso(day));
  }
  if (only.before.length + only.after.length === 0) return [];
  return [{ kind: 'setting', id, before: listed(only.before), after: listed(only.after) }];
}

function leaveEdits(before: Settings, after: Settings, span: [Day, Day]): Edit[] {
  return (after.team?.members ?? []).flatMap(({ name, daysOff, leave }): Edit[] => {
    const was = before.team?.members.find((member) => member.name === name);
    if (!was || !(was.leave ?? leave)) return [];
    const id = `team.${name}.days-off`;
    if (listed(was.daysOff) !== listed(daysOff))
      return [{ kind: 'setting', id, before: listed(was.daysOff), after: listed(daysOff) }];
    return daysOffEdit(
      id,
      span,
      (day) => was.leave?.isWorking(day) ?? true,
      (day) => leave?.isWorking(day) ?? true,
    );
  });
}

export function settingEdits(before: Schedule, after: Schedule): Edit[] {
  const [was, is] = [before.settings, after.settings];
  const old = describe(was);
  const edits = [...describe(is)]
    .filter(([id, value]) => old.get(id) !== value)
    .map(([id, value]): Edit => ({ kind: 'setting', id, before: old.get(id), after: value }));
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
  const inCalendars = isExplained
    ? []
    : daysOffEdit(
        'days-off',
        span,
        (day) => was.calendar.isWorking(day),
        (day) => is.calendar.isWorking(day),
      );
  return [...edits, ...inCalendars, ...leaveEdits(was, is, span)];
}
