/** Parses an estimate such as `2-3 days` or `1w 3d` into whole working days. */
import { isProblem, type Problem } from '../../base/finding.js';
import { LIMITS } from '../../base/limits.js';
import { memoize } from '../../base/lists.js';
import { code, count, number } from '../../base/words.js';
import { normalizeEstimate } from './estimate-spelling.js';
import { Fraction } from './fraction.js';

/** The settings that decide how many days an estimate is. */
export interface EstimateRules {
  /** Which point of a range is scheduled. */
  range: 'low' | 'mid' | 'high';
  hoursPerDay: number;
  daysPerWeek: number;
}

/** A length of time in whole working days. */
export interface Estimate {
  written: string;
  /** The days that are scheduled. */
  days: number;
  /** The two ends of a range. Both equal `days` if the estimate is not a range. */
  low: number;
  high: number;
  isRange: boolean;
  usesHours: boolean;
}

/** `parseEstimate` under one plan's rules. */
export type EstimateReader = (written: string, impliedUnit?: 'day') => Estimate | Problem;

/** Each unit with its spellings. The largest is first, which is the order in which a sum such as `1w 3d` names them. */
const UNITS = [
  ['month', /^(months?|mos?|mths?)$/],
  ['week', /^(weeks?|wks?|w)$/],
  ['day', /^((week)?days?|d|bd|wd)$/],
  ['hour', /^(hours?|hrs?|h)$/],
  ['minute', /^(minutes?|mins?)$/],
] as const;
type Unit = (typeof UNITS)[number][0];

/** One part of a sum, such as the `3d` of `1w 3d`. A bare number has no unit. */
interface Term {
  amount: Fraction;
  unit?: Unit;
}

/** No estimate is longer, and the cap keeps the patterns quick on any text. */
const LONGEST = 200;
/** The remedy for an estimate that cannot be read. */
export const ESTIMATE_FORMS = 'Write it like `3 days`, `2-3 days`, `1.5 weeks`, `1w 3d` or `4 hours`.';
const UNREADABLE = 'cannot be read as a length of time';
/** A fraction with an optional whole part, or a decimal; then a unit; then what joins it to the next term. */
const TERM =
  /(?:(?:(\d+) )?(\d+)\/([1-9]\d*)|(\d+(?:\.\d+)?|\.\d+)) ?([a-z]*)(?:(?:,? and |, ?| ?\+ ?| )(?=.))?/y;
/** Words that make a remark in brackets part of the sum. */
const QUANTITY =
  /[\d?]|\b(each|per|every|apiece|times|twice|double|plus|more|least|calendar|(part|half).time|(hour|day|week|month|sprint)s?)\b/;
/** Numbers that name something and measure nothing: `m1`, `phase 2`. */
const LABEL = /\b(?:[a-wyz][a-z]*-?|(?:phase|part|step|stage|milestone) )\d+\b(?! ?(?:day|hour|week))/gi;

/** Returns the terms of a sum such as `1w 3d`, or a phrase that says why it cannot be read. */
function parseTerms(text: string): Term[] | string {
  const terms: Term[] = [];
  let lastRank = -1;
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const match = TERM.exec(text);
    if (!match) return UNREADABLE;
    const [, whole = '0', numerator = '', denominator = '', decimal, word = ''] = match;
    const amount =
      decimal === undefined
        ? Fraction.of(whole).plus(Fraction.of(numerator).dividedBy(Fraction.of(denominator)))
        : Fraction.of(decimal);
    if (word === '') return match[0] === text ? [{ amount }] : UNREADABLE;
    if (word === 'm' && terms.at(-1)?.unit !== 'hour') return 'is ambiguous: `m` could be minutes or months';
    const rank = UNITS.findIndex(([, spellings]) => spellings.test(word === 'm' ? 'min' : word));
    if (rank < 0) return `has a unit of no known length in working days, ${code(word)}`;
    if (rank <= lastRank) return UNREADABLE;
    lastRank = rank;
    terms.push({ amount, unit: UNITS[rank]?.[0] });
  }
  return terms.length > 0 ? terms : UNREADABLE;
}

/** Returns the exact working days in `terms`. A term with no unit is in the `fallback` unit. */
function sumInDays(terms: Term[], fallback: Unit, rules: EstimateRules): Fraction {
  const hour = Fraction.of(1).dividedBy(Fraction.of(rules.hoursPerDay));
  const lengths: Record<Unit, Fraction> = {
    month: Fraction.of(4 * rules.daysPerWeek),
    week: Fraction.of(rules.daysPerWeek),
    day: Fraction.of(1),
    hour,
    minute: hour.dividedBy(Fraction.of(60)),
  };
  return terms.reduce(
    (total, term) => total.plus(term.amount.times(lengths[term.unit ?? fallback])),
    Fraction.of(0),
  );
}

/** A length of time in working days that are not rounded. */
interface ExactLength extends Pick<Estimate, 'isRange' | 'usesHours'> {
  scheduled: Fraction;
  low: Fraction;
  high: Fraction;
}

