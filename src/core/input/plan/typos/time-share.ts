/** Recognises a key that gives a share of someone's time, which a plan has no way to say. */
import { fold } from '../../../base/words.js';
import { textOf, type Pair } from '../../files/yaml-tree.js';

/** Folded names that are a word for a share of time. */
const WORD_FOR_SHARE =
  /^(time|resource|team)?(allocat(ion|ed)|fte|capacity|availability|utili[sz]ation|dedication|effort|(work)?load|parttime)(percent(age)?|pct)?$/;
const PART = '(share|fraction|percent(age)?|pct)';
/** Folded names for a part of time, in either order: `time_share` or `percent_of_time`. */
const PART_OF_TIME = new RegExp(`^(time${PART}|${PART}(of)?time)$`);
/** Folded names for one unit of time in another: `days_per_week` or `hours_a_day`. */
const RATE = /^(work(ing)?)?(hour|hr|day)s(per|a|each|\/)(day|week|month|sprint)$/;

/** `50%`, `0.5`, `1/2`, `half` or a yes. */
const SHARE = /^(\d{1,3} ?%|[01]?\.\d+|\d\/\d|half.*|true|yes)$/i;
/** Under these names a bare number is a share too. Under `effort` or `capacity` it could count anything. */
const ALWAYS_A_SHARE = /allocat|fte|percent|pct/;

/** Returns whether a key's name can be that of a share of time. */
export function isTimeShareName(name: string): boolean {
  const typed = fold(name);
  return [WORD_FOR_SHARE, PART_OF_TIME, RATE].some((pattern) => pattern.test(typed));
}

/** Returns whether a key with a time share's name holds one, alone or in a map of people. */
export function holdsTimeShare({ key, value }: Pair): boolean {
  const values = value.kind === 'map' ? value.pairs.map((pair) => pair.value) : [value];
  const takesNumber = ALWAYS_A_SHARE.test(fold(key)) || RATE.test(fold(key));
  return values.some((node) => {
    const text = textOf(node) ?? '';
    return SHARE.test(text) || (takesNumber && /^\d/.test(text));
  });
}

/** Returns whether a key beside a person's name gives a share of their time. There, any percentage does. */
export function isPersonsTimeShare(pair: Pair): boolean {
  return /^\d{1,3} ?%$/.test(textOf(pair.value) ?? '') || (isTimeShareName(pair.key) && holdsTimeShare(pair));
}
