/**
 * Checks the timeline's day numbers: when each milestone and closing phase starts and completes, and the
 * total.
 */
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
  expectedReadyDay,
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

/** Finds milestones that complete no later than one of their dependencies. */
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

/**
 * Returns, by entry, the day on which the members who do it are free of their previous work. The map is empty
 * if there is no team, and may lack an entry that waits for nobody.
 */
function findMemberWaits(documents: Documents): Map<IndexedEntry, number> {
  const waits = new Map<IndexedEntry, number>();
  if (documents.settings.members.length > 0) {
    for (const bookings of bookingsByMember(documents).values()) {
      for (const [index, { entry }] of bookings.entries()) {
        const freeFrom = bookings[index - 1]?.until ?? 0;
        waits.set(entry, Math.max(waits.get(entry) ?? 0, freeFrom));
      }
    }
  } else if (documents.settings.team) {
    // With no names there is no telling who does what, so any member's coming free explains a start.
    const bookings = listBookings(documents);
    const daysFreed = new Set(bookings.map(({ until }) => until));
    for (const { entry, start } of bookings) {
      if (daysFreed.has(start)) waits.set(entry, start);
    }
  }
  return waits;
}

/**
 * Finds milestones that do not start as soon as their dependencies, members and `not_before` allow, or do not
 * complete when their estimate and their assignees' days off say. A start that is right except that it
 * ignores `not_before` passes, and so does a milestone with a dependency that the timeline lacks.
 */
function checkParallelDays(documents: Documents): Gap[] {
  const waits = findMemberWaits(documents);
  return documents.placedMilestones().flatMap(({ milestone, entry }) => {
    const ready = expectedReadyDay(documents, milestone);
    if (ready === undefined) return [];
    const from = Math.max(ready, waits.get(entry) ?? 0);
    /** Returns the days on which the milestone should start and complete, if it may start on `day`. */
    const spanFrom = (day: number): [number, number] =>
      expectedSpan(documents, entry, day, milestone.estimate.days);
    let [start, completion] = spanFrom(from);
    // A start that ignores `not_before` is accepted here, because `start-dates` reports it.
    if (entry.start_day !== start) [start, completion] = spanFrom(applyNotBefore(documents, milestone, from));
    if (entry.start_day === start && entry.completion_day === completion) return [];
    const message =
      `runs from day ${formatValue(entry.start_day)} to day ${formatValue(entry.completion_day)}, ` +
      `but should run from ${start} to ${completion}.`;
    return [documents.entryGap(entry, entry.start_day === start ? 'completion_day' : 'start_day', message)];
  });
}

/**
 * Returns the day on which the first closing phase should start, which is normally the last milestone's
 * finish. The timeline's later day is accepted if, because of days off, starting the project a day later
 * would miss it. Returns undefined if the timeline lacks a milestone, which another check reports.
 */
function expectedClosingStart(documents: Documents, [firstPhaseId]: ExpectedLength): number | undefined {
  const finishes = documents.plan.milestones.map((milestone) => documents.finishDay(milestone));
  if (!finishes.every((finish) => finish !== undefined)) return undefined;
  const lastFinish = Math.max(0, ...finishes);
  const stated = documents.entry(firstPhaseId)?.start_day;
  if (stated === undefined || stated <= lastFinish) return lastFinish;
  const hasLeave = documents.settings.team?.members.some(({ leave }) => leave);
  return hasLeave && lastFinishIfStartedADayLater(documents) > stated ? stated : lastFinish;
}

/**
 * Checks that deployment and signoff are in the timeline, and that the closing phases are listed in order and
 * run back to back from the end of development. It also checks their lengths, except those of the pull
 * request's phases and the QA deadlines, which have checks of their own.
 */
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

/** Checks that the summary's `total_delivery_days` is the day on which signoff completes. */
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
