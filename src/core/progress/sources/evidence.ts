/** What a source says of a milestone. Commits, task files and issues all give their evidence in this one form. */
import type { Instant } from '../../base/history.js';
import { sum } from '../../base/lists.js';
import type { Day } from '../../input/calendar/day.js';
import type { SourceName } from '../../input/settings/schema.js';
import type { Settings } from '../../input/settings/settings.js';

/** The settings that turn a time into one of the team's days. */
export type TeamDays = Pick<Settings, 'calendar' | 'timeZone'>;

/** Something that happened: a commit, a finished task, a closed issue. */
export interface Activity {
  day?: Day;
  /** Decides whether a status was typed after it. Activity with no day can still have a time. */
  time?: Instant;
  /** The day is only that of the commit which marked a task done. The work may have ended sooner. */
  isTick?: boolean;
}

/** Where a reader can check the evidence. */
export interface EvidenceLink {
  label: string;
  url?: string;
  file?: string;
}

/** One of the tasks or issues that make up a milestone. */
export interface Part {
  weight: number;
  finished?: Activity;
  /** It needs no more work because it was cancelled or skipped. That is no sign that work has begun. */
  isCancelled?: boolean;
}

/** A milestone's tasks or issues at some earlier time, against those that it has now. */
export interface ScopeChange {
  sizeThen: number;
  sizeNow: number;
  countThen: number;
  /** How many of those that it has now it did not have then. */
  added: number;
}

export interface Evidence {
  source: SourceName;
  /** Every sign of work on the milestone. With none, the source says that it has not started. */
  activity: Activity[];
  /** Present if someone has said that it is finished: by closing it, or by finishing all its parts. */
  done?: Activity;
  /** Present if work has moved on to what depends on it, which is only a guess that it is done: its last work. */
  movedOn?: Activity & { commits: number };
  /** The day of its last commit of work. */
  lastWorked?: Day;
  parts: Part[];
  /** Compares its parts with those that it had at `time`. Returns undefined if that cannot be told. */
  scopeSince?: (time: Instant) => ScopeChange | undefined;
  /** Returns the time from which its own history shows that work was under way. That can be before any of `activity`. */
  underWaySince?: () => Instant | undefined;
  /** In a few words: "7 of 11 tasks finished". */
  summary: string;
  links: EvidenceLink[];
  /** What would make this source call it done, worded to follow "To finish it, ". */
  toFinish: string;
}

/** Whether a source has the milestone done, on someone's word or by a guess. */
export const showsDone = ({ done, movedOn }: Evidence): boolean => (done ?? movedOn) !== undefined;

/**
 * Says how to finish a milestone, worded to follow "To finish it, ". The advice is that of the last source in
 * `evidence`. If there is none, or a source already shows it done and was overruled, it is to write `status:
 * done`.
 */
export function howToFinish(evidence: readonly Evidence[] = []): string {
  const deciding = evidence.some(showsDone) ? undefined : evidence.at(-1);
  return deciding?.toFinish ?? 'write `status: done`';
}

/** Returns the activity of something that happened at `time`. */
export function activityAt(time: Instant, { timeZone }: TeamDays): Activity & { day: Day; time: Instant } {
  return { time, day: timeZone.dayOf(time) };
}

/** Returns the finish of each part that was really done, and not merely cancelled. */
export function finishesOf(parts: readonly Part[]): Activity[] {
  return parts.flatMap(({ finished, isCancelled }) => (finished && !isCancelled ? [finished] : []));
}

export const weightOf = (parts: readonly Part[]): number => sum(parts.map(({ weight }) => weight));

/** Returns the latest day and the latest time in a list. The day is a tick's only if nothing firmer has the same day. */
export function latestOf(activity: readonly Activity[]): Activity {
  /** Returns the greatest of the values that are defined, or undefined if none is. */
  const latest = (values: (number | undefined)[]): number | undefined =>
    values.reduce((most, value) => (value === undefined ? most : Math.max(most ?? value, value)), undefined);
  const day = latest(activity.map((item) => item.day));
  const isTick = day !== undefined && activity.every((item) => item.day !== day || item.isTick);
  return { day, time: latest(activity.map((item) => item.time)), isTick };
}

/** Returns the last instant of one of the team's days. */
export const endOfDay = (day: Day, { timeZone }: TeamDays): Instant => timeZone.startOf(day + 1) - 1;
