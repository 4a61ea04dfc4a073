import { sum } from '../../base/lists.js';
import { DAY_MS, type Day } from '../../input/calendar/day.js';
import type { SourceName } from '../../input/settings/schema.js';
import type { Instant } from '../../base/history.js';

/** Something that happened. */
export interface Activity {
  day?: Day;
  /** For telling whether a status was typed after it. A sign with no day can still have one. */
  time?: Instant;
}

/** Where a reader can see for themselves. */
export interface EvidenceLink {
  label: string;
  url?: string;
  file?: string;
}

/** One of the tasks or issues that make up a milestone. */
export interface Part {
  weight: number;
  finished?: Activity;
}

/** What one source says of one milestone. */
export interface Evidence {
  source: SourceName;
  /** Every sign of work on it. With none, the source says that it has not started. */
  activity: Activity[];
  done?: Activity;
  parts: Part[];
  /** In a few words: "7 of 11 tasks finished". */
  summary: string;
  links: EvidenceLink[];
  /** What would make this source call it done, to follow "To finish it, ". */
  toFinish: string;
}

/** To follow "To finish it, ". Once a source's `done` is overruled, it is the plan that has the word. */
export function howToFinish(evidence: readonly Evidence[] = []): string {
  const last = evidence.some(({ done }) => done) ? undefined : evidence.at(-1);
  return last?.toFinish ?? 'write `status: done`';
}

export const activityAt = (time: Instant): Required<Activity> => ({ time, day: Math.floor(time / DAY_MS) });

export const finishedOf = (parts: readonly Part[]): Activity[] =>
  parts.flatMap(({ finished }) => finished ?? []);

export const weightOf = (parts: readonly Part[]): number => sum(parts.map(({ weight }) => weight));

/** The latest day and the latest time that any of them has. */
export function latestOf(activity: readonly Activity[]): Activity {
  const latest = (key: keyof Activity): number | undefined =>
    activity.reduce<number | undefined>(
      (most, { [key]: value }) => (value === undefined ? most : Math.max(most ?? value, value)),
      undefined,
    );
  return { day: latest('day'), time: latest('time') };
}
