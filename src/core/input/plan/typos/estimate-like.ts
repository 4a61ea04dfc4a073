/** Keys such as `duration_days` or `effort`, which hold an estimate that is not read. */
import { isProblem } from '../../../base/finding.js';
import { fold } from '../../../base/words.js';
import { textOf, type Pair } from '../../files/yaml-tree.js';
import type { Fields } from '../fields.js';
import type { EstimateReader } from '../estimate.js';

const LIKE_AN_ESTIMATE =
  /^(?!estimateddays$|.*(actual|spent|remaining|lag|buffer|slack|date|cost|budget))(.*(estim|duration|effort|points)|(est|dur|eta|size|length|time(box|frame|line|needed|required)?|work(load)?)$|.*(hour|hr|day|week|month|sprint)s$)/;

export interface EstimateLike {
  pair: Pair;
  /** Its value as an `estimated_duration`, and in days, if its unit is known. */
  meant?: { written: string; days: number };
}

/** The likeliest such key of a milestone. */
export function estimateLike(fields: Fields, parse: EstimateReader): EstimateLike | undefined {
  const found = fields.pairsMatching(LIKE_AN_ESTIMATE).map((pair): EstimateLike => {
    const value = textOf(pair.value) ?? '';
    const unit = /(hour|hr|day|week|month)s$/.exec(fold(pair.key))?.[0];
    const written = unit && !/\p{L}/u.test(value) ? `${value} ${unit}` : value;
    const estimate = parse(written);
    return isProblem(estimate) ? { pair } : { pair, meant: { written, days: estimate.days } };
  });
  return found.find(({ meant }) => meant) ?? found[0];
}
