import ICAL from 'ical.js';
import { doubtful, invalid, messageOf, Refusal, unlessRefused, type Finding } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { code, codeList, count, number, oneLine } from '../../base/words.js';
import type { Holiday, HolidaySource } from './calendar.js';
import { dayOf, yearOf, type Day } from './day.js';

type Component = InstanceType<typeof ICAL.Component>;
type Event = InstanceType<typeof ICAL.Event>;
type Time = InstanceType<typeof ICAL.Time>;
type Recur = InstanceType<typeof ICAL.Recur>;

const REMEDY = 'Export it again as an iCalendar file, or list its dates in `days-off`.';

/** The date as written, in the event's own time zone. */
function dateOf(time: Time): Day {
  const day = dayOf(time.year, time.month, time.day);
  if (day === undefined) throw new Error(`${time.toString()} is not a date`);
  return day;
}

function timesOf(event: Event, property: string): Time[] {
  const values = event.component.getAllProperties(property).flatMap((found): unknown[] => found.getValues());
  return values
    .map((value) => (value instanceof ICAL.Period ? value.start : value))
    .filter((value) => value instanceof ICAL.Time);
}

function nameOf(event: Event): string {
  return oneLine(event.summary || '') || 'Day off';
}

/** How many whole days an event takes; nothing for a meeting. Outlook writes all-day as midnight to midnight. */
function wholeDays({ startDate: start, endDate: end }: Event): number | undefined {
  const days = dateOf(end) - dateOf(start);
  // DTEND is exclusive, though some programs set it to the day itself.
  if (start.isDate) return Math.max(1, days);
  if (start.hour !== 0 || start.minute !== 0) return undefined;
  if (end.hour === 23 && end.minute === 59) return days + 1;
  return end.hour === 0 && end.minute === 0 && days > 0 ? days : undefined;
}

/** The library turns a yearly 29 February into 1 March, where the standard has no occurrence. */
function isRolledOver({ freq, parts }: Recur, start: Time, time: Time): boolean {
  const dates = parts.BYMONTHDAY ?? ((parts.BYDAY ?? parts.BYYEARDAY) ? undefined : [start.day]);
  return freq === 'YEARLY' && dates?.every((date) => date > 0 && date !== time.day) === true;
}

/** The kinds of rule for which the library gives wrong dates. */
function isBeyondLibrary({ freq, parts }: Recur, start: Time): boolean {
  const { BYWEEKNO, BYDAY = [], BYMONTHDAY = [], BYMONTH = [start.month] } = parts;
  if (BYWEEKNO || BYDAY.some((day) => /\d\d/.test(day))) return true;
  if (freq === 'YEARLY') return BYMONTH.length > 1 && BYMONTHDAY.some((date) => date < 0);
  return freq === 'MONTHLY' && !BYMONTH.includes(start.month);
}

/** The dates of a rule, in order. `spend` is called for every date tried: a rule may never match again. */
function* recurrences(rule: Recur, start: Time, spend: (steps: number) => void): Generator<Day, undefined> {
  // The library walks an interval one day at a time, and a year is more work than a day.
  const cost = rule.interval * (rule.freq === 'YEARLY' ? 4 : 1);
  class BoundedIterator extends ICAL.RecurIterator {
    override check_contracting_rules(): boolean {
      spend(cost);
      return super.check_contracting_rules();
    }
  }
  if (isBeyondLibrary(rule, start)) throw new Error(`the rule ${rule.toString()} is not supported`);
  spend(cost);
  const iterator = new BoundedIterator({ rule, dtstart: start });
  const next = (): Time | null => iterator.next();
  for (let time = next(); time; time = next()) {
    if (!isRolledOver(rule, start, time)) yield dateOf(time);
  }
}

