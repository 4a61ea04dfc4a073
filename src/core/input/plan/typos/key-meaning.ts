/**
 * Works out what a key that is not read was meant to say. It may be a typo of a key in the table, a status written as
 * a flag, a share of someone's time, or a key in other words. Any other key is the team's own.
 */
import { memoize } from '../../../base/lists.js';
import { code, fold } from '../../../base/words.js';
import { isBlank, textOf, type Node, type Pair } from '../../files/yaml-tree.js';
import type { MemberNames } from '../constraints.js';
import type { Fields } from '../fields.js';
import { findKey, PLAN_KEYS, type KeyLevel, type PlanKey } from '../keys.js';
import { hasPercentSign, parseMilestoneStatus, statusMeantBy } from '../milestone-progress.js';
import type { MilestoneStatus } from '../plan.js';
import { matchByWords, matchUnderHeading, type WordMatch } from './key-words.js';
import { isTypoOf } from './spelling.js';
import { explainsStop, findStatusFlag, readYesOrNo, type StatusFlag } from './status-flags.js';
import { holdsTimeShare, isPersonsTimeShare, isTimeShareName } from './time-share.js';
import { isOfKind, KIND_TRAITS, resemblesKind } from './value-kinds.js';

/** What to say of an ignored key. */
export interface Explanation {
  /** The rest of a sentence that begins with the key. */
  predicate: string;
  remedy: string;
}

/** Explains a pair of the map `fields`. Returns undefined if the key is read, is the team's own, or does no harm. */
export type KeyExplainer = (pair: Pair, fields: Fields) => Explanation | undefined;

/** A key of the table, and the name or alias of it that was mistyped. */
interface Typo {
  key: PlanKey;
  spelling: string;
}

/** All that can be told from a key's name. It is worked out once for each name, since a plan repeats a few. */
interface NameAnalysis {
  /** The key of the table that has this name. */
  known?: PlanKey;
  typo?: Typo;
  flag?: StatusFlag;
  isTimeShare?: boolean;
  /** The name is that of a link's `lag`, but the key stands in a milestone. */
  isStrayLag?: boolean;
  wordMatches: WordMatch[];
}

/** Words in their own right, which happen to be one letter from a key. */
const ORDINARY_WORDS =
  /^(stats|stated|starred|starter|assigner|owned|issue[dr]|nodes?|none|noted|votes|tile|projects)$/;
/** `finish_date` has the letters of `finished_at`, but is a due date in other words. */
const ACCIDENTAL_ANAGRAM = 'finishdate';
/** Nearly every typo of a key this short is another word, so it needs more evidence. */
const LONGEST_SHORT_KEY = 4;

const TIME_SHARE: Explanation = {
  predicate: "is ignored: a milestone takes all of its assignee's time.",
  remedy:
    'Give the time that it will really take as `estimated_duration`, or give a part-time member a `workweek` in `team`.',
};
const COMPOUND_STATUS: Explanation = {
  predicate: 'is not read: it is not one value.',
  remedy: 'Give `status` one word, like `status: in_progress` or `status: done`.',
};
const STRAY_LAG: Explanation = {
  predicate: 'is not read here.',
  remedy: 'Put it on a link, like `dependencies: [{ id: m0, lag: 3 days }]`.',
};

/** Returns the key of `level` of which the folded name `typed` is a typo, or undefined if there is none. */
function findTypo(typed: string, level: KeyLevel): Typo | undefined {
  for (const key of Object.values(level)) {
    const spelling = [key.name, ...(key.aliases ?? [])].find((_, index) => {
      const folded = key.spellings[index] ?? '';
      const isShort = folded.length <= LONGEST_SHORT_KEY;
      // `tag` is no typo of `lag`, nor is `idx` of `id`.
      if (isShort && (folded.length <= 2 || !typed.startsWith(folded.charAt(0)))) return false;
      return isTypoOf(typed, folded);
    });
    if (spelling !== undefined) return { key, spelling };
  }
  return undefined;
}

/** Works out all that the name of a key at `level` can tell. */
function analyseName(name: string, level: KeyLevel): NameAnalysis {
  const typed = fold(name);
  // A name with a colon in it is a key and its value, which `misindented-keys.ts` reports.
  if (ORDINARY_WORDS.test(typed) || typed.includes(':')) return { wordMatches: [] };
  const known = findKey(level, typed);
  const isInMilestone = level === PLAN_KEYS.milestone;
  const mayBeUnread = known === undefined || known === PLAN_KEYS.milestone.progress;
  return {
    known,
    typo: known || typed === ACCIDENTAL_ANAGRAM ? undefined : findTypo(typed, level),
    flag: isInMilestone ? findStatusFlag(name) : undefined,
    isTimeShare: isInMilestone && isTimeShareName(name),
    isStrayLag: isInMilestone && PLAN_KEYS.link.lag.spellings.includes(typed),
    wordMatches: mayBeUnread ? matchByWords(name, level) : [],
  };
}

/**
 * Returns whether to believe a typo, given its `value`. For a short key, or one that we do not offer, the
 * value must resemble the key's kind, if that kind can be told from a value. Any other typo is believed.
 */
function confirmsTypo({ key, spelling }: Typo, value: Node, team: MemberNames): boolean {
  const needsEvidence = spelling.length <= LONGEST_SHORT_KEY || key.isUnlisted === true;
  return !needsEvidence || !KIND_TRAITS[key.kind] || resemblesKind(value, key.kind, team);
}

/** Returns whether a value is a list or a map with something in it. */
function isFilledCollection(value: Node): boolean {
  if (value.kind === 'text') return false;
  return (value.kind === 'list' ? value.items : value.pairs).length > 0;
}

const looksLike = (name: string): string => `looks like ${code(name)}, and is ignored.`;

