/** What the other plans of a config ask of the people whom they share with one plan. Only the forecast heeds it. */
import type { Day } from '../input/calendar/day.js';
import type { Milestone } from '../input/plan/plan.js';

/** The work for which a person's day is booked. */
export interface BookedWork {
  project: string;
  milestone: Milestone;
}

/** The other plans' claims on each person. They are by name and date, since every plan numbers both in its own way. */
export interface OtherWork {
  /** Returns the dates, from today on, that plans with an earlier call on this person have booked. */
  bookingsOf(name: string): ReadonlyMap<Day, BookedWork>;
  /** Returns, for each date before today, the assigned milestones that this person had in progress in other plans. */
  pastWorkOf(name: string): ReadonlyMap<Day, readonly BookedWork[]>;
}
