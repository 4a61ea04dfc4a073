import type { Instant } from './history.js';

/** An issue or a pull request. */
export interface TrackerItem {
  number: number;
  url: string;
  isPull: boolean;
  opened: Instant;
  closed?: Instant;
  /** It was closed as not planned, as a duplicate or unmerged. */
  isDropped: boolean;
  /** `repository` is `owner/name`. */
  subIssues: { repository: string; number: number }[];
  /** The pull requests that say that they close it. */
  pulls: Pick<TrackerItem, 'opened' | 'closed' | 'isDropped'>[];
}

export interface TrackerMilestone {
  number: number;
  title: string;
  url: string;
  closed?: Instant;
  /** The numbers of its issues, without its pull requests. */
  issues: () => Promise<number[]>;
}

/** One repository's issues. */
export interface Tracker {
  /** `owner/name`. */
  repository: string;
  /** Those of `numbers` that exist. */
  items(numbers: readonly number[]): Promise<TrackerItem[]>;
  milestones(): Promise<TrackerMilestone[]>;
}
