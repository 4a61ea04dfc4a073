/** Finds a day before which no order of work can end. A search that reaches that day can stop. */
import { at } from '../../base/lists.js';
import { forwardPass, type Network } from '../network.js';
import { isReassignable, tailLengths, type Crew } from './layout.js';

/** What one task asks of a member. */
interface Job {
  /** The earliest day on which it can start. */
  head: number;
  /** The days for which it keeps the member busy, with the handoff. */
  work: number;
  /** The days of the longest chain of work that must follow it. */
  tail: number;
}

/** The most start days that are tried for one list of jobs, which keeps the cost in proportion to the list. */
const MOST_HEADS = 16;

/**
 * Returns a day before which `people` cannot get through `jobs` and what follows them. Any set of the jobs gives such a
 * day: its earliest head, plus its work, plus its shortest tail. The sets that are tried are those of all the jobs with
 * at least a given head and at least a given tail.
 */
function boundFor(jobs: readonly Job[], people: number, handoff: number): number {
  const heads = [...new Set(jobs.map(({ head }) => head))].sort((a, b) => a - b);
  const longestTailFirst = jobs.toSorted((a, b) => b.tail - a.tail);
  const stride = Math.ceil(heads.length / MOST_HEADS);
  let bound = 0;
  for (let index = 0; index < heads.length; index += stride) {
    const start = at(heads, index);
    let total = 0;
    for (const { head, work, tail } of longestTailFirst) {
      if (head < start) continue;
      total += work;
      bound = Math.max(bound, start + Math.ceil(total / people) - handoff + tail);
    }
  }
  return bound;
}

/** Returns the largest of the critical path's length, a bound for each member, and a bound for the whole team. */
export function lowerBound(network: Network, crew: Crew): number {
  const finishes = new Float64Array(network.size);
  const longest = forwardPass({ ...network, leave: undefined }, finishes);
  const tails = tailLengths(network);
  const jobsByMember = Array.from({ length: crew.size }, (): Job[] => []);
  const allJobs: Job[] = [];
  for (const task of network.tasks) {
    const { position, days, review, members } = task;
    const job = {
      head: at(finishes, position) - days - review,
      work: days + review + crew.handoff,
      tail: at(tails, position),
    };
    if (isReassignable(task, crew)) {
      allJobs.push(job);
      continue;
    }
    for (const member of members) {
      at(jobsByMember, member).push(job);
      allJobs.push(job);
    }
  }
  const memberBounds = jobsByMember.map((jobs) => boundFor(jobs, 1, crew.handoff));
  return Math.max(longest, ...memberBounds, boundFor(allJobs, crew.size, crew.handoff));
}
