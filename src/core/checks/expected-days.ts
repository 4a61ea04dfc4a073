/** When a milestone should run, by the rules for lags, dates and people, stated a second time. */
import { LIMITS } from '../base/limits.js';
import { at, groupBy } from '../base/lists.js';
import type { Milestone } from '../input/plan/plan.js';
import type { Member } from '../input/settings/team.js';
import type { Documents, IndexedEntry } from './check.js';

export interface Booking {
  milestone: Milestone;
  entry: IndexedEntry;
  start: number;
  /** The day on which its members are free again. */
  until: number;
}

export function waitAfterDependency(
  { settings }: Documents,
  { lags }: Milestone,
  dependency: number,
): number {
  return settings.handoffDays + (lags?.get(dependency) ?? 0);
}

/** The first day that its dependencies allow. Nothing if `finishOf` lacks one of them. */
export function readyDay(
  documents: Documents,
  milestone: Milestone,
  finishOf = (other: Milestone): number | undefined => documents.finishDay(other),
): number | undefined {
  let ready = 0;
  for (const position of milestone.dependencies) {
    const finish = finishOf(at(documents.plan.milestones, position));
    if (finish === undefined) return undefined;
    ready = Math.max(ready, finish + waitAfterDependency(documents, milestone, position));
  }
  return ready;
}

/** The first day from `from` on that is not before its `not_before`. */
export function applyNotBefore(documents: Documents, { notBefore }: Milestone, from: number): number {
  let day = from;
  if (notBefore) while ((documents.dateOf(day) ?? Infinity) < notBefore.day) day++;
  return day;
}

/** Those of an entry's assignees who have days off. */
export function assigneesWithLeave({ settings }: Documents, { assignees = [] }: IndexedEntry): Member[] {
  return assignees.flatMap(
    (name) => settings.team?.members.find((member) => member.leave && member.name === name) ?? [],
  );
}

export function findAbsentMember(
  documents: Documents,
  members: readonly Member[],
  day: number,
): Member | undefined {
  const date = documents.dateOf(day);
  return date === undefined ? undefined : members.find(({ leave }) => leave?.isWorking(date) === false);
}

/** The days on which work that may start on `from` starts and completes. */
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
  for (let done = 0; done < days; completion++) if (!findAbsentMember(documents, members, completion)) done++;
  return [start, completion];
}

/** The milestones that the timeline has days for, in the order in which they start. */
export function listBookings(documents: Documents): Booking[] {
  const { order, milestones } = documents.plan;
  return order
    .flatMap((position) => {
      const milestone = at(milestones, position);
      const [entry, finish] = [documents.entry(milestone.id), documents.finishDay(milestone)];
      if (entry?.start_day === undefined || finish === undefined) return [];
      return [{ milestone, entry, start: entry.start_day, until: finish + documents.settings.handoffDays }];
    })
    .sort((a, b) => a.start - b.start || a.until - b.until);
}

export function bookingsByMember(documents: Documents): Map<string, (Booking & { name: string })[]> {
  const all = listBookings(documents).flatMap((booking) =>
    [...new Set(booking.entry.assignees)].map((name) => ({ ...booking, name })),
  );
  return groupBy(all, ({ name }) => name);
}

/** The last finish if the project began a day later, with everyone's order of work held. */
export function lastFinishIfStartedADayLater(documents: Documents): number {
  const finishes = new Map<Milestone, number>();
  const free = new Map<string, number>();
  for (const { milestone, entry, start, until } of listBookings(documents)) {
    const { assignees = [], completion_day: completion = start } = entry;
    const ready = Math.max(
      1,
      readyDay(documents, milestone, (other) => finishes.get(other)) ?? 0,
      ...assignees.map((name) => free.get(name) ?? 0),
    );
    // It is never earlier than it is now, which covers its `not_before`.
    const delay =
      expectedSpan(documents, entry, Math.max(ready, start), milestone.estimate.days)[1] - completion;
    // Work is not put down for longer than this, so such a start would not do.
    if (delay > LIMITS.absence) return Infinity;
    finishes.set(milestone, until - documents.settings.handoffDays + delay);
    for (const name of assignees) free.set(name, until + delay);
  }
  return Math.max(0, ...finishes.values());
}
