// Loads a calendar from settings, without a plan.
import { fromIso, toIso } from '../../../../src/core/input/calendar/day.js';
import { addSetting, emptyLayer } from '../../../../src/core/input/settings/layer.js';
import { loadCalendar } from '../../../../src/core/input/settings/load-calendar.js';
import { memorySource } from '../../../support/core.js';

/** Spaces part the lines, and `_` stands for a space. With no `heading`, the first event's lines count from 4. */
export function ics(events, heading = '') {
  const body = events.map((event) => `BEGIN:VEVENT ${event} END:VEVENT`);
  const lines = ['BEGIN:VCALENDAR VERSION:2.0', heading, ...body, 'END:VCALENDAR'].join(' ').split(/ +/);
  return `${lines.join('\r\n').replace(/(?<!America\/New)_/g, ' ')}\r\n`;
}

export async function load(settings, files = {}) {
  const layer = emptyLayer('config');
  for (const [name, value] of Object.entries(settings)) addSetting(layer, name, value);
  const { findings } = layer;
  const calendar = await loadCalendar(memorySource(files), [layer], findings);
  const daysOf = (first, last) =>
    Array.from({ length: fromIso(last) - fromIso(first) + 1 }, (_, index) => fromIso(first) + index);
  return {
    calendar,
    findings,
    /** The holidays' dates, those of 2027 without their year. */
    off: (first = '2027-01-01', last = '2027-12-31') =>
      daysOf(first, last)
        .filter((day) => calendar.holiday(day) !== undefined)
        .map((day) => toIso(day).replace('2027-', ''))
        .join(' '),
    doubts: (first = '2027-01-01', last = '2027-12-31') =>
      calendar.doubts(fromIso(first), fromIso(last)).map(({ message }) => message),
  };
}

/** One file, in a week with no weekend to hide a day. */
export const loadFile = (content, settings) =>
  load({ workweek: 'mon-sun', 'days-off': 'off.ics', ...settings }, { 'off.ics': content });

export const loadEvents = (...events) => loadFile(ics(events));

/** What `work` is refused with, as "line: message". */
export function refusalOf(work) {
  try {
    work();
  } catch ({ place, problem }) {
    return `${place.line}: ${problem.message}`;
  }
  return undefined;
}
