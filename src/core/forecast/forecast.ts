/** Where the work is heading: counted forward from today, and never committed. */
import { UserError, inputNotice, type Finding } from '../base/finding.js';
import { at } from '../base/lists.js';
import type { Day } from '../input/calendar/day.js';
import { isFinished } from '../input/plan/plan.js';
import { placeTasks, type Placement } from '../schedule/network.js';
import { startDate, type Schedule } from '../schedule/schedule.js';
import { findDoubts, type Doubts } from './assumptions.js';
import { lastDayInTime } from './today.js';
import { oneMoreMember, findOptions, type Option } from './options.js';
import type { PlanActuals } from '../progress/actuals.js';
import { marginOf, project, type Projection } from './projection.js';
import { runTrials } from './trials.js';
import type { MilestoneState } from './milestone-states.js';

/** The results of the Monte Carlo trials. */
export interface Odds {
  trials: number;
  /** The deploy date that half of the trials meet. */
  p50: Day;
  /** The deploy date that four in five trials meet. */
  p80: Day;
  /** The fraction of the trials that meet the planned deploy date. */
  onTime: number;
}

/** When the plan can deploy, how that compares with the deploy date, and what would help. */
export interface Outlook extends Doubts {
  /** The date on which the last closing phase completes. */
  signoff: Day;
  /** Signoff, or the first day after it that is outside every freeze. */
  earliest: Day;
  /** Working days from signoff to the deploy date; negative if the plan is late. */
  margin: number;
  odds?: Odds;
  /** Ways to save days. Undefined unless the date is missed, or its odds are under one in two. */
  options?: Option[];
  /** The days that one more member would save. Only worked out if the team is holding the work up. */
  extraMemberSaves?: number;
}

/** A milestone's state and, unless it is finished, the placement of the work that is left of it. */
export type MilestoneForecast = MilestoneState & { left?: Placement };

/** A projection, with each milestone's forecast and the outlook. */
export interface Forecast extends Projection {
  /** In timeline order. */
  work: MilestoneForecast[];
  /** Undefined if there is no end to forecast; see `Stage`. */
  outlook?: Outlook;
}

/**
 * Runs `work`. If it throws a `UserError`, adds a notice that begins with `preface` and returns undefined. A
 * forecast that hits a limit need not fail the run, since nothing that is committed depends on it.
 */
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

/** Returns the first date, on or after the day of signoff, that is outside every freeze. */
function earliestDeployDate({ settings }: Schedule, { today }: Projection, signoff: number): Day {
  return settings.freezes.nextOpen(settings.calendar, today.dateOf(signoff));
}

/**
 * Runs the trials and summarises them. Returns undefined if so many never finish that there is no 80% date.
 */
function computeOdds(schedule: Schedule, projection: Projection): Odds | undefined {
  const ends = runTrials(projection, schedule.reviewDays);
  const lastInTime = lastDayInTime(schedule, projection.today);
  const endAt = (percent: number): number => at(ends, Math.ceil((ends.length * percent) / 100) - 1);
  // Someone may leave for good before work that overruns is done.
  if (endAt(80) === Infinity) return undefined;
  /** Returns the earliest deploy date that `percent` percent of the trials meet. */
  const dateAt = (percent: number): Day =>
    earliestDeployDate(schedule, projection, endAt(percent) + schedule.closingDays);
  return {
    trials: ends.length,
    p50: dateAt(50),
    p80: dateAt(80),
    onTime: ends.filter((end) => end <= lastInTime).length / ends.length,
  };
}

/** Joins each milestone's state to the placement of its remaining work, in timeline order. */
function forecastMilestones(
  schedule: Schedule,
  states: readonly MilestoneState[],
  placed: readonly Placement[],
): MilestoneForecast[] {
  return schedule.milestones.map(({ position, members }) => {
    const state = at(states, position);
    const left = placed[position];
    if (isFinished(state.actual) || !left) return { ...state, members };
    // A review occupies no member, but is still shown under the members that the timeline gave the work to.
    return { ...state, left: left.members.length > 0 ? left : { ...left, members } };
  });
}

/**
 * Turns a projection into a forecast. If there is an end to forecast, it gets an outlook, which has no advice
 * yet. The outlook has odds only during development, and if the `odds` setting is on. If working them out
 * hits a limit, they are left out and a notice is added to `findings`.
 */
export function forecastFrom(schedule: Schedule, projection: Projection, findings: Finding[]): Forecast {
  const { today, stage, states, signoff } = projection;
  const work = forecastMilestones(schedule, states, placeTasks(projection.levelled));
  const margin = marginOf(schedule, projection);
  if (signoff === undefined || margin === undefined) return { ...projection, work };

  const earliest = earliestDeployDate(schedule, projection, signoff);
  const odds =
    schedule.settings.odds && stage === 'development'
      ? catchAsNotice('There are no odds.', findings, () => computeOdds(schedule, projection))
      : undefined;
  const doubts = findDoubts(schedule, projection, margin);
  return {
    ...projection,
    work,
    outlook: { signoff: today.dateOf(signoff), earliest, margin, odds, ...doubts },
  };
}

