/**
 * Projects the work that is left: schedules it forward from today, with every milestone taking its estimate.
 */
import { UserError } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { at } from '../base/lists.js';
import { code, number } from '../base/words.js';
import type { Day } from '../input/calendar/day.js';
import { isFinished } from '../input/plan/plan.js';
import { isDatedByTick, type MilestoneActuals, type PlanActuals } from '../progress/actuals.js';
import type { MilestoneState } from './milestone-states.js';
import { DEPLOYED } from '../input/plan/delivery-progress.js';
import { forwardPass, type Network } from '../schedule/network.js';
import { placeBackToBack, type PlacedPhase, type Schedule } from '../schedule/schedule.js';
import { buildToday, withOtherWork, type Today } from './today.js';
import { placeFromCurrentPhase, lastDoneMilestones, type CurrentPhase } from './closing.js';
import { levelAroundOtherWork, levelWorkLeft, type LevelledWork } from './order.js';

/**
 * How far a plan has got. Only `development` and `closing` have an end to forecast.
 *
 * `untraced` means that every milestone is finished, but without the dates that would show whether the plan
 * is on time. `lapsed` means that the deploy date has passed on a plan that nobody keeps up to date.
 */
type Stage = 'development' | 'closing' | 'untraced' | 'delivered' | 'lapsed';

/**
 * One forward schedule of the work that is left, without odds or advice. Its days are counted from `today`.
 */
export interface Projection extends LevelledWork {
  actuals: PlanActuals;
  today: Today;
  stage: Stage;
  /** The closing phases whose days are known. */
  phases: PlacedPhase[];
  /** The closing phase that `delivery_progress` names. */
  current?: CurrentPhase;
  /** Done milestones whose `completed_at` would tell whether the plan is late. */
  undated?: MilestoneState[];
  /** The day on which signoff completes; undefined if there is no end to forecast. */
  signoff?: number;
}

/**
 * Throws if the work left ends beyond the limit or never, naming the member whose absence is the cause, if
 * any.
 */
function refuseIfEndless({ plan, settings }: Schedule, levelled: Network, end: number): void {
  if (end <= 2 * LIMITS.days) return;
  const finishes = new Float64Array(levelled.size);
  forwardPass(levelled, finishes);
  const stuck = levelled.tasks.find(({ position }) => finishes[position] === Infinity);
  const member = stuck?.members
    .map((index) => settings.team?.members[index])
    .find((candidate) => candidate?.leave ?? candidate?.until);
  if (stuck && member) {
    const id = code(at(plan.milestones, stuck.position).id);
    throw new UserError(
      member.place,
      stuck.release === Infinity
        ? {
            message: `Nobody stays on the team long enough to finish ${id}.`,
            remedy: 'Add a member, or move an `until`.',
          }
        : {
            message: `${code(member.name)} is in on too few days for ${id}.`,
            remedy: 'Give it to someone else, or check their `days-off` and `from`.',
          },
    );
  }
  const message = `The work left would take more than ${number(2 * LIMITS.days)} working days.`;
  throw new UserError({ file: plan.file }, { message, remedy: 'Check the dates and each `remaining`.' });
}

/** The fields of a projection that depend on its stage. */
type Ending = Pick<Projection, 'stage'> & Partial<Projection>;

/**
 * Decides the stage when every milestone is finished and no phase is named. The closing phases are taken to
 * start at the last completion, or today if that is not known. Once the deploy date has passed, the plan is
 * `delivered` if the last completion is unknown or the closing phases would be over by now. Until then, it is
 * `untraced` if that completion is unknown and the phases no longer fit. In every other case it is `closing`.
 */
function afterDevelopment(schedule: Schedule, states: MilestoneState[], today: Today): Ending {
  const { plan, settings, finalPhases, closingDays } = schedule;
  const ends = lastDoneMilestones(plan, states);
  // A milestone that was ticked off after its dependents was really done before them, so its date is left
  // out.
  const dated = [...ends, ...states.filter(({ actual }) => !isDatedByTick(actual))];
  const last = dated.reduce((day, { completed = -Infinity }) => Math.max(day, completed), -Infinity);
  const unknown = ends.filter(({ completed }) => completed === undefined);
  const isDated = unknown.length === 0 && last > -Infinity;
  const start = isDated ? last : 0;
  const isPast = today.asOf > settings.deployDate;
  if (!isDated && isPast) return { stage: 'delivered', undated: unknown };
  if (!isDated && closingDays > today.dayOf(settings.deployDate))
    return { stage: 'untraced', undated: unknown };
  if (isPast && start + closingDays < 0) return { stage: 'delivered' };
  const isTickedOff =
    isDated && dated.every(({ actual, completed }) => completed !== last || isDatedByTick(actual));
  return {
    stage: 'closing',
    undated: isTickedOff ? ends.filter(({ completed }) => completed === last) : undefined,
    phases: placeBackToBack(finalPhases, start),
    signoff: Math.max(0, start + closingDays),
  };
}

