/** Renders the report as JSON. Scripts depend on these field names, and a value that is absent is written as null. */
import { problemText } from '../base/finding.js';
import { toPrintableJson } from '../format/json-text.js';
import { toIso, type Day } from '../input/calendar/day.js';
import type { MilestoneStatus } from '../input/plan/plan.js';
import { findingsOf, overallStatus, standingOf, type PlanResult } from './result.js';
import type { Comparison } from '../change/change.js';
import { isCritical } from '../change/edit.js';
import { criticalWork, milestoneDates, type Forecast, type Outlook } from '../forecast/forecast.js';
import { criticalPath } from '../schedule/schedule.js';
import type { Ripple } from '../sharing/ripples.js';
import type { Wait } from '../sharing/waits.js';
import { recommendations, whatWouldHelp } from './advice.js';
import { checkStatus, reportStatus, type Report } from './report.js';

/** The statuses that say more than a milestone's `state` does, as the JSON spells them. Any other is null. */
const JSON_STATUSES: Partial<Record<MilestoneStatus, string>> = {
  blocked: 'blocked',
  'in-review': 'in_review',
};

const isoOrNull = (day: Day | undefined): string | null => (day === undefined ? null : toIso(day));

/** Builds a plan's `outlook` object: the forecast's dates, odds, milestones and options. */
function outlookJson(
  forecast: Forecast,
  { earliest, margin, odds, options = [], unconfirmed, cautiousMargin }: Outlook,
  reviewDays: number,
  waits: readonly Wait[] = [],
): object {
  return {
    as_of: toIso(forecast.today.asOf),
    earliest_deploy_date: toIso(earliest),
    margin_days: margin,
    unconfirmed: unconfirmed.map(({ id }) => id),
    cautious_margin_days: cautiousMargin ?? null,
    p50_date: isoOrNull(odds?.p50),
    p80_date: isoOrNull(odds?.p80),
    on_time_chance: odds?.onTime ?? null,
    trials: odds?.trials ?? null,
    critical_path: criticalWork(forecast).map(({ milestone }) => milestone.id),
    milestones: forecast.work.map((work) => {
      const [start, completion] = milestoneDates(forecast, work, reviewDays);
      return {
        id: work.milestone.id,
        state: work.state,
        status: JSON_STATUSES[work.actual.status] ?? null,
        source: work.actual.source ?? null,
        start_date: isoOrNull(start),
        completion_date: isoOrNull(completion),
      };
    }),
    waits_for: waits.map(({ member, project, days }) => ({ member, project, days })),
    pace: forecast.pace() ?? null,
    options: options.map((option) => ({
      kind: option.kind,
      id: 'milestone' in option ? option.milestone.id : null,
      ...(option.kind === 'reassign' && { to: option.to }),
      days_saved: option.daysSaved,
    })),
  };
}

/** Builds one entry of `moves`: another plan whose forecast this plan's change moves. */
function rippleJson({ project, days, forecast }: Ripple): object {
  return {
    project,
    forecast_days: Number.isFinite(days) ? days : null,
    margin_days: forecast?.outlook?.margin ?? null,
  };
}

/** Builds a plan's `change` object: how it differs from the base. */
function changeJson({
  deliveryDays,
  forecastDays,
  since,
  startBefore,
  startAfter,
  edits,
  becameCritical,
}: Comparison): object {
  return {
    delivery_days: deliveryDays,
    forecast_days: forecastDays ?? null,
    since: since ? { date: toIso(since.date), forecast_days: since.days } : null,
    start_date_before: toIso(startBefore),
    start_date_after: toIso(startAfter),
    edits: edits.map((edit) => ({
      kind: edit.kind,
      id: edit.id,
      before: edit.before ?? null,
      after: edit.after ?? null,
      critical: isCritical(edit) ?? null,
    })),
    became_critical: becameCritical.map(({ id }) => id),
  };
}

/** Builds one entry of `plans`. */
function planJson(plan: PlanResult): object {
  const { files, schedule, forecast, change, sharing } = plan;
  return {
    milestones_file: files?.milestonesFile ?? null,
    timeline_file: files?.timelineFile ?? null,
    status: overallStatus([plan]),
    changed: plan.writes.length > 0,
    timeline: plan.timeline ?? null,
    checks: plan.checks.map((check) => ({ id: check.id, status: checkStatus(check) })),
    findings: findingsOf(plan).map(({ check, severity, message, remedy, file, line }) => ({
      check,
      severity,
      // Each message stands alone, for a script that shows nothing else.
      message: problemText({ message, remedy }),
      remedy,
      file: file ?? null,
      line: line ?? null,
    })),
    slack: Object.fromEntries(
      schedule?.milestones.map(({ milestone, slack }) => [milestone.id, slack]) ?? [],
    ),
    critical_path: schedule ? criticalPath(schedule).map(({ id }) => id) : [],
    standing: standingOf(plan),
    outlook:
      schedule && forecast?.outlook
        ? outlookJson(forecast, forecast.outlook, schedule.reviewDays, sharing?.outcome?.waits)
        : null,
    comparison: change?.kind ?? null,
    change: change?.kind === 'compared' ? changeJson(change) : null,
    moves: (sharing?.ripples ?? []).map(rippleJson),
    recommendations: [...whatWouldHelp(plan, { listsAll: true }), ...recommendations(plan)],
  };
}

/** Renders the whole report as indented JSON that is safe to print in a runner's log. */
export function renderJson(report: Report): string {
  const json = {
    version: 1,
    status: reportStatus(report),
    plans: report.plans.map(planJson),
    failures: report.failures,
  };
  return `${toPrintableJson(json)}\n`;
}
