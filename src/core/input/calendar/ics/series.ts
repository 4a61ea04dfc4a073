/** Builds an event's occurrences, with its exclusions and overrides applied. */
import type { Day } from '../day.js';
import { overlaps, type Holiday, type Span } from '../holiday.js';
import type { EventDates } from './event.js';
import type { SpendSteps } from './recurrence.js';

/** Occurrences that are worked out on demand. The span covers all of them. */
interface LazyOccurrences extends Span {
  /** Returns the occurrences that touch the days `from` through `to`. */
  between(from: Day, to: Day): Holiday[];
  /** Returns a day after which there is no occurrence, counting no further ahead than `horizon`. */
  lastAsOf(horizon: Day): Day;
}

/** A part of an event's days off: one fixed holiday, or occurrences that are worked out on demand. */
export type Occurrences = Holiday | LazyOccurrences;

/**
 * A stretch of a series whose occurrences are alike. An override with `RANGE=THISANDFUTURE` starts a new
 * segment.
 */
export interface SeriesSegment {
  /** The original day of the segment's first occurrence. */
  from: Day;
  /** By how many days the occurrences are moved. */
  shift: number;
  /** The name, doubt and length of each occurrence. Undefined if the occurrences are not days off. */
  template?: Pick<Holiday, 'name' | 'doubt'> & { days: number };
}

/** What the overrides (the events with a `RECURRENCE-ID`) do to their series. */
export interface SeriesOverrides {
  /** The original days of the occurrences that are overridden. */
  replaced: Set<Day>;
  segments: SeriesSegment[];
}

/** Keeping an occurrence is charged as this many days tried, so that the limit on steps also bounds memory. */
const OCCURRENCE_STEPS = 20;

/** Returns the occurrences that touch the days `from` through `to`, as holidays. */
export function holidaysBetween(occurrences: Occurrences, from: Day, to: Day): Holiday[] {
  if (!overlaps(occurrences, from, to)) return [];
  return 'between' in occurrences ? occurrences.between(from, to) : [occurrences];
}

/**
 * Builds the occurrences of one segment, whose last original day is `through`: an item for each listed date,
 * and an item for each rule. Days that are excluded, or are in `replaced`, are left out. A segment with no
 * `template` has no occurrences.
 */
function buildSegmentOccurrences(
  dates: EventDates,
  replaced: Set<Day>,
  segment: SeriesSegment,
  through: Day,
  spend: SpendSteps,
): Occurrences[] {
  const { rules, excluded, excludingRules } = dates;
  const { from, shift, template } = segment;
  if (!template) return [];
  /** Returns the holiday for the occurrence on `day`, moved by the segment's shift. */
  const holidayOn = (day: Day, days = template.days): Holiday => ({
    first: day + shift,
    last: day + shift + days - 1,
    name: template.name,
    doubt: template.doubt,
  });
  /** Whether an occurrence is in this segment, and is neither an `EXDATE` nor replaced by an override. */
  const isKept = (day: Day): boolean =>
    day >= from && day <= through && !excluded.has(day) && !replaced.has(day);
  /** Whether an `EXRULE` removes the occurrence on `day`. Asking counts against the limit on steps. */
  const isRuledOut = (day: Day): boolean => {
    spend(OCCURRENCE_STEPS * (1 + excludingRules.length));
    return excludingRules.some((rule) => rule.between(day, day).length > 0);
  };
  const listed = dates.listed
    .filter(({ first }) => isKept(first))
    .map(({ first, days }): Occurrences => {
      const holiday = holidayOn(first, days);
      if (excludingRules.length === 0) return holiday;
      spend(5 * OCCURRENCE_STEPS);
      const between = (): Holiday[] => (isRuledOut(first) ? [] : [holiday]);
      return { first: holiday.first, last: holiday.last, between, lastAsOf: () => holiday.last };
    });
  const repeating = rules.map((rule): Occurrences => {
    const lastAsOf = (horizon: Day): Day => holidayOn(Math.min(through, rule.lastAsOf(horizon - shift))).last;
    return {
      first: Math.max(from, rule.start) + shift,
      last: lastAsOf(-Infinity),
      lastAsOf,
      between: (start, end) =>
        rule
          .between(Math.max(from, start - shift - template.days + 1), Math.min(through, end - shift))
          .filter((day) => isKept(day) && !isRuledOut(day))
          .map((day) => holidayOn(day)),
    };
  });
  return [...listed, ...repeating];
}

/** Builds the occurrences of a whole series. `template` applies until an override starts another segment. */
export function buildOccurrences(
  dates: EventDates,
  template: SeriesSegment['template'],
  overrides: SeriesOverrides,
  spend: SpendSteps,
): Occurrences[] {
  const segments = [
    { from: -Infinity, shift: 0, template },
    ...overrides.segments.toSorted((a, b) => a.from - b.from),
  ];
  spend(overrides.segments.length * (OCCURRENCE_STEPS * (1 + dates.rules.length) + dates.listed.length));
  return segments.flatMap((segment, index) =>
    buildSegmentOccurrences(
      dates,
      overrides.replaced,
      segment,
      (segments[index + 1]?.from ?? Infinity) - 1,
      spend,
    ),
  );
}
