/** Chooses the order in which a team will do the work that is left. */
import { at } from '../base/lists.js';
import { isFinished } from '../input/plan/plan.js';
import type { PlanActuals } from '../progress/actuals.js';
import { milestoneStates, type MilestoneState } from './milestone-states.js';
import { dependsOnDates } from '../schedule/development.js';
import { forwardPass, type Network } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import { putFirst } from '../schedule/team/put-first.js';
import { levelResources, type SearchOptions } from '../schedule/team/search.js';
import { lastDayInTime, type Today } from './today.js';
import { positionsUnderWay, buildWorkLeft, type WorkLeft } from './work-left.js';

/** The work that is left, before and after levelling. */
export interface LevelledWork extends WorkLeft {
  /** `network` with each member's order of work added. Without a team it is `network` itself. */
  levelled: Network;
  /** The team has kept to the timeline, so the timeline says who has done the unassigned work. */
  isFollowed?: boolean;
}

/** Around other plans' bookings an order is searched for only if at most this many tasks are left. */
const MOST_TASKS_TO_SEARCH_AGAIN = 15;

/**
 * Returns the effort for the search. Little work left gets a thorough search, or its result would move for no
 * reason.
 */
const searchEffort = ({ tasks }: Network): number => (tasks.length <= 40 ? 2 : 0.1);

/**
 * Levels the work that is left, keeping work in progress first. Without a team, the network is used as it is.
 */
function levelWork(work: WorkLeft, search: SearchOptions): LevelledWork {
  const { network, crew, states } = work;
  if (!crew) return { ...work, levelled: network };
  const levelled = levelResources(network, crew, search);
  // Work that began ahead of a dependency cannot be fixed at the front, so it is put first with its
  // dependencies.
  const started = positionsUnderWay(states);
  const isAnyAhead = started.some((position) => at(states, position).isAhead);
  return { ...work, levelled: isAnyAhead ? putFirst(levelled, crew, started) : levelled };
}

/**
 * Returns whether every milestone ends on the day that the timeline gives it. In a plan without leave or
 * `not_before`, they may all be shifted by the same number of days.
 */
function keepsToTimeline(schedule: Schedule, { levelled, states }: LevelledWork, today: Today): boolean {
  const planned = new Float64Array(levelled.size);
  const finishes = new Float64Array(levelled.size);
  const moved = forwardPass(levelled, finishes) - forwardPass(schedule.network, planned);
  const offset = dependsOnDates(schedule)
    ? today.dayOf(schedule.settings.deployDate) - schedule.deliveryDays
    : moved;
  return states.every(
    ({ actual, completed }, position) =>
      at(planned, position) + offset === (isFinished(actual) ? completed : finishes[position]),
  );
}

/**
 * Returns `state` with at least as much work left as in `alone`. Work that would be overdue with its people to itself is
 * given more days for that, and sharing those people must not take the days away.
 */
function withNoLessLeft(state: MilestoneState, alone: MilestoneState | undefined): MilestoneState {
  const daysLeft = ({ rest }: MilestoneState): number => rest.days + rest.review;
  return alone && daysLeft(alone) > daysLeft(state) ? { ...state, rest: alone.rest } : state;
}

/**
 * Builds the work that is left, taking the team to have followed the timeline or not. For a plan that shares people,
 * `alone` is its milestones' states with those people to itself.
 */
function workLeftOn(
  schedule: Schedule,
  actuals: PlanActuals,
  today: Today,
  isFollowed: boolean,
  alone?: readonly MilestoneState[],
): WorkLeft {
  const order = isFollowed ? schedule.network : schedule.undated;
  const progress = milestoneStates(schedule, actuals, today, order, isFollowed);
  const states = progress.states.map((state, position) => withNoLessLeft(state, alone?.[position]));
  return buildWorkLeft(schedule, { ...progress, states }, today, isFollowed);
}

/**
 * Builds the work that is left and, if there is a team, levels it. A team that has kept to the timeline goes
 * on in the timeline's order. Otherwise the search starts from the undated order, because the timeline's
 * order can change with the QA settings, which must not move development. If the plan depends on dates and
 * the order found is late, the timeline's is used if that is on time. `isQuick` skips the annealing.
 */
export function levelWorkLeft(
  schedule: Schedule,
  actuals: PlanActuals,
  today: Today,
  isQuick = false,
): LevelledWork {
  const asTimeline = { startingOrder: schedule.network, keepsOrder: true };
  const followed = levelWork(workLeftOn(schedule, actuals, today, true), asTimeline);
  if (!followed.crew || keepsToTimeline(schedule, followed, today)) return { ...followed, isFollowed: true };

  const work = workLeftOn(schedule, actuals, today, false);
  const searched = levelWork(work, {
    startingOrder: schedule.undated,
    effort: isQuick ? 0 : searchEffort(work.network),
  });
  // The search may miss the timeline's own order, and that alone must not make the plan late.
  const lastInTime = lastDayInTime(schedule, today);
  if (!dependsOnDates(schedule) || forwardPass(searched.levelled) <= lastInTime) return searched;
  const kept = levelWork(work, asTimeline);
  return forwardPass(kept.levelled) <= lastInTime ? kept : searched;
}

/**
 * Levels the work again, now that `today` has the other plans' claims on the team. `alone` is the work as it was levelled
 * without them. Its order stays unless it now ends later, and another ends sooner.
 */
export function levelAroundOtherWork(
  schedule: Schedule,
  actuals: PlanActuals,
  today: Today,
  alone: LevelledWork,
  isQuick: boolean,
): LevelledWork {
  const work = workLeftOn(schedule, actuals, today, alone.isFollowed === true, alone.states);
  const startingOrder = alone.levelled;
  const goal = forwardPass(startingOrder);
  const kept = levelWork(work, { startingOrder, keepsOrder: true });
  if (forwardPass(kept.levelled) <= goal) return kept;
  const searches = !isQuick && work.network.tasks.length <= MOST_TASKS_TO_SEARCH_AGAIN;
  return levelWork(work, { startingOrder, goal, effort: searches ? 1 : 0 });
}
