/** What the core needs of an issue tracker. Nothing is read until it is asked for, and a failure is a `UserError`. */
import type { Instant } from './history.js';

/** An issue or a pull request. */
export interface TrackerItem {
  number: number;
  url: string;
  isPull: boolean;
  opened: Instant;
  closed?: Instant;
  /** It was closed as not planned, as a duplicate, or without being merged. */
  isDropped: boolean;
  /** Its sub-issues. `repository` is `owner/name`. */
  subIssues: { repository: string; number: number }[];
  /** How many more sub-issues it has that the token cannot see. */
  hiddenSubIssues?: number;
  /** The pull requests that say that they close it. */
  pulls: Pick<TrackerItem, 'opened' | 'closed' | 'isDropped'>[];
}

/** A GitHub milestone: a named set of issues. */
export interface TrackerMilestone {
  number: number;
  title: string;
  url: string;
  closed?: Instant;
  /** Fetches the numbers of its issues, without its pull requests. */
  issues: () => Promise<number[]>;
}

/** One repository's issues. */
export interface Tracker {
  /** `owner/name`. */
  repository: string;
  /** Fetches the issues and pull requests that have these numbers. A number that does not exist is left out. */
  items(numbers: readonly number[]): Promise<TrackerItem[]>;
  /** Fetches all the GitHub milestones, open and closed. */
  milestones(): Promise<TrackerMilestone[]>;
}
