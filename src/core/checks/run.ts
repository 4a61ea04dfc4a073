import type { CheckId } from '../base/check-ids.js';
import type { Finding } from '../base/finding.js';
import type { Settings } from '../input/settings/settings.js';
import type { Check, Documents } from './check.js';
import { COVERAGE } from './coverage.js';
import { DURATIONS } from './durations.js';
import { MODEL } from './model.js';
import { SIZE } from './size.js';
import { TIMELINE } from './timeline.js';
import { WORKBACK } from './workback.js';

export const GAP_ANALYSIS: Check<Documents>[] = [
  ...COVERAGE,
  ...DURATIONS,
  ...SIZE,
  ...MODEL,
  ...TIMELINE,
  ...WORKBACK,
];

export type Status = 'pass' | 'warn' | 'fail';

/** One check as it came out. */
export interface Outcome {
  id: CheckId;
  holds: string;
  skipped: boolean;
  findings: Finding[];
}

export function statusOf(findings: readonly Finding[]): Status {
  if (findings.length === 0) return 'pass';
  return findings.some((finding) => finding.severity === 'error') ? 'fail' : 'warn';
}

/** With no `input`, every check is skipped. */
export function runChecks<Input>(
  checks: readonly Check<Input>[],
  input?: Input,
  levels: Settings['checks'] = {},
): Outcome[] {
  return checks.map((check) => {
    const { id, holds } = check;
    const severity = levels[id] ?? check.severity ?? 'error';
    if (input === undefined || severity === 'off') return { id, holds, skipped: true, findings: [] };
    const gaps = check.run(input);
    return {
      id,
      holds,
      skipped: !gaps,
      findings: (gaps ?? []).map((gap) => ({ ...gap, check: id, severity })),
    };
  });
}
