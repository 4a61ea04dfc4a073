/** Shares out how far a change moved the forecast among its edits, by undoing them one after another. */
import { catchUserError } from '../base/finding.js';
import { at, memoize, sum } from '../base/lists.js';
import { project, type Projection } from '../forecast/projection.js';
import type { Plan } from '../input/plan/plan.js';
import type { PlanActuals } from '../progress/actuals.js';
import { passCost } from '../schedule/network.js';
import { buildSchedule, type Schedule } from '../schedule/schedule.js';
import { editsDeployDate, editsOnlyDueDate, type Edit } from './edit.js';
import { milestonesById } from './plan-edits.js';

/** A plan's schedule and progress on one side of a change. */
export interface PlanState {
  schedule: Schedule;
  actuals: PlanActuals;
}

/** The head side of a change. */
export interface HeadPlanState extends PlanState {
  /** Returns the actuals that the plan would have if it were edited. */
  actualsFor: (edited: Plan) => PlanActuals;
}

/** How many tasks and links may be visited while undoing edits. A larger change gets no effects. */
const BUDGET = 50_000;
/**
 * Up to this many edits times milestones, each step searches for the team's order of work as a real run would.
 * Beyond it the steps skip the search.
 */
const FULL_SEARCH_LIMIT = 150;

/**
 * Returns `days`, or 0 if the plan has a team and there are edits, every one of which changed an estimate in
 * the opposite direction to `days`. A team's order comes from a heuristic search, so a cut can seem to cost
 * days, and a longer estimate can seem to save some.
 */
export function withoutNoise(days: number, edits: readonly Edit[], { settings }: Schedule): number {
  const isAgainst = ({ growth }: Edit): boolean => growth !== undefined && growth * days < 0;
  return settings.team && edits.length > 0 && edits.every(isAgainst) ? 0 : days;
}

/**
 * Returns a function that undoes one edit to an estimate or to progress. That function returns undefined for
 * an edit that cannot be undone alone. A milestone's estimate must be undone before its progress, because the
 * base's actuals are those of the base's estimate.
 */
function createUndo(
  before: PlanState,
  after: HeadPlanState,
): (state: PlanState, edit: Edit) => PlanState | undefined {
  const old = milestonesById(before.schedule);
  const current = milestonesById(after.schedule);
  const withOldEstimates = after.schedule.plan.milestones.map((milestone) => ({
    ...milestone,
    estimate: old.get(milestone.id)?.milestone.estimate ?? milestone.estimate,
  }));
  // A percentage, or a share of the tasks or issues, leaves other days under another estimate.
  const underOldEstimates = after.actualsFor({ ...after.schedule.plan, milestones: withOldEstimates });

  return ({ schedule, actuals }, { kind, id, name }) => {
    const isPhaseEdit = kind === 'progress' && name === undefined;
    if (isPhaseEdit) {
      // The base's phase may not exist under the changed settings.
      const { phase } = before.actuals;
      const isUsable = !phase || schedule.finalPhases.some((candidate) => candidate.id === phase.id);
      return isUsable ? { schedule, actuals: { ...actuals, phase } } : undefined;
    }
    const was = old.get(id);
    const position = current.get(id)?.position;
    if (!was || position === undefined) return undefined;
    /** Returns the actuals with the edited milestone's replaced by those at `index` in `source`. */
    const withActualsOf = (source: PlanActuals, index: number): PlanActuals => ({
      ...actuals,
      byMilestone: actuals.byMilestone.with(position, at(source.byMilestone, index)),
    });
    if (kind === 'progress') return { schedule, actuals: withActualsOf(before.actuals, was.position) };
    if (kind !== 're-estimated') return undefined;
    const milestones = schedule.plan.milestones.with(position, at(withOldEstimates, position));
    return {
      schedule: { ...schedule, plan: { ...schedule.plan, milestones } },
      actuals: withActualsOf(underOldEstimates, position),
    };
  };
}

