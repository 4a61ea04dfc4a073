/**
 * Finds the changes that would bring the forecast forward. Each is measured by applying it and projecting
 * again.
 */
import { catchUserError } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { at, countWhile } from '../base/lists.js';
import { exactEstimate } from '../input/plan/estimate.js';
import type { Milestone } from '../input/plan/plan.js';
import { finalPhases } from '../input/settings/phases.js';
import type { PlanActuals } from '../progress/actuals.js';
import { levelUndated } from '../schedule/development.js';
import { passCost, forwardPass, type Placement } from '../schedule/network.js';
import { buildSchedule, placeBackToBack, totalDays, type Schedule } from '../schedule/schedule.js';
import { project, type Projection } from './projection.js';
import { findBestReassignment } from './reassignment.js';

/** A change that the team could make, with the working days that it would save. */
export type Option = { daysSaved: number } & (
  | { kind: 'drop-qa-round' | 'add-person' }
  /** Cut the milestone's estimate or, with `isRest`, its `remaining`. `from` and `to` are in days. */
  | { kind: 'shorten'; milestone: Milestone; from: number; to: number; isRest: boolean }
  /** Make the member named `to` the milestone's assignee. */
  | { kind: 'reassign'; milestone: Milestone; to: string }
);

/** How many tasks and links may be visited while looking for the milestone to shorten. */
const BUDGET = 300_000;

/**
 * Returns how many days sooner signoff is with this schedule and actuals than in `from`; 0 if it cannot be
 * projected.
 */
function daysSaved(from: Projection, schedule: Schedule, actuals: PlanActuals = from.actuals): number {
  const signoff = catchUserError([], () => project(schedule, actuals, from.today.asOf))?.signoff;
  return signoff === undefined ? 0 : (from.signoff ?? 0) - signoff;
}

/**
 * Levels a schedule again after a change to its plan or team. Only the undated order is rebuilt: a projection
 * needs no more, and fitting the work among dates would take several searches.
 */
function relevel(schedule: Schedule): Schedule {
  const undated = levelUndated(schedule);
  return { ...schedule, network: undated, undated };
}

/**
 * Returns the option of adding a member, or undefined if there is no team, it is full, or development is
 * over.
 */
export function oneMoreMember(schedule: Schedule, projection: Projection): Option | undefined {
  const { settings } = schedule;
  const { team } = settings;
  if (!team || team.size >= LIMITS.members || projection.stage !== 'development') return undefined;
  const larger = { ...schedule, settings: { ...settings, team: { ...team, size: team.size + 1 } } };
  // Assigned work stays with its assignees unless they leave, so a new member may have no work to take.
  const canHelp =
    projection.today.lastDays !== undefined ||
    projection.network.tasks.some(({ takesAnyone }) => takesAnyone);
  const saved = canHelp ? daysSaved(projection, relevel(larger)) : 0;
  return { kind: 'add-person', daysSaved: Math.max(0, saved) };
}

/**
 * Returns the option of dropping the last QA round. Returns undefined if that round is the only one or has
 * started, or if there would be no end to forecast without it.
 */
function oneRoundFewer(schedule: Schedule, projection: Projection): Option | undefined {
  const { plan, settings } = schedule;
  const { actuals, phases, stage } = projection;
  const lastRound = phases.find(({ round }) => round === settings.qaRounds);
  const hasStarted = !lastRound || lastRound.start < 0 || lastRound.id === actuals.phase?.id;
  if (settings.qaRounds === 1 || hasStarted) return undefined;
  const fewer = finalPhases(plan.strategy, { ...settings, qaRounds: settings.qaRounds - 1 });
  if (stage === 'development')
    return { kind: 'drop-qa-round', daysSaved: schedule.closingDays - totalDays(fewer) };
  // A sole round's phases have other ids, but the same places in the list.
  const index = schedule.finalPhases.findIndex(({ id }) => id === actuals.phase?.id);
  const phase = actuals.phase && { ...actuals.phase, id: at(fewer, index).id };
  const shorter = { ...schedule, finalPhases: placeBackToBack(fewer, 0), closingDays: totalDays(fewer) };
  const after = project(shorter, { ...actuals, phase }, projection.today.asOf);
  return after.stage === 'untraced'
    ? undefined
    : { kind: 'drop-qa-round', daysSaved: (projection.signoff ?? 0) - (after.signoff ?? 0) };
}

