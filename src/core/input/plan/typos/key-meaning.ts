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
import { matchByWords, splitKeyName, type WordMatch } from './key-words.js';
import { isTypoOf } from './spelling.js';
import { isOfKind, KIND_TRAITS, resemblesKind } from './value-kinds.js';

/** What to say of an ignored key. */
interface Explanation {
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
  /** The status that the name says, as `done` and `is_blocked` do. */
  flaggedStatus?: string;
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

const YES = /^(true|yes|y|x|[✅✓✔☑]\ufe0f?)$/iu;
const TIME_SHARE_NAME =
  /^(time|resource|team)?(allocat(ion|ed)|fte|capacity|availability|utili[sz]ation|dedication|effort|(work)?load|parttime)(percent(age)?|pct)?$/;
/** `50%`, `0.5`, `1/2`, `half` or a yes. */
const TIME_SHARE_VALUE = /^(\d{1,3} ?%|[01]?\.\d+|\d\/\d|half.*|true|yes)$/i;
/** Under these names a bare number is a share too. Under `effort` or `capacity` it could count anything. */
const ALWAYS_A_SHARE = /allocat|fte|percent|pct/;

const TIME_SHARE: Explanation = {
  predicate: "is ignored: a milestone takes all of its assignee's time.",
  remedy:
    'Give the time that it will really take as `estimated_duration`, or give a part-time member a `workweek` in `team`.',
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

/** Returns the status that a key such as `done` or `is_blocked` names, or undefined if it names none. */
function findFlaggedStatus(name: string): string | undefined {
  const word = splitKeyName(name)
    .filter((part) => part !== 'is' && part !== 'has')
    .join('');
  // `review: true` and `needs_review: true` ask for a review, and do not say that one is under way.
  if (word.endsWith('review') && !/^(in|under)/.test(word)) return undefined;
  return statusMeantBy(word);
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
    flaggedStatus: isInMilestone ? findFlaggedStatus(name) : undefined,
    isTimeShare: isInMilestone && TIME_SHARE_NAME.test(typed),
    isStrayLag: isInMilestone && PLAN_KEYS.link.lag.spellings.includes(typed),
    wordMatches: mayBeUnread ? matchByWords(name, level) : [],
  };
}

/** Returns whether a key with a time share's name holds one, alone or in a map of people. */
function holdsTimeShare({ key, value }: Pair): boolean {
  const values = value.kind === 'map' ? value.pairs.map((pair) => pair.value) : [value];
  const takesNumber = ALWAYS_A_SHARE.test(fold(key));
  return values.some((node) => {
    const text = textOf(node) ?? '';
    return TIME_SHARE_VALUE.test(text) || (takesNumber && /^\d/.test(text));
  });
}

/** Returns whether `value` bears out a typo. Only a short key, or a key that we do not offer, needs it to. */
function confirmsTypo({ key, spelling }: Typo, value: Node, team: MemberNames): boolean {
  const needsEvidence = spelling.length <= LONGEST_SHORT_KEY || key.isUnlisted === true;
  return !needsEvidence || !KIND_TRAITS[key.kind] || resemblesKind(value, key.kind, team);
}

const looksLike = (name: string): string => `looks like ${code(name)}, and is ignored.`;

/** Explains a typo, unless the map has the key that was meant as well. */
function explainTypo({ key, spelling }: Typo, fields: Fields): Explanation | undefined {
  if (fields.hasValue(key.spellings)) return undefined;
  const aside = spelling === key.name ? '' : `, which is another name for ${code(key.name)}`;
  return { predicate: looksLike(spelling), remedy: `Rename it to ${code(spelling)}${aside}.` };
}

/** Explains a flag such as `done: true`, unless the milestone's `status` says as much. */
function explainFlag(flaggedStatus: string, fields: Fields): Explanation | undefined {
  const status = parseMilestoneStatus(
    textOf(fields.first(PLAN_KEYS.milestone.status.spellings)?.value) ?? '',
  );
  // Any status but "waiting" says that the work has started.
  const isSaid =
    flaggedStatus === 'in_progress' ? status !== 'waiting' : status === parseMilestoneStatus(flaggedStatus);
  if (isSaid) return undefined;
  return {
    predicate: looksLike('status'),
    remedy: `Use \`status\`, like ${code(`status: ${flaggedStatus}`)}.`,
  };
}

/** Returns the key that a name's words and its `value` point to, or undefined if there is none that the map lacks. */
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

/** Returns a function that explains the ignored keys of the maps at `level`. */
export function keyExplainer(level: KeyLevel, team: MemberNames): KeyExplainer {
  const analyse = memoize((name: string) => analyseName(name, level));
  return (pair, fields) => {
    const { value } = pair;
    if (isBlank(value)) return undefined;
    const { known, typo, flaggedStatus, isTimeShare, isStrayLag, wordMatches } = analyse(pair.key);
    // This comes first because `started` is a key for a date, and `started: true` gives none.
    if (flaggedStatus && YES.test(textOf(value) ?? '')) return explainFlag(flaggedStatus, fields);
    if (typo && confirmsTypo(typo, value, team)) return explainTypo(typo, fields);
    if (isStrayLag) return STRAY_LAG;
    if (isTimeShare && holdsTimeShare(pair)) return TIME_SHARE;
    // The one known key with word matches is `progress`, which is read only with a % sign.
    if (wordMatches.length === 0 || (known && hasPercentSign(value))) return undefined;
    const meant = chooseKey(wordMatches, value, fields, team);
    return meant && explainOtherWords(meant, value);
  };
}