/** Returns the edits in the order in which they are undone: the estimates and then the rest, each last first. */
function inUndoOrder(edits: readonly Edit[]): Edit[] {
  const rank = ({ kind }: Edit): number => (kind === 're-estimated' ? 0 : 1);
  return edits.toReversed().sort((a, b) => rank(a) - rank(b));
}

/**
 * Undoes the edits one after another, and returns the days by which each had moved signoff. An edit to only a
 * due date, the deploy date or the freezes gets 0. Any other edit is left out if it cannot be undone alone,
 * or if the plan has no signoff with it or without it.
 */
function undoInTurn(
  edits: readonly Edit[],
  before: PlanState,
  after: HeadPlanState,
  head: Projection,
): Map<Edit, number> {
  const { plan, settings } = after.schedule;
  const isQuick = edits.length * plan.milestones.length > FULL_SEARCH_LIMIT;
  const scheduleOf = memoize((edited: Plan) => buildSchedule(edited, settings));
  /**
   * Forecasts the day of sign-off for one state of the plan. Undefined if it has none, or cannot be
   * scheduled.
   */
  const signoffOf = ({ schedule, actuals }: PlanState): number | undefined =>
    catchUserError([], () => {
      // A team's forecast starts from the timeline's order of work, which depends on the estimates.
      const isStale = settings.team !== undefined && schedule.plan !== plan && !isQuick;
      const scheduled = isStale ? scheduleOf(schedule.plan) : schedule;
      return project(scheduled, actuals, head.today.asOf, isQuick).signoff;
    });
  const undo = createUndo(before, after);

  const effects = new Map<Edit, number>();
  let state: PlanState = after;
  let signoff = isQuick ? signoffOf(after) : head.signoff;
  for (const edit of inUndoOrder(edits)) {
    if (editsOnlyDueDate(edit) || editsDeployDate(edit)) effects.set(edit, 0);
    const undone = undo(state, edit);
    const signoffWithout = undone && signoffOf(undone);
    if (!undone || signoff === undefined || signoffWithout === undefined) continue;
    const effect = withoutNoise(signoff - signoffWithout, [edit], after.schedule);
    effects.set(edit, effect);
    state = undone;
    // Days that were put down to noise are left for the next edit.
    signoff -= effect;
  }
  return effects;
}

/**
 * Returns the days by which each edit moved signoff, or an empty map if the change is too large to measure.
 * `head` is the projection after the change, and `total` is how far the whole change moved it. One effect is
 * adjusted so that they add up to `total`, unless that is undefined or several edits cannot be undone alone.
 * In those cases an edit that could not be measured has no entry.
 */
export function measureEffects(
  edits: readonly Edit[],
  before: PlanState,
  after: HeadPlanState,
  head: Projection,
  total: number | undefined,
): Map<Edit, number> {
  if (edits.length * passCost(after.schedule.network) > BUDGET) return new Map();
  const effects = undoInTurn(edits, before, after, head);
  const unmeasured = edits.filter((edit) => !effects.has(edit));
  if (total === undefined || unmeasured.length > 1) return effects;

  // The rest of the total belongs to the one edit that was not measured. If there is none, any rest comes from
  // the search for a team's order, and goes to the edit with the largest effect that can take it.
  const rest = total - sum([...effects.values()]);
  const effectOf = (edit: Edit): number => effects.get(edit) ?? 0;
  /**
   * Whether an edit can be given the unexplained days: it changes more than a due date, and its effect would
   * not then run against its change of estimate.
   */
  const canTakeRest = (edit: Edit): boolean =>
    !editsOnlyDueDate(edit) &&
    withoutNoise(effectOf(edit) + rest, [edit], after.schedule) === effectOf(edit) + rest;
  const largestFirst = edits.toSorted((a, b) => Math.abs(effectOf(b)) - Math.abs(effectOf(a)));
  const taker = unmeasured[0] ?? largestFirst.find(canTakeRest) ?? at(largestFirst, 0);
  return effects.set(taker, effectOf(taker) + rest);
}
