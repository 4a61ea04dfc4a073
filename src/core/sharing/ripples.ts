/** Finds what a change to some plans does to the others that share their people. */
import { catchUserError } from '../base/finding.js';
import { once } from '../base/lists.js';
import type { Forecast } from '../forecast/forecast.js';
import { projectAroundOtherWork } from '../forecast/projection.js';
import { memberKey } from '../input/plan/constraints.js';
import type { OtherWork } from '../schedule/other-work.js';
import type { Schedule } from '../schedule/schedule.js';
import { allocatePeople, type Allocation } from './allocate.js';
import type { Claimant } from './claims.js';
import type { Participant } from './participants.js';
import type { SharedForecast } from './shared-forecast.js';

/** How a change to other plans moves one plan's forecast. */
export interface Ripple {
  project: string;
  /** The working days by which its signoff moves later; negative if earlier, and infinite if it has lost its forecast. */
  days: number;
  schedule: Schedule;
  /** Its forecast after the change. */
  forecast?: Forecast;
  /** The members whom it has in common with the plan whose report tells of this. */
  members: string[];
}

/** What a change means for one plan of a group. */
export interface ChangeAmongPlans {
  /** The other plans' work with which to forecast this plan's base, so that only its own edits are measured. */
  otherWorkAtBase?: OtherWork;
  /** How the other plans' edits move this plan. */
  moved?: Ripple;
  /** The other plans that move, which this plan's report tells of. */
  ripples: Ripple[];
}

/**
 * Returns the plan whose report tells how `moved` is affected: the first other plan that the change edits. If
 * there is none and `moved` is not edited either, returns the first other plan; otherwise undefined. Only
 * plans that the run reports on, and that have a forecast or are deleted, are considered.
 */
function findCause(moved: Participant, group: readonly Participant[]): Participant | undefined {
  const others = group.filter(
    (other) => other !== moved && other.target && (other.now ?? other.target.deleted),
  );
  // With no edit to any plan, their order in the config may still have changed.
  return others.find(({ isChanged }) => isChanged) ?? (moved.isChanged ? undefined : others[0]);
}

/**
 * Returns the days by which a plan moves for the others' sake alone: its base is projected around their work
 * as it is now, and compared with how it stood among them before. Returns 0 if it had no signoff before, and
 * Infinity if it has none now.
 */
function daysMovedByOthers(
  before: Claimant,
  atBase: Allocation | undefined,
  { otherWork }: Schedule,
): number {
  const signoffBefore = atBase?.projection?.signoff;
  if (signoffBefore === undefined) return 0;
  const after = catchUserError([], () =>
    projectAroundOtherWork({ ...before.schedule, otherWork }, before.alone),
  );
  return (after?.signoff ?? Infinity) - signoffBefore;
}

/** Works out, for each plan of a group, what the change does to it and through it. `sharedOf` gives a plan's forecast now. */
export function findRipples(
  group: readonly Participant[],
  sharedOf: (plan: Participant) => SharedForecast | undefined,
): Map<Participant, ChangeAmongPlans> {
  const allocationsAtBase = once(() => allocatePeople(group.flatMap(({ before }) => before ?? [])));
  const changes = new Map(group.map((plan): [Participant, ChangeAmongPlans] => [plan, { ripples: [] }]));
  for (const [plan, change] of changes) {
    const { before, now } = plan;
    const shared = sharedOf(plan);
    if (!before || !now || !shared) continue;
    const atBase = allocationsAtBase().get(before);
    const cause = findCause(plan, group);
    // If no other plan was edited, then whatever has changed in their work is this plan's doing, as by a new deploy date.
    change.otherWorkAtBase = cause ? shared.schedule.otherWork : atBase?.otherWork;
    const days = cause ? daysMovedByOthers(before, atBase, shared.schedule) : 0;
    if (!cause || days === 0) continue;

    const keys = new Set(cause.names.map(memberKey));
    const members = now.schedule.settings.members.filter((name) => keys.has(memberKey(name)));
    change.moved = { project: now.project, days, schedule: now.schedule, forecast: shared.forecast, members };
    changes.get(cause)?.ripples.push(change.moved);
  }
  return changes;
}
