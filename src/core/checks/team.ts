/** Checks that the timeline asks no more of the team than its members can do. */
import { code, codeList, count } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import { timelineCheck, type Documents, type Gap } from './check.js';
import {
  findAbsentMember,
  listBookings,
  bookingsByMember,
  expectedSpan,
  assigneesWithLeave,
  type Booking,
} from './expected-days.js';

/**
 * Returns each booking that starts while `capacity` others are under way, paired with the last of those to
 * start. A booking of no days is never returned, and one that is returned does not count as under way.
 * `bookings` must be in the order in which they start.
 */
function findOverbookings(bookings: readonly Booking[], capacity: number): [Booking, Booking][] {
  const clashes: [Booking, Booking][] = [];
  let underWay: Booking[] = [];
  for (const booking of bookings) {
    underWay = underWay.filter(({ until }) => until > booking.start);
    const blocker = underWay[capacity - 1];
    if (!blocker) underWay.push(booking);
    else if (booking.until > booking.start) clashes.push([booking, blocker]);
  }
  return clashes;
}

/** Finds milestones that are not given to the plan's assignees or, if the plan names none, to one member. */
function findWrongAssignees(documents: Documents): Gap[] {
  const { members } = documents.settings;
  return documents.placedMilestones().flatMap(({ milestone, entry }) => {
    const given = entry.assignees ?? [];
    const wanted = milestone.assignees;
    const isRight =
      wanted.length > 0
        ? given.length === wanted.length && wanted.every((name) => given.includes(name))
        : given.length === 1 && given.every((name) => members.includes(name));
    const needs = wanted.length > 0 ? codeList(wanted) : 'one member of the team';
    const message = `is given to ${codeList(given) || 'nobody'}, but needs ${needs}.`;
    return isRight ? [] : [documents.entryGap(entry, 'assignees', message)];
  });
}

/**
 * Finds milestones whose days in the timeline would have an assignee work on a day off, and names the first
 * such day.
 */
function findWorkOnDaysOff(documents: Documents): Gap[] {
  return listBookings(documents).flatMap(({ milestone, entry, start }) => {
    const members = assigneesWithLeave(documents, entry);
    if (members.length === 0) return [];
    const [expectedStart, completion] = expectedSpan(documents, entry, start, milestone.estimate.days);
    if (expectedStart === start && completion <= (entry.completion_day ?? completion)) return [];
    for (let day = start; day < completion; day++) {
      const absent = findAbsentMember(documents, members, day);
      const date = documents.dateOf(day);
      if (!absent || date === undefined) continue;
      const message = `needs ${code(absent.name)} on ${toIso(date)}, their day off.`;
      return [documents.entryGap(entry, 'start_day', message)];
    }
    return [];
  });
}

/**
 * Checks the timeline against the team, if there is one. A team that is only a number may have no more
 * milestones under way than members. Named members must have the right milestones, one at a time, and their
 * days off. In both cases, the timeline's `team_size` must be the team's size.
 */
function checkTeamCapacity(documents: Documents): Gap[] | undefined {
  const { team, members } = documents.settings;
  if (!team) return undefined;
  const sizeGaps = documents.expectSummary(
    'team_size',
    team.size,
    `the team has ${count(team.size, 'member')}`,
  );
  /** Returns the gap for a booking that starts while nobody is free for it. `why` says who is taken. */
  const clashGap = ({ entry, start }: Booking, why: string): Gap =>
    documents.entryGap(entry, 'start_day', `starts on day ${start}, when ${why}.`);
  if (members.length === 0) {
    const overbookings = findOverbookings(listBookings(documents), team.size);
    return [...sizeGaps, ...overbookings.map(([booking]) => clashGap(booking, 'the whole team is taken'))];
  }
  const doubleBookings = [...bookingsByMember(documents)].flatMap(([name, bookings]) =>
    findOverbookings(bookings, 1).map(([booking, blocker]) =>
      clashGap(booking, `${code(name)} is still taken by ${code(blocker.milestone.id)}`),
    ),
  );
  return [...sizeGaps, ...findWrongAssignees(documents), ...doubleBookings, ...findWorkOnDaysOff(documents)];
}

export const TEAM_CAPACITY = timelineCheck(
  'team-capacity',
  'Nobody has two milestones at once, or works on a day off',
  checkTeamCapacity,
);
