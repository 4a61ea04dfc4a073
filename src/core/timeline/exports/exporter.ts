import type { Schedule } from '../../schedule/schedule.js';
import type { Timeline } from '../document.js';

export interface Exporter {
  /** `previous` is the export that this one follows; empty if there is none. */
  render(timeline: Timeline, schedule: Schedule, previous: string): string;
  /** Text near the start of every such file of ours. A file without it is somebody else's. */
  signature: string;
  /** The parts that are no reason to write the file again, such as when it was generated. */
  ignored?: RegExp;
}

export type WorkbackRow = Timeline['workback']['schedule'][number];

export function rowDates(row: WorkbackRow): [first: string, last: string] {
  return 'date' in row ? [row.date, row.date] : [row.start_date, row.completion_date];
}
