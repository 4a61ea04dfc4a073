import type { Problem } from '../base/finding.js';
import { code, list } from '../base/words.js';
import { statusOf, type CheckOutcome, type CheckStatus } from '../checks/run-checks.js';
import type { FileWrite } from '../base/source.js';
import { overallStatus, type PlanResult } from './result.js';
import type { SettingOrigin } from '../input/settings/layer.js';

/** All that a run has to say. Its texts are plain, with `backticks` around code. */
export interface Report {
  settingOrigin: SettingOrigin;
  plans: PlanResult[];
  /** What this run wrote, if anything. */
  done?: string;
  /** Why it did less than a reader might expect. */
  notes: string[];
  /** What it was asked to do and could not. Any of these fails the run. */
  failures: Problem[];
}

/** A line of the first screen: a few words to stress, and what follows them. */
export interface Line {
  topic: 'Date' | 'Change' | 'Progress' | 'Blocked' | 'Due' | 'Help';
  /** If it ends in a colon, it only names the topic. */
  lead: string;
  rest?: string;
  items?: string[];
}

export const TITLE = 'Timeline Gap Analysis';
export type Mood = CheckStatus | 'note';
export const MARKS: Record<Mood, string> = { pass: '✓', note: 'ℹ', warn: '⚠', fail: '✗' };

export function reportStatus({ plans, failures }: Report): CheckStatus {
  return failures.length > 0 ? 'fail' : overallStatus(plans);
}

/** A plan can pass with nothing to be glad of: it is late but excused, or there is no telling. */
export function moodOf(plans: readonly PlanResult[], status: CheckStatus): Mood {
  const isDoubtful = ({ actuals, forecast }: PlanResult): boolean =>
    !!actuals?.unreadable.length ||
    forecast?.stage === 'lapsed' ||
    (forecast?.outlook ? forecast.outlook.margin < 0 : forecast?.undated !== undefined);
  return status === 'pass' && plans.some(isDoubtful) ? 'note' : status;
}

export function checkStatus({ skipped, findings }: CheckOutcome): CheckStatus | 'skip' {
  return skipped ? 'skip' : statusOf(findings);
}

export function checksWith(plan: PlanResult, status: CheckStatus | 'skip'): CheckOutcome[] {
  return plan.checks.filter((check) => checkStatus(check) === status);
}

export function fileList(writes: readonly FileWrite[]): string {
  return list(writes.map(({ path }) => code(path, 300)));
}
