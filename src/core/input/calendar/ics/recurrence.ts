/**
 * Expands a recurrence rule to days. A rule steps through periods (days, weeks, months or years), and each of
 * its parts is a test that a day of the period must pass, so any stretch of time can be worked out without
 * the periods before it.
 */
import { DAY_MS, newYear, yearMonthDate, weekday, type Day } from '../day.js';
import type { Rule } from './rule.js';

/** Charges work to a file's budget, where one step is one day tried. Throws once the budget is used up. */
export type SpendSteps = (steps: number) => void;

/** Returns the first day of a month, where months are numbered from January of the year 0. */
function firstOfMonth(month: number): Day {
  return Date.UTC(Math.floor(month / 12), month % 12) / DAY_MS;
}

/** Returns the number of a day's month, counted from January of the year 0. */
function monthOf(day: Day): number {
  const [year, month] = yearMonthDate(day);
  return year * 12 + month - 1;
}

/**
 * Whether the item at `index` in a list of `length` items is at a wanted position. Positions count from 1, or
 * back from -1. If `wanted` is undefined, every position is wanted.
 */
function isPositionWanted(wanted: Set<number> | undefined, index: number, length: number): boolean {
  return !wanted || wanted.has(index + 1) || wanted.has(index - length);
}

/**
 * Whether a day passes the rule's `BYWEEKNO`. Week 1 is the first with four days in its year, so a week
 * belongs to the year of its fourth day.
 */
function isInWeeks({ weeks, weekStart }: Rule, day: Day): boolean {
  if (!weeks) return true;
  const fourthDay = day - ((weekday(day) - weekStart + 7) % 7) + 3;
  const [year] = yearMonthDate(fourthDay);
  const weeksBefore = Math.floor((fourthDay - newYear(year)) / 7);
  return isPositionWanted(weeks, weeksBefore, weeksBefore + Math.ceil((newYear(year + 1) - fourthDay) / 7));
}

/**
 * Fills in what a rule leaves out from the day on which it starts: the weekday of a weekly rule, the day of
 * the month of a monthly or yearly rule, and the month of a yearly rule that names none. A daily rule, or one
 * with `BYDAY`, `BYMONTHDAY` or `BYYEARDAY`, is returned unchanged.
 */
function withDefaultsFromStart(rule: Rule, start: Day): Rule {
  if (rule.weekdays ?? rule.monthDays ?? rule.yearDays) return rule;
  const [, month, date] = yearMonthDate(start);
  if (rule.frequency === 'DAILY') return rule;
  if (rule.frequency === 'WEEKLY') return { ...rule, weekdays: new Map([[weekday(start), new Set([0])]]) };
  const months = rule.months ?? (rule.frequency === 'YEARLY' ? new Set([month]) : undefined);
  return { ...rule, months, monthDays: new Set([date]) };
}

/**
 * Returns the days of a month, from `from` through `to`, that pass every test of a rule but `BYSETPOS`. A
 * date that the month lacks is moved as `SKIP` says.
 */
function matchingDaysInMonth(rule: Rule, month: number, from: Day, to: Day, spend: SpendSteps): Day[] {
  if (rule.months?.has((month % 12) + 1) === false) return [];
  // Each end is exclusive: it is the first day of the next month or year.
  const monthStart = firstOfMonth(month);
  const monthEnd = firstOfMonth(month + 1);
  const year = Math.floor(month / 12);
  const yearStart = newYear(year);
  const yearEnd = newYear(year + 1);
  // A second Monday is counted in its month, unless the rule is yearly and names no month.
  const countsInYear = rule.frequency === 'YEARLY' && !rule.months;
  const start = countsInYear ? yearStart : monthStart;
  const end = countsInYear ? yearEnd : monthEnd;
  /**
   * Whether a day passes `BYDAY`, as all do if there is none. An ordinal of 0 means every such weekday, and a
   * negative one counts from the end.
   */
  const matchesWeekday = (day: Day): boolean => {
    const ordinals = rule.weekdays?.get(weekday(day));
    if (!ordinals) return !rule.weekdays;
    return (
      ordinals.has(0) ||
      ordinals.has(Math.floor((day - start) / 7) + 1) ||
      ordinals.has(Math.floor((day - end) / 7))
    );
  };
  const first = Math.max(from, monthStart);
  const last = Math.min(to, monthEnd - 1);
  spend(last - first + 1);
  const days: Day[] = [];
  for (let day = first; day <= last; day++) {
    const passes =
      isPositionWanted(rule.monthDays, day - monthStart, monthEnd - monthStart) &&
      isPositionWanted(rule.yearDays, day - yearStart, yearEnd - yearStart) &&
      matchesWeekday(day) &&
      isInWeeks(rule, day);
    if (passes) days.push(day);
  }
  /** Whether the rule asks for a day of the month, such as the 31st, that this month is too short to have. */
  const isWantedButMissing = (date: number): boolean =>
    date > monthEnd - monthStart && rule.monthDays?.has(date) === true;
  if (rule.skip !== 'OMIT' && [29, 30, 31].some(isWantedButMissing)) {
    days.push(rule.skip === 'FORWARD' ? monthEnd : monthEnd - 1);
  }
  return days;
}

