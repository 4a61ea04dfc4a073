import { SEVERITIES, type Finding, type Place, type Severity } from '../base/finding.js';
import { findingsOf, type PlanResult } from './result.js';
import { MARKS } from './report.js';

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

const ISSUE_MARKS: Record<Severity, string> = { error: MARKS.fail, warning: MARKS.warn, notice: 'ⓘ' };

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
    remedy: finding.remedy === sharedRemedy ? '' : finding.remedy,
  }));
  return { issues, sharedRemedy: sharedRemedy && `To regenerate the files: r${sharedRemedy.slice(1)}` };
}

export function placeText({ file, line }: Place): string | undefined {
  return file === undefined || line === undefined ? file : `${file}:${String(line)}`;
}
