/** Reads as much of a plan's history as its progress needs: for a plan that records none, nothing. */
import { inputNotice, describeReadError, type Finding } from '../../base/finding.js';
import type { Input } from '../../input/read-input.js';
import { estimateReader } from '../../input/plan/estimate.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import { finalPhaseIds } from '../../input/settings/phases.js';
import type { History } from '../../base/history.js';
import { DEPLOYED } from '../../input/plan/delivery-progress.js';
import { PlanVersions } from './plan-versions.js';
import { lastChangeOf, statusHistoryOf, type KeyChange, type StatusHistory } from './status-history.js';

export interface PlanHistory {
  statusHistories: Map<string, StatusHistory>;
  /** Of the `phase` in `delivery_progress`. */
  phase?: KeyChange;
  /** Of all that the plan says, if that was asked for. */
  whole?: KeyChange;
}

export interface Wanted {
  hasSources: boolean;
  whole?: boolean;
}

export function planVersionsOf(
  history: History | undefined,
  { planFile, settings }: Input,
): PlanVersions | undefined {
  const phaseIds = finalPhaseIds(planFile.plan.strategy, settings.qaRounds);
  return history && new PlanVersions(history, planFile, { parse: estimateReader(settings), phaseIds });
}

const isStarted = ({ progress: { status = 'waiting' } }: Milestone): boolean =>
  status !== 'waiting' && status !== 'cancelled';

/** A history that cannot be read leaves everything undated. */
export async function readPlanHistory(
  versions: PlanVersions | undefined,
  { planFile: { plan }, settings }: Input,
  wanted: Wanted,
  notices: Finding[],
): Promise<PlanHistory> {
  const named = plan.deliveryProgress;
  // Work that was put back has had its share of a member's days.
  const isShared = settings.team !== undefined && plan.milestones.some(isStarted);
  const needsTrail = (milestone: Milestone): boolean => {
    const { status, remaining, percent } = milestone.progress;
    const mayOverrule = wanted.hasSources && !isFinished({ status }) && !!(status ?? remaining ?? percent);
    return isStarted(milestone) || mayOverrule || (isShared && status !== undefined);
  };
  const traced = plan.milestones.filter(needsTrail);
  const needsPhase = named && !named.startedAt && named.phase !== DEPLOYED;
  const planHistory: PlanHistory = { statusHistories: new Map() };
  const current = (traced.length > 0 || needsPhase || wanted.whole) && versions?.current();
  if (!current) return planHistory;
  try {
    for (const milestone of traced)
      planHistory.statusHistories.set(milestone.id, await statusHistoryOf(current, milestone));
    if (needsPhase) planHistory.phase = await lastChangeOf(current, ({ phase = '' }) => phase);
    if (wanted.whole) planHistory.whole = await lastChangeOf(current, ({ content }) => content());
    return planHistory;
  } catch (error) {
    const { message, remedy } = describeReadError(error);
    const problem = {
      message: `The plan's history could not be read, so only typed dates count. ${message}`,
      remedy,
    };
    notices.push(inputNotice({ file: plan.file }, problem));
    return { statusHistories: new Map() };
  }
}
