/** The report that every renderer starts from, and the statuses and symbols that the renderers share. */
import type { Problem } from '../base/finding.js';
import { code, list } from '../base/words.js';
import { statusOf, type CheckOutcome, type CheckStatus } from '../checks/run-checks.js';
import type { FileWrite } from '../base/source.js';
import { hasPoorOdds, isOnTimeByGuess } from '../forecast/forecast.js';
import { lacksOtherPlans, overallStatus, type PlanResult } from './result.js';
import type { SettingOrigin } from '../input/settings/layer.js';

/** Everything that a run has to say. Its texts are plain, with `backticks` around code. */
export interface Report {
  /** Decides whether a remedy spells a setting as an input or as a flag. */
  settingOrigin: SettingOrigin;
  plans: PlanResult[];
  /** A sentence on what this run wrote, if it wrote anything. */
  done?: string;
  /** Why the run did less than a reader might expect. */
  notes: string[];
  /** What the run was asked to do and could not. Any of these fails the run. */
  failures: Problem[];
}

/** A line of the first screen: a few words to stress, and what follows them. */
export interface FirstScreenLine {
  topic:
    'Date' | 'Question' | 'People' | 'Change' | 'Others' | 'Next' | 'Help' | 'Progress' | 'Blocked' | 'Due';
  /** The words that matter most. It may be empty. */
  lead: string;
  rest?: string;
  /** A list to show under the line. */
  items?: string[];
}

export const TITLE = 'Timeline Gap Analysis';

/** How a verdict is shown: as its status, or as a neutral `note` for a pass that is not good news. */
export type Tone = CheckStatus | 'note';

/** The symbol for each tone. */
export const MARKS: Record<Tone, string> = { pass: '✓', note: 'ℹ', warn: '⚠', fail: '✗' };

/**
 * Returns the status of the whole run: `fail` if the run itself failed, and otherwise the worst status of its plans.
 */
export function reportStatus({ plans, failures }: Report): CheckStatus {
  return failures.length > 0 ? 'fail' : overallStatus(plans);
}

/**
 * Returns the tone in which to show `status`. A team can promise a date on a `pass`, so it becomes a `note` if a plan is
 * late without failing a check, is on time only by a guess or with poor odds, or has too little evidence to tell.
 */
export function toneOf(plans: readonly PlanResult[], status: CheckStatus): Tone {
  /** Whether a plan gives any of the reasons above not to promise its date. */
  const isDoubtful = (plan: PlanResult): boolean => {
    const { schedule, forecast } = plan;
    if (!forecast) return schedule !== undefined;
    const { stage, outlook, undated } = forecast;
    if (stage === 'lapsed' || lacksOtherPlans(plan)) return true;
    if (!outlook) return undated !== undefined;
    return outlook.margin < 0 || isOnTimeByGuess(outlook) || hasPoorOdds(outlook);
  };
  return status === 'pass' && plans.some(isDoubtful) ? 'note' : status;
}

/** Returns the status of a check's worst finding, or `skip` if the check did not run. */
export function checkStatus({ skipped, findings }: CheckOutcome): CheckStatus | 'skip' {
  return skipped ? 'skip' : statusOf(findings);
}

/** Returns the plan's checks that ended with `status`. */
export function checksWithStatus(plan: PlanResult, status: CheckStatus | 'skip'): CheckOutcome[] {
  return plan.checks.filter((check) => checkStatus(check) === status);
}

/** Lists the paths of the files to write, as code, for use in a sentence. */
export function fileList(writes: readonly FileWrite[]): string {
  return list(writes.map(({ path }) => code(path, 300)));
}
