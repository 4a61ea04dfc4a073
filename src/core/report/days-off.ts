import type { Calendar } from '../input/calendar/calendar.js';
import { friendly, type Day } from '../input/calendar/day.js';

/** The days off from `first` through `last`, each run of them as one message. */
export function daysOffList(calendar: Calendar, first: Day, last: Day): string[] {
  const items: string[] = [];
  for (let day = first; day <= last; day++) {
    const name = calendar.holiday(day);
    if (name !== undefined) items.push(`${friendly(day)} (${name})`);
  }
  return items;
}
