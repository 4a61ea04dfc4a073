/** The way out of this directory: how each milestone stands today, the days worked, and what is left. */
import { at, once } from '../base/lists.js';
import type { Estimate } from '../input/plan/estimate.js';
import { isFinished, type Milestone } from '../input/plan/plan.js';
import type { Network, Task } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Today } from './today.js';
import { createDayCounter, workPeriodOf, type DayCounter, type WorkPeriod } from './days-worked.js';
import type { MilestoneActuals, PlanActuals } from '../progress/actuals.js';
import { measurePace, type Pace } from './pace.js';

export type State = 'done' | 'cancelled' | 'in_progress' | 'overdue' | 'waiting';

/** What is left of a milestone: days of work, and then of its pull request. */
export interface RemainingWork extends Pick<Task, 'days' | 'review'> {
  /** The estimate that the work is taken from, and the days already worked against it. Absent if no work is left. */
  basis?: { estimate: Estimate; behind: number };
  /** More days have been worked than its `remaining`, or else its estimate, allowed. */
  isSpent?: boolean;
}

export interface MilestoneState {
  milestone: Milestone;
  actual: MilestoneActuals;
  state: State;
  /** Who has it: its assignees, or else whoever the order of work gave it to. */
  members: readonly number[];
  /** In the forecast's day numbers. */
  started?: number;
  completed?: number;
  worked: number;
  rest: RemainingWork;
  /** Something that it depends on, directly or through finished work, is unfinished. */
  isAhead: boolean;
}

export interface WorkStates {
  /** By position. */
  states: MilestoneState[];
  pace: () => Pace | undefined;
}

/** What is taken to be left of work that has overrun. */
export const quarterOf = (days: number): number => Math.ceil(days / 4);

/** `used` are the days worked since its `remaining`, or without one since its start. */
function remainingWork(
  { remaining }: MilestoneActuals,
  planned: Estimate,
  review: number,
  used: number,
  isAhead: boolean,
): RemainingWork {
  const { estimate = planned, least = 0 } = remaining ?? {};
  const floor = Math.min(estimate.days, quarterOf(planned.days));
  const left = estimate.days + review - used;
  const isSpent = left < 0;
  const behind = least > 0 ? Math.min(used, estimate.days - least) : used;
  const basis = remaining && estimate.days === 0 ? undefined : { estimate, behind };
  if (least > 0) return { days: Math.max(least, isSpent ? floor : left - review), review, basis, isSpent };
  if (isSpent || (isAhead && left < floor)) return { days: floor, review: 0, basis, isSpent };
  return { days: Math.max(0, left - review), review: Math.min(left, review), basis };
}

/** A review goes on whoever is away, and has at least a day to go. */
function remainingReview(
  { remaining, since }: MilestoneActuals,
  review: number,
  today: Today,
): RemainingWork {
  const [days, from] = remaining ? [remaining.estimate.days, remaining.on] : [Math.max(1, review), since];
  const passed = from === undefined ? 0 : Math.max(0, -today.dayOf(from));
  return { days: 0, review: Math.max(Math.min(1, days), days - passed) };
}

/** Rounds shares of days so that what one member has in progress adds up to the days that they worked. */
function createRounder(): (days: number, members: readonly number[]) => number {
  const carried = new Map<string, number>();
  return (days, members) => {
    if (Number.isInteger(days)) return days;
    const exact = days + (carried.get(members.join()) ?? 0);
    const rounded = Math.max(0, Math.round(exact));
    carried.set(members.join(), exact - rounded);
    return rounded;
  };
}

interface CountingContext {
  today: Today;
  /** The days of a milestone's own pull request. */
  review: number;
  countDays: DayCounter;
  round: ReturnType<typeof createRounder>;
}

/** For work that is in progress, blocked or in review. */
function unfinishedState(
  { milestone: { estimate }, actual, isAhead, started = Infinity }: MilestoneState,
  period: WorkPeriod,
  { today, review, countDays, round }: CountingContext,
): Pick<MilestoneState, 'state' | 'worked' | 'rest'> {
  const { status, remaining } = actual;
  const totalWorked = countDays(period, started, { days: estimate.days, review });
  const since = Math.max(period.from, remaining?.on === undefined ? Infinity : today.dayOf(remaining.on));
  const used = round(
    remaining ? countDays(period, since, { days: remaining.estimate.days, review }) : totalWorked,
    period.members,
  );
  const worked = remaining ? Math.round(totalWorked) : used;
  if (status === 'in-review')
    return { state: 'in_progress', worked, rest: remainingReview(actual, review, today) };
  const rest = remainingWork(actual, estimate, review, used, isAhead);
  if (status === 'blocked')
    return { state: remaining || started < Infinity ? 'in_progress' : 'waiting', worked, rest };
  // Parts are not of one size, so a slow one is no sign that the whole is overdue.
  const isOverdue =
    (rest.isSpent === true && remaining?.least === undefined) || worked > estimate.days + review;
  return { state: isOverdue && !isAhead ? 'overdue' : 'in_progress', worked, rest };
}

function stateOf(
  given: Pick<MilestoneState, 'milestone' | 'actual' | 'members' | 'isAhead'>,
  period: WorkPeriod,
  counting: CountingContext,
): MilestoneState {
  const { status, started, completed } = given.actual;
  const { estimate } = given.milestone;
  const rest = { days: estimate.days, review: counting.review, basis: { estimate, behind: 0 } };
  if (status === 'waiting' || status === 'cancelled') return { ...given, state: status, worked: 0, rest };
  const begun = {
    ...given,
    state: 'done' as const,
    worked: 0,
    rest,
    started: started === undefined ? undefined : period.from,
  };
  if (status === 'done') return { ...begun, completed: completed === undefined ? undefined : period.to };
  return { ...begun, ...unfinishedState(begun, period, counting) };
}

/** `order` says who has the work with no assignee. Unless it `isFollowed`, that work shares the free members' days. */
export function milestoneStates(
  schedule: Schedule,
  { byMilestone }: PlanActuals,
  today: Today,
  order: Network,
  isFollowed = false,
): WorkStates {
  const { plan, settings, reviewDays: review } = schedule;
  const periods = new Array<WorkPeriod>(byMilestone.length);
  for (const { position, members, takesAnyone } of order.tasks)
    periods[position] = workPeriodOf(
      at(byMilestone, position),
      takesAnyone && !isFollowed ? [] : members,
      today,
    );
  const countDays = createDayCounter(periods, settings.team?.size, today);
  const counting = { today, review, countDays, round: createRounder() };
  const states = new Array<MilestoneState>(byMilestone.length);
  const blocksDependents = (position: number): boolean =>
    at(states, position).isAhead || !isFinished(at(byMilestone, position));

  for (const { position, members } of order.tasks) {
    const milestone = at(plan.milestones, position);
    const isAhead = milestone.dependencies.some(blocksDependents);
    const given = { milestone, actual: at(byMilestone, position), members, isAhead };
    states[position] = stateOf(given, at(periods, position), counting);
  }
  const daysWorked = (position: number, from: number, to: number): number =>
    countDays({ ...at(periods, position), to }, from);
  return { states, pace: once(() => measurePace(schedule, byMilestone, today, daysWorked)) };
}
