import { SEVERITIES, type Finding, type Place, type Severity } from '../base/finding.js';
import type { CheckOutcome } from '../checks/run-checks.js';
import { findingsOf, type PlanResult } from './result.js';
import { MARKS } from './report.js';

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

const ISSUE_MARKS: Record<Severity, string> = { error: MARKS.fail, warning: MARKS.warn, notice: MARKS.note };

export interface Issue extends Finding {
  mark: string;
}

/** A plan's findings as they are listed. The command that mends many is given once, after the last of them. */
export function issuesOf(plan: PlanResult): { issues: Issue[]; sharedRemedy?: string } {
  const findings = worstFirst(findingsOf(plan));
  const commands = findings.filter(({ remedy }) => remedy.startsWith('Run `'));
  const sharedRemedy = commands.length > 1 ? commands[0]?.remedy : undefined;
  const issues = findings.map((finding) => ({
    ...finding,
    mark: ISSUE_MARKS[finding.severity],
    message: finding.brief ?? finding.message,
    remedy: finding.brief !== undefined || finding.remedy === sharedRemedy ? '' : finding.remedy,
  }));
  return { issues, sharedRemedy: sharedRemedy && `To regenerate the files: r${sharedRemedy.slice(1)}` };
}

/** The checks that found something, worst first, each with its mark; and those that found nothing. */
export function checksOf(plan: PlanResult): {
  marked: { id: string; mark: string; severity: Severity }[];
  clean: CheckOutcome[];
} {
  const marked = new Map<string, Severity>();
  for (const { check, severity } of worstFirst(findingsOf(plan)))
    if (!marked.has(check)) marked.set(check, severity);
  return {
    marked: [...marked].map(([id, severity]) => ({ id, severity, mark: ISSUE_MARKS[severity] })),
    clean: plan.checks.filter(({ id, skipped }) => !skipped && !marked.has(id)),
  };
}

export function placeText({ file, line }: Place): string | undefined {
  return file === undefined || line === undefined ? file : `${file}:${line}`;
}
