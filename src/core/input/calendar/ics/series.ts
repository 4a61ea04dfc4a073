/** Builds an event's occurrences, with its exclusions and overrides applied. */
import type { Day } from '../day.js';
import { overlaps, type Holiday, type Span } from '../holiday.js';
import type { Dates } from './event.js';
import type { Spend } from './recurrence.js';

/** Occurrences that are worked out on demand. The span covers all of them. */
interface Repeating extends Span {
  /** Returns the occurrences that touch the days `from` through `to`. */
  between(from: Day, to: Day): Holiday[];
  /** Returns a day after which there is no occurrence, counting no further ahead than `horizon`. */
  lastAsOf(horizon: Day): Day;
}

/** A part of an event's days off: one fixed holiday, or occurrences that are worked out on demand. */
export type Run = Holiday | Repeating;

/**
 * A stretch of a series whose occurrences are alike. An override with `RANGE=THISANDFUTURE` starts a new
 * segment.
 */
export interface Stage {
  /** The original day of the segment's first occurrence. */
  from: Day;
  /** By how many days the occurrences are moved. */
  shift: number;
  /** The name, doubt and length of each occurrence. Undefined if the occurrences are not days off. */
  like?: Pick<Holiday, 'name' | 'doubt'> & { days: number };
}

/** What the overrides (the events with a `RECURRENCE-ID`) do to their series. */
export interface Exceptions {
  /** The original days of the occurrences that are overridden. */
  replaced: Set<Day>;
  stages: Stage[];
}

/** Keeping an occurrence is charged as this many days tried, so that the limit on steps also bounds memory. */
const OCCURRENCE_STEPS = 20;

/** Returns the occurrences that touch the days `from` through `to`, as holidays. */
export function holidaysOf(run: Run, from: Day, to: Day): Holiday[] {
  if (!overlaps(run, from, to)) return [];
  return 'between' in run ? run.between(from, to) : [run];
}

/**
 * Builds the occurrences of one segment, whose last original day is `through`: an item for each listed date,
 * and an item for each rule.
 */
function stageRuns(dates: Dates, replaced: Set<Day>, stage: Stage, through: Day, spend: Spend): Run[] {
  const { rules, excluded, excludingRules } = dates;
  const { from, shift, like } = stage;
  if (!like) return [];
  const holidayOn = (day: Day, days = like.days): Holiday => ({
    first: day + shift,
    last: day + shift + days - 1,
    name: like.name,
    doubt: like.doubt,
  });
  const isKept = (day: Day): boolean =>
    day >= from && day <= through && !excluded.has(day) && !replaced.has(day);
  const isRuledOut = (day: Day): boolean => {
    spend(OCCURRENCE_STEPS * (1 + excludingRules.length));
    return excludingRules.some((rule) => rule.between(day, day).length > 0);
  };
  const listed = dates.listed
    .filter(({ first }) => isKept(first))
    .map(({ first, days }): Run => {
      const holiday = holidayOn(first, days);
      if (excludingRules.length === 0) return holiday;
      spend(5 * OCCURRENCE_STEPS);
      const between = (): Holiday[] => (isRuledOut(first) ? [] : [holiday]);
      return { first: holiday.first, last: holiday.last, between, lastAsOf: () => holiday.last };
    });
  const repeating = rules.map((rule): Run => {
    const lastAsOf = (horizon: Day): Day => holidayOn(Math.min(through, rule.lastAsOf(horizon - shift))).last;
    return {
      first: Math.max(from, rule.start) + shift,
      last: lastAsOf(-Infinity),
      lastAsOf,
      between: (start, end) =>
        rule
          .between(Math.max(from, start - shift - like.days + 1), Math.min(through, end - shift))
          .filter((day) => isKept(day) && !isRuledOut(day))
          .map((day) => holidayOn(day)),
    };
  });
  return [...listed, ...repeating];
}

/** Builds the occurrences of a whole series. `template` applies until an override starts another segment. */
export function runsOf(dates: Dates, like: Stage['like'], exceptions: Exceptions, spend: Spend): Run[] {
  const stages = [
    { from: -Infinity, shift: 0, like },
    ...exceptions.stages.toSorted((a, b) => a.from - b.from),
  ];
  spend(exceptions.stages.length * (OCCURRENCE_STEPS * (1 + dates.rules.length) + dates.listed.length));
  return stages.flatMap((stage, index) =>
    stageRuns(dates, exceptions.replaced, stage, (stages[index + 1]?.from ?? Infinity) - 1, spend),
  );
}
