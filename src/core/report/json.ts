import { problemText } from '../base/finding.js';
import { toIso } from '../input/calendar/day.js';
import { findingsOf, overallStatus, type PlanResult } from './result.js';
import { isCritical, type Comparison } from '../scheduling/change.js';
import type { Outlook } from '../scheduling/outlook.js';
import { criticalPath } from '../scheduling/schedule.js';
import { recommendations } from './advice.js';
import { checkStatus, reportStatus, type Report } from './report.js';

function outlookJson({ asOf, earliest, margin, odds, critical }: Outlook): object {
  return {
    as_of: toIso(asOf),
    earliest_deploy_date: toIso(earliest),
    margin_days: margin,
    p50_date: odds ? toIso(odds.p50) : null,
    p80_date: odds ? toIso(odds.p80) : null,
    on_time_chance: odds?.onTime ?? null,
    trials: odds?.trials ?? null,
    critical_path: critical.map(({ milestone }) => milestone.id),
  };
}

function changeJson({ deliveryDays, startBefore, startAfter, edits, becameCritical }: Comparison): object {
  return {
    delivery_days: deliveryDays,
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

function planJson(plan: PlanResult): object {
  const { files, schedule, outlook, change } = plan;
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
    outlook: outlook ? outlookJson(outlook) : null,
    comparison: change?.kind ?? null,
    change: change?.kind === 'compared' ? changeJson(change) : null,
    recommendations: recommendations(plan),
  };
}

export function renderJson(report: Report): string {
  const json = {
    version: 1,
    status: reportStatus(report),
    plans: report.plans.map(planJson),
    failures: report.failures,
  };
  // In a runner's log, `##[` anywhere in a line starts a command.
  return `${JSON.stringify(json, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
}
