/**
 * Finds the milestone that is best given to another member. There are too many pairs of a milestone and a member
 * to search fully for an order of work for each, so they are compared by a quick levelling.
 */
import { at } from '../base/lists.js';
import { forwardPass, passCost, type Placement, type Task } from '../schedule/network.js';
import { lowerBound } from '../schedule/team/lower-bound.js';
import { levelResources } from '../schedule/team/search.js';
import type { Projection } from './projection.js';

/** The milestone at `position` goes to `member`, an index into the team. */
interface Reassignment {
  position: number;
  member: number;
}

/** How many tasks and links may be visited while finding a lower bound for each reassignment. */
const BUDGET = 5000;
/** The most reassignments that are levelled. */
const MAX_LEVELLED = 8;
/** With up to this many tasks a search is cheap, so the reassignments share the effort of one between them. */
const MAX_SEARCHED_TASKS = 12;

/**
 * Lists up to `most` ways to give a waiting milestone that has one member to another member, the most
 * promising first: work on the critical path, then the members with the least to do, then the longest work.
 */
function listReassignments(
  { network, levelled, states }: Projection,
  placed: readonly Placement[],
  memberCount: number,
  most: number,
): Reassignment[] {
  const workloads = new Float64Array(memberCount);
  for (const { members, days } of levelled.tasks)
    for (const member of members) workloads[member] = at(workloads, member) + days;
  const idlestFirst = [...workloads.keys()].sort((a, b) => at(workloads, a) - at(workloads, b));

  const movable = network.tasks
    .filter(
      ({ position, members }) => members.length === 1 && at(states, position).actual.status === 'waiting',
    )
    .sort((a, b) => b.days - a.days || a.position - b.position);
  const isCritical = ({ position }: Task): boolean => at(placed, position).slack === 0;
  /** Offers each of the first `most` tasks to every member who does not have it, the idlest member first. */
  const reassignmentsOf = (tasks: Task[]): Reassignment[] =>
    idlestFirst.flatMap((member) =>
      tasks
        .slice(0, most)
        .filter(({ members }) => members[0] !== member)
        .map(({ position }) => ({ position, member })),
    );
  const pairs = [
    ...reassignmentsOf(movable.filter(isCritical)),
    ...reassignmentsOf(movable.filter((task) => !isCritical(task))),
  ];
  return pairs.slice(0, most);
}

/**
 * Tries the most promising ways to give one waiting milestone to another member, and returns the one with
 * which the work ends soonest. Returns undefined if none ends it sooner than now, or if `memberCount`, the
 * number of named members, is less than 2.
 */
export function findBestReassignment(
  projection: Projection,
  placed: readonly Placement[],
  memberCount: number,
): Reassignment | undefined {
  const { network, levelled, crew } = projection;
  if (!crew || memberCount < 2) return undefined;
  const affordable = Math.ceil(BUDGET / passCost({ ...network, leave: undefined }));
  let soonest = forwardPass(levelled);
  const candidates = listReassignments(projection, placed, memberCount, affordable)
    .map(({ position, member }) => {
      const tasks = network.tasks.map((task) =>
        task.position === position ? { ...task, members: [member] } : task,
      );
      const changed = { ...network, tasks };
      return { position, member, changed, bound: lowerBound(changed, crew) };
    })
    .filter(({ bound }) => bound < soonest)
    .sort((a, b) => a.bound - b.bound)
    .slice(0, MAX_LEVELLED);
  const effort = network.tasks.length <= MAX_SEARCHED_TASKS ? 1 / MAX_LEVELLED : 0;

  let best: Reassignment | undefined;
  for (const { position, member, changed, bound } of candidates) {
    if (bound >= soonest) break;
    const tried = levelResources(changed, crew, { startingOrder: levelled, effort });
    const end = forwardPass(tried);
    // Levelling hands the work on if the member leaves before it would be done.
    const isKept = tried.tasks.some((task) => task.position === position && task.members[0] === member);
    if (end >= soonest || !isKept) continue;
    best = { position, member };
    soonest = end;
  }
  return best;
}
