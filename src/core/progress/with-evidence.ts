/** Puts what the plan says of one milestone together with what the sources say. A doubt leaves the milestone open. */
import type { Day } from '../input/calendar/day.js';
import type { Estimate } from '../input/plan/estimate.js';
import { isFinished, type Milestone } from '../input/plan/plan.js';
import type { SourceName } from '../input/settings/schema.js';
import { doneOnTick, type MilestoneActuals, type Remaining } from './actuals.js';
import { measureGrowth, whenWorkBegan, withAddedWork } from './growth.js';
import type { KeyChange, StatusHistory } from './history/key-changes.js';
import { scaleEstimate, type Viewpoint } from './history/plan-actuals.js';
import { newerThanPlan, newerThanStatus, whenRemainingWasTyped } from './overruling.js';
import {
  finishesOf,
  latestOf,
  weightOf,
  type Activity,
  type Evidence,
  type Part,
} from './sources/evidence.js';

/** All that is known of one milestone. */
interface MilestoneRecord {
  milestone: Milestone;
  /** Its actuals on the plan's word alone. */
  typed: MilestoneActuals;
  statusHistory?: StatusHistory;
  estimateChange?: KeyChange;
  evidence: Evidence[];
  view: Viewpoint;
}

/** One source's reason to call a milestone done. */
interface Completion extends Activity {
  source: SourceName;
  /** Nobody has said so: work has only moved on. */
  isGuess: boolean;
}

/** Returns the earliest of the days that are known. */
function earliest(days: readonly (Day | undefined)[]): Day | undefined {
  const first = days.reduce<number>((least, day = Infinity) => Math.min(least, day), Infinity);
  return first === Infinity ? undefined : first;
}

/** Returns every reason that the sources give to call a milestone done, the earliest first and the undated last. */
function completionsIn(evidence: readonly Evidence[]): Completion[] {
  return evidence
    .flatMap(({ source, done, movedOn }) => [
      ...(done ? [{ ...done, source, isGuess: false }] : []),
      ...(movedOn ? [{ ...movedOn, source, isGuess: true }] : []),
    ])
    .sort((a, b) => (a.day ?? Number.MAX_VALUE) - (b.day ?? Number.MAX_VALUE));
}

/** Returns the day on which a milestone began: the typed one, or else the earliest that the plan or a source shows. */
function startOf({ milestone, typed, evidence }: MilestoneRecord): Day | undefined {
  const days = evidence.flatMap(({ activity }) => activity.map(({ day }) => day));
  return milestone.progress.startedAt?.day ?? earliest([typed.started, ...days]);
}

/** Returns the last day of the finishes that are not dated by a tick. The ticked tasks may have ended as early as that. */
function lastFirmDay(finishes: readonly Activity[]): Day | undefined {
  return latestOf(finishes.filter(({ isTick }) => !isTick)).day;
}

/**
 * Returns `actual` as done on the day of a source's completion. If that is the day of a tick, it is recorded
 * as an assumption. Otherwise, if the source closed the milestone after its last work, `lastWorked` records
 * that work's day.
 */
function doneOn(actual: MilestoneActuals, { day, isTick, source }: Completion): MilestoneActuals {
  if (isTick && day !== undefined) {
    const firm = lastFirmDay(finishesOf(actual.evidence?.flatMap(({ parts }) => parts) ?? []));
    return doneOnTick(actual, day, firm);
  }
  const lastWorked = actual.evidence?.find((item) => item.source === source)?.lastWorked;
  const wasClosedLater = lastWorked !== undefined && day !== undefined && lastWorked < day;
  return {
    ...actual,
    completed: day,
    lastWorked: wasClosedLater ? lastWorked : undefined,
    unless: undefined,
  };
}

/**
 * Returns the actuals of a milestone that the plan has as done or cancelled. They are the typed ones, except
 * that people type `done` late: if it has no typed date, the earliest completion that a source shows dates
 * it, unless that is later than the plan's own day.
 */
function finishedByPlan(record: MilestoneRecord): MilestoneActuals {
  const { milestone, typed, evidence } = record;
  const [found] = completionsIn(evidence);
  if (typed.status !== 'done' || milestone.progress.completedAt || found?.day === undefined) return typed;
  return found.day <= (typed.completed ?? Infinity)
    ? doneOn({ ...typed, started: startOf(record), evidence }, found)
    : typed;
}

/**
 * Returns the start, pauses and evidence of a milestone whose typed status is overruled by newer activity,
 * `news`. A block or a review becomes a pause that ends on the earliest day of that activity.
 */
function datesAfterResuming(
  record: MilestoneRecord,
  news: readonly Activity[],
): Omit<MilestoneActuals, 'status'> {
  const { status, since, pauses } = record.typed;
  const wasPaused = (status === 'blocked' || status === 'in-review') && since !== undefined;
  const to = earliest(news.map(({ day }) => day)) ?? Infinity;
  return {
    started: startOf(record),
    pauses: wasPaused ? [...pauses, { from: since, to, isReview: status === 'in-review' }] : pauses,
    evidence: record.evidence,
  };
}

/**
 * Returns the unfinished parts' share of an estimate, by weight, as of the day on which a part was last
 * finished. Time alone is taken to finish at most one more part, so `least` is the days left after one more
 * of average size.
 */
function remainingByParts(parts: readonly Part[], estimate: Estimate): Remaining {
  const open = parts.filter(({ finished }) => !finished);
  const left = weightOf(open);
  const whole = weightOf(parts);
  return {
    estimate: scaleEstimate(estimate, left, whole),
    on: latestOf(finishesOf(parts)).day,
    least: scaleEstimate(estimate, left - left / open.length, whole).days,
  };
}

