/** Puts what the plan says together with what the sources say. Where that leaves a doubt, a milestone stays open. */
import { DAY_MS, type Day } from '../input/calendar/day.js';
import { isFinished, type Milestone, type Plan } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import { actualsFromPlan, dayOfEdit, shareOf } from './history/plan-actuals.js';
import type { PlanHistory } from './history/read-history.js';
import type { StatusHistory } from './history/status-history.js';
import type { MilestoneActuals, PlanActuals, Remaining } from './actuals.js';
import type { Instant } from '../base/history.js';
import {
  finishedOf,
  latestOf,
  weightOf,
  type Evidence,
  type Part,
  type Activity,
} from './sources/evidence.js';
import type { SourceResults } from './sources/read-sources.js';

/** After the deploy date, a plan with no status has a forecast only for this many working days after its last sign. */
const QUIET_DAYS = 10;

function earliest(days: readonly (Day | undefined)[]): Day | undefined {
  const first = days.reduce<number>((least, day = Infinity) => Math.min(least, day), Infinity);
  return first === Infinity ? undefined : first;
}

/** When the `remaining` or the percentage was typed, at the latest. */
function remainingTyped({ progress }: Milestone, statusHistory: StatusHistory | undefined): Instant {
  if (!(progress.remaining ?? progress.percent)) return -Infinity;
  const stated = ((progress.remainingAt?.day ?? Infinity) + 1) * DAY_MS;
  return Math.min(stated, statusHistory?.remaining?.time ?? Infinity);
}

/** Tells the signs that the plan's status gives way to. */
function newerThanStatus(
  milestone: Milestone,
  statusHistory: StatusHistory | undefined,
): (sign: Activity) => boolean {
  const { status } = milestone.progress;
  const { time: typed = Infinity, kind = 'out-of-reach' } = statusHistory?.statuses[0] ?? {};
  // A `pending` that the milestone may have come with is no person's correction.
  const isDefault = status === 'waiting' && kind !== 'edit';
  const isUnsaid = status === undefined || (isDefault && kind === 'out-of-reach');
  const last = Math.max(isUnsaid ? -Infinity : typed, remainingTyped(milestone, statusHistory));
  return ({ time }) => (time === undefined ? last === -Infinity || isDefault : time > last);
}

/** The unfinished share of the estimate. Time alone finishes at most one more part. */
function remainingBy(parts: readonly Part[], { estimate }: Milestone): Remaining {
  const open = parts.filter(({ finished }) => !finished);
  const [left, whole] = [weightOf(open), weightOf(parts)];
  return {
    estimate: shareOf(estimate, left, whole),
    on: latestOf(finishedOf(parts)).day,
    least: shareOf(estimate, left - left / open.length, whole).days,
  };
}

function withEvidence(
  own: MilestoneActuals,
  milestone: Milestone,
  statusHistory: StatusHistory | undefined,
  evidence: Evidence[],
): MilestoneActuals {
  const { startedAt, completedAt } = milestone.progress;
  const activity = evidence.flatMap((one) => one.activity);
  const started = startedAt?.day ?? earliest([own.started, ...activity.map(({ day }) => day)]);
  if (isFinished(own)) {
    // People tick things off late, and a source knows the day.
    const found = earliest(evidence.map(({ done }) => done?.day));
    const isKnownBetter =
      own.status === 'done' && !completedAt && found !== undefined && found <= (own.completed ?? found);
    return isKnownBetter ? { ...own, started, completed: found, isTickedOff: false, evidence } : own;
  }
  const isNews = newerThanStatus(milestone, statusHistory);
  const news = activity.filter(isNews);
  const isPaused = (own.status === 'blocked' || own.status === 'in-review') && own.since !== undefined;
  const pause = {
    from: own.since ?? 0,
    to: earliest(news.map(({ day }) => day)) ?? Infinity,
    isReview: own.status === 'in-review',
  };
  const taken = { started, pauses: isPaused ? [...own.pauses, pause] : own.pauses, evidence };
  const [closing] = evidence
    .filter(({ done }) => done && isNews(done))
    .sort((a, b) => (a.done?.day ?? Number.MAX_VALUE) - (b.done?.day ?? Number.MAX_VALUE));
  if (closing)
    return {
      ...taken,
      status: 'done',
      source: closing.source,
      completed: completedAt?.day ?? closing.done?.day,
    };

  const parts = evidence.flatMap((one) => one.parts);
  const finished = finishedOf(parts);
  const typed = remainingTyped(milestone, statusHistory);
  const isPartly = finished.length > 0 && finished.length < parts.length;
  const isNewer = !own.remaining || finished.some(({ time = -Infinity }) => time > typed);
  const remaining = isPartly && isNewer ? remainingBy(parts, milestone) : own.remaining;
  const active = evidence.find((one) => one.activity.some(isNews));
  if (active) return { ...taken, status: 'in-progress', source: active.source, remaining };
  // A newer `remaining` keeps it open, even with no status beside it.
  if (!own.source && activity.length > 0)
    return { ...taken, status: 'in-progress', source: 'plan', remaining };
  // The status stands. Where it agrees that work has begun, the sources still say since when, and how far it got.
  return own.status === 'waiting' || own.status === 'in-review'
    ? { ...own, evidence }
    : { ...own, started, remaining, evidence };
}

export function actualsOn(
  asOf: Day,
  plan: Plan,
  settings: Settings,
  planHistory: PlanHistory,
  found: SourceResults,
): PlanActuals {
  const evidenceOf = found.evidenceOn(asOf);
  const byMilestone = plan.milestones.map((milestone) => {
    const [statusHistory, evidence] = [
      planHistory.statusHistories.get(milestone.id),
      evidenceOf(milestone.id),
    ];
    const own = actualsFromPlan(milestone, statusHistory, asOf, settings.deployDate);
    return evidence.length > 0 ? withEvidence(own, milestone, statusHistory, evidence) : own;
  });
  const named = plan.deliveryProgress;
  const set = planHistory.phase?.kind === 'edit' ? dayOfEdit(planHistory.phase, asOf) : undefined;
  const { day: last } = latestOf(
    byMilestone.flatMap(({ evidence = [] }) => evidence.flatMap(({ activity }) => activity)),
  );
  const isQuiet = last === undefined || settings.calendar.between(last + 1, asOf + 1) > QUIET_DAYS;
  return {
    byMilestone,
    phase: named && { id: named.phase, started: named.startedAt?.day ?? set },
    hasBegun: named !== undefined || byMilestone.some(({ status }) => status !== 'waiting'),
    isUntended: isQuiet && plan.milestones.every(({ progress }) => progress.status === undefined),
    unreadable: found.unreadable,
  };
}
