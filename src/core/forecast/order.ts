/** The order in which a team will do the work that is left. */
import { at } from '../base/lists.js';
import { isFinished } from '../input/plan/plan.js';
import type { PlanActuals } from '../progress/actuals.js';
import { milestoneStates } from './milestone-states.js';
import { dependsOnDates } from '../schedule/development.js';
import { forwardPass, type Network } from '../schedule/network.js';
import type { Schedule } from '../schedule/schedule.js';
import { putFirst } from '../schedule/team/put-first.js';
import { levelResources, type SearchOptions } from '../schedule/team/search.js';
import { lastDayInTime, type Today } from './today.js';
import { positionsUnderWay, buildWorkLeft, type WorkLeft } from './work-left.js';

export interface LevelledWork extends WorkLeft {
  /** The work that is left, with its order held. */
  levelled: Network;
}

/** Where the work left is small, a search that is not thorough gives a result that moves for no reason. */
const searchEffort = ({ tasks }: Network): number => (tasks.length <= 40 ? 2 : 0.1);

function levelWork(work: WorkLeft, search: SearchOptions): LevelledWork {
  const { network, crew, states } = work;
  if (!crew) return { ...work, levelled: network };
  const levelled = levelResources(network, crew, search);
  // What is ahead of a dependency cannot simply go first.
  const started = positionsUnderWay(states);
  const isAnyAhead = started.some((position) => at(states, position).isAhead);
  return { ...work, levelled: isAnyAhead ? putFirst(levelled, crew, started) : levelled };
}

/** Whether every milestone ends just as the timeline has it; or where no date plays a part, by the same days later. */
function keepsToTimeline(schedule: Schedule, { levelled, states }: LevelledWork, today: Today): boolean {
  const [planned, finishes] = [new Float64Array(levelled.size), new Float64Array(levelled.size)];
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
 * A team that has kept to the timeline's order goes on in it. For any other, the search starts from an order that no
 * date has shaped: the timeline's own moves with the QA settings, which must not move development.
 */
export function levelWorkLeft(
  schedule: Schedule,
  actuals: PlanActuals,
  today: Today,
  isQuick = false,
): LevelledWork {
  const workLeftFor = (order: Network, isFollowed: boolean): WorkLeft =>
    buildWorkLeft(schedule, milestoneStates(schedule, actuals, today, order, isFollowed), today, isFollowed);
  const asTimeline = { startingOrder: schedule.network, keepsOrder: true };
  const followed = levelWork(workLeftFor(schedule.network, true), asTimeline);
  if (!followed.crew || keepsToTimeline(schedule, followed, today)) return followed;

  const work = workLeftFor(schedule.undated, false);
  const searched = levelWork(work, {
    startingOrder: schedule.undated,
    effort: isQuick ? 0 : searchEffort(work.network),
  });
  // A search that misses an order must not make a plan late.
  const lastInTime = lastDayInTime(schedule, today);
  if (!dependsOnDates(schedule) || forwardPass(searched.levelled) <= lastInTime) return searched;
  const kept = levelWork(work, asTimeline);
  return forwardPass(kept.levelled) <= lastInTime ? kept : searched;
}
