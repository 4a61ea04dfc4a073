/**
 * The types that a calendar is built from: holidays, their sources, and the days that are worked after all.
 */
import type { Finding, Place, Problem } from '../../base/finding.js';
import { newYear, type Day } from './day.js';

/** The days from `first` through `last`. */
export interface Span {
  first: Day;
  last: Day;
}

/**
 * A reason to think that some holidays are not days off. Builds the notice, given the names of the holidays
 * that took a working day.
 */
export type Doubt = (names: string[]) => Finding;

/** One or more days off in a row, with a name. */
export interface Holiday extends Span {
  name: string;
  /** The holiday's names in other languages. */
  aliases?: readonly string[];
  doubt?: Doubt;
  /** The error, if the holiday could not be read. The span then covers every day on which it might fall. */
  fault?: Place & Problem;
}

/** A supplier of holidays: a country, an `.ics` file, or the dates in `days-off`. */
export interface HolidaySource {
  /**
   * Returns the holidays that touch a year, and possibly more. Called only for years that a schedule reaches.
   */
  inYear(year: number): readonly Holiday[];
  /** Returns the name of every holiday of the source, in any year. */
  names(): string[];
  /** Returns notices about what the source may have wrong or missing from `first` through `last`. */
  doubts?(first: Day, last: Day, calendar: { isWorking(day: Day): boolean }): Finding[];
}

/** The `working-days` setting: days that are worked although they are holidays or outside the work week. */
export interface WorkingDays {
  /** Returns the listed dates and ranges that touch a year. */
  inYear(year: number): readonly Span[];
  /** Whether the setting lists a holiday by name. */
  isNamed(holiday: Holiday): boolean;
  /**
   * Returns notices for listed names that match no holiday. `inSpan` names the holidays within the project.
   */
  doubts(inSpan: string[]): Finding[];
}

/** The name of a day off that was given none. */
export const UNNAMED = 'Day off';

/** How many holidays a notice lists. */
export const MOST_NAMES = 40;

/** Whether a span shares a day with the days `from` through `to`. */
export function overlaps({ first, last }: Span, from: Day, to: Day): boolean {
  return first <= to && last >= from;
}

/** Returns a function that lists the spans that touch a year, in their given order. */
export function byYear<T extends Span>(spans: readonly T[]): (year: number) => T[] {
  return (year) => {
    const [from, to] = [newYear(year), newYear(year + 1) - 1];
    return spans.filter((span) => overlaps(span, from, to));
  };
}
