/** Reads a file's events together, since one may move or cancel a part of another. */
import { invalid, type Finding } from '../../../base/finding.js';
import { code } from '../../../base/words.js';
import type { Day } from '../day.js';
import type { Doubt } from '../holiday.js';
import type { Clock } from './clock.js';
import { parameterOf, propertiesOf, textOf, type Component, type Property } from './components.js';
import {
  datesOf,
  isCancelled,
  lengthOf,
  nameOf,
  startOf,
  type Context,
  type Dates,
  type Start,
} from './event.js';
import { labelOf, type Label } from './labels.js';
import { runsOf, type Exceptions, type Run, type Stage } from './series.js';
import { dayOn, timeOf, Unreadable } from './time.js';
import { problemOf, startsOf, unreadHoliday } from './unread.js';

/** An event, and all that could be made of it. */
export interface Reading {
  event: Component;
  label?: Label;
  /** Its `RECURRENCE-ID`, if it stands in for an occurrence of a series. */
  standsFor?: Property;
  start?: Start;
  /** Nothing if it has a time of day. */
  days?: number;
  dates?: Dates;
  fault?: Unreadable;
  /** Whether it is cancelled, or a later version of the same occurrence replaces it. */
  isVoid: boolean;
  doubt?: Doubt;
  runs: Run[];
}

const uidOf = ({ event }: Reading): string => textOf(event, 'UID');

export function sequenceOf({ event }: Reading): number {
  return Number(textOf(event, 'SEQUENCE')) || 0;
}

export function isTimed({ isVoid, fault, days, dates }: Reading): boolean {
  return !isVoid && !fault && (days === undefined || dates?.hasTimed === true);
}

function attempt(reading: Reading, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    reading.fault ??= error;
  }
}

function readOwnDates(reading: Reading, context: Context, series?: Reading): void {
  const { event } = reading;
  attempt(reading, () => {
    if (reading.isVoid) return;
    const start = (reading.start = startOf(event, context, series?.start?.time.zone));
    reading.days = lengthOf(event, start);
    const [rule] = reading.standsFor && reading.days !== undefined ? propertiesOf(event, 'RRULE') : [];
    if (rule) throw new Unreadable(rule.line, 'has both `RECURRENCE-ID` and `RRULE`', 'Remove one of them.');
    reading.dates = datesOf(event, start, reading.days !== undefined, context.spend);
  });
}

/** The first of the events of each UID that are no stand-ins. */
type SeriesByUid = Map<string, Reading>;

export function readEvents(events: readonly Component[], context: Context): Reading[] {
  const readings = events.map((event): Reading => {
    const [standsFor] = propertiesOf(event, 'RECURRENCE-ID');
    return { event, label: labelOf(event), standsFor, isVoid: isCancelled(event), runs: [] };
  });
  for (const reading of readings) if (!reading.standsFor) readOwnDates(reading, context);
  const series = seriesByUid(readings);
  for (const reading of readings)
    if (reading.standsFor) readOwnDates(reading, context, series.get(uidOf(reading)));
  return readings;
}

function seriesByUid(readings: Reading[]): SeriesByUid {
  const series = readings.filter(({ standsFor, isVoid }) => !standsFor && !isVoid);
  return new Map(series.toReversed().map((reading) => [uidOf(reading), reading]));
}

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
  const allSeries = seriesByUid(readings);
  const exceptions = new Map<string, Exceptions>();
  const latest = new Map<string, Reading>();
  const keys = new Map<Reading, { key: string; day: Day; id: Property }>();
  for (const reading of readings) {
    const [id, series] = [reading.standsFor, allSeries.get(uidOf(reading))];
    const clock = series?.start?.clock;
    if (!id || !series || !clock || (series.days === undefined && reading.days === undefined)) continue;
    attempt(series, () => {
      const day = replacedDay(reading, id, series, clock);
      const key = `${series.days === undefined ? id.value : String(day)} ${uidOf(reading)}`;
      keys.set(reading, { key, day, id });
      if (sequenceOf(reading) >= sequenceOf(latest.get(key) ?? reading)) latest.set(key, reading);
    });
  }
  for (const [reading, { key, day, id }] of keys) {
    const own = exceptions.get(uidOf(reading)) ?? { replaced: new Set<Day>(), stages: [] };
    exceptions.set(uidOf(reading), own);
    own.replaced.add(day);
    if (sequenceOf(reading) < sequenceOf(latest.get(key) ?? reading)) reading.isVoid = true;
    else if (parameterOf(id, 'RANGE') !== undefined) {
      const series = allSeries.get(uidOf(reading));
      if (series) series.fault ??= reading.fault;
      const shift = reading.start ? dayOn(reading.start.time.clock) - day : 0;
      own.stages.push({ from: day, shift, like: likeOf(reading) });
    }
  }
  return exceptions;
}

/** A file of many faults is not made clearer by listing them all. */
const MOST_FAULTS = 20;

/** Gives each reading its runs. An event with no readable start could be on any day, so that is an error at once. */
export function placeEvents(readings: Reading[], { file, spend }: Context, findings: Finding[]): void {
  const exceptions = exceptionsOf(readings);
  const none: Exceptions = { replaced: new Set(), stages: [] };
  let faults = 0;
  for (const reading of readings) {
    const { event, start, days, dates, fault, standsFor } = reading;
    if (reading.isVoid || (fault && reading.label === 'observance')) continue;
    if (fault && start) {
      reading.runs = [unreadHoliday(event, fault, file, startsOf(event, start.time), days)];
    } else if (fault) {
      if (++faults <= MOST_FAULTS)
        findings.push(invalid({ file, line: fault.line }, problemOf(event, fault)));
    } else if (dates) {
      // The periods of a meeting have lengths of their own.
      const like = likeOf({ ...reading, days: days ?? 1 });
      reading.runs = runsOf(
        dates,
        like,
        (standsFor ? undefined : exceptions.get(uidOf(reading))) ?? none,
        spend,
      );
    }
  }
}
