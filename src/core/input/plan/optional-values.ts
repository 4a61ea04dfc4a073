/** Reads values that never stop a run. A value that cannot be read is left out, with a notice. */
import { isProblem, type Problem } from '../../base/finding.js';
import { code, stripInvisible } from '../../base/words.js';
import { parseDate } from '../calendar/parse-date.js';
import { textOf, type Pair } from '../files/yaml-tree.js';
import { ESTIMATE_FORMS, type Estimate } from './estimate.js';
import type { Faults } from './fields.js';
import type { Dated, Keyed } from './plan.js';

/**
 * Returns what `parse` makes of a pair's value, or undefined, with a notice, if the value cannot be read. `owner` names
 * what the pair belongs to, and `forms` is the remedy for a value that is a list or a map.
 */
export function readOptional<T>(
  pair: Pair,
  owner: string,
  faults: Faults,
  parse: (written: string) => T | Problem,
  forms: string,
): T | undefined {
  const written = textOf(pair.value);
  const value =
    written === undefined
      ? { message: 'it is not one value.', remedy: forms }
      : parse(stripInvisible(written));
  if (!isProblem(value)) return value;
  faults.notice(
    pair.line,
    `The ${code(pair.key)} of ${code(owner)} is not read: ${value.message}`,
    value.remedy,
  );
  return undefined;
}

/**
 * Returns the date in `pair`, or undefined if there is no pair or its value is not a date. A value that is
 * not a date gets a notice that names `owner`.
 */
export function optionalDate(pair: Pair | undefined, owner: string, faults: Faults): Dated | undefined {
  const day = pair && readOptional(pair, owner, faults, parseDate, 'Write one date, such as `2027-03-26`.');
  return pair && day !== undefined ? { day, key: pair.key, line: pair.line } : undefined;
}

/**
 * Returns the length of time in `pair`, or undefined if there is no pair or `parse` refuses its value. A
 * refused value gets a notice that names `owner`.
 */
export function optionalEstimate(
  pair: Pair | undefined,
  owner: string,
  faults: Faults,
  parse: (written: string) => Estimate | Problem,
): (Estimate & Keyed) | undefined {
  const estimate = pair && readOptional(pair, owner, faults, parse, ESTIMATE_FORMS);
  return estimate && { ...estimate, key: pair.key, line: pair.line };
}
