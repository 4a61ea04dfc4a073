/**
 * Works out when a milestone should run, from its dependencies, its `not_before` and its assignees. This
 * repeats the scheduler's rules on purpose: a check that shared the scheduler's code would share its
 * mistakes.
 */
import { LIMITS } from '../base/limits.js';
import { at, groupBy } from '../base/lists.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Member } from '../input/settings/team.js';
import type { Documents, IndexedEntry } from './check.js';

/** The days for which the timeline has a milestone occupy the members who do it. */
export interface Booking {
  milestone: Milestone;
  entry: IndexedEntry;
  start: number;
  /** The day on which its members are free again. */
  until: number;
}

/** Returns the days that a milestone must wait after the dependency at a position: the handoff plus any lag. */
export function waitAfterDependency(
  { settings }: Documents,
  { lags }: Milestone,
  dependency: number,
): number {
  return settings.handoffDays + (lags?.get(dependency) ?? 0);
}

/**
 * Returns the first day on which a milestone's dependencies let it start, or undefined if `finishOf` has no
 * day for one of them. By default, the dependencies finish when the timeline says.
 */
export function expectedReadyDay(
  documents: Documents,
  milestone: Milestone,
  finishOf = (dependency: Milestone): number | undefined => documents.finishDay(dependency),
): number | undefined {
  let ready = 0;
  for (const position of milestone.dependencies) {
    const finish = finishOf(at(documents.plan.milestones, position));
    if (finish === undefined) return undefined;
    ready = Math.max(ready, finish + waitAfterDependency(documents, milestone, position));
  }
  return ready;
}

/** Returns the first day, from `from` on, that the milestone's `not_before` allows. */
export function applyNotBefore(documents: Documents, { notBefore }: Milestone, from: number): number {
  let day = from;
  if (notBefore) while ((documents.dateOf(day) ?? Infinity) < notBefore.day) day++;
  return day;
}

/** Returns the members who are assigned to an entry and have days off. */
export function assigneesWithLeave({ settings }: Documents, { assignees = [] }: IndexedEntry): Member[] {
  return assignees.flatMap(
    (name) => settings.team?.members.find((member) => member.leave && member.name === name) ?? [],
  );
}

/** Returns the first of `members` who is away on a day, or undefined if all are in or the day has no date. */
export function findAbsentMember(
  documents: Documents,
  members: readonly Member[],
  day: number,
): Member | undefined {
  const date = documents.dateOf(day);
  return date === undefined ? undefined : members.find(({ leave }) => leave?.isWorking(date) === false);
}

/**
 * Returns the days on which an entry starts and completes, if it may start on `from` and takes `days`. A day
 * on which any of its assignees is away puts off the start, or does not count as worked. An entry of 0 days
 * starts and completes on `from`, whoever is away.
 */
export function expectedSpan(
  documents: Documents,
  entry: IndexedEntry,
  from: number,
  days: number,
): [start: number, completion: number] {
  const members = assigneesWithLeave(documents, entry);
  if (members.length === 0 || days === 0) return [from, from + days];
  let start = from;
  while (findAbsentMember(documents, members, start)) start++;
  let completion = start;
  let daysWorked = 0;
  while (daysWorked < days) {
    if (!findAbsentMember(documents, members, completion)) daysWorked++;
    completion++;
  }
  return [start, completion];
}

/** Returns a booking for each milestone that the timeline has days for, in the order in which they start. */
export function listBookings(documents: Documents): Booking[] {
  const { order, milestones } = documents.plan;
  return order
    .flatMap((position) => {
      const milestone = at(milestones, position);
      const entry = documents.entry(milestone.id);
      const finish = documents.finishDay(milestone);
      if (entry?.start_day === undefined || finish === undefined) return [];
      return [{ milestone, entry, start: entry.start_day, until: finish + documents.settings.handoffDays }];
    })
    .sort((a, b) => a.start - b.start || a.until - b.until);
}

/** Returns each assignee's bookings, by name, in the order in which they start. */
export function bookingsByMember(documents: Documents): Map<string, (Booking & { name: string })[]> {
  const all = listBookings(documents).flatMap((booking) =>
    [...new Set(booking.entry.assignees)].map((name) => ({ ...booking, name })),
  );
  return groupBy(all, ({ name }) => name);
}

/**
 * Returns the day on which the last milestone would finish if the project started a day later and everyone
 * kept their order of work. Returns Infinity if that would put a milestone off for longer than the limit on
 * an absence.
 */
export function lastFinishIfStartedADayLater(documents: Documents): number {
  const finishes = new Map<Milestone, number>();
  const freeFrom = new Map<string, number>();
  for (const { milestone, entry, start, until } of listBookings(documents)) {
    const { assignees = [], completion_day: completion = start } = entry;
    const ready = Math.max(
      1,
      expectedReadyDay(documents, milestone, (dependency) => finishes.get(dependency)) ?? 0,
      ...assignees.map((name) => freeFrom.get(name) ?? 0),
    );
    // A milestone never starts earlier than the timeline has it, which covers its `not_before`.
    const [, laterCompletion] = expectedSpan(
      documents,
      entry,
      Math.max(ready, start),
      milestone.estimate.days,
    );
    const delay = laterCompletion - completion;
    if (delay > LIMITS.absence) return Infinity;
    finishes.set(milestone, until - documents.settings.handoffDays + delay);
    for (const name of assignees) freeFrom.set(name, until + delay);
  }
  return Math.max(0, ...finishes.values());
}
