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
import { datesOf, type Exporter, type Row } from './exporter.js';

const PRODUCT = '//delivery-timeline//timeline//EN';
const END = 'END:VCALENDAR';
const LINE_BYTES = 74;

function eventOf({ project, generated }: Timeline, row: Row, assignees: string[] | undefined): ICalEventData {
  const [first, last] = datesOf(row);
  // No date goes into the id, so a calendar moves the event and does not add another.
  const id = createHash('sha256')
    .update(JSON.stringify([project, row.id]))
    .digest('hex')
    .slice(0, 32);
  return {
    id: `${id}@delivery-timeline`,
    summary: row.name,
    description: assignees && `Assigned to ${assignees.join(', ')}`,
    allDay: true,
    // `YYYY-MM-DD` is read as UTC, which is how the library writes it. DTEND is exclusive.
    start: new Date(first),
    end: new Date(Date.parse(last) + DAY_MS),
    stamp: new Date(generated),
    transparency: ICalEventTransparency.TRANSPARENT,
  };
}

/** The library folds a character at a time, which is slow and needs much memory, so it gets only the long lines. */
function folded(text: string): string {
  return text
    .split('\r\n')
    .map((line) => (Buffer.byteLength(line) > LINE_BYTES ? foldLines(line) : line))
    .join('\r\n');
}

export const ics: Exporter = {
  signature: PRODUCT,
  ignored: /^DTSTAMP:.*$/g,
  render(timeline) {
    // The library escapes an event's text, but not the calendar's name.
    const name = escape(oneLine(timeline.project), false);
    const calendar = new ICalCalendar({ name, prodId: PRODUCT });
    const events = timeline.workback.schedule.map((row, index) =>
      folded(new ICalEvent(eventOf(timeline, row, timeline.timeline[index]?.assignees), calendar).toString()),
    );
    return [calendar.toString().slice(0, -END.length), ...events, `${END}\r\n`].join('');
  },
};
