/**
 * Parses a recurrence rule (RFC 5545 section 3.3.10, RFC 7529). A rule is refused unless all of it is
 * understood.
 */
import { code } from '../../../base/words.js';
import { DAY_MS, indexOfName, yearMonthDate, WEEKDAYS } from '../day.js';
import type { Property } from './components.js';
import { dayOfClock, parseTime, timeOfDay, UnreadableError, type Time } from './time.js';

const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
const SKIPS = ['OMIT', 'BACKWARD', 'FORWARD'] as const;

/** A parsed recurrence rule. The sets hold its `BY…` parts, where a negative number counts from the end. */
export interface Rule {
  frequency: (typeof FREQUENCIES)[number];
  interval: number;
  count?: number;
  until?: Time;
  weekStart: number;
  /** What becomes of a day that its month does not have. */
  skip: (typeof SKIPS)[number];
  months?: Set<number>;
  weeks?: Set<number>;
  yearDays?: Set<number>;
  monthDays?: Set<number>;
  /**
   * `BYDAY`: for each weekday, which of its occurrences in the month or year are meant. 0 means all of them.
   */
  weekdays?: Map<number, Set<number>>;
  /** `BYSETPOS`: which of a period's matching days are kept. */
  positions?: Set<number>;
}

const REMEDY = 'Correct the rule, or remove the event and list its dates in `days-off`.';

/**
 * Splits a rule into names and values, in capitals. Drops spaces, backslashes, empty parts and a program's
 * own `X-` parts.
 */
function splitRule({ value }: Property): [name: string, value: string][] {
  const text = value
    .toUpperCase()
    .replace(/[\s\\]/g, '')
    .replace(/^RRULE:/, '');
  return text.split(';').flatMap((part) => {
    const [name = '', ...values] = part.split('=');
    const items = values.join('=').split(',').filter(Boolean).join(',');
    return /^(X-|$)/.test(name) || (values.length > 0 && items === '') ? [] : [[name, items]];
  });
}

/**
 * Returns a rule in a canonical spelling, for comparing rules. `COUNT` and `UNTIL` are kept only if `withEnd`
 * is true.
 */
export function normalizeRule(property: Property, withEnd: boolean): string {
  const parts = splitRule(property).map(([name, value]) => `${name}=${value.split(',').sort().join()}`);
  const withoutDefaults = parts.filter((part) => !/^(INTERVAL=1|WKST=MO)$/.test(part));
  return withoutDefaults
    .filter((part) => withEnd || !/^(COUNT|UNTIL)=/.test(part))
    .sort()
    .join(';');
}

/** Returns the number of a weekday written as `MO`, `MON` or `MONDAY`, or -1 for other text. */
const parseWeekday = (text: string): number => indexOfName(WEEKDAYS, text, 2);

/**
 * Reads a rule's parts, and tracks which have been read. A part that is left at the end is not understood.
 */
class RuleParts {
  private readonly all = new Map<string, string>();
  private readonly unread = new Set<string>();

  constructor(private readonly property: Property) {
    for (const [name, value] of splitRule(property)) {
      if ((this.all.get(name) ?? value) !== value) throw this.fault(name, 'and gives that part twice');
      this.all.set(name, value);
      this.unread.add(name);
    }
  }

  /** Builds the error for a part that is wrong or missing. */
  fault(name: string, why = 'which is not supported', remedy = REMEDY): UnreadableError {
    const value = this.all.get(name);
    const where = `in its ${code(this.property.name)}`;
    const what =
      value === undefined ? `no ${code(name)} ${where}` : `${code(`${name}=${value}`, 60)} ${where}, ${why}`;
    return new UnreadableError(this.property.line, `has ${what}`, remedy);
  }

  /** Returns a part's value, or undefined if the rule lacks it, and marks the part as read. */
  take(name: string): string | undefined {
    this.unread.delete(name);
    return this.all.get(name);
  }

