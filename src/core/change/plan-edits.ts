import { at } from '../base/lists.js';
import { count } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import { withoutPost } from '../input/plan/delivery-progress.js';
import type { Dated, Milestone, Plan } from '../input/plan/plan.js';
import { dependencyIds, type PlacedMilestone, type Schedule } from '../schedule/schedule.js';
import { ownParts, partsText, type Edit, type Parts } from './edit.js';

/** The estimate as written, with its days beside it unless it is already in days. */
function formatEstimate({ estimate: { written, days } }: Milestone): string {
  if (written === String(days)) return count(days, 'day');
  return /^[\d\s–-]+days?$/i.test(written) ? written : `${written} (${count(days, 'day')})`;
}

const formatDated = (label: string, date: Dated | undefined): string | undefined =>
  date && `${label} ${toIso(date.day)}`;

function progressParts({ progress }: Milestone): Parts {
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

/** Assignees are a constraint only where the team has names. */
function constraintParts(
  { plan, settings }: Schedule,
  { assignees, lags, notBefore, due }: Milestone,
): Parts {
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

function phaseParts({ deliveryProgress: named }: Plan): Parts {
  return {
    status: named ? withoutPost(named.phase) : 'none',
    started: formatDated('started', named?.startedAt),
  };
}

type Difference = Pick<Edit, 'kind' | 'before' | 'after' | 'parts' | 'growth'>;

function differenceOfParts(kind: Edit['kind'], before: Parts, after: Parts): Difference {
  return {
    kind,
    before: partsText(before) || 'none',
    after: partsText(after) || 'none',
    parts: { before, after },
  };
}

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
  const links = ({ plan }: Schedule, one: Milestone): string =>
    dependencyIds(plan, one).sort().join(', ') || 'none';
  const [old, current] = [constraintParts(before, was), constraintParts(after, milestone)];
  // A team that gains or loses its names is an edit of its own.
  if (was.assignees.join() === milestone.assignees.join()) old.assignees = current.assignees;
  const edits = [
    ...(isReestimated
      ? [
          {
            kind: 're-estimated' as const,
            before: formatEstimate(was),
            after: formatEstimate(milestone),
            growth: milestone.estimate.days - was.estimate.days,
          },
        ]
      : []),
    { kind: 're-linked' as const, before: links(before, was), after: links(after, milestone) },
    differenceOfParts('constraint', ownParts(old, current), ownParts(current, old)),
    differenceOfParts('progress', progressParts(was), progressParts(milestone)),
  ];
  return edits.filter((edit) => edit.before !== edit.after);
}

export function milestonesById({ milestones }: Schedule): Map<string, PlacedMilestone> {
  return new Map(milestones.map((placed) => [placed.milestone.id, placed]));
}

export function findPlanEdits(before: Schedule, after: Schedule): Edit[] {
  const [old, current] = [milestonesById(before), milestonesById(after)];
  const edits = after.milestones.flatMap(({ milestone, slack }): Edit[] => {
    const was = old.get(milestone.id);
    const subject = { id: milestone.id, name: milestone.name, slackBefore: was?.slack, slackAfter: slack };
    if (!was) return [{ kind: 'added', ...subject, after: formatEstimate(milestone) }];
    return milestoneDifferences(before, was.milestone, after, milestone).map((edit) => ({
      ...subject,
      ...edit,
    }));
  });
  for (const { milestone, slack } of before.milestones.filter(
    (placed) => !current.has(placed.milestone.id),
  )) {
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
