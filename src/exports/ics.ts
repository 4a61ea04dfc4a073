import { createHash } from 'node:crypto';
import { ICalCalendar, ICalEventTransparency } from 'ical-generator';
import { DAY_MS } from '../calendar/day.js';
import type { Exporter } from './exporter.js';

const PRODUCT = '//delivery-timeline//timeline//EN';

export const ics: Exporter = {
  signature: PRODUCT,
  timestamp: /^DTSTAMP:.*$/gm,
  render({ project, generated, workback }) {
    const calendar = new ICalCalendar({ name: project, prodId: PRODUCT });
    for (const row of workback.schedule) {
      const [first, last] = 'date' in row ? [row.date, row.date] : [row.start_date, row.completion_date];
      // No date goes into the id, so a calendar moves the event and does not add another.
      const id = createHash('sha256')
        .update(JSON.stringify([project, row.id]))
        .digest('hex')
        .slice(0, 32);
      calendar.createEvent({
        id: `${id}@delivery-timeline`,
        summary: row.name,
        allDay: true,
        // `YYYY-MM-DD` is read as UTC, which is how the library writes it. DTEND is exclusive.
        start: new Date(first),
        end: new Date(Date.parse(last) + DAY_MS),
        stamp: new Date(generated),
        transparency: ICalEventTransparency.TRANSPARENT,
      });
    }
    return `${calendar.toString().trimEnd()}\r\n`;
  },
};