  /** Reads a part that must be one of `choices`. Without a `fallback`, the part is required. */
  takeChoice<T extends string>(name: string, choices: readonly T[], fallback?: T): T {
    const value = this.take(name) ?? fallback;
    const chosen = choices.find((choice) => choice === value);
    if (chosen === undefined) throw this.fault(name);
    return chosen;
  }

  /** Reads an optional part that must be a whole number of 1 or more. */
  takePositive(name: string): number | undefined {
    const value = this.take(name);
    if (value !== undefined && !/^\+?0*[1-9]\d{0,14}$/.test(value))
      throw this.fault(name, 'which is not 1 or more');
    return value === undefined ? undefined : Number(value);
  }

  /** Reads an optional list of whole numbers from `least` through `most`, none of which may be 0. */
  takeNumbers(name: string, most: number, least = -most): Set<number> | undefined {
    const values = this.take(name)
      ?.split(',')
      .map((text) => (/^[+-]?\d+$/.test(text) ? Number(text) : 0));
    if (values?.some((value) => value === 0 || value < least || value > most)) throw this.fault(name);
    return values && new Set(values);
  }

  /** Reads the optional `BYDAY`, such as `MO,-1FR`. */
  takeWeekdays(): Rule['weekdays'] {
    const texts = this.take('BYDAY')?.split(',');
    const weekdays = new Map<number, Set<number>>();
    for (const text of texts ?? []) {
      const [, nth = 0, name = ''] = /^([+-]?(?:0?[1-9]|[1-4]\d|5[0-3]))?([A-Z]+)$/.exec(text) ?? [];
      const weekday = parseWeekday(name);
      if (weekday < 0) throw this.fault('BYDAY');
      weekdays.set(weekday, (weekdays.get(weekday) ?? new Set<number>()).add(Number(nth)));
    }
    return texts && weekdays;
  }

  /** Throws if any part has not been read. */
  expectNoMore(): void {
    for (const name of this.unread) throw this.fault(name);
  }
}

/**
 * Throws an `UnreadableError` if a rule's parts are combined in a way that the standard forbids or that
 * programs read differently, or if its `WKST` is not a weekday. `start` is used only to word a remedy.
 */
function checkCombination(rule: Rule, parts: RuleParts, start: Time): void {
  const { frequency, months, weeks, yearDays, monthDays, weekdays, positions } = rule;
  const isYearly = frequency === 'YEARLY';
  const isDailyOrWeekly = frequency === 'DAILY' || frequency === 'WEEKLY';
  const misplaced = `which does not go with ${code(`FREQ=${frequency}`)}`;
  const isNumbered = [...(weekdays?.values() ?? [])].some(
    (ordinals) => ordinals.size > 1 || !ordinals.has(0),
  );
  if (rule.weekStart < 0) throw parts.fault('WKST');
  if (weeks && !isYearly) throw parts.fault('BYWEEKNO', misplaced);
  if (yearDays && !isYearly) throw parts.fault('BYYEARDAY', misplaced);
  if (monthDays && frequency === 'WEEKLY') throw parts.fault('BYMONTHDAY', misplaced);
  if (isNumbered && (isDailyOrWeekly || weeks))
    throw parts.fault('BYDAY', 'whose number has no meaning here');
  if (weeks && !weekdays)
    throw parts.fault('BYWEEKNO', 'which may mean one day or all seven', 'Add `BYDAY`.');
  if (
    weeks &&
    (rule.interval > 1 || positions) &&
    [1, 52, 53].some((week) => weeks.has(week) || weeks.has(-week))
  ) {
    throw parts.fault('BYWEEKNO', 'whose days may belong to either of two years');
  }
  if (isYearly && monthDays && !months && !weekdays && !yearDays) {
    const month = code(`BYMONTH=${yearMonthDate(dayOfClock(start.clock))[1]}`);
    throw parts.fault(
      'BYMONTHDAY',
      'which may mean one month or all',
      `Add ${month}, or write \`FREQ=MONTHLY\`.`,
    );
  }
  const isPlain = !weekdays && !yearDays && !positions && [...(monthDays ?? [])].every((date) => date > 0);
  if (rule.skip !== 'OMIT' && (!isPlain || (isDailyOrWeekly && monthDays))) throw parts.fault('SKIP');
}

