/** Puts what the plan says together with what the sources say. Where that leaves a doubt, a milestone stays open. */
import { DAY_MS, type Day } from '../input/calendar/day.js';
import { isFinished, type Milestone, type Plan } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import { accountOf, dayOfEdit, shareOf } from './history/plan-actuals.js';
import type { Past } from './history/read-history.js';
import type { Trail } from './history/status-history.js';
import type { Account, Ledger, Remaining } from './actuals.js';
import type { Instant } from '../base/history.js';
import { finishedOf, latestOf, weightOf, type Evidence, type Part, type Sign } from './sources/evidence.js';
import type { Found } from './sources/read-sources.js';

/** After the deploy date, a plan with no status has a forecast only for this many working days after its last sign. */
const QUIET_DAYS = 10;

function earliest(days: readonly (Day | undefined)[]): Day | undefined {
  const first = days.reduce<number>((least, day = Infinity) => Math.min(least, day), Infinity);
  return first === Infinity ? undefined : first;
}

/** When the `remaining` or the percentage was typed, at the latest. */
function remainingTyped({ progress }: Milestone, trail: Trail | undefined): Instant {
  if (!(progress.remaining ?? progress.percent)) return -Infinity;
  const stated = ((progress.remainingAt?.day ?? Infinity) + 1) * DAY_MS;
  return Math.min(stated, trail?.remaining?.time ?? Infinity);
}

/** Tells the signs that the plan's status gives way to. */
function newerThanStatus(milestone: Milestone, trail: Trail | undefined): (sign: Sign) => boolean {
  const { status } = milestone.progress;
  const { time: typed = Infinity, kind = 'out-of-reach' } = trail?.statuses[0] ?? {};
  // A `pending` that the milestone may have come with is no person's correction.
  const isDefault = status === 'waiting' && kind !== 'edit';
  const isUnsaid = status === undefined || (isDefault && kind === 'out-of-reach');
  const last = Math.max(isUnsaid ? -Infinity : typed, remainingTyped(milestone, trail));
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
  own: Account,
  milestone: Milestone,
  trail: Trail | undefined,
  evidence: Evidence[],
): Account {
  const { startedAt, completedAt } = milestone.progress;
  const signs = evidence.flatMap((one) => one.signs);
  const started = startedAt?.day ?? earliest([own.started, ...signs.map(({ day }) => day)]);
  if (isFinished(own)) {
    // People tick things off late, and a source knows the day.
    const found = earliest(evidence.map(({ done }) => done?.day));
    const isKnownBetter =
      own.status === 'done' && !completedAt && found !== undefined && found <= (own.completed ?? found);
    return isKnownBetter ? { ...own, started, completed: found, isTickedOff: false, evidence } : own;
  }
  const isNews = newerThanStatus(milestone, trail);
  const news = signs.filter(isNews);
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
  const typed = remainingTyped(milestone, trail);
  const isPartly = finished.length > 0 && finished.length < parts.length;
  const isNewer = !own.remaining || finished.some(({ time = -Infinity }) => time > typed);
  const remaining = isPartly && isNewer ? remainingBy(parts, milestone) : own.remaining;
  const active = evidence.find((one) => one.signs.some(isNews));
  if (active) return { ...taken, status: 'in-progress', source: active.source, remaining };
  // A newer `remaining` keeps it open, even with no status beside it.
  if (!own.source && signs.length > 0) return { ...taken, status: 'in-progress', source: 'plan', remaining };
  // The status stands. Where it agrees that work has begun, the sources still say since when, and how far it got.
  return own.status === 'waiting' || own.status === 'in-review'
    ? { ...own, evidence }
    : { ...own, started, remaining, evidence };
}

export function ledgerOn(asOf: Day, plan: Plan, settings: Settings, past: Past, found: Found): Ledger {
  const evidenceOf = found.evidenceOn(asOf);
  const accounts = plan.milestones.map((milestone) => {
    const [trail, evidence] = [past.trails.get(milestone.id), evidenceOf(milestone.id)];
    const own = accountOf(milestone, trail, asOf, settings.deployDate);
    return evidence.length > 0 ? withEvidence(own, milestone, trail, evidence) : own;
  });
  const named = plan.deliveryProgress;
  const set = past.phase?.kind === 'edit' ? dayOfEdit(past.phase, asOf) : undefined;
  const { day: last } = latestOf(
    accounts.flatMap(({ evidence = [] }) => evidence.flatMap(({ signs }) => signs)),
  );
  const isQuiet = last === undefined || settings.calendar.between(last + 1, asOf + 1) > QUIET_DAYS;
  return {
    accounts,
    phase: named && { id: named.phase, started: named.startedAt?.day ?? set },
    hasBegun: named !== undefined || accounts.some(({ status }) => status !== 'waiting'),
    isUntended: isQuiet && plan.milestones.every(({ progress }) => progress.status === undefined),
    unreadable: found.unreadable,
  };
}
