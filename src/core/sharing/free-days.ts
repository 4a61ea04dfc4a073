/** Finds other days for work whose own days are taken, so that nobody is booked twice and no work goes uncounted. */
import { LIMITS } from '../base/limits.js';
import type { BookedWork } from '../schedule/other-work.js';

/** One day of one member's work. Today is day 0. */
export interface WorkDay {
  day: number;
  work: BookedWork;
}

/**
 * Moves each day of work to the latest free day from today on that is not after it, where it still meets its
 * plan's date. Work for which no such day is left goes to the first free days that follow, up to the member's
 * `lastDay`, and is dropped if there are none.
 */
export function moveToFreeDays(
  wanted: readonly WorkDay[],
  isTaken: (day: number) => boolean,
  lastDay = Infinity,
): WorkDay[] {
  const workByDay = new Map<number, BookedWork>();
  const isFree = (day: number): boolean => !workByDay.has(day) && !isTaken(day);

  const leftOver: BookedWork[] = [];
  let earlier = Infinity;
  for (const { day, work } of wanted.toSorted((a, b) => b.day - a.day)) {
    earlier = Math.min(earlier, day);
    while (earlier >= 0 && !isFree(earlier)) earlier--;
    if (earlier >= 0) workByDay.set(earlier, work);
    else leftOver.push(work);
  }

  let later = 0;
  for (const work of leftOver.reverse()) {
    const limit = Math.min(lastDay, later + LIMITS.days);
    while (later <= limit && !isFree(later)) later++;
    if (later > limit) break;
    workByDay.set(later, work);
  }
  return [...workByDay].map(([day, work]) => ({ day, work }));
}
