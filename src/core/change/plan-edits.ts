/** Finds the edits to the milestones and to `delivery_progress` between two versions of a plan. */
import { at } from '../base/lists.js';
import { count } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import { shortPhaseId } from '../input/plan/delivery-progress.js';
import type { Dated, Milestone, Plan } from '../input/plan/plan.js';
import { dependencyIds, type PlacedMilestone, type Schedule } from '../schedule/schedule.js';
import { ownParts, partsText, type Edit, type EditParts } from './edit.js';

/** Returns the estimate as written, with its days beside it unless it is already in days. */
function formatEstimate({ estimate: { written, days } }: Milestone): string {
  if (written === String(days)) return count(days, 'day');
  return /^[\d\s–-]+days?$/i.test(written) ? written : `${written} (${count(days, 'day')})`;
}

/** Returns a label with a date, such as "due 2026-03-02", or undefined if there is no date. */
const formatDated = (label: string, date: Dated | undefined): string | undefined =>
  date && `${label} ${toIso(date.day)}`;

/** Describes the progress that is typed in a milestone, leaving out the fields that its status ignores. */
function progressParts({ progress }: Milestone): EditParts {
  const { status = 'waiting', startedAt, completedAt, remaining, percent, remainingAt } = progress;
  if (status === 'waiting' || status === 'cancelled')
    return { status: status.replace('waiting', 'not started') };
  if (status === 'done')
    return {
      status,
      started: formatDated('started', startedAt),
      completed: formatDated('completed', completedAt),
    };
  return {
    status: status.replace('-', ' '),
    started: formatDated('started', startedAt),
    left: remaining && `${remaining.written} left`,
    percent: percent && `${percent.done}% done`,
    on: formatDated('as of', remainingAt),
  };
}

/**
 * Describes a milestone's assignees, lags, `not_before` and `due`. The assignees are left out unless the team
 * has names.
 */
function constraintParts(
  { plan, settings }: Schedule,
  { assignees, lags, notBefore, due }: Milestone,
): EditParts {
  const lagged = [...(lags ?? [])].map(
    ([position, days]) => `${count(days, 'day')} after ${at(plan.milestones, position).id}`,
  );
  const isAssigned = settings.members.length > 0 && assignees.length > 0;
  return {
    assignees: isAssigned ? `assigned to ${assignees.toSorted().join(' and ')}` : undefined,
    lags: lagged.sort().join(', '),
    notBefore: formatDated('not before', notBefore),
    due: formatDated('due', due),
  };
}

/** Describes the closing phase that the plan's `delivery_progress` names. */
function phaseParts({ deliveryProgress: named }: Plan): EditParts {
  return {
    status: named ? shortPhaseId(named.phase) : 'none',
    started: formatDated('started', named?.startedAt),
  };
}

/** An edit, without the fields that say what was edited. */
type Difference = Pick<Edit, 'kind' | 'before' | 'after' | 'parts' | 'growth'>;

/** Builds a difference from the parts on each side. The two sides may turn out to be equal. */
function differenceOfParts(kind: Edit['kind'], before: EditParts, after: EditParts): Difference {
  return {
    kind,
    before: partsText(before) || 'none',
    after: partsText(after) || 'none',
    parts: { before, after },
  };
}

/** Lists how a milestone's estimate, dependencies, constraints and progress differ between two versions. */
function milestoneDifferences(
  before: Schedule,
  was: Milestone,
  after: Schedule,
  milestone: Milestone,
): Difference[] {
  // Neither a new spelling of the same length nor a changed setting is a new estimate.
  const isReestimated =
    was.estimate.written !== milestone.estimate.written &&
    (['days', 'low', 'high'] as const).some((end) => was.estimate[end] !== milestone.estimate[end]);
  /** Lists the ids that a milestone depends on, sorted and joined by commas, or says "none". */
  const formatDependencies = ({ plan }: Schedule, dependent: Milestone): string =>
    dependencyIds(plan, dependent).sort().join(', ') || 'none';
  const old = constraintParts(before, was);
  const current = constraintParts(after, milestone);
  // A team that gains or loses its names is an edit of its own.
  if (was.assignees.join() === milestone.assignees.join()) old.assignees = current.assignees;
  const differences: Difference[] = [];
  if (isReestimated) {
    differences.push({
      kind: 're-estimated',
      before: formatEstimate(was),
      after: formatEstimate(milestone),
      growth: milestone.estimate.days - was.estimate.days,
    });
  }
  differences.push(
    {
      kind: 're-linked',
      before: formatDependencies(before, was),
      after: formatDependencies(after, milestone),
    },
    differenceOfParts('constraint', ownParts(old, current), ownParts(current, old)),
    differenceOfParts('progress', progressParts(was), progressParts(milestone)),
  );
  return differences.filter((difference) => difference.before !== difference.after);
}

/** Returns a schedule's placed milestones, keyed by id. */
export function milestonesById({ milestones }: Schedule): Map<string, PlacedMilestone> {
  return new Map(milestones.map((placed) => [placed.milestone.id, placed]));
}

/**
 * Lists the added and changed milestones in timeline order, then the removed ones, then any change of phase.
 */
export function findPlanEdits(before: Schedule, after: Schedule): Edit[] {
  const old = milestonesById(before);
  const current = milestonesById(after);
  const edits = after.milestones.flatMap(({ milestone, slack }): Edit[] => {
    const was = old.get(milestone.id);
    const subject = { id: milestone.id, name: milestone.name, slackBefore: was?.slack, slackAfter: slack };
    if (!was) return [{ kind: 'added', ...subject, after: formatEstimate(milestone) }];
    return milestoneDifferences(before, was.milestone, after, milestone).map((edit) => ({
      ...subject,
      ...edit,
    }));
  });
  for (const { milestone, slack } of before.milestones) {
    if (current.has(milestone.id)) continue;
    edits.push({
      kind: 'removed',
      id: milestone.id,
      name: milestone.name,
      before: formatEstimate(milestone),
      slackBefore: slack,
    });
  }
  const phase = differenceOfParts('progress', phaseParts(before.plan), phaseParts(after.plan));
  return phase.before === phase.after ? edits : [...edits, { ...phase, id: 'delivery_progress' }];
}
