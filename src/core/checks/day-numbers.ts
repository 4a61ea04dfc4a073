import { at } from '../base/lists.js';
import { code } from '../base/words.js';
import {
  timelineCheck,
  formatValue,
  type Check,
  type Documents,
  type Gap,
  type IndexedEntry,
} from './check.js';
import {
  listBookings,
  bookingsByMember,
  lastFinishIfStartedADayLater,
  applyNotBefore,
  readyDay,
  expectedSpan,
} from './expected-days.js';
import {
  findMissingPhases,
  findBreaksInSequence,
  pullRequestPhases,
  qaPhases,
  findWrongLengths,
  type ExpectedLength,
} from './expected-phases.js';

function checkSequentialDays(documents: Documents): Gap[] {
  return documents.placedMilestones().flatMap(({ milestone, entry }) =>
    milestone.dependencies.flatMap((position) => {
      const { id } = at(documents.plan.milestones, position);
      const earlier = documents.entry(id)?.completion_day;
      if (earlier === undefined || (entry.completion_day ?? -1) > earlier) return [];
      const message = `completes on day ${formatValue(entry.completion_day)}, no later than its dependency ${code(id)} (day ${earlier}).`;
      // With no handoff day, a milestone of 0 days causes this, and regenerating would not help.
      const remedy = milestone.estimate.days === 0 ? 'Give it at least `1 day`.' : documents.regenerateRemedy;
      return [{ ...documents.entryGap(entry, 'completion_day', message), remedy }];
    }),
  );
}

/** For each entry, the day on which its member is free for it; nothing if the timeline gives it no such wait. */
function findMemberWaits(documents: Documents): Map<IndexedEntry, number> {
  const waits = new Map<IndexedEntry, number>();
  if (documents.settings.members.length > 0) {
    for (const own of bookingsByMember(documents).values()) {
      for (const [index, { entry }] of own.entries())
        waits.set(entry, Math.max(waits.get(entry) ?? 0, own[index - 1]?.until ?? 0));
    }
  } else if (documents.settings.team) {
    // With no names there is no telling who does what, so any member's coming free explains a start.
    const all = listBookings(documents);
    const freed = new Set(all.map(({ until }) => until));
    for (const { entry, start } of all) if (freed.has(start)) waits.set(entry, start);
  }
  return waits;
}

function checkParallelDays(documents: Documents): Gap[] {
  const waits = findMemberWaits(documents);
  return documents.placedMilestones().flatMap(({ milestone, entry }) => {
    const ready = readyDay(documents, milestone);
    if (ready === undefined) return [];
    const from = Math.max(ready, waits.get(entry) ?? 0);
    const runFromDay = (day: number): [number, number] =>
      expectedSpan(documents, entry, day, milestone.estimate.days);
    // To start before a `not_before` is for `start-dates` to judge.
    const unheld = runFromDay(from);
    const [start, completion] =
      entry.start_day === unheld[0] ? unheld : runFromDay(applyNotBefore(documents, milestone, from));
    if (entry.start_day === start && entry.completion_day === completion) return [];
    const message =
      `runs from day ${formatValue(entry.start_day)} to day ${formatValue(entry.completion_day)}, ` +
      `but should run from ${start} to ${completion}.`;
    return [documents.entryGap(entry, entry.start_day === start ? 'completion_day' : 'start_day', message)];
  });
}

/** The last finish; or a later day, if days off keep the project from starting later to take up the spare ones. */
function expectedClosingStart(documents: Documents, [first]: ExpectedLength): number | undefined {
  const finishes = documents.plan.milestones.map((milestone) => documents.finishDay(milestone) ?? NaN);
  const last = Math.max(0, ...finishes);
  // Another check reports a milestone that the timeline lacks.
  if (Number.isNaN(last)) return undefined;
  const stated = documents.entry(first)?.start_day;
  if (stated === undefined || stated <= last) return last;
  const hasLeave = documents.settings.team?.members.some(({ leave }) => leave);
  return hasLeave && lastFinishIfStartedADayLater(documents) > stated ? stated : last;
}

function checkPhasesFollowDevelopment(documents: Documents): Gap[] {
  const { plan, settings } = documents;
  const deployment: ExpectedLength = ['post-deployment', settings.phases.deployment];
  const signoff: ExpectedLength = ['post-signoff', settings.phases.signoff];
  const review = plan.strategy === 'multi-pr' ? [] : pullRequestPhases('post', settings);
  const qa = qaPhases(settings);
  const lastMilestone = documents.entries.findLastIndex((entry) => entry.type === 'milestone');
  return [
    ...findMissingPhases(documents, [deployment, signoff]),
    ...findBreaksInSequence(
      documents,
      [...review, deployment, ...qa, signoff],
      expectedClosingStart(documents, review[0] ?? deployment),
      lastMilestone,
    ),
    // The lengths of the review phases and the QA deadlines have checks of their own.
    ...findWrongLengths(documents, [deployment, ...qa.filter(([id]) => !id.endsWith('-deadline')), signoff]),
  ];
}

function checkTotalDeliveryDays(documents: Documents): Gap[] {
  const day = documents.entry('post-signoff')?.completion_day;
  if (day === undefined)
    return [documents.gap(['timeline'], 'There is no signoff day to take the total from.')];
  return documents.expectSummary('total_delivery_days', day, `signoff completes on day ${day}`);
}

export const DAY_NUMBER_CHECKS: Check<Documents>[] = [
  timelineCheck('sequential-days', 'Completion days rise along dependencies', checkSequentialDays),
  timelineCheck('parallel-days', 'Every milestone has its own right start and completion', checkParallelDays),
  timelineCheck(
    'phases-follow-development',
    'The phases run back to back from the last finish',
    checkPhasesFollowDevelopment,
  ),
  timelineCheck('total-delivery-days', "The total is signoff's completion day", checkTotalDeliveryDays),
];
