// Helpers that write `.ics` files, and load a calendar from settings without a plan.
import { fromIso, toIso } from '../../../../src/core/input/calendar/day.js';
import { addSetting, emptyLayer } from '../../../../src/core/input/settings/layer.js';
import { loadCalendar } from '../../../../src/core/input/settings/load-calendar.js';
import { memorySource } from '../../../support/core.js';

/**
 * Builds the text of an `.ics` file. Each event is a string of properties, in which a space separates the lines and
 * `_` stands for a space. `heading` holds any lines before the events. Without it, the first property is on line 4.
 */
export function ics(events, heading = '') {
  const body = events.map((event) => `BEGIN:VEVENT ${event} END:VEVENT`);
  const lines = ['BEGIN:VCALENDAR VERSION:2.0', heading, ...body, 'END:VCALENDAR'].join(' ').split(/ +/);
  return `${lines.join('\r\n').replace(/(?<!America\/New)_/g, ' ')}\r\n`;
}

/** Loads a calendar from config settings and files in memory. Returns it with its findings and two queries. */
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
    /** Returns the dates of the holidays in a range, separated by spaces. Dates in 2027 are written as `MM-DD`. */
    off: (first = '2027-01-01', last = '2027-12-31') =>
      daysOf(first, last)
        .filter((day) => calendar.holiday(day) !== undefined)
        .map((day) => toIso(day).replace('2027-', ''))
        .join(' '),
    /** Returns the messages of the calendar's notices for a range. */
    doubts: (first = '2027-01-01', last = '2027-12-31') =>
      calendar.doubts(fromIso(first), fromIso(last)).map(({ message }) => message),
  };
}

/** Loads a calendar from one `.ics` file, with a seven-day work week so that no weekend hides a holiday. */
export const loadFile = (content, settings) =>
  load({ workweek: 'mon-sun', 'days-off': 'off.ics', ...settings }, { 'off.ics': content });

/** Loads a calendar from events, each written as `ics` takes it. */
export const loadEvents = (...events) => loadFile(ics(events));

/** Returns the `UserError` that `work` throws, as "line: message", or undefined if it does not throw. */
export function refusalOf(work) {
  try {
    work();
  } catch ({ place, problem }) {
    return `${place.line}: ${problem.message}`;
  }
  return undefined;
}
