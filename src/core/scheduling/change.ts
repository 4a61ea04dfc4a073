import { count } from '../base/words.js';
import { toIso, WEEKDAYS, type Day } from '../input/calendar/day.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import { dependencyIds, startDate, type PlacedMilestone, type Schedule } from './schedule.js';

export interface Edit {
  kind: 'added' | 'removed' | 're-estimated' | 're-linked' | 'strategy' | 'setting';
  /** A milestone's id, or a setting's name. */
  id: string;
  name?: string;
  before?: string;
  after?: string;
  /** For a milestone: its slack on each side of the change on which it exists. */
  slackBefore?: number;
  slackAfter?: number;
}

export interface Comparison {
  kind: 'compared';
  /** By how much delivery grew; negative if it shrank. */
  deliveryDays: number;
  startBefore: Day;
  startAfter: Day;
  edits: Edit[];
  becameCritical: Milestone[];
}

export type Change = Comparison | { kind: 'new-plan' | 'deleted-plan' | 'broken-base' };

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
    'days-off': settings.daysOff.toSorted().join(', ') || 'none',
    'working-days': settings.workingDays.toSorted().join(', ') || 'none',
  };
  return new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
}

/** The days off that each calendar has between the two schedules' first and last days. */
function calendarEdit(before: Schedule, after: Schedule): Edit[] {
  const [first, last] = [Math.min(startDate(before), startDate(after)), after.settings.deployDate];
  const only = { before: [] as string[], after: [] as string[] };
  for (let day = first; day <= last; day++) {
    const [was, is] = [before.settings.calendar.isWorking(day), after.settings.calendar.isWorking(day)];
    if (was !== is) only[is ? 'before' : 'after'].push(toIso(day));
  }
  if (only.before.length + only.after.length === 0) return [];
  return [
    {
      kind: 'setting',
      id: 'days-off',
      before: only.before.join(', ') || 'none',
      after: only.after.join(', ') || 'none',
    },
  ];
}

function settingEdits(before: Schedule, after: Schedule): Edit[] {
  const old = describe(before.settings);
  const edits = [...describe(after.settings)]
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
  const explained = edits.some(({ id }) => ['workweek', 'country', 'days-off', 'working-days'].includes(id));
  return explained ? edits : [...edits, ...calendarEdit(before, after)];
}

/** The estimate as written, with its days beside it unless it is already in days. */
function estimateText({ estimate: { written, days } }: Milestone): string {
  if (written === String(days)) return count(days, 'day');
  return /^[\d\s–-]+days?$/i.test(written) ? written : `${written} (${count(days, 'day')})`;
}

export function compare(before: Schedule, after: Schedule): Comparison {
  const byId = ({ milestones }: Schedule): Map<string, PlacedMilestone> =>
    new Map(milestones.map((placed) => [placed.milestone.id, placed]));
  const [old, current] = [byId(before), byId(after)];
  const edits = settingEdits(before, after);
  const becameCritical: Milestone[] = [];
  for (const { milestone, slack } of after.milestones) {
    const was = old.get(milestone.id);
    const subject = { id: milestone.id, name: milestone.name, slackBefore: was?.slack, slackAfter: slack };
    if (!was) {
      edits.push({ kind: 'added', ...subject, after: estimateText(milestone) });
      continue;
    }
    if (was.slack > 0 && slack === 0) becameCritical.push(milestone);
    const [oldEstimate, estimate] = [was.milestone.estimate, milestone.estimate];
    // Neither a new spelling of the same length nor a changed setting is a new estimate.
    const differs = (['days', 'low', 'high'] as const).some((end) => oldEstimate[end] !== estimate[end]);
    if (differs && oldEstimate.written !== estimate.written) {
      edits.push({
        kind: 're-estimated',
        ...subject,
        before: estimateText(was.milestone),
        after: estimateText(milestone),
      });
    }
    const oldLinks = dependencyIds(before.plan, was.milestone).sort().join(', ') || 'none';
    const links = dependencyIds(after.plan, milestone).sort().join(', ') || 'none';
    if (oldLinks !== links) edits.push({ kind: 're-linked', ...subject, before: oldLinks, after: links });
  }
  for (const { milestone, slack } of before.milestones) {
    if (current.has(milestone.id)) continue;
    edits.push({
      kind: 'removed',
      id: milestone.id,
      name: milestone.name,
      before: estimateText(milestone),
      slackBefore: slack,
    });
  }
  const deliveryDays = after.deliveryDays - before.deliveryDays;
  return {
    kind: 'compared',
    deliveryDays,
    startBefore: startDate(before),
    startAfter: startDate(after),
    edits,
    becameCritical,
  };
}

/** Whether an edit to a milestone touches the critical path, before or after. Nothing for a setting. */
export function isCritical({ slackBefore, slackAfter }: Edit): boolean | undefined {
  return (slackBefore ?? slackAfter) === undefined ? undefined : slackBefore === 0 || slackAfter === 0;
}
