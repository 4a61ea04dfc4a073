/** Reads each event as far as it can be read. A fault stays with its event. */
import { UserError, type Finding } from '../../../base/finding.js';
import { number } from '../../../base/words.js';
import type { Doubt } from '../holiday.js';
import { parameterOf, propertiesOf, textOf, type Component, type Property } from './components.js';
import { datesOf, isCancelled, lengthOf, startOf, type Context, type Dates, type Start } from './event.js';
import { labelOf, type Label } from './labels.js';
import { patternOf } from './rule.js';
import type { Run } from './series.js';
import { Unreadable } from './time.js';
import { problemOf } from './unread.js';

/** An event, and all that could be made of it. */
export interface Reading {
  event: Component;
  uid: string;
  /** Its version, among the events for one occurrence or series. */
  sequence: number;
  label?: Label;
  /** Its `RECURRENCE-ID`, if it stands in for an occurrence of a series. */
  standsFor?: Property;
  /** For a stand-in, the first event of its UID that is none. */
  series?: Reading;
  start?: Start;
  /** Nothing if it has a time of day. */
  days?: number;
  dates?: Dates;
  fault?: Unreadable;
  /** With no readable start it could be on any day, so its fault is an error at once. */
  error?: Finding;
  /** Whether it is cancelled, or a later version of the same occurrence replaces it. */
  isVoid: boolean;
  doubt?: Doubt;
  runs: Run[];
}

export function isTimed({ isVoid, fault, days, dates }: Reading): boolean {
  return !isVoid && !fault && (days === undefined || dates?.hasTimed === true);
}

export function attempt(reading: Reading, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    reading.fault ??= error;
  }
}

/** Some programs copy all that makes a series repeat into a stand-in, which is still one occurrence. */
function withoutCopiedRule({ event, standsFor, series }: Reading): Component {
  if (!standsFor || !series || propertiesOf(event, 'RRULE').length === 0) return event;
  const [own, theirs] = [event, series.event].map((one) =>
    propertiesOf(one, 'RRULE')
      .map((rule) => patternOf(rule, parameterOf(standsFor, 'RANGE') !== undefined))
      .join(),
  );
  if (own !== theirs) return event;
  return { ...event, properties: event.properties.filter(({ name }) => !/^(R|EX)(RULE|DATE)$/.test(name)) };
}

function readOwnDates(reading: Reading, context: Context): void {
  const event = (reading.event = withoutCopiedRule(reading));
  attempt(reading, () => {
    if (reading.isVoid) return;
    const start = (reading.start = startOf(event, context, reading.series?.start?.time.zone));
    reading.days = lengthOf(event, start);
    const [rule] = reading.standsFor && reading.days !== undefined ? propertiesOf(event, 'RRULE') : [];
    if (rule) throw new Unreadable(rule.line, 'has both `RECURRENCE-ID` and `RRULE`', 'Remove one of them.');
    reading.dates = datesOf(event, start, reading.days !== undefined, context.spend);
  });
}

/** Past this many, a file is refused wherever they lie. */
const MOST_UNREAD = 1000;

export function readEvents(events: readonly Component[], context: Context): Reading[] {
  const readings = events.map((event): Reading => {
    const [standsFor] = propertiesOf(event, 'RECURRENCE-ID');
    const [uid, sequence] = [textOf(event, 'UID'), Number(textOf(event, 'SEQUENCE')) || 0];
    return { event, uid, sequence, label: labelOf(event), standsFor, isVoid: isCancelled(event), runs: [] };
  });
  const own = readings.filter(({ standsFor }) => !standsFor);
  const standIns = readings.filter(({ standsFor }) => standsFor);
  const byUid = new Map(own.toReversed().flatMap((one) => (one.isVoid ? [] : [[one.uid, one]])));
  for (const reading of standIns) reading.series = byUid.get(reading.uid);
  let faults = 0;
  // A stand-in may need the zone of its series.
  for (const reading of [...own, ...standIns]) {
    readOwnDates(reading, context);
    if (!reading.fault || ++faults <= MOST_UNREAD) continue;
    const { message, remedy } = problemOf(reading.event, reading.fault);
    const problem = { message: `More than ${number(MOST_UNREAD)} events cannot be read. ${message}`, remedy };
    throw new UserError({ file: context.file, line: reading.fault.line }, problem);
  }
  return readings;
}
