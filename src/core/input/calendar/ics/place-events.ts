/**
 * Places a file's events on their days. They are placed together, since one event may move or cancel a part
 * of another.
 */
import { inputError } from '../../../base/finding.js';
import { code } from '../../../base/words.js';
import type { Day } from '../day.js';
import type { EventClock } from './clock.js';
import { parameterOf, type Property } from './components.js';
import { eventName, type IcsContext } from './event.js';
import { recordingFault, type ParsedEvent } from './parsed-events.js';
import { buildOccurrences, type SeriesOverrides, type SeriesSegment } from './series.js';
import { dayOfClock, parseTimeProperty, UnreadableError } from './time.js';
import { describeUnreadableEvent, placeholderHoliday } from './unreadable.js';

/** Returns the name, doubt and length of an event's occurrences, or undefined if they are not days off. */
function templateOf({ event, label, days, isVoid, doubt }: ParsedEvent): SeriesSegment['template'] {
  return isVoid || days === undefined || label === 'observance'
    ? undefined
    : { name: eventName(event), doubt, days };
}

/**
 * Returns the day of the occurrence that an override replaces, given its `RECURRENCE-ID`. Throws for a
 * `RANGE` other than `THISANDFUTURE`, or a range that would turn a series of meetings into whole days.
 */
function replacedDay(parsed: ParsedEvent, id: Property, series: ParsedEvent, clock: EventClock): Day {
  const range = parameterOf(id, 'RANGE')?.toUpperCase();
  const changesKind = series.days === undefined && parsed.days !== undefined;
  if (range !== undefined && (range !== 'THISANDFUTURE' || changesKind)) {
    const remedy = 'End the series before it, and start another.';
    throw new UnreadableError(
      id.line,
      `has ${code(`RANGE=${range}`, 40)}, which is not supported here`,
      remedy,
    );
  }
  return clock.occurrenceDay(parseTimeProperty(id));
}

/**
 * Collects what the overrides do to each series, by UID. An override with a later version is marked void. A
 * fault that leaves the rest of a series in doubt is recorded on that series.
 */
function collectOverrides(parsedEvents: ParsedEvent[]): Map<string, SeriesOverrides> {
  const overridesByUid = new Map<string, SeriesOverrides>();
  // A key identifies one occurrence of one series. `latest` holds its override with the highest `SEQUENCE`.
  const latest = new Map<string, ParsedEvent>();
  const keys = new Map<ParsedEvent, { key: string; day: Day; id: Property }>();
  for (const parsed of parsedEvents) {
    const { recurrenceId: id, series } = parsed;
    const clock = series?.start?.clock;
    if (!id || !series || !clock || (series.days === undefined && parsed.days === undefined)) continue;
    recordingFault(series, () => {
      const day = replacedDay(parsed, id, series, clock);
      const key = `${series.days === undefined ? id.value : String(day)} ${parsed.uid}`;
      keys.set(parsed, { key, day, id });
      if (parsed.sequence >= (latest.get(key) ?? parsed).sequence) latest.set(key, parsed);
    });
  }
  for (const [parsed, { key, day, id }] of keys) {
    const overrides = overridesByUid.get(parsed.uid) ?? { replaced: new Set<Day>(), segments: [] };
    overridesByUid.set(parsed.uid, overrides);
    overrides.replaced.add(day);
    if (parsed.sequence < (latest.get(key) ?? parsed).sequence) parsed.isVoid = true;
    else if (parameterOf(id, 'RANGE') !== undefined) {
      if (parsed.series) parsed.series.fault ??= parsed.fault;
      const shift = parsed.start ? dayOfClock(parsed.start.time.clock) - day : 0;
      overrides.segments.push({ from: day, shift, template: templateOf(parsed) });
    }
  }
  return overridesByUid;
}

/**
 * Sets each event's `occurrences`. An unreadable event gets a placeholder that covers the days it might take,
 * or an `error` if even its start is unknown. Overrides are applied to their series. A cancelled or
 * superseded event, and an unreadable observance, get neither occurrences nor an error.
 */
export function placeEvents(parsedEvents: ParsedEvent[], { file, spend }: IcsContext): void {
  const overridesByUid = collectOverrides(parsedEvents);
  const noOverrides: SeriesOverrides = { replaced: new Set(), segments: [] };
  for (const parsed of parsedEvents) {
    const { event, start, days, dates, fault, recurrenceId, uid } = parsed;
    if (parsed.isVoid || (fault && parsed.label === 'observance')) continue;
    if (fault && start) {
      parsed.occurrences = [placeholderHoliday(event, fault, file, start.time, days)];
    } else if (fault) {
      parsed.error = inputError({ file, line: fault.line }, describeUnreadableEvent(event, fault));
    } else if (dates) {
      // An event with a time of day can still have `RDATE` periods of whole days, each with its own length.
      const template = templateOf({ ...parsed, days: days ?? 1 });
      const overrides = recurrenceId ? undefined : overridesByUid.get(uid);
      parsed.occurrences = buildOccurrences(dates, template, overrides ?? noOverrides, spend);
    }
  }
}
