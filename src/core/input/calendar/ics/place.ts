/**
 * Places a file's events on their days. They are placed together, since one event may move or cancel a part
 * of another.
 */
import { inputError } from '../../../base/finding.js';
import { code } from '../../../base/words.js';
import type { Day } from '../day.js';
import type { Clock } from './clock.js';
import { parameterOf, type Property } from './components.js';
import { nameOf, type Context } from './event.js';
import { attempt, type Reading } from './readings.js';
import { runsOf, type Exceptions, type Stage } from './series.js';
import { dayOn, timeOf, Unreadable } from './time.js';
import { problemOf, unreadHoliday } from './unread.js';

/** Returns the name, doubt and length of an event's occurrences, or undefined if they are not days off. */
function likeOf({ event, label, days, isVoid, doubt }: Reading): Stage['like'] {
  return isVoid || days === undefined || label === 'observance'
    ? undefined
    : { name: nameOf(event), doubt, days };
}

/**
 * Returns the day of the occurrence that an override replaces, given its `RECURRENCE-ID`. Throws for a
 * `RANGE` other than `THISANDFUTURE`, or a range that would turn a series of meetings into whole days.
 */
function replacedDay(reading: Reading, id: Property, series: Reading, clock: Clock): Day {
  const range = parameterOf(id, 'RANGE')?.toUpperCase();
  const changesKind = series.days === undefined && reading.days !== undefined;
  if (range !== undefined && (range !== 'THISANDFUTURE' || changesKind)) {
    const remedy = 'End the series before it, and start another.';
    throw new Unreadable(id.line, `has ${code(`RANGE=${range}`, 40)}, which is not supported here`, remedy);
  }
  return clock.dayNamed(timeOf(id));
}

/**
 * Collects what the overrides do to each series, by UID. An override with a later version is marked void. A
 * fault that leaves the rest of a series in doubt is recorded on that series.
 */
function exceptionsOf(readings: Reading[]): Map<string, Exceptions> {
  const exceptions = new Map<string, Exceptions>();
  // A key identifies one occurrence of one series. `latest` holds its override with the highest `SEQUENCE`.
  const latest = new Map<string, Reading>();
  const keys = new Map<Reading, { key: string; day: Day; id: Property }>();
  for (const reading of readings) {
    const { standsFor: id, series } = reading;
    const clock = series?.start?.clock;
    if (!id || !series || !clock || (series.days === undefined && reading.days === undefined)) continue;
    attempt(series, () => {
      const day = replacedDay(reading, id, series, clock);
      const key = `${series.days === undefined ? id.value : String(day)} ${reading.uid}`;
      keys.set(reading, { key, day, id });
      if (reading.sequence >= (latest.get(key) ?? reading).sequence) latest.set(key, reading);
    });
  }
  for (const [reading, { key, day, id }] of keys) {
    const own = exceptions.get(reading.uid) ?? { replaced: new Set<Day>(), stages: [] };
    exceptions.set(reading.uid, own);
    own.replaced.add(day);
    if (reading.sequence < (latest.get(key) ?? reading).sequence) reading.isVoid = true;
    else if (parameterOf(id, 'RANGE') !== undefined) {
      if (reading.series) reading.series.fault ??= reading.fault;
      const shift = reading.start ? dayOn(reading.start.time.clock) - day : 0;
      own.stages.push({ from: day, shift, like: likeOf(reading) });
    }
  }
  return exceptions;
}

/**
 * Sets each event's `occurrences`. An unreadable event gets a placeholder that covers the days it might take,
 * or an `error` if even its start is unknown.
 */
export function placeEvents(readings: Reading[], { file, spend }: Context): void {
  const exceptions = exceptionsOf(readings);
  const none: Exceptions = { replaced: new Set(), stages: [] };
  for (const reading of readings) {
    const { event, start, days, dates, fault, standsFor, uid } = reading;
    if (reading.isVoid || (fault && reading.label === 'observance')) continue;
    if (fault && start) {
      reading.runs = [unreadHoliday(event, fault, file, start.time, days)];
    } else if (fault) {
      reading.error = inputError({ file, line: fault.line }, problemOf(event, fault));
    } else if (dates) {
      // An event with a time of day can still have `RDATE` periods of whole days, each with its own length.
      const like = likeOf({ ...reading, days: days ?? 1 });
      const own = standsFor ? undefined : exceptions.get(uid);
      reading.runs = runsOf(dates, like, own ?? none, spend);
    }
  }
}
