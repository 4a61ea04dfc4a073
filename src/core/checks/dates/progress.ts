/** Whether what a plan says of its progress can still be true. */
import { at } from '../../base/lists.js';
import { code, codeList, count } from '../../base/words.js';
import { toIso } from '../../input/calendar/day.js';
import { howToFinish } from '../../progress/sources/evidence.js';
import { withoutPost } from '../../input/plan/delivery-progress.js';
import { isFinished, type Dated, type Milestone, type Plan } from '../../input/plan/plan.js';
import { isOver, type Forecast, type MilestoneForecast } from '../../forecast/forecast.js';
import type { Schedule } from '../../schedule/schedule.js';
import type { Check, Gap } from '../check.js';
import type { ScheduledPlan } from './scheduled-plan.js';

function describeOverdueWork(
  { milestone, actual, worked, rest }: MilestoneForecast,
  { reviewDays }: Schedule,
): Gap[] {
  const { id, estimate, progress } = milestone;
  const typed = progress.remaining ?? progress.percent;
  // Work that has overrun, and whose `remaining` is current, has nothing to put right.
  if (actual.remaining?.on !== undefined && !rest.isSpent) return [];
  const finish = howToFinish(actual.evidence);
  const current = code(
    progress.remaining
      ? `remaining: ${progress.remaining.written}`
      : `${typed?.key ?? ''}: ${String(progress.percent?.done)}%`,
  );
  const remedy = `${typed ? `Update ${current}` : 'Say what is left, like `remaining: 3 days`'}; or if it is finished, ${finish}.`;
  const why =
    actual.remaining && rest.isSpent
      ? `it has had more than the ${count(actual.remaining.estimate.days, 'day')} that it had left`
      : `it has taken ${count(worked, 'working day')}, and was to take ${estimate.days + reviewDays}`;
  const line = typed?.line ?? progress.line ?? milestone.line;
  return [
    { line, message: `${code(id)} is overdue: ${why}.`, remedy, brief: `${code(id)} is overdue. ${remedy}` },
  ];
}

/** Work whose days worked cannot be told, and so counts in full. */
function findMissingDate(
  { milestone: { id, progress, node }, actual }: MilestoneForecast,
  noticed: ReadonlySet<unknown>,
): Gap[] {
  // It may have the very key that we would ask for, in a form that cannot be read.
  if (node.pairs.some(({ line }) => noticed.has(line))) return [];
  const { status, source, started, since, remaining } = actual;
  const gap = (what: string, remedy: string): Gap[] => [
    { line: progress.line, message: `${code(id)} is ${what}.`, remedy },
  ];
  if (status === 'in-progress' && source === 'plan' && started === undefined && remaining?.on === undefined)
    return gap(
      'in progress, but nothing says since when, so no day counts as worked',
      'Give it a `started_at`.',
    );
  if (status === 'blocked' && started !== undefined && since === undefined && !remaining)
    return gap(
      'blocked, but nothing says when it stopped, so all of it counts as left',
      'Say what is left, like `remaining: 3 days`.',
    );
  return [];
}

/** Work that is assigned to someone who leaves before it would end. */
function findReassignedWork({ work, today }: Forecast, { settings }: Schedule): Gap[] {
  return (today.lastDays ? (settings.team?.members ?? []) : []).flatMap(({ name, until }, member) => {
    const moved = work.filter(
      ({ milestone, left }) => milestone.assignees.includes(name) && left?.members.includes(member) === false,
    );
    if (until === undefined || !moved[0]) return [];
    const ids = codeList(moved.map(({ milestone }) => milestone.id));
    const message = `The last day of ${code(name)} is ${toIso(until)}, so the forecast gives ${ids} to whoever is free.`;
    return [{ line: moved[0].milestone.line, message, remedy: 'Name a new `assignee`, or remove it.' }];
  });
}

function findOverduePhase({ current }: Forecast, { deliveryProgress }: Plan): Gap[] {
  if (!current?.isOverdue) return [];
  const { phase, worked } = current;
  const remedy = 'If it is over, give `delivery_progress` the next `phase` and its `started_at`.';
  const message = `The phase ${code(withoutPost(phase.id))} is overdue: it has taken ${count(worked, 'working day')}, and was to take ${phase.days}.`;
  return [{ line: deliveryProgress?.line, message, remedy, brief: `${phase.name} is overdue. ${remedy}` }];
}

