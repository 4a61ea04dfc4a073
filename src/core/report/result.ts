import type { Finding } from '../base/finding.js';
import { statusOf, type CheckOutcome, type CheckStatus } from '../checks/run-checks.js';
import type { FileWrite } from '../base/source.js';
import type { Annotated } from '../input/plan/splice/annotate.js';
import type { PlanActuals } from '../progress/actuals.js';
import type { Change } from '../change/change.js';
import type { Forecast } from '../forecast/forecast.js';
import type { Schedule } from '../schedule/schedule.js';
import type { PlanFiles } from '../input/discovery/locate.js';
import type { FailOn } from '../input/settings/schema.js';
import type { FoundTimeline } from '../input/timeline/found.js';
import type { Overwritten } from '../timeline/regenerate.js';

export interface PlanResult {
  files?: PlanFiles;
  project: string;
  checks: CheckOutcome[];
  /** What regenerating changes. In check mode it is for nobody to write. */
  writes: FileWrite[];
  overwritten?: Overwritten;
  /** Absent if the input was unusable or the plan is deleted. */
  schedule?: Schedule;
  /** The document that was judged. */
  timeline?: FoundTimeline;
  actuals?: PlanActuals;
  forecast?: Forecast;
  change?: Change;
  /** The days that the timeline and the forecast skip, in words. */
  daysOff?: string[];
}

/** Where a plan stands against its deploy date. `unknown` is a plan with no outlook that is not delivered. */
export type Standing = 'on-track' | 'late' | 'delivered' | 'unknown';

export function standingOf({ forecast }: PlanResult): Standing {
  if (forecast?.outlook) return forecast.outlook.margin < 0 ? 'late' : 'on-track';
  return forecast?.stage === 'delivered' ? 'delivered' : 'unknown';
}

export function findingsOf(...plans: readonly PlanResult[]): Finding[] {
  return plans.flatMap((plan) => plan.checks.flatMap((check) => check.findings));
}

export function overallStatus(plans: readonly PlanResult[]): CheckStatus {
  return statusOf(findingsOf(...plans));
}

export function writesOf(plans: readonly PlanResult[]): FileWrite[] {
  return plans.flatMap((plan) => plan.writes);
}

export function isUnusable(plans: readonly PlanResult[]): boolean {
  return findingsOf(...plans).some(({ check, severity }) => check === 'valid-input' && severity === 'error');
}

export function shouldFail(plans: readonly PlanResult[], failOn: FailOn): boolean {
  const status = overallStatus(plans);
  return (
    isUnusable(plans) ||
    (failOn === 'warning' && status !== 'pass') ||
    (failOn === 'error' && status === 'fail')
  );
}

export function mapFindings(plan: PlanResult, change: (finding: Finding) => Finding): PlanResult {
  return {
    ...plan,
    checks: plan.checks.map((check) => ({ ...check, findings: check.findings.map(change) })),
  };
}

/** The result with the line numbers that the plan has once it is annotated. */
export function asWritten(plan: PlanResult, annotated: Annotated): PlanResult {
  return mapFindings(plan, (finding) => {
    const { file, line } = finding;
    return file === annotated.plan.file && line
      ? { ...finding, line: annotated.lineAfter(line), lineBefore: line }
      : finding;
  });
}

/** The result with the line numbers of the files as they are, for when they were not written after all. */
export function asUnwritten(plan: PlanResult): PlanResult {
  return mapFindings(plan, (finding) => ({ ...finding, line: finding.lineBefore ?? finding.line }));
}