/**
 * Returns how much is left of an open milestone, if its estimate is multiplied by `growth`. Finished parts
 * decide, unless a typed `remaining` is newer. With neither, it returns at most a `scale` for growth and
 * cancelled parts.
 */
function workLeft(record: MilestoneRecord, growth: number): Pick<MilestoneActuals, 'remaining' | 'scale'> {
  const { milestone, typed, statusHistory, evidence, view } = record;
  const parts = evidence.flatMap((item) => item.parts);
  const finishes = finishesOf(parts);
  const open = parts.filter(({ finished }) => !finished);
  const typedAt = whenRemainingWasTyped(milestone, statusHistory, view);
  const isPartlyDone = finishes.length > 0 && open.length > 0;
  if (isPartlyDone && (!typed.remaining || finishes.some(({ time = -Infinity }) => time > typedAt)))
    return { remaining: remainingByParts(parts, scaleEstimate(milestone.estimate, growth, 1)) };
  if (typed.remaining) {
    const { estimate, on } = typed.remaining;
    return {
      remaining: {
        estimate: growth === 1 ? estimate : withAddedWork(estimate, milestone.estimate, growth),
        on,
      },
    };
  }
  // No part has been done, so any that is not open was cancelled.
  const scale = growth * (open.length > 0 ? weightOf(open) / weightOf(parts) : 1);
  return scale === 1 ? {} : { scale };
}

/**
 * Returns the status and dates of a milestone that is not done. It is in progress if a source has activity
 * that `isNews` accepts, or if the plan has it waiting and there is activity newer than that status.
 * Otherwise the typed status stands. What is left of it is not worked out here.
 */
function openStatus(record: MilestoneRecord, isNews: (activity: Activity) => boolean): MilestoneActuals {
  const { milestone, typed, statusHistory, evidence } = record;
  const activity = evidence.flatMap((item) => item.activity);
  const resumed = datesAfterResuming(record, activity.filter(isNews));
  const active = evidence.find((item) => item.activity.some(isNews));
  if (active) return { ...resumed, status: 'in-progress', source: active.source };
  // A newer `remaining` keeps the milestone in progress, even with no status beside it, or a `pending` from before the work.
  if (typed.status === 'waiting' && activity.some(newerThanStatus(milestone, statusHistory)))
    return { ...resumed, status: 'in-progress', source: 'plan' };
  // The status stands. Where it agrees that work is under way, the sources still say since when.
  const isUnderWay = typed.status === 'in-progress' || typed.status === 'blocked';
  return isUnderWay ? { ...typed, started: resumed.started, evidence } : { ...typed, evidence };
}

/** Returns the actuals of a milestone that is not done, with the assumptions that they rest on. */
function openActuals(record: MilestoneRecord, isNews: (activity: Activity) => boolean): MilestoneActuals {
  const { milestone, statusHistory, estimateChange, evidence, view } = record;
  const status = openStatus(record, isNews);
  if (status.status === 'in-review') return status;
  const left = workLeft(record, 1);
  if (status.status === 'waiting') return { ...status, scale: left.scale };

  const lastSized = Math.max(
    estimateChange?.time ?? -Infinity,
    statusHistory?.remaining?.kind === 'edit'
      ? statusHistory.remaining.time
      : whenRemainingWasTyped(milestone, statusHistory, view),
  );
  const began = whenWorkBegan(milestone, status, statusHistory, evidence, view);
  const growth = measureGrowth(evidence, began, lastSized);
  const actual = { ...status, ...left, growth };
  const unless: MilestoneActuals['unless'] = {};
  if (growth?.isDoubtful) unless['fits-estimate'] = { ...actual, ...workLeft(record, growth.ratio) };
  const finishes = finishesOf(evidence.flatMap(({ parts }) => parts));
  if (left.remaining?.least !== undefined && latestOf(finishes).isTick) {
    const on = lastFirmDay(finishes) ?? status.started;
    unless['ticked-promptly'] = { ...actual, remaining: { ...left.remaining, on } };
  }
  return { ...actual, unless };
}

/**
 * Returns a milestone's actuals, from the plan's word and the sources' evidence. A typed `done` or
 * `cancelled` stands. Otherwise it is done if a source shows so more recently than the plan says anything of
 * it. If that is only a guess, with no typed date, and it has not had the days of its estimate,
 * `unless.finished` has its actuals as still open.
 */
export function withEvidence(record: MilestoneRecord): MilestoneActuals {
  const { milestone, typed, statusHistory, evidence, view } = record;
  if (isFinished(typed)) return finishedByPlan(record);
  const isNews = newerThanPlan(milestone, statusHistory, view);
  const completions = completionsIn(evidence).filter(isNews);
  const [first] = completions;
  if (!first) return openActuals(record, isNews);

  const news = evidence.flatMap(({ activity }) => activity).filter(isNews);
  const undated: MilestoneActuals = {
    ...datesAfterResuming(record, news),
    status: 'done',
    source: first.source,
  };
  const { completedAt } = milestone.progress;
  const done = completedAt ? { ...undated, completed: completedAt.day } : doneOn(undated, first);
  // Once a milestone has had the days of its estimate, it is no surprise that it is done.
  const hasHadItsDays =
    view.calendar.between(done.started ?? view.asOf, view.asOf) >= milestone.estimate.days;
  const isConfirmed =
    completedAt !== undefined || hasHadItsDays || completions.some(({ isGuess }) => !isGuess);
  return isConfirmed ? done : { ...done, unless: { finished: openActuals(record, isNews) } };
}
