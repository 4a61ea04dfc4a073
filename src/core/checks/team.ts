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

/** The bookings that start while `size` others are under way, each with one of those. */
function findOverbookings(all: readonly Booking[], size: number): [Booking, Booking][] {
  let current: Booking[] = [];
  return all.flatMap((booking): [Booking, Booking][] => {
    current = current.filter(({ until }) => until > booking.start);
    const other = current[size - 1];
    if (!other) current.push(booking);
    return other && booking.until > booking.start ? [[booking, other]] : [];
  });
}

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

function findWorkOnDaysOff(documents: Documents): Gap[] {
  return listBookings(documents).flatMap(({ milestone, entry, start }) => {
    const members = assigneesWithLeave(documents, entry);
    const [first, completion] = expectedSpan(documents, entry, start, milestone.estimate.days);
    if (first === start && completion <= (entry.completion_day ?? completion)) return [];
    for (let day = start; day < completion && members.length > 0; day++) {
      const [away, date] = [findAbsentMember(documents, members, day), documents.dateOf(day)];
      if (!away || date === undefined) continue;
      return [
        documents.entryGap(entry, 'start_day', `needs ${code(away.name)} on ${toIso(date)}, their day off.`),
      ];
    }
    return [];
  });
}

function checkTeamCapacity(documents: Documents): Gap[] | undefined {
  const { team, members } = documents.settings;
  if (!team) return undefined;
  const size = documents.expectSummary('team_size', team.size, `the team has ${count(team.size, 'member')}`);
  const clash = ({ entry, start }: Booking, why: string): Gap =>
    documents.entryGap(entry, 'start_day', `starts on day ${start}, when ${why}.`);
  if (members.length === 0) {
    const crowded = findOverbookings(listBookings(documents), team.size);
    return [...size, ...crowded.map(([booking]) => clash(booking, 'the whole team is taken'))];
  }
  const twice = [...bookingsByMember(documents)].flatMap(([name, own]) =>
    findOverbookings(own, 1).map(([booking, other]) =>
      clash(booking, `${code(name)} is still taken by ${code(other.milestone.id)}`),
    ),
  );
  return [...size, ...findWrongAssignees(documents), ...twice, ...findWorkOnDaysOff(documents)];
}

export const TEAM_CAPACITY = timelineCheck(
  'team-capacity',
  'Nobody has two milestones at once, or works on a day off',
  checkTeamCapacity,
);
