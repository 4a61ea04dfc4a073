/** The result of evaluating one plan, and the questions that the shells and the renderers ask of such results. */
import type { Finding } from '../base/finding.js';
import { statusOf, type CheckOutcome, type CheckStatus } from '../checks/run-checks.js';
import type { FileWrite } from '../base/source.js';
import type { Annotated } from '../input/plan/splice/annotate.js';
import type { PlanActuals } from '../progress/actuals.js';
import type { Change } from '../change/change.js';
import { isOnTimeByGuess, type Forecast } from '../forecast/forecast.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Sharing } from '../sharing/share-people.js';
import type { PlanFiles } from '../input/discovery/locate.js';
import type { FailOn } from '../input/settings/schema.js';
import type { StoredTimeline } from '../input/timeline/stored-timeline.js';
import type { Overwritten } from '../timeline/regenerate.js';

/** Everything that was worked out for one plan. */
export interface PlanResult {
  /** Absent if no plan could be located. */
  files?: PlanFiles;
  project: string;
  checks: CheckOutcome[];
  /** The files that regenerating would change. In check mode they are not written. */
  writes: FileWrite[];
  /** What those writes correct or drop in the existing files. Absent in check mode. */
  overwritten?: Overwritten;
  /** Absent if the input was unusable or the plan is deleted. */
  schedule?: Schedule;
  /** The timeline document that the checks ran on. */
  timeline?: StoredTimeline;
  actuals?: PlanActuals;
  /** Its forecast among any other plans that share its people. */
  forecast?: Forecast;
  /** Absent if it shares nobody with another plan. */
  sharing?: Sharing;
  /** How the plan differs from its base. Absent if no comparison was made. */
  change?: Change;
  /** The days that the timeline and the forecast skip, in words. */
  daysOff?: string[];
}

/** Where a plan stands against its deploy date. It is `unknown` with no outlook, or if it is on time only by a guess. */
export type Standing = 'on-track' | 'late' | 'delivered' | 'unknown';

/** Returns where a plan stands against its deploy date. */
export function standingOf({ forecast }: PlanResult): Standing {
  if (isOnTimeByGuess(forecast?.outlook)) return 'unknown';
  if (forecast?.outlook) return forecast.outlook.margin < 0 ? 'late' : 'on-track';
  return forecast?.stage === 'delivered' ? 'delivered' : 'unknown';
}

/** Whether a plan's forecast may be too early, because a plan that shares its people could not be counted. */
export function lacksOtherPlans({ forecast, sharing }: PlanResult): boolean {
  return forecast?.stage === 'development' && (sharing?.outcome?.leftOut.length ?? 0) > 0;
}

/** Returns the findings of every check of the given plans. */
export function findingsOf(...plans: readonly PlanResult[]): Finding[] {
  return plans.flatMap((plan) => plan.checks.flatMap((check) => check.findings));
}

/** Returns the status of the worst finding in any of the plans. */
export function overallStatus(plans: readonly PlanResult[]): CheckStatus {
  return statusOf(findingsOf(...plans));
}

/** Returns the files to write for all of the plans. */
export function writesOf(plans: readonly PlanResult[]): FileWrite[] {
  return plans.flatMap((plan) => plan.writes);
}

/** Whether any of the plans has an error in its input. */
export function hasUnusableInput(plans: readonly PlanResult[]): boolean {
  return findingsOf(...plans).some(({ check, severity }) => check === 'valid-input' && severity === 'error');
}

/** Whether the findings fail the run under `fail-on`. Unusable input fails it even under `never`. */
export function shouldFail(plans: readonly PlanResult[], failOn: FailOn): boolean {
  const status = overallStatus(plans);
  return (
    hasUnusableInput(plans) ||
    (failOn === 'warning' && status !== 'pass') ||
    (failOn === 'error' && status === 'fail')
  );
}

/** Returns a copy of the result with `change` applied to every finding. */
export function mapFindings(plan: PlanResult, change: (finding: Finding) => Finding): PlanResult {
  return {
    ...plan,
    checks: plan.checks.map((check) => ({ ...check, findings: check.findings.map(change) })),
  };
}

/**
 * Returns a copy of the result in which the findings in the plan file point to the lines that they are on
 * once its `estimated_days` lines are added. Each keeps its old line as `lineBefore`.
 */
export function withWrittenLines(plan: PlanResult, annotated: Annotated): PlanResult {
  return mapFindings(plan, (finding) => {
    const { file, line } = finding;
    return file === annotated.plan.file && line
      ? { ...finding, line: annotated.lineAfter(line), lineBefore: line }
      : finding;
  });
}

/** Undoes `withWrittenLines`, for when the files were not written after all. */
export function asUnwritten(plan: PlanResult): PlanResult {
  return mapFindings(plan, (finding) => ({ ...finding, line: finding.lineBefore ?? finding.line }));
}
