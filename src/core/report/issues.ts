/** Orders and groups a plan's findings for the report's Issues and Checks sections. */
import { SEVERITIES, type Finding, type Place, type Severity } from '../base/finding.js';
import type { CheckOutcome } from '../checks/run-checks.js';
import { findingsOf, type PlanResult } from './result.js';
import { MARKS } from './report.js';

/** Sorts findings by severity, errors first. Findings of the same severity keep their order. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

const ISSUE_MARKS: Record<Severity, string> = { error: MARKS.fail, warning: MARKS.warn, notice: MARKS.note };

/** A finding as the Issues section shows it, with the symbol for its severity. */
export interface ListedIssue extends Finding {
  mark: string;
}

/**
 * Prepares a plan's findings for the Issues section, worst first. A finding that has a `brief`, because the
 * first screen explains it, shows that as its message and has no remedy. If several findings are fixed by
 * running the command, that remedy is removed from them and returned once, as `sharedRemedy`.
 */
export function listIssues(plan: PlanResult): { issues: ListedIssue[]; sharedRemedy?: string } {
  const findings = worstFirst(findingsOf(plan));
  const fixedByCommand = findings.filter(({ remedy }) => remedy.startsWith('Run `'));
  const sharedRemedy = fixedByCommand.length > 1 ? fixedByCommand[0]?.remedy : undefined;
  const issues = findings.map((finding) => ({
    ...finding,
    mark: ISSUE_MARKS[finding.severity],
    message: finding.brief ?? finding.message,
    remedy: finding.brief !== undefined || finding.remedy === sharedRemedy ? '' : finding.remedy,
  }));
  return { issues, sharedRemedy: sharedRemedy && `To regenerate the files: r${sharedRemedy.slice(1)}` };
}

/** Splits the checks that ran into those with findings (`marked`, worst first) and those with none (`clean`). */
export function groupChecks(plan: PlanResult): {
  marked: { id: string; mark: string; severity: Severity }[];
  clean: CheckOutcome[];
} {
  const worstSeverities = new Map<string, Severity>();
  for (const { check, severity } of worstFirst(findingsOf(plan)))
    if (!worstSeverities.has(check)) worstSeverities.set(check, severity);
  return {
    marked: [...worstSeverities].map(([id, severity]) => ({ id, severity, mark: ISSUE_MARKS[severity] })),
    clean: plan.checks.filter(({ id, skipped }) => !skipped && !worstSeverities.has(id)),
  };
}

/** Formats a place as `file:line` or `file`, or returns undefined if it has no file. */
export function formatPlace({ file, line }: Place): string | undefined {
  return file === undefined || line === undefined ? file : `${file}:${line}`;
}
