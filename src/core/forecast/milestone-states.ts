/** Works out how each milestone stands today: its state, the days worked on it, and the days left. */
import { at, once } from '../base/lists.js';
import { exactEstimate, type Estimate } from '../input/plan/estimate.js';
import { isFinished, type Milestone } from '../input/plan/plan.js';
import type { Network, Task } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Today } from './today.js';
import { createDayCounter, workPeriodOf, type DayCounter, type WorkPeriod } from './days-worked.js';
import { isOnlyAssumedDone, type MilestoneActuals, type PlanActuals } from '../progress/actuals.js';
import { scaleEstimate } from '../progress/history/plan-actuals.js';
import { measurePace, type Pace } from './pace.js';

/**
 * A milestone's state in the forecast. `overdue` is work in progress that has outrun its estimate or
 * `remaining`.
 */
type State = 'done' | 'cancelled' | 'in_progress' | 'overdue' | 'waiting';

/** What is left of a milestone: days of work, and then of its pull request. */
interface RemainingWork extends Pick<Task, 'days' | 'review'> {
  /**
   * The estimate that trials draw a length from, and the days already worked against it. Undefined if no work
   * is left.
   */
  basis?: { estimate: Estimate; behind: number };
  /**
   * The days that the work has been going: since it started, or since a person typed how much was left. In a
   * trial, the least that can be left grows with them.
   */
  age?: number;
  /** More days have been worked than the milestone's `remaining`, or else its estimate, allowed. */
  isSpent?: boolean;
}

/** How one milestone stands today. */
export interface MilestoneState {
  milestone: Milestone;
  actual: MilestoneActuals;
  state: State;
  /** The milestone's assignees, or else the member that levelling gave it to. */
  members: readonly number[];
  /** The day on which work started, if known. This and `completed` are in the forecast's day numbers. */
  started?: number;
  completed?: number;
  /** The days worked so far on a milestone that has begun and is unfinished; otherwise 0. */
  worked: number;
  rest: RemainingWork;
  /**
   * The milestone depends on unfinished work, directly or through finished work, so any progress is out of
   * order.
   */
  isAhead: boolean;
}

/** Every milestone's state, and the team's pace. */
export interface WorkStates {
  /** By position. */
  states: MilestoneState[];
  /** Returns the days of work that a milestone took, or undefined unless it is known to be done and has both its dates. */
  daysTaken: (position: number) => number | undefined;
  /** Measures the pace on first use. Returns undefined if no finished milestone can be measured. */
  pace: () => Pace | undefined;
}

/** Returns a quarter of the days, rounded up. That much is taken to be left of work that has overrun. */
export const quarterOf = (days: number): number => Math.ceil(days / 4);

/** Returns a milestone's estimate, less the share of any cancelled tasks, or with any growth that is counted. */
function effectiveEstimate({ milestone, actual }: Pick<MilestoneState, 'milestone' | 'actual'>): Estimate {
  return actual.scale === undefined ? milestone.estimate : scaleEstimate(milestone.estimate, actual.scale, 1);
}

/**
 * Returns what is left of a milestone in progress: its `remaining` or else its estimate, plus its review,
 * less the days `used` since that figure applied. Once those days are overrun, a quarter of the planned
 * estimate is taken to be left, though never more than the `remaining`, and no review. Work that is ahead of
 * a dependency keeps at least that much too. A `remaining` with a `least` never leaves fewer days than that,
 * and always keeps the whole review.
 */
function remainingWork(
  { remaining }: MilestoneActuals,
  planned: Estimate,
  review: number,
  used: number,
  isAhead: boolean,
): RemainingWork {
  const { estimate = planned, least = 0 } = remaining ?? {};
  const overrunDays = Math.min(estimate.days, quarterOf(planned.days));
  const left = estimate.days + review - used;
  const isSpent = left < 0;
  const behind = least > 0 ? Math.min(used, estimate.days - least) : used;
  const basis = remaining && estimate.days === 0 ? undefined : { estimate, behind };
  if (least > 0)
    return { days: Math.max(least, isSpent ? overrunDays : left - review), review, basis, isSpent };
  if (isSpent || (isAhead && left < overrunDays)) return { days: overrunDays, review: 0, basis, isSpent };
  return { days: Math.max(0, left - review), review: Math.min(left, review), basis };
}

/**
 * Returns `rest` with the `age` that the trials of the odds need. That is `used`, the days worked since a
 * person typed a `remaining`, or without one `worked`, the days since the work started. If a typed
 * `remaining` has run out, the `basis` that the trials draw from becomes the days left in `rest`.
 */
function withAgeAndBasis(
  rest: RemainingWork,
  { remaining }: MilestoneActuals,
  { worked, used, review }: { worked: number; used: number; review: number },
): RemainingWork {
  const isTyped = remaining !== undefined && remaining.least === undefined;
  if (!isTyped) return { ...rest, age: worked };
  // Work with 0 days remaining is in its pull request until that too has overrun.
  if (!rest.isSpent) return { ...rest, age: rest.basis ? used : 0 };
  // A figure that has run out says nothing more, so the trials draw from the days that the forecast gives.
  // Those days include the pull request.
  const basis = rest.days > 0 ? { estimate: exactEstimate(rest.days), behind: review } : undefined;
  return { ...rest, basis, age: used };
}

/**
 * Returns what is left of a milestone in review: no days of work, and its `remaining` or else the usual
 * `review` days, less the working days since that figure applied. A review goes on whoever is away, and has
 * at least a day to go unless its `remaining` is 0.
 */