function findDoneBeforeDependency({ milestones, order }: Plan, { states }: Forecast): Gap[] {
  /** By position: itself if it is unfinished; for cancelled work, an unfinished milestone before it. */
  const behind = new Map<number, Milestone | undefined>();
  return order.flatMap((position) => {
    const [milestone, { actual }] = [at(milestones, position), at(states, position)];
    const open = milestone.dependencies.map((one) => behind.get(one)).find(Boolean);
    if (actual.status !== 'done') behind.set(position, isFinished(actual) ? open : milestone);
    if (actual.status !== 'done' || !open) return [];
    const id = code(milestone.id);
    return [
      {
        line: milestone.progress.line ?? milestone.line,
        message: `${id} is done, but ${code(open.id)}, which it depends on, is not.`,
        remedy: `Give ${code(open.id)} \`status: done\`, or take it out of the dependencies of ${id}.`,
      },
    ];
  });
}

function findImpossibleDates({ milestones, deliveryProgress }: Plan, { today, states }: Forecast): Gap[] {
  // A day's grace, since the writer's today may be our tomorrow.
  const ahead = (owner: string, key: string, date: Dated | undefined, instead: string): Gap[] =>
    date && date.day > today.asOf + 1
      ? [
          {
            line: date.line,
            message: `The ${code(key)} of ${code(owner)}, ${toIso(date.day)}, is in the future.`,
            remedy: `Correct the date, or ${instead}.`,
          },
        ]
      : [];
  const ofMilestones = milestones.flatMap(({ id, progress }, position) => {
    if (['waiting', 'cancelled'].includes(at(states, position).actual.status)) return [];
    const { startedAt, completedAt, remainingAt } = progress;
    const future = [
      ...ahead(id, 'started_at', startedAt, 'for a planned start write `not_before`'),
      ...ahead(id, 'completed_at', completedAt, 'write `status: in_progress` until it is done'),
      ...ahead(id, 'remaining_at', remainingAt, 'remove it'),
    ];
    if (future.length > 0 || !startedAt || !completedAt || startedAt.day <= completedAt.day) return future;
    return [
      {
        line: completedAt.line,
        message: `${code(id)} was completed before it was started.`,
        remedy: 'Correct its `started_at` or its `completed_at`.',
      },
    ];
  });
  return [
    ...ofMilestones,
    ...ahead(
      'delivery_progress',
      'started_at',
      deliveryProgress?.startedAt,
      'name the phase that is under way',
    ),
  ];
}

/** To end a sentence. */
export function howToDateEnd({ finalPhases }: Schedule, { undated = [], stage }: Forecast): string {
  const dates = `give ${codeList(undated.map(({ milestone }) => milestone.id))} a \`completed_at\``;
  if (stage === 'development') return `${dates}.`;
  const example = withoutPost(finalPhases.find(({ round }) => round)?.id ?? '');
  const phase = `name the phase that is under way, like ${code(`delivery_progress: { phase: ${example}, started_at: YYYY-MM-DD }`)}.`;
  return undated.length > 0 ? `${dates}, or ${phase}` : phase;
}

function findUndatedEnd(forecast: Forecast, schedule: Schedule): Gap[] {
  const { stage, undated = [], work } = forecast;
  if (stage !== 'untraced') return [];
  const remedy = `For a forecast, ${howToDateEnd(schedule, forecast)}`;
  const message =
    'Every milestone is done, but nothing says when, so there is no telling whether the closing phases are on time.';
  return [{ line: (undated[0] ?? work.at(-1))?.milestone.progress.line, message, remedy, brief: remedy }];
}

function checkProgressCurrent({ schedule, actuals, forecast }: ScheduledPlan): Gap[] | undefined {
  const { plan } = schedule;
  if (!forecast || isOver(forecast)) return undefined;
  const noticed = new Set(plan.progressNotices.map(({ line }) => line));
  const gaps = [
    ...forecast.work.flatMap((work) =>
      work.state === 'overdue' ? describeOverdueWork(work, schedule) : findMissingDate(work, noticed),
    ),
    ...findReassignedWork(forecast, schedule),
    ...findOverduePhase(forecast, plan),
    ...findDoneBeforeDependency(plan, forecast),
    ...findImpossibleDates(plan, forecast),
    ...findUndatedEnd(forecast, schedule),
  ];
  return actuals.hasBegun || gaps.length > 0 ? gaps.map((gap) => ({ ...gap, file: plan.file })) : undefined;
}

export const PROGRESS_CURRENT: Check<ScheduledPlan> = {
  id: 'progress-current',
  holds: 'Nothing is overdue, and the recorded progress makes sense',
  severity: 'notice',
  run: checkProgressCurrent,
};
