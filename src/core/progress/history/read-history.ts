/** Reads as much of a plan's history as its progress needs. For a plan that records none, that is nothing. */
import { inputNotice, describeReadError, type Finding } from '../../base/finding.js';
import type { History } from '../../base/history.js';
import { DEPLOYED } from '../../input/plan/delivery-progress.js';
import { estimateReader } from '../../input/plan/estimate.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import type { Input } from '../../input/read-input.js';
import { finalPhaseIds } from '../../input/settings/phases.js';
import type { Settings } from '../../input/settings/settings.js';
import {
  idChangesOf,
  lastEstimateChange,
  lastPlanChange,
  statusHistoryOf,
  type IdChange,
  type KeyChange,
  type StatusHistory,
} from './key-changes.js';
import { PlanVersions, type Revision } from './plan-versions.js';

/** When the things that a plan says were typed. The maps are by milestone id, and have only what was needed. */
export interface PlanHistory {
  statusHistories: Map<string, StatusHistory>;
  /** The ids that each milestone has had, the latest first. */
  ids: Map<string, IdChange[]>;
  /** The last edit of each estimate. `traceEstimates` fills this in. */
  estimates: Map<string, KeyChange>;
  /** The last edit of the `phase` in `delivery_progress`. */
  phase?: KeyChange;
  /** The last edit of anything in the plan. */
  lastEdit?: KeyChange;
}

/** What a caller needs of the history, beyond the dates of the statuses. */
export interface HistoryNeeds {
  /** A source is read, so any status may have to be weighed against its evidence. */
  hasSources: boolean;
  ids?: boolean;
  lastEdit?: boolean;
}

const emptyHistory = (): PlanHistory => ({
  statusHistories: new Map(),
  ids: new Map(),
  estimates: new Map(),
});

/** Returns the plan's versions, none of which is read yet; undefined outside a repository. */
export function planVersionsOf(
  history: History | undefined,
  { planFile, settings }: Input,
): PlanVersions | undefined {
  const phaseIds = finalPhaseIds(planFile.plan.strategy, settings.qaRounds);
  return history && new PlanVersions(history, planFile, { parse: estimateReader(settings), phaseIds });
}

/** Whether the status typed in the plan is anything but waiting or cancelled. A done milestone counts. */
const isStarted = ({ progress: { status = 'waiting' } }: Milestone): boolean =>
  status !== 'waiting' && status !== 'cancelled';

/**
 * Returns the milestones for which it matters when their statuses were typed: those that have started; if a
 * source is read, unfinished ones with a typed status or amount left; and if there is a team and any work has
 * started, all that have a status.
 */
function milestonesToTrace(
  milestones: readonly Milestone[],
  { team }: Settings,
  { hasSources }: HistoryNeeds,
): Milestone[] {
  // With a team, work that was set back to not started has still had its share of a member's days.
  const sharesDays = team !== undefined && milestones.some(isStarted);
  return milestones.filter((milestone) => {
    const { status, remaining, percent } = milestone.progress;
    const mayOverruleSource =
      hasSources && !isFinished({ status }) && (status ?? remaining ?? percent) !== undefined;
    return isStarted(milestone) || mayOverruleSource || (sharesDays && status !== undefined);
  });
}

/**
 * Reads when the plan's statuses and phase were typed, and whatever else `needs` asks for. The result is
 * empty if there are no `versions` or they cannot be read. A failure adds a notice, unless only the ids were
 * needed.
 */
export async function readPlanHistory(
  versions: PlanVersions | undefined,
  { planFile: { plan }, settings }: Input,
  needs: HistoryNeeds,
  notices: Finding[],
): Promise<PlanHistory> {
  const traced = milestonesToTrace(plan.milestones, settings, needs);
  const phase = plan.deliveryProgress;
  const needsPhase = phase !== undefined && !phase.startedAt && phase.phase !== DEPLOYED;
  const needsDates = traced.length > 0 || needsPhase || needs.lastEdit === true;
  const current = needsDates || needs.ids ? versions?.current() : undefined;
  const found = emptyHistory();
  if (!current) return found;
  try {
    for (const { id, progress } of traced) {
      // What came before the day of a typed start does not matter.
      const since = progress.startedAt ? settings.timeZone.startOf(progress.startedAt.day + 1) : -Infinity;
      found.statusHistories.set(id, await statusHistoryOf(current, id, since));
    }
    if (needsPhase) found.phase = await lastPlanChange(current, (snapshot) => snapshot.phase ?? '');
    if (needs.lastEdit) found.lastEdit = await lastPlanChange(current, ({ content }) => content());
    for (const { id } of needs.ids ? plan.milestones : []) found.ids.set(id, await idChangesOf(current, id));
    return found;
  } catch (error) {
    const { message, remedy } = describeReadError(error);
    const problem = {
      message: `The plan's history could not be read, so only typed dates count. ${message}`,
      remedy,
    };
    // Without the ids' history, every commit counts for a milestone, which needs no notice.
    if (needsDates) notices.push(inputNotice({ file: plan.file }, problem));
    return emptyHistory();
  }
}

/** Adds to `planHistory` when the estimates of some milestones were last edited. Any that cannot be told is left out. */
export async function traceEstimates(
  current: Revision,
  ids: readonly string[],
  planHistory: PlanHistory,
): Promise<void> {
  for (const id of ids) {
    const change = await lastEstimateChange(current, id).catch(() => undefined);
    if (change && change.kind !== 'out-of-reach') planHistory.estimates.set(id, change);
  }
}
