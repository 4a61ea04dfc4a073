/** The interface that every export format implements, and what the formats share. */
import type { Schedule } from '../../schedule/schedule.js';
import type { Timeline } from '../document.js';

/** Writes the timeline in one export format. */
export interface Exporter {
  /**
   * Returns the export's text. `previous` is the text of the export that it follows, or '' if there is none.
   */
  render(timeline: Timeline, schedule: Schedule, previous: string): string;
  /** Text near the start of every file that we write in this format. A file without it is somebody else's. */
  signature: string;
  /** Matches the parts of a line that are no reason to write the file again, such as when it was generated. */
  ignored?: RegExp;
}

/** A row of the workback's schedule: a milestone or a phase with its dates, or the deploy. */
export type WorkbackRow = Timeline['workback']['schedule'][number];

/** Returns a row's first and last dates, which are the same for the deploy. */
export function rowDates(row: WorkbackRow): [first: string, last: string] {
  return 'date' in row ? [row.date, row.date] : [row.start_date, row.completion_date];
}
