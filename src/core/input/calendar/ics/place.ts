/** Places a file's events on their days, together, since one may move or cancel a part of another. */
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

function likeOf({ event, label, days, isVoid, doubt }: Reading): Stage['like'] {
  return isVoid || days === undefined || label === 'observance'
    ? undefined
    : { name: nameOf(event), doubt, days };
}

/** The day of the occurrence that a stand-in replaces. One with a `RANGE` replaces those after it too. */
function replacedDay(reading: Reading, id: Property, series: Reading, clock: Clock): Day {
  const range = parameterOf(id, 'RANGE')?.toUpperCase();
  const changesKind = series.days === undefined && reading.days !== undefined;
  if (range !== undefined && (range !== 'THISANDFUTURE' || changesKind)) {
    const remedy = 'End the series before it, and start another.';
    throw new Unreadable(id.line, `has ${code(`RANGE=${range}`, 40)}, which is not supported here`, remedy);
  }
  return clock.dayNamed(timeOf(id));
}

/** By UID. A fault that leaves a whole series in doubt is laid on that series. */
function exceptionsOf(readings: Reading[]): Map<string, Exceptions> {
  const exceptions = new Map<string, Exceptions>();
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

/** Gives each reading its runs. */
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
      // The periods of a meeting have lengths of their own.
      const like = likeOf({ ...reading, days: days ?? 1 });
      reading.runs = runsOf(dates, like, (standsFor ? undefined : exceptions.get(uid)) ?? none, spend);
    }
  }
}
