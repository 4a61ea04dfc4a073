import type { Finding, Place } from '../base/finding.js';
import { findingsOf, type PlanResult } from './result.js';
import { MARKS } from './report.js';

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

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
    mark: MARKS[finding.severity === 'error' ? 'fail' : 'warn'],
    remedy: finding.remedy === sharedRemedy ? '' : finding.remedy,
  }));
  return { issues, sharedRemedy: sharedRemedy && `To regenerate the files: r${sharedRemedy.slice(1)}` };
}

export function placeText({ file, line }: Place): string | undefined {
  return file === undefined || line === undefined ? file : `${file}:${String(line)}`;
}
