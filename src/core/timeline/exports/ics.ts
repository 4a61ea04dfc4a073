/** Exports the timeline as an iCalendar file, with an all-day event for each entry and one for the deploy. */
import { createHash } from 'node:crypto';
import {
  escape,
  foldLines,
  ICalCalendar,
  ICalEvent,
  ICalEventTransparency,
  type ICalEventData,
} from 'ical-generator';
import { oneLine } from '../../base/words.js';
import { DAY_MS } from '../../input/calendar/day.js';
import type { Timeline } from '../document.js';
import { rowDates, type Exporter, type WorkbackRow } from './exporter.js';

const PRODUCT = '//delivery-timeline//timeline//EN';
const CALENDAR_END = 'END:VCALENDAR';
/** A line that is longer than this is folded onto the next. */
const MAX_LINE_BYTES = 74;

/** An event's dates in an earlier export, and the `SEQUENCE` number that it had there. */
interface EventVersion {
  dates: string;
  sequence: number;
}

/**
 * Returns the version of each event in an earlier export, by `UID`. If a merge conflict has left an event two
 * sets of dates, both are kept, so that any new dates count as a change; the higher `SEQUENCE` is taken.
 */
function parseEventVersions(text: string): Map<string, EventVersion> {
  const versions = new Map<string, EventVersion>();
  for (const event of text.split('BEGIN:VEVENT')) {
    const values = (pattern: RegExp): string[] => [...event.matchAll(pattern)].map(([, value = '']) => value);
    const id = values(/^UID:(.*)/gm).join();
    const dates = values(/^DT(?:START|END)\b.*:(\d{8})/gm).join();
    const sequences = values(/^SEQUENCE:(\d{1,9})/gm).map(Number);
    const sequence = sequences.reduce((highest, value) => Math.max(highest, value), 0);
    versions.set(id, { dates, sequence });
  }
  return versions;
}

/**
 * Builds the event for a row of the workback. Its `SEQUENCE` goes up if its dates differ from those in
 * `versions`.
 */
function buildEvent(
  { project, generated }: Timeline,
  row: WorkbackRow,
  versions: ReadonlyMap<string, EventVersion>,
): ICalEventData {
  // `YYYY-MM-DD` is read as UTC, which is how the library writes it. DTEND is exclusive.
  const [first, last] = rowDates(row);
  const start = new Date(first);
  const end = new Date(Date.parse(last) + DAY_MS);
  // No date goes into the id, so a calendar moves the event and does not add another.
  const hash = createHash('sha256').update(JSON.stringify([project, row.id]));
  const id = `${hash.digest('hex').slice(0, 32)}@delivery-timeline`;
  const dates = [start, end].map((date) => date.toISOString().slice(0, 10).replaceAll('-', '')).join();
  const before = versions.get(id) ?? { dates, sequence: 0 };
  return {
    id,
    // Some calendars take new dates only from a later version.
    sequence: before.sequence + (before.dates === dates ? 0 : 1),
    summary: row.name,
    allDay: true,
    start,
    end,
    stamp: new Date(generated),
    transparency: ICalEventTransparency.TRANSPARENT,
  };
}

/**
 * Folds the lines that are too long for iCalendar. The library folds a character at a time, which is slow and
 * needs much memory, so it is given only those lines.
 */
function foldLongLines(text: string): string {
  return text
    .split('\r\n')
    .map((line) => (Buffer.byteLength(line) > MAX_LINE_BYTES ? foldLines(line) : line))
    .join('\r\n');
}

export const ics: Exporter = {
  signature: PRODUCT,
  ignored: /^DTSTAMP:.*$/g,
  render(timeline, _, previous) {
    // The library escapes an event's text, but not the calendar's name.
    const name = escape(oneLine(timeline.project), false);
    const calendar = new ICalCalendar({ name, prodId: PRODUCT });
    const versions = parseEventVersions(previous);
    const events = timeline.workback.schedule.map((row, index) => {
      const assignees = timeline.timeline[index]?.assignees;
      const description = assignees && `Assigned to ${assignees.join(', ')}`;
      return foldLongLines(
        new ICalEvent({ ...buildEvent(timeline, row, versions), description }, calendar).toString(),
      );
    });
    return [calendar.toString().slice(0, -CALENDAR_END.length), ...events, `${CALENDAR_END}\r\n`].join('');
  },
};
