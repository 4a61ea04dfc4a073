/** Runs every check on a plan, in the order of the report, and turns the gaps that they find into findings. */
import type { CheckId } from '../base/check-ids.js';
import type { Finding } from '../base/finding.js';
import type { Settings } from '../input/settings/settings.js';
import { code } from '../base/words.js';
import type { Input } from '../input/read-input.js';
import type { Mode, Request } from '../input/request.js';
import type { StoredTimeline } from '../input/timeline/stored-timeline.js';
import type { Generated } from '../timeline/regenerate.js';
import { Documents, type Check } from './check.js';
import { DUE_DATES, START_DATES } from './dates/milestones.js';
import { inputNotices } from './dates/input-notices.js';
import { PROGRESS_CURRENT } from './dates/progress.js';
import { DEPLOY_DATE_REACHABLE, SCHEDULE_SLIP } from './dates/deploy.js';
import type { ScheduledPlan, ScheduledPlanWithDocuments } from './dates/scheduled-plan.js';
import { SHARED_MEMBERS } from './dates/shared-members.js';
import { TEAM_CAPACITY } from './team.js';
import { UP_TO_DATE } from './up-to-date.js';
import { COVERAGE_CHECKS } from './coverage.js';
import { DURATION_CHECKS } from './durations.js';
import { DELIVERY_MODEL_CHECKS } from './delivery-model.js';
import { SIZE_CHECKS } from './size.js';
import { DAY_NUMBER_CHECKS } from './day-numbers.js';
import { WORKBACK_CHECKS } from './workback.js';

/** The checks that compare the timeline with the plan and the settings, by arithmetic of their own. */
const GAP_ANALYSIS: Check<Documents>[] = [
  ...COVERAGE_CHECKS,
  ...DURATION_CHECKS,
  ...SIZE_CHECKS,
  ...DELIVERY_MODEL_CHECKS,
  ...DAY_NUMBER_CHECKS,
  TEAM_CAPACITY,
  ...WORKBACK_CHECKS,
];
/** The checks that judge the plan's dates and progress, using the schedule and the forecast. */
const DATE_CHECKS: Check<ScheduledPlanWithDocuments>[] = [
  START_DATES,
  DUE_DATES,
  SCHEDULE_SLIP,
  DEPLOY_DATE_REACHABLE,
  SHARED_MEMBERS,
  PROGRESS_CURRENT,
];

export type CheckStatus = 'pass' | 'warn' | 'fail';

/** The result of one check. */
export interface CheckOutcome {
  id: CheckId;
  holds: string;
  /** The check is turned off, does not apply, or could not be run. */
  skipped: boolean;
  findings: Finding[];
}

/** Returns the status that the worst of the findings gives. Notices alone are a pass. */
export function statusOf(findings: readonly Finding[]): CheckStatus {
  if (findings.every((finding) => finding.severity === 'notice')) return 'pass';
  return findings.some((finding) => finding.severity === 'error') ? 'fail' : 'warn';
}

/**
 * Runs `checks` on `input`, and returns an outcome for each. A finding's severity is the one in `levels`, or
 * else the check's own, or else an error; a gap's `noticeAt` can lower it to a notice. A check is skipped if
 * it is `off` or does not apply, and every check is skipped if there is no `input`.
 */
function runCheckList<Subject>(
  checks: readonly Check<Subject>[],
  input?: Subject,
  levels: Settings['checks'] = {},
): CheckOutcome[] {
  return checks.map((check) => {
    const { id, holds } = check;
    const severity = levels[id] ?? check.severity ?? 'error';
    if (input === undefined || severity === 'off') return { id, holds, skipped: true, findings: [] };
    const gaps = check.run(input);
    return {
      id,
      holds,
      skipped: !gaps,
      findings: (gaps ?? []).map(({ noticeAt, ...gap }) => ({
        ...gap,
        check: id,
        severity: noticeAt?.includes(severity) ? 'notice' : severity,
      })),
    };
  });
}

/**
 * Sorts the findings from reading the input into the outcomes of `valid-input` and `clear-input`. Without
 * `levels`, as for a plan that has no schedule, `clear-input` is skipped.
 */
function inputChecks(findings: Finding[], levels?: Settings['checks']): CheckOutcome[] {
  // Sort by file, and within a file by line. The sort is stable.
  const files = [...new Set(findings.map((finding) => finding.file))];
  const sorted = findings.toSorted(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
  const findingsFor = (id: CheckId): Finding[] => sorted.filter(({ check }) => check === id);
  const clearInput: Check<Finding[]> = {
    id: 'clear-input',
    holds: 'Nothing in the input looks misread or overlooked',
    severity: 'notice',
    run: (notices) => notices,
  };
  return [
    {
      id: 'valid-input',
      holds: 'The plan and the settings can be used',
      skipped: false,
      findings: findingsFor('valid-input'),
    },
    ...runCheckList([clearInput], levels && findingsFor('clear-input'), levels),
  ];
}

/**
 * Returns the outcomes for a plan that has no schedule: `valid-input` has the `findings` from reading the
 * plan, and every other check is skipped.
 */
export function skipChecks(mode: Mode, findings: Finding[]): CheckOutcome[] {
  const checks = [...GAP_ANALYSIS, ...(mode === 'check' ? [UP_TO_DATE] : []), ...DATE_CHECKS];
  return [...inputChecks(findings), ...runCheckList<never>(checks)];
}

/**
 * Runs every check, and returns the outcomes with the timeline that was checked. Check mode looks at the
 * files as they are; the other modes look at them as they will be once regenerated.
 */
export function runChecks(
  { mode, command }: Request,
  { files, planFile, existing, settings }: Input,
  { annotated, difference, writes, timeline: regenerated }: Generated,
  scheduled: ScheduledPlan,
  findings: Finding[],
): { checks: CheckOutcome[]; timeline?: StoredTimeline } {
  const plan = mode === 'check' ? planFile.plan : annotated.plan;
  const timeline = mode === 'check' ? existing.parsed : regenerated;
  const remedy = `Run ${code(command, 2000)} and commit the result.`;
  const documents = new Documents(plan, settings, files.timelineFile, timeline, remedy);
  const staleness = { documents, difference, files: writes.map(({ file }) => file) };
  const checks = [
    ...inputChecks([...findings, ...inputNotices(scheduled)], settings.checks),
    ...runCheckList(GAP_ANALYSIS, documents, settings.checks),
    ...runCheckList(mode === 'check' ? [UP_TO_DATE] : [], staleness, settings.checks),
    ...runCheckList(DATE_CHECKS, { ...scheduled, documents }, settings.checks),
  ];
  return { checks, timeline: timeline?.document };
}