function remainingReview(
  { remaining, since }: MilestoneActuals,
  review: number,
  today: Today,
): RemainingWork {
  const days = remaining ? remaining.estimate.days : Math.max(1, review);
  const from = remaining ? remaining.on : since;
  const passed = from === undefined ? 0 : Math.max(0, -today.dayOf(from));
  return { days: 0, review: Math.max(Math.min(1, days), days - passed) };
}

/**
 * Returns a function that rounds fractions of days. It carries each rounding error to the same members' next
 * milestone, so that their milestones add up to the days that they worked.
 */
function createRounder(): (days: number, members: readonly number[]) => number {
  const carried = new Map<string, number>();
  return (days, members) => {
    if (Number.isInteger(days)) return days;
    const key = members.join();
    const exact = days + (carried.get(key) ?? 0);
    const rounded = Math.max(0, Math.round(exact));
    carried.set(key, exact - rounded);
    return rounded;
  };
}

/** What is needed to count the days worked on any milestone. */
interface CountingContext {
  today: Today;
  /** The days of a milestone's own pull request. */
  review: number;
  countDays: DayCounter;
  /** Rounds the days since a milestone's start. */
  roundWorked: ReturnType<typeof createRounder>;
  /** Rounds the days since a `remaining`. It carries its own errors, so typing one does not move other milestones. */
  roundUsed: ReturnType<typeof createRounder>;
}

/**
 * Returns the state, the days worked and the work left of a milestone that is in progress, blocked or in
 * review. Work that has outrun its estimate or a typed `remaining` is overdue, unless it is blocked, in
 * review or ahead of a dependency. Blocked work with neither a start nor a `remaining` counts as waiting.
 */
function unfinishedState(
  state: MilestoneState,
  period: WorkPeriod,
  { today, review, countDays, roundWorked, roundUsed }: CountingContext,
): Pick<MilestoneState, 'state' | 'worked' | 'rest'> {
  const { actual, isAhead, started = Infinity } = state;
  const { status, remaining } = actual;
  const estimate = effectiveEstimate(state);
  const totalWorked = countDays(period, started, { days: estimate.days, review });
  const since = Math.max(period.from, remaining?.on === undefined ? Infinity : today.dayOf(remaining.on));
  const worked = roundWorked(totalWorked, period.members);
  const used = remaining
    ? roundUsed(countDays(period, since, { days: remaining.estimate.days, review }), period.members)
    : worked;
  if (status === 'in-review')
    return { state: 'in_progress', worked, rest: remainingReview(actual, review, today) };
  const left = remainingWork(actual, estimate, review, used, isAhead);
  const rest = withAgeAndBasis(left, actual, { worked, used, review });
  if (status === 'blocked')
    return { state: remaining || started < Infinity ? 'in_progress' : 'waiting', worked, rest };
  // A `remaining` with `least` comes from counting a milestone's parts. They differ in size, so using it up
  // does not show that the whole is overdue.
  const isOverdue =
    (rest.isSpent === true && remaining?.least === undefined) || worked > estimate.days + review;
  return { state: isOverdue && !isAhead ? 'overdue' : 'in_progress', worked, rest };
}

/** Builds one milestone's state from its actuals and its period of work. */
function stateOf(
  given: Pick<MilestoneState, 'milestone' | 'actual' | 'members' | 'isAhead'>,
  period: WorkPeriod,
  counting: CountingContext,
): MilestoneState {
  const { status, started, completed } = given.actual;
  const estimate = effectiveEstimate(given);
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

/**
 * Returns every milestone's state. `order` is a levelled network, which says who has the unassigned work.
 * With `isFollowed`, those members are taken to have done that work; otherwise it shares the days of whoever
 * was idle.
 */
export function milestoneStates(
  schedule: Schedule,
  { byMilestone }: PlanActuals,
  today: Today,
  order: Network,
  isFollowed = false,
): WorkStates {
  const { plan, settings, reviewDays: review } = schedule;
  const periods = new Array<WorkPeriod>(byMilestone.length);
  for (const { position, members, takesAnyone } of order.tasks) {
    const workers = takesAnyone && !isFollowed ? [] : members;
    periods[position] = {
      ...workPeriodOf(at(byMilestone, position), workers, today),
      isAssigned: !takesAnyone,
    };
  }
  const countDays = createDayCounter(periods, settings.team?.size, today);
  const counting = { today, review, countDays, roundWorked: createRounder(), roundUsed: createRounder() };
  const states = new Array<MilestoneState>(byMilestone.length);
  /** Whether a milestone is unfinished, or depends on one that is, directly or through others. */
  const isOrFollowsUnfinished = (position: number): boolean =>
    at(states, position).isAhead || !isFinished(at(byMilestone, position));

  for (const { position, members } of order.tasks) {
    const milestone = at(plan.milestones, position);
    const isAhead = milestone.dependencies.some(isOrFollowsUnfinished);
    const given = { milestone, actual: at(byMilestone, position), members, isAhead };
    states[position] = stateOf(given, at(periods, position), counting);
  }
  /** Returns the days of work on a finished milestone, without its review. It is at least 1, and not rounded. */
  const daysTakenBetween = (position: number, start: number, completed: number): number => {
    // A recorded review is a pause, and so already left out. Otherwise the usual days of review are taken off.
    const hasReviewPause = at(byMilestone, position).pauses.some(({ isReview }) => isReview);
    const to = hasReviewPause ? completed : completed - review;
    return Math.max(1, countDays({ ...at(periods, position), to }, start));
  };
  const daysTaken = (position: number): number | undefined => {
    const { actual, started, completed } = at(states, position);
    if (isOnlyAssumedDone(actual)) return undefined;
    if (started === undefined || completed === undefined || started > completed) return undefined;
    return Math.round(daysTakenBetween(position, started, completed));
  };
  return { states, daysTaken, pace: once(() => measurePace(schedule, byMilestone, today, daysTakenBetween)) };
}
