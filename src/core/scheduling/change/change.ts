/** How one version of a plan differs from another, in the timeline and in the forecast. */
import { unlessRefused } from '../../base/finding.js';
import { at } from '../../base/lists.js';
import type { Day } from '../../input/calendar/day.js';
import type { Milestone, Plan } from '../../input/plan/plan.js';
import type { Forecast } from '../forecast/forecast.js';
import { hasBegun, project } from '../forecast/projection.js';
import { costOf } from '../network.js';
import { startDate, type Schedule } from '../schedule.js';
import type { Edit } from './edit.js';
import { byId, planEdits } from './plan-edits.js';
import { settingEdits } from './setting-edits.js';

export interface Comparison {
  kind: 'compared';
  /** By how much delivery grew; negative if it shrank. */
  deliveryDays: number;
  /** By how much the forecast's signoff moved. Absent if either side has none. */
  forecastDays?: number;
  /** Work has begun on one side or the other, so it is the forecast that counts. */
  isUnderWay: boolean;
  startBefore: Day;
  startAfter: Day;
  edits: Edit[];
  /** For the edits that can be taken back alone, their part of `forecastDays`. */
  effects: Map<Edit, number>;
  becameCritical: Milestone[];
}

export type Change = Comparison | { kind: 'new-plan' | 'deleted-plan' | 'broken-base' };

/** Tasks and links visited while taking edits back. */
const BUDGET = 50_000;
const UNDONE = { 're-estimated': 'estimate', progress: 'progress' } as const;

/** Takes the estimates and the progress back one edit at a time, last first, so that the effects add up. */
function effectsOf(edits: Edit[], before: Schedule, after: Schedule, asOf: Day): Map<Edit, number> {
  const effects = new Map<Edit, number>();
  if (edits.length * costOf(after.network) > BUDGET) return effects;
  const [old, current] = [byId(before), byId(after)];
  const undo = (plan: Plan, { kind, id, name }: Edit): Plan | undefined => {
    if (kind !== 're-estimated' && kind !== 'progress') return undefined;
    if (name === undefined) {
      // The phase may be one that the settings no longer have.
      const { deliveryProgress } = before.plan;
      const isUsable =
        !deliveryProgress || after.finalPhases.some((phase) => phase.id === deliveryProgress.phase);
      return isUsable ? { ...plan, deliveryProgress } : undefined;
    }
    const [was, position] = [old.get(id)?.milestone, current.get(id)?.position];
    if (!was || position === undefined) return undefined;
    const key = UNDONE[kind];
    return {
      ...plan,
      milestones: plan.milestones.with(position, { ...at(plan.milestones, position), [key]: was[key] }),
    };
  };
  let { plan } = after;
  const signoff = (): number => unlessRefused([], () => project({ ...after, plan }, asOf, 0).signoff) ?? NaN;
  let reached = signoff();
  for (const edit of edits.toReversed()) {
    const earlier = undo(plan, edit);
    if (!earlier) continue;
    plan = earlier;
    const without = signoff();
    if (!Number.isNaN(reached - without)) effects.set(edit, reached - without);
    reached = without;
  }
  return effects;
}

function forecastDaysBetween(
  before: Schedule,
  after: Schedule,
  { today, outlook }: Forecast,
): number | undefined {
  const was = outlook && project(before, today.asOf);
  if (!outlook || was?.signoff === undefined) return undefined;
  return after.line.index(outlook.signoff) - after.line.index(was.today.dateOf(was.signoff));
}

export function compare(before: Schedule, after: Schedule, forecast: Forecast | undefined): Comparison {
  const old = byId(before);
  const edits = [...settingEdits(before, after), ...planEdits(before, after)];
  const isUnderWay = hasBegun(before.plan) || hasBegun(after.plan);
  return {
    kind: 'compared',
    deliveryDays: after.deliveryDays - before.deliveryDays,
    forecastDays: forecast && unlessRefused([], () => forecastDaysBetween(before, after, forecast)),
    isUnderWay,
    startBefore: startDate(before),
    startAfter: startDate(after),
    edits,
    effects:
      isUnderWay && forecast && edits.length > 1
        ? effectsOf(edits, before, after, forecast.today.asOf)
        : new Map<Edit, number>(),
    becameCritical: after.milestones
      .filter(({ milestone, slack }) => slack === 0 && (old.get(milestone.id)?.slack ?? 0) > 0)
      .map(({ milestone }) => milestone),
  };
}