/**
 * Returns the days that one more member would save and, if the plan is late or its odds are under one in two,
 * the options that would save days. The extra member is tried only if some work waits for a member, or if
 * options are wanted and someone has leave or is not yet free.
 */
function findAdvice(
  schedule: Schedule,
  forecast: Forecast,
  { margin, odds }: Outlook,
): Pick<Outlook, 'options' | 'extraMemberSaves'> {
  const { today, crew, work, levelled } = forecast;
  const needsHelp = margin < 0 || (odds?.onTime ?? 1) < 0.5;
  // Even if no work waits for a member, an extra member can still stand in for someone who is away or handing
  // off.
  const isAnyoneOut = today.leave !== undefined || crew?.freeFrom.some((day) => day > 0);
  const extraMember =
    work.some(({ left }) => left?.memberWait) || (needsHelp && isAnyoneOut)
      ? oneMoreMember(schedule, forecast)
      : undefined;
  const options = needsHelp ? findOptions(schedule, forecast, placeTasks(levelled), extraMember) : undefined;
  return { options, extraMemberSaves: extraMember?.daysSaved };
}

/**
 * Returns the forecast with advice in its outlook, or unchanged if it has no outlook. If the advice hits a
 * limit, it is left out and a notice is added to `findings`. Each piece of advice takes another projection,
 * so only the forecast that is shown gets any.
 */
export function withAdvice(schedule: Schedule, forecast: Forecast, findings: Finding[]): Forecast {
  const { outlook } = forecast;
  if (!outlook) return forecast;
  const advice = catchAsNotice('There is no advice.', findings, () =>
    findAdvice(schedule, forecast, outlook),
  );
  return { ...forecast, outlook: { ...outlook, ...advice } };
}

/**
 * Returns the forecast as of a date, without advice. Returns undefined if a source of progress could not be read, or if the
 * forecast hits a limit, which adds a notice to `findings`.
 */
export function buildForecast(
  schedule: Schedule,
  actuals: PlanActuals,
  asOf: Day,
  findings: Finding[],
): Forecast | undefined {
  // If a source could not be read, finished work may look unstarted, and "late" would be a false alarm.
  if (actuals.unreadable.length > 0) return undefined;
  return catchAsNotice('There is no forecast.', findings, () =>
    forecastFrom(schedule, project(schedule, actuals, asOf), findings),
  );
}

/** Returns the one deploy date to advise: the later of the earliest date and the date with odds of 4 in 5. */
export function advisedDeployDate({ earliest, odds }: Outlook): Day {
  return Math.max(earliest, odds?.p80 ?? earliest);
}

/** Whether a plan is on time if the work takes its estimates, but has odds of less than 1 in 4. */
export function hasPoorOdds(outlook: Outlook | undefined): boolean {
  return outlook !== undefined && outlook.margin >= 0 && (outlook.odds?.onTime ?? 1) < 0.25;
}

/** Whether a plan is on time only if something holds that nobody has confirmed. */
export function isOnTimeByGuess(outlook: Outlook | undefined): boolean {
  return outlook !== undefined && outlook.margin >= 0 && outlook.decisive.length > 0;
}

/** Returns the unfinished milestones that have no slack in the forecast, in timeline order. */
export function criticalWork({ work }: Forecast): MilestoneForecast[] {
  return work.filter(({ left }) => left?.slack === 0);
}

/**
 * Returns a milestone's start and completion dates, as recorded or as forecast. A date that is not known is
 * undefined, and a cancelled milestone gives an empty list.
 */
export function milestoneDates(
  { today }: Forecast,
  { actual, state, left }: MilestoneForecast,
  reviewDays: number,
): (Day | undefined)[] {
  const { started, completed } = actual;
  if (!left) return state === 'cancelled' ? [] : [started, completed && Math.min(completed, today.dateOf(0))];
  // A milestone in review has no days of work left, so its completion is counted back from the end of the
  // review.
  const completion =
    left.start === left.completion && state !== 'waiting' ? left.finish - reviewDays : left.completion;
  return [state === 'waiting' ? today.dateOf(left.start) : started, today.dateOf(completion)];
}

/** Returns the timeline's start date, and the later of the planned and the forecast deploy dates. */
export function coveredDateRange(
  schedule: Schedule,
  forecast: Forecast | undefined,
): [first: Day, last: Day] {
  const { deployDate } = schedule.settings;
  return [startDate(schedule), Math.max(deployDate, forecast?.outlook?.earliest ?? deployDate)];
}

/** Returns whether the plan is delivered or has lapsed, so that there is no more progress to report. */
export function isForecastOver(forecast: Forecast | undefined): boolean {
  return forecast?.stage === 'delivered' || forecast?.stage === 'lapsed';
}

/** Returns the working days from signoff to the earliest deploy, which are 0 unless a freeze is in the way. */
export function daysFrozen({ today }: Forecast, { signoff, earliest }: Outlook): number {
  return today.dayOf(earliest) - today.dayOf(signoff);
}