/**
 * Parses an `RRULE` or `EXRULE` that begins at `start`. Throws if it is invalid, unsupported or ambiguous.
 */
export function parseRule(property: Property, start: Time): Rule {
  const parts = new RuleParts(property);
  parts.takeChoice('RSCALE', ['GREGORIAN'], 'GREGORIAN');
  const until = parts.take('UNTIL');
  const interval = parts.takePositive('INTERVAL') ?? 1;
  const isDaysInHours = parts.take('FREQ') === 'HOURLY' && interval % 24 === 0;
  const rule: Rule = {
    frequency: isDaysInHours ? 'DAILY' : parts.takeChoice('FREQ', FREQUENCIES),
    interval: isDaysInHours ? interval / 24 : interval,
    // Some programs write 0 or -1 for no count.
    count: until && Number(parts.take('COUNT')) <= 0 ? undefined : parts.takePositive('COUNT'),
    until: until === undefined ? undefined : parseTime(until, property),
    weekStart: parseWeekday(parts.take('WKST') ?? 'MO'),
    skip: parts.takeChoice('SKIP', SKIPS, 'OMIT'),
    months: parts.takeNumbers('BYMONTH', 12, 1),
    weeks: parts.takeNumbers('BYWEEKNO', 53),
    yearDays: parts.takeNumbers('BYYEARDAY', 366),
    monthDays: parts.takeNumbers('BYMONTHDAY', 31),
    weekdays: parts.takeWeekdays(),
    positions: parts.takeNumbers('BYSETPOS', 366),
  };
  // If the start is a date, the standard has these parts ignored. If it is a time, they may only repeat that time.
  const time = timeOfDay(start.clock);
  const startTimeParts = {
    BYHOUR: Math.floor(time / 3600),
    BYMINUTE: Math.floor(time / 60) % 60,
    BYSECOND: time % 60,
  };
  for (const [name, value] of Object.entries(startTimeParts)) {
    if (Number(parts.take(name) ?? value) !== value && !start.isDate) throw parts.fault(name);
  }
  parts.expectNoMore();
  checkCombination(rule, parts, start);
  return rule;
}

/** The longest that a step of each frequency takes, in days, in any of the world's calendars. */
const LONGEST_STEP: Partial<Record<string, number>> = { DAILY: 1, WEEKLY: 7, MONTHLY: 31, YEARLY: 385 };

/**
 * Estimates the last day that a rule could give: the day after `UNTIL`, unless that is before the start, or
 * else a generous bound from `COUNT`. Returns Infinity if neither gives an end. Works on a rule that
 * `parseRule` refuses.
 */
export function latestPossibleDay(property: Property, start: Time): number {
  const parts = new Map(splitRule(property).reverse());
  const part = (name: string): string => parts.get(name) ?? '';
  const [, year, month, date] = /^(\d{4})-?(\d\d)-?(\d\d)/.exec(part('UNTIL')) ?? [];
  // The extra day is for a time in another zone. An end before the start is a mistake, and bounds nothing.
  const until = Date.UTC(Number(year), Number(month) - 1, Number(date) + 1) / DAY_MS;
  if (until >= dayOfClock(start.clock)) return until;
  // Each `BY` part can leave a step with no day, and the count then lasts longer. Seldom by more than a year each.
  const step = /BY(?!HOUR|MINUTE|SECOND)/i.test(property.value)
    ? LONGEST_STEP.YEARLY
    : (LONGEST_STEP[part('FREQ')] ?? 1);
  const days = Number(part('COUNT')) * (Number(part('INTERVAL')) || 1) * (step ?? 1);
  return days > 0 ? dayOfClock(start.clock) + Math.ceil(days) : Infinity;
}
