/** Reads as much of a plan's history as its progress needs: for a plan that records none, nothing. */
import { unclear, whyUnread, type Finding } from '../../base/finding.js';
import type { Input } from '../../input/read-input.js';
import { estimateReader } from '../../input/plan/estimate.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import { finalPhaseIds } from '../../input/settings/phases.js';
import type { History } from '../../base/history.js';
import { DEPLOYED } from '../../input/plan/delivery-progress.js';
import { Lineage } from './plan-versions.js';
import { originOf, trailOf, type Origin, type Trail } from './status-history.js';

export interface Past {
  trails: Map<string, Trail>;
  /** Of the `phase` in `delivery_progress`. */
  phase?: Origin;
  /** Of all that the plan says, if that was asked for. */
  whole?: Origin;
}

export interface Wanted {
  hasSources: boolean;
  whole?: boolean;
}

export function lineageOf(history: History | undefined, { planFile, settings }: Input): Lineage | undefined {
  const phaseIds = finalPhaseIds(planFile.plan.strategy, settings.qaRounds);
  return history && new Lineage(history, planFile, { parse: estimateReader(settings), phaseIds });
}

const isStarted = ({ progress: { status = 'waiting' } }: Milestone): boolean =>
  status !== 'waiting' && status !== 'cancelled';

/** A history that cannot be read leaves everything undated. */
export async function readPast(
  lineage: Lineage | undefined,
  { planFile: { plan }, settings }: Input,
  wanted: Wanted,
  notices: Finding[],
): Promise<Past> {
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
  const past: Past = { trails: new Map() };
  const current = (traced.length > 0 || needsPhase || wanted.whole) && lineage?.current();
  if (!current) return past;
  try {
    for (const milestone of traced) past.trails.set(milestone.id, await trailOf(current, milestone));
    if (needsPhase) past.phase = await originOf(current, ({ phase = '' }) => phase);
    if (wanted.whole) past.whole = await originOf(current, ({ content }) => content());
    return past;
  } catch (error) {
    const { message, remedy } = whyUnread(error);
    const problem = {
      message: `The plan's history could not be read, so only typed dates count. ${message}`,
      remedy,
    };
    notices.push(unclear({ file: plan.file }, problem));
    return { trails: new Map() };
  }
}
