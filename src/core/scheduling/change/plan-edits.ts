import { at } from '../../base/lists.js';
import { count } from '../../base/words.js';
import { toIso } from '../../input/calendar/day.js';
import { withoutPost } from '../../input/plan/delivery-progress.js';
import type { Dated, Milestone, Plan } from '../../input/plan/plan.js';
import { dependencyIds, type PlacedMilestone, type Schedule } from '../schedule.js';
import type { Edit } from './edit.js';

/** The estimate as written, with its days beside it unless it is already in days. */
function estimateText({ estimate: { written, days } }: Milestone): string {
  if (written === String(days)) return count(days, 'day');
  return /^[\d\s–-]+days?$/i.test(written) ? written : `${written} (${count(days, 'day')})`;
}

const dated = (label: string, date: Dated | undefined): string | undefined =>
  date && `${label} ${toIso(date.day)}`;
const joined = (parts: (string | undefined)[]): string => parts.filter(Boolean).join(', ');

function progressText({ progress }: Milestone): string {
  if (!progress || progress.status === 'waiting') return 'not started';
  const { status, startedAt, completedAt, remaining } = progress;
  return joined([
    status.replace('-', ' '),
    dated('started', startedAt),
    dated('completed', completedAt),
    remaining && `${remaining.written} left`,
  ]);
}

/** Assignees are a constraint only where the team has names. */
function constraintParts(
  { plan, settings }: Schedule,
  { assignees, lags, notBefore, due }: Milestone,
): (string | undefined)[] {
  const lagged = [...(lags ?? [])].map(
    ([position, days]) => `${count(days, 'day')} after ${at(plan.milestones, position).id}`,
  );
  const isAssigned = settings.members.length > 0 && assignees.length > 0;
  return [
    isAssigned ? `assigned to ${assignees.toSorted().join(' and ')}` : undefined,
    joined(lagged.sort()),
    dated('not before', notBefore),
    dated('due', due),
  ];
}

function phaseText({ deliveryProgress: named }: Plan): string {
  return named ? joined([withoutPost(named.phase), dated('started', named.startedAt)]) : 'none';
}

function editsOf(
  before: Schedule,
  was: Milestone,
  after: Schedule,
  milestone: Milestone,
): Pick<Edit, 'kind' | 'before' | 'after'>[] {
  // Neither a new spelling of the same length nor a changed setting is a new estimate.
  const isReestimated =
    was.estimate.written !== milestone.estimate.written &&
    (['days', 'low', 'high'] as const).some((end) => was.estimate[end] !== milestone.estimate[end]);
  const links = ({ plan }: Schedule, one: Milestone): string =>
    dependencyIds(plan, one).sort().join(', ') || 'none';
  const [old, current] = [constraintParts(before, was), constraintParts(after, milestone)];
  // A team that gains or loses its names is an edit of its own.
  if (was.assignees.join() === milestone.assignees.join()) old[0] = current[0];
  const differing = (parts: (string | undefined)[]): string =>
    joined(parts.filter((_, index) => old[index] !== current[index])) || 'none';
  const edits = [
    ...(isReestimated
      ? [{ kind: 're-estimated' as const, before: estimateText(was), after: estimateText(milestone) }]
      : []),
    { kind: 're-linked' as const, before: links(before, was), after: links(after, milestone) },
    { kind: 'constraint' as const, before: differing(old), after: differing(current) },
    { kind: 'progress' as const, before: progressText(was), after: progressText(milestone) },
  ];
  return edits.filter((edit) => edit.before !== edit.after);
}

export function byId({ milestones }: Schedule): Map<string, PlacedMilestone> {
  return new Map(milestones.map((placed) => [placed.milestone.id, placed]));
}

export function planEdits(before: Schedule, after: Schedule): Edit[] {
  const [old, current] = [byId(before), byId(after)];
  const edits = after.milestones.flatMap(({ milestone, slack }): Edit[] => {
    const was = old.get(milestone.id);
    const subject = { id: milestone.id, name: milestone.name, slackBefore: was?.slack, slackAfter: slack };
    if (!was) return [{ kind: 'added', ...subject, after: estimateText(milestone) }];
    return editsOf(before, was.milestone, after, milestone).map((edit) => ({ ...subject, ...edit }));
  });
  for (const { milestone, slack } of before.milestones.filter(
    (placed) => !current.has(placed.milestone.id),
  )) {
    edits.push({
      kind: 'removed',
      id: milestone.id,
      name: milestone.name,
      before: estimateText(milestone),
      slackBefore: slack,
    });
  }
  const [wasIn, isIn] = [phaseText(before.plan), phaseText(after.plan)];
  return wasIn === isIn
    ? edits
    : [...edits, { kind: 'progress', id: 'delivery_progress', before: wasIn, after: isIn }];
}
