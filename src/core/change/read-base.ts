/** Reads the plan as it was at the base of a pull request, for comparison. */
import { catchUserError } from '../base/finding.js';
import { toIso } from '../input/calendar/day.js';
import type { PlanTarget } from '../input/discovery/targets.js';
import { readInput } from '../input/read-input.js';
import type { Request } from '../input/request.js';
import { layerOf } from '../input/settings/layer.js';
import { readEarlierProgress, type Gathered } from '../progress/gather.js';
import { findEdits, isOnlyProgress, type Change, type BasePlanState } from './change.js';
import { buildSchedule, type Schedule } from '../schedule/schedule.js';

/**
 * Reads and schedules the base's plan, and returns it with its progress and the edits from it to `after`.
 * Returns `new-plan` if the base has no such plan, `broken-base` if its plan cannot be read, scheduled or
 * compared, and undefined if no comparison was asked for. `gathered` is the head's progress, whose evidence
 * the base shares.
 */
export async function readBasePlan(
  { base, options }: Request,
  { before }: PlanTarget,
  after: Schedule,
  gathered: Promise<Gathered>,
): Promise<BasePlanState | Exclude<Change, { kind: 'compared' }> | undefined> {
  if (!base?.compare) return undefined;
  if (!before) return { kind: 'new-plan' };
  const { deployDate, qaRounds, qaDays, progressFrom } = after.settings;
  // A plan that had no settings yet is compared under the head's settings.
  const fallback = layerOf(options.settingOrigin, {
    'deploy-date': toIso(deployDate),
    'qa-rounds': String(qaRounds),
    'qa-days': String(qaDays),
  });
  const readOptions = {
    settingOrigin: options.settingOrigin,
    scheduleOnly: true,
    summaryFirst: base.inputsChanged,
    fallback,
  };
  const input = await readInput(base, before, readOptions, []);
  const schedule = input && catchUserError([], () => buildSchedule(input.planFile.plan, input.settings));
  const edits = schedule && catchUserError([], () => findEdits(schedule, after));
  if (!edits) return { kind: 'broken-base' };
  const wanted = { hasSources: progressFrom.length > 0, lastEdit: isOnlyProgress(edits) };
  return { schedule, edits, ...(await readEarlierProgress(base, input, wanted, gathered)) };
}