/**
 * Returns the option of shortening the critical milestone that saves the most days when what is left of it is
 * halved, by the smallest cut that saves as much. The cut is to its estimate if it is waiting, and otherwise
 * to its `remaining`. Returns undefined if no cut saves a day.
 */
function shortenOneMilestone(
  schedule: Schedule,
  projection: Projection,
  placed: readonly Placement[],
): Option | undefined {
  const { plan, reviewDays } = schedule;
  const { levelled, crew, states, actuals } = projection;
  const end = forwardPass(levelled);
  /**
   * Returns the days saved if the task at `position` takes `days`. The whole review follows, as it does after
   * a `remaining`, even where overdue work had no review left.
   */
  const savedAt = (position: number, days: number): number =>
    end -
    forwardPass({
      ...levelled,
      tasks: levelled.tasks.map((task) =>
        task.position === position ? { ...task, days, review: reviewDays } : task,
      ),
    });
  const candidates = levelled.tasks
    .filter(({ position, days }) => days > 1 && at(placed, position).slack === 0)
    .sort((a, b) => b.days - a.days || a.position - b.position)
    .slice(0, Math.max(10, BUDGET / passCost(levelled)));
  let best = { position: 0, days: 0, saved: 0 };
  for (const { position, days } of candidates) {
    const half = days >> 1;
    // Only with leave can a cut save more days than its own length.
    if (half <= best.saved && !levelled.leave) break;
    const saved = savedAt(position, days - half);
    if (saved > best.saved) best = { position, days, saved };
  }
  if (best.saved === 0) return undefined;
  const { position, days, saved } = best;
  // Find the smallest cut that saves as much as halving does.
  const by = countWhile(days >> 1, (cut) => savedAt(position, days - cut) < saved);
  const { milestone, actual, state } = at(states, position);
  if (state !== 'waiting') {
    const remaining = { estimate: exactEstimate(days - by) };
    const byMilestone = actuals.byMilestone.with(position, { ...actual, remaining });
    // With a team, the cut may change the order of work, so project the whole plan again.
    const exact = crew ? daysSaved(projection, schedule, { ...actuals, byMilestone }) : saved;
    return { kind: 'shorten', milestone, from: days, to: days - by, isRest: true, daysSaved: exact };
  }
  // The advice is the estimate to type, from which the share of any cancelled tasks will still be taken off.
  // Without the allowance, floating point would round some whole numbers down.
  const to = Math.floor((days - by) / (actual.scale ?? 1) + 1e-9);
  const milestones = plan.milestones.with(position, { ...milestone, estimate: exactEstimate(to) });
  const exact = crew ? daysSaved(projection, relevel({ ...schedule, plan: { ...plan, milestones } })) : saved;
  return { kind: 'shorten', milestone, from: milestone.estimate.days, to, isRest: false, daysSaved: exact };
}

/**
 * Returns the option of giving one milestone to another member, with the days that a new projection shows it
 * to save, which may be 0 or fewer. Returns undefined if no reassignment looks like saving a day, or if the
 * plan could not be scheduled with the best one.
 */
function reassignOneMilestone(
  schedule: Schedule,
  projection: Projection,
  placed: readonly Placement[],
): Option | undefined {
  const { plan, settings } = schedule;
  const members = settings.team?.members ?? [];
  const best = findBestReassignment(projection, placed, members.length);
  if (!best) return undefined;
  const milestone = at(plan.milestones, best.position);
  const { name, from } = at(members, best.member);
  const edited = {
    ...plan,
    milestones: plan.milestones.with(best.position, { ...milestone, assignees: [name] }),
  };
  // Someone who joins late may have no room for the work in the timeline, and the edit would then be refused.
  const rescheduled =
    from === undefined
      ? relevel({ ...schedule, plan: edited })
      : catchUserError([], () => buildSchedule(edited, settings));
  return (
    rescheduled && { kind: 'reassign', milestone, to: name, daysSaved: daysSaved(projection, rescheduled) }
  );
}

/** Returns the options that save at least a day, the largest saving first. */
export function findOptions(
  schedule: Schedule,
  projection: Projection,
  placed: readonly Placement[],
  extraMember?: Option,
): Option[] {
  return [
    oneRoundFewer(schedule, projection),
    reassignOneMilestone(schedule, projection, placed),
    shortenOneMilestone(schedule, projection, placed),
    extraMember,
  ]
    .filter((option) => option !== undefined)
    .filter((option) => option.daysSaved > 0)
    .sort((a, b) => b.daysSaved - a.daysSaved);
}
