/** Finds keys such as `duration_days` or `effort`, which hold an estimate that is not read. */
import { isProblem } from '../../../base/finding.js';
import { fold } from '../../../base/words.js';
import { textOf, type Pair } from '../../files/yaml-tree.js';
import type { Fields } from '../fields.js';
import type { EstimateReader } from '../estimate.js';

/** Folded names that speak of size or time, unless they also speak of something else, such as time spent or cost. */
const LIKE_AN_ESTIMATE =
  /^(?!estimateddays$|.*(actual|spent|remaining|lag|buffer|slack|date|cost|budget))(.*(estim|duration|effort|points)|(est|dur|eta|size|length|time(box|frame|line|needed|required)?|work(load)?)$|.*(hour|hr|day|week|month|sprint)s$)/;

/** A key that seems to hold an estimate. */
export interface UnreadEstimate {
  pair: Pair;
  /** The value as an `estimated_duration`, and in days. Absent if the value or its unit cannot be read. */
  meant?: { written: string; days: number };
}

/**
 * Finds a milestone's key with a name like an estimate's, preferring the first whose value parses. A bare
 * number takes its unit from the name, as in `effort_hours`. Returns undefined if no key has such a name.
 */
export function findUnreadEstimate(fields: Fields, parse: EstimateReader): UnreadEstimate | undefined {
  const found = fields.pairsMatching(LIKE_AN_ESTIMATE).map((pair): UnreadEstimate => {
    const value = textOf(pair.value) ?? '';
    const unit = /(hour|hr|day|week|month)s$/.exec(fold(pair.key))?.[0];
    const written = unit && !/\p{L}/u.test(value) ? `${value} ${unit}` : value;
    const estimate = parse(written);
    return isProblem(estimate) ? { pair } : { pair, meant: { written, days: estimate.days } };
  });
  return found.find(({ meant }) => meant) ?? found[0];
}