/** Finding a period's dates is about as much work as trying this many days. */
const PERIOD_STEPS = 10;
/** Keeping a rule is charged too, so that the limit on steps also bounds memory. */
const RULE_STEPS = 400;

/** A rule together with its start. Its days are worked out on demand. */
export class Recurrence {
  private readonly rule: Rule;
  /**
   * How far `COUNT` has been counted, and how many occurrences are left. Undefined if the rule has no
   * `COUNT`, or once its end is found.
   */
  private counted: { through: Day; left: number } | undefined;

  /**
   * `last` is the last day that `UNTIL` allows. If `startCounts` is true, the start is the first occurrence
   * of `COUNT` even if it does not match the rule.
   */
  constructor(
    rule: Rule,
    readonly start: Day,
    private last: Day,
    startCounts: boolean,
    private readonly spend: SpendSteps,
  ) {
    spend(RULE_STEPS);
    this.rule = withDefaultsFromStart(rule, start);
    if (rule.count === undefined) return;
    this.counted = startCounts
      ? { through: start, left: rule.count - 1 }
      : { through: start - 1, left: rule.count };
  }

  /** Returns the days that the rule gives from `from` through `to`, in order. */
  between(from: Day, to: Day): Day[] {
    return this.matchingDays(Math.max(from, this.start), Math.min(to, this.lastAsOf(to)));
  }

  /**
   * Returns a day after which the rule gives no day, or Infinity if no end is known. `COUNT` is counted only
   * as far as `horizon`, so an end beyond the horizon may not be found.
   */
  lastAsOf(horizon: Day): Day {
    while (this.counted && (this.counted.left === 0 || this.counted.through < Math.min(horizon, this.last))) {
      const { through, left } = this.counted;
      // The stride doubles up to a year, so that a short count is little work.
      const next = Math.min(through + Math.min(366, through - this.start + 2), this.last);
      const days = left === 0 ? [] : this.matchingDays(through + 1, next);
      if (days.length < left) this.counted = { through: next, left: left - days.length };
      else {
        // The count ends within this stride, which settles the last day.
        this.last = Math.min(this.last, days[left - 1] ?? through);
        this.counted = undefined;
      }
    }
    return this.last;
  }

  /** Returns the number of the period (day, week, month or year) that holds a day. */
  private periodOf(day: Day): number {
    const { frequency, weekStart } = this.rule;
    if (frequency === 'DAILY') return day;
    // Day 0 was a Thursday.
    if (frequency === 'WEEKLY') return Math.floor((day + 4 - weekStart) / 7);
    return frequency === 'MONTHLY' ? monthOf(day) : yearMonthDate(day)[0];
  }

  private firstDayOfPeriod(period: number): Day {
    const { frequency, weekStart } = this.rule;
    if (frequency === 'DAILY') return period;
    if (frequency === 'WEEKLY') return period * 7 - 4 + weekStart;
    return frequency === 'MONTHLY' ? firstOfMonth(period) : newYear(period);
  }

  /** Returns the days of a period that pass every test of the rule, including `BYSETPOS`. */
  private matchingDaysInPeriod(period: number): Day[] {
    this.spend(PERIOD_STEPS);
    const from = this.firstDayOfPeriod(period);
    const to = this.firstDayOfPeriod(period + 1) - 1;
    const days: Day[] = [];
    for (let month = monthOf(from), last = monthOf(to); month <= last; month++) {
      days.push(...matchingDaysInMonth(this.rule, month, from, to, this.spend));
    }
    return days.filter((_, index) => isPositionWanted(this.rule.positions, index, days.length));
  }

  /** Returns the matching days from `from` through `to`, following `INTERVAL` but not `COUNT` or `UNTIL`. */
  private matchingDays(from: Day, to: Day): Day[] {
    this.spend(1);
    if (from > to) return [];
    this.spend(PERIOD_STEPS);
    const { interval } = this.rule;
    const origin = this.periodOf(this.start);
    // `SKIP=FORWARD` can carry a day over from the period before.
    const earliest = this.periodOf(this.rule.skip === 'FORWARD' ? from - 1 : from);
    const days: Day[] = [];
    const last = this.periodOf(to);
    const skipped = Math.max(0, Math.ceil((earliest - origin) / interval));
    for (let period = origin + skipped * interval; period <= last; period += interval) {
      for (const day of this.matchingDaysInPeriod(period)) {
        if (day >= from && day <= to && day !== days.at(-1)) days.push(day);
      }
    }
    return days;
  }
}
