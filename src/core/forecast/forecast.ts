/** Where the work is heading: counted forward from today, and never committed. */
import { UserError, inputNotice, type Finding } from '../base/finding.js';
import { at } from '../base/lists.js';
import type { Day } from '../input/calendar/day.js';
import { isFinished } from '../input/plan/plan.js';
import { placeTasks, type Placement } from '../schedule/network.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import { lastDayInTime } from './today.js';
import { oneMoreMember, findOptions, type Option } from './options.js';
import type { PlanActuals } from '../progress/actuals.js';
import { project, type Projection } from './projection.js';
import { runTrials } from './trials.js';
import type { MilestoneState } from './milestone-states.js';

export interface Odds {
  trials: number;
  p50: Day;
  p80: Day;
  onTime: number;
}

export interface Outlook {
  signoff: Day;
  /** Signoff, or the first day after it that is outside every freeze. */
  earliest: Day;
  /** Working days from signoff to the deploy date. */
  margin: number;
  odds?: Odds;
  /** Absent unless the date is missed, or its odds are under one in two. */
  options?: Option[];
  /** With a team whose work waits for its members: what one more would save. */
  extraMemberSaves?: number;
}

/** A milestone as it stands and, unless it is finished, the days of what is left of it. */
export type MilestoneForecast = MilestoneState & { left?: Placement };

export interface Forecast extends Projection {
  /** In timeline order. */
  work: MilestoneForecast[];
  outlook?: Outlook;
}

/** A forecast that meets a limit is left out: nothing that is committed depends on it. */
function catchAsNotice<T>(preface: string, findings: Finding[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    findings.push(
      inputNotice(error.place, { ...error.problem, message: `${preface} ${error.problem.message}` }),
    );
    return undefined;
  }
}

function earliestDeployDate({ settings }: Schedule, { today }: Projection, signoff: number): Day {
  return settings.freezes.nextOpen(settings.calendar, today.dateOf(signoff));
}

function computeOdds(schedule: Schedule, projection: Projection): Odds | undefined {
  const ends = runTrials(projection, schedule.reviewDays);
  const lastInTime = lastDayInTime(schedule, projection.today);
  const endAt = (percent: number): number => at(ends, Math.ceil((ends.length * percent) / 100) - 1);
  // Someone may leave for good before work that overruns is done.
  if (endAt(80) === Infinity) return undefined;
  const dateAt = (percent: number): Day =>
    earliestDeployDate(schedule, projection, endAt(percent) + schedule.closingDays);
  return {
    trials: ends.length,
    p50: dateAt(50),
    p80: dateAt(80),
    onTime: ends.filter((end) => end <= lastInTime).length / ends.length,
  };
}

/** People tick things off late. These are the last such, if the plan is late only by the days of its ticks. */
function findLateTicks(
  schedule: Schedule,
  { actuals, states, today }: Projection,
): MilestoneState[] | undefined {
  const ticked = states.filter(({ actual }) => actual.isTickedOff);
  if (ticked.length === 0) return undefined;
  const byMilestone = actuals.byMilestone.map((one) =>
    one.isTickedOff ? { ...one, completed: undefined } : one,
  );
  const { signoff = Infinity } = project(schedule, { ...actuals, byMilestone }, today.asOf);
  if (signoff > today.dayOf(schedule.settings.deployDate)) return undefined;
  return ticked.sort((a, b) => (b.completed ?? 0) - (a.completed ?? 0)).slice(0, 3);
}

function computeForecast(schedule: Schedule, actuals: PlanActuals, asOf: Day, findings: Finding[]): Forecast {
  const { settings } = schedule;
  const projection = project(schedule, actuals, asOf);
  const { today, stage, states, signoff } = projection;
  const placed = placeTasks(projection.levelled);
  const work = schedule.milestones.map(({ position, members }): MilestoneForecast => {
    const [state, left] = [at(states, position), placed[position]];
    if (isFinished(state.actual) || !left) return { ...state, members };
    // A review needs no member, but it is still somebody's.
    return { ...state, left: left.members.length > 0 ? left : { ...left, members } };
  });
  if (signoff === undefined) return { ...projection, work };

  const margin = today.dayOf(settings.deployDate) - signoff;
  const earliest = earliestDeployDate(schedule, projection, signoff);
  const odds =
    settings.odds && stage === 'development'
      ? catchAsNotice('There are no odds.', findings, () => computeOdds(schedule, projection))
      : undefined;
  const needsHelp = margin < 0 || (odds?.onTime ?? 1) < 0.5;
  // With nothing waiting, one more can still stand in for someone who is away or handing off.
  const isAnyoneOut = today.leave !== undefined || projection.crew?.freeFrom.some((day) => day > 0);
  const extraMember =
    work.some(({ left }) => left?.memberWait) || (needsHelp && isAnyoneOut)
      ? oneMoreMember(schedule, projection)
      : undefined;
  const options = needsHelp ? findOptions(schedule, projection, placed, extraMember) : undefined;
  const outlook = {
    signoff: today.dateOf(signoff),
    earliest,
    margin,
    odds,
    options,
    extraMemberSaves: extraMember?.daysSaved,
  };
  const undated =
    margin < 0 && stage === 'development' ? findLateTicks(schedule, projection) : projection.undated;
  return { ...projection, work, outlook, undated };
}

export function buildForecast(
  schedule: Schedule,
  actuals: PlanActuals,
  asOf: Day,
  findings: Finding[],
): Forecast | undefined {
  // "Late", for want of evidence, would be a false alarm.
  if (actuals.unreadable.length > 0) return undefined;
  return catchAsNotice('There is no forecast.', findings, () =>
    computeForecast(schedule, actuals, asOf, findings),
  );
}

/** The unfinished milestones that decide the earliest date, in timeline order. */
export function criticalWork({ work }: Forecast): MilestoneForecast[] {
  return work.filter(({ left }) => left?.slack === 0);
}

/** Its first and last dates, as recorded or as forecast; nothing for one that is not known. */
export function datesOf(
  { today }: Forecast,
  { actual, state, left }: MilestoneForecast,
  reviewDays: number,
): (Day | undefined)[] {
  const { started, completed } = actual;
  if (!left) return state === 'cancelled' ? [] : [started, completed && Math.min(completed, today.dateOf(0))];
  // In its pull request, its own work is already behind it.
  const completion =
    left.start === left.completion && state !== 'waiting' ? left.finish - reviewDays : left.completion;
  return [state === 'waiting' ? today.dateOf(left.start) : started, today.dateOf(completion)];
}

/** The first and last dates that the timeline and the forecast span. */
export function reachOf(schedule: Schedule, forecast: Forecast | undefined): [first: Day, last: Day] {
  const { deployDate } = schedule.settings;
  return [startDate(schedule), Math.max(deployDate, forecast?.outlook?.earliest ?? deployDate)];
}

/** Whether there is nothing more to say about progress. */
export function isOver(forecast: Forecast | undefined): boolean {
  return forecast?.stage === 'delivered' || forecast?.stage === 'lapsed';
}
