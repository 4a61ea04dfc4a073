/** Allocates people's days among plans: the plan with the earliest deploy date has first call, and so on. */
import { catchUserError, type Finding, type Problem } from '../base/finding.js';
import { memoize } from '../base/lists.js';
import { projectAroundOtherWork, type Projection } from '../forecast/projection.js';
import type { Day } from '../input/calendar/day.js';
import { memberKey } from '../input/plan/constraints.js';
import type { BookedWork, OtherWork } from '../schedule/other-work.js';
import { findBookings, findPastWork, type Claim, type Claimant, type Claims } from './claims.js';

/** What one plan gets. */
export interface Allocation {
  otherWork: OtherWork;
  /** Its projection around that work: its `alone` if nothing bears on it, and undefined if the work would never end. */
  projection?: Projection;
  /** Why there is no projection. */
  problem?: Problem;
}

/** Sorts plans so that the one with first call on a person comes first. */
export function byPriority(a: Claimant, b: Claimant): number {
  return a.schedule.settings.deployDate - b.schedule.settings.deployDate || a.rank - b.rank;
}

/** Puts several plans' claims together, in the form that a forecast reads. */
function combineClaims(bookings: readonly Claims[], pastWork: readonly Claims[]): OtherWork {
  /** Returns every claim that these plans have on the member called `name`. */
  const claimsOn = (name: string, plans: readonly Claims[]): Claim[] => {
    const key = memberKey(name);
    return plans.flatMap((claims) => claims.get(key) ?? []);
  };
  return {
    bookingsOf: memoize(
      (name: string) => new Map(claimsOn(name, bookings).map(({ date, work }) => [date, work])),
    ),
    pastWorkOf: memoize((name: string) => {
      const byDate = new Map<Day, BookedWork[]>();
      for (const { date, work } of claimsOn(name, pastWork))
        byDate.set(date, [...(byDate.get(date) ?? []), work]);
      return byDate;
    }),
  };
}

/**
 * Projects each plan around those that come before it. Days that are already worked are shared among all the
 * plans. The order is that of `byPriority`. A plan whose projection throws a `UserError` gets a `problem` in
 * its place, and books no days.
 */
export function allocatePeople<Plan extends Claimant>(plans: readonly Plan[]): Map<Plan, Allocation> {
  const inOrder = plans.toSorted(byPriority);
  const pastWork = inOrder.map(findPastWork);
  const bookings: Claims[] = [];
  const allocations = new Map<Plan, Allocation>();
  for (const [index, plan] of inOrder.entries()) {
    const otherWork = combineClaims([...bookings], pastWork.toSpliced(index, 1));
    const problems: Finding[] = [];
    const projection = catchUserError(problems, () => {
      const projected = projectAroundOtherWork({ ...plan.schedule, otherWork }, plan.alone);
      bookings.push(findBookings(plan, projected));
      return projected;
    });
    allocations.set(plan, { otherWork, projection, problem: problems[0] });
  }
  return allocations;
}