/** Places the closing phases after development that ends on day `end`. Throws if that is beyond the limits. */
function endingAfter(
  schedule: Schedule,
  levelled: Network,
  end: number,
): Ending & Pick<Projection, 'phases'> {
  refuseIfEndless(schedule, levelled, end);
  const phases = placeBackToBack(schedule.finalPhases, end);
  return { stage: 'development', levelled, phases, signoff: end + schedule.closingDays };
}

/**
 * Projects a plan as if no other plan needed its people: levels the work left, decides the stage, and places
 * the closing phases. If a closing phase is named as current, every unfinished milestone is taken to be done.
 */
function projectAlone(schedule: Schedule, actuals: PlanActuals, asOf: Day, isQuick: boolean): Projection {
  const { settings, finalPhases } = schedule;
  const { phase } = actuals;
  const today = buildToday(schedule, asOf);
  // Once a phase is named, development is over, whatever its statuses say.
  const markDone = (actual: MilestoneActuals): MilestoneActuals =>
    isFinished(actual) ? actual : { ...actual, status: 'done' };
  const byMilestone = phase ? actuals.byMilestone.map(markDone) : actuals.byMilestone;
  const isLapsed = asOf > settings.deployDate && actuals.isUntended;
  const work = levelWorkLeft(schedule, { ...actuals, byMilestone }, today, isQuick || isLapsed);
  /** Returns the projection with the fields of `rest`. It has no tasks or phases unless `rest` gives them. */
  const projectionWith = (rest: Ending): Projection => ({
    ...work,
    actuals,
    today,
    levelled: { ...work.network, tasks: [] },
    phases: [],
    ...rest,
  });

  if (phase?.id === DEPLOYED) return projectionWith({ stage: 'delivered' });
  if (phase) {
    const { current, phases } = placeFromCurrentPhase(finalPhases, phase, today);
    return projectionWith({ stage: 'closing', current, phases, signoff: phases.at(-1)?.completion });
  }
  if (byMilestone.every(isFinished)) return projectionWith(afterDevelopment(schedule, work.states, today));
  if (isLapsed) return projectionWith({ stage: 'lapsed' });
  return projectionWith(endingAfter(schedule, work.levelled, forwardPass(work.levelled)));
}

/**
 * Projects a plan again around the work that other plans have for its team, given its projection `alone`.
 * Development never ends sooner than in `alone`. Returns `alone` itself if the plan is not in development, or
 * the other plans ask nothing of its team. Throws a `UserError` if the work cannot end within the limits.
 */
export function projectAroundOtherWork(schedule: Schedule, alone: Projection, isQuick = false): Projection {
  const { actuals, stage } = alone;
  const today = stage === 'development' ? withOtherWork(schedule, alone.today) : undefined;
  if (!today) return alone;
  const work = levelAroundOtherWork(schedule, actuals, today, alone, isQuick);
  // A second search may find a better order, which does not mean that sharing people brings the date forward.
  const end = Math.max(forwardPass(work.levelled), forwardPass(alone.levelled));
  return { ...work, actuals, today, ...endingAfter(schedule, work.levelled, end) };
}

/**
 * Projects a plan from `asOf`, around any work that other plans have for its people. `isQuick` skips the annealing of a
 * team's order. Throws a `UserError` if the work cannot end within the limits.
 */
export function project(schedule: Schedule, actuals: PlanActuals, asOf: Day, isQuick = false): Projection {
  return projectAroundOtherWork(schedule, projectAlone(schedule, actuals, asOf, isQuick), isQuick);
}

/** Returns the working days from a projection's signoff to the deploy date: negative if late, undefined with no signoff. */
export function marginOf({ settings }: Schedule, { today, signoff }: Projection): number | undefined {
  return signoff === undefined ? undefined : today.dayOf(settings.deployDate) - signoff;
}