/** Returns the length of a normalized range or single amount, or a phrase that says why it cannot be read. */
function parseLength(text: string, rules: EstimateRules, impliedUnit?: Unit): ExactLength | string {
  if (text.startsWith('-')) return 'is negative';
  const [from = '', to = from, ...more] = text.split('-');
  if (more.length > 0) return UNREADABLE;
  const lowTerms = parseTerms(from);
  const highTerms = parseTerms(to);
  if (typeof lowTerms === 'string') return lowTerms;
  if (typeof highTerms === 'string') return highTerms;
  const unit = highTerms[0]?.unit ?? impliedUnit;
  if (!unit) return 'has no unit';
  const low = sumInDays(lowTerms, unit, rules);
  const high = sumInDays(highTerms, unit, rules);
  if (low.exceeds(high)) return 'runs from more to less';
  return {
    scheduled: { low, high, mid: low.plus(high).dividedBy(Fraction.of(2)) }[rules.range],
    low,
    high,
    isRange: high.exceeds(low),
    usesHours: [...lowTerms, ...highTerms].some((term) => term.unit === 'hour' || term.unit === 'minute'),
  };
}

/** Rounds a length up to whole days. */
function roundUpLength({ scheduled, low, high, isRange, usesHours }: ExactLength): Omit<Estimate, 'written'> {
  return { days: scheduled.roundUp(), low: low.roundUp(), high: high.roundUp(), isRange, usesHours };
}

/** Splits a text such as `3 days (with tests)` into what comes before the brackets, and the remark in them. */
function splitRemark(written: string): { main: string; remark?: string } {
  const [, main = written, remark] = /^([^()]+)\(([^()]*)\)\s*$/.exec(written) ?? [];
  return { main, remark };
}

/**
 * Returns whether a remark in brackets may change the estimate before it: it has a number, a unit of time, a
 * question mark, or a word such as "each" or "plus". Labels such as `m1` or `phase 2` do not count.
 */
function hasQuantity(remark: string): boolean {
  const withoutLabels = remark.replace(LABEL, '').replace(/\ban?\b/gi, '');
  return QUANTITY.test(normalizeEstimate(withoutLabels));
}

/**
 * Returns the working days in an estimate, rounded up, or a problem if it is unreadable, ambiguous or above
 * the limit. A closing remark in brackets is ignored unless it holds an amount, which must then come to the
 * same days. `impliedUnit` is the unit of a bare number, where the key gives one.
 */
export function parseEstimate(
  written: string,
  rules: EstimateRules,
  impliedUnit?: 'day',
): Estimate | Problem {
  /** Returns a problem whose message is the written estimate followed by `what`. */
  const fault = (what: string, remedy = ESTIMATE_FORMS): Problem => ({
    message: `${code(written)} ${what}.`,
    remedy,
  });
  if (written.length > LONGEST) return fault(UNREADABLE);
  if (/[1-9]\d*,\d{3}(?!\d)/.test(written)) {
    return fault(
      'is ambiguous: the comma could mark thousands or decimals',
      'Write it like `1500` or `1.5`.',
    );
  }
  if (/^\D*\d+\/\d+ ?[a-z]+s\b/i.test(written)) {
    return fault(
      'is ambiguous: it could be a fraction or a range',
      'Write it like `0.75 days` or `3-4 days`.',
    );
  }
  const { main, remark } = splitRemark(written);
  const length = parseLength(normalizeEstimate(main), rules, impliedUnit);
  if (typeof length === 'string') return fault(length);
  const read = roundUpLength(length);
  if (read.high > LIMITS.days) {
    return fault(`is above the limit of ${number(LIMITS.days)} days`, 'Check the number and its unit.');
  }
  if (remark !== undefined && hasQuantity(remark)) {
    const restated = parseEstimate(remark, rules);
    const remedy = 'Keep one estimate, and move the rest to `notes`.';
    if (isProblem(restated)) return fault('is ambiguous: the words in brackets may change it', remedy);
    if (restated.days !== read.days) {
      return fault(
        `gives two lengths, ${count(read.days, 'working day')} and ${number(restated.days)}`,
        remedy,
      );
    }
  }
  return { ...read, written };
}

/**
 * Returns the minutes of work in a task's size, rounded up, or a problem if it cannot be read. The size is
 * written like an estimate, and a closing remark in brackets is ignored. `impliedUnit` is the unit of a bare
 * number.
 */
export function parseMinutes(written: string, rules: EstimateRules, impliedUnit?: Unit): number | Problem {
  const length =
    written.length > LONGEST
      ? UNREADABLE
      : parseLength(normalizeEstimate(splitRemark(written).main), rules, impliedUnit);
  if (typeof length === 'string') return { message: `${code(written)} ${length}.`, remedy: ESTIMATE_FORMS };
  return length.scheduled.times(Fraction.of(rules.hoursPerDay)).times(Fraction.of(60)).roundUp();
}

/** Returns a parser that remembers its results, since a plan repeats a handful of estimates. */
export function estimateReader(rules: EstimateRules): EstimateReader {
  const parse = memoize((written: string) => parseEstimate(written, rules));
  return (written, unit) => (unit ? parseEstimate(written, rules, unit) : parse(written));
}

/** Returns an estimate of exactly `days`, for a length that is computed and not typed. */
export function exactEstimate(days: number): Estimate {
  return { written: count(days, 'day'), days, low: days, high: days, isRange: false, usesHours: false };
}