/** Explains a typo, unless the map has the key that was meant as well. */
function explainTypo({ key, spelling }: Typo, fields: Fields): Explanation | undefined {
  if (fields.hasValue(key.spellings)) return undefined;
  const aside = spelling === key.name ? '' : `, which is another name for ${code(key.name)}`;
  return { predicate: looksLike(spelling), remedy: `Rename it to ${code(spelling)}${aside}.` };
}

/** Returns the status that the milestone `fields` is read as having. */
function statusOf(fields: Fields): MilestoneStatus {
  return parseMilestoneStatus(textOf(fields.first(PLAN_KEYS.milestone.status.spellings)?.value) ?? '');
}

/**
 * Explains a flag such as `done: true`. Returns undefined if the milestone's `status` already says the same.
 * For an `in_progress` flag, any status but waiting does.
 */
function explainFlag(flaggedStatus: string, fields: Fields): Explanation | undefined {
  const status = statusOf(fields);
  // Any status but "waiting" says that the work has started.
  const isSaid =
    flaggedStatus === 'in_progress' ? status !== 'waiting' : status === parseMilestoneStatus(flaggedStatus);
  if (isSaid) return undefined;
  return {
    predicate: looksLike('status'),
    remedy: `Use \`status\`, like ${code(`status: ${flaggedStatus}`)}.`,
  };
}

/**
 * Returns the best of `matches` whose key the map `fields` does not already give, or undefined. A match
 * counts only if `value` fits its key's kind or the name is certain. If the map gives the best one, only
 * certain matches are tried after it.
 */
function chooseKey(
  matches: WordMatch[],
  value: Node,
  fields: Fields,
  team: MemberNames,
): PlanKey | undefined {
  const ranked = matches
    .flatMap((match) => {
      const fits = (match.acceptsRoughValue ? resemblesKind : isOfKind)(value, match.key.kind, team);
      // A value that fits settles a tie between names, and no more.
      return fits || match.isCertain ? { match, rank: match.score + (fits ? 0.5 : 0) } : [];
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ match }) => match);
  const likely = ranked.filter((match, index) => index === 0 || match.isCertain);
  return likely.find(({ key }) => !fields.hasValue(key.equivalents))?.key;
}

/** Explains a key that says in other words what `key` is for. */
function explainOtherWords(key: PlanKey, value: Node): Explanation {
  const example = key.kind === 'status' ? statusMeantBy(textOf(value) ?? '') : KIND_TRAITS[key.kind]?.example;
  const like = example === undefined ? '' : `, like ${code(`${key.name}: ${example}`)}`;
  return {
    predicate: looksLike(key.name),
    remedy: `If that is what it means, use ${code(key.name)}${like}.`,
  };
}

/**
 * Explains a key that says when or why the work stopped, by pointing to `status`, or to `not_before` if the
 * name ends in `until`. Returns undefined if the milestone is done or cancelled, or already says as much with
 * that key.
 */
function explainStop(flag: StatusFlag, value: Node, fields: Fields): Explanation | undefined {
  const status = statusOf(fields);
  if (status === 'done' || status === 'cancelled') return undefined;
  if (flag.dateWord !== 'until') return explainFlag(flag.status, fields);
  const key = PLAN_KEYS.milestone.not_before;
  return fields.hasValue(key.equivalents) ? undefined : explainOtherWords(key, value);
}

/** Returns a function that explains the ignored keys of the maps at `level`. */
export function keyExplainer(level: KeyLevel, team: MemberNames): KeyExplainer {
  const analyse = memoize((name: string) => analyseName(name, level));
  return (pair, fields) => {
    const { value } = pair;
    if (isBlank(value)) return undefined;
    const { known, typo, flag, isTimeShare, isStrayLag, wordMatches } = analyse(pair.key);
    // This comes first because `started` is a key for a date, and `started: true` gives none.
    const isSet = flag && readYesOrNo(flag, value);
    if (flag && isSet !== undefined) return isSet ? explainFlag(flag.status, fields) : undefined;
    if (flag && explainsStop(flag, value)) return explainStop(flag, value, fields);
    if (known?.kind === 'status' && isFilledCollection(value)) return COMPOUND_STATUS;
    if (typo && confirmsTypo(typo, value, team)) return explainTypo(typo, fields);
    if (isStrayLag) return STRAY_LAG;
    if (isTimeShare && holdsTimeShare(pair)) return TIME_SHARE;
    // The one known key with word matches is `progress`, which is read only with a % sign.
    if (wordMatches.length === 0 || (known && hasPercentSign(value))) return undefined;
    const meant = chooseKey(wordMatches, value, fields, team);
    return meant && explainOtherWords(meant, value);
  };
}

/**
 * Explains the pair `inner` of a map that stands under the key `outer` of the milestone `fields`, such as `end` under
 * `dates`. Returns undefined if it is read, is the team's own, or does no harm.
 */
export function explainInnerKey(
  outer: Pair,
  inner: Pair,
  fields: Fields,
  team: MemberNames,
): Explanation | undefined {
  const level = PLAN_KEYS.milestone;
  const outerKey = findKey(level, fold(outer.key));
  if (outerKey?.kind === 'people') return isPersonsTimeShare(inner) ? TIME_SHARE : undefined;
  // The other keys of the table have readers, which say what is wrong with a map.
  if (outer.value.kind !== 'map' || (outerKey && outerKey !== level.progress)) return undefined;
  // In a block map, a key of the table may be indented too far, which `misindented-keys.ts` reports.
  if (!outer.value.flow && findKey(level, fold(inner.key))) return undefined;
  const meant = chooseKey(matchUnderHeading(outer.key, inner.key, level), inner.value, fields, team);
  return meant && explainOtherWords(meant, inner.value);
}