/** One event's holidays through the end of a year. Its rules are expanded only as far as is asked. */
function eventHolidays(
  event: Event,
  days: number,
  replaced: Day[],
  spend: (steps: number) => void,
): HolidaySource {
  const name = nameOf(event);
  const skipped = new Set([...replaced, ...timesOf(event, 'exdate').map(dateOf)]);
  const holidays: Holiday[] = [];
  const add = (first: Day): void => {
    if (!skipped.has(first)) holidays.push({ first, last: first + days - 1, name });
  };
  [event.startDate, ...timesOf(event, 'rdate')].map(dateOf).forEach(add);
  const rules = event.component
    .getAllProperties('rrule')
    .map((property) => property.getFirstValue())
    .filter((rule) => rule instanceof ICAL.Recur)
    .map((rule) => ({ dates: recurrences(rule, event.startDate, spend), reached: -Infinity }));
  return (year) => {
    for (const rule of rules) {
      while (rule.reached <= year) {
        const { value: day } = rule.dates.next();
        rule.reached = day === undefined ? Infinity : yearOf(day);
        if (day !== undefined) add(day);
      }
    }
    return holidays;
  };
}

function eventsOf(text: string): Event[] {
  if (!/^BEGIN:VCALENDAR/i.test(text)) throw new Error('it does not start with BEGIN:VCALENDAR');
  // One calendar parses to its parts; several parse to a list of such.
  const parsed = ICAL.parse(text) as unknown[];
  const calendars = (typeof parsed[0] === 'string' ? [parsed] : parsed) as unknown[][];
  return (
    calendars
      .flatMap((calendar): Component[] => new ICAL.Component(calendar).getAllSubcomponents('vevent'))
      // Left to itself, the library searches the whole calendar for each event's exceptions.
      .map((component) => new ICAL.Event(component, { exceptions: [] }))
  );
}

function holidaysOf(events: Event[], file: string, findings: Finding[]): HolidaySource[] {
  let steps = 0;
  const spend = (more: number): void => {
    if ((steps += more) <= LIMITS.recurrenceSteps) return;
    const message = `The recurring events take more than ${number(LIMITS.recurrenceSteps)} steps to expand.`;
    throw new Refusal(
      { file },
      { message, remedy: 'Remove any rule that repeats very often or never matches.' },
    );
  };
  const replaced = new Map<string, Day[]>();
  for (const event of events) {
    for (const time of timesOf(event, 'recurrence-id')) {
      replaced.set(event.uid, [...(replaced.get(event.uid) ?? []), dateOf(time)]);
    }
  }
  const timed: string[] = [];
  const sources = events.flatMap((event) => {
    if (String(event.component.getFirstPropertyValue('status')).toUpperCase() === 'CANCELLED') return [];
    if (!event.component.hasProperty('dtstart')) throw new Error(`${code(nameOf(event))} has no DTSTART`);
    const days = wholeDays(event);
    if (days === undefined) timed.push(nameOf(event));
    const moved = event.isRecurrenceException() ? [] : (replaced.get(event.uid) ?? []);
    return days === undefined ? [] : [eventHolidays(event, days, moved, spend)];
  });
  if (timed.length > 0) {
    const message = `${count(timed.length, 'event')} with a time of day did not count as days off: ${codeList(timed, 'and', 3)}.`;
    findings.push(doubtful({ file }, { message, remedy: 'Make each an all-day event, or remove it.' }));
  }
  return sources;
}

export function icsHolidays(written: string, file: string, findings: Finding[]): HolidaySource | undefined {
  // Many programs leave `VALUE=DATE` off a date, and the library then wants a time.
  const text = written.replace(
    /^(DTSTART|DTEND|EXDATE|RDATE|RECURRENCE-ID):(?=\d{8}(,|\s*$))/gim,
    '$1;VALUE=DATE:',
  );
  // The library parses lazily, so a fault can surface whenever a rule is expanded.
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const message = `The calendar cannot be read: ${code(messageOf(error))}.`;
      throw new Refusal({ file }, { message, remedy: REMEDY });
    }
  };
  // The library would roll 30 February over into March.
  for (const [index, line] of text.split('\n').entries()) {
    const [, typed, year, month, date] = /^DT(?:START|END);VALUE=DATE:((\d{4})(\d\d)(\d\d))/.exec(line) ?? [];
    if (typed && dayOf(Number(year), Number(month), Number(date)) === undefined) {
      const message = `${code(typed)} does not exist in the calendar.`;
      findings.push(invalid({ file, line: index + 1 }, { message, remedy: 'Write the date as `YYYYMMDD`.' }));
    }
  }
  const sources = unlessRefused(findings, () =>
    guarded(() => holidaysOf(eventsOf(text.trim()), file, findings)),
  );
  return sources && ((year) => guarded(() => sources.flatMap((source) => source(year))));
}
